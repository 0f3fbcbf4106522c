//! Reads an `.xlsx` file, and chooses among its sheets.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::sheet;
use crate::formats::backlog::columns::names_titles;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Choice, Refusal};
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::{folded, words};
use crate::formats::text::{Limit, Limits, clean_id};

pub fn read(bytes: &[u8], wanted: Option<&str>, limits: Limits) -> Result<Table, Refusal> {
    check_size(bytes, limits)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| Refusal::BadWorkbook)?;
    let sheets = workbook.sheets_metadata().to_vec();
    let mut best: Option<(Promise, Table, &str)> = None;
    let mut others = Vec::new();
    for sheet in &sheets {
        let is_visible = sheet.visible == SheetVisible::Visible;
        let is_wanted = wanted.map_or(is_visible, |wanted| folded(wanted) == folded(&sheet.name));
        others.extend(is_visible.then_some(sheet.name.as_str()));
        if is_wanted {
            let table = sheet::read(rows(&mut workbook, &sheet.name)?);
            let promise = Promise::of(&table, &sheet.name);
            if best.as_ref().is_none_or(|(best, ..)| promise > *best) {
                best = Some((promise, table, &sheet.name));
            }
        }
    }
    let (_, mut table, name) = best.ok_or_else(|| match wanted {
        Some(wanted) => {
            let known = sheets.iter().map(|sheet| clean_id(&sheet.name)).collect();
            Refusal::NoSuch { what: Choice::Sheet, wanted: wanted.to_owned(), known }
        }
        None => Refusal::NoRows,
    })?;
    table.sheets = [name].into_iter().chain(others.into_iter().filter(|&other| other != name)).map(clean_id).collect();
    Ok(table)
}

/// How much a sheet looks like the backlog. Of equal ones, the first is read.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[expect(clippy::struct_excessive_bools, reason = "they are compared in this order")]
struct Promise {
    has_rows: bool,
    /// A roster has only names, and instructions have no header.
    names_work: bool,
    is_not_a_sample: bool,
    is_named_so: bool,
    has_header: bool,
    has_open_work: bool,
    is_a_sprints: bool,
}

impl Promise {
    fn of(table: &Table, name: &str) -> Self {
        let name = folded(name);
        let is_named = |any: &[&str]| words(&name).any(|word| any.contains(&word));
        let title = table.roles.iter().position(|&role| role == Role::Title).filter(|_| table.has_header);
        let is_planning = [Role::Estimate, Role::Remaining, Role::Points, Role::Priority, Role::Status, Role::Finished];
        let progress = Progress::of(table);
        let mut titled = table.rows.iter().filter(|row| table.first(row, Role::Title).is_some());
        Self {
            has_rows: titled.clone().next().is_some() || !table.has(Role::Title) && !table.rows.is_empty(),
            is_named_so: is_named(&["backlog", "tasks", "sprint", "todo"]),
            names_work: title.is_some_and(|title| names_titles(&table.headers[title], true))
                && is_planning.into_iter().any(|role| table.has(role)),
            has_header: title.is_some() && !is_named(&["team", "roster", "members", "people", "capacity"]),
            is_not_a_sample: !is_named(&["example", "sample", "template", "instructions", "old", "archive"]),
            has_open_work: titled.any(|row| !progress.is_finished(row)),
            is_a_sprints: is_named(&["sprint"]),
        }
    }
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
