//! Writes the sprint that follows another.

use std::fmt::{Display, Write};

use chrono::{Datelike, NaiveDate};
use foldhash::{HashMap, HashSet};

use super::input::Input;
use super::lines::lines;
use super::memos::{CHOICES, EXPORTED};
use super::settings::date;
use super::words::{Attendance, Brief, Clock, Id, Quoted};
use super::write::{Sectioned, task_row, tasks_heading};
use crate::model::{
    Condition, Day, Fixed, Member, Minutes, Off, Progress, Settings, Span, Sprint, Tally, WEEK, Weekdays, When,
};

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
    let settings = Settings {
        name: Some(name),
        start,
        off,
        now: None,
        delivered: delivered(old),
        is_unexported: false,
        ..old.settings.clone()
    };
    let empty = Sprint { settings, days: old.days, team: old.team.iter().map(member).collect(), ..Sprint::default() };
    let head = Sectioned(&empty).to_string();
    let mut next = head.strip_suffix("\nto plan:\n").unwrap_or(&head).to_owned();

    let end = empty.settings.date(empty.last_day());
    let (now, later) = meetings(text, input, start, end);
    write_by_source(&mut next, "fixed", now);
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
    let done: HashSet<&str> = old.done.iter().map(|done| done.task.id.as_str()).collect();
    let exported = input.layout.exported.lines.iter().filter(|memo| !done.contains(memo.name.as_str()));
    write_section(&mut next, EXPORTED, exported);
    write_section(&mut next, CHOICES, input.layout.choices.lines.iter().filter(|memo| memo.name != "sprint"));
    write_by_source(&mut next, "later", later);
    next
}

fn delivered(sprint: &Sprint) -> Option<(Minutes, Minutes)> {
    let progress = Progress::of(sprint, &[])?;
    let sum = |Tally(_, minutes)| Minutes(minutes.try_into().unwrap_or(u32::MAX));
    Some((
        sum(progress.delivered().map(|it| it.length).collect()),
        sum(progress.committed.iter().map(|it| it.length).collect()),
    ))
}

fn write_section(text: &mut String, heading: &str, lines: impl Iterator<Item = impl Display>) {
    for (index, line) in lines.enumerate() {
        if index == 0 && !heading.is_empty() {
            _ = writeln!(text, "\n{heading}");
        }
        _ = writeln!(text, "{line}");
    }
}

/// Lines of fixed events, each after the name of its calendar file if it has one.
type Rows<'a> = Vec<(Option<&'a str>, String)>;

fn write_by_source(text: &mut String, kind: &str, mut rows: Rows) {
    write_section(text, "", rows.extract_if(.., |(source, _)| source.is_none()).map(|(_, row)| row));
    while let Some(&(source, _)) = rows.first() {
        let heading = format!("{kind} from {}:", Quoted(source.unwrap_or_default()));
        write_section(text, &heading, rows.extract_if(.., |(other, _)| *other == source).map(|(_, row)| row));
    }
}

/// The fixed events of the sprint from `start` to `end`, and those that come after it.
fn meetings<'a>(
    text: &str,
    input: &'a Input,
    start: Option<NaiveDate>,
    end: Option<NaiveDate>,
) -> (Rows<'a>, Rows<'a>) {
    let Input { sprint, layout } = input;
    let source_of =
        |span: Span| layout.sources.iter().find(|source| source.rows.contains(&span)).map(|it| it.name.as_str());
    let mut now: Rows = layout.repeating.iter().map(|&span| (source_of(span), text[span.range()].to_owned())).collect();
    // Where the calendar file has said what comes later, nothing is guessed.
    let is_guessed =
        |event: &Fixed| layout.later.iter().all(|later| Some(later.name.as_str()) != source_of(event.span));
    for (event, days) in series(input).into_iter().filter(|(event, _)| is_guessed(event)) {
        let (id, time, length) = (Id(&event.id), Clock(event.slot.start), Brief(event.length));
        now.push((source_of(event.span), format!("{id} {days} {time} {length}{}", Attendance(sprint, event.people))));
    }
    let mut later = Rows::new();
    for (source, span) in layout.later.iter().flat_map(|source| source.rows.iter().map(move |span| (source, span))) {
        let row = &text[span.range()];
        let date = lines(row).flat_map(|line| line.fields).nth(1).and_then(|day| date(&day.text()).ok());
        match date {
            Some(_) if date < start => {}
            Some(_) if date > end => later.push((Some(&source.name), row.to_owned())),
            _ => now.push((Some(&source.name), row.to_owned())),
        }
    }
    (now, later)
}

/// The events that are written out day by day, and seem to repeat. Each comes with its days: `daily` if it is on most of
/// them, or else the weekdays that have it more than once.
fn series<'a>(Input { sprint, layout }: &'a Input) -> Vec<(&'a Fixed, String)> {
    let likeness = |event: &'a Fixed| (event.slot.start, &event.id, event.length, event.people);
    let mut alike: HashMap<_, Vec<&Fixed>> = HashMap::default();
    // Leave is on day after day, and yet does not repeat.
    let is_leave = |event: &Fixed| {
        event.length
            >= sprint
                .settings
                .hours_on(event.slot.day)
                .length()
                .min(sprint.longest_day(event.people & sprint.everybody()))
    };
    for event in sprint.fixed.iter().filter(|event| !layout.repeating.contains(&event.span) && !is_leave(event)) {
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
