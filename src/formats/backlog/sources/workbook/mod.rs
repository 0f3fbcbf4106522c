//! Reads an `.xlsx`, `.xls` or `.ods` file, and chooses among its sheets.

mod grid;
mod looks;

use calamine::{Reader, SheetVisible};
pub use looks::attribute;

use crate::formats::backlog::columns::names_titles;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Refusal, Wanted};
use crate::formats::backlog::table::Table;
use crate::formats::backlog::words::{folded, words};
use crate::formats::text::{Limits, clean_id};
use crate::model::Choices;
use crate::model::Role;

/// Without a choice of sheet, the one that looks most like a backlog is read.
pub fn read(bytes: &[u8], choices: &Choices, limits: Limits) -> Result<Table, Refusal> {
    let mut workbook = grid::open(bytes, limits)?;
    let wanted = choices.sheet.as_deref();
    let sheets = workbook.sheets_metadata().to_vec();
    let mut best: Option<(Promise, Table, &str)> = None;
    let mut others = Vec::new();
    for sheet in &sheets {
        let is_visible = sheet.visible == SheetVisible::Visible;
        let is_wanted = wanted.map_or(is_visible, |wanted| folded(wanted) == folded(&sheet.name));
        if is_visible {
            others.push(sheet.name.as_str());
        }
        if is_wanted {
            let table = grid::table(&mut workbook, bytes, &sheet.name, None)?;
            let promise = Promise::of(&table, &sheet.name);
            if best.as_ref().is_none_or(|(best, ..)| promise > *best) {
                best = Some((promise, table, &sheet.name));
            }
        }
    }
    let (_, mut table, name) = best.ok_or_else(|| match wanted {
        Some(wanted) => {
            let known = sheets.iter().map(|sheet| clean_id(&sheet.name)).collect();
            Refusal::NoSuch { what: Wanted::Sheet, wanted: wanted.to_owned(), known }
        }
        None => Refusal::NoRows,
    })?;
    if choices.header_row.is_some() {
        table = grid::table(&mut workbook, bytes, name, choices.header_row)?;
    }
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
        let title = if table.has_header { table.roles.iter().position(|&role| role == Role::Title) } else { None };
        let is_planning = [Role::Estimate, Role::Remaining, Role::Points, Role::Priority, Role::Status, Role::Finished];
        let progress = Progress::of(table);
        let mut titled = table.rows.iter().filter(|row| table.first(row, Role::Title).is_some());
        Self {
            has_rows: titled.clone().next().is_some() || !table.has(Role::Title) && !table.rows.is_empty(),
            is_named_so: is_named(&["backlog", "tasks", "sprint", "todo"]),
            names_work: title.is_some_and(|title| names_titles(&table.headers[title], true))
                && is_planning.into_iter().any(|role| table.has(role)),
            has_header: title.is_some() && !is_named(&["team", "roster", "members", "people", "capacity"]),
            is_not_a_sample: !is_named(&[
                "example",
                "sample",
                "template",
                "instructions",
                "summary",
                "overview",
                "old",
                "archive",
            ]),
            has_open_work: titled.any(|row| !progress.is_finished(row)),
            is_a_sprints: is_named(&["sprint"]),
        }
    }
}
