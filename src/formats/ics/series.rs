//! Works out when the events of one `UID` really happen: the series, less what was taken out of
//! it, with the occurrences that were moved or cancelled put in their place.

use std::ops::Range;

use chrono::{NaiveDateTime, TimeDelta};
use foldhash::HashSet;

use super::Skip;
use super::event::{Event, Extent, Moment};
use super::recurrence::{Allowance, expand};

pub struct Occurrence {
    /// Which of the events gives it its title and status.
    pub event: usize,
    /// In UTC.
    pub time: Range<NaiveDateTime>,
}

/// The occurrences of the event at `index`, among the `events` that share its `UID`, that touch a window in UTC.
pub fn occurrences(
    index: usize,
    events: &[Event],
    window: &Range<NaiveDateTime>,
    allowance: &mut Allowance,
) -> Result<Vec<Occurrence>, Skip> {
    let event = &events[index];
    let mut all = if event.replaces.is_some() {
        vec![Occurrence { event: index, time: event.start.lasting(event.extent) }]
    } else {
        whole_series(index, events, window, allowance)?
    };
    all.retain(|occurrence| occurrence.time.start < window.end && occurrence.time.end > window.start);
    Ok(all)
}

fn whole_series(
    index: usize,
    events: &[Event],
    window: &Range<NaiveDateTime>,
    allowance: &mut Allowance,
) -> Result<Vec<Occurrence>, Skip> {
    let series = &events[index];
    let zone = &series.start.zone;
    let replaced = events.iter().filter_map(|event| event.replaces.as_ref());
    let (dates, times): (Vec<&Moment>, Vec<&Moment>) =
        series.excluded.iter().chain(replaced).partition(|gone| gone.is_date || series.start.is_date);
    let dates: HashSet<_> = dates.iter().map(|gone| gone.local.date()).collect();
    let times: HashSet<_> = times.iter().map(|gone| gone.utc()).collect();

    // An override with RANGE=THISANDFUTURE moves the rest of the series by as much as itself.
    let shift_of = |(index, event): (usize, &Event)| {
        let from = event.replaces.as_ref().filter(|_| event.and_later_ones)?.utc();
        Some((from, zone.local(event.start.utc()) - zone.local(from), index))
    };
    let shifts: Vec<(NaiveDateTime, TimeDelta, usize)> = events.iter().enumerate().filter_map(shift_of).collect();
    let reach = shifts.iter().map(|&(_, shift, index)| shift.abs() + events[index].extent.total()).max();
    let margin = TimeDelta::days(1) + reach.unwrap_or_default();
    let near = window.start - margin - series.extent.total()..window.end + margin;

    let mut starts: Vec<(Moment, Option<Extent>)> = vec![(series.start.clone(), None)];
    for rule in &series.rules {
        let expanded = expand(rule, series.start.local, near.clone(), &|utc| zone.local(utc), allowance)?;
        starts.extend(expanded.into_iter().map(|local| (Moment { local, ..series.start.clone() }, None)));
    }
    starts.extend(series.added.iter().cloned().map(|(added, extent)| {
        let local = if added.is_date { added.local.date().and_time(series.start.local.time()) } else { added.local };
        (Moment { local, ..added }, extent)
    }));

    let mut seen = HashSet::default();
    starts.retain(|(start, _)| {
        !dates.contains(&start.local.date()) && !times.contains(&start.utc()) && seen.insert(start.utc())
    });
    let settle = |(start, extent): (Moment, Option<Extent>)| {
        let (_, shift, event) = shifts.iter().copied().filter(|&(from, ..)| from <= start.utc()).max().unwrap_or((
            near.start,
            TimeDelta::zero(),
            index,
        ));
        let time = Moment { local: start.local + shift, ..start }.lasting(extent.unwrap_or(events[event].extent));
        Occurrence { event, time }
    };
    Ok(starts.into_iter().map(settle).collect())
}
