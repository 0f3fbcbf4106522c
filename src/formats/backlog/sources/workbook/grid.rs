//! Turns one sheet of a workbook into a table.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use calamine::{Data, Reader, Sheets, open_workbook_auto_from_rs};
use zip::ZipArchive;

use super::looks::Looks;
use crate::formats::backlog::merged::Merged;
use crate::formats::backlog::report::{Guess, Refusal};
use crate::formats::backlog::sources::sheet;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::text::{Limit, Limits, clean_id};

pub type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

/// The texts of the cells that have one, by row and by column, each counted from 0.
type Cells = BTreeMap<u32, BTreeMap<u32, String>>;

/// How many more bytes a sheet may take. A shared string is stored once, however many cells show it, and an empty cell
/// between two others is not stored at all.
struct Room(usize);

impl Room {
    fn hold(&mut self, bytes: usize) -> Result<(), Refusal> {
        self.0 = self.0.checked_sub(bytes).ok_or(Refusal::PastLimit(Limit::Bytes(Limits::COMMAND.bytes)))?;
        Ok(())
    }
}

pub fn open(bytes: &[u8], limits: Limits) -> Result<Workbook<'_>, Refusal> {
    if bytes.starts_with(b"PK") {
        check_size(bytes, limits)?;
    }
    open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| Refusal::BadWorkbook)
}

/// It is unpacked once to be measured, since the sizes that a zip declares may be a lie.
fn check_size(bytes: &[u8], limits: Limits) -> Result<(), Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Refusal::BadWorkbook)?;
    let mut room = limits.bytes as u64;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|_| Refusal::BadWorkbook)?;
        let size = std::io::copy(&mut entry.take(room + 1), &mut std::io::sink()).map_err(|_| Refusal::BadWorkbook)?;
        room = room.checked_sub(size).ok_or(Refusal::PastLimit(Limit::Bytes(limits.bytes)))?;
    }
    Ok(())
}

/// Columns that are all empty are dropped.
pub fn table(workbook: &mut Workbook, bytes: &[u8], name: &str, header_row: Option<u32>) -> Result<Table, Refusal> {
    let mut room = Room(Limits::COMMAND.bytes);
    let cells = cells(workbook, name, &mut room)?;
    let Looks { hidden, merged } = Looks::of(workbook, bytes, name);
    let columns = Vec::from_iter(cells.values().flat_map(BTreeMap::keys).copied().collect::<BTreeSet<u32>>());
    let place = |column: u32| columns.partition_point(|&other| other < column);

    let mut spread = Vec::new();
    for (rows, column) in merged {
        let Some(text) = cells.get(rows.start()).and_then(|row| row.get(&column)) else { continue };
        room.hold(cells.range(rows.clone()).count() * (text.len() + (place(column) + 1) * size_of::<String>()))?;
        let rows = rows.start().saturating_add(1)..=rows.end().saturating_add(1);
        spread.push(Merged { rows, column: place(column), text: text.clone() });
    }
    let mut rows = Vec::new();
    for (row, filled) in cells {
        let width = filled.last_key_value().map_or(0, |(&column, _)| place(column) + 1);
        room.hold(width * size_of::<String>())?;
        let mut cells = vec![String::new(); width];
        for (column, text) in filled {
            cells[place(column)] = text;
        }
        rows.extend(Record::new(row.saturating_add(1), cells));
    }
    let mut table = sheet::read(rows, header_row)?;
    let is_hidden = |number: &u32| hidden.iter().any(|rows| rows.contains(&(number - 1)));
    table.hidden = table.rows.iter().map(|row| row.number).filter(is_hidden).collect();
    if !table.hidden.is_empty() {
        table.doubts.push(Guess::HiddenRows(table.hidden.len()));
    }
    if table.has_header {
        table.merged = spread;
        table.spread_merged_cells();
    }
    Ok(table)
}

fn cells(workbook: &mut Workbook, name: &str, room: &mut Room) -> Result<Cells, Refusal> {
    let mut cells = Cells::new();
    let mut add = |(row, column): (u32, u32), data: &Data| {
        let text = text_of(data);
        if !text.is_empty() {
            room.hold(text.len() + size_of::<(u32, String)>())?;
            cells.entry(row).or_default().insert(column, text);
        }
        Ok(())
    };
    if let Sheets::Xlsx(workbook) = workbook {
        // Cell by cell, since a whole range would take memory for every empty cell in it.
        let Ok(mut reader) = workbook.worksheet_cells_reader(name) else { return Ok(cells) };
        while let Some(cell) = reader.next_cell().map_err(|_| Refusal::BadWorkbook)? {
            add(cell.get_position(), &cell.get_value().clone().into())?;
        }
    } else if let Ok(range) = workbook.worksheet_range(name) {
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, data)| add((top + row as u32, left + column as u32), data))?;
    }
    Ok(cells)
}

fn text_of(data: &Data) -> String {
    match data {
        // A time of day, as in 1:30, is how a sheet holds a length.
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            format!("{}m", (time.as_f64() * 1440.0).round())
        }
        Data::DateTime(time) => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        // As in `PT01H30M00S`.
        Data::DurationIso(length) => length.trim_start_matches("PT").to_lowercase().replace('s', "sec"),
        _ => clean_id(&data.to_string()),
    }
}
