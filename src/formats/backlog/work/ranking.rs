//! Puts a backlog in order: started work, then the priority, then the tracker's rank, then the order of the rows.

use std::cmp::Reverse;

use foldhash::HashMap;

use super::fields::Fields;
use super::row::Row;
use super::stories::Story;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::table::{Record, Table};
use crate::model::Priority;
use crate::model::Role;

/// The smaller comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank<'a> {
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

/// The column that ranks the rows.
pub fn column(table: &Table) -> Option<usize> {
    let with = |role| (0..table.roles.len()).find(|&it| table.roles[it] == role && table.values(it).next().is_some());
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
    let (column, progress) = (column(table), Progress::of(table));
    let standing = |row: usize, is_started: bool, priority: Option<Priority>| Standing {
        is_started: Reverse(is_started && started_first && !by_rank),
        priority: Reverse(if by_rank { None } else { priority }),
        rank: rank(&table.rows[row], column),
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
