//! Reads days: numbers, dates, weekdays, and what follows `off`.

use chrono::{NaiveDate, Weekday};

use super::lines::is_minus;
use super::values::{self, Flaw};
use crate::model::{Off, Settings, WEEK, Weekdays, When};

/// Reads `3`, `2027-01-06`, `2027-01-11..2027-01-13`, `fri` and `mon,wed`.
pub fn off(text: &str) -> Result<Off, Flaw> {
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

pub fn day_or_date(text: &str) -> Result<When, Flaw> {
    values::integer(text).map(When::Day).or_else(|_| date(text).map(When::Date))
}

/// Reads the day of a rule: any number or, with a start, a date.
pub fn when(text: &str, settings: &Settings) -> Result<When, Flaw> {
    match day_or_date(text)? {
        When::Date(_) if settings.start.is_none() => Err(Flaw::NeedsStart),
        when => Ok(when),
    }
}

/// Reads the day of a fixed event: a number from 1 or, with a start, a date.
pub fn fixed_day(text: &str, settings: &Settings) -> Result<When, Flaw> {
    match values::day(text) {
        Err(Flaw::Malformed) if values::integer(text).is_err() => when(text, settings),
        day => day.map(|day| When::Day(day.into())),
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
