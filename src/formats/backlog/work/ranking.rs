//! Puts a backlog in order: started work, then the priority, then the tracker's rank, then the order of the rows.

use std::cmp::Reverse;

use foldhash::HashMap;

use super::fields::Fields;
use super::row::Row;
use super::sprints::{self, Sprints};
use super::stories::Story;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::table::{Record, Table};
use crate::model::Priority;
use crate::model::Role;

/// The smaller comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank<'a> {
    /// The place of its sprint among the sprints, and its own place in that. Sprints come before the backlog.
    InSprint(usize, i64),
    /// In millionths.
    Number(i128),
    /// Jira's ranks sort as text.
    Text(&'a str),
    Missing,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Standing<'a> {
    is_started: Reverse<bool>,
    priority: Reverse<Option<Priority>>,
    rank: Rank<'a>,
    row: usize,
}

/// The column that ranks the rows of the backlog, or those of a sprint.
pub fn column(table: &Table, is_for_a_sprint: bool) -> Option<usize> {
    let of_sprints = table.tracker.sprint_order.and_then(|header| table.headed(header));
    if is_for_a_sprint && of_sprints.is_some_and(|column| table.roles[column] == Role::Order) {
        return of_sprints;
    }
    let ranks = |column: usize| Some(column) != of_sprints && table.values(column).next().is_some();
    let with = |role| (0..table.roles.len()).find(|&it| table.roles[it] == role && ranks(it));
    if table.has_header { with(Role::Order).or_else(|| with(Role::Rank)) } else { with(Role::Order) }
}

fn rank(row: &Record, column: Option<usize>) -> Rank<'_> {
    match column.and_then(|column| row.cells.get(column)).filter(|cell| !cell.is_empty()) {
        Some(cell) => {
            cell.replace(',', ".").parse().map_or(Rank::Text(cell), |it: f64| Rank::Number((it * 1e6) as i128))
        }
        None => Rank::Missing,
    }
}

/// The indices of the open rows, the most important first. A story is started if any part is, and its own row gives
/// its priority and its rank. Without `started_first`, it is the tracker's own order.
pub fn order<'a>(
    table: &'a Table,
    rows: &[Row],
    stories: &[Option<Story>],
    fields: &mut Fields,
    by_rank: bool,
    started_first: bool,
) -> Vec<usize> {
    let (of_backlog, of_sprints, progress) = (column(table, false), column(table, true), Progress::of(table));
    let names = if of_sprints == of_backlog { Vec::new() } else { Sprints::of(table).names() };
    let places: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
    let in_sprint = |row: &Record| {
        let sprint = places.get(sprints::of(table, row).last()?)?;
        Some(Rank::InSprint(*sprint, row.cells.get(of_sprints?)?.parse().ok()?))
    };
    let standing = |row: usize, is_started: bool, priority: Option<Priority>| Standing {
        is_started: Reverse(is_started && started_first && !by_rank),
        priority: Reverse(if by_rank { None } else { priority }),
        rank: in_sprint(&table.rows[row]).unwrap_or_else(|| rank(&table.rows[row], of_backlog)),
        row,
    };
    let open = rows.iter().enumerate().filter_map(|(index, row)| Some((index, row.work.as_ref().ok()?)));
    let open: Vec<Standing> = open.map(|(index, work)| standing(index, work.is_started, work.priority)).collect();

    let mut of_stories: HashMap<&Story, Standing> = HashMap::default();
    for (part, story) in open.iter().filter_map(|part| Some((part, stories[part.row].as_ref()?))) {
        let all = of_stories.entry(story).or_insert(*part);
        all.is_started = all.is_started.min(part.is_started);
        all.priority = all.priority.min(part.priority);
        all.rank = all.rank.min(part.rank);
    }
    for (row, parts) in of_stories.iter_mut().filter_map(|(story, parts)| Some((story.row?, parts))) {
        let is_started = parts.is_started.0 || progress.is_started(&table.rows[row]);
        let own = standing(row, is_started, fields.priority_of(&table.rows[row]).or(parts.priority.0));
        *parts = Standing { rank: if own.rank == Rank::Missing { parts.rank } else { own.rank }, ..own };
    }

    let keyed =
        |part: &Standing<'a>| (stories[part.row].as_ref().map_or(*part, |it| of_stories[it]), part.rank, part.row);
    let mut keyed: Vec<_> = open.iter().map(keyed).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(.., row)| row).collect()
}
