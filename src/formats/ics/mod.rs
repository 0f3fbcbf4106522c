//! Calendar files (iCalendar, RFC 5545), in and out.
//!
//! calcard parses, writes, knows Windows zone names and expands one rule at a time. Its expansion of a whole
//! calendar is not used: that matches moved occurrences by `SEQUENCE`, shares one limit between all
//! series, and ignores the rules of zones that a file defines.

mod event;
mod export;
mod import;
mod latest;
mod lines;
mod recurrence;
mod rule_text;
mod series;
#[cfg(test)]
mod tests;
mod version;
mod zones;

use serde::{Deserialize, Serialize};

pub use export::export;
pub use import::{Summary, import};
pub use lines::Choices;
pub use zones::{ZONE_DATA, local_date, zone_name, zone_names};

/// The longest sprint that can be imported.
pub const MOST_DAYS: u32 = 1_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub text: String,
}

/// What counts as free besides what the files themselves say.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    /// The address whose declined meetings are free.
    pub me: Option<String>,
    pub all_day: AllDay,
    /// Whether the sprint is being planned anew, so that an earlier plan for it is free.
    pub replans: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum AllDay {
    #[default]
    Busy,
    Free,
}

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
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Skip {
    Cancelled,
    Declined,
    AllDay,
    Free,
    NoLength,
    NotAnEvent,
    BusyList,
    BadTime,
    BadRule,
    TooFrequent,
    UnknownZone(String),
}

impl Skip {
    /// Whether time that may be busy is missing from the sprint.
    pub fn is_loss(&self) -> bool {
        matches!(self, Self::BusyList | Self::BadTime | Self::BadRule | Self::TooFrequent | Self::UnknownZone(_))
    }
}
