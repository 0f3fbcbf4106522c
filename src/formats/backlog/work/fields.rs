//! Reads a row's length, priority and dates. A child takes all but the length from its parent, if it lacks them.

use chrono::NaiveDate;
use foldhash::HashMap;

use super::family::Family;
use super::row::Work;
use super::stories;
use crate::formats::backlog::cells::dates::{self, Context, Reading};
use crate::formats::backlog::cells::is_value;
use crate::formats::backlog::cells::lengths::{self, Unit};
use crate::formats::backlog::cells::priorities::{self, Meaning};
use crate::formats::backlog::columns::Header;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Guess, Refusal, Remark, Summary};
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::folded;
use crate::model::Role;
use crate::model::{Choices, DateOrder, Direction, FINEST_STEP, Interval, Minutes, Priority, Settings};

const WHAT_REMAINS: [Role; 3] = [Role::Remaining, Role::Estimate, Role::Points];
const FIRST_ESTIMATES: [Role; 3] = [Role::Estimate, Role::Points, Role::Remaining];

pub struct Fields<'a> {
    table: &'a Table,
    family: &'a Family,
    settings: &'a Settings,
    choices: &'a Choices,
    progress: Progress<'a>,
    /// For each column, worked out once: some of its values, the unit of its bare numbers and whether that is a guess,
    /// its last rank, and the order of its dates.
    samples: HashMap<usize, Vec<&'a str>>,
    units: HashMap<usize, (Unit, bool)>,
    last_ranks: HashMap<usize, Priority>,
    orders: HashMap<usize, Option<DateOrder>>,
    /// By the row of each story: what a part with no estimate gets.
    shares: HashMap<usize, Minutes>,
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
    pub fn new(table: &'a Table, family: &'a Family, settings: &'a Settings, choices: &'a Choices) -> Self {
        let (samples, units, last_ranks, orders, shares) = Default::default();
        Self {
            table,
            family,
            settings,
            choices,
            progress: Progress::of(table),
            samples,
            units,
            last_ranks,
            orders,
            shares,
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
            let theirs = self
                .date(ancestor, Role::Due, &mut Notes { row: 0, id: "", summary: &mut Summary::default() })
                .ok()
                .flatten();
            // A parent that is overdue already sets no limit that could be kept.
            if let Some(date) = theirs.filter(|&date| Some(date) < due && !settings.is_past(date)) {
                due = Some(date);
                notes.add(Remark::DueWithParent(date));
            }
        }
        let priority = family.sources(index).find_map(|source| self.priority(&table.rows[source], notes));
        let length = self.estimate(row, &WHAT_REMAINS, notes).or_else(|| self.share_of_story(index, notes));
        Ok(Work {
            length,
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
            let usual = if Header::read(&table.headers[column]).is_custom { None } else { table.tracker.unit };
            let values = if table.has_header { table.sample(column) } else { Vec::new() };
            let plausible = Unit::of_numbers(&values, usual);
            Unit::in_header(&table.headers[column]).map_or((plausible, usual != Some(plausible)), |unit| (unit, false))
        })
    }

    /// How much work a day of the sprint has room for.
    fn working_day(&self) -> Minutes {
        let Settings { hours, breaks, focus, .. } = self.settings;
        let paused: Minutes =
            breaks.iter().filter_map(|pause| hours.clip(pause.start, pause.end)).map(Interval::length).sum();
        let day = (hours.length() - paused.min(hours.length())).max(FINEST_STEP);
        focus.map_or(day, |focus| focus.min(day))
    }

    /// For a part with no estimate: an equal share of what the other parts leave of its story's.
    fn share_of_story(&mut self, index: usize, notes: &mut Notes) -> Option<Minutes> {
        let (table, family) = (self.table, self.family);
        let story = stories::of(table, family, index)?.row?;
        if !self.shares.contains_key(&story) {
            let quiet = &mut Notes { row: 0, id: "", summary: &mut Summary::default() };
            let parts =
                family.children(story).iter().map(|&part| self.estimate(&table.rows[part], &FIRST_ESTIMATES, quiet));
            let (estimated, open) = parts.fold((0_u32, 0), |(sum, open), part| {
                (sum.saturating_add(part.unwrap_or_default().0), open + u32::from(part.is_none()))
            });
            let whole = self.estimate(&table.rows[story], &FIRST_ESTIMATES, notes).unwrap_or_default();
            let share = Minutes(whole.0.saturating_sub(estimated).div_ceil(open.max(1))).rounded_up_to(FINEST_STEP);
            self.shares.insert(story, share);
        }
        Some(self.shares[&story])
            .filter(|&share| share > Minutes::ZERO)
            .inspect(|&share| notes.add(Remark::Shared(share)))
    }

    /// By the first of these roles that the row has something for.
    fn estimate(&mut self, row: &Record, roles: &[Role], notes: &mut Notes) -> Option<Minutes> {
        let table = self.table;
        let row_unit = table.first(row, Role::Unit).and_then(|cell| Unit::named(&folded(cell)));
        for (column, cell) in roles.iter().flat_map(|&role| table.cells(row, role)) {
            let amount = lengths::amount(cell);
            let is_points = table.roles[column] == Role::Points;
            let size = lengths::size(cell);
            let bare = if is_points { lengths::number(amount) } else { None };
            let points = lengths::points(amount).or(size).or(bare);
            let (unit, is_guessed) = row_unit.map_or_else(|| self.unit(column), |unit| (unit, false));
            let minutes = if let Some(points) = points {
                lengths::minutes(&(points * f64::from(self.choices.point().0)).to_string(), Unit::Minutes)
            } else {
                let day = self.working_day();
                let minutes = lengths::minutes_with_day(amount, unit, day.0.into());
                if minutes != lengths::minutes(amount, unit) {
                    notes.summary.guess(Guess::DayLength(day));
                }
                minutes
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
                notes.summary.guess(Guess::Points(self.header(column), self.choices.point()));
            } else if is_guessed && !lengths::has_unit(amount) {
                notes.summary.guess(Guess::BareNumbers(self.header(column), unit));
            }
            let done = self.progress.share_done(row);
            if done > 0.0 && table.roles[column] != Role::Remaining && roles == WHAT_REMAINS {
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
                if table.tracker.name.is_none() || self.choices.priorities.is_some() {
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
