//! What calendar files have after a sprint. The sprint keeps it, so that the next one need not guess what repeats.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate, Weekday};

use super::new_time;
use crate::formats::ics::{Busy, File, MOST_DAYS, Options, Summary};
use crate::model::{Meeting, People, Recurrence, Settings, Sprint, WEEK, Weekdays, When};

/// So many days are looked at, or else the next sprint if that is longer.
const DAYS: u32 = 30;

/// Those of each file: weekly for a series that is on a weekday in each of those weeks, and else one for each date.
pub fn meetings(sprint: &Sprint, files: &[&File], people: People, options: &Options) -> Vec<Vec<Meeting>> {
    let settings = Settings { start: sprint.settings.date(sprint.last_day().next()), ..sprint.settings.clone() };
    let days = sprint.days.clamp(DAYS, MOST_DAYS);
    let ahead = Sprint { settings, days, fixed: Vec::new(), ..sprint.clone() };
    let mut alike: BTreeMap<_, Vec<NaiveDate>> = BTreeMap::new();
    for Busy { event, file, is_series, .. } in
        new_time(&ahead, files, people, options, &mut Summary::default()).unwrap_or_default()
    {
        alike
            .entry((file, event.id, event.slot.start, event.length, is_series))
            .or_default()
            .extend(ahead.settings.date(event.slot.day));
    }
    let all: Vec<NaiveDate> = ahead.each_day().filter_map(|day| ahead.settings.date(day)).collect();
    let count = |dates: &[NaiveDate], day: Weekday| dates.iter().filter(|date| date.weekday() == day).count();
    let mut meetings = vec![Vec::new(); files.len()];
    for ((file, id, start, length, is_series), dates) in alike {
        let is_weekly = |&day: &Weekday| is_series && count(&dates, day) == count(&all, day).max(1);
        let weekly = Weekdays::new(WEEK.into_iter().filter(is_weekly)).map(Recurrence::Weekly);
        let others = dates.iter().filter(|date| !is_weekly(&date.weekday()));
        for days in weekly.into_iter().chain(others.map(|&date| Recurrence::Once(When::Date(date)))) {
            meetings[file].push(Meeting { id: id.clone(), days, start, length, crew: sprint.crew_of(people) });
        }
    }
    meetings
}
