//! Finds the meetings that are in everybody's own calendar, for those who have brought none.

use crate::model::{Calendar, Fixed, Meeting, People, Spec};

/// The name of the calendar that they go into.
const NAME: &str = "team meetings";

pub struct Shared {
    pub events: Vec<Fixed>,
    /// Those who have no calendar of their own, and lack them.
    pub people: People,
}

/// None unless at least two people have a calendar, and somebody has none.
pub fn shared_meetings(spec: &Spec) -> Option<Shared> {
    let sprint = spec.sprint();
    let own = spec.calendars.iter().filter(|calendar| calendar.name != NAME).flat_map(|calendar| &calendar.meetings);
    let own: Vec<Fixed> = own.flat_map(|meeting| sprint.events_of(meeting)).filter(|it| it.people.len() == 1).collect();
    let owners = own.iter().fold(People::NOBODY, |all, event| all | event.people);
    let people = sprint.everybody() - owners;
    let holders = |event: &Fixed| {
        sprint.fixed.iter().filter(|other| other.coincides(event)).fold(People::NOBODY, |all, it| all | it.people)
    };
    let is_shared = |event: &&Fixed| {
        let holders = holders(event);
        (owners - holders).is_empty() && !holders.meets(people) && !sprint.is_leave(event)
    };
    if owners.len() < 2 || people.is_empty() {
        return None;
    }
    let first = owners.first()?;
    let events: Vec<Fixed> =
        own.iter().filter(|event| event.people.contains(first)).filter(is_shared).cloned().collect();
    (!events.is_empty()).then_some(Shared { events, people })
}

pub(super) fn share_meetings(spec: &mut Spec) {
    spec.calendars.retain(|calendar| calendar.name != NAME);
    let Some(Shared { events, people }) = shared_meetings(spec) else { return };
    let crew = spec.empty_sprint().crew_of(people);
    let meetings = events.into_iter().map(|it| Meeting::at(it.id, it.slot, it.length, crew.clone())).collect();
    spec.calendars.push(Calendar { name: NAME.to_owned(), meetings });
}
