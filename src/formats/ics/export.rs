//! Writes the planned events as a calendar file.

use calcard::common::PartialDateTime;
use calcard::icalendar::{
    ICalendar, ICalendarComponent, ICalendarComponentType as Type, ICalendarProperty as Property,
};
use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};
use uuid::{Uuid, uuid};

use super::moment::Zone;
use super::refusal::Refusal;
use crate::model::{Day, Placement, Sprint};

/// 2026-01-01, in seconds since 1970.
const FIRST_REVISION: i64 = 1_767_225_600;
const NAMESPACE: Uuid = uuid!("15cb709f-4979-4e70-a78e-a562528f712e");

/// Times are in UTC if the sprint has a zone, and else float. `now` is in seconds since 1970.
pub fn export(sprint: &Sprint, placements: &[Placement], now: i64) -> Result<String, Refusal> {
    let first_day = sprint.settings.date(Day::FIRST).ok_or(Refusal::NoStart)?;
    let zone = sprint.settings.zone.as_deref().map(Zone::named).transpose()?;
    if placements.is_empty() {
        return Err(Refusal::NothingPlanned);
    }
    let mut calendar = ICalendarComponent::new(Type::VCalendar);
    calendar.add_property(Property::Version, "2.0".to_owned());
    calendar.add_property(Property::Prodid, "-//Sprintfit//Sprintfit//EN".to_owned());
    calendar.component_ids = (1..=placements.len() as u32).collect();

    let mut components = vec![calendar];
    let mut pieces = vec![0; sprint.tasks.len()];
    for &Placement { slot, task, length } in placements {
        pieces[task] += 1;
        let piece = pieces[task];
        let task = &sprint.tasks[task];
        let date = sprint.settings.date(slot.day).filter(|date| date.year() < 9999).ok_or(Refusal::DateTooLate)?;
        let start = date.and_time(NaiveTime::MIN) + TimeDelta::minutes(slot.start.into());
        let [start, end] = times(start, TimeDelta::minutes(length.into()), zone.as_ref());

        let mut event = ICalendarComponent::new(Type::VEvent);
        let uid = uid(first_day, &task.id);
        event.add_uid(&if piece == 1 { uid } else { format!("{uid}+{piece}") });
        event.add_dtstamp(PartialDateTime::from_utc_timestamp(now));
        // Calendar programs take an update only if its revision is higher.
        event.add_sequence((now - FIRST_REVISION).max(0));
        event.add_property(Property::Dtstart, start);
        event.add_property(Property::Dtend, end);
        event.add_property(Property::Summary, task.id.to_string());
        components.push(event);
    }
    Ok(ICalendar { components }.to_string())
}

fn times(start: NaiveDateTime, length: TimeDelta, zone: Option<&Zone>) -> [PartialDateTime; 2] {
    let seconds = |time: NaiveDateTime| time.and_utc().timestamp();
    let Some(zone) = zone else {
        return [start, start + length].map(seconds).map(PartialDateTime::from_naive_timestamp);
    };
    let from = zone.utc(start);
    let to = zone.utc(start + length);
    // An event that starts in a skipped hour could otherwise end before it starts.
    [from, if to > from { to } else { from + length }].map(seconds).map(PartialDateTime::from_utc_timestamp)
}

/// The same wherever the event is planned, but not the same in the next sprint. It is a hash because
/// calendar programs need only keep 255 bytes of it.
pub fn uid(first_day: NaiveDate, id: &str) -> String {
    Uuid::new_v5(&NAMESPACE, format!("{first_day} {id}").as_bytes()).to_string()
}
