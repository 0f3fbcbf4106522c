//! Adds and changes meetings. One that is there is named by any of its fixed events, as a calendar shows them.

use compact_str::CompactString;

use super::issues::{Renaming, drop_loose_rules, rename_among, starred};
use crate::model::{Day, Fixed, Meeting, Minutes, People, Recurrence, Slot, Spec, Sprint, When};

/// Returns its id.
pub fn add_meeting(spec: &mut Spec, name: &str, slot: Slot, length: Minutes, people: People) -> CompactString {
    let id = starred(name, |id| spec.issues.iter().any(|issue| issue.id == id));
    spec.meetings.push(Meeting::at(id.clone(), slot, length, spec.empty_sprint().crew_of(people)));
    id
}

pub fn move_meeting(spec: &mut Spec, event: &Fixed, slot: Slot, length: Minutes) {
    let sprint = spec.empty_sprint();
    if let Some((meetings, place)) = find(spec, event) {
        reschedule(&mut meetings[place], &sprint, event, slot, length);
    }
}

/// Takes one of a meeting's events to another time. A daily meeting stays daily, and a date stays a date.
pub(super) fn reschedule(meeting: &mut Meeting, sprint: &Sprint, event: &Fixed, slot: Slot, length: Minutes) {
    if let Recurrence::Once(day) = &mut meeting.days
        && slot.day != event.slot.day
    {
        *day = in_the_form_of(*day, slot.day, sprint);
    }
    if slot.start != event.slot.start {
        meeting.start = slot.start;
    }
    if length != event.length {
        meeting.length = length;
    }
}

/// The rules that name it follow, unless another meeting still has the old id.
pub fn rename_meeting(spec: &mut Spec, event: &Fixed, id: &str) {
    let Some((meetings, place)) = find(spec, event) else { return };
    meetings[place].id = id.into();
    if spec.all_meetings().all(|other| other.id != event.id) {
        rename_among(&mut spec.issues, &Renaming::from_iter([(event.id.clone(), id.into())]));
    }
}

/// Removes it on all its days, and the rules that would then name nothing.
pub fn remove_meeting(spec: &mut Spec, event: &Fixed) {
    if let Some((meetings, place)) = find(spec, event) {
        meetings.remove(place);
        drop_loose_rules(spec);
    }
}

/// The list that has the meeting of this event, and its place there.
fn find<'a>(spec: &'a mut Spec, event: &Fixed) -> Option<(&'a mut Vec<Meeting>, usize)> {
    let sprint = spec.empty_sprint();
    let is_it = |own: Fixed| own.coincides(event) && own.people == event.people;
    let has_it = |meeting: &Meeting| meeting.id == event.id && sprint.events_of(meeting).any(is_it);
    spec.meeting_lists().find_map(|meetings| meetings.iter().position(has_it).map(|place| (meetings, place)))
}

/// A day of the sprint, as a date if the day that it replaces is one.
pub(super) fn in_the_form_of(old: When, day: Day, sprint: &Sprint) -> When {
    match old {
        When::Date(_) => sprint.when(day),
        When::Day(_) => When::Day(day.into()),
    }
}
