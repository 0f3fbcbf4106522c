//! Finds the story that each open row is a part of.

use super::family::{self, Family};
use super::names;
use crate::formats::backlog::cells::kinds::Kind;
use crate::formats::backlog::table::Table;
use crate::model::Role;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Story {
    pub name: String,
    /// The index of its own row, if it has one.
    pub row: Option<usize>,
}

/// Its parent, unless that is an epic. Or else what the row itself says of its story.
pub fn of(table: &Table, family: &Family, index: usize) -> Option<Story> {
    let row = &table.rows[index];
    let kind = family::kind(table, row);
    let Some(parent) = family.parent(index) else {
        let has_task = table.first(row, Role::Title).is_some();
        let name = match family.source_of(table, index, Role::Story) {
            Some(beside) if has_task => table.first(beside, Role::Story)?,
            // A parent that is not in the file may be an epic, unless this is a subtask. Jira gives its title last.
            _ if kind == Some(Kind::Subtask) => table.cells(row, Role::Parent).next_back()?.1,
            _ => return None,
        };
        return Some(Story { name: name.to_owned(), row: None });
    };
    let above = &table.rows[parent];
    // A feature may hold stories and bugs, as an epic does.
    let is_feature = table.first(above, Role::Type).is_some_and(|name| name.eq_ignore_ascii_case("feature"));
    let is_task = matches!(kind, Some(Kind::Task | Kind::Subtask));
    let is_epic = family::kind(table, above) == Some(Kind::Epic) || kind == Some(Kind::Story) || is_feature && !is_task;
    let name = names::label(table, above).id;
    (!is_epic && !name.is_empty()).then_some(Story { name, row: Some(parent) })
}
