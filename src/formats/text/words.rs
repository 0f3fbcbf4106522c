//! Writes one field, or one rule, so that it reads back as itself.

use std::fmt::{Display, Formatter, Result, Write};

use super::headings::is_heading;
use super::lines::{lines, words};
use crate::model::{
    Booking, Bystander, Condition, Crew, HOUR, Interval, Member, Minutes, Off, PastSprint, People, Points, Promise,
    Recurrence, Report, Size, Sprint, WEEK, Was, Weekdays, When,
};

/// An id, in quotes if it would not read back without them.
pub struct Id<'a>(pub &'a str);

impl Display for Id<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.write_to(f)
    }
}

impl Id<'_> {
    pub fn write_to(&self, f: &mut impl Write) -> Result {
        let Self(id) = *self;
        let reads_back = || lines(&format!("{id} 1 1")).any(|line| line.head.len() == 3 && line.head[0].text() == id);
        if !id.is_empty() && id.bytes().all(|byte| byte.is_ascii_alphanumeric()) || reads_back() {
            return f.write_str(id);
        }
        write!(f, "{}", Quoted(id))
    }
}

/// The name of a person or a group, in quotes if it could be taken for anything else.
pub struct Name<'a>(pub &'a str);

impl Display for Name<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(name) = *self;
        let is_word = words(name).next().is_some_and(|word| word.is_reserved()) || is_heading(name);
        if is_word || name.contains([',', ';', '`', '~']) { Quoted(name).fmt(f) } else { Id(name).fmt(f) }
    }
}

/// The end of a line that says whose it is, as in ` for Ana and Dan`. It is empty if that goes without saying.
pub struct Attendance<'a>(pub &'a Sprint, pub People);

impl Display for Attendance<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(sprint, people) = *self;
        if people == People::EVERYBODY { Ok(()) } else { write_names(f, sprint.names(people)) }
    }
}

fn write_names<'a>(f: &mut Formatter, names: impl Iterator<Item = &'a str>) -> Result {
    names
        .enumerate()
        .try_for_each(|(index, name)| write!(f, " {} {}", if index == 0 { "for" } else { "and" }, Name(name)))
}

impl Display for Crew {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let names: Vec<String> = self.names().iter().map(|name| Name(name).to_string()).collect();
        match (self, &names[..]) {
            (Self::OneOf(_), _) => f.write_str(&names.join(" or ")),
            (Self::AllOf(_), []) => f.write_str("all"),
            (Self::AllOf(_), [only]) => write!(f, "all {only}"),
            (Self::AllOf(_), _) => f.write_str(&names.join(" and ")),
        }
    }
}

impl Display for Member {
    fn fmt(&self, f: &mut Formatter) -> Result {
        Name(&self.name).fmt(f)?;
        self.groups.iter().try_for_each(|group| write!(f, " in {}", Name(group)))?;
        self.hours.iter().try_for_each(|hours| write!(f, " hours {hours}"))?;
        self.focus.iter().try_for_each(|&most| write!(f, " focus {}", Brief(most)))?;
        self.off.iter().try_for_each(|day| write!(f, " off {day}"))?;
        self.former_names.iter().try_for_each(|name| write!(f, " was {}", Name(name)))
    }
}

pub struct Quoted<'a>(pub &'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_char('"')?;
        for c in self.0.chars() {
            if matches!(c, '"' | '\\') {
                f.write_char('\\')?;
            }
            f.write_char(c)?;
        }
        f.write_char('"')
    }
}

/// A time of day, as `9:30`.
pub struct Clock(pub Minutes);

impl Display for Clock {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let (hours, minutes) = self.0.on_the_clock();
        write!(f, "{hours}:{minutes:02}")
    }
}

/// A time of day and, if it is a whole hour, whether to leave out its minutes.
pub struct Time(pub Minutes, pub bool);

impl Display for Time {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.write_to(f)
    }
}

impl Time {
    pub fn write_to(&self, f: &mut impl Write) -> Result {
        match *self {
            Self(time, true) if time.is_multiple_of(HOUR) => f.write_str(itoa::Buffer::new().format(time / HOUR)),
            Self(time, _) => write!(f, "{}", Clock(time)),
        }
    }
}

/// A length, as `2`, `45m` or `1h30`.
pub struct Length(pub Minutes);

impl Display for Length {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self.0.on_the_clock() {
            (hours, 0) => write!(f, "{hours}"),
            (0, minutes) => write!(f, "{minutes}m"),
            (hours, minutes) => write!(f, "{hours}h{minutes:02}"),
        }
    }
}

/// A length with its unit, as `2h`, `45m` or `1h30`. It is the same in both languages.
pub struct Brief(pub Minutes);

impl Display for Brief {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}{}", Length(self.0), if self.0.is_multiple_of(HOUR) { "h" } else { "" })
    }
}

/// A number with no more decimals than it needs.
impl Display for Points {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let decimals = format!(".{:02}", self.0 % Self::ONE.0);
        write!(f, "{}{}", self.0 / Self::ONE.0, decimals.trim_end_matches(['0', '.']))
    }
}

impl Display for Size {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match *self {
            Self::Time(length) => Brief(length).fmt(f),
            Self::Points(points) => write!(f, "{points}p"),
        }
    }
}

impl Display for PastSprint {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let mark = if self.is_out { " out" } else { "" };
        write!(f, "{} {} in {}{mark}", Quoted(&self.name), self.finished, Brief(self.time))
    }
}

impl Display for Interval {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}-{}", Clock(self.start), Clock(self.end))
    }
}

impl Display for Weekdays {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let runs = WEEK.split(|&day| !self.contains(day)).filter_map(|run| match run {
            [] => None,
            [only] => Some(only.to_string()),
            [first, .., last] => Some(format!("{first}-{last}")),
        });
        f.write_str(&runs.collect::<Vec<String>>().join(",").to_ascii_lowercase())
    }
}

impl Condition {
    /// An id as a rule names it. At the end of a line, a comma would be taken for an empty cell.
    fn name(id: &str) -> String {
        if id.ends_with([',', ';']) { Quoted(id).to_string() } else { Id(id).to_string() }
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let keyword = self.keyword();
        match self {
            Self::From(day) | Self::Due(day) => write!(f, "{keyword} {day}"),
            Self::After(id) | Self::Before(id) | Self::Of(id) | Self::Epic(id) | Self::Component(id) => {
                write!(f, "{keyword} {}", Self::name(id))
            }
            Self::Done | Self::Started | Self::Guessed | Self::Later | Self::Missing => f.write_str(keyword),
            Self::Left(Report { left, at: (day, Minutes::ZERO) }) => write!(f, "{keyword} {left} {day}"),
            Self::Left(Report { left, at: (day, time) }) => write!(f, "{keyword} {left} {day} {}", Clock(*time)),
            Self::For(crew) => write!(f, "{keyword} {crew}"),
            Self::Split(least) => write!(f, "{keyword} {}", Brief(*least)),
            Self::At(day, start, None) => write!(f, "{keyword} {day} {}", Clock(*start)),
            Self::At(day, start, Some(length)) => write!(f, "{keyword} {day} {} {}", Clock(*start), Brief(*length)),
        }
    }
}

impl Display for When {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Day(day) => day.fmt(f),
            Self::Date(date) => date.fmt(f),
        }
    }
}

impl Display for Off {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::On(day) => day.fmt(f),
            Self::Through(first, last) => write!(f, "{first}..{last}"),
            Self::Every(days) => days.fmt(f),
        }
    }
}

impl Display for Recurrence {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Once(day) => day.fmt(f),
            Self::Daily => f.write_str("daily"),
            Self::Weekly(days) => days.fmt(f),
        }
    }
}

impl Display for Booking {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{} {} {}", Id(&self.id), self.day, Clock(self.start))?;
        if let Some(length) = self.length {
            write!(f, " {}", Brief(length))?;
        }
        write_names(f, self.names.iter().map(AsRef::as_ref))
    }
}

impl Display for Promise {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{} {} {} {}", Id(&self.id), self.size, self.first, self.last)
    }
}

impl Display for Bystander {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{} {}", Id(&self.id), self.was.word())
    }
}

impl Was {
    pub(super) fn word(self) -> &'static str {
        match self {
            Self::Out => "out",
            Self::Later => "later",
            Self::Done => "done",
        }
    }
}
