//! Reads dates as trackers and spreadsheets write them. Any time of day is passed over.

use chrono::{DateTime, Days, NaiveDate};
use serde::{Deserialize, Serialize};

use super::folded;
use crate::formats::ics::local_date;

const MONTHS: [&str; 12] = [
    "january ianuarie",
    "february februarie",
    "march martie",
    "april aprilie",
    "may mai",
    "june iunie",
    "july iulie",
    "august",
    "september septembrie",
    "october octombrie",
    "november noiembrie",
    "december decembrie",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

#[derive(Clone, Copy)]
pub enum Reading {
    Sure(NaiveDate),
    /// It starts with two numbers, of which only this order makes a date.
    Shows(DateOrder, NaiveDate),
    Either {
        day_first: NaiveDate,
        month_first: NaiveDate,
    },
}

/// `zone` is for a count of milliseconds, which is a moment and not a date.
pub fn read(text: &str, zone: Option<&str>) -> Option<Reading> {
    match text.parse::<f64>().map(|number| number as i64) {
        Ok(serial @ 30_000..80_000) => {
            return NaiveDate::from_ymd_opt(1899, 12, 30)?
                .checked_add_days(Days::new(serial as u64))
                .map(Reading::Sure);
        }
        Ok(digits @ 19_000_000..30_000_000) => {
            return date(digits / 10_000, digits / 100 % 100, digits % 100).map(Reading::Sure);
        }
        Ok(milliseconds @ 100_000_000_000..10_000_000_000_000) => {
            return Some(Reading::Sure(local_date(DateTime::from_timestamp_millis(milliseconds)?.naive_utc(), zone)));
        }
        _ => {}
    }
    let text = folded(text);
    // The hours stand just before the first colon.
    let text =
        text.split_once(':').map_or(text.as_str(), |(before, _)| before.trim_end_matches(|c: char| c.is_ascii_digit()));
    let numbers: Vec<i64> =
        text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect();
    let is_month = |word: &str| {
        MONTHS.iter().position(|names| word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word)))
    };
    let month = text.split(|c: char| !c.is_alphabetic()).filter_map(is_month).next_back().map(|index| index as i64 + 1);
    match (month, &numbers[..]) {
        (Some(month), &[year @ (1000..), day] | &[day, year]) | (None, &[year @ (1000..), month, day]) => {
            date(year, month, day).map(Reading::Sure)
        }
        (None, &[day, month, year]) if text.contains('.') && month <= 12 => date(year, month, day).map(Reading::Sure),
        (None, &[first, second, year]) => match (date(year, second, first), date(year, first, second)) {
            (Some(same), Some(_)) if first == second => Some(Reading::Sure(same)),
            (Some(day_first), Some(month_first)) => Some(Reading::Either { day_first, month_first }),
            (Some(date), None) => Some(Reading::Shows(DateOrder::DayFirst, date)),
            (None, date) => Some(Reading::Shows(DateOrder::MonthFirst, date?)),
        },
        _ => None,
    }
}

fn date(year: i64, month: i64, day: i64) -> Option<NaiveDate> {
    let year = Some(if year < 100 { 2000 + year } else { year }).filter(|year| (1000..=9999).contains(year))?;
    NaiveDate::from_ymd_opt(year as i32, month.try_into().ok()?, day.try_into().ok()?)
}

/// The order that some dates show, if they agree on one.
pub fn order_of(readings: impl Iterator<Item = Reading>) -> Option<DateOrder> {
    let mut shown =
        readings.filter_map(|reading| if let Reading::Shows(order, _) = reading { Some(order) } else { None });
    let first = shown.next()?;
    shown.all(|order| order == first).then_some(first)
}
