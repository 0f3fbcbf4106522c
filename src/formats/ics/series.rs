//! Works out when the events of one `UID` really happen: the series, less what was taken out of
//! it, with the occurrences that were moved or cancelled put in their place.

use std::ops::Range;

use chrono::{NaiveDateTime, TimeDelta};
use foldhash::HashSet;

use super::event::{Event, Extent};
use super::moment::Moment;
use super::recurrence::{Allowance, expand};
use super::refusal::Skip;
use super::version::Version;

pub struct Occurrence<'v> {
    /// The version that gives it its title and status.
    pub version: &'v Version<'v>,
    /// In UTC.
    pub time: Range<NaiveDateTime>,
}

/// The occurrences of `version`, among the `family` that shares its `UID`, that touch a window in UTC.
pub fn occurrences<'v>(
    version: &'v Version,
    family: &'v [Version],
    window: &Range<NaiveDateTime>,
    allowance: &mut Allowance,
) -> Result<Vec<Occurrence<'v>>, Skip> {
    let event = version.event.as_ref().map_err(Skip::clone)?;
    let touches = |found: &Occurrence| found.time.start < window.end && found.time.end > window.start;
    let Some(replaced) = &event.replaces else {
        return Ok(whole_series(version, event, family, window, allowance)?.into_iter().filter(touches).collect());
    };
    let moved = Occurrence { version, time: event.start.lasting(event.extent) };
    let stands = touches(&moved) && !is_withdrawn(version, replaced, family, allowance);
    Ok(if stands { vec![moved] } else { Vec::new() })
}

/// Whether the occurrence that was once moved has since been cancelled, or taken out of its series.
fn is_withdrawn(moved: &Version, replaced: &Moment, family: &[Version], allowance: &mut Allowance) -> bool {
    let near = replaced.utc() - TimeDelta::days(2)..replaced.utc() + TimeDelta::days(2);
    family.iter().any(|other| {
        let is_newer = other.revision.sequence > moved.revision.sequence;
        match (&other.event, other.occurrence) {
            (_, None) if other.is_cancelled() => other.revision.sequence >= moved.revision.sequence,
            (Ok(series), None) if is_newer => starts(series, &near, allowance)
                .is_ok_and(|starts| !starts.iter().any(|start| Removals::of([replaced], series).contain(&start.at))),
            (Ok(rest), Some(from)) => is_newer && other.is_cancelled() && rest.and_later_ones && from < replaced.utc(),
            _ => false,
        }
    })
}

/// Occurrences that are named by their start, or by their date alone.
struct Removals {
    dates: HashSet<chrono::NaiveDate>,
    times: HashSet<NaiveDateTime>,
}

impl Removals {
    fn of<'m>(moments: impl IntoIterator<Item = &'m Moment>, series: &Event) -> Self {
        let (dates, times): (Vec<&Moment>, Vec<&Moment>) =
            moments.into_iter().partition(|gone| gone.is_date || series.start.is_date);
        Self {
            dates: dates.iter().map(|gone| gone.local.date()).collect(),
            times: times.iter().map(|gone| gone.utc()).collect(),
        }
    }

    fn contain(&self, start: &Moment) -> bool {
        self.dates.contains(&start.local.date()) || self.times.contains(&start.utc())
    }
}

struct Start {
    at: Moment,
    /// Its own length, if it is a period.
    extent: Option<Extent>,
}

/// The starts that a series has by its own lines. Those that its rules give lie within `near`.
fn starts(series: &Event, near: &Range<NaiveDateTime>, allowance: &mut Allowance) -> Result<Vec<Start>, Skip> {
    let mut by_rules = |rules: &[_]| -> Result<Vec<Moment>, Skip> {
        let expanded = rules.iter().map(|&rule| expand(rule, &series.start, near.clone(), allowance));
        let times = expanded.collect::<Result<Vec<_>, Skip>>()?.concat();
        Ok(times.into_iter().map(|local| Moment { local, ..series.start.clone() }).collect())
    };
    let added = series.added.iter().cloned().map(|(added, extent)| {
        let local = if added.is_date { added.local.date().and_time(series.start.local.time()) } else { added.local };
        let zone = if added.is_date { series.start.zone.clone() } else { added.zone };
        Start { at: Moment { local, zone, is_date: series.start.is_date }, extent }
    });
    let regular = [series.start.clone()].into_iter().chain(by_rules(&series.rules)?);
    let mut starts: Vec<Start> = added.chain(regular.map(|at| Start { at, extent: None })).collect();

    let excepted = by_rules(&series.exception_rules)?;
    let removals = Removals::of(series.excluded.iter().chain(&excepted), series);
    // Of two that start together, the one with a length of its own is kept.
    starts.sort_by_key(|start| start.extent.is_none());
    let mut seen = HashSet::default();
    starts.retain(|start| !removals.contain(&start.at) && seen.insert(start.at.utc()));
    Ok(starts)
}

/// An override with `RANGE=THISANDFUTURE` moves the rest of the series by as much as itself.
struct Shift<'v> {
    from: NaiveDateTime,
    by: TimeDelta,
    extent: Extent,
    version: &'v Version<'v>,
}

fn whole_series<'v>(
    version: &'v Version,
    series: &Event,
    family: &'v [Version],
    window: &Range<NaiveDateTime>,
    allowance: &mut Allowance,
) -> Result<Vec<Occurrence<'v>>, Skip> {
    let zone = &series.start.zone;
    let shift = |version: &'v Version| {
        let event = version.event.as_ref().ok().filter(|event| event.and_later_ones)?;
        let from = event.replaces.as_ref()?.utc();
        Some(Shift { from, by: zone.local(event.start.utc()) - zone.local(from), extent: event.extent, version })
    };
    let shifts: Vec<Shift> = family.iter().filter_map(shift).collect();
    let reach = shifts.iter().map(|shift| shift.by.abs() + shift.extent.total()).max();
    let margin = TimeDelta::days(1) + reach.unwrap_or_default();
    let near = window.start - margin - series.extent.total()..window.end + margin;

    let replaced = Removals::of(family.iter().filter_map(|other| other.event.as_ref().ok()?.replaces.as_ref()), series);
    let unmoved = Shift { from: near.start, by: TimeDelta::zero(), extent: series.extent, version };
    let settle = |Start { at, extent }: Start| {
        let shift = shifts.iter().filter(|shift| shift.from <= at.utc()).max_by_key(|shift| shift.from);
        let shift = shift.unwrap_or(&unmoved);
        let time = Moment { local: at.local + shift.by, ..at }.lasting(extent.unwrap_or(shift.extent));
        Occurrence { version: shift.version, time }
    };
    Ok(starts(series, &near, allowance)?.into_iter().filter(|start| !replaced.contain(&start.at)).map(settle).collect())
}
