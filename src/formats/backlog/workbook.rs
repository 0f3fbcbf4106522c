//! Reads an `.xlsx` file: its first sheet with a header, or else its first sheet as a list.

use std::io::{Cursor, Read};

use calamine::{Data, Reader, Xlsx};
use zip::ZipArchive;

use super::table::{Row, Table};
use super::{Refusal, list};
use crate::formats::text::{Limit, Limits, clean_id};

pub fn read(bytes: &[u8], limits: Limits) -> Result<Table, Refusal> {
    check_size(bytes, limits)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| Refusal::BadWorkbook)?;
    let mut first = Vec::new();
    for name in workbook.sheet_names() {
        match Table::of_rows(rows(&mut workbook, &name, limits)?) {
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

/// Cell by cell, since a whole range would take memory for every empty cell in it.
fn rows(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str, limits: Limits) -> Result<Vec<Row>, Refusal> {
    let Ok(mut reader) = workbook.worksheet_cells_reader(sheet) else { return Ok(Vec::new()) };
    let mut rows: Vec<(u32, Vec<String>)> = Vec::new();
    let mut room = limits.bytes;
    while let Some(cell) = reader.next_cell().map_err(|_| Refusal::BadWorkbook)? {
        let (row, column) = cell.get_position();
        let text = text_of(&cell.get_value().clone().into());
        if text.is_empty() {
            continue;
        }
        if rows.last().is_none_or(|&(last, _)| last != row) {
            rows.push((row, Vec::new()));
        }
        let Some((_, cells)) = rows.last_mut() else { continue };
        // A shared string is stored once, however many cells show it.
        let more = text.len() + (column as usize).saturating_sub(cells.len());
        room = room.checked_sub(more).ok_or(Refusal::PastLimit(Limit::Bytes(limits.bytes)))?;
        cells.resize(column as usize, String::new());
        cells.push(text);
    }
    Ok(rows.into_iter().filter_map(|(row, cells)| Row::new(row.saturating_add(1), cells)).collect())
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
