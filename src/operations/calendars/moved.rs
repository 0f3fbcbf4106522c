//! A meeting that its organiser has moved is moved for everybody, though only one person's newer calendar says so.

use crate::formats::ics::Busy;
use crate::model::{Calendar, Fixed, Sprint};
use crate::operations::meetings::reschedule;

/// Makes the same moves in other calendars, and returns the ids of what moved there. `old` and `new` are one person's
/// events, in order of time.
pub fn follow(others: &mut [Calendar], sprint: &Sprint, old: &[&Fixed], new: &[Busy]) -> Vec<String> {
    let moves = moves(old, new);
    let mut ids = Vec::new();
    for meeting in others.iter_mut().flat_map(|calendar| &mut calendar.meetings).filter(|it| !it.repeats()) {
        let Some(event) = sprint.events_of(meeting).next() else { continue };
        if let Some((_, to)) = moves.iter().find(|(from, _)| from.coincides(&event)) {
            reschedule(meeting, sprint, &event, to.slot, to.length);
            ids.push(event.id.into());
        }
    }
    ids
}

/// A sprint keeps no `UID`s. So an event has moved if as many with its title have gone as have come revised.
fn moves<'a>(old: &[&'a Fixed], new: &'a [Busy]) -> Vec<(&'a Fixed, &'a Fixed)> {
    let gone: Vec<&Fixed> =
        old.iter().copied().filter(|old| !new.iter().any(|new| old.coincides(&new.event))).collect();
    let come = new.iter().filter(|new| new.is_revised && !old.iter().any(|old| old.coincides(&new.event)));
    let come: Vec<&Fixed> = come.map(|new| &new.event).collect();
    let moved = |from: &'a Fixed| {
        let [gone, come] =
            [&gone, &come].map(|all| all.iter().copied().filter(|it| it.id == from.id).collect::<Vec<_>>());
        let place = gone.iter().position(|it| it.coincides(from))?;
        (gone.len() == come.len()).then(|| (from, come[place]))
    };
    gone.iter().copied().filter_map(moved).collect()
}
