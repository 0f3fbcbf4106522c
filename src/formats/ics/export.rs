//! Writes the planned events as a calendar file.

use std::collections::BTreeMap;

use calcard::common::PartialDateTime;
use calcard::icalendar::{
    ICalendar, ICalendarComponent, ICalendarComponentType as Type, ICalendarProperty as Property, ICalendarStatus,
    ICalendarValue,
};
use chrono::{Datelike, NaiveDateTime, NaiveTime, TimeDelta};
use compact_str::CompactString;

use super::moment::Zone;
use super::refusal::Refusal;
use super::uid::Uids;
use crate::model::{Booked, Booking, Day, Person, Placement, Sprint};

/// 2026-01-01, in seconds since 1970.
const FIRST_REVISION: i64 = 1_767_225_600;

/// The history and the plan, for one person or for all, and a cancellation of each block that was agreed and is in
/// neither. Times are in UTC if the sprint has a zone, and else float. `now` is in seconds since 1970.
///
/// Some calendar programs still show a cancelled block, so its title starts with `if_cancelled`.
pub fn export(
    sprint: &Sprint,
    placements: &[Placement],
    person: Option<Person>,
    now: i64,
    if_cancelled: &str,
) -> Result<String, Refusal> {
    let first_day = sprint.settings.date(Day::FIRST).ok_or(Refusal::NoStart)?;
    let uids = Uids { first_day, name: sprint.settings.name.as_deref() };
    let zone = sprint.settings.zone.as_deref().map(Zone::named).transpose()?;
    let past =
        sprint.history().into_iter().map(|booked| Booking { length: Some(booked.length), ..booked.booking.clone() });
    let held: Vec<Booking> = past.chain(placements.iter().map(|&placed| sprint.booking(placed))).collect();
    let cancelled = sprint.surplus(&held);
    let blocks = [(&held, false), (&cancelled, true)].into_iter();
    let blocks =
        blocks.flat_map(|(lines, is_cancelled)| sprint.booked(lines).into_iter().map(move |it| (it, is_cancelled)));

    let mut components = vec![ICalendarComponent::new(Type::VCalendar)];
    let mut counts: BTreeMap<(&str, &[CompactString]), usize> = BTreeMap::new();
    for (Booked { booking: Booking { id, names, .. }, slot, length, people, .. }, is_cancelled) in blocks {
        if person.is_some_and(|person| !people.contains(person)) {
            continue;
        }
        let number = counts.entry((id, names)).and_modify(|count| *count += 1).or_insert(1);
        let date = sprint.settings.date(slot.day).filter(|date| date.year() < 9999).ok_or(Refusal::DateTooLate)?;
        let start = date.and_time(NaiveTime::MIN) + TimeDelta::minutes(slot.start.into());
        let [start, end] = times(start, TimeDelta::minutes(length.into()), zone.as_ref());
        let says_whose = names.len() > usize::from(person.is_some());

        let event = components.push_mut(ICalendarComponent::new(Type::VEvent));
        event.add_uid(&uids.of(id, names, *number));
        event.add_dtstamp(PartialDateTime::from_utc_timestamp(now));
        // Calendar programs take an update only if its revision is higher.
        event.add_sequence((now - FIRST_REVISION).max(0));
        event.add_property(Property::Dtstart, start);
        event.add_property(Property::Dtend, end);
        let title = if says_whose { format!("{id} ({})", names.join(", ")) } else { id.to_string() };
        event.add_property(Property::Summary, if is_cancelled { format!("{if_cancelled}: {title}") } else { title });
        if is_cancelled {
            event.add_property(Property::Status, ICalendarValue::Status(ICalendarStatus::Cancelled));
        }
    }
    let events = Some(components.len() as u32 - 1).filter(|&events| events > 0).ok_or(Refusal::NothingPlanned)?;
    components[0].add_property(Property::Version, "2.0".to_owned());
    components[0].add_property(Property::Prodid, "-//Sprintfit//Sprintfit//EN".to_owned());
    components[0].component_ids = (1..=events).collect();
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
