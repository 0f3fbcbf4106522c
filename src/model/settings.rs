//! When work happens: the hours of a day, and the dates that the days fall on.

use chrono::{Datelike, Days, NaiveDate, Weekday};

use super::{Day, HOUR, Minutes};

pub const WEEK: [Weekday; 7] =
    [Weekday::Mon, Weekday::Tue, Weekday::Wed, Weekday::Thu, Weekday::Fri, Weekday::Sat, Weekday::Sun];

/// A stretch of a day, up to but not including its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub start: Minutes,
    pub end: Minutes,
}

impl Interval {
    pub fn length(self) -> Minutes {
        self.end - self.start
    }

    /// The part of `start..end` that lies within this interval.
    pub fn clip(self, start: Minutes, end: Minutes) -> Option<Self> {
        let start = start.max(self.start);
        let end = end.min(self.end);
        (start < end).then_some(Self { start, end })
    }
}

/// A set of days of the week, never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weekdays(u8);

impl Weekdays {
    pub const MONDAY_TO_FRIDAY: Self = Self(0b1_1111);

    pub fn new(days: impl IntoIterator<Item = Weekday>) -> Option<Self> {
        let bits = days.into_iter().fold(0, |bits, day| bits | 1 << day.num_days_from_monday());
        (bits != 0).then_some(Self(bits))
    }

    pub fn contains(self, day: Weekday) -> bool {
        self.0 >> day.num_days_from_monday() & 1 == 1
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    /// The date of day 1, or a date off shortly before it.
    pub start: Option<NaiveDate>,
    pub weekdays: Weekdays,
    /// Matters only to calendar files, so it is looked up only there.
    pub zone: Option<String>,
    pub hours: Interval,
    pub breaks: Vec<Interval>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            start: None,
            weekdays: Weekdays::MONDAY_TO_FRIDAY,
            zone: None,
            hours: Interval { start: 9 * HOUR, end: 17 * HOUR },
            breaks: Vec::new(),
        }
    }
}

impl Settings {
    /// The date of a day, if the sprint has a start.
    pub fn date(&self, day: Day) -> Option<NaiveDate> {
        let before = day.0.checked_sub(1)?;
        let per_week = self.weekdays.0.count_ones();
        let week = self.start?.checked_add_days(Days::new(u64::from(before / per_week) * 7))?;
        let mut working = week.iter_days().filter(|date| self.weekdays.contains(date.weekday()));
        working.nth((before % per_week) as usize)
    }
}
