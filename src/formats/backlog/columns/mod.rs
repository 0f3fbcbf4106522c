//! Gives each column of a table its role, by its header and by its values.

mod header_row;
mod headers;
mod titles;
mod values;
mod vocabulary;

pub use header_row::{MOST_TITLE_ROWS, find as find_header, rating};
use headers::Header;
pub use titles::{is_sum, names_titles};
use vocabulary::Concept;

use super::report::{Guess, Refusal, Summary};
use super::role::Role;
use super::table::{Record, Table};
use super::trackers::{self, JIRA, SHEET, Tracker};
use super::words::folded;

/// A table of the rows below the one at `header`. Without a header, the columns go by their numbers.
pub fn table(mut asides: Vec<Record>, header: Option<usize>) -> Table {
    let rows = asides.split_off(header.map_or(0, |index| index + 1));
    let numbers = || (1..=rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)).map(|it| it.to_string()).collect();
    let names: Vec<String> = asides.pop().map_or_else(numbers, |row| row.cells);
    let headers: Vec<Header> = names.iter().map(|name| Header::read(name)).collect();
    let folded_names: Vec<String> = names.iter().map(|name| folded(name)).collect();
    let tracker = trackers::recognise(&folded_names).unwrap_or(if is_jira(&headers) { &JIRA } else { &SHEET });
    let roles = headers.iter().zip(&folded_names).map(|(header, name)| claimed(tracker, header, name)).collect();
    let names =
        (names.into_iter().zip(1..)).map(|(name, number)| if name.is_empty() { number.to_string() } else { name });
    let names = names.collect();
    let mut table = Table { tracker, has_header: true, headers: names, roles, asides, ..Table::of_columns(&[], rows) };

    let is_trackers = |column: usize| tracker.columns.iter().any(|&(known, _)| known == folded_names[column]);
    values::deny_unfit(&mut table, &headers);
    if !(0..headers.len()).any(|column| table.roles[column] == Role::Title && is_trackers(column)) {
        titles::choose(&mut table, &headers);
    }
    prefer_the_surest(&mut table, &headers);
    keep_one_sprint(&mut table);
    values::choose_key(&mut table, &headers, is_trackers);
    values::fill_in(&mut table, &headers);
    table
}

fn is_jira(headers: &[Header]) -> bool {
    let has = |concepts: &[Concept]| headers.iter().any(|header| concepts.iter().all(|&concept| header.has(concept)));
    let of_an_issue = |concept: Concept| has(&[Concept::Issue, concept]) || has(&[Concept::Task, concept]);
    has(&[Concept::Summary]) && has(&[Concept::Key]) && (of_an_issue(Concept::Key) || of_an_issue(Concept::Type))
}

/// A tracker exports scores of columns, so there a word or two in a longer header is not enough.
fn claimed(tracker: &Tracker, header: &Header, name: &str) -> Role {
    let is_translated = std::ptr::eq(tracker, &raw const JIRA) && !header.is_custom;
    match tracker.columns.iter().find(|&&(known, _)| known == name) {
        Some(&(_, role)) => role,
        None if header.is_custom && header.role() == Role::Rank => Role::Order,
        None if header.is_custom && matches!(header.role(), Role::Title | Role::Key) => Role::Ignored,
        None if header.role() == Role::Resolution && tracker.name.is_none() => Role::Status,
        None if header.is_exact() || tracker.name.is_none() || is_translated => header.role(),
        None => Role::Ignored,
    }
}

/// Drops a column where another with its role has a better claim, and something in it.
fn prefer_the_surest(table: &mut Table, headers: &[Header]) {
    // A team names its own statuses, and their category says which of them are finished.
    let claim = |header: &Header| {
        (header.has(Concept::Category), !header.has_any(&[Concept::Severity, Concept::Size]), header.is_exact())
    };
    for role in [
        Role::Status,
        Role::Priority,
        Role::Points,
        Role::Estimate,
        Role::Start,
        Role::Due,
        Role::Assignee,
        Role::Sprint,
    ] {
        let columns: Vec<usize> = (0..headers.len()).filter(|&column| table.roles[column] == role).collect();
        let filled = columns.iter().filter(|&&column| table.values(column).next().is_some());
        let best = filled.map(|&column| claim(&headers[column])).max();
        for column in columns.into_iter().filter(|&column| Some(claim(&headers[column])) < best) {
            table.roles[column] = Role::Ignored;
        }
    }
}

/// Jira has a column for each sprint that a row has been in, all with one header. Any other is about something else.
fn keep_one_sprint(table: &mut Table) {
    let mut sprints = table.roles.iter_mut().zip(&table.headers).filter(|(role, _)| **role == Role::Sprint);
    if let Some((_, first)) = sprints.next() {
        sprints.filter(|&(_, header)| header != first).for_each(|(role, _)| *role = Role::Ignored);
    }
}

/// Passes on what was guessed about the columns, or asks for the titles.
pub fn report(table: &Table, summary: &mut Summary) -> Result<(), Refusal> {
    if !table.has(Role::Title) {
        let likely = titles::likely(table).into_iter().map(|column| (column, table.headers[column].clone()));
        return Err(Refusal::NoTitles { likely: likely.collect() });
    }
    if let [read, others @ ..] = &table.sheets[..]
        && !others.is_empty()
    {
        summary.guess(Guess::Sheet(read.clone(), others.to_vec()));
    }
    table.guesses.iter().for_each(|(_, guess)| summary.guess(guess.clone()));
    Ok(())
}

/// Whether the unit of a column's bare numbers is its tracker's. A team's own field has its own.
pub fn is_custom(header: &str) -> bool {
    Header::read(header).is_custom
}
