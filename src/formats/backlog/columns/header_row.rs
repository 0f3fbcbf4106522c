//! Finds the header among the first rows of a sheet.

use super::headers::Header;
use crate::formats::backlog::cells::{is_value, lengths};
use crate::formats::backlog::table::Record;
use crate::formats::backlog::trackers;
use crate::model::Role;

/// A header is looked for among so many rows that are not empty.
pub const MOST_TITLE_ROWS: usize = 30;

/// How many roles a row names in words that are all known, or nothing if it cannot be a header.
pub fn rating(row: &Record) -> usize {
    let headers = row.cells.iter().map(|cell| Header::read(cell)).filter(Header::is_exact);
    let mut roles: Vec<u8> = headers.map(|it| it.role()).filter(|&it| it != Role::Ignored).map(|it| it as u8).collect();
    roles.sort_unstable();
    roles.dedup();
    let is_trackers = || trackers::recognise(&row.cells);
    // A burndown's days are numbers or dates, after the columns that have names.
    let named = row.filled().take_while(|cell| !is_value(cell)).count();
    let is_data = row.filled().any(lengths::has_unit) || named < row.filled().count() && (named < 2 || roles.len() < 2);
    match roles.len() {
        _ if row.filled().count() < 2 || is_data => 0,
        ..2 if is_trackers().is_some() => 2,
        count => count,
    }
}

/// The row that names the most roles. If none names two, it is the first full row, provided that it holds no values.
pub fn find(rows: &[Record]) -> Option<usize> {
    let rows = &rows[..rows.len().min(MOST_TITLE_ROWS)];
    let width = |index: usize| rows[index].filled().count();
    let is_wordy = |index: usize| !rows[index].filled().any(is_value);
    let ratings: Vec<usize> = rows.iter().map(rating).collect();
    let best = (0..rows.len()).rev().max_by_key(|&index| ratings[index]).filter(|&index| ratings[index] >= 2);
    if let Some(best) = best {
        // Below a header that is not known, a row may well say "Task" and "Done".
        let is_fuller = |index: usize| is_wordy(index) && width(index) >= width(best).max(ratings[best] * 2);
        return (0..best).find(|&index| is_fuller(index)).or(Some(best));
    }
    let widest = (0..rows.len()).map(width).max()?;
    // A banner may fill a few cells too. Below it is a fuller row of words, which names a role or is less like prose.
    let is_prose = |index: usize| rows[index].filled().any(|cell| cell.contains(": ") || cell.split(' ').count() > 5);
    let is_banner = |index: usize| {
        let next = index + 1;
        next < rows.len()
            && is_wordy(next)
            && width(next) > width(index)
            && (ratings[next] > ratings[index] || is_prose(index) && !is_prose(next))
    };
    (0..rows.len())
        .find(|&index| width(index) >= 2 && width(index) * 2 > widest && !is_banner(index))
        .filter(|&index| is_wordy(index))
}
