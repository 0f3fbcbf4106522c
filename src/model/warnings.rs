//! Fixed events that are allowed, but may not be what was meant.

use super::{Fixed, Slot, Sprint, sort_by_time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning<'a> {
    Overlaps(&'a Fixed),
    OutsideHours,
    PastLastDay,
}

/// Each doubtful fixed event and what is doubtful about it, in order of time.
pub fn warnings(sprint: &Sprint) -> impl Iterator<Item = (&Fixed, Warning<'_>)> {
    let mut times: Vec<_> = sprint.fixed.iter().map(|event| (event, event.slot, sprint.end_of(event))).collect();
    let mut ends_last: Option<(&Fixed, Slot)> = None;
    sort_by_time(&mut times, |&(_, slot, _)| slot);
    times.into_iter().flat_map(move |(event, slot, end)| {
        let overlap = ends_last.filter(|&(_, last)| last > slot).map(|(earlier, _)| Warning::Overlaps(earlier));
        ends_last = ends_last.filter(|&(_, last)| last > end).or(Some((event, end)));

        let hours = sprint.settings.hours_on(slot.day);
        let misplaced = if slot.day > sprint.last_day() {
            Some(Warning::PastLastDay)
        } else {
            (slot.start < hours.start || end > Slot { start: hours.end, ..slot }).then_some(Warning::OutsideHours)
        };
        misplaced.into_iter().chain(overlap).map(move |warning| (event, warning))
    })
}
