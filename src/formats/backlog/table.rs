//! A backlog as rows and columns, whatever it was saved as.

use csv::ReaderBuilder;

use super::columns::understand;
use super::trackers::Tracker;
use super::{Content, Refusal, Role, list, workbook};
use crate::formats::decode::recognise;
use crate::formats::text::{Limit, Limits, clean_id, read_input};

/// A header is looked for among so many rows that are not empty.
const MOST_TITLE_ROWS: usize = 30;

#[derive(Debug)]
pub struct Table {
    pub tracker: &'static Tracker,
    /// A list has none, and its headers are ours.
    pub has_header: bool,
    pub headers: Vec<String>,
    pub roles: Vec<Role>,
    pub rows: Vec<Record>,
    /// The rows above the header, and the headings of a list.
    pub titles: Vec<Record>,
}

#[derive(Debug)]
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
}

impl Table {
    pub fn read(content: &Content, limits: Limits) -> Result<Self, Refusal> {
        let table = match content {
            Content::Text(text) => Self::of_text(text, limits)?,
            Content::Workbook(bytes) => workbook::read(bytes, limits)?,
        };
        match table.rows.len() {
            0 => Err(Refusal::NoRows),
            rows if rows > limits.events => Err(Refusal::PastLimit(Limit::Events(limits.events))),
            _ => Ok(table),
        }
    }

    fn of_text(text: &str, limits: Limits) -> Result<Self, Refusal> {
        if text.len() > limits.bytes {
            return Err(Refusal::PastLimit(Limit::Bytes(limits.bytes)));
        }
        recognise(text.as_bytes()).map_or(Ok(()), |foreign| Err(Refusal::Foreign(foreign)))?;
        let text = text.trim_end_matches('\u{1A}').replace("\r\n", "\n").replace('\r', "\n");
        let Some(separator) = separator_of(&text) else {
            if read_input(&text, limits).result.is_ok() {
                return Err(Refusal::IsAnInput);
            }
            return Ok(list::read(text.lines().zip(1..).take(limits.events.saturating_mul(2))));
        };
        let rows: Vec<Record> = records(&text, separator).take(limits.events + MOST_TITLE_ROWS + 1).collect();
        // A quote that is never closed makes one cell of all the rest.
        let with_one_more = format!("{}\n?", text.trim_end());
        match records(&with_one_more, separator).nth(rows.len()) {
            None => Err(Refusal::UnclosedQuote { row: rows.last().map_or(1, |row| row.number) }),
            Some(_) => Self::of_rows(rows).map_err(|_| Refusal::NoRows),
        }
    }

    /// Gives the rows back if they have no header.
    pub(super) fn of_rows(mut titles: Vec<Record>) -> Result<Self, Vec<Record>> {
        let Some((index, _)) = header_of(&titles) else { return Err(titles) };
        let rows = titles.split_off(index + 1);
        let headers = titles.pop().map(|row| row.cells).unwrap_or_default();
        let (tracker, mut roles) = understand(&headers);
        let is_wordy = |column: usize| {
            rows.iter().take(20).any(|row| row.cells.get(column).is_some_and(|cell| cell.contains(char::is_alphabetic)))
        };
        if !roles.contains(&Role::Title)
            && let Some(first) =
                (0..roles.len()).find(|&column| matches!(roles[column], Role::Ignored | Role::Key) && is_wordy(column))
        {
            roles[first] = Role::Title;
        }
        Ok(Self { tracker, has_header: true, headers, roles, rows, titles })
    }

    /// A row's cells that have a role and say something, each after its header.
    pub(super) fn cells<'a>(
        &'a self,
        row: &'a Record,
        role: Role,
    ) -> impl DoubleEndedIterator<Item = (usize, &'a str)> {
        let columns = (0..row.cells.len().min(self.roles.len())).filter(move |&column| self.roles[column] == role);
        let is_blank = |cell: &str| {
            matches!(cell, "" | "-" | "[]") || ["null", "n/a", "nan"].iter().any(|it| cell.eq_ignore_ascii_case(it))
        };
        columns
            .map(|column| (column, row.cells[column].as_str()))
            .filter(move |&(_, cell)| role == Role::Title && !cell.is_empty() || !is_blank(cell))
    }

    /// Those who have rows, in order.
    pub fn assignees(&self) -> Vec<String> {
        let cells = self.rows.iter().flat_map(|row| self.cells(row, Role::Assignee));
        let names: std::collections::BTreeSet<&str> = cells.flat_map(|(_, cell)| people(cell)).map(name_of).collect();
        names.into_iter().map(String::from).collect()
    }
}

/// The people in a cell such as `[Ana, Dan <dan@example.com>]`.
pub(super) fn people(cell: &str) -> impl Iterator<Item = &str> {
    cell.trim_matches(['[', ']']).split([',', ';']).map(str::trim).filter(|person| !person.is_empty())
}

pub(super) fn name_of(person: &str) -> &str {
    person.split(['<', '(']).next().unwrap_or(person).trim()
}

/// The separator that gives the best header, if any gives one.
fn separator_of(text: &str) -> Option<u8> {
    let first_rows = |separator: u8| records(text, separator).take(MOST_TITLE_ROWS).collect::<Vec<Record>>();
    // A typed line may well have a colon, so the rare ones need a plain header on the first row.
    let is_plain = |&separator: &u8| {
        let rows = first_rows(separator);
        matches!(header_of(&rows), Some((0, 2..))) && understand(&rows[0].cells).1.contains(&Role::Title)
    };
    let separators = (*b":^~").into_iter().filter(is_plain).chain(*b"|;,\t");
    let rated = separators.filter_map(|separator| Some((separator, header_of(&first_rows(separator))?.1)));
    rated.max_by_key(|&(_, rating)| rating).map(|(separator, _)| separator)
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let reader =
        ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.into_records().map_while(Result::ok).filter_map(|record| {
        // A record's position is before the empty lines that lead up to it.
        let position = record.position()?;
        let skipped = text.as_bytes()[position.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
        Record::new(position.line() as u32 + skipped as u32, record.iter().map(clean_id).collect())
    })
}

/// The row that names the most roles, and how many that is.
fn header_of(rows: &[Record]) -> Option<(usize, usize)> {
    let rating = |row: &Record| {
        let (tracker, mut roles) = understand(&row.cells);
        let is_value = |cell: &String| cell.starts_with(|c: char| c.is_ascii_digit()) || list::ends_in_length(cell);
        let has_values = tracker.name.is_none() && row.cells.iter().any(is_value);
        roles.retain(|&role| role != Role::Ignored);
        roles.dedup();
        let is_terse = row.cells.iter().all(|cell| cell.split(' ').count() <= 2);
        let is_header = roles.len() >= 2 || roles.len() == 1 && row.cells.len() >= 2 && is_terse;
        (is_header && !has_values).then_some(roles.len())
    };
    let rated = rows.iter().take(MOST_TITLE_ROWS).enumerate().filter_map(|(index, row)| Some((index, rating(row)?)));
    rated.rev().max_by_key(|&(_, rating)| rating).filter(|&(index, rating)| rating > 1 || index == 0)
}
