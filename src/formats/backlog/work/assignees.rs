//! Who each row is assigned to, as people of a team.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};

use super::family::Family;
use super::names;
use super::row::Label;
use crate::formats::backlog::cells::is_value;
use crate::formats::backlog::table::{Record, Table, listed, name_of};
use crate::formats::backlog::words::{folded, phrase};
use crate::formats::text::clean_id;
use crate::model::Role;

/// What sheets write for work that is anybody's.
const NOBODY: [&str; 14] = [
    "",
    "unassigned",
    "none",
    "nobody",
    "no one",
    "n a",
    "tbd",
    "all",
    "anyone",
    "everyone",
    "team",
    "neatribuit",
    "toti",
    "echipa",
];

pub struct Assignees<'a> {
    table: &'a Table,
    /// The names that fill a cell by themselves, or stand in a list of three or more.
    whole: HashSet<String>,
    /// For each name, what follows it in brackets: a team, an address or a number.
    remarks: HashMap<String, HashSet<String>>,
}

impl<'a> Assignees<'a> {
    pub fn of(table: &'a Table) -> Self {
        let cells = table.rows.iter().flat_map(|row| table.cells(row, Role::Assignee)).map(|(_, cell)| cell);
        let (mut whole, mut remarks) = (HashSet::default(), HashMap::<String, HashSet<String>>::default());
        for cell in cells {
            let parts = parts(cell);
            if parts.len() != 2 {
                whole.extend(parts.iter().map(|part| folded(name_of(part))));
            }
            for (name, remark) in parts.iter().filter_map(|part| Some((name_of(part), remark(part)?))) {
                remarks.entry(folded(name)).or_default().insert(folded(remark));
            }
        }
        Self { table, whole, remarks }
    }

    /// Those of a row, or else of the row that it takes what it lacks from.
    pub fn in_row(&self, family: &Family, index: usize) -> Vec<String> {
        family.source_of(self.table, index, Role::Assignee).map(|row| self.in_record(row)).unwrap_or_default()
    }

    /// Whether a row is this person's, by their name, their login or their address.
    pub fn has(&self, family: &Family, index: usize, wanted: &str) -> bool {
        let (table, name) = (self.table, folded(wanted));
        let is_them = |person: &str| person.split(['<', '>']).chain([name_of(person)]).any(|it| folded(it) == name);
        let row = family.source_of(table, index, Role::Assignee).into_iter();
        let mut cells = row.flat_map(|row| table.cells(row, Role::Assignee).chain(table.cells(row, Role::Login)));
        self.in_row(family, index).iter().any(|person| folded(person) == name)
            || cells.any(|(_, cell)| is_them(cell) || listed(cell).any(is_them))
    }

    fn in_record(&self, row: &Record) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for name in self.table.cells(row, Role::Assignee).flat_map(|(column, cell)| self.in_cell(column, cell)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// `Pop, Ana` is one person, unless something shows that it is two.
    fn in_cell(&self, column: usize, cell: &str) -> Vec<String> {
        let parts = parts(cell);
        let names = || parts.iter().map(|part| name_of(part));
        let is_initials = |name: &str| name.chars().count() <= 3 && !name.contains(char::is_lowercase);
        let is_list = self.table.tracker.lists_people
            || self.table.headers[column].ends_with("(s)")
            || cell.starts_with('[')
            || !cell.contains(',')
            || parts.len() > 2
            || names().all(|name| name.contains([' ', '@']) || is_initials(name))
            || names().any(|name| self.whole.contains(&folded(name)));
        let people = if is_list { parts.clone() } else { vec![cell] };
        let is_nobody = |name: &str| NOBODY.contains(&phrase(name_of(name)).as_str());
        people.into_iter().filter(|person| !is_nobody(person) && !is_nobody(cell)).map(|it| self.name(it)).collect()
    }

    /// Without its brackets, unless those tell it from a namesake's.
    fn name(&self, person: &str) -> String {
        let has_namesake = self.remarks.get(&folded(name_of(person))).is_some_and(|remarks| remarks.len() > 1);
        clean_id(if has_namesake && remark(person).is_some() { person } else { name_of(person) })
    }
}

/// A cell, cut wherever a second person could begin. What is in brackets stays whole.
fn parts(cell: &str) -> Vec<&str> {
    let cell = cell.trim_matches(['[', ']']);
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_u32);
    for (at, c) in cell.char_indices() {
        depth = (depth + u32::from(matches!(c, '(' | '<'))).saturating_sub(matches!(c, ')' | '>').into());
        let joiner = [",", ";", "/", " & ", " and ", " + "].iter().find(|joiner| cell[at..].starts_with(**joiner));
        if depth == 0
            && at >= start
            && let Some(joiner) = joiner
        {
            parts.push(&cell[start..at]);
            start = at + joiner.len();
        }
    }
    parts.into_iter().chain([&cell[start..]]).map(str::trim).filter(|part| !part.is_empty()).collect()
}

/// What follows a name in brackets, unless that is a share of the work. A long number is a tracker's id.
fn remark(person: &str) -> Option<&str> {
    let remark = person[person.find(['<', '('])? + 1..].trim_end_matches([')', '>']);
    (!is_value(remark) || remark.len() > 4 && remark.parse::<u64>().is_ok()).then_some(remark)
}

impl Table {
    /// Those who have rows, in order.
    pub fn assignees(&self) -> Vec<String> {
        let assignees = Assignees::of(self);
        let rows = self.rows.iter().filter(|row| !self.is_header(row));
        rows.flat_map(|row| assignees.in_record(row)).collect::<BTreeSet<String>>().into_iter().collect()
    }

    /// What each row is called, and its first assignee.
    pub fn labels_and_assignees(&self) -> impl Iterator<Item = (Label, Option<String>)> {
        let assignees = Assignees::of(self);
        self.rows.iter().map(move |row| (names::label(self, row), assignees.in_record(row).into_iter().next()))
    }
}
