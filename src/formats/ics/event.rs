//! Reads what one `VEVENT` says about time.

use std::ops::Range;

use calcard::common::PartialDateTime;
use calcard::icalendar::{
    ICalendarComponent, ICalendarDuration, ICalendarEntry, ICalendarParameterName, ICalendarPeriod,
    ICalendarProperty as Property, ICalendarRecurrenceRule, ICalendarValue,
};
use chrono::{NaiveDateTime, TimeDelta};

use super::moment::{Moment, Zone};
use super::refusal::Skip;
use super::zones::Zones;

/// Far beyond any real event, and far within what dates can hold.
const LONGEST: TimeDelta = TimeDelta::days(10_000 * 366);

/// Days are on the wall clock, so one may have 23 or 25 hours. The rest is exact.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    days: TimeDelta,
    exact: TimeDelta,
}

#[derive(Clone, Debug)]
pub struct Event<'a> {
    pub start: Moment,
    pub extent: Extent,
    pub unknown_zone: Option<String>,
    pub rules: Vec<&'a ICalendarRecurrenceRule>,
    pub exception_rules: Vec<&'a ICalendarRecurrenceRule>,
    pub added: Vec<(Moment, Option<Extent>)>,
    pub excluded: Vec<Moment>,
    /// The occurrence of its series that this one stands in for.
    pub replaces: Option<Moment>,
    pub and_later_ones: bool,
}

impl Moment {
    fn of(entry: &ICalendarEntry, zones: &Zones, default: &Zone) -> Result<Self, Skip> {
        let value = entry.values.first().and_then(ICalendarValue::as_partial_date_time);
        Self::read(value.ok_or(Skip::BadTime)?, entry, zones, default)
    }

    fn read(value: &PartialDateTime, entry: &ICalendarEntry, zones: &Zones, default: &Zone) -> Result<Self, Skip> {
        let parsed = value.to_date_time().ok_or(Skip::BadTime)?;
        let is_date = value.hour.is_none();
        let zone = match (parsed.offset, entry.tz_id().filter(|name| !name.trim().is_empty())) {
            _ if is_date => zones.sprint.clone(),
            (Some(offset), _) => Zone::Fixed(TimeDelta::seconds(offset.local_minus_utc().into())),
            (None, Some(name)) => zones.get(name),
            (None, None) => default.clone(),
        };
        Ok(Self { local: parsed.date_time, zone, is_date })
    }

    /// The time, in UTC, from here for so long.
    pub fn lasting(&self, extent: Extent) -> Range<NaiveDateTime> {
        self.utc()..self.zone.utc(self.local + extent.days) + extent.exact
    }
}

impl Extent {
    fn between(start: &Moment, end: &Moment) -> Result<Self, Skip> {
        let extent = match (start.is_date, end.local - start.local) {
            // Some programs end an all-day event on the date that it starts.
            (true, days) if days.is_zero() => Self { days: TimeDelta::days(1), ..Self::default() },
            (true, days) => Self { days, ..Self::default() },
            (false, _) => Self { exact: end.utc() - start.utc(), ..Self::default() },
        };
        extent.checked()
    }

    fn of(duration: &ICalendarDuration) -> Result<Self, Skip> {
        let [weeks, days, hours, minutes, seconds] =
            [duration.weeks, duration.days, duration.hours, duration.minutes, duration.seconds].map(i64::from);
        let extent = Self {
            days: TimeDelta::days(7 * weeks + days),
            exact: TimeDelta::seconds((hours * 60 + minutes) * 60 + seconds),
        };
        if duration.neg { Err(Skip::BadTime) } else { extent.checked() }
    }

    fn checked(self) -> Result<Self, Skip> {
        if (TimeDelta::zero()..LONGEST).contains(&self.total()) { Ok(self) } else { Err(Skip::BadTime) }
    }

    pub fn total(self) -> TimeDelta {
        self.days + self.exact
    }
}

impl<'a> Event<'a> {
    pub fn read(component: &'a ICalendarComponent, zones: &Zones) -> Result<Self, Skip> {
        let moment = |entry, default: &Zone| Moment::of(entry, zones, default);
        let replaces = component.property(&Property::RecurrenceId);
        // A cancelled occurrence may give no start of its own.
        let start = moment(component.property(&Property::Dtstart).or(replaces).ok_or(Skip::BadTime)?, &zones.floating)?;
        let end = component.property(&Property::Dtend).map(|end| moment(end, &start.zone)).transpose()?;
        let extent = match (&end, component.property(&Property::Duration).map(|entry| entry.values.first())) {
            (Some(end), _) => Extent::between(&start, end)?,
            (None, Some(Some(ICalendarValue::Duration(duration)))) => Extent::of(duration)?,
            (None, Some(_)) => return Err(Skip::BadTime),
            (None, None) => Extent::between(&start, &start)?,
        };
        let unknown_zone = end.iter().chain([&start]).find_map(|moment| match &moment.zone {
            Zone::Unknown(name) => Some(name.to_string()),
            _ => None,
        });
        let mut event = Self {
            unknown_zone,
            replaces: replaces.map(|entry| moment(entry, &start.zone)).transpose()?,
            and_later_ones: replaces.is_some_and(|entry| entry.has_parameter(&ICalendarParameterName::Range)),
            start,
            extent,
            rules: Vec::new(),
            exception_rules: Vec::new(),
            added: Vec::new(),
            excluded: Vec::new(),
        };
        for entry in &component.entries {
            entry.values.iter().try_for_each(|value| event.read_recurrence(entry, value, zones))?;
        }
        Ok(event)
    }

    fn read_recurrence(
        &mut self,
        entry: &ICalendarEntry,
        value: &'a ICalendarValue,
        zones: &Zones,
    ) -> Result<(), Skip> {
        let moment = |value| match Moment::read(value, entry, zones, &self.start.zone)? {
            Moment { zone: Zone::Unknown(name), .. } if self.unknown_zone.is_none() => {
                Err(Skip::UnknownZone(name.to_string()))
            }
            moment => Ok(moment),
        };
        match (&entry.name, value) {
            (Property::Rrule, ICalendarValue::RecurrenceRule(rule)) => self.rules.push(rule),
            (Property::Exrule, ICalendarValue::RecurrenceRule(rule)) => self.exception_rules.push(rule),
            (Property::Exdate, ICalendarValue::PartialDateTime(date)) => self.excluded.push(moment(date)?),
            (Property::Rdate, ICalendarValue::PartialDateTime(date)) => self.added.push((moment(date)?, None)),
            (Property::Rdate, ICalendarValue::Period(ICalendarPeriod::Duration { start, duration })) => {
                self.added.push((moment(start)?, Some(Extent::of(duration)?)));
            }
            (Property::Rdate, ICalendarValue::Period(ICalendarPeriod::Range { start, end })) => {
                let start = moment(start)?;
                let extent = Extent::between(&start, &moment(end)?)?;
                self.added.push((start, Some(extent)));
            }
            (_, ICalendarValue::Text(text)) if text.is_empty() => {}
            (Property::Rrule | Property::Exrule | Property::Exdate | Property::Rdate, _) => return Err(Skip::BadRule),
            _ => {}
        }
        Ok(())
    }
}

/// The occurrence that a component stands in for, in UTC. It is read apart, since the rest may be unreadable.
pub fn replaced(component: &ICalendarComponent, zones: &Zones) -> Option<NaiveDateTime> {
    let moment = |property, default: &Zone| Moment::of(component.property(&property)?, zones, default).ok();
    let start = moment(Property::Dtstart, &zones.floating);
    Some(moment(Property::RecurrenceId, start.as_ref().map_or(&zones.floating, |start| &start.zone))?.utc())
}
