//! Calendar files (iCalendar, RFC 5545), in and out.
//!
//! calcard parses, writes, knows zone names and expands one rule at a time. Its expansion of a whole
//! calendar is not used: that matches moved occurrences by `SEQUENCE`, shares one limit between all
//! series, and ignores the rules of zones that a file defines.

mod event;
mod export;
mod import;
mod recurrence;
mod series;
#[cfg(test)]
mod tests;
mod zones;

pub use export::export;
pub use import::{Summary, import};

use crate::model::Day;

/// The longest sprint that can be imported.
pub const MOST_DAYS: Day = 1_000;

/// Why nothing could be imported or exported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    NoStart,
    NoZone,
    UnknownZone(String),
    NotACalendar { file: String },
    TooManyDays,
    DateTooLate,
    NothingPlanned,
}

/// Why one event was not imported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skip {
    Cancelled,
    Free,
    NoLength,
    NotAnEvent,
    BadTime,
    BadRule,
    TooFrequent,
    UnknownZone(String),
}
