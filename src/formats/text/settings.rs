//! Reads and writes the settings that may stand before the day count.

use super::days::{self, date, day_or_date, weekdays};
use super::lines::{Field, Line, is_blank, is_minus};
use super::values::{self, Flaw, time_of_day};
use super::words::{Brief, Clock, Quoted};
use crate::model::{Interval, MIDNIGHT, Minutes, Moment, Settings, Span, Weekdays};

const UNEXPORTED: &str = "unexported";
const GUESSED: &str = " guessed";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Name,
    Goal,
    Start,
    Weekdays,
    Zone,
    Hours,
    /// The hours of some weekdays.
    HoursOn,
    Break,
    Buffer,
    Focus,
    Point,
    Limit,
    Off,
    Now,
    Since,
    Delivered,
    Calendar,
}

impl Setting {
    pub const ALL: [Self; 17] = [
        Self::Name,
        Self::Goal,
        Self::Start,
        Self::Weekdays,
        Self::Zone,
        Self::Hours,
        Self::HoursOn,
        Self::Break,
        Self::Buffer,
        Self::Focus,
        Self::Point,
        Self::Limit,
        Self::Off,
        Self::Now,
        Self::Since,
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
            Self::Goal => "goal",
            Self::Point => "point",
            Self::Limit => "limit",
            Self::Off => "off",
            Self::Now => "now",
            Self::Since => "since",
            Self::Delivered => "delivered",
            Self::Calendar => "calendar",
        }
    }

    /// The setting that a line gives, and its value. For most, only the name has to be right.
    pub fn on<'a>(line: &Line<'a>) -> Option<(Self, Field<'a>)> {
        let (name, value) = named(line);
        let setting = match Self::ALL.into_iter().find(|setting| name.eq_ignore_ascii_case(setting.name()))? {
            // Without quotes, the line is a title.
            quoted @ (Self::Name | Self::Goal) => {
                let is_quoted = |field: &Field| field.raw.starts_with('"') && !field.is_unclosed();
                return Some((quoted, *line.head.get(1).filter(|field| line.head.len() == 2 && is_quoted(field))?));
            }
            Self::Hours if value.raw.starts_with(char::is_alphabetic) => Self::HoursOn,
            // A title may start with these words, so the rest of the line has to be meant as a value.
            Self::Off if days::off(&value.text()).is_err() && !is_numbers(&value.text()) => return None,
            Self::Point | Self::Limit if !has_unit(&value.text()) => return None,
            Self::Since if !value.raw.contains(':') => return None,
            new @ (Self::Delivered | Self::Calendar | Self::Since)
                if new.apply(&value.text(), &mut Settings::default()).is_err() =>
            {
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

    pub fn apply(self, value: &str, settings: &mut Settings) -> Result<(), Flaw> {
        match self {
            Self::Name => settings.name = Some(values::id(value)?.into()),
            Self::Goal => settings.goal = Some(values::id(value)?.into()),
            Self::Point => {
                let guess = value.strip_suffix(GUESSED);
                settings.point = Some(values::length(&in_one_word(guess.unwrap_or(value)))?);
                settings.is_point_guessed = guess.is_some();
            }
            Self::Limit => settings.limit = Some(values::size(&in_one_word(value), values::length)?),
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
            Self::Buffer => settings.buffer = values::length_or_zero(&in_one_word(value))?,
            Self::Focus => settings.focus = Some(focus(value)?),
            Self::Off => settings.off.push(days::off(value)?),
            Self::Delivered => {
                let (part, whole) = value.split_once(" of ").ok_or(Flaw::Malformed)?;
                let size = |text| values::size_or_zero(text, values::length_or_zero);
                settings.delivered = Some((size(part)?, size(whole)?));
            }
            Self::Calendar if value == UNEXPORTED => settings.is_unexported = true,
            Self::Calendar => return Err(Flaw::Malformed),
            Self::Now => settings.now = Some(moment(value)?),
            Self::Since => settings.since = Some(moment(value)?),
        }
        Ok(())
    }

    /// Gives it the value that it has in other settings.
    pub fn copy(self, from: &Settings, to: &mut Settings) {
        match self {
            Self::Name => to.name.clone_from(&from.name),
            Self::Goal => to.goal.clone_from(&from.goal),
            Self::Point => (to.point, to.is_point_guessed) = (from.point, from.is_point_guessed),
            Self::Limit => to.limit = from.limit,
            Self::Start => to.start = from.start,
            Self::Weekdays => to.weekdays = from.weekdays,
            Self::Zone => to.zone.clone_from(&from.zone),
            Self::Hours => to.hours = from.hours,
            Self::HoursOn => to.other_hours.clone_from(&from.other_hours),
            Self::Break => to.breaks.clone_from(&from.breaks),
            Self::Buffer => to.buffer = from.buffer,
            Self::Focus => to.focus = from.focus,
            Self::Off => to.off.clone_from(&from.off),
            Self::Now => to.now = from.now,
            Self::Since => to.since = from.since,
            Self::Delivered => to.delivered = from.delivered,
            Self::Calendar => to.is_unexported = from.is_unexported,
        }
    }

    /// The value of each line that it takes to give this setting. A default takes none.
    pub fn values(self, settings: &Settings) -> Vec<String> {
        let usual_week = settings.weekdays == Weekdays::MONDAY_TO_FRIDAY && settings.start.is_none();
        match self {
            Self::Name => settings.name.iter().map(|name| Quoted(name).to_string()).collect(),
            Self::Goal => settings.goal.iter().map(|goal| Quoted(goal).to_string()).collect(),
            Self::Point => {
                let mark = if settings.is_point_guessed { GUESSED } else { "" };
                settings.point.iter().map(|&time| format!("{}{mark}", Brief(time))).collect()
            }
            Self::Limit => settings.limit.iter().map(ToString::to_string).collect(),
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
            Self::Delivered => settings.delivered.iter().map(|(part, whole)| format!("{part} of {whole}")).collect(),
            Self::Calendar => settings.is_unexported.then(|| UNEXPORTED.to_owned()).into_iter().collect(),
            Self::Now => settings.now.iter().map(|&(day, time)| format!("{day} {}", Clock(time))).collect(),
            Self::Since => settings.since.iter().map(|&(day, time)| format!("{day} {}", Clock(time))).collect(),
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
pub fn in_one_word(length: &str) -> String {
    let mut joined = String::new();
    for word in length.split_whitespace() {
        let (number, name) = word.split_at(word.find(char::is_alphabetic).unwrap_or(word.len()));
        let is_apart = !number.is_empty() && joined.ends_with(|c: char| c.is_ascii_digit());
        joined.extend([if is_apart { " " } else { "" }, number, unit(name).unwrap_or(name)]);
    }
    joined
}

/// Whether a buffer is a bare number. That means hours, and is mostly meant as minutes.
pub fn lacks_unit(buffer: &str) -> bool {
    buffer.parse::<u32>().is_ok_and(|number| number > 0)
}

/// Whether a text is one amount of time or points, with its unit. It may still be a bad one, as `-3h` and `0p` are.
fn has_unit(text: &str) -> bool {
    let amount = in_one_word(text.strip_suffix(GUESSED).unwrap_or(text));
    let size = values::size(amount.trim_start_matches(is_minus), values::length);
    amount.contains(char::is_alphabetic) && size != Err(Flaw::Malformed)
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
pub fn named<'a>(line: &Line<'a>) -> (&'a str, Field<'a>) {
    let is_padding = |c: char| is_blank(c) || matches!(c, '"' | ',' | ';' | ':' | '=');
    let whole = line.whole();
    let text = whole.raw.trim_start_matches('"');
    let (name, rest) = text.split_at(text.find(is_padding).unwrap_or(text.len()));
    let rest = rest.trim_start_matches(is_padding);
    let start = whole.span.end - rest.len() as u32;
    let raw = rest.trim_end_matches(is_padding);
    (name, Field::new(raw, Span { start, end: start + raw.len() as u32, ..whole.span }))
}

/// Reads `3 9:00` and `2027-01-06 9:00`. A day alone means its start.
pub fn moment(text: &str) -> Result<Moment, Flaw> {
    let (day, time) =
        text.split_once(|c: char| c.is_whitespace() || matches!(c, 'T' | ',' | ';')).unwrap_or((text, "0"));
    Ok((day_or_date(day)?, time_of_day(time.trim())?))
}

/// Reads `9:00-17:30`.
pub fn interval(text: &str) -> Result<Interval, Flaw> {
    let (start, end) = text.split_once(is_minus).ok_or(Flaw::Malformed)?;
    let start = time_of_day(start.trim())?;
    let end = time_of_day(end.trim())?;
    if start < end { Ok(Interval { start, end }) } else { Err(Flaw::Malformed) }
}
