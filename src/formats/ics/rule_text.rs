//! Whether a recurrence rule says only what RFC 5545 defines. Any other part could change its meaning.

use std::collections::HashSet;

const FREQUENCIES: [&str; 7] = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"];
const WEEKDAYS: [&str; 7] = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

/// `rule` is in capitals. A part that starts with `X-` is a program's own, and means nothing to others.
pub fn is_understood(rule: &str) -> bool {
    let mut names = HashSet::new();
    let mut parts = rule.split(';').map(str::trim).filter(|part| !part.is_empty() && !part.starts_with("X-"));
    parts.all(|part| {
        part.split_once('=').is_some_and(|(name, values)| {
            names.insert(name) && values.split(',').all(|value| is_value_of(name, value.trim()))
        })
    })
}

fn is_value_of(part: &str, value: &str) -> bool {
    match part {
        "FREQ" => FREQUENCIES.contains(&value),
        "UNTIL" => value.len() >= 8,
        "COUNT" => is_between(value, 1, i32::MAX),
        "INTERVAL" => is_between(value, 1, u16::MAX.into()),
        "BYSECOND" => is_between(value, 0, 60),
        "BYMINUTE" => is_between(value, 0, 59),
        "BYHOUR" => is_between(value, 0, 23),
        "BYMONTH" => is_between(value, 1, 12),
        "BYMONTHDAY" => is_ordinal(value, 31),
        "BYWEEKNO" => is_ordinal(value, 53),
        "BYYEARDAY" | "BYSETPOS" => is_ordinal(value, 366),
        "BYDAY" => {
            let number = WEEKDAYS.iter().find_map(|weekday| value.strip_suffix(weekday));
            number.is_some_and(|number| number.is_empty() || is_ordinal(number, 53))
        }
        "WKST" => WEEKDAYS.contains(&value),
        // RFC 7529 adds these two. Their defaults change nothing.
        "RSCALE" => value == "GREGORIAN",
        "SKIP" => value == "OMIT",
        _ => false,
    }
}

fn is_between(value: &str, low: i32, high: i32) -> bool {
    value.parse().is_ok_and(|number| (low..=high).contains(&number))
}

/// A position counted from either end.
fn is_ordinal(value: &str, most: i32) -> bool {
    is_between(value, 1, most) || is_between(value, -most, -1)
}
