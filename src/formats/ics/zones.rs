//! Converts between wall-clock time and UTC, in named zones and in zones that a file defines.

use std::rc::Rc;

use calcard::common::PartialDateTime;
use calcard::common::timezone::Tz;
use calcard::icalendar::{ICalendar, ICalendarComponent, ICalendarProperty as Property, ICalendarValue};
use chrono::{NaiveDateTime, Offset, TimeDelta, TimeZone};
use foldhash::HashMap;

use super::Refusal;
use super::recurrence::{Allowance, expand};

#[derive(Clone, Debug)]
pub enum Zone {
    Known(Tz),
    Defined(Rc<[Change]>),
    /// Stands in as UTC, which is close enough to tell whether an event is worth reporting.
    Unknown(Rc<str>),
}

/// A change of the clocks.
#[derive(Debug)]
pub struct Change {
    utc: NaiveDateTime,
    before: TimeDelta,
    after: TimeDelta,
}

impl Zone {
    /// The zone of a sprint.
    pub fn named(name: &str) -> Result<Self, Refusal> {
        let any_case = || chrono_tz::TZ_VARIANTS.into_iter().find(|zone| zone.name().eq_ignore_ascii_case(name));
        let zone = known(name).or_else(|| any_case().map(Tz::Tz));
        zone.map(Self::Known).ok_or_else(|| Refusal::UnknownZone(name.to_owned()))
    }

    fn offset(&self, utc: NaiveDateTime) -> TimeDelta {
        match self {
            Self::Known(zone) => TimeDelta::seconds(zone.offset_from_utc_datetime(&utc).fix().local_minus_utc().into()),
            Self::Defined(changes) => match changes.partition_point(|change| change.utc <= utc) {
                0 => changes[0].before,
                past => changes[past - 1].after,
            },
            Self::Unknown(_) => TimeDelta::zero(),
        }
    }

    pub fn local(&self, utc: NaiveDateTime) -> NaiveDateTime {
        utc + self.offset(utc)
    }

    /// A time that a clock change skips or repeats takes the offset from before it, as RFC 5545 says.
    pub fn utc(&self, local: NaiveDateTime) -> NaiveDateTime {
        let [before, after] = [-1, 1].map(|days| local - self.offset(local + TimeDelta::days(days)));
        if self.local(before) != local && self.local(after) == local { after } else { before }
    }
}

/// An IANA or Windows name. For "(UTC+02:00) Somewhere" calcard would guess from the offset alone.
fn known(name: &str) -> Option<Tz> {
    let place = name.strip_prefix('(').and_then(|rest| rest.split_once(')')).map_or(name, |(_, place)| place.trim());
    place.parse().ok().filter(|zone: &Tz| !zone.is_floating())
}

/// The zones that one file can name.
pub struct Zones {
    defined: HashMap<String, Zone>,
    /// For times that name no zone.
    pub floating: Zone,
}

impl Zones {
    /// Works out the file's own zones as far as `until`.
    pub fn of(calendar: &ICalendar, floating: Zone, until: NaiveDateTime, allowance: &mut Allowance) -> Self {
        let define = |zone: &ICalendarComponent| {
            let name = zone.property(&Property::Tzid)?.values.first()?.as_text()?;
            // The world's database is more complete than what a file says about the same zone.
            if !name.starts_with('(') && known(name).is_some() {
                return None;
            }
            let mut changes = Vec::new();
            for &id in &zone.component_ids {
                changes.extend(observance(calendar.component_by_id(id)?, until, allowance)?);
            }
            changes.sort_by_key(|change| change.utc);
            (!changes.is_empty()).then(|| (name.to_owned(), Zone::Defined(changes.into())))
        };
        Self { defined: calendar.timezones().filter_map(define).collect(), floating }
    }

    pub fn get(&self, name: &str) -> Zone {
        let defined = self.defined.get(name).cloned();
        defined.or_else(|| known(name).map(Zone::Known)).unwrap_or_else(|| Zone::Unknown(name.into()))
    }
}

/// Each time that a STANDARD or DAYLIGHT part comes into force.
fn observance(part: &ICalendarComponent, until: NaiveDateTime, allowance: &mut Allowance) -> Option<Vec<Change>> {
    let value = |name: Property| part.property(&name)?.values.first()?.as_partial_date_time();
    let (before, after) = (offset(value(Property::Tzoffsetfrom)?), offset(value(Property::Tzoffsetto)?));
    let start = value(Property::Dtstart)?.to_date_time()?.date_time;

    let mut onsets = vec![start];
    for entry in &part.entries {
        for value in &entry.values {
            match (&entry.name, value) {
                (Property::Rrule, ICalendarValue::RecurrenceRule(rule)) => {
                    onsets.extend(expand(rule, start, start..until, &|utc| utc + before, allowance).ok()?);
                }
                (Property::Rdate, ICalendarValue::PartialDateTime(date)) => onsets.push(date.to_date_time()?.date_time),
                _ => {}
            }
        }
    }
    Some(onsets.into_iter().map(|local| Change { utc: local - before, before, after }).collect())
}

fn offset(value: &PartialDateTime) -> TimeDelta {
    let minutes = i64::from(value.tz_hour.unwrap_or(0)) * 60 + i64::from(value.tz_minute.unwrap_or(0));
    TimeDelta::minutes(if value.tz_minus { -minutes } else { minutes })
}
