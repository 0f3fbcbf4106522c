//! Reads the settings that may stand before the day count.

use chrono::{NaiveDate, Weekday};

use super::days_off;
use super::lines::{Field, Line, is_blank, is_minus};
use super::values::{self, Flaw, time_of_day};
use super::words::{Brief, Clock, Quoted};
use crate::model::{Interval, MIDNIGHT, Minutes, Settings, Span, WEEK, Weekdays, When};

pub(super) const UNEXPORTED: &str = "unexported";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Name,
    Start,
    Weekdays,
    Zone,
    Hours,
    /// The hours of some weekdays.
    HoursOn,
    Break,
    Buffer,
    Focus,
    Off,
    Now,
    Delivered,
    Calendar,
}

impl Setting {
    pub const ALL: [Self; 13] = [
        Self::Name,
        Self::Start,
        Self::Weekdays,
        Self::Zone,
        Self::Hours,
        Self::HoursOn,
        Self::Break,
        Self::Buffer,
        Self::Focus,
        Self::Off,
        Self::Now,
        Self::Delivered,
        Self::Calendar,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Start => "start",
            Self::Weekdays => "weekdays",
            Self::Zone => "zone",
            Self::Hours | Self::HoursOn => "hours",
            Self::Break => "break",
            Self::Buffer => "buffer",
            Self::Focus => "focus",
            Self::Off => "off",
            Self::Now => "now",
            Self::Delivered => "delivered",
            Self::Calendar => "calendar",
        }
    }

    /// The setting that a line gives, and its value. For most, only the name has to be right.
    pub(super) fn on<'a>(line: &Line<'a>) -> Option<(Self, Field<'a>)> {
        let (name, value) = named(line);
        let setting = match Self::ALL.into_iter().find(|setting| name.eq_ignore_ascii_case(setting.name()))? {
            // Without quotes, the line is a title.
            Self::Name => {
                let is_quoted = |field: &Field| field.raw.starts_with('"') && !field.is_unclosed();
                return Some((Self::Name, *line.head.get(1).filter(|field| line.head.len() == 2 && is_quoted(field))?));
            }
            Self::Hours if value.raw.starts_with(char::is_alphabetic) => Self::HoursOn,
            // A title may start with these words, so the rest of the line has to be meant as a value.
            Self::Off if days_off::read(&value.text()).is_err() && !is_numbers(&value.text()) => return None,
            new @ (Self::Delivered | Self::Calendar) if new.apply(&value.text(), &mut Settings::default()).is_err() => {
                return None;
            }
            new @ (Self::Buffer | Self::Focus | Self::Now)
                if new.apply(&value.text(), &mut Settings::default()) == Err(Flaw::Malformed)
                    && !is_quantity(&value.text()) =>
            {
                return None;
            }
            setting => setting,
        };
        Some((setting, value))
    }

    pub(super) fn apply(self, value: &str, settings: &mut Settings) -> Result<(), Flaw> {
        match self {
            Self::Name => settings.name = Some(values::id(value)?.into()),
            Self::Start => settings.start = Some(date(value)?),
            Self::Weekdays => settings.weekdays = weekdays(value)?,
            Self::Zone if value.is_empty() || value.contains(char::is_control) => return Err(Flaw::Malformed),
            Self::Zone => settings.zone = Some(value.to_owned()),
            Self::Hours => settings.hours = interval(value)?,
            Self::Break => settings.breaks.push(interval(value)?),
            Self::HoursOn => {
                let (days, hours) = value.split_at(value.find(|c: char| c.is_ascii_digit()).ok_or(Flaw::Malformed)?);
                settings.other_hours.push((weekdays(days.trim_end_matches([':', ' ']))?, interval(hours)?));
            }
            Self::Buffer => {
                settings.buffer = values::length(&in_one_word(value))
                    .or_else(|flaw| if flaw == Flaw::Zero { Ok(Minutes::ZERO) } else { Err(flaw) })?;
            }
            Self::Focus => settings.focus = Some(focus(value)?),
            Self::Off => settings.off.push(days_off::read(value)?),
            Self::Delivered => {
                let length = |text| {
                    values::length(text).or_else(|flaw| if flaw == Flaw::Zero { Ok(Minutes::ZERO) } else { Err(flaw) })
                };
                let (part, whole) = value.split_once(" of ").ok_or(Flaw::Malformed)?;
                settings.delivered = Some((length(part)?, length(whole)?));
            }
            Self::Calendar if value == UNEXPORTED => settings.is_unexported = true,
            Self::Calendar => return Err(Flaw::Malformed),
            Self::Now => {
                let (day, time) = value
                    .split_once(|c: char| c.is_whitespace() || matches!(c, 'T' | ',' | ';'))
                    .unwrap_or((value, "0"));
                settings.now = Some((day_or_date(day)?, time_of_day(time.trim())?));
            }
        }
        Ok(())
    }

    /// The value of each line that it takes to give this setting. A default takes none.
    pub fn values(self, settings: &Settings) -> Vec<String> {
        let usual_week = settings.weekdays == Weekdays::MONDAY_TO_FRIDAY && settings.start.is_none();
        match self {
            Self::Name => settings.name.iter().map(|name| Quoted(name).to_string()).collect(),
            Self::Start => settings.start.iter().map(ToString::to_string).collect(),
            Self::Weekdays if usual_week => Vec::new(),
            Self::Weekdays => vec![settings.weekdays.to_string()],
            Self::Zone => settings.zone.iter().cloned().collect(),
            Self::Hours if settings.hours == Settings::default().hours && settings.start.is_none() => Vec::new(),
            Self::Hours => vec![settings.hours.to_string()],
            Self::Break => settings.breaks.iter().map(ToString::to_string).collect(),
            Self::HoursOn => settings.other_hours.iter().map(|(days, hours)| format!("{days} {hours}")).collect(),
            Self::Buffer if settings.buffer == Minutes::ZERO => Vec::new(),
            Self::Buffer => vec![Brief(settings.buffer).to_string()],
            Self::Focus => settings.focus.iter().map(|&most| Brief(most).to_string()).collect(),
            Self::Off => settings.off.iter().map(ToString::to_string).collect(),
            Self::Delivered => {
                settings.delivered.iter().map(|&(part, whole)| format!("{} of {}", Brief(part), Brief(whole))).collect()
            }
            Self::Calendar => settings.is_unexported.then(|| UNEXPORTED.to_owned()).into_iter().collect(),
            Self::Now => settings.now.iter().map(|&(day, time)| format!("{day} {}", Clock(time))).collect(),
        }
    }
}

/// The units of time that people write out, and the letter for each.
const UNITS: [(&str, &str); 2] = [("m,min,mins,minut,minute,minutes", "m"), ("h,hr,hrs,hour,hours,ora,oră,ore", "h")];

fn unit(word: &str) -> Option<&'static str> {
    let word = word.trim_end_matches('.').to_lowercase();
    UNITS.iter().find(|(names, _)| names.split(',').any(|name| name == word)).map(|&(_, letter)| letter)
}

/// Makes `10m` of `10 min`, and `1h30m` of `1 hour 30 minutes`. Two numbers stay two words.
fn in_one_word(length: &str) -> String {
    let mut joined = String::new();
    for word in length.split_whitespace() {
        let (number, name) = word.split_at(word.find(char::is_alphabetic).unwrap_or(word.len()));
        let is_apart = !number.is_empty() && joined.ends_with(|c: char| c.is_ascii_digit());
        joined.extend([if is_apart { " " } else { "" }, number, unit(name).unwrap_or(name)]);
    }
    joined
}

/// Whether a text is nothing but numbers and the small words that go with them, as `2 at 11 am` is.
fn is_quantity(text: &str) -> bool {
    const SMALL_WORDS: [&str; 11] = ["am", "pm", "at", "day", "days", "and", "de", "ora", "s", "sec", "seconds"];
    let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
    let is_small = |word: &str| unit(word).is_some() || SMALL_WORDS.iter().any(|it| word.eq_ignore_ascii_case(it));
    let is_number = |word: &str| word.trim_start_matches(is_minus).starts_with(|c: char| c.is_ascii_digit());
    has_digit(text) && text.split_whitespace().all(|word| is_number(word) || is_small(word))
}

/// Whether a text has digits and no letters, as a list of days has.
fn is_numbers(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && !text.contains(char::is_alphabetic)
}

/// Reads the most work in one day.
pub fn focus(text: &str) -> Result<Minutes, Flaw> {
    Some(values::length_to_plan(&in_one_word(text))?).filter(|&most| most <= MIDNIGHT).ok_or(Flaw::TooLarge)
}

/// The first word of a line, and the rest of it.
pub(super) fn named<'a>(line: &Line<'a>) -> (&'a str, Field<'a>) {
    let is_padding = |c: char| is_blank(c) || matches!(c, '"' | ',' | ';' | ':' | '=');
    let whole = line.whole();
    let text = whole.raw.trim_start_matches('"');
    let (name, rest) = text.split_at(text.find(is_padding).unwrap_or(text.len()));
    let rest = rest.trim_start_matches(is_padding);
    let start = whole.span.end - rest.len() as u32;
    let raw = rest.trim_end_matches(is_padding);
    (name, Field::new(raw, Span { start, end: start + raw.len() as u32, ..whole.span }))
}

pub(super) fn day_or_date(text: &str) -> Result<When, Flaw> {
    values::integer(text).map(When::Day).or_else(|_| date(text).map(When::Date))
}

/// Reads the day of a rule: any number or, with a start, a date.
pub(super) fn when(text: &str, settings: &Settings) -> Result<When, Flaw> {
    match day_or_date(text)? {
        When::Date(_) if settings.start.is_none() => Err(Flaw::NeedsStart),
        when => Ok(when),
    }
}

/// Reads the day of a fixed event: a number from 1 or, with a start, a date.
pub(super) fn fixed_day(text: &str, settings: &Settings) -> Result<When, Flaw> {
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
