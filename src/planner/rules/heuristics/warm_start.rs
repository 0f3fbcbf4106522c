//! A warm start: carries an assignment from one instance to another, whose gaps may be cut differently.

use std::cmp::Reverse;

use foldhash::HashMap;

use super::insertion::{cut, fill, insert};
use crate::model::{Gap, Minutes, Person, Placement, TaskIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Assignment, Domain, FitRule, GapIndex, JobIndex, Piece};

/// For each task that is in, roughly where its pieces are.
#[derive(Default)]
pub struct WarmStart(HashMap<TaskIndex, Vec<Trace>>);

/// So much of a task is somewhere in this time of this person's.
struct Trace {
    person: Person,
    time: Gap,
    size: Minutes,
}

impl WarmStart {
    pub fn of(plan: &Assignment) -> Self {
        let instance = plan.instance;
        let trace = |&Piece { gap, size }: &Piece| Trace {
            person: instance.gaps.holder(gap),
            time: instance.gaps[gap],
            size: instance.unit.minutes(size),
        };
        let jobs = instance.jobs.iter().zip(&plan.pieces).filter(|(_, pieces)| !pieces.is_empty());
        Self(jobs.map(|(job, pieces)| (job.task, pieces.iter().map(trace).collect())).collect())
    }

    pub fn of_placements(placements: &[Placement]) -> Self {
        let mut sketch = Self::default();
        for placed in placements {
            let traces = placed.people.iter().map(|person| Trace { person, time: placed.time(), size: placed.length });
            sketch.0.entry(placed.task).or_default().extend(traces);
        }
        sketch
    }

    /// An assignment that keeps as much in its place as it readily can, and has whatever else fits.
    pub fn assignment<'a>(&self, possible: &Domain<'a>, budget: &mut Budget) -> Assignment<'a> {
        let instance = possible.instance;
        let jobs = &instance.jobs;
        let mut order: Vec<JobIndex> = possible.live().filter(|&job| self.0.contains_key(&jobs[job].task)).collect();
        order.sort_by_key(|&job| (!jobs[job].is_meeting(), !jobs[job].is_whole(), Reverse(jobs[job].least)));
        budget.spend(steps(400, order.len()));

        let mut plan = Assignment::empty(instance);
        for &job in &order {
            if let Some(pieces) = in_place(&plan, job, &self.0[&jobs[job].task], possible, budget) {
                plan.set(job, pieces);
            }
        }
        order.sort_by_key(|&job| jobs[job].level);
        for &job in &order {
            insert(&mut plan, job, [FitRule::FirstFit, FitRule::BestFit], possible, budget);
        }
        plan.drop_orphans();
        fill(&mut plan, instance.levels - 1, possible, budget);
        plan
    }
}

/// Pieces for a job in the gaps that its traces touch.
fn in_place(
    plan: &Assignment,
    index: JobIndex,
    traces: &[Trace],
    possible: &Domain,
    budget: &mut Budget,
) -> Option<Vec<Piece>> {
    let instance = plan.instance;
    let job = &instance.jobs[index];
    if job.is_meeting() {
        let venues = possible.venues(index).iter();
        let same =
            venues.filter(|venue| traces.iter().all(|it| it.time.slot <= venue.last && venue.first < it.time.end()));
        return same
            .map(|&venue| instance.seats(job, venue).collect::<Vec<Piece>>())
            .find(|seats| plan.takes(index, seats, budget));
    }
    let person = traces[0].person;
    if !job.people.contains(person) {
        return None;
    }
    let window = plan.window(index, person, budget);
    if !job.pins.iter().all(|pin| window.contains(pin.gap)) {
        return None;
    }
    let mut offers: Vec<(GapIndex, Units)> = Vec::new();
    for trace in traces {
        let mut size = instance.unit.ceil(trace.size);
        let touched = instance.gaps.during(person, trace.time).iter().copied();
        let open = touched.filter(|&gap| window.contains(gap) && instance.owners[gap].is_none());
        let mut rooms: Vec<(GapIndex, Units)> = open.map(|gap| (gap, instance.holds(plan.free[gap]))).collect();
        rooms.sort_by_key(|&(_, holds)| if holds >= size { (false, holds) } else { (true, Units::MAX - holds) });
        for (gap, holds) in rooms {
            let part = if holds >= size { size } else { holds.min(size.saturating_sub(job.least)) };
            size -= part;
            match offers.iter_mut().find(|offer| offer.0 == gap) {
                Some(offer) => offer.1 = holds.min(offer.1 + part),
                None => offers.push((gap, part)),
            }
        }
    }
    match job.length - job.pins.iter().map(|pin| pin.size).sum::<Units>() {
        0 => Some(job.pins.clone()),
        rest => cut(job, rest, offers),
    }
}
