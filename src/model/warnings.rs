//! Fixed events that are allowed, but may not be what was meant.

use super::{Fixed, Sprint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning<'a> {
    Overlaps(&'a Fixed),
    OutsideHours,
    PastLastDay,
}

/// Each doubtful fixed event and what is doubtful about it, in order of time.
pub fn warnings(sprint: &Sprint) -> impl Iterator<Item = (&Fixed, Warning<'_>)> {
    let hours = sprint.settings.hours;
    let mut ends_last: Option<&Fixed> = None;
    sprint.fixed_by_time().into_iter().flat_map(move |event| {
        let earlier = ends_last.filter(|earlier| earlier.slot.day == event.slot.day);
        let overlap = earlier.filter(|earlier| earlier.end() > event.slot.start);
        ends_last = earlier.filter(|earlier| earlier.end() > event.end()).or(Some(event));

        let misplaced = if event.slot.day > sprint.days {
            Some(Warning::PastLastDay)
        } else {
            (event.slot.start < hours.start || event.end() > hours.end).then_some(Warning::OutsideHours)
        };
        misplaced.into_iter().chain(overlap.map(Warning::Overlaps)).map(move |warning| (event, warning))
    })
}
