//! Finds the story that each open row is a part of.

use super::family::{self, Family};
use super::names;
use crate::formats::backlog::cells::kinds::Kind;
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::Table;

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
        let beside = family.source_of(table, index, Role::Story).filter(|_| table.first(row, Role::Title).is_some());
        // A parent that is not in the file may be an epic, unless this is a subtask. Jira gives its title last.
        let absent =
            || table.cells(row, Role::Parent).next_back().filter(|_| kind == Some(Kind::Subtask)).map(|it| it.1);
        let name = beside.and_then(|row| table.first(row, Role::Story)).or_else(absent)?;
        return Some(Story { name: name.to_owned(), row: None });
    };
    let above = &table.rows[parent];
    // In Azure DevOps a feature holds stories and bugs, as an epic does elsewhere.
    let is_feature = table.first(above, Role::Type).is_some_and(|name| name.eq_ignore_ascii_case("feature"));
    let is_task = matches!(kind, Some(Kind::Task | Kind::Subtask));
    let is_epic = family::kind(table, above) == Some(Kind::Epic) || kind == Some(Kind::Story) || is_feature && !is_task;
    let name = names::full(table, above);
    (!is_epic && !name.is_empty()).then_some(Story { name, row: Some(parent) })
}
