//! Who each row is assigned to, as people of a team.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::family::Family;
use super::names;
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::{Record, Table, listed, name_of};
use crate::formats::backlog::words::{folded, phrase};
use crate::formats::text::clean_id;
use crate::model::Sprint;

/// What sheets write for work that is anybody's.
const NOBODY: [&str; 14] = [
    "",
    "unassigned",
    "none",
    "nobody",
    "no one",
    "n a",
    "tbd",
    "all",
    "anyone",
    "everyone",
    "team",
    "neatribuit",
    "toti",
    "echipa",
];

pub struct Assignees<'a> {
    table: &'a Table,
    /// The names that fill a cell by themselves.
    alone: HashSet<String>,
}

impl<'a> Assignees<'a> {
    pub fn of(table: &'a Table) -> Self {
        let cells = table.rows.iter().flat_map(|row| table.cells(row, Role::Assignee));
        Self { table, alone: cells.map(|(_, cell)| folded(name_of(cell))).collect() }
    }

    /// Those of a row, or else of the row that it takes what it lacks from.
    pub fn in_row(&self, family: &Family, index: usize) -> Vec<String> {
        let row = family.source_of(self.table, index, Role::Assignee).into_iter();
        row.flat_map(|row| self.table.cells(row, Role::Assignee)).flat_map(|(_, cell)| self.in_cell(cell)).collect()
    }

    /// `Pop, Ana` is one person, unless the tracker lists people with commas, or one of the two is named alone elsewhere.
    fn in_cell(&self, cell: &str) -> Vec<String> {
        let joined = cell.replace(" & ", ",").replace(" and ", ",").replace('/', ",");
        let parts: Vec<&str> = listed(&joined).map(name_of).collect();
        let lists_people = self
            .table
            .tracker
            .name
            .is_some_and(|name| name.starts_with("Git") || ["Trello", "ClickUp"].contains(&name));
        let is_list = lists_people
            || cell.starts_with('[')
            || cell.contains(';')
            || parts.len() > 2
            || parts.iter().all(|part| part.contains([' ', '@']))
            || parts.iter().any(|part| self.alone.contains(&folded(part)));
        let names = if is_list { parts } else { vec![name_of(cell)] };
        let is_nobody = |name: &str| NOBODY.contains(&phrase(name).as_str());
        names.into_iter().filter(|name| !is_nobody(name) && !is_nobody(cell)).map(clean_id).collect()
    }
}

/// The person whose work a sprint of one person seems to be: they have over two thirds of its rows, and others have rows
/// that it lacks.
pub fn likely_assignee(table: &Table, sprint: &Sprint) -> Option<String> {
    let sprint = sprint.with_done();
    let ids: HashSet<&str> = sprint
        .tasks
        .iter()
        .flat_map(|task| [task.id.as_str(), task.id.split(' ').next().unwrap_or_default()])
        .collect();
    let is_known = |row: &Record| {
        names::key(table, row)
            .or(names::title(table, row).map(String::from))
            .is_some_and(|it| ids.contains(it.as_str()))
    };
    let assignee = |row: &'_ Record| table.first(row, Role::Assignee).map(|cell| name_of(cell).to_owned());
    let mut counts: BTreeMap<Option<String>, usize> = BTreeMap::new();
    table.rows.iter().filter(|row| is_known(row)).for_each(|row| *counts.entry(assignee(row)).or_default() += 1);
    let known: usize = counts.values().sum();
    let (name, _) = counts.into_iter().find(|&(_, count)| 3 * count > 2 * known)?;
    let lacks_others = table.rows.iter().any(|row| !is_known(row) && assignee(row).is_some() && assignee(row) != name);
    name.filter(|_| lacks_others && !sprint.has_people())
}
