//! Expands one recurrence rule in wall-clock time, within a bound.

use std::ops::Range;

use calcard::common::PartialDateTime;
use calcard::common::timezone::Tz;
use calcard::icalendar::{
    ICalendar, ICalendarComponent, ICalendarComponentType, ICalendarDay, ICalendarFrequency as Frequency,
    ICalendarProperty, ICalendarRecurrenceRule as Rule, ICalendarValue,
};
use chrono::{NaiveDateTime, TimeDelta};

use super::moment::Moment;
use super::refusal::Skip;

const MOST_PER_RULE: usize = 20_000;
const MOST_PER_DAY: usize = 288;

/// How many more occurrences a whole import may work out.
pub struct Allowance(usize);

impl Default for Allowance {
    fn default() -> Self {
        Self(100 * MOST_PER_RULE)
    }
}

/// The starts that a rule gives within a window, all on the clock of its first start.
pub fn expand(
    rule: &Rule,
    first: &Moment,
    window: Range<NaiveDateTime>,
    allowance: &mut Allowance,
) -> Result<Vec<NaiveDateTime>, Skip> {
    let start = first.local;
    let until = match &rule.until {
        Some(until) => last_moment(until, first).ok_or(Skip::BadRule)?.min(window.end),
        None => window.end,
    };
    if until < start.max(window.start) {
        return Ok(Vec::new());
    }
    let per_day: usize =
        [&rule.byhour, &rule.byminute, &rule.bysecond].map(|by| by.len().clamp(1, 60)).iter().product();
    if per_day > MOST_PER_DAY || allowance.0 == 0 {
        return Err(Skip::TooFrequent);
    }

    let naive = |time: NaiveDateTime| PartialDateTime::from_naive_timestamp(time.and_utc().timestamp());
    let bounded = Rule { until: Some(naive(until)), byday: weekdays(rule)?, rscale: None, skip: None, ..rule.clone() };
    let mut event = ICalendarComponent::new(ICalendarComponentType::VEvent);
    event.add_property(ICalendarProperty::Dtstart, naive(fast_forward(rule, start, window.start)));
    event.add_property(ICalendarProperty::Rrule, ICalendarValue::RecurrenceRule(bounded.into()));
    let expansion = ICalendar { components: vec![event] }.expand_dates(Tz::Floating, MOST_PER_RULE);

    // A rule that never matches, such as 30 February, costs the most of all.
    let count = expansion.events.len();
    allowance.0 = allowance.0.saturating_sub(if count == 0 { MOST_PER_RULE } else { count });
    match count {
        _ if !expansion.errors.is_empty() => Err(Skip::BadRule),
        MOST_PER_RULE => Err(Skip::TooFrequent),
        _ => Ok(expansion
            .events
            .iter()
            .map(|event| event.start.naive_local())
            .filter(|at| *at >= window.start)
            .collect()),
    }
}

/// `BYDAY` is a union, but calcard intersects its numbered days with its plain ones. So all are given numbers.
fn weekdays(rule: &Rule) -> Result<Vec<ICalendarDay>, Skip> {
    let weeks = match rule.freq {
        _ if rule.byday.iter().all(|day| day.ordwk.is_none()) => return Ok(rule.byday.clone()),
        Frequency::Yearly if rule.bymonth.is_empty() => 53,
        Frequency::Yearly | Frequency::Monthly => 5,
        _ => return Err(Skip::BadRule),
    };
    let numbered = |&ICalendarDay { ordwk, weekday }| {
        ordwk.map_or(1..=weeks, |week| week..=week).map(move |week| ICalendarDay { ordwk: Some(week), weekday })
    };
    Ok(rule.byday.iter().flat_map(numbered).collect())
}

fn last_moment(until: &PartialDateTime, first: &Moment) -> Option<NaiveDateTime> {
    let parsed = until.to_date_time()?;
    match parsed.offset {
        _ if until.hour.is_none() || first.is_date => parsed.date_time.date().and_hms_opt(23, 59, 59),
        Some(offset) => Some(first.zone.local(parsed.date_time - offset)),
        None => Some(parsed.date_time),
    }
}

/// A later start that gives the same occurrences from `from` on, so that an old series costs no more than a new one.
fn fast_forward(rule: &Rule, start: NaiveDateTime, from: NaiveDateTime) -> NaiveDateTime {
    let seconds = match rule.freq {
        _ if rule.count.is_some() => return start,
        Frequency::Yearly | Frequency::Monthly => return start,
        Frequency::Weekly => 7 * 24 * 3600,
        Frequency::Daily => 24 * 3600,
        Frequency::Hourly => 3600,
        Frequency::Minutely => 60,
        Frequency::Secondly => 1,
    };
    let period = seconds * i64::from(rule.interval.unwrap_or(1).max(1));
    start + TimeDelta::seconds(((from - start).num_seconds() / period - 1).max(0) * period)
}
