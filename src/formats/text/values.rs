//! Reads the value of one field.

use compact_str::CompactString;

use super::lines::is_minus;
use crate::model::{Day, FINEST_STEP, HOUR, LONGEST, MIDNIGHT, Minutes, Points, Size};

/// Why a field's text is not a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Malformed,
    TooLarge,
    Zero,
    NotInSteps {
        next: Minutes,
    },
    /// As in `1.30`, which is 78 minutes to some and 90 to others.
    AmbiguousFraction,
    /// As in `04/01/2027`, which is January to some and April to others.
    AmbiguousDate,
    /// As in a buffer of `10`, which is minutes to some and hours to others.
    NoUnit,
    /// As in `1.234p`.
    BadPoints,
    ControlCharacter,
    /// A date or a weekday means nothing without a `start`.
    NeedsStart,
    /// A range of days ends before it starts.
    Backwards,
}

pub fn id(text: &str) -> Result<CompactString, Flaw> {
    match text {
        "" => Err(Flaw::Malformed),
        _ if text.contains(char::is_control) => Err(Flaw::ControlCharacter),
        _ => Ok(text.into()),
    }
}

/// A whole number. Spreadsheets like to add `.0`, which is allowed.
pub fn integer(text: &str) -> Result<i64, Flaw> {
    let (negative, text) = sign(text);
    let (number, "" | ".0" | ".00" | ",0" | ",00") = digits(text)? else { return Err(Flaw::Malformed) };
    if negative { 0_i64.checked_sub_unsigned(number) } else { number.try_into().ok() }.ok_or(Flaw::TooLarge)
}

pub fn count(text: &str) -> Result<u64, Flaw> {
    integer(text)?.try_into().map_err(|_| Flaw::Malformed)
}

pub fn day(text: &str) -> Result<Day, Flaw> {
    match integer(text)? {
        ..=0 => Err(Flaw::Malformed),
        day => day.try_into().map(Day).map_err(|_| Flaw::TooLarge),
    }
}

/// Minutes from midnight, which need not be within the day.
pub fn any_time(text: &str) -> Result<i64, Flaw> {
    let minutes = minutes(text)?;
    // Half past nine is 9.30 in Romanian and 9.5 in a program.
    if minutes % i64::from(HOUR) != 0 && text.contains(['.', ',']) { Err(Flaw::AmbiguousFraction) } else { Ok(minutes) }
}

pub fn time_of_day(text: &str) -> Result<Minutes, Flaw> {
    any_time(text)?.try_into().ok().map(Minutes).filter(|&time| time <= MIDNIGHT).ok_or(Flaw::Malformed)
}

pub fn length(text: &str) -> Result<Minutes, Flaw> {
    match minutes(text)? {
        0 => Err(Flaw::Zero),
        length => length.try_into().map(Minutes).map_err(|_| Flaw::Malformed),
    }
}

pub fn length_or_zero(text: &str) -> Result<Minutes, Flaw> {
    minutes(text)?.try_into().map(Minutes).map_err(|_| Flaw::Malformed)
}

pub fn length_to_plan(text: &str) -> Result<Minutes, Flaw> {
    let length = length(text)?;
    let next = length.rounded_up_to(FINEST_STEP);
    if length == next { Ok(length) } else { Err(Flaw::NotInSteps { next }) }
}

/// Reads points, as in `5p` and `0.5p`, or else a time by `read_time`.
pub fn size(text: &str, read_time: fn(&str) -> Result<Minutes, Flaw>) -> Result<Size, Flaw> {
    match size_or_zero(text, read_time)? {
        Size::Points(Points(0)) => Err(Flaw::Zero),
        size => Ok(size),
    }
}

pub fn size_or_zero(text: &str, read_time: fn(&str) -> Result<Minutes, Flaw>) -> Result<Size, Flaw> {
    let Some(number) = text.strip_suffix(['p', 'P']) else { return read_time(text).map(Size::Time) };
    let (whole, rest) = digits(number)?;
    let hundredths = match rest.strip_prefix(['.', ',']).map(|decimals| (decimals.len(), digits(decimals))) {
        None if rest.is_empty() => 0,
        Some((1, Ok((tenths, "")))) => tenths * 10,
        Some((2, Ok((hundredths, "")))) => hundredths,
        _ => return Err(Flaw::BadPoints),
    };
    let all = whole.saturating_mul(Points::ONE.0.into()).saturating_add(hundredths);
    all.try_into().ok().map(Points).filter(|&all| all <= Points::MOST).map(Size::Points).ok_or(Flaw::TooLarge)
}

/// Reads `2`, `45m`, `2h`, `1h30`, `1:30`, `1.5` and `1,5`.
fn minutes(text: &str) -> Result<i64, Flaw> {
    let (negative, text) = sign(text);
    let (number, rest) = digits(text)?;
    let is_minutes = |unit: &str| unit.eq_ignore_ascii_case("m") || unit.eq_ignore_ascii_case("min");
    let (per_number, more) = match rest.as_bytes() {
        [] | [b'h' | b'H'] => (HOUR, 0),
        [b'.' | b',', ..] => (HOUR, fraction(rest[1..].trim_end_matches(['h', 'H']))?),
        [b':', _, _] | [b':', _, _, b':', b'0', b'0'] | [b'h' | b'H', ..] => match digits(&rest[1..])? {
            (more @ ..60, unit) if matches!(unit, "" | ":00") || is_minutes(unit) => (HOUR, more),
            _ => return Err(Flaw::Malformed),
        },
        _ if is_minutes(rest) => (Minutes(1), 0),
        _ => return Err(Flaw::Malformed),
    };
    let total = number.saturating_mul(per_number.into()).saturating_add(more);
    let total = i64::try_from(total).ok().filter(|&total| total <= LONGEST.into()).ok_or(Flaw::TooLarge)?;
    Ok(if negative { -total } else { total })
}

/// The minutes in the decimals of an hour.
fn fraction(decimals: &str) -> Result<u64, Flaw> {
    match (decimals.len(), digits(decimals)?) {
        (1, (tenths, "")) => Ok(tenths * 6),
        (2, (hundredths @ (0 | 25 | 50 | 60..), "")) if hundredths % 5 == 0 => Ok(hundredths * 3 / 5),
        (2, (..60, "")) => Err(Flaw::AmbiguousFraction),
        _ => Err(Flaw::Malformed),
    }
}

/// Whether the text is negative, and the rest of it.
fn sign(text: &str) -> (bool, &str) {
    let mut chars = text.chars();
    match chars.next() {
        Some(first) if first == '+' || is_minus(first) => (first != '+', chars.as_str()),
        _ => (false, text),
    }
}

/// The number that the text starts with, and the rest of it.
fn digits(text: &str) -> Result<(u64, &str), Flaw> {
    let mut number = 0_u64;
    let mut length = 0;
    while let Some(digit @ b'0'..=b'9') = text.as_bytes().get(length) {
        if number > u64::MAX / 10 - 1 {
            return Err(Flaw::TooLarge);
        }
        number = number * 10 + u64::from(digit - b'0');
        length += 1;
    }
    if length == 0 { Err(Flaw::Malformed) } else { Ok((number, &text[length..])) }
}
