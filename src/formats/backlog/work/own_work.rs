//! Jira adds a parent's hours to its sub-tasks', so they are work beside those. This gives them a row of their own, as one
//! more part of the parent. Where some sub-tasks have no estimate, those share the parent's hours instead.

use std::borrow::Cow;

use super::family::{self, Family};
use super::names::Names;
use crate::formats::backlog::cells::kinds::Kind;
use crate::formats::backlog::cells::lengths::{self, Unit};
use crate::formats::backlog::report::{Guess, Summary};
use crate::formats::backlog::table::{Record, Table};
use crate::model::{Keyed, Role};

/// What follows the parent's key. A part of a split issue has the same, so the sprint knows it as that issue's.
const PART: &str = "/1";

/// Whether it is the key of such a row.
pub fn is_key(key: &str) -> bool {
    key.strip_suffix(PART).is_some_and(can_have_parts)
}

fn can_have_parts(key: &str) -> bool {
    Keyed::of(key).key.is_some_and(|found| found.whole().0 == key)
}

/// Whether the export shows the sums. Many teams leave a story's hours as they were when they divide it, so without that
/// evidence its sub-tasks stand for it.
pub fn is_shown(table: &Table) -> bool {
    table.tracker.adds_up_hours && table.headers.iter().any(|header| header.starts_with(['Σ', '∑']))
}

/// Each new row follows its parent, and has the same number.
pub fn with_rows<'a>(table: &'a Table, summary: &mut Summary) -> Cow<'a, Table> {
    if !table.tracker.adds_up_hours || !table.has(Role::Parent) {
        return Cow::Borrowed(table);
    }
    let family = Family::of(table, &Names::of(table));
    let has_any = |index: usize, roles: &[Role]| {
        let mut cells = roles.iter().flat_map(|&role| table.cells(&table.rows[index], role));
        cells.any(|(_, cell)| lengths::minutes(cell, Unit::Seconds).is_some_and(|amount| amount > 0.0))
    };
    let has_own_work = |index: usize| {
        let (row, children) = (&table.rows[index], family.children(index));
        let is_estimated_part = |&child: &usize| {
            family::kind(table, &table.rows[child]) != Some(Kind::Story)
                && has_any(child, &[Role::Remaining, Role::Estimate, Role::Points])
        };
        !children.is_empty()
            && family::kind(table, row) != Some(Kind::Epic)
            && table.first(row, Role::Key).is_some_and(can_have_parts)
            && has_any(index, &[Role::Remaining, Role::Estimate])
            && children.iter().all(is_estimated_part)
    };
    if !(0..table.rows.len()).any(has_own_work) {
        return Cow::Borrowed(table);
    }
    if !is_shown(table) {
        summary.guess(Guess::OwnHoursUnused);
        return Cow::Borrowed(table);
    }
    let rows = table.rows.iter().enumerate();
    let rows = rows.flat_map(|(index, row)| [Some(row.clone()), has_own_work(index).then(|| part_of(table, row))]);
    Cow::Owned(Table { rows: rows.flatten().collect(), ..table.clone() })
}

fn part_of(table: &Table, parent: &Record) -> Record {
    let key = table.first(parent, Role::Key).unwrap_or_default();
    let cell = |(column, role): (usize, &Role)| match role {
        Role::Key => format!("{key}{PART}"),
        Role::Parent => key.to_owned(),
        Role::Type => "Sub-task".to_owned(),
        // These stay the whole story's.
        Role::OtherKey | Role::Points | Role::BlockedBy | Role::Blocks => String::new(),
        _ => parent.cells.get(column).cloned().unwrap_or_default(),
    };
    Record { number: parent.number, cells: table.roles.iter().enumerate().map(cell).collect() }
}
