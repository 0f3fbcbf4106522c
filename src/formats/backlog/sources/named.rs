//! Makes a table of rows that name each of their values, as those of XML and JSON do.

use foldhash::HashMap;

use crate::formats::backlog::columns;
use crate::formats::backlog::report::{Guess, Refusal};
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::trackers::Tracker;
use crate::formats::text::{Limit, Limits, clean_id};

/// Each value after its header. A header may come several times.
pub type Fields = Vec<(String, String)>;

/// Rows are numbered by their place. `all` is how many the tracker says that it found.
pub fn table(tracker: &'static Tracker, items: Vec<Fields>, all: Option<usize>) -> Result<Table, Refusal> {
    let mut headers: Vec<String> = Vec::new();
    let mut places: HashMap<String, usize> = HashMap::default();
    let (mut rows, mut room) = (Vec::new(), Limits::COMMAND.bytes);
    for (fields, number) in items.into_iter().zip(1..) {
        let mut cells: Vec<String> = Vec::new();
        for (header, value) in fields {
            let column = *places.entry(header).or_insert_with_key(|header| {
                headers.push(clean_id(header));
                headers.len() - 1
            });
            cells.resize(cells.len().max(column + 1), String::new());
            if !cells[column].is_empty() {
                cells[column] += "; ";
            }
            cells[column] += &clean_id(&value);
        }
        // If each row has headers of its own, the empty cells outgrow the file.
        let size = cells.len() * size_of::<String>();
        room = room.checked_sub(size).ok_or(Refusal::PastLimit(Limit::Bytes(Limits::COMMAND.bytes)))?;
        rows.push(Record { number, cells });
    }
    rows.insert(0, Record { number: 0, cells: headers });
    let mut table = Table { header_row: None, ..columns::table_of(Some(tracker), rows, Some(0)) };
    if let Some(all) = all
        && all > table.rows.len()
    {
        table.doubts.push(Guess::CutShort { rows: table.rows.len(), all });
    }
    Ok(table)
}
