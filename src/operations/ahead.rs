//! The meetings that come after a sprint.

use chrono::Datelike;
use foldhash::HashMap;

use super::dates::add_to_calendar;
use crate::model::{Calendar, Day, Fixed, Meeting, Recurrence, Spec, Sprint, WEEK, Weekdays, When};

/// What is known of the meetings after a sprint. Some of the list may lie within it.
pub fn meetings_ahead(spec: &Spec) -> Vec<Meeting> {
    let dated = spec.meetings.iter().filter(|meeting| matches!(meeting.days, Recurrence::Once(When::Date(_))));
    let known = dated.chain(spec.later.iter().flat_map(|calendar| &calendar.meetings)).cloned();
    repeating(spec, &spec.sprint()).into_iter().map(|(_, meeting)| meeting).chain(known).collect()
}

/// The meetings that repeat, or seem to.
fn repeating<'a>(spec: &'a Spec, sprint: &Sprint) -> Vec<(Option<&'a str>, Meeting)> {
    let own = spec.meetings.iter().map(|meeting| (None, meeting));
    let imported =
        spec.calendars.iter().flat_map(|it| it.meetings.iter().map(|meeting| (Some(it.name.as_str()), meeting)));
    let (repeating, single): (Vec<Sourced>, Vec<Sourced>) = own.chain(imported).partition(|(_, it)| it.repeats());
    let repeating = repeating.into_iter().map(|(source, meeting)| (source, meeting.clone()));
    // Where the calendar file has said what comes later, nothing is guessed.
    let is_unknown = |(source, _): &(Option<&str>, Meeting)| spec.later.iter().all(|it| Some(&*it.name) != *source);
    repeating.chain(series(&single, sprint).into_iter().filter(is_unknown)).collect()
}

/// Carries over those, and what the calendars have said comes later.
pub(super) fn carry_meetings(next: &mut Spec, old: &Spec, sprint: &Sprint) {
    for (source, meeting) in repeating(old, sprint) {
        match source {
            Some(name) => add_to_calendar(&mut next.calendars, name, meeting),
            None => next.meetings.push(meeting),
        }
    }

    let (start, end) = (next.settings.start, next.settings.date(Day(next.days)));
    for Calendar { name, meetings } in &old.later {
        for meeting in meetings {
            match meeting.days {
                Recurrence::Once(When::Date(date)) if Some(date) < start => {}
                Recurrence::Once(When::Date(date)) if Some(date) > end => {
                    add_to_calendar(&mut next.later, name, meeting.clone());
                }
                _ => add_to_calendar(&mut next.calendars, name, meeting.clone()),
            }
        }
    }
}

/// A meeting, after the name of its calendar file if it has one.
type Sourced<'a> = (Option<&'a str>, &'a Meeting);

/// The meetings that are given day by day, and seem to repeat: daily if one is on most days, or else on the weekdays that
/// have it more than once.
fn series<'a>(single: &[Sourced<'a>], sprint: &Sprint) -> Vec<(Option<&'a str>, Meeting)> {
    let events = single.iter().flat_map(|&(source, meeting)| sprint.events_of(meeting).map(move |it| (source, it)));
    // Leave is on day after day, and yet does not repeat.
    let events: Vec<(Option<&str>, Fixed)> = events.filter(|(_, event)| !sprint.is_leave(event)).collect();
    let likeness = |event: &Fixed| (event.id.clone(), event.slot.start, event.length, event.people);
    let mut alike: HashMap<_, Vec<Day>> = HashMap::default();
    for (_, event) in &events {
        alike.entry(likeness(event)).or_default().push(event.slot.day);
    }
    let recurrence = |days: Vec<Day>| {
        if days.len() > 2 && 4 * days.len() > 3 * sprint.days as usize {
            return Some(Recurrence::Daily);
        }
        let weekdays = days.iter().filter_map(|&day| sprint.settings.date(day)).map(|date| date.weekday());
        let repeated = WEEK.into_iter().filter(|&day| weekdays.clone().filter(|&other| other == day).count() > 1);
        Weekdays::new(repeated).map(Recurrence::Weekly)
    };
    let first_of_a_series = |(source, event): (Option<&'a str>, Fixed)| {
        let days = recurrence(alike.remove(&likeness(&event))?)?;
        let crew = sprint.crew_of(event.people);
        Some((source, Meeting { id: event.id, days, start: event.slot.start, length: event.length, crew }))
    };
    events.into_iter().filter_map(first_of_a_series).collect()
}
