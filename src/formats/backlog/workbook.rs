//! Reads an `.xlsx` file: its first sheet with a header, or else its first sheet as a list.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use calamine::{Data, Reader, Xlsx};
use zip::ZipArchive;

use super::table::{Record, Table};
use super::{Refusal, list};
use crate::formats::text::{Limit, Limits, clean_id};

pub fn read(bytes: &[u8], limits: Limits) -> Result<Table, Refusal> {
    check_size(bytes, limits)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| Refusal::BadWorkbook)?;
    let mut first = Vec::new();
    for name in workbook.sheet_names() {
        match Table::of_rows(rows(&mut workbook, &name)?) {
            Ok(table) => return Ok(table),
            Err(rows) if first.is_empty() => first = rows,
            Err(_) => {}
        }
    }
    let lines: Vec<(String, u32)> = first.iter().map(|row| (row.cells.join("\t"), row.number)).collect();
    Ok(list::read(lines.iter().map(|(line, number)| (line.as_str(), *number))))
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

/// Cell by cell, since a whole range would take memory for every empty cell in it. Columns that are all empty are dropped.
fn rows(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<Vec<Record>, Refusal> {
    let Ok(mut reader) = workbook.worksheet_cells_reader(sheet) else { return Ok(Vec::new()) };
    // A shared string is stored once, however many cells show it, and an empty cell between two others is not stored.
    let mut room = Limits::COMMAND.bytes;
    let mut hold = |bytes: usize| {
        room = room.checked_sub(bytes).ok_or(Refusal::PastLimit(Limit::Bytes(Limits::COMMAND.bytes)))?;
        Ok(())
    };
    let mut cells: BTreeMap<u32, Vec<(u32, String)>> = BTreeMap::new();
    while let Some(cell) = reader.next_cell().map_err(|_| Refusal::BadWorkbook)? {
        let (row, column) = cell.get_position();
        let text = text_of(&cell.get_value().clone().into());
        if !text.is_empty() {
            hold(text.len() + size_of::<(u32, String)>())?;
            cells.entry(row).or_default().push((column, text));
        }
    }
    let columns: BTreeSet<u32> = cells.values().flatten().map(|&(column, _)| column).collect();
    let columns = Vec::from_iter(columns);
    let mut rows = Vec::new();
    for (row, filled) in cells {
        let place = |column: u32| columns.partition_point(|&other| other < column);
        let width = filled.iter().map(|&(column, _)| place(column) + 1).max().unwrap_or_default();
        hold(width * size_of::<String>())?;
        let mut cells = vec![String::new(); width];
        for (column, text) in filled {
            cells[place(column)] = text;
        }
        rows.extend(Record::new(row.saturating_add(1), cells));
    }
    Ok(rows)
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
        _ => clean_id(&data.to_string()),
    }
}
