//! Brings calendar files into a sprint. Each is kept as a calendar of its own, so that a newer file can take its place.

mod later;
mod moved;
mod owners;
mod shared;

use std::collections::BTreeMap;

use foldhash::HashSet;

pub use owners::{guessed_owner, is_login_of, is_owner_in_doubt, older, owner_name};
pub use shared::shared_meetings;

use super::issues::{drop_loose_rules, starred};
use super::pace::{keeping_history, keeping_pace};
use crate::formats::ics::{Busy, File, Options, Refusal, Summary, busy_time};
use crate::model::{Calendar, Fixed, Meeting, People, Recurrence, Spec, Sprint};

pub fn bring_calendars(spec: &mut Spec, files: &[File], options: &Options) -> Result<Summary, Refusal> {
    keeping_pace(spec, |spec| keeping_history(spec, |spec| bring(spec, files, options)))
}

fn bring(spec: &mut Spec, files: &[File], options: &Options) -> Result<Summary, Refusal> {
    let mut summary = Summary { new_people: owners::enlist(spec, files, options)?, ..Summary::default() };
    let mut by_people: BTreeMap<People, Vec<&File>> = BTreeMap::new();
    let mut outdated = Vec::new();
    for file in files {
        let people = owners::owner(file, spec, options, &mut summary)?;
        by_people.entry(people).or_default().push(file);
        let older = older(file, spec, people, options).map(String::from);
        summary.replaced.extend(older.clone().map(|older| (file.source_name(), older)));
        outdated.push((file, people, older));
    }
    let mut gone = Vec::new();
    let (calendars, later) = (names(&spec.calendars), names(&spec.later));
    for (file, people, older) in outdated {
        gone.extend(take_out(spec, file, people, older.as_deref(), options));
    }

    // Only the calendars that stay can follow another's move.
    let (mut sprint, staying) = (spec.sprint(), spec.calendars.len());
    // Everybody's files come first, so that a person's own add only what those lack.
    for (&people, files) in by_people.iter().rev() {
        let said = if by_people.len() == 1 { options.me.clone() } else { None };
        let options = &Options { me: owners::decliner(&sprint, files, people, said), ..options.clone() };
        let busy = new_time(&sprint, files, people, options, &mut summary)?;
        for (index, (file, later)) in files.iter().zip(later::meetings(&sprint, files, people, options)).enumerate() {
            let own = busy.iter().filter(|busy| busy.file == index).map(|busy| &busy.event);
            add_calendar(spec, &sprint, file.source_name(), &own.collect::<Vec<&Fixed>>(), later);
        }
        let old: Vec<&Fixed> = gone.iter().filter(|event| event.people == people).collect();
        summary.moved_for_all.extend(moved::follow(&mut spec.calendars[..staying], &sprint, &old, &busy));
        sprint.fixed.extend(busy.into_iter().map(|busy| busy.event));
    }
    if options.shares_meetings {
        shared::share_meetings(spec);
    }
    keep_places(&mut spec.calendars, &calendars);
    keep_places(&mut spec.later, &later);
    summary.moved_for_all.sort_unstable();
    summary.moved_for_all.dedup();
    summary.may_be_stale = summary.known > 0 && !spec.meetings.is_empty();
    summary.unbound = drop_loose_rules(spec);
    Ok(summary)
}

/// Removes what a file takes the place of, and returns the events that this had in the sprint.
fn take_out(spec: &mut Spec, file: &File, people: People, older: Option<&str>, options: &Options) -> Vec<Fixed> {
    let (sprint, name) = (spec.empty_sprint(), file.source_name());
    // Two people's files may have one name.
    let is_theirs =
        |calendar: &Calendar| options.older.contains_key(&file.name) || owners::is_only_for(calendar, people, &sprint);
    spec.later.retain(|calendar| !(calendar.name == older.unwrap_or(&name) && is_theirs(calendar)));
    let gone = spec.calendars.extract_if(.., |calendar| Some(&*calendar.name) == older && is_theirs(calendar));
    let meetings: Vec<Meeting> = gone.flat_map(|calendar| calendar.meetings).collect();
    meetings.iter().flat_map(|meeting| sprint.events_of(meeting)).collect()
}

/// The busy time in some people's files that the sprint does not have for them yet.
fn new_time(
    sprint: &Sprint,
    files: &[&File],
    people: People,
    options: &Options,
    summary: &mut Summary,
) -> Result<Vec<Busy>, Refusal> {
    let all = sprint.with_done();
    let tasks: HashSet<&str> = all.tasks.iter().map(|task| task.id.as_str()).collect();
    let theirs = sprint.fixed.iter().filter(|event| (people - event.people).is_empty());
    let known: HashSet<_> = theirs.map(|event| (event.id.as_str(), event.slot, event.length)).collect();

    let mut busy = busy_time(sprint, files, people, options, summary)?;
    for Busy { event, .. } in &mut busy {
        event.id = starred(&event.id, |id| tasks.contains(id));
    }
    let is_known = |Busy { event, .. }: &mut Busy| known.contains(&(event.id.as_str(), event.slot, event.length));
    let repeated = busy.extract_if(.., is_known).count();
    summary.taken -= repeated;
    summary.known += repeated;
    Ok(busy)
}

fn add_calendar(spec: &mut Spec, sprint: &Sprint, name: String, events: &[&Fixed], later: Vec<Meeting>) {
    // Even an empty one says that these events do not go on in the next sprint.
    let seems_to_repeat = events.iter().map(|event| &event.id).collect::<HashSet<_>>().len() < events.len();
    if seems_to_repeat || !later.is_empty() {
        spec.later.push(Calendar { name: name.clone(), meetings: later });
    }
    let has_dates = spec.is_tracked();
    let meeting = |event: &&Fixed| {
        let meeting = Meeting::at(event.id.clone(), event.slot, event.length, sprint.crew_of(event.people));
        if has_dates { Meeting { days: Recurrence::Once(sprint.when(event.slot.day)), ..meeting } } else { meeting }
    };
    if !events.is_empty() {
        spec.calendars.push(Calendar { name, meetings: events.iter().map(meeting).collect() });
    }
}

fn names(calendars: &[Calendar]) -> Vec<String> {
    calendars.iter().map(|calendar| calendar.name.clone()).collect()
}

/// A calendar that has replaced one of its name stands where that did, and the other new ones go last.
fn keep_places(calendars: &mut [Calendar], before: &[String]) {
    calendars.sort_by_key(|calendar| before.iter().position(|name| *name == calendar.name).unwrap_or(before.len()));
}
