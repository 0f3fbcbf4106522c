//! Reads estimates, such as `1d 4h`, `30 min`, `1,5` and `2 ore`.

use super::folded;
use crate::model::Minutes;

/// Far more than any sprint, and well within what an input may have.
const MOST_MINUTES: f64 = 6e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Milliseconds,
    Seconds,
    Minutes,
    Hours,
    /// Of 8 hours.
    Days,
    /// Of 5 days.
    Weeks,
}

impl Unit {
    pub fn named(word: &str) -> Option<Self> {
        Some(match word.trim_end_matches('.') {
            "ms" => Self::Milliseconds,
            "sec" | "secs" | "second" | "seconds" | "secunde" => Self::Seconds,
            "m" | "min" | "mins" | "minute" | "minutes" | "minut" => Self::Minutes,
            "h" | "hr" | "hrs" | "hour" | "hours" | "ora" | "ore" => Self::Hours,
            "d" | "day" | "days" | "zi" | "zile" => Self::Days,
            "w" | "wk" | "week" | "weeks" | "saptamana" | "saptamani" => Self::Weeks,
            _ => return None,
        })
    }

    /// The one that a header such as `Durată (ore)` names.
    pub fn in_header(header: &str) -> Option<Self> {
        folded(header).split(|c: char| !c.is_alphabetic()).find_map(Self::named)
    }

    fn minutes(self) -> f64 {
        match self {
            Self::Milliseconds => 1.0 / 60_000.0,
            Self::Seconds => 1.0 / 60.0,
            Self::Minutes => 1.0,
            Self::Hours => 60.0,
            Self::Days => 480.0,
            Self::Weeks => 2_400.0,
        }
    }
}

/// A number that is not negative, with either decimal mark.
pub fn number(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0)
}

/// In minutes. A bare number is in `unit`.
pub fn minutes(text: &str, unit: Unit) -> Option<f64> {
    // Counts of seconds are whole, so in them a mark can only group thousands.
    let groups: Vec<&str> = text.split([',', '.', ' ']).collect();
    let is_grouped = unit.minutes() <= 1.0 && groups.len() > 1 && groups[1..].iter().all(|group| group.len() == 3);
    let bare = if is_grouped { number(&groups.concat()) } else { None }.or_else(|| number(text));
    bare.map(|number| number * unit.minutes()).or_else(|| with_units(text)).filter(|&minutes| minutes <= MOST_MINUTES)
}

pub fn has_unit(text: &str) -> bool {
    with_units(text).is_some()
}

fn with_units(text: &str) -> Option<f64> {
    let text = folded(text).replace(" de ", " ").replace(" si ", " ").replace(" and ", " ");
    let mut rest = text.trim_start_matches('~');
    if let [hours, minutes, ref seconds @ ..] = rest.split(':').collect::<Vec<&str>>()[..] {
        let minutes = number(minutes).filter(|&it| it < 60.0 && minutes.len() == 2 && seconds.len() <= 1)?;
        return Some(
            number(hours)? * 60.0 + minutes + seconds.first().map_or(Some(0.0), |seconds| number(seconds))? / 60.0,
        );
    }
    let mut total = None;
    while !rest.is_empty() {
        let (digits, after) = split_before(rest, |c| !c.is_ascii_digit() && !matches!(c, '.' | ','));
        let (word, after) = split_before(after.trim_start(), |c| c == ' ' || c.is_ascii_digit());
        let unit = Unit::named(word)?;
        total = Some(total.unwrap_or(0.0) + number(digits)? * unit.minutes());
        // As in 1h30.
        if let (Unit::Hours, Ok(minutes @ ..60)) = (unit, after.parse::<u32>()) {
            return total.map(|total| total + f64::from(minutes));
        }
        rest = after.trim_start();
    }
    total
}

/// Splits a text at the first such character, or else at its end.
fn split_before(text: &str, is_it: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(is_it).unwrap_or(text.len()))
}

/// Reads `3 points` and `3sp`.
pub fn points(text: &str) -> Option<f64> {
    let text = folded(text);
    ["points", "point", "pts", "pt", "sp", "puncte"].iter().find_map(|word| number(text.strip_suffix(word)?.trim_end()))
}

/// Reads an option such as `90m`. A bare number is hours.
pub fn length(text: &str) -> Option<Minutes> {
    minutes(text, Unit::Hours).filter(|&minutes| minutes >= 1.0).map(|minutes| Minutes(minutes.round() as u32))
}
