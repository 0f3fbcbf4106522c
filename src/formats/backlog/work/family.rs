//! Finds each row's parent: by a column that names it, or by how the rows are laid out.

use std::iter::successors;

use foldhash::HashMap;

use super::names::{self, Names};
use crate::formats::backlog::cells::kinds::{self, Kind};
use crate::formats::backlog::cells::lengths::number;
use crate::formats::backlog::table::{Record, Table};
use crate::model::Role;

/// No tracker nests deeper. It also bounds the work on a file whose parents form a circle.
const DEEPEST: usize = 12;

type Parents = Vec<Option<usize>>;

pub struct Family {
    parents: Parents,
    /// The first task of a story shares the story's row, and so says what holds for the others.
    leads: Parents,
    children: Vec<Vec<usize>>,
    /// There are subtasks, and nothing says whose.
    pub is_unknown: bool,
}

pub fn kind(table: &Table, row: &Record) -> Option<Kind> {
    let labels = table.cells(row, Role::Labels).flat_map(|(_, labels)| labels.split(','));
    let labelled = || labels.filter_map(kinds::named).find(|&kind| kind == Kind::Epic);
    match table.first(row, Role::Type) {
        _ if table.has_type(row, table.tracker.epic_types) => Some(Kind::Epic),
        Some(name) => kinds::named(name).or_else(labelled),
        None => labelled().or_else(|| kinds::of_title(names::title(table, row)?)),
    }
}

impl Family {
    pub fn of(table: &Table, names: &Names) -> Self {
        let (by_story, leads) = by_story(table);
        let ways: [&dyn Fn() -> Parents; 6] = [
            &|| by_name(table, names),
            &|| by_depth(table.rows.iter().map(|row| depth(table, row))),
            &|| by_story.clone(),
            &|| by_outline(table),
            &|| by_depth(table.rows.iter().map(|row| Some(kinds::of_title(names::title(table, row)?)? as u32))),
            &|| by_sums(table),
        ];
        let found = ways.iter().map(|way| way()).find(|parents| parents.iter().any(Option::is_some));
        let has_subtasks = || table.rows.iter().any(|row| kind(table, row) == Some(Kind::Subtask));
        let is_unknown = found.is_none() && !table.has(Role::Parent) && has_subtasks();
        let mut family = Self {
            parents: found.unwrap_or_else(|| vec![None; table.rows.len()]),
            leads,
            children: vec![Vec::new(); table.rows.len()],
            is_unknown,
        };
        for index in 0..table.rows.len() {
            // A test case under a story is no part of its work.
            if table.is_other_type(&table.rows[index]) || family.ancestors(index).any(|ancestor| ancestor == index) {
                family.parents[index] = None;
            }
            if let Some(parent) = family.parents[index] {
                family.children[parent].push(index);
            }
        }
        family
    }

    pub fn children(&self, index: usize) -> &[usize] {
        &self.children[index]
    }

    pub fn parent(&self, index: usize) -> Option<usize> {
        self.parents[index]
    }

    /// The nearest first.
    pub fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        successors(self.parents[index], |&index| self.parents[index]).take(DEEPEST)
    }

    /// The row itself, and then those that it takes what it lacks from.
    pub fn sources(&self, index: usize) -> impl Iterator<Item = usize> {
        [index].into_iter().chain(self.leads[index]).chain(self.ancestors(index))
    }

    /// The first of these to have a cell with this role.
    pub fn source_of<'a>(&self, table: &'a Table, index: usize, role: Role) -> Option<&'a Record> {
        self.sources(index).map(|source| &table.rows[source]).find(|row| table.first(row, role).is_some())
    }
}

fn by_name(table: &Table, names: &Names) -> Parents {
    let ids = table.tracker.parent_id.and_then(|header| table.headed(header));
    if let Some(column) = ids
        && table.roles[column] == Role::Parent
        && table.has(Role::OtherKey)
    {
        return by_id(table, column);
    }
    let parent = |(index, row): (usize, &Record)| {
        table.cells(row, Role::Parent).filter_map(|(_, name)| names.find(name)).find(|&parent| parent != index)
    };
    table.rows.iter().enumerate().map(parent).collect()
}

fn by_id(table: &Table, column: usize) -> Parents {
    let ids = table.rows.iter().zip(0..).filter_map(|(row, index)| Some((table.first(row, Role::OtherKey)?, index)));
    let rows: HashMap<&str, usize> = ids.collect();
    table.rows.iter().map(|row| rows.get(row.cells.get(column)?.as_str()).copied()).collect()
}

/// Azure DevOps has a column of titles for each level.
fn depth(table: &Table, row: &Record) -> Option<u32> {
    if let Some(depth) = table.first(row, Role::Depth) {
        return depth.parse().ok();
    }
    if table.has(Role::Depth) {
        return None;
    }
    let (column, _) = table.cells(row, Role::Title).next()?;
    table.precedence.iter().position(|&other| other == column).map(|place| place as u32)
}

/// A row's parent is the last one above it that is less deep.
fn by_depth(depths: impl Iterator<Item = Option<u32>>) -> Parents {
    let mut above: Vec<(u32, usize)> = Vec::new();
    let parent = |(index, depth): (usize, Option<u32>)| {
        let depth = depth?;
        above.truncate(above.partition_point(|&(other, _)| other < depth));
        let parent = above.last().map(|&(_, parent)| parent);
        above.push((depth, index));
        parent
    };
    depths.enumerate().map(parent).collect()
}

/// A story is named once, on a row of its own or beside its first task. Gives the parents and the leads.
fn by_story(table: &Table) -> (Parents, Parents) {
    let mut story: Option<(usize, &str)> = None;
    let rows = table.rows.iter().enumerate().map(|(index, row)| {
        let has_task = |index: usize| table.first(&table.rows[index], Role::Title).is_some();
        let named = table.first(row, Role::Story);
        if named.is_some() && (named != story.map(|(_, name)| name) || !has_task(index)) {
            story = named.map(|name| (index, name));
        }
        let first = story.map(|(first, _)| first).filter(|&first| first != index && has_task(index));
        (first.filter(|&first| !has_task(first)), first.filter(|&first| has_task(first) && named.is_none()))
    });
    rows.unzip()
}

/// The parent of `2.1` is `2`.
fn by_outline(table: &Table) -> Parents {
    let numbers: Vec<Option<&str>> =
        table.rows.iter().map(|row| table.first(row, Role::Key).or_else(|| table.first(row, Role::OtherKey))).collect();
    let rows: HashMap<&str, usize> =
        numbers.iter().zip(0..).filter_map(|(&number, index)| Some((number?.trim_end_matches(".0"), index))).collect();
    let parent = |number: Option<&str>| rows.get(number?.trim_end_matches(".0").rsplit_once('.')?.0).copied();
    numbers.iter().copied().map(parent).collect()
}

/// Some sheets show a group only by a row that sums it up, and that fills other cells than its members do. That could
/// be chance, so it counts only if two or more such groups make up nearly the whole sheet.
fn by_sums(table: &Table) -> Parents {
    const LARGEST_GROUP: usize = 50;
    let hours = |index: usize| table.first(&table.rows[index], Role::Estimate).and_then(number);
    let shape = |index: usize| {
        [Role::Assignee, Role::Key, Role::OtherKey, Role::Points, Role::Status]
            .map(|role| table.first(&table.rows[index], role).is_some())
    };
    let mut parents = vec![None; table.rows.len()];
    let (mut groups, mut grouped, mut index) = (0, 0, 0);
    while index < parents.len() {
        let members = (index + 1..parents.len()).take(LARGEST_GROUP).take_while(|&other| shape(other) != shape(index));
        let members: Vec<usize> = members.collect();
        let sum: f64 = members.iter().filter_map(|&member| hours(member)).sum();
        if members.len() >= 2 && hours(index).is_some_and(|own| own > 0.0 && (own - sum).abs() < 1e-6) {
            for &member in &members {
                parents[member] = Some(index);
            }
            (groups, grouped, index) = (groups + 1, grouped + members.len() + 1, index + members.len());
        }
        index += 1;
    }
    if groups >= 2 && grouped * 3 >= parents.len() * 2 { parents } else { vec![None; parents.len()] }
}
