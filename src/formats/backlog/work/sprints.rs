//! The sprints in an export, and which of them is under way.

use foldhash::HashMap;

use crate::formats::backlog::cells::dates::{self, Context, Reading};
use crate::formats::backlog::cells::statuses::Status;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::{folded, words};
use crate::model::{Day, FEWEST_SPRINTS, Role, Spec};

/// Jira lists each sprint that a row has been in, the present one last: in a column each, or all in one cell.
pub fn of<'a>(table: &'a Table, row: &'a Record) -> impl Iterator<Item = &'a str> {
    table.cells(row, Role::Sprint).flat_map(|(column, cell)| {
        let cell = cell.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(cell);
        // "Sprint 3, Sprint 4" is two, and "Sprint 3, January" is one.
        let are_alike = cell.split(',').all(|name| words(name).next() == words(cell).next());
        let is_list = are_alike || table.headers[column].eq_ignore_ascii_case("sprints");
        cell.split(move |c| c == ';' || is_list && c == ',').map(str::trim).filter(|name| !name.is_empty())
    })
}

pub fn numbers_in(name: &str) -> Vec<u64> {
    name.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

#[derive(Default)]
struct Tally {
    open: usize,
    started: usize,
    finished: usize,
    /// How many days it has in common with the sprint that is being planned, if the export has its dates.
    overlap: i64,
}

/// In the order of the numbers in their names.
pub struct Sprints<'a>(Vec<(&'a str, Tally)>);

impl<'a> Sprints<'a> {
    pub fn of(table: &'a Table) -> Self {
        let progress = Progress::of(table);
        let mut sprints: Vec<(&str, Tally)> = Vec::new();
        let mut places: HashMap<&str, usize> = HashMap::default();
        for row in table.rows.iter().filter(|row| !table.is_header(row)) {
            let Some(name) = of(table, row).last() else { continue };
            let place = *places.entry(name).or_insert_with(|| {
                sprints.push((name, Tally::default()));
                sprints.len() - 1
            });
            let tally = &mut sprints[place].1;
            let is_finished = progress.is_finished(row);
            tally.finished += usize::from(is_finished);
            tally.open += usize::from(!is_finished);
            tally.started += usize::from(!is_finished && progress.status(row) == Some(Status::Started));
        }
        sprints.sort_by_cached_key(|(name, _)| (numbers_in(name).is_empty(), numbers_in(name)));
        Self(sprints)
    }

    /// The same, with what their dates say of which one is this sprint.
    pub fn during(table: &'a Table, spec: &Spec) -> Self {
        let mut sprints = Self::of(table);
        let columns = table.tracker.sprint_dates.map(|headers| headers.map(|header| table.headed(header)));
        let own = [Day::FIRST, Day(spec.days)].map(|day| spec.settings.date(day));
        let (Some([Some(starts), Some(ends)]), [Some(first), Some(last)]) = (columns, own) else { return sprints };
        let context = Context { zone: spec.settings.zone.as_deref(), near: Some(first) };
        let date = |row: &Record, column: usize| match dates::read(row.cells.get(column)?, context)? {
            Reading::Sure(date) | Reading::Shows(_, date) => Some(date),
            Reading::Either { .. } => None,
        };
        let overlap = |row: &'a Record| {
            let days = (date(row, ends)?.min(last) - date(row, starts)?.max(first)).num_days();
            Some((of(table, row).last()?, days))
        };
        let overlaps: HashMap<&str, i64> = table.rows.iter().filter_map(overlap).collect();
        for (name, tally) in &mut sprints.0 {
            tally.overlap = overlaps.get(name).copied().unwrap_or(0);
        }
        sprints
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|(name, _)| (*name).to_owned()).collect()
    }

    /// That of the sprint that was chosen, as the export spells it, or else that of the open one.
    pub fn name(&self, chosen: Option<&str>) -> Option<&'a str> {
        let spelled = |chosen: &str| self.0.iter().map(|&(name, _)| name).find(|name| folded(name) == folded(chosen));
        chosen.map_or_else(|| self.open(), spelled)
    }

    /// Those with work left, each with its count of open rows.
    pub fn unfinished(&self) -> impl Iterator<Item = (&'a str, usize)> {
        self.0.iter().filter(|(_, tally)| tally.open > 0).map(|(name, tally)| (*name, tally.open))
    }

    /// Whether a sprint has as many open rows as those that are over finished, on average. With under two, it counts as full.
    pub fn is_full(&self, name: &str) -> bool {
        let others = self.0.iter().filter(|(other, tally)| *other != name && tally.finished > tally.open);
        let (count, finished) = others.fold((0, 0), |(count, all), (_, tally)| (count + 1, all + tally.finished));
        let open = self.unfinished().find(|(other, _)| *other == name).map_or(0, |(_, open)| open);
        count < FEWEST_SPRINTS || open * count >= finished
    }

    pub fn has_finished_work(&self, name: &str) -> bool {
        self.0.iter().any(|(other, tally)| *other == name && tally.finished > 0)
    }

    /// The one whose dates are most nearly this sprint's. Few exports have those, so else it is the one so named, or else
    /// the one with the most work in progress, or else the last one that is partly finished, or else the first with work left.
    pub fn open(&self) -> Option<&'a str> {
        let unfinished = || self.0.iter().filter(|(_, tally)| tally.open > 0);
        let dated = unfinished().filter(|(_, tally)| tally.overlap > 0).max_by_key(|(_, tally)| tally.overlap);
        let named =
            unfinished().find(|(name, _)| words(&folded(name)).any(|word| matches!(word, "current" | "active")));
        let busiest = || unfinished().filter(|(_, tally)| tally.started > 0).max_by_key(|(_, tally)| tally.started);
        let begun = || unfinished().rfind(|(_, tally)| tally.finished > 0);
        dated.or(named).or_else(busiest).or_else(begun).or_else(|| unfinished().next()).map(|&(name, _)| name)
    }
}
