//! Reads how large a row's work is, and tells which unit a team counts.

use std::iter::zip;

use foldhash::HashMap;

use super::family::Family;
use super::notes::{Notes, quietly};
use super::{own_work, stories};
use crate::formats::backlog::cells::lengths::{self, Unit};
use crate::formats::backlog::columns::Header;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Guess, Remark};
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::folded;
use crate::model::{Choices, FINEST_STEP, Interval, Measure, Minutes, Points, Role, SMALL_REST, Settings, Size};

const WHAT_REMAINS: [Role; 3] = [Role::Remaining, Role::Estimate, Role::Points];
const FIRST_ESTIMATES: [Role; 3] = [Role::Estimate, Role::Points, Role::Remaining];

pub struct Estimates<'a> {
    table: &'a Table,
    family: &'a Family,
    progress: Progress<'a>,
    /// Only estimates in this unit count. With none, all do, and a point is taken as `point`.
    measure: Option<Measure>,
    point: Minutes,
    /// How much work a day of the sprint has room for.
    day: Minutes,
    /// For each column: the unit of its bare numbers, and whether that is a guess.
    units: HashMap<usize, (Unit, bool)>,
    /// By the row of each part of a story: what it gets of the story's estimate.
    shares: HashMap<usize, Option<Size>>,
}

impl<'a> Estimates<'a> {
    pub fn new(
        table: &'a Table,
        family: &'a Family,
        settings: &Settings,
        choices: &Choices,
        measure: Option<Measure>,
    ) -> Self {
        let Settings { hours, breaks, focus, .. } = settings;
        let paused: Minutes =
            breaks.iter().filter_map(|pause| hours.clip(pause.start, pause.end)).map(Interval::length).sum();
        let day = (hours.length() - paused.min(hours.length())).max(FINEST_STEP);
        let (day, point, progress) = (focus.map_or(day, |focus| focus.min(day)), choices.point(), Progress::of(table));
        let day = table.tracker.day.unwrap_or(day);
        Self { table, family, progress, measure, point, day, units: HashMap::default(), shares: HashMap::default() }
    }

    /// What is left of an open row. In a team that counts points, a row that has only hours keeps them, and
    /// one that has both has the share of its points that is left of its hours.
    pub fn remaining(&mut self, index: usize, notes: &mut Notes) -> Option<Size> {
        let row = &self.table.rows[index];
        let size = self.read(row, &WHAT_REMAINS, self.measure, notes).or_else(|| self.share_of_story(index, notes));
        if self.measure != Some(Measure::Points) {
            return size;
        }
        let mut hours = |roles: &[Role]| quietly(|notes| self.read(row, roles, Some(Measure::Hours), notes));
        match (size, hours(&WHAT_REMAINS), hours(&[Role::Estimate])) {
            (None, left, _) => left,
            (Some(points), Some(left), Some(first)) if self.progress.share_done(row) == 0.0 => {
                Some(points.with_amount((points.amount() * left.amount()).div_ceil(first.amount())))
            }
            (size, ..) => size,
        }
    }

    /// All of a row, open or finished.
    pub fn whole(&mut self, index: usize) -> Option<Size> {
        let row = &self.table.rows[index];
        quietly(|notes| {
            self.read(row, &FIRST_ESTIMATES, self.measure, notes).or_else(|| self.share_of_story(index, notes))
        })
    }

    fn unit(&mut self, column: usize) -> (Unit, bool) {
        let table = self.table;
        *self.units.entry(column).or_insert_with(|| {
            let stands_in =
                |(about, guess): &(usize, Guess)| *about == column && matches!(guess, Guess::CustomEstimates(..));
            let is_custom = Header::read(&table.headers[column]).is_custom || table.guesses.iter().any(stands_in);
            let usual = if is_custom { None } else { table.tracker.unit };
            let values = if table.has_header { table.sample(column) } else { Vec::new() };
            let plausible = Unit::of_numbers(&values, usual);
            Unit::in_header(&table.headers[column]).map_or((plausible, usual != Some(plausible)), |unit| (unit, false))
        })
    }

    /// For a part with no estimate: its share of what the other parts leave of its story's.
    fn share_of_story(&mut self, index: usize, notes: &mut Notes) -> Option<Size> {
        if !self.shares.contains_key(&index) {
            let story = stories::of(self.table, self.family, index)?.row?;
            self.share_out(story, notes);
        }
        self.shares.get(&index).copied().flatten().inspect(|&share| notes.add(Remark::Shared(share)))
    }

    /// The shares are equal, except that points go by the parts' hours if each has some.
    fn share_out(&mut self, story: usize, notes: &mut Notes) {
        let (table, parts, measure) = (self.table, self.family.children(story), self.measure);
        let whole = self.read(&table.rows[story], &FIRST_ESTIMATES, measure, notes).unwrap_or_default();
        let mut first =
            |part: usize, measure| quietly(|notes| self.read(&table.rows[part], &FIRST_ESTIMATES, measure, notes));
        let own: Vec<Option<Size>> = parts.iter().map(|&part| first(part, measure)).collect();
        let is_beside = first(story, Some(Measure::Hours)) == Some(whole) && own_work::is_shown(table);
        let taken = if is_beside { 0 } else { own.iter().flatten().map(|size| size.amount()).sum() };
        let left = whole.amount().saturating_sub(taken);
        let blank: Vec<usize> = zip(parts, own).filter(|(_, own)| own.is_none()).map(|(&part, _)| part).collect();
        let hours: Option<Vec<u64>> =
            blank.iter().map(|&part| Some(first(part, Some(Measure::Hours))?.amount())).collect();
        let weights = hours.unwrap_or(vec![1; blank.len()]);
        let (all, mut before) = (weights.iter().sum::<u64>(), 0);
        self.shares.extend(parts.iter().map(|&part| (part, None)));
        for (part, weight) in zip(blank, weights) {
            let share = match whole {
                Size::Time(_) => Minutes(left.div_ceil(all) as u32).rounded_up_to(FINEST_STEP).into(),
                // Cut this way, the points add up to the story's.
                Size::Points(_) => whole.with_amount(left * (before + weight) / all - left * before / all),
            };
            before += weight;
            self.shares.insert(part, Some(share).filter(|share| share.amount() > 0));
        }
    }

    /// By the first of these roles that the row has something for, in the unit that is wanted.
    fn read(&mut self, row: &Record, roles: &[Role], wanted: Option<Measure>, notes: &mut Notes) -> Option<Size> {
        let table = self.table;
        let row_unit = table.first(row, Role::Unit).and_then(|cell| Unit::named(&folded(cell)));
        for (column, cell) in roles.iter().flat_map(|&role| table.cells(row, role)) {
            let (amount, header) = (lengths::amount(cell), || table.headers[column].clone());
            let shirt = lengths::size(cell);
            let bare = if table.roles[column] == Role::Points { lengths::number(amount) } else { None };
            let points = lengths::points(amount).or(shirt).or(bare);
            let (unit, is_guessed) = row_unit.map_or_else(|| self.unit(column), |unit| (unit, false));
            let minutes = match points {
                Some(points) => lengths::minutes(&(points * f64::from(self.point.0)).to_string(), Unit::Minutes),
                None => lengths::minutes_with_day(amount, unit, self.day.0.into()),
            };
            let Some(minutes) = minutes else {
                notes.add(Remark::Unreadable(header(), cell.to_owned()));
                continue;
            };
            let found = if points.is_some() { Measure::Points } else { Measure::Hours };
            // Trackers write 0 for an estimate that nobody made.
            if minutes == 0.0 || wanted.is_some_and(|wanted| wanted != found) {
                continue;
            }
            if points.is_none() && Some(minutes) != lengths::minutes(amount, unit) {
                notes.summary.guess(Guess::DayLength(self.day));
            }
            if shirt.is_some() {
                notes.summary.guess(Guess::Sizes(header()));
            }
            if points.is_some() && wanted.is_none() {
                notes.summary.guess(Guess::Points(header(), self.point));
            } else if points.is_none() && is_guessed && !lengths::has_unit(amount) {
                notes.summary.guess(Guess::BareNumbers(header(), unit));
            }
            let is_of_whole = table.roles[column] != Role::Remaining && roles == WHAT_REMAINS;
            let done = if is_of_whole { self.progress.share_done(row) } else { 0.0 };
            if done > 0.0 {
                notes.add(Remark::PartlyDone((done * 100.0).round() as u32));
            }
            return Some(match points {
                Some(points) if wanted.is_some() => Size::Points(Points::near(points * (1.0 - done))),
                None if is_of_whole && done == 0.0 => Size::Time(self.less_spent(row, minutes, unit, notes)),
                _ => Size::Time(rounded_up(minutes * (1.0 - done), notes)),
            });
        }
        None
    }

    /// What the time that was spent leaves of an estimate, whose bare numbers are in `unit`.
    fn less_spent(&mut self, row: &Record, estimate: f64, unit: Unit, notes: &mut Notes) -> Minutes {
        let table = self.table;
        let Some((column, cell)) = table.cells(row, Role::Spent).next() else { return rounded_up(estimate, notes) };
        let unit = if table.tracker.unit.is_some() {
            self.unit(column).0
        } else {
            Unit::in_header(&table.headers[column]).unwrap_or(unit)
        };
        let spent = lengths::minutes_with_day(cell, unit, self.day.0.into()).unwrap_or_else(|| {
            notes.add(Remark::Unreadable(table.headers[column].clone(), cell.to_owned()));
            0.0
        });
        if spent >= estimate {
            // A sheet's column may count something else, so there it cannot wipe an estimate out.
            let rest = if table.tracker.is_sheet { rounded_up(estimate, notes) } else { SMALL_REST };
            notes.add(Remark::Overrun(rest));
            return rest;
        }
        if spent >= 1.0 {
            notes.add(Remark::Spent(Minutes(spent.round() as u32)));
        }
        rounded_up(estimate - spent, notes)
    }
}

fn rounded_up(minutes: f64, notes: &mut Notes) -> Minutes {
    let length = Minutes(((minutes - 1e-6).ceil() as u32).max(1)).rounded_up_to(FINEST_STEP);
    if f64::from(length.0) - minutes > 1e-3 {
        notes.add(Remark::RoundedUp(length));
    }
    length
}

/// The unit that most of the `open` rows have, or most of the `finished` ones. None if most of both have no estimate.
///
/// With no finished rows to learn from, a few estimates say more than a count of issues would.
pub fn usual_measure<'a>(
    estimates: impl Fn(Measure) -> Estimates<'a>,
    open: &[usize],
    finished: &[usize],
) -> Option<Measure> {
    let counts = [Measure::Points, Measure::Hours].map(|measure| {
        let mut estimates = estimates(measure);
        let [open, finished] =
            [open, finished].map(|rows| rows.iter().filter(|&&row| estimates.whole(row).is_some()).count());
        (measure, open, finished)
    });
    let is_usual = |&(_, of_open, of_finished): &(Measure, usize, usize)| {
        2 * of_open > open.len() || 2 * of_finished > finished.len() || finished.is_empty() && of_open > 0
    };
    // Of two that are as common, the hours count, since they need no rate.
    counts.into_iter().filter(is_usual).max_by_key(|&(_, open, finished)| open + finished).map(|(measure, ..)| measure)
}
