//! Starts the sprint that follows another.

use chrono::{Datelike, NaiveDate};
use foldhash::{HashMap, HashSet};

use super::order::put_first;
use super::pace;
use crate::model::{
    Calendar, Choices, Condition, Day, Fixed, Issue, Meeting, Member, Off, Progress, Recurrence, Settings, Size, Spec,
    Sprint, WEEK, Weekdays, When,
};

/// A name for a new sprint. Its random end keeps its exported events apart from those of a colleague's sprint.
///
/// After a sprint such as `Sprint 41 #1a2b` comes `Sprint 42`, with another end.
pub fn new_name(last: Option<&str>, random: u32) -> String {
    let last = last.map_or("Sprint", |name| name.rsplit_once(" #").map_or(name, |(name, _)| name));
    format!("{} #{:05x}", successor(last).as_deref().unwrap_or(last), random % (1 << 20))
}

/// The name with the next number, if it ends in one.
pub(super) fn successor(name: &str) -> Option<String> {
    let (stem, number) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    Some(format!("{stem}{}", u64::from(number.parse::<u32>().ok()?) + 1))
}

/// The unfinished work, the people, the history and the repeating meetings of a sprint, from the next working day or from `start`.
pub fn next_sprint(old: &Spec, name: String, start: Option<NaiveDate>) -> Spec {
    let sprint = &old.sprint();
    let turn = Turn { old: sprint, start: start.or(sprint.settings.date(sprint.last_day().next())) };
    let settings = Settings {
        name: Some(name),
        goal: None,
        start: turn.start,
        off: turn.days_off(&old.settings.off),
        now: None,
        delivered: delivered(sprint),
        is_unexported: false,
        ..old.settings.clone()
    };
    let open: HashSet<&str> = sprint.tasks.iter().map(|task| task.id.as_str()).collect();
    let done: HashSet<&str> = sprint.done.iter().map(|done| done.task.id.as_str()).collect();
    let carried = |issue: &Issue| Issue {
        rules: issue.rules.iter().filter_map(|rule| turn.rule(rule, &open)).collect(),
        ..issue.clone()
    };
    let mut next = Spec {
        settings,
        days: old.days,
        team: old.team.iter().map(|member| Member { off: turn.days_off(&member.off), ..member.clone() }).collect(),
        past: old.past.clone(),
        is_in_order: old.is_in_order,
        issues: old.issues.iter().filter(|issue| !issue.is_done()).map(carried).collect(),
        last_export: old.last_export.iter().filter(|row| !done.contains(row.id.as_str())).cloned().collect(),
        choices: Choices { sprint: None, unusable: Vec::new(), ..old.choices.clone() },
        ..Spec::default()
    };
    if next.is_in_order {
        // A story may have had its place from a part that is done.
        put_first(&mut next, sprint.items().iter().map(|item| item.id));
    }
    carry_meetings(&mut next, old, sprint);
    pace::record(&mut next, sprint, &old.last_export);
    next
}

/// From one sprint to the next.
struct Turn<'a> {
    old: &'a Sprint,
    start: Option<NaiveDate>,
}

impl Turn<'_> {
    /// A date keeps its meaning, and a number is counted from the new start. None if it is past by then.
    fn day(&self, when: When) -> Option<When> {
        match (when, self.start) {
            (When::Date(date), Some(start)) => (date >= start).then_some(when),
            (When::Day(day), Some(_)) => self.day(When::Date(self.old.settings.date(Day(day.try_into().ok()?))?)),
            (When::Day(day), None) => {
                Some(day.saturating_sub(self.old.days.into())).filter(|&day| day > 0).map(When::Day)
            }
            (When::Date(_), None) => None,
        }
    }

    fn days_off(&self, all: &[Off]) -> Vec<Off> {
        let first_day = self.start.map_or(When::Day(1), When::Date);
        let ahead = |&off: &Off| match off {
            Off::On(day) => self.day(day).map(Off::On),
            Off::Through(first, last) => Some(Off::Through(self.day(first).unwrap_or(first_day), self.day(last)?)),
            Off::Every(_) => Some(off),
        };
        all.iter().filter_map(ahead).collect()
    }

    /// None if it is about the old sprint or a day that is past, or about an event that is not among the `open` ones.
    fn rule(&self, rule: &Condition, open: &HashSet<&str>) -> Option<Condition> {
        match *rule {
            Condition::Later => None,
            Condition::From(day) => self.day(day).map(Condition::From),
            Condition::Due(day) => self.day(day).map(Condition::Due),
            Condition::At(day, time, length) => self.day(day).map(|day| Condition::At(day, time, length)),
            _ => rule.other().is_none_or(|id| open.contains(id)).then(|| rule.clone()),
        }
    }
}

fn delivered(sprint: &Sprint) -> Option<(Size, Size)> {
    let Progress { scale, committed, .. } = Progress::of(sprint, &[])?;
    Some((scale.total(sprint.delivered()), scale.total(committed.iter().map(|it| it.size))))
}

/// Carries over what repeats, what seems to, and what the calendars have said comes later.
fn carry_meetings(next: &mut Spec, old: &Spec, sprint: &Sprint) {
    let own = old.meetings.iter().map(|meeting| (None, meeting));
    let imported =
        old.calendars.iter().flat_map(|it| it.meetings.iter().map(|meeting| (Some(it.name.as_str()), meeting)));
    let (repeating, single): (Vec<Sourced>, Vec<Sourced>) = own.chain(imported).partition(|(_, it)| it.repeats());
    let repeating = repeating.into_iter().map(|(source, meeting)| (source, meeting.clone()));
    // Where the calendar file has said what comes later, nothing is guessed.
    let is_unknown = |(source, _): &(Option<&str>, Meeting)| old.later.iter().all(|it| Some(&*it.name) != *source);
    for (source, meeting) in repeating.chain(series(&single, sprint).into_iter().filter(is_unknown)) {
        match source {
            Some(name) => add(&mut next.calendars, name, meeting),
            None => next.meetings.push(meeting),
        }
    }

    let (start, end) = (next.settings.start, next.settings.date(Day(next.days)));
    for Calendar { name, meetings } in &old.later {
        for meeting in meetings {
            match meeting.days {
                Recurrence::Once(When::Date(date)) if Some(date) < start => {}
                Recurrence::Once(When::Date(date)) if Some(date) > end => add(&mut next.later, name, meeting.clone()),
                _ => add(&mut next.calendars, name, meeting.clone()),
            }
        }
    }
}

/// A meeting, after the name of its calendar file if it has one.
type Sourced<'a> = (Option<&'a str>, &'a Meeting);

fn add(calendars: &mut Vec<Calendar>, name: &str, meeting: Meeting) {
    match calendars.iter_mut().find(|calendar| calendar.name == name) {
        Some(calendar) => calendar.meetings.push(meeting),
        None => calendars.push(Calendar { name: name.to_owned(), meetings: vec![meeting] }),
    }
}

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
