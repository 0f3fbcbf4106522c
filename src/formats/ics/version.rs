//! One `VEVENT` as a version of its event: how new it is, where it came from, and whether it is busy.

use calcard::icalendar::{
    ICalendar, ICalendarComponent, ICalendarEntry, ICalendarParameterName as Parameter, ICalendarProperty as Property,
};
use chrono::NaiveDateTime;

use super::event::{Event, replaced};
use super::lines::address;
use super::options::{AllDay, Options};
use super::property::extension;
use super::refusal::Skip;
use super::zones::Zones;
use crate::formats::text::clean_id;

/// What a `VCALENDAR` is, by its `METHOD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Somebody's calendar, by the index of its file.
    Calendar(usize),
    Invitation,
    /// More occurrences for an event, which replace none.
    Addition,
    Cancellation,
    /// An attendee's reply or proposal, which cannot move the event.
    Reply,
}

impl Origin {
    pub fn of(calendar: &ICalendar, file: usize) -> Self {
        match calendar.components.first().and_then(|root| text(root, &Property::Method)) {
            Some("REQUEST") => Self::Invitation,
            Some("ADD") => Self::Addition,
            Some("CANCEL") => Self::Cancellation,
            Some("REPLY" | "COUNTER" | "DECLINECOUNTER" | "REFRESH") => Self::Reply,
            _ => Self::Calendar(file),
        }
    }
}

/// Versions are ordered by `SEQUENCE`, then by `DTSTAMP` (RFC 5546, 2.1.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Revision {
    pub sequence: i64,
    stamp: Option<NaiveDateTime>,
}

#[derive(Clone, Debug)]
pub struct Version<'a> {
    /// The index of the file that has it.
    pub file: usize,
    pub origin: Origin,
    pub revision: Revision,
    /// The occurrence that it is a version of, in UTC, or none for the whole series.
    pub occurrence: Option<NaiveDateTime>,
    pub title: String,
    pub event: Result<Event<'a>, Skip>,
    /// Why its time is not busy.
    pub free: Option<Skip>,
    /// Whether somebody besides the user is expected at it.
    pub has_others: bool,
}

impl<'a> Version<'a> {
    /// `me` is the user's address, unless the calendar is known to be somebody else's.
    pub fn read(
        component: &'a ICalendarComponent,
        origin: Origin,
        zones: &Zones,
        me: Option<&str>,
        options: &Options,
    ) -> Self {
        let first = |property| component.property(&property)?.values.first();
        let event = Event::read(component, zones);
        let people =
            || component.entries.iter().filter(|it| matches!(it.name, Property::Attendee | Property::Organizer));
        let is_me = |person: &ICalendarEntry| me.is_some_and(|me| address_of(person).as_deref() == Some(me));
        let outlook_says =
            |name, word: &str| extension(component, name).is_some_and(|it| it.eq_ignore_ascii_case(word));
        let is_all_day = event.as_ref().is_ok_and(|event| event.start.is_date)
            || outlook_says("X-MICROSOFT-CDO-ALLDAYEVENT", "TRUE");

        let free = if origin == Origin::Cancellation || text(component, &Property::Status) == Some("CANCELLED") {
            Some(Skip::Cancelled)
        } else if people().any(|person| is_me(person) && has_declined(person)) {
            Some(Skip::Declined)
        } else if text(component, &Property::Transp) == Some("TRANSPARENT")
            || outlook_says("X-MICROSOFT-CDO-BUSYSTATUS", "FREE")
        {
            Some(Skip::Free)
        } else {
            (is_all_day && options.all_day == AllDay::Free).then_some(Skip::AllDay)
        };
        Self {
            file: 0,
            origin,
            revision: Revision {
                sequence: first(Property::Sequence)
                    .and_then(calcard::icalendar::ICalendarValue::as_integer)
                    .unwrap_or(0),
                stamp: first(Property::Dtstamp)
                    .and_then(|value| Some(value.as_partial_date_time()?.to_date_time()?.date_time)),
            },
            occurrence: replaced(component, zones),
            title: title(component),
            event,
            free,
            has_others: people().any(|person| !is_me(person) && !has_declined(person)),
        }
    }

    pub fn is_cancelled(&self) -> bool {
        self.free == Some(Skip::Cancelled)
    }
}

fn text<'a>(component: &'a ICalendarComponent, property: &Property) -> Option<&'a str> {
    component.property(property)?.values.first()?.as_text()
}

/// Any class but `PUBLIC` is private (RFC 5545, 3.8.1.3).
pub fn is_private(component: &ICalendarComponent) -> bool {
    let classes = [text(component, &Property::Class), extension(component, "X-CALENDARSERVER-ACCESS")];
    classes.into_iter().flatten().any(|class| !class.is_empty() && !class.eq_ignore_ascii_case("PUBLIC"))
}

pub fn title(component: &ICalendarComponent) -> String {
    let summary = text(component, &Property::Summary).map(clean_id);
    summary.filter(|title| !title.is_empty()).unwrap_or_else(|| "busy".to_owned())
}

fn address_of(person: &ICalendarEntry) -> Option<String> {
    Some(address(person.values.first()?.as_text()?))
}

fn has_declined(person: &ICalendarEntry) -> bool {
    let status = person.parameter(&Parameter::Partstat).and_then(|status| status.as_text());
    status.is_some_and(|status| status.eq_ignore_ascii_case("DECLINED"))
}
