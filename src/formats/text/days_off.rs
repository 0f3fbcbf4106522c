//! Reads and writes what follows `off`: a day, a range of days, or weekdays.

use std::fmt::{self, Display, Formatter};

use super::settings::{day_or_date, weekdays};
use super::values::Flaw;
use crate::model::{Off, Settings, When};

/// Reads `3`, `2027-01-06`, `2027-01-11..2027-01-13`, `fri` and `mon,wed`.
pub fn read(text: &str) -> Result<Off, Flaw> {
    if text.starts_with(char::is_alphabetic) {
        return weekdays(text).map(Off::Every);
    }
    let Some((first, last)) = text.split_once("..") else { return day_or_date(text).map(Off::On) };
    match (day_or_date(first.trim())?, day_or_date(last.trim())?) {
        (When::Day(first), When::Day(last)) if last < first => Err(Flaw::Backwards),
        (When::Date(first), When::Date(last)) if last < first => Err(Flaw::Backwards),
        (first @ When::Day(_), last @ When::Day(_)) | (first @ When::Date(_), last @ When::Date(_)) => {
            Ok(Off::Through(first, last))
        }
        _ => Err(Flaw::Malformed),
    }
}

/// Refuses dates and weekdays in a sprint that has no start.
pub fn dated(off: Off, settings: &Settings) -> Result<Off, Flaw> {
    let has_numbers = matches!(off, Off::On(When::Day(_)) | Off::Through(When::Day(_), _));
    if has_numbers || settings.start.is_some() { Ok(off) } else { Err(Flaw::NeedsStart) }
}

impl Display for Off {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::On(day) => day.fmt(f),
            Self::Through(first, last) => write!(f, "{first}..{last}"),
            Self::Every(days) => days.fmt(f),
        }
    }
}
