//! Reads CSV and its kin.

use csv::ReaderBuilder;

use super::{line, sheet};
use crate::formats::backlog::cells::is_value;
use crate::formats::backlog::columns::{MOST_TITLE_ROWS, find_header, names_titles, rating};
use crate::formats::backlog::report::Refusal;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::text::{Limits, clean_id};

pub fn read(text: &str, separator: u8, header_row: Option<u32>, limits: Limits) -> Result<Table, Refusal> {
    let rows: Vec<Record> = records(text, separator).take(limits.events + MOST_TITLE_ROWS + 1).collect();
    // A quote that is never closed makes one cell of all the rest.
    let with_one_more = format!("{}\n?", text.trim_end());
    match reader(&with_one_more, separator).into_byte_records().map_while(Result::ok).last() {
        Some(last) if last.as_slice() != b"?" => {
            Err(Refusal::UnclosedQuote { row: rows.last().map_or(1, |row| row.number) })
        }
        _ => sheet::read(rows, header_row),
    }
}

/// The separator that makes the best table of a text, if any makes one.
pub fn separator_of(text: &str, header_row: Option<u32>) -> Option<u8> {
    if let Some(number) = header_row {
        let width =
            |&separator: &u8| records(text, separator).find(|row| row.number >= number).map(|row| row.cells.len());
        return (*b"|;,\t").into_iter().max_by_key(width);
    }
    let present = (*b":^~|;,\t").into_iter().filter(|&separator| text.contains(char::from(separator)));
    let rated = present.filter_map(|separator| Some((separator, fitness(text, separator)?)));
    rated.max_by_key(|&(_, fitness)| fitness).map(|(separator, _)| separator)
}

/// How many roles its header names, and how wide it is. It is none if this separator gives no table.
fn fitness(text: &str, separator: u8) -> Option<(usize, usize)> {
    let rows: Vec<Record> = records(text, separator).take(MOST_TITLE_ROWS).collect();
    let header = find_header(&rows);
    let top = rows.get(header.unwrap_or(0))?;
    let known = if header.is_some() { rating(top) } else { 0 };
    let is_table = match (separator, known) {
        // A typed line may well have a colon, so the rare ones need a plain header on the first row.
        (b':' | b'^' | b'~', _) => header == Some(0) && known >= 2 && top.filled().any(|it| names_titles(it, false)),
        (_, 2..) => true,
        _ if sheet::is_list(&rows) || top.filled().any(line::ends_in_length) => false,
        (_, 1) if header == Some(0) && top.filled().all(|cell| cell.split(' ').count() <= 2) => true,
        _ => is_rectangle(text, separator, top.number) && !is_typed(text, separator, &rows[header.unwrap_or(0)..]),
    };
    is_table.then_some((known, top.cells.len()))
}

/// Whether nearly all rows from this line on have as many cells as it has.
fn is_rectangle(text: &str, separator: u8, line: u32) -> bool {
    let text = text.splitn(line as usize, '\n').last().unwrap_or(text);
    let records = reader(text, separator).into_byte_records().map_while(Result::ok).take(MOST_TITLE_ROWS);
    let widths: Vec<usize> = records.map(|record| record.len()).collect();
    let &[first @ (2..), ref rest @ ..] = &widths[..] else { return false };
    // Some programs leave out the empty cells at the end of a row.
    let is_alike = |&&width: &&usize| width == first || (3..first).contains(&width);
    !rest.is_empty() && rest.iter().filter(is_alike).count() * 5 >= rest.len() * 4
}

/// People put a space after a comma, and programs do not. A column of values under a word shows a table even so.
fn is_typed(text: &str, separator: u8, rows: &[Record]) -> bool {
    let lines = || text.lines().skip(rows[0].number as usize - 1).take(MOST_TITLE_ROWS);
    let is_spaced = |line: &str| line.split(char::from(separator)).skip(1).all(|cell| cell.starts_with(' '));
    let heads_values = |column: usize| {
        !is_value(&rows[0].cells[column])
            && rows[1..].iter().all(|row| row.cells.get(column).is_some_and(|it| is_value(it)))
    };
    lines().all(line::has_bullet)
        || matches!(separator, b',' | b';')
            && lines().take(1).all(is_spaced)
            && !(0..rows[0].cells.len()).any(heads_values)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    reader(text, separator).into_records().map_while(Result::ok).filter_map(|record| {
        // A record's position is before the empty lines that lead up to it.
        let position = record.position()?;
        let skipped = text.as_bytes()[position.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
        Record::new(position.line() as u32 + skipped as u32, record.iter().map(cell).collect())
    })
}

/// Exports put an apostrophe before what a spreadsheet would take for a formula.
fn cell(text: &str) -> String {
    clean_id(text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(text))
}
