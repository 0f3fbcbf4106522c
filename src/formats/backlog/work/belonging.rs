//! Finds the epic and the component that a row belongs to.

use super::family::{self, Family};
use super::{names, stories};
use crate::formats::backlog::cells::kinds::Kind;
use crate::formats::backlog::cells::labels;
use crate::formats::backlog::table::{Table, listed};
use crate::formats::backlog::words::has_digit;
use crate::formats::text::clean_id;
use crate::model::Role;

/// The nearest row above it that is no story, or else what its own cells, or its story's, say.
pub fn epic(table: &Table, family: &Family, index: usize) -> Option<String> {
    let chain = || [index].into_iter().chain(family.ancestors(index));
    let top = chain().find(|&row| stories::of(table, family, row).is_none_or(|story| story.row.is_none()))?;
    let row = &table.rows[top];
    let above = family.parent(top).map(|epic| names::label(table, &table.rows[epic]).id);
    let named =
        || family.source_of(table, index, Role::Epic).and_then(|row| table.first(row, Role::Epic)).map(clean_id);
    // A parent that is not in the file. Jira gives its number, its key and then its title.
    let absent = || {
        let is_part = family::kind(table, row) == Some(Kind::Subtask) || stories::of(table, family, top).is_some();
        let cells: Vec<&str> = table.cells(row, Role::Parent).map(|(_, cell)| cell).collect();
        match cells[..] {
            _ if is_part => None,
            [.., key, title] if has_digit(key) && key.contains('-') && key != title => Some(format!("{key} {title}")),
            _ => cells.last().map(|&cell| cell.to_owned()),
        }
    };
    above.or_else(named).or_else(absent).filter(|name| !name.is_empty())
}

/// The first that it has or takes from its story. With no column for that, it is a label that names a trade or an area.
pub fn component(table: &Table, family: &Family, index: usize) -> Option<String> {
    let name = if table.has(Role::Component) {
        let cell = table.first(family.source_of(table, index, Role::Component)?, Role::Component)?;
        // Azure DevOps gives a path, in which the project alone is no area.
        let is_path = table.tracker.name == Some("Azure DevOps");
        if is_path { cell.rsplit_once('\\')?.1 } else { listed(cell).next()? }
    } else {
        let cells = family.sources(index).flat_map(|source| table.cells(&table.rows[source], Role::Labels));
        cells.flat_map(|(_, cell)| listed(cell)).find_map(labels::area)?
    };
    Some(clean_id(name)).filter(|name| !name.is_empty())
}
