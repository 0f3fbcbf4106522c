//! Puts a backlog in order: started work, then the priority, then the tracker's rank, then the order of the rows.

use std::cmp::Reverse;

use foldhash::{HashMap, HashSet};

use super::fields::Fields;
use super::item::Item;
use super::stories::Story;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::text::edit::Edit;
use crate::model::{Priority, Sprint};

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
    with(Role::Order).or_else(|| with(Role::Rank).filter(|_| table.has_header))
}

fn rank(row: &Record, column: Option<usize>) -> Rank<'_> {
    match column.and_then(|column| row.cells.get(column)).filter(|cell| !cell.is_empty()) {
        Some(cell) => {
            cell.replace(',', ".").parse().map_or(Rank::Text(cell), |it: f64| Rank::Number((it * 1e6) as i128))
        }
        None => Rank::Missing,
    }
}

/// The indices of the open items, the most important first. A story is started if any part is, and its own row gives
/// its priority and its rank.
pub fn order<'a>(
    table: &'a Table,
    items: &[Item],
    stories: &[Option<Story>],
    fields: &mut Fields,
    by_rank: bool,
) -> Vec<usize> {
    let (column, progress) = (column(table), Progress::of(table));
    let standing = |row: usize, is_started: bool, priority: Option<Priority>| Standing {
        is_started: Reverse(is_started && !by_rank),
        priority: Reverse(priority.filter(|_| !by_rank)),
        rank: rank(&table.rows[row], column),
        row,
    };
    let open = items.iter().enumerate().filter_map(|(index, item)| Some((index, item.work.as_ref().ok()?)));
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

/// Moves each new item of a sprint to just below the item that the export ranks above it. The others keep their order.
///
/// `ranked` has the ids of the export's open tasks in order, each with whether it is new.
pub fn placing(sprint: &Sprint, ranked: &[(String, bool)]) -> Edit {
    let items = sprint.items();
    let places = items.iter().enumerate().flat_map(|(place, item)| item.tasks.iter().map(move |&task| (task, place)));
    let places: HashMap<&str, usize> = places.map(|(task, place)| (sprint.tasks[task].id.as_str(), place)).collect();
    let new: HashSet<&str> = ranked.iter().filter(|(_, is_new)| *is_new).map(|(id, _)| id.as_str()).collect();
    let is_new = |place: usize| items[place].tasks.iter().all(|&task| new.contains(sprint.tasks[task].id.as_str()));

    let mut order: Vec<usize> = (0..items.len()).filter(|&place| !is_new(place)).collect();
    let mut exported: Vec<usize> = ranked.iter().filter_map(|(id, _)| places.get(id.as_str()).copied()).collect();
    exported.dedup();
    // An export that shares nothing with the sprint goes below it.
    let mut next = if exported.iter().all(|&place| is_new(place)) { order.len() } else { 0 };
    for place in exported {
        let at = order.iter().position(|&other| other == place);
        if at.is_none() {
            order.insert(next, place);
        }
        next = at.unwrap_or(next) + 1;
    }
    Edit { order: order.into_iter().map(|place| items[place].id.to_owned()).collect(), ..Edit::default() }
}
