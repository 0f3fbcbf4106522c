//! Two ways to guess a plan from a fractional solution.

use std::cmp::Reverse;

use index_vec::IndexVec;

use super::assignment::{Assignment, Heuristic::BestFit};
use super::constraints::Fractional;
use super::domain::Domain;
use super::insertion::{fill, insert};
use super::instance::{GapIndex, Instance, Job, JobIndex, Piece};
use super::sizes::with_sizes;
use crate::planner::budget::Budget;

/// The plan with a piece wherever the relaxation mostly has one, if that is in order and the sizes work out.
pub fn by_presence<'a>(fractional: &Fractional, instance: &'a Instance, budget: &mut Budget) -> Option<Assignment<'a>> {
    let mostly = |job: JobIndex| instance.rooms.indices().filter(|&gap| fractional.presence[job][gap] > 0.5).collect();
    let gaps: IndexVec<JobIndex, Vec<GapIndex>> = instance.jobs.indices().map(mostly).collect();
    let is_in_order = |(job, own): (&Job, &Vec<GapIndex>)| {
        own.first().is_none_or(|first| {
            job.waits_for.iter().all(|&earlier| gaps[earlier].last().is_some_and(|last| last <= first))
        })
    };
    instance.jobs.iter().zip(&gaps).all(is_in_order).then(|| with_sizes(instance, &gaps, budget))?
}

/// Gives each whole job the gap that the relaxation leans to, and fits the rest around them, down to `level`.
pub fn by_leaning<'a>(
    fractional: &Fractional,
    domain: &Domain,
    level: usize,
    possible: &Domain<'a>,
    budget: &mut Budget,
) -> Assignment<'a> {
    let instance = possible.instance;
    let leaning = |job: JobIndex| {
        let (gap, &share) = fractional.shares[job].iter_enumerated().max_by(|a, b| a.1.total_cmp(b.1))?;
        Some((job, gap, share))
    };
    let mut leanings: Vec<_> = domain.live().filter(|&job| fractional.done(job) > 0.5).filter_map(leaning).collect();
    leanings.sort_by(|(.., a), (.., b)| b.total_cmp(a));

    let mut plan = Assignment::empty(instance);
    for &(job, gap, _) in leanings.iter().filter(|&&(job, ..)| instance.jobs[job].is_whole()) {
        let size = instance.jobs[job].length;
        if plan.free[gap] >= instance.pad(size) && plan.window(job, domain.ranges[job], budget).contains(gap) {
            plan.set(job, vec![Piece { gap, size }]);
        }
    }
    leanings.sort_by_key(|&(job, ..)| Reverse(instance.jobs[job].least));
    for &(job, ..) in &leanings {
        insert(&mut plan, job, [BestFit, BestFit], possible, budget);
    }
    plan.drop_orphans();
    fill(&mut plan, level, possible, budget);
    plan
}
