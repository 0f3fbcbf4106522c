//! Gives each column of a table its role.
//!
//! A known tracker's export is read by its schema. In any other sheet, each column gives its `evidence` for each role,
//! and `decision` weighs it all at once. Either way, `unused` names what is left and may matter.

mod decision;
mod evidence;
pub mod extras;
mod header_row;
mod headers;
mod titles;
mod unused;
mod vocabulary;

pub use evidence::fits;
pub use header_row::{MOST_TITLE_ROWS, find as find_header, rating};
pub use headers::Header;
pub use titles::{is_sum, names_titles};
pub use vocabulary::Concept;

use super::report::{Guess, Refusal, Summary};
use super::table::{Record, Table};
use super::trackers::{self, Tracker, jira};
use crate::model::Role;

/// A table of the rows below the one at `header`. Without a header, the columns go by their numbers.
pub fn table(rows: Vec<Record>, header: Option<usize>) -> Table {
    table_of(None, rows, header)
}

/// The same, where the source may know the tracker already.
pub fn table_of(tracker: Option<&'static Tracker>, mut asides: Vec<Record>, header: Option<usize>) -> Table {
    let rows = asides.split_off(header.map_or(0, |index| index + 1));
    let header_row = asides.pop();
    let number = header_row.as_ref().map(|row| row.number);
    let names = header_row.map_or_else(
        || vec![String::new(); rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)],
        |row| row.cells,
    );
    let headers: Vec<Header> = names.iter().map(|name| Header::read(name)).collect();
    let labels =
        names.into_iter().zip(1..).map(|(name, number)| if name.is_empty() { number.to_string() } else { name });
    let mut table =
        Table { has_header: true, header_row: number, asides, ..Table::with_headers(labels.collect(), rows) };

    if let Some(tracker) = tracker.or_else(|| trackers::recognise(&table.headers)) {
        table.tracker = tracker;
        if tracker.is_sheet {
            by_evidence_and_schema(&mut table, headers);
        } else {
            by_schema(&mut table, &headers, false);
        }
    } else if jira::is_translated(&headers) {
        table.tracker = &jira::JIRA;
        by_schema(&mut table, &headers, true);
    } else {
        decision::decide(&mut table, &headers);
    }
    table
}

/// For a tracker that names only a few of its columns itself.
fn by_evidence_and_schema(table: &mut Table, mut headers: Vec<Header>) {
    let tracker = table.tracker;
    for (name, header) in table.headers.iter().zip(&mut headers) {
        if tracker.has_no_use_for(name) {
            *header = Header::default();
        }
    }
    decision::decide(table, &headers);
    for column in 0..headers.len() {
        let Some((role, _)) = tracker.role_of(&table.headers[column]) else { continue };
        if role == Role::Title {
            table.roles.iter_mut().filter(|other| **other == role).for_each(|other| *other = Role::Ignored);
        }
        table.roles[column] = role;
        table.guesses.retain(|&(about, _)| about != column);
    }
}

fn by_schema(table: &mut Table, headers: &[Header], is_translated: bool) {
    let tracker = table.tracker;
    let place = |(name, header): (&String, &Header)| {
        if let Some(place) = tracker.role_of(name) {
            Some(place)
        } else if tracker.is(&jira::JIRA)
            && let Some(role) = jira::link_role(name)
        {
            Some((role, 0))
        } else if is_translated {
            jira::translated(header)
        } else {
            None
        }
    };
    let places: Vec<Option<(Role, usize)>> = table.headers.iter().zip(headers).map(place).collect();
    table.roles = places.iter().map(|place| place.map_or(Role::Ignored, |(role, _)| role)).collect();
    table.precedence.sort_by_key(|&column| places[column].map(|(_, place)| place));
}

/// Passes on what was guessed about the columns, or asks for the titles.
pub fn report(table: &Table, summary: &mut Summary) -> Result<(), Refusal> {
    if !table.has(Role::Title) {
        let likely =
            titles::likely(table, |column| matches!(table.roles[column], Role::Ignored | Role::Key | Role::Parent));
        return Err(Refusal::NoTitles {
            likely: likely.into_iter().map(|it| (it, table.headers[it].clone())).collect(),
        });
    }
    if let [read, others @ ..] = &table.sheets[..]
        && !others.is_empty()
    {
        summary.guess(Guess::Sheet(read.clone(), others.to_vec()));
    }
    let about_columns = table.guesses.iter().map(|(_, guess)| guess);
    table
        .doubts
        .iter()
        .chain(about_columns)
        .cloned()
        .chain(unused::doubts(table))
        .for_each(|guess| summary.guess(guess));
    Ok(())
}
