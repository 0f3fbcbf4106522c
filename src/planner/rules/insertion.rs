//! Puts jobs into an assignment one at a time, and moves none that are in.

use std::cmp::Reverse;

use super::assignment::Assignment;
use super::assignment::Heuristic::{self, BestFit, FirstFit, LastFit, WorstFit};
use super::domain::Domain;
use super::instance::{GapIndex, GapRange, Job, JobIndex, Piece};
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;

/// The best of three quick plans: by priority, and then by due day or by length.
pub fn greedy<'a>(possible: &Domain<'a>, budget: &mut Budget) -> Assignment<'a> {
    let jobs = &possible.instance.jobs;
    let by_due: fn(&Job) -> usize = |job| job.gaps.end.index();
    let by_length: fn(&Job) -> usize = |job| job.length;
    let plans = [(by_due, FirstFit), (by_length, FirstFit), (by_length, BestFit)].map(|(key, heuristic)| {
        let mut order: Vec<JobIndex> = possible.live().collect();
        order.sort_by_key(|&job| (jobs[job].level, key(&jobs[job]), jobs[job].task));
        let mut plan = Assignment::empty(possible.instance);
        for job in order {
            insert(&mut plan, job, [FirstFit, heuristic], possible, budget);
        }
        plan.commit();
        plan
    });
    plans.into_iter().reduce(|best, next| if next.score > best.score { next } else { best }).expect("there are three")
}

/// Adds what still fits, down to `level`.
pub fn fill(plan: &mut Assignment, level: usize, possible: &Domain, budget: &mut Budget) {
    let jobs = &possible.instance.jobs;
    let mut order = left_out(plan, level, possible);
    order.sort_by_key(|&job| (jobs[job].level, jobs[job].length));
    for job in order {
        insert(plan, job, [FirstFit, BestFit], possible, budget);
    }
    plan.commit();
}

/// The jobs down to `level` that are out, and could be in.
pub fn left_out(plan: &Assignment, level: usize, possible: &Domain) -> Vec<JobIndex> {
    possible.live().filter(|&job| !plan.has(job) && plan.instance.jobs[job].level <= level).collect()
}

/// Puts a job in, after whatever it waits for that is out, or else changes nothing. The first heuristic is for those,
/// and the second for the job itself.
pub fn insert(
    plan: &mut Assignment,
    job: JobIndex,
    heuristics: [Heuristic; 2],
    possible: &Domain,
    budget: &mut Budget,
) {
    let ancestors = &plan.instance.jobs[job].ancestors;
    let mark = plan.mark();
    budget.spend(steps(2, ancestors.len()));
    for &next in ancestors.iter().chain([&job]) {
        if plan.has(next) {
            continue;
        }
        let own = possible.ranges[next];
        let window = plan.window(next, GapRange { end: own.end.min(possible.ranges[job].end), ..own }, budget);
        match budget.spend(200).then(|| find_room(plan, next, window, heuristics[usize::from(next == job)], budget)) {
            Some(Some(pieces)) => plan.set(next, pieces),
            _ => return plan.roll_back(mark),
        }
    }
}

/// Pieces for a job in the free room of a window, if there is enough.
fn find_room(
    plan: &Assignment,
    job: JobIndex,
    window: GapRange,
    heuristic: Heuristic,
    budget: &mut Budget,
) -> Option<Vec<Piece>> {
    let instance = plan.instance;
    let job = &instance.jobs[job];
    budget.spend(steps(8, job.pins.len()));
    job.pins.iter().all(|pin| window.contains(pin.gap)).then_some(())?;
    let rest = job.length - job.pins.iter().map(|pin| pin.size).sum::<Units>();
    if rest == 0 {
        return Some(job.pins.clone());
    }
    let mut looked_at = 0;
    let gaps = window.each().inspect(|_| looked_at += 1);
    let usable = gaps
        .filter(|&gap| plan.free[gap] >= instance.pad(job.least) && instance.owners[gap].is_none())
        .map(|gap| (gap, instance.holds(plan.free[gap])));
    let pieces = match heuristic {
        FirstFit => cut(job, rest, usable),
        LastFit => cut(job, rest, usable.rev()),
        BestFit if job.is_whole() => cut(job, rest, usable.min_by_key(|&(_, holds)| holds)),
        WorstFit if job.is_whole() => cut(job, rest, usable.min_by_key(|&(_, holds)| Reverse(holds))),
        BestFit | WorstFit => {
            let mut sorted: Vec<(GapIndex, Units)> = usable.collect();
            budget.spend(steps(24, sorted.len()));
            sorted.sort_by_key(|&(_, holds)| if heuristic == BestFit { holds } else { Units::MAX - holds });
            cut(job, rest, sorted)
        }
    };
    budget.spend(steps(4, looked_at) + steps(40, pieces.as_ref().map_or(0, Vec::len)));
    pieces
}

/// A job's pins, and its `rest` in as large pieces as the gaps hold, each gap in turn.
fn cut(job: &Job, mut rest: Units, gaps: impl IntoIterator<Item = (GapIndex, Units)>) -> Option<Vec<Piece>> {
    let mut pieces = job.pins.clone();
    for (gap, holds) in gaps {
        // What is left over must be enough for a piece of its own.
        let size = if holds >= rest { rest } else { holds.min(rest - job.least) };
        if size >= job.least {
            pieces.push(Piece { gap, size });
            rest -= size;
        }
        if rest == 0 {
            pieces.sort_unstable();
            return Some(pieces);
        }
    }
    None
}
