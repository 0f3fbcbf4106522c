//! Finds the sprints that an export shows to be over, and the rows that each finished.

use chrono::{Days, NaiveDate};
use foldhash::{HashMap, HashSet};

use super::family::{self, Family};
use super::sprints::{self, numbers_in};
use crate::formats::backlog::cells::dates::{self, Context, Reading};
use crate::formats::backlog::cells::kinds::Kind;
use crate::formats::backlog::columns::extras::{self, Extra};
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::table::Table;
use crate::model::{Choices, DateOrder, Day, FEWEST_SPRINTS, Role, Spec};

/// How many are kept.
const MOST_SPRINTS: usize = 12;

/// A sprint's name, and the indices of its rows.
pub type Stretch = (String, Vec<usize>);

pub struct Past<'a> {
    pub table: &'a Table,
    pub family: &'a Family,
    pub choices: &'a Choices,
    pub spec: &'a Spec,
}

impl<'a> Past<'a> {
    /// Oldest first, and with what was assumed to find them. `delivered` and `open` are indices of rows.
    pub fn sprints(&self, delivered: &[usize], open: &[usize]) -> (Vec<Stretch>, Option<Guess>) {
        let rows: Vec<usize> = delivered.iter().copied().filter(|&row| self.is_leaf(row)).collect();
        let dates = self.finish_dates(&rows);
        let named = self.named(&rows, open, &dates);
        let stretches = self.stretches(&dates);

        let in_sprints = rows.iter().filter(|&&row| self.sprint_of(row).is_some()).count();
        let are_names_usual = 2 * in_sprints >= rows.len() && named.len() >= FEWEST_SPRINTS;
        let (mut sprints, guess) = if are_names_usual && self.has_own_length(&named, &dates) {
            (named, None)
        } else if stretches.len() >= FEWEST_SPRINTS {
            (stretches, Some(Guess::Stretches(self.calendar_days())))
        } else if named.is_empty()
            && dates.is_empty()
            && let Some(column) = extras::find(self.table, Extra::Updated).next()
        {
            let stretches = self.stretches(&self.dates(&rows, [column].into_iter()));
            (stretches, Some(Guess::FinishedWhenUpdated(self.table.headers[column].clone())))
        } else {
            (named, None)
        };
        sprints.drain(..sprints.len().saturating_sub(MOST_SPRINTS));
        if sprints.len() < FEWEST_SPRINTS { (sprints, None) } else { (sprints, guess) }
    }

    /// A story's parts stand for it, as they do in the backlog.
    pub fn is_leaf(&self, index: usize) -> bool {
        self.family.children(index).is_empty() && family::kind(self.table, &self.table.rows[index]) != Some(Kind::Epic)
    }

    pub fn finish_dates(&self, rows: &[usize]) -> HashMap<usize, NaiveDate> {
        let columns = (0..self.table.roles.len()).filter(|&column| self.table.roles[column] == Role::Finished);
        self.dates(rows, columns.chain(extras::find(self.table, Extra::Ended)))
    }

    /// All that a row names, the present one last.
    pub fn sprints_of(&self, index: usize) -> impl Iterator<Item = &'a str> + use<'a> {
        let table = self.table;
        self.family.source_of(table, index, Role::Sprint).into_iter().flat_map(|row| sprints::of(table, row))
    }

    fn sprint_of(&self, index: usize) -> Option<&'a str> {
        self.sprints_of(index).last()
    }

    /// When each of these rows was finished, by the first column that says so. A date that could be two is none.
    fn dates(&self, rows: &[usize], columns: impl Iterator<Item = usize>) -> HashMap<usize, NaiveDate> {
        let settings = &self.spec.settings;
        let context = Context { zone: settings.zone.as_deref(), near: settings.start };
        let mut found = HashMap::default();
        for column in columns {
            let read = |&row: &usize| Some((row, dates::read(self.table.rows[row].cells.get(column)?, context)?));
            let readings: Vec<(usize, Reading)> = rows.iter().filter_map(read).collect();
            let order = dates::order_of(readings.iter().map(|&(_, reading)| reading)).or(self.choices.date_order);
            for (row, reading) in readings {
                let date = match (reading, order) {
                    (Reading::Sure(date) | Reading::Shows(_, date), _)
                    | (Reading::Either { day_first: date, .. }, Some(DateOrder::DayFirst))
                    | (Reading::Either { month_first: date, .. }, Some(DateOrder::MonthFirst)) => date,
                    (Reading::Either { .. }, None) => continue,
                };
                found.entry(row).or_insert(date);
            }
        }
        found
    }

    fn is_before_start(&self, date: NaiveDate) -> bool {
        self.spec.settings.start.is_none_or(|start| date < start)
    }

    /// From the first day of this sprint to that of the next.
    fn calendar_days(&self) -> u64 {
        let date = |day: Day| self.spec.settings.date(day);
        let length =
            date(Day(self.spec.days).next()).zip(date(Day::FIRST)).map(|(next, first)| (next - first).num_days());
        length.unwrap_or(1).max(1) as u64
    }

    /// Those that the sprint column names, and that are over.
    fn named(&self, rows: &[usize], open: &[usize], dates: &HashMap<usize, NaiveDate>) -> Vec<Stretch> {
        let mut places: HashMap<&str, usize> = HashMap::default();
        let mut sprints: Vec<Stretch> = Vec::new();
        for (name, row) in rows.iter().filter_map(|&row| Some((self.sprint_of(row)?, row))) {
            let place = *places.entry(name).or_insert(sprints.len());
            if place == sprints.len() {
                sprints.push((name.to_owned(), Vec::new()));
            }
            sprints[place].1.push(row);
        }
        let mut left: HashMap<&str, usize> = HashMap::default();
        open.iter().filter_map(|&row| self.sprint_of(row)).for_each(|name| *left.entry(name).or_default() += 1);
        let left = |name: &str| left.get(name).copied().unwrap_or(0);

        let middle = |rows: &[usize]| median(rows.iter().filter_map(|row| dates.get(row)).copied().collect());
        sprints
            .retain(|(name, rows)| left(name) <= rows.len() && middle(rows).is_none_or(|it| self.is_before_start(it)));
        // In Azure DevOps, an iteration with others below it is a release.
        let parents: HashSet<&str> = places.keys().filter_map(|name| Some(name.rsplit_once('\\')?.0)).collect();
        sprints.retain(|(name, _)| !parents.contains(name.as_str()));
        let are_dated = sprints.iter().all(|(_, rows)| middle(rows).is_some());
        sprints.sort_by_cached_key(|(name, rows)| (if are_dated { middle(rows) } else { None }, numbers_in(name)));
        // Older sprints may have left some work behind. If the last one has any, it is still under way.
        sprints.pop_if(|(name, _)| left(name) > 0);
        sprints
    }

    /// Whether the dates allow that those sprints were as long as this one. Milestones seldom are.
    fn has_own_length(&self, sprints: &[Stretch], dates: &HashMap<usize, NaiveDate>) -> bool {
        let ends = sprints.iter().filter_map(|(_, rows)| rows.iter().filter_map(|row| dates.get(row)).max());
        let mut ends: Vec<NaiveDate> = ends.copied().collect();
        ends.sort_unstable();
        let gaps: Vec<u64> = ends.windows(2).map(|pair| (pair[1] - pair[0]).num_days() as u64).collect();
        let own = self.calendar_days();
        gaps.len() < 2 || median(gaps).is_some_and(|gap| (6 * own..=14 * own).contains(&(10 * gap)))
    }

    /// Stretches as long as this sprint, counted back from the latest finish.
    fn stretches(&self, dates: &HashMap<usize, NaiveDate>) -> Vec<Stretch> {
        let mut finishes: Vec<(usize, NaiveDate)> =
            dates.iter().map(|(&row, &date)| (row, date)).filter(|&(_, date)| self.is_before_start(date)).collect();
        finishes.sort_unstable();
        let all = || finishes.iter().map(|&(_, date)| date);
        let (Some(earliest), Some(latest)) = (all().min(), all().max()) else { return Vec::new() };
        let (length, age) = (self.calendar_days(), |date: NaiveDate| (latest - date).num_days() as u64);
        // The oldest counts only if the export covers half of it.
        let count = ((age(earliest) + 1 + length / 2) / length).min(MOST_SPRINTS as u64);
        let stretch = |back: u64| {
            let last = latest.checked_sub_days(Days::new(back * length))?;
            let first = last.checked_sub_days(Days::new(length - 1))?;
            let rows = finishes.iter().filter(|(_, date)| (first..=last).contains(date)).map(|&(row, _)| row);
            Some((format!("{first} – {last}"), rows.collect()))
        };
        let mut stretches: Vec<Stretch> = (0..count).rev().filter_map(stretch).collect();
        // After two in a row with nothing finished, a team starts anew.
        let pause = stretches.windows(2).rposition(|pair| pair.iter().all(|(_, rows)| rows.is_empty()));
        let restart = pause.map(|pause| pause + 2).filter(|restart| stretches.len() - restart >= FEWEST_SPRINTS);
        stretches.split_off(restart.unwrap_or(0))
    }
}

/// The lower one, if there are two.
fn median<T: Ord + Copy>(mut all: Vec<T>) -> Option<T> {
    all.sort_unstable();
    all.get(all.len().checked_sub(1)? / 2).copied()
}
