//! Fixed events that are allowed, but may not be what was meant.

use super::{Fixed, Interval, People, Slot, Sprint, sort_by_time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning<'a> {
    Overlaps(&'a Fixed),
    OutsideHours,
    PastLastDay,
}

/// Each doubtful fixed event and what is doubtful about it, in order of time.
pub fn warnings(sprint: &Sprint) -> impl Iterator<Item = (&Fixed, Warning<'_>)> {
    // In order of time, the events lie all over memory. So what is needed of each is copied out first.
    let copied = |event| (event, sprint.end_of(event), event.slot, event.people & sprint.everybody());
    let mut times: Vec<(&Fixed, Slot, Slot, People)> = sprint.fixed.iter().map(copied).collect();
    // For each person, the event so far that ends last.
    let mut ends_last: Vec<Option<(&Fixed, Slot)>> = vec![None; sprint.everybody().len()];
    sort_by_time(&mut times, |&(_, _, slot, _)| slot);
    times.into_iter().flat_map(move |(event, end, slot, people)| {
        let mut overlap = None;
        for person in people.iter() {
            let last = &mut ends_last[person];
            overlap = overlap.or(last.filter(|&(_, last)| last > slot).map(|(earlier, _)| Warning::Overlaps(earlier)));
            *last = last.filter(|&(_, last)| last > end).or(Some((event, end)));
        }

        let is_within = |hours: Interval| hours.start <= slot.start && end <= Slot { start: hours.end, ..slot };
        let misplaced = if slot.day > sprint.last_day() {
            Some(Warning::PastLastDay)
        } else {
            let mut hours = people.iter().filter_map(|person| sprint.hours_of(person, slot.day));
            (!hours.any(is_within)).then_some(Warning::OutsideHours)
        };
        // People keep their meetings in their calendars while they are on leave.
        let is_leave = |it: &Fixed| {
            let mut days = people.iter().filter_map(|person| sprint.hours_of(person, slot.day));
            sprint.is_in_order && days.any(|hours| it.length >= hours.length())
        };
        overlap.take_if(|it| matches!(it, Warning::Overlaps(other) if is_leave(other) || is_leave(event)));
        misplaced.into_iter().chain(overlap).map(move |warning| (event, warning))
    })
}
