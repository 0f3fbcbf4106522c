//! A fixed event as it is given, once or repeating, and the time that it takes in a sprint.

use chrono::Datelike;
use compact_str::CompactString;

use super::{Crew, Day, Fixed, Minutes, OnDayOff, People, Settings, Slot, Span, Sprint, Weekdays, When};

/// The title of a meeting whose own is private.
pub const BUSY: &str = "Busy";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meeting {
    pub id: CompactString,
    pub days: Recurrence,
    pub start: Minutes,
    pub length: Minutes,
    /// None for everybody.
    pub crew: Option<Crew>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recurrence {
    Once(When),
    Daily,
    Weekly(Weekdays),
}

impl Meeting {
    /// One that happens once, at a slot.
    pub fn at(id: CompactString, slot: Slot, length: Minutes, crew: Option<Crew>) -> Self {
        Self { id, days: Recurrence::Once(When::Day(slot.day.into())), start: slot.start, length, crew }
    }

    pub fn repeats(&self) -> bool {
        !matches!(self.days, Recurrence::Once(_))
    }

    /// Each start and length that it has in a sprint of so many days.
    fn times(&self, settings: &Settings, days: u32) -> impl Iterator<Item = (Slot, Minutes)> {
        let on = |day: u32| (Slot { day: Day(day), start: self.start }, self.length);
        let (once, days) = match self.days {
            Recurrence::Once(when @ When::Date(date)) if settings.day_until(when) != settings.day_from(when) => {
                (settings.overhang(date, self.start, self.length), 0)
            }
            Recurrence::Once(when) => (Some(on(settings.day_from(when) as u32)), 0),
            Recurrence::Daily | Recurrence::Weekly(_) => (None, days),
        };
        let is_on = move |&day: &u32| match self.days {
            Recurrence::Weekly(days) => settings.date(Day(day)).is_none_or(|date| days.contains(date.weekday())),
            _ => true,
        };
        once.into_iter().chain((1..=days).filter(is_on).map(on))
    }
}

impl Sprint {
    /// Who is busy with it.
    pub fn attendees(&self, meeting: &Meeting) -> People {
        match &meeting.crew {
            Some(crew) if !crew.names().is_empty() => self.people_in(crew),
            _ => People::EVERYBODY,
        }
    }

    /// The crew of a meeting that has these people.
    pub fn crew_of(&self, people: People) -> Option<Crew> {
        if people == People::EVERYBODY {
            return None;
        }
        Crew::together(self.names(people).map(CompactString::from).collect())
    }

    /// The fixed events that a meeting would have in this sprint.
    pub fn events_of(&self, meeting: &Meeting) -> impl Iterator<Item = Fixed> {
        let people = self.attendees(meeting);
        let event = move |(slot, length)| Fixed { people, ..Fixed::new(meeting.id.clone(), slot, length) };
        meeting.times(&self.settings, self.days).map(event)
    }

    /// Adds its fixed events, and tells whether it has any. One that has none is kept all the same, for rules to name.
    pub fn add_meeting(&mut self, meeting: &Meeting, span: Span) -> bool {
        let Meeting { ref id, start, length, .. } = *meeting;
        let (people, before) = (self.attendees(meeting), self.fixed.len());
        for (slot, length) in meeting.times(&self.settings, self.days) {
            self.fixed.push(Fixed { id: id.clone(), slot, length, people, span });
        }
        if self.fixed.len() > before {
            return true;
        }
        let date = match meeting.days {
            Recurrence::Once(When::Date(date)) => Some(date),
            // With none of its weekdays in the sprint, it is as if it were on the day before.
            _ => self.settings.start.and_then(|first| first.pred_opt()),
        };
        self.off_days.extend(date.map(|date| OnDayOff { id: id.clone(), date, start, length, span }));
        false
    }
}
