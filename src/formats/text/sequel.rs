//! Writes the sprint that follows another.

use std::fmt::Write;

use chrono::{Datelike, NaiveDate};
use foldhash::{HashMap, HashSet};

use super::input::Input;
use super::words::{Attendance, Brief, Clock, Id, Quoted};
use super::write::{Sectioned, task_row, tasks_heading};
use crate::model::{Condition, Day, Fixed, Member, Off, Settings, Span, Sprint, WEEK, Weekdays, When};

/// The unfinished work, the people and the repeating meetings of a sprint, from the next working day or from `start`.
pub fn sequel(text: &str, input: &Input, name: String, start: Option<NaiveDate>) -> String {
    let old = &input.sprint;
    let start = start.or(old.settings.date(old.last_day().next()));
    // A date keeps its meaning, and a number is counted from the new start. What is past by then is dropped.
    let carried = |when: When| match (when, start) {
        (When::Date(date), Some(start)) => (date >= start).then_some(when),
        (When::Day(day), Some(start)) => {
            old.settings.date(Day(day.try_into().ok()?)).filter(|&it| it >= start).map(When::Date)
        }
        (When::Day(day), None) => Some(day.saturating_sub(old.days.into())).filter(|&day| day > 0).map(When::Day),
        (When::Date(_), None) => None,
    };
    let first_day = start.map_or(When::Day(1), When::Date);
    let ahead = |off: &Off| match *off {
        Off::On(day) => carried(day).map(Off::On),
        Off::Through(first, last) => Some(Off::Through(carried(first).unwrap_or(first_day), carried(last)?)),
        Off::Every(_) => Some(*off),
    };
    let member = |old: &Member| Member { off: old.off.iter().filter_map(ahead).collect(), ..old.clone() };
    let off = old.settings.off.iter().filter_map(ahead).collect();
    let settings = Settings { name: Some(name), start, off, now: None, ..old.settings.clone() };
    let empty = Sprint { settings, days: old.days, team: old.team.iter().map(member).collect(), ..Sprint::default() };
    let head = Sectioned(&empty).to_string();
    let mut next = head.strip_suffix("\nto plan:\n").unwrap_or(&head).to_owned();

    let source_of =
        |span: Span| input.layout.sources.iter().find(|source| source.rows.contains(&span)).map(|it| &it.name);
    let mut rows: Vec<(Span, String)> =
        input.layout.repeating.iter().map(|&span| (span, text[span.range()].to_owned())).collect();

    for (event, days) in series(input) {
        let row = format!(
            "{} {days} {} {}{}",
            Id(&event.id),
            Clock(event.slot.start),
            Brief(event.length),
            Attendance(old, event.people)
        );
        rows.push((event.span, row));
    }
    for source in [None].into_iter().chain(input.layout.sources.iter().map(|source| Some(&source.name))) {
        for (index, (_, row)) in rows.extract_if(.., |&mut (span, _)| source_of(span) == source).enumerate() {
            if let (0, Some(name)) = (index, source) {
                _ = writeln!(next, "\nfixed from {}:", Quoted(name));
            }
            _ = writeln!(next, "{row}");
        }
    }

    _ = writeln!(next, "\n{}", tasks_heading(old.is_in_order));
    let open: HashSet<&str> = old.tasks.iter().map(|task| task.id.as_str()).collect();
    let rule = |condition: &Condition| match *condition {
        Condition::From(day) => carried(day).map(Condition::From),
        Condition::Due(day) => carried(day).map(Condition::Due),
        Condition::At(day, time, length) => carried(day).map(|day| Condition::At(day, time, length)),
        _ => condition.other().is_none_or(|id| open.contains(id)).then(|| condition.clone()),
    };
    let by_item = old.is_in_order.then(|| old.items().into_iter().flat_map(|item| item.tasks).collect::<Vec<_>>());
    for task in by_item.unwrap_or_else(|| old.task_indices().collect()) {
        let conditions: Vec<Condition> = old.rules_of(task).filter_map(|it| rule(&it.condition)).collect();
        _ = writeln!(next, "{}", task_row(&old.tasks[task], &conditions));
    }
    next
}

/// The events that are written out day by day and yet repeat, as a calendar file's are. Each comes with its days: `daily`
/// if it is on most of them, or else the weekdays that have it more than once.
fn series<'a>(Input { sprint, layout }: &'a Input) -> Vec<(&'a Fixed, String)> {
    let likeness = |event: &'a Fixed| (event.slot.start, &event.id, event.length, event.people);
    let mut alike: HashMap<_, Vec<&Fixed>> = HashMap::default();
    for event in sprint.fixed.iter().filter(|event| !layout.repeating.contains(&event.span)) {
        alike.entry(likeness(event)).or_default().push(event);
    }
    let days = |events: &[&Fixed]| {
        let weekdays =
            events.iter().filter_map(|event| sprint.settings.date(event.slot.day)).map(|date| date.weekday());
        let repeated = WEEK.into_iter().filter(|&day| weekdays.clone().filter(|&other| other == day).count() > 1);
        let is_daily = events.len() > 2 && 4 * events.len() > 3 * sprint.days as usize;
        if is_daily { Some("daily".to_owned()) } else { Weekdays::new(repeated).map(|days| days.to_string()) }
    };
    let first = |event: &'a Fixed| {
        let events = alike.remove(&likeness(event))?;
        Some((events[0], days(&events)?))
    };
    sprint.fixed.iter().filter_map(first).collect()
}
