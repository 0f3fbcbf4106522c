//! Reads a row's length, priority and dates. A child takes all but the length from its parent, if it lacks them.

use chrono::NaiveDate;
use foldhash::HashMap;

use super::family::Family;
use super::item::Work;
use crate::formats::backlog::cells::dates::{self, Context, DateOrder, Reading};
use crate::formats::backlog::cells::is_value;
use crate::formats::backlog::cells::lengths::{self, Unit};
use crate::formats::backlog::cells::priorities::{self, Meaning};
use crate::formats::backlog::columns::is_custom;
use crate::formats::backlog::options::Options;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Guess, Refusal, Remark, Summary};
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::folded;
use crate::model::{FINEST_STEP, Minutes, Priority, Sprint, When};

pub struct Fields<'a> {
    table: &'a Table,
    family: &'a Family,
    sprint: &'a Sprint,
    options: &'a Options,
    progress: Progress<'a>,
    /// For each column, worked out once: some of its values, the unit of its bare numbers and whether that is a guess,
    /// its last rank, and the order of its dates.
    samples: HashMap<usize, Vec<&'a str>>,
    units: HashMap<usize, (Unit, bool)>,
    last_ranks: HashMap<usize, Priority>,
    orders: HashMap<usize, Option<DateOrder>>,
}

/// Where the remarks on one row go.
struct Notes<'a> {
    row: u32,
    id: &'a str,
    summary: &'a mut Summary,
}

impl Notes<'_> {
    fn add(&mut self, remark: Remark) {
        self.summary.note(self.row, self.id, remark);
    }
}

impl<'a> Fields<'a> {
    pub fn new(table: &'a Table, family: &'a Family, sprint: &'a Sprint, options: &'a Options) -> Self {
        let (samples, units, last_ranks, orders) = Default::default();
        Self { table, family, sprint, options, progress: Progress::of(table), samples, units, last_ranks, orders }
    }

    pub fn work(&mut self, index: usize, id: &str, summary: &mut Summary) -> Result<Work, Refusal> {
        let (table, family, settings) = (self.table, self.family, &self.sprint.settings);
        let row = &table.rows[index];
        let notes = &mut Notes { row: row.number, id, summary };
        let today = settings.not_before().map_or(1, |now| i64::from(now.day).max(1));
        let from = self.date(index, Role::Start, notes)?.filter(|&date| settings.day_from(When::Date(date)) > 1);
        let mut due = self.date(index, Role::Due, notes)?;
        if let Some(date) = due.filter(|&date| settings.day_until(When::Date(date)) < today) {
            // Only in a sprint in order can work be planned late.
            due = due.filter(|_| self.sprint.is_in_order);
            notes.add(Remark::Overdue { date, is_kept: due.is_some() });
        }
        let priority = family.sources(index).find_map(|source| self.priority(&table.rows[source], notes));
        Ok(Work {
            length: self.length(row, notes),
            priority,
            from,
            due,
            after: Vec::new(),
            is_started: self.progress.is_started(row),
            story: None,
        })
    }

    fn header(&self, column: usize) -> String {
        self.table.headers[column].clone()
    }

    fn unit(&mut self, column: usize) -> (Unit, bool) {
        let table = self.table;
        *self.units.entry(column).or_insert_with(|| {
            let usual = table.tracker.unit.filter(|_| !is_custom(&table.headers[column]));
            let values = if table.has_header { table.sample(column) } else { Vec::new() };
            let plausible = Unit::of_numbers(&values, usual);
            Unit::in_header(&table.headers[column]).map_or((plausible, usual != Some(plausible)), |unit| (unit, false))
        })
    }

    fn length(&mut self, row: &Record, notes: &mut Notes) -> Option<Minutes> {
        let table = self.table;
        let row_unit = table.first(row, Role::Unit).and_then(|cell| Unit::named(&folded(cell)));
        let roles = [Role::Remaining, Role::Estimate, Role::Points];
        for (column, cell) in roles.into_iter().flat_map(|role| table.cells(row, role)) {
            let amount = lengths::amount(cell);
            let is_points = table.roles[column] == Role::Points;
            let size = lengths::size(cell);
            let points = lengths::points(amount).or(size).or_else(|| lengths::number(amount).filter(|_| is_points));
            let (unit, is_guessed) = row_unit.map_or_else(|| self.unit(column), |unit| (unit, false));
            let minutes = match points {
                Some(points) => {
                    lengths::minutes(&(points * f64::from(self.options.point.0)).to_string(), Unit::Minutes)
                }
                None => lengths::minutes(amount, unit),
            };
            let mut minutes = match minutes {
                None => {
                    notes.add(Remark::Unreadable(self.header(column), cell.to_owned()));
                    continue;
                }
                // Trackers write 0 for an estimate that nobody made.
                Some(0.0) => continue,
                Some(minutes) => minutes,
            };
            if size.is_some() {
                notes.summary.guess(Guess::Sizes(self.header(column)));
            }
            if points.is_some() {
                notes.summary.guess(Guess::Points(self.header(column), self.options.point));
            } else if is_guessed && !lengths::has_unit(amount) {
                notes.summary.guess(Guess::BareNumbers(self.header(column), unit));
            }
            let done = self.progress.share_done(row);
            if done > 0.0 && table.roles[column] != Role::Remaining {
                minutes *= 1.0 - done;
                notes.add(Remark::PartlyDone((done * 100.0).round() as u32));
            }
            let length = Minutes(((minutes - 1e-6).ceil() as u32).max(1)).rounded_up_to(FINEST_STEP);
            if f64::from(length.0) - minutes > 1e-3 {
                notes.add(Remark::RoundedUp(length));
            }
            return Some(length);
        }
        None
    }

    /// That of a story's own row. Its parts have had all the remarks on it.
    pub fn priority_of(&mut self, row: &Record) -> Option<Priority> {
        self.priority(row, &mut Notes { row: row.number, id: "", summary: &mut Summary::default() })
    }

    fn priority(&mut self, row: &Record, notes: &mut Notes) -> Option<Priority> {
        let table = self.table;
        let Some((column, cell)) = table.cells(row, Role::Priority).chain(table.cells(row, Role::Rank)).next() else {
            return table.cells(row, Role::Labels).find_map(|(_, labels)| priorities::in_labels(labels));
        };
        match priorities::in_column(cell, self.samples.entry(column).or_insert_with(|| table.sample(column))) {
            Some(Meaning::Word(priority) | Meaning::Ranked(priority)) => Some(priority),
            Some(Meaning::Number(0)) if table.tracker.zero_is_none => Some(0),
            Some(Meaning::Number(rank)) if table.tracker.one_is_highest || table.roles[column] == Role::Rank => {
                if table.has_header {
                    notes.summary.guess(Guess::OneIsHighest(self.header(column)));
                }
                let ranks = || table.values(column).filter_map(lengths::number).map(|rank| rank as Priority).max();
                Some(priorities::of_rank(rank, *self.last_ranks.entry(column).or_insert_with(|| ranks().unwrap_or(0))))
            }
            Some(Meaning::Number(priority)) => {
                notes.summary.guess(Guess::LargerIsHigher(self.header(column)));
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
        let context = Context { zone: self.sprint.settings.zone.as_deref(), near: self.sprint.settings.start };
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
        let chosen = self.options.date_order;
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
