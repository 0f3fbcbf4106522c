//! Moves a sprint to other dates. What came from a calendar keeps its own.

use chrono::{Datelike, NaiveDate};

use crate::model::{Calendar, Day, Meeting, Recurrence, Settings, Spec, When};

/// Gives a sprint new settings and a new length.
pub fn set_dates(spec: &mut Spec, settings: Settings, days: u32) {
    let (old, new) = (Days::of(&spec.settings, spec.days), Days::of(&settings, days));
    let before = std::mem::replace(&mut spec.settings, settings);
    spec.days = days;
    if old.0.is_empty() || new.0.is_empty() || old.0 == new.0 {
        return;
    }
    for meeting in spec.calendars.iter_mut().flat_map(|calendar| &mut calendar.meetings) {
        if let Recurrence::Once(When::Day(day)) = meeting.days
            && let Some(date) = before.date(Day(day as u32))
        {
            meeting.days = Recurrence::Once(When::Date(date));
        }
    }
    let (mut leaving, mut coming) = (Vec::new(), Vec::new());
    for Calendar { name, meetings } in &mut spec.calendars {
        leaving.extend(meetings.extract_if(.., |it| new.lacks(it) == Some(true)).map(|it| (name.clone(), it)));
    }
    for Calendar { name, meetings } in &mut spec.later {
        let dated: Vec<Meeting> = meetings.extract_if(.., |it| new.lacks(it) == Some(false)).collect();
        let gained = new.0.iter().filter(|date| !old.0.contains(date));
        let weekly = gained.flat_map(|&date| meetings.iter().filter_map(move |series| occurrence(series, date)));
        coming.extend(dated.into_iter().chain(weekly).map(|meeting| (name.clone(), meeting)));
        // A series says all that there is to say of these.
        let is_implied = |it: &Meeting| {
            meetings.iter().any(|series| date_of(it).and_then(|date| occurrence(series, date)).as_ref() == Some(it))
        };
        leaving.retain(|(source, meeting)| source != name || !is_implied(meeting));
    }
    for (list, meetings) in [(&mut spec.later, leaving), (&mut spec.calendars, coming)] {
        for (name, meeting) in meetings {
            add_to_calendar(list, &name, meeting);
        }
    }
    super::issues::drop_loose_rules(spec);
}

/// The dates of a sprint's days, in order.
struct Days(Vec<NaiveDate>);

impl Days {
    fn of(settings: &Settings, days: u32) -> Self {
        Self((1..=days).map_while(|day| settings.date(Day(day))).collect())
    }

    /// Whether a meeting is before the first or after the last. None if it repeats.
    fn lacks(&self, meeting: &Meeting) -> Option<bool> {
        Some(!(*self.0.first()?..=*self.0.last()?).contains(&date_of(meeting)?))
    }
}

fn date_of(meeting: &Meeting) -> Option<NaiveDate> {
    if let Recurrence::Once(When::Date(date)) = meeting.days { Some(date) } else { None }
}

fn occurrence(series: &Meeting, date: NaiveDate) -> Option<Meeting> {
    let is_on = matches!(series.days, Recurrence::Weekly(days) if days.contains(date.weekday()));
    is_on.then(|| Meeting { days: Recurrence::Once(When::Date(date)), ..series.clone() })
}

pub(super) fn add_to_calendar(calendars: &mut Vec<Calendar>, name: &str, meeting: Meeting) {
    match calendars.iter_mut().find(|calendar| calendar.name == name) {
        Some(calendar) if calendar.meetings.contains(&meeting) => {}
        Some(calendar) => calendar.meetings.push(meeting),
        None => calendars.push(Calendar { name: name.to_owned(), meetings: vec![meeting] }),
    }
}
