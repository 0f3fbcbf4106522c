//! What calendar files have after a sprint. It is kept in the text, so that the next sprint need not guess what repeats.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate, Weekday};

use super::import::{Busy, Summary, busy_time};
use super::options::{File, MOST_DAYS, Options};
use crate::formats::text::{Attendance, Brief, Clock, Id};
use crate::model::{People, Settings, Sprint, WEEK, Weekdays};

/// So many days are looked at, or else the next sprint if that is longer.
const DAYS: u32 = 30;

/// For each file, its lines: with weekdays for a series that is on each of those days, and else with dates.
pub fn rows(sprint: &Sprint, files: &[&File], people: People, options: &Options) -> Vec<Vec<String>> {
    let settings = Settings { start: sprint.settings.date(sprint.last_day().next()), ..sprint.settings.clone() };
    let days = sprint.days.clamp(DAYS, MOST_DAYS);
    let ahead = Sprint { settings, days, fixed: Vec::new(), ..sprint.clone() };
    let mut alike: BTreeMap<_, Vec<NaiveDate>> = BTreeMap::new();
    for Busy { event, file, is_series, .. } in
        busy_time(&ahead, files, people, options, &mut Summary::default()).unwrap_or_default()
    {
        alike
            .entry((file, event.id, event.slot.start, event.length, is_series))
            .or_default()
            .extend(ahead.settings.date(event.slot.day));
    }
    let all: Vec<NaiveDate> = ahead.each_day().filter_map(|day| ahead.settings.date(day)).collect();
    let count = |dates: &[NaiveDate], day: Weekday| dates.iter().filter(|date| date.weekday() == day).count();
    let mut rows = vec![Vec::new(); files.len()];
    for ((file, id, start, length, is_series), dates) in alike {
        let is_weekly = |&day: &Weekday| is_series && count(&dates, day) == count(&all, day).max(1);
        let others = dates.iter().filter(|date| !is_weekly(&date.weekday())).map(ToString::to_string);
        let days =
            Weekdays::new(WEEK.into_iter().filter(is_weekly)).map(|days| days.to_string()).into_iter().chain(others);
        rows[file].extend(
            days.map(|day| {
                format!("{} {day} {} {}{}", Id(&id), Clock(start), Brief(length), Attendance(sprint, people))
            }),
        );
    }
    rows
}
