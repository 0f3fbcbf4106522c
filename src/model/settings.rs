//! When work happens: the hours of a day, and the dates that the days fall on.

use chrono::{Datelike, Days, NaiveDate, Weekday};

use super::{Day, HOUR, MIDNIGHT, Minutes, Moment, Size, Slot, When};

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

    /// From the earlier start to the later end.
    #[must_use]
    pub fn around(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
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

/// Days that are not worked, as they are written. They keep their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Off {
    On(When),
    /// From one day to another, both included.
    Through(When, When),
    Every(Weekdays),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub name: Option<String>,
    pub goal: Option<String>,
    /// The date of day 1, or a date off shortly before it.
    pub start: Option<NaiveDate>,
    pub weekdays: Weekdays,
    /// Matters only to calendar files, so it is looked up only there.
    pub zone: Option<String>,
    pub hours: Interval,
    /// The weekdays that have hours of their own.
    pub other_hours: Vec<(Weekdays, Interval)>,
    pub breaks: Vec<Interval>,
    /// Kept free between any two events.
    pub buffer: Minutes,
    /// Nothing is planned before this day and time.
    pub now: Option<Moment>,
    /// The lengths were what remained at this moment. Without it, they are what remains at `now`.
    pub since: Option<Moment>,
    /// Everybody's days off.
    pub off: Vec<Off>,
    /// The most work in anybody's day, in a sprint in order.
    pub focus: Option<Minutes>,
    /// How long a story point takes, whatever the history says.
    pub point: Option<Minutes>,
    pub is_point_guessed: bool,
    /// The most work in the sprint.
    pub limit: Option<Size>,
    /// How much the last sprint delivered, and how much it had committed to.
    pub delivered: Option<(Size, Size)>,
    /// Whether the agreed plan is known to be in nobody's calendar, so that there is nothing to cancel.
    pub is_unexported: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            name: None,
            goal: None,
            start: None,
            weekdays: Weekdays::MONDAY_TO_FRIDAY,
            zone: None,
            hours: Interval { start: 9 * HOUR, end: 17 * HOUR },
            other_hours: Vec::new(),
            breaks: Vec::new(),
            buffer: Minutes::ZERO,
            now: None,
            since: None,
            off: Vec::new(),
            focus: None,
            point: None,
            is_point_guessed: false,
            limit: None,
            delivered: None,
            is_unexported: false,
        }
    }
}

impl Settings {
    /// The name without its random end, such as ` #1a2b3`, which only keeps exported events apart.
    pub fn plain_name(&self) -> Option<&str> {
        let name = self.name.as_deref()?;
        let is_random = |end: &str| end.len() == 5 && end.bytes().all(|it| it.is_ascii_hexdigit());
        Some(name.rsplit_once(" #").filter(|(_, end)| is_random(end)).map_or(name, |(plain, _)| plain))
    }

    pub fn hours_on(&self, day: Day) -> Interval {
        self.other_hours_on(day).unwrap_or(self.hours)
    }

    pub fn covers(&self, off: Off, day: Day) -> bool {
        let is_within = |first, last| (self.day_from(first)..=self.day_until(last)).contains(&day.into());
        match off {
            Off::On(when) => is_within(when, when),
            Off::Through(first, last) => is_within(first, last),
            Off::Every(days) => self.date(day).is_some_and(|date| days.contains(date.weekday())),
        }
    }

    /// The hours of a day whose weekday has its own.
    pub fn other_hours_on(&self, day: Day) -> Option<Interval> {
        let applies =
            |(days, _): &&(Weekdays, Interval)| self.date(day).is_some_and(|date| days.contains(date.weekday()));
        self.other_hours.iter().rfind(applies).map(|&(_, hours)| hours)
    }

    /// The number of the first working day that is no earlier.
    pub fn day_from(&self, when: When) -> i64 {
        match when {
            When::Day(day) => day,
            When::Date(date) => self.working_days_before(date) + 1,
        }
    }

    /// The number of the last working day that is no later. Before the sprint, that is 0.
    pub fn day_until(&self, when: When) -> i64 {
        match when {
            When::Day(day) => day,
            When::Date(date) => self.working_days_before(date.succ_opt().unwrap_or(date)),
        }
    }

    /// Whether a date is before the sprint, or before `now`'s day.
    pub fn is_past(&self, date: NaiveDate) -> bool {
        self.day_until(When::Date(date)) < self.not_before().map_or(1, |now| i64::from(now.day).max(1))
    }

    fn working_days_before(&self, date: NaiveDate) -> i64 {
        let Some(start) = self.start else { return 0 };
        let days = (date - start).num_days().max(0);
        let in_last_week =
            start.iter_days().take(days as usize % 7).filter(|date| self.weekdays.contains(date.weekday()));
        days / 7 * i64::from(self.weekdays.0.count_ones()) + in_last_week.count() as i64
    }

    /// The moment that `now` names.
    pub fn not_before(&self) -> Option<Slot> {
        self.now.map(|now| self.slot(now))
    }

    /// On a day off, it is the start of the next working day.
    pub fn slot(&self, (when, time): Moment) -> Slot {
        let day = self.day_from(when);
        let start = if day == self.day_until(when) { time } else { Minutes::ZERO };
        Slot { day: Day(day.clamp(0, u32::MAX.into()) as u32), start }
    }

    /// When something ends that runs on through the nights. On a day off, that is the end of the last working day.
    pub fn end_of(&self, slot: Slot, length: Minutes) -> Slot {
        let end = slot.after(length);
        if end.start <= MIDNIGHT {
            return end;
        }
        let nights = (end.start - Minutes(1)) / MIDNIGHT;
        let start = end.start - nights * MIDNIGHT;
        match self.date(slot.day).and_then(|date| date.checked_add_days(Days::new(nights.into()))) {
            Some(date) => Slot {
                day: Day(self.day_until(When::Date(date)) as u32),
                start: if self.weekdays.contains(date.weekday()) { start } else { MIDNIGHT },
            },
            None => Slot { day: Day(slot.day.0.saturating_add(nights)), start },
        }
    }

    /// What is left, on the next working day, of something that starts on a day off.
    pub fn overhang(&self, date: NaiveDate, start: Minutes, length: Minutes) -> Option<(Slot, Minutes)> {
        let day = Day(self.day_from(When::Date(date)) as u32);
        let left = i64::from(start + length) - (self.date(day)? - date).num_minutes();
        (left > 0).then_some((Slot { day, start: Minutes::ZERO }, Minutes(left as u32)))
    }

    /// The date of a day, if the sprint has a start.
    pub fn date(&self, day: Day) -> Option<NaiveDate> {
        let before = day.0.checked_sub(1)?;
        let per_week = self.weekdays.0.count_ones();
        let week = self.start?.checked_add_days(Days::new(u64::from(before / per_week) * 7))?;
        let mut working = week.iter_days().filter(|date| self.weekdays.contains(date.weekday()));
        working.nth((before % per_week) as usize)
    }
}
