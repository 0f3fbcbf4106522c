//! A time on a wall clock, and the zone that turns it into UTC.

use std::rc::Rc;

use chrono::{NaiveDateTime, TimeDelta};
use jiff::Timestamp;
use jiff::tz::TimeZone;

#[derive(Clone, Debug)]
pub struct Moment {
    pub local: NaiveDateTime,
    pub zone: Zone,
    pub is_date: bool,
}

impl Moment {
    pub fn utc(&self) -> NaiveDateTime {
        self.zone.utc(self.local)
    }
}

#[derive(Clone, Debug)]
pub enum Zone {
    Known(TimeZone),
    Fixed(TimeDelta),
    Defined(Rc<[Change]>),
    /// Stands in as UTC, which is close enough to tell whether an event is worth reporting.
    Unknown(Rc<str>),
}

/// A change of the clocks.
#[derive(Debug)]
pub struct Change {
    pub utc: NaiveDateTime,
    pub before: TimeDelta,
    pub after: TimeDelta,
}

impl Zone {
    fn offset(&self, utc: NaiveDateTime) -> TimeDelta {
        match self {
            Self::Known(zone) => {
                let seconds = utc.and_utc().timestamp().clamp(Timestamp::MIN.as_second(), Timestamp::MAX.as_second());
                TimeDelta::seconds(zone.to_offset(Timestamp::from_second(seconds).unwrap_or_default()).seconds().into())
            }
            Self::Fixed(offset) => *offset,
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
