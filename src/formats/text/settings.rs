//! Reads the settings that may stand before the day count.

use chrono::{NaiveDate, Weekday};

use super::Flaw;
use super::lines::{Field, Line, is_blank, is_minus};
use super::values::time_of_day;
use crate::model::{Interval, Settings, Span, WEEK, Weekdays};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Start,
    Weekdays,
    Zone,
    Hours,
    Break,
}

impl Setting {
    pub const ALL: [Self; 5] = [Self::Start, Self::Weekdays, Self::Zone, Self::Hours, Self::Break];

    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Weekdays => "weekdays",
            Self::Zone => "zone",
            Self::Hours => "hours",
            Self::Break => "break",
        }
    }

    /// The setting that a line gives, and its value. Only the name has to be right.
    pub(super) fn on<'a>(line: &Line<'a>) -> Option<(Self, Field<'a>)> {
        let is_padding = |c: char| is_blank(c) || matches!(c, '"' | ',' | ';' | ':' | '=');
        let whole = line.whole();
        let text = whole.raw.trim_start_matches('"');
        let (name, rest) = text.split_at(text.find(is_padding).unwrap_or(text.len()));
        let setting = Self::ALL.into_iter().find(|setting| name.eq_ignore_ascii_case(setting.name()))?;
        let rest = rest.trim_start_matches(is_padding);
        let start = whole.span.end - rest.len() as u32;
        let raw = rest.trim_end_matches(is_padding);
        Some((setting, Field::new(raw, Span { start, end: start + raw.len() as u32, ..whole.span })))
    }

    pub(super) fn apply(self, value: &str, settings: &mut Settings) -> Result<(), Flaw> {
        match self {
            Self::Start => settings.start = Some(date(value)?),
            Self::Weekdays => settings.weekdays = weekdays(value)?,
            Self::Zone if value.is_empty() || value.contains(char::is_control) => return Err(Flaw::Malformed),
            Self::Zone => settings.zone = Some(value.to_owned()),
            Self::Hours => settings.hours = interval(value)?,
            Self::Break => settings.breaks.push(interval(value)?),
        }
        Ok(())
    }

    /// The value of each line that it takes to give this setting. A default takes none.
    pub fn values(self, settings: &Settings) -> Vec<String> {
        let usual_week = settings.weekdays == Weekdays::MONDAY_TO_FRIDAY && settings.start.is_none();
        match self {
            Self::Start => settings.start.iter().map(ToString::to_string).collect(),
            Self::Weekdays if usual_week => Vec::new(),
            Self::Weekdays => vec![settings.weekdays.to_string()],
            Self::Zone => settings.zone.iter().cloned().collect(),
            Self::Hours if settings.hours == Settings::default().hours && settings.start.is_none() => Vec::new(),
            Self::Hours => vec![settings.hours.to_string()],
            Self::Break => settings.breaks.iter().map(ToString::to_string).collect(),
        }
    }
}

/// Reads `2027-01-04` and `04.01.2027`, and dates with slashes that can be read only one way.
pub fn date(text: &str) -> Result<NaiveDate, Flaw> {
    let parts = text.split(|c| matches!(c, '.' | '/') || is_minus(c)).map(|part| part.parse::<u16>().ok());
    let parts: Vec<u16> = parts.take(4).collect::<Option<_>>().ok_or(Flaw::Malformed)?;
    let (year, month, day) = match parts[..] {
        [year @ 1000..=9999, month, day] => (year, month, day),
        [day, month, year @ 1000..=9999] if text.contains('.') || day > 12 || day == month => (year, month, day),
        [month, day @ 13..=31, year @ 1000..=9999] => (year, month, day),
        [1..=12, 1..=12, 1000..=9999] => return Err(Flaw::AmbiguousDate),
        _ => return Err(Flaw::Malformed),
    };
    NaiveDate::from_ymd_opt(year.into(), month.into(), day.into()).ok_or(Flaw::Malformed)
}

/// Reads `9:00-17:30`.
pub fn interval(text: &str) -> Result<Interval, Flaw> {
    let (start, end) = text.split_once(is_minus).ok_or(Flaw::Malformed)?;
    let start = time_of_day(start.trim())?;
    let end = time_of_day(end.trim())?;
    if start < end { Ok(Interval { start, end }) } else { Err(Flaw::Malformed) }
}

/// Reads days and ranges of days, such as `mon-wed, fri` and `sun-thu`.
pub fn weekdays(text: &str) -> Result<Weekdays, Flaw> {
    let parts: Vec<&str> = text.split(is_minus).map(str::trim).collect();
    let mut days = Vec::new();
    for range in parts.join("-").split([',', ';', ' ', '\t', '"']).filter(|range| !range.is_empty()) {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        let mut day = weekday(first)?;
        let last = weekday(last)?;
        while day != last {
            days.push(day);
            day = day.succ();
        }
        days.push(last);
    }
    Weekdays::new(days).ok_or(Flaw::Malformed)
}

/// Reads an English weekday, or three letters or more of one.
fn weekday(text: &str) -> Result<Weekday, Flaw> {
    const NAMES: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    let begins = |name: &&str| name.get(..text.len().max(3)).is_some_and(|start| start.eq_ignore_ascii_case(text));
    NAMES.iter().position(begins).map(|index| WEEK[index]).ok_or(Flaw::Malformed)
}
