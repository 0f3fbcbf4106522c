//! Reads a row's priority and dates. A child takes them from its parent, if it lacks them.

use chrono::NaiveDate;
use foldhash::HashMap;

use super::estimates::Estimates;
use super::family::Family;
use super::notes::{Notes, quietly};
use super::row::{Finish, Work};
use crate::formats::backlog::cells::dates::{self, Context, Reading};
use crate::formats::backlog::cells::is_value;
use crate::formats::backlog::cells::lengths;
use crate::formats::backlog::cells::priorities::{self, Meaning};
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Guess, Refusal, Remark, Summary};
use crate::formats::backlog::table::{Record, Table};
use crate::model::Role;
use crate::model::{Choices, DateOrder, Direction, Measure, Priority, SMALL_REST, Settings};

pub struct Fields<'a> {
    table: &'a Table,
    family: &'a Family,
    settings: &'a Settings,
    choices: &'a Choices,
    progress: Progress<'a>,
    /// For each column, worked out once: some of its values, its last rank, and the order of its dates.
    samples: HashMap<usize, Vec<&'a str>>,
    last_ranks: HashMap<usize, Priority>,
    orders: HashMap<usize, Option<DateOrder>>,
    estimates: Estimates<'a>,
}

impl<'a> Fields<'a> {
    pub fn new(
        table: &'a Table,
        family: &'a Family,
        settings: &'a Settings,
        choices: &'a Choices,
        measure: Option<Measure>,
    ) -> Self {
        let (samples, last_ranks, orders) = Default::default();
        Self {
            table,
            family,
            settings,
            choices,
            progress: Progress::of(table),
            samples,
            last_ranks,
            orders,
            estimates: Estimates::new(table, family, settings, choices, measure),
        }
    }

    pub fn work(&mut self, index: usize, id: &str, summary: &mut Summary) -> Result<Work, Refusal> {
        let (table, family, settings) = (self.table, self.family, self.settings);
        let row = &table.rows[index];
        let notes = &mut Notes { row: row.number, id, summary };
        let from = self.date(index, Role::Start, notes)?;
        let mut due = self.date(index, Role::Due, notes)?;
        // A row with no date of its own has its parent's already.
        let ancestors: Vec<usize> =
            if table.first(row, Role::Due).is_some() { family.ancestors(index).collect() } else { Vec::new() };
        for ancestor in ancestors {
            let theirs = quietly(|notes| self.date(ancestor, Role::Due, notes)).ok().flatten();
            // A parent that is overdue already sets no limit that could be kept.
            if let Some(date) = theirs.filter(|&date| Some(date) < due && !settings.is_past(date)) {
                due = Some(date);
                notes.add(Remark::DueWithParent(date));
            }
        }
        let priority = family.sources(index).find_map(|source| self.priority(&table.rows[source], notes));
        let is_used_up = self.progress.has_nothing_left(row);
        let has_some = |role| table.first(row, role).is_some_and(|cell| lengths::number(cell) != Some(0.0));
        let is_partly_done = self.progress.share_done(row) > 0.0 || has_some(Role::Estimate) && has_some(Role::Spent);
        Ok(Work {
            size: if is_used_up { Some(SMALL_REST.into()) } else { self.estimates.remaining(index, notes) },
            estimate: self.estimates.whole(index),
            says_what_remains: table.first(row, Role::Remaining).is_some() || is_partly_done,
            priority,
            from,
            due,
            after: Vec::new(),
            is_started: self.progress.is_started(row),
            story: None,
            epic: None,
            is_sequel: false,
        })
    }

    pub fn finish(&mut self, index: usize, date: Option<NaiveDate>) -> Finish {
        let priority = self.priority_of(&self.table.rows[index]);
        Finish { date, estimate: self.estimates.whole(index), priority, story: None }
    }

    fn header(&self, column: usize) -> String {
        self.table.headers[column].clone()
    }

    /// That of a story's own row. Its parts have had all the remarks on it.
    pub fn priority_of(&mut self, row: &Record) -> Option<Priority> {
        quietly(|notes| self.priority(row, notes))
    }

    fn priority(&mut self, row: &Record, notes: &mut Notes) -> Option<Priority> {
        let table = self.table;
        let Some((column, cell)) = table.cells(row, Role::Priority).chain(table.cells(row, Role::Rank)).next() else {
            return table.cells(row, Role::Labels).find_map(|(_, labels)| priorities::in_labels(labels));
        };
        match priorities::in_column(cell, self.samples.entry(column).or_insert_with(|| table.sample(column))) {
            Some(Meaning::Word(priority) | Meaning::Ranked(priority)) => Some(priority),
            Some(Meaning::Number(0)) if table.tracker.zero_is_none => Some(0),
            Some(Meaning::Number(rank))
                if self
                    .choices
                    .priorities
                    .map_or(table.tracker.one_is_highest || table.roles[column] == Role::Rank, |it| {
                        it == Direction::OneFirst
                    }) =>
            {
                if table.has_header {
                    notes.summary.guess(Guess::OneIsHighest(self.header(column)));
                }
                let ranks = || table.values(column).filter_map(lengths::number).map(|rank| rank as Priority).max();
                Some(priorities::of_rank(rank, *self.last_ranks.entry(column).or_insert_with(|| ranks().unwrap_or(0))))
            }
            Some(Meaning::Number(priority)) => {
                if table.tracker.is_sheet || self.choices.priorities.is_some() {
                    notes.summary.guess(Guess::LargerIsHigher(self.header(column)));
                }
                Some(priority)
            }
            None => {
                notes.add(Remark::Unreadable(self.header(column), cell.to_owned()));
                None
            }
        }
    }

    fn date(&mut self, index: usize, role: Role, notes: &mut Notes) -> Result<Option<NaiveDate>, Refusal> {
        let table = self.table;
        let context = Context { zone: self.settings.zone.as_deref(), near: self.settings.start };
        let Some(row) = self.family.source_of(table, index, role) else { return Ok(None) };
        // Of two, the later column is the firmer: Todoist's deadline comes after its date.
        let Some((column, cell)) = table.cells(row, role).next_back() else { return Ok(None) };
        let Some(reading) = dates::read(cell, context) else {
            notes.add(Remark::Unreadable(self.header(column), cell.to_owned()));
            return Ok(None);
        };
        if !dates::is_date(cell) {
            notes.summary.guess(Guess::NoYear(self.header(column)));
        }
        let (day_first, month_first) = match reading {
            Reading::Sure(date) | Reading::Shows(_, date) => return Ok(Some(date)),
            Reading::Either { day_first, month_first } => (day_first, month_first),
        };
        let in_column = || dates::order_of(table.values(column).filter_map(|cell| dates::read(cell, context)));
        let in_file = || {
            let cells = table.rows.iter().chain(&table.asides).flat_map(Record::filled).filter(|cell| is_value(cell));
            dates::order_of(cells.filter_map(|cell| dates::read(cell, Context::default())))
        };
        let chosen = self.choices.date_order;
        let Some(order) = *self.orders.entry(column).or_insert_with(|| in_column().or(chosen).or_else(in_file)) else {
            return Err(Refusal::AmbiguousDate {
                row: row.number,
                column: self.header(column),
                found: cell.to_owned(),
            });
        };
        notes.summary.guess(Guess::DateOrder(self.header(column), order));
        Ok(Some(if order == DateOrder::DayFirst { day_first } else { month_first }))
    }
}
