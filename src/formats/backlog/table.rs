//! A backlog as rows and columns, whatever it was saved as.

use foldhash::HashMap;

use super::cells::statuses::Status;
use super::merged::Merged;
use super::report::{Guess, Refusal, Wanted};
use super::trackers::{SHEET, Tracker};
use super::words::folded;
use crate::formats::text::clean_id;
use crate::model::Choices;
use crate::model::Role;

/// The header of a column that was made from the headings between the rows.
pub(super) const HEADING: &str = "heading";
/// A column is judged by so many of its values.
const SAMPLE: usize = 200;

#[derive(Clone, Debug)]
pub struct Table {
    pub tracker: &'static Tracker,
    /// A list has none, and its headers are ours.
    pub has_header: bool,
    pub headers: Vec<String>,
    /// The number of the header's row, if it has one.
    pub header_row: Option<u32>,
    pub roles: Vec<Role>,
    /// The columns, in the order in which those with one role count.
    pub precedence: Vec<usize>,
    /// The columns whose roles the user chose.
    pub chosen: Vec<usize>,
    pub rows: Vec<Record>,
    /// What is no row: titles above the header, headings and prose.
    pub asides: Vec<Record>,
    /// Those of a workbook, the one that was read first.
    pub sheets: Vec<String>,
    /// What was guessed about each column in giving it its role.
    pub guesses: Vec<(usize, Guess)>,
    /// What was guessed about the file as a whole.
    pub doubts: Vec<Guess>,
    /// The numbers of the rows that a workbook hides, in order.
    pub hidden: Vec<u32>,
    /// Those of the rows that the user leaves out.
    pub left_out: Vec<u32>,
    pub merged: Vec<Merged>,
    /// For each row's number from which a heading speaks, that heading and the larger ones above it. In order.
    pub headings: Vec<(u32, Vec<String>)>,
    /// What the user says that some statuses, lists or headings mean.
    pub meanings: Vec<(String, Status)>,
    /// What each repository is called in a key, by its path.
    pub repositories: HashMap<String, String>,
}

#[derive(Clone, Debug)]
pub struct Record {
    /// The line where it starts, or its number in a sheet.
    pub number: u32,
    pub cells: Vec<String>,
}

impl Record {
    /// Without the empty cells at its end, and none if that is all of them. A Markdown table's rule counts as empty.
    pub(super) fn new(number: u32, mut cells: Vec<String>) -> Option<Self> {
        cells.truncate(cells.iter().rposition(|cell| !cell.trim_matches(['-', ':', ' ']).is_empty())? + 1);
        Some(Self { number, cells })
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(String::as_str).filter(|cell| !is_blank(cell))
    }
}

fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—" | "[]")
        || ["null", "n/a", "nan", "no estimation"].iter().any(|it| cell.eq_ignore_ascii_case(it))
}

impl Table {
    /// For a source whose columns are known beforehand.
    pub(super) fn of_columns(columns: &[(&str, Role)], rows: Vec<Record>) -> Self {
        let (headers, roles) = columns.iter().map(|&(header, role)| (header.to_owned(), role)).unzip();
        Self { roles, ..Self::with_headers(headers, rows) }
    }

    /// With no roles yet.
    pub(super) fn with_headers(headers: Vec<String>, rows: Vec<Record>) -> Self {
        let (chosen, asides, sheets, guesses, doubts, hidden, merged, headings, meanings) = Default::default();
        let (roles, precedence) = (vec![Role::Ignored; headers.len()], (0..headers.len()).collect());
        Self {
            tracker: &SHEET,
            has_header: false,
            headers,
            header_row: None,
            roles,
            precedence,
            chosen,
            rows,
            asides,
            sheets,
            guesses,
            doubts,
            hidden,
            left_out: Vec::new(),
            merged,
            headings,
            meanings,
            repositories: HashMap::default(),
        }
    }

    pub(super) fn add_column(&mut self, header: &str, role: Role) {
        self.precedence.push(self.headers.len());
        self.headers.push(header.into());
        self.roles.push(role);
    }

    /// Some sheets repeat their header further down.
    pub(super) fn is_header(&self, row: &Record) -> bool {
        let is_same = |(cell, header): (&String, &String)| cell.is_empty() || cell == header;
        self.has_header
            && row.cells.iter().zip(&self.headers).take_while(|(_, header)| *header != HEADING).all(is_same)
            && row.filled().count() > 1
    }

    pub fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    /// A row's cells that have a role and say something, each after its column.
    pub(super) fn cells<'a>(
        &'a self,
        row: &'a Record,
        role: Role,
    ) -> impl DoubleEndedIterator<Item = (usize, &'a str)> {
        let columns = self
            .precedence
            .iter()
            .copied()
            .filter(move |&column| self.roles[column] == role && column < row.cells.len());
        columns
            .map(|column| (column, row.cells[column].as_str()))
            .filter(move |&(_, cell)| role == Role::Title && !cell.is_empty() || !is_blank(cell))
    }

    pub(super) fn first<'a>(&'a self, row: &'a Record, role: Role) -> Option<&'a str> {
        self.cells(row, role).next().map(|(_, cell)| cell)
    }

    pub(super) fn has_type(&self, row: &Record, types: &[&str]) -> bool {
        self.first(row, Role::Type).is_some_and(|own| types.iter().any(|it| own.eq_ignore_ascii_case(it)))
    }

    /// The column that a tracker's schema means by this header.
    pub(super) fn headed(&self, header: &str) -> Option<usize> {
        self.headers.iter().position(|own| folded(own) == header)
    }

    /// The cells of a column that say something.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        let cells = self.rows.iter().filter(|row| !self.is_header(row)).filter_map(move |row| row.cells.get(column));
        cells.map(String::as_str).filter(|cell| !is_blank(cell))
    }

    pub(super) fn sample(&self, column: usize) -> Vec<&str> {
        self.values(column).take(SAMPLE).collect()
    }

    /// The column with this header, or else with this number, from 1.
    pub fn column(&self, wanted: &str) -> Result<usize, Refusal> {
        let name = folded(wanted);
        let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < self.headers.len());
        self.headers.iter().position(|header| folded(header) == name).or_else(by_number).ok_or_else(|| {
            let known = self.headers.iter().filter(|header| !header.is_empty()).cloned().collect();
            Refusal::NoSuch { what: Wanted::Column, wanted: wanted.to_owned(), known }
        })
    }

    /// Takes the user's word for its columns and statuses. What they say of those that it lacks is passed over.
    pub fn follow(&mut self, choices: &Choices) {
        let roles = choices.columns.iter().filter_map(|(role, header)| Some((self.column(header).ok()?, *role)));
        self.assign(&roles.collect::<Vec<(usize, Role)>>());
        if choices.learns {
            self.find_components_and_epics();
        }
        let meanings = Status::said_in(choices).filter(|(value, _)| self.find_status(value).is_ok());
        self.meanings = meanings.collect();
        self.name_repositories();
    }

    /// Puts the user's value in a cell of the row with this number.
    pub fn correct(&mut self, number: u32, column: usize, value: &str) {
        let row = self.rows.iter_mut().find(|row| row.number == number);
        if let (Some(Record { cells, .. }), true) = (row, column < self.headers.len()) {
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = clean_id(value);
        }
    }

    /// Gives columns the roles that the user chose, and takes those roles from the others.
    fn assign(&mut self, chosen: &[(usize, Role)]) {
        let adds_up = |role: Role| matches!(role, Role::BlockedBy | Role::Blocks);
        let is_taken = |role: Role| !adds_up(role) && chosen.iter().any(|&(_, other)| other == role);
        for (column, role) in self.roles.iter_mut().enumerate() {
            let given = chosen.iter().rfind(|&&(other, _)| other == column).map(|&(_, role)| role);
            if let Some(new) = given.or(is_taken(*role).then_some(Role::Ignored)) {
                *role = new;
                self.guesses.retain(|&(about, _)| about != column);
                self.chosen.push(column);
            }
        }
        self.spread_merged_cells();
    }

    /// The headings above a row, the nearest first.
    pub(super) fn headings_of(&self, row: &Record) -> &[String] {
        let above = &self.headings[..self.headings.partition_point(|&(number, _)| number < row.number)];
        above.last().map_or(&[], |(_, headings)| headings)
    }
}

/// The people or the names in a cell such as `[Ana, Dan <dan@example.com>]`.
pub(super) fn listed(cell: &str) -> impl Iterator<Item = &str> {
    cell.trim_matches(['[', ']']).split([',', ';']).map(str::trim).filter(|name| !name.is_empty())
}

pub(super) fn name_of(person: &str) -> &str {
    person.split(['<', '(']).next().unwrap_or(person).trim()
}
