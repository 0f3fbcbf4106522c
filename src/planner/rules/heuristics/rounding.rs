//! Two ways to guess a plan from a fractional solution.

use std::cmp::Reverse;

use index_vec::IndexVec;

use super::insertion::{fill, insert};
use super::sizes::with_sizes;
use crate::model::{People, Person};
use crate::planner::budget::Budget;
use crate::planner::rules::problem::{Assignment, Domain, FitRule::BestFit, Fractional, JobIndex, Piece};

/// The plan with a piece wherever the relaxation mostly has one, if that is in order and the sizes work out.
pub fn by_presence<'a>(fractional: &Fractional, possible: &Domain<'a>, budget: &mut Budget) -> Option<Assignment<'a>> {
    let instance = possible.instance;
    let jobs = &instance.jobs;
    let mostly = |job: JobIndex| match leaning(fractional, job) {
        Some((seats, share)) if jobs[job].is_meeting() && share > 0.5 && fractional.done(job) > 0.5 => seats,
        _ if jobs[job].is_meeting() => Vec::new(),
        _ => {
            let gaps = fractional.portions[job].iter().filter(|it| it.presence > 0.5).map(|it| it.gap);
            gaps.map(|gap| Piece { gap, size: jobs[job].least_in(gap) }).collect()
        }
    };
    let pieces: IndexVec<JobIndex, Vec<Piece>> = jobs.indices().map(mostly).collect();
    let holds = |job: JobIndex| {
        let own = (&jobs[job], &pieces[job][..]);
        let holders = own.1.iter().map(|piece| instance.gaps.holder(piece.gap));
        let follows =
            |&other: &JobIndex| !pieces[other].is_empty() && instance.is_in_order((&jobs[other], &pieces[other]), own);
        own.1.is_empty() || holders.collect::<People>().len() == own.0.seats() && own.0.waits_for.iter().all(follows)
    };
    jobs.indices().all(holds).then(|| with_sizes(instance, pieces, budget))?
}

/// The gap or the venue that has the most of a job, as pieces for all of it, and how much that is.
fn leaning(fractional: &Fractional, index: JobIndex) -> Option<(Vec<Piece>, f64)> {
    let instance = fractional.instance;
    let job = &instance.jobs[index];
    if let Some(meeting) = &job.meeting {
        let venues = fractional
            .of(index, job.counted())
            .flat_map(|it| &meeting.venues[meeting.venues_in(instance.gaps[it.gap])]);
        let rated = venues.map(|&venue| (venue, fractional.attendance(index, venue)));
        return rated
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(venue, most)| (instance.seats(job, venue).collect(), most));
    }
    let most = fractional.portions[index].iter().max_by(|a, b| a.share.total_cmp(&b.share))?;
    Some((vec![Piece { gap: most.gap, size: job.length }], most.share))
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
    let leaning = |job: JobIndex| leaning(fractional, job).map(|(pieces, share)| (job, pieces, share));
    let mut leanings: Vec<_> = domain.live().filter(|&job| fractional.done(job) > 0.5).filter_map(leaning).collect();
    leanings.sort_by(|(.., a), (.., b)| b.total_cmp(a));

    let mut plan = Assignment::empty(instance);
    for (job, pieces, _) in leanings.iter().filter(|&&(job, ..)| instance.jobs[job].is_whole()) {
        if plan.takes(*job, pieces, budget) {
            plan.set(*job, pieces.clone());
        }
    }
    // The others go to whoever the relaxation has doing the most of them.
    let mut chosen = possible.clone();
    for &(job, ..) in leanings.iter().filter(|&&(job, ..)| !instance.jobs[job].is_whole()) {
        let done_by = |&person: &Person| fractional.done_by(job, People::only(person));
        chosen.people[job] =
            domain.people[job].iter().max_by(|a, b| done_by(a).total_cmp(&done_by(b))).into_iter().collect();
    }
    leanings.sort_by_key(|&(job, ..)| Reverse(instance.jobs[job].least));
    for &(job, ..) in &leanings {
        insert(&mut plan, job, [BestFit, BestFit], &chosen, budget);
    }
    plan.drop_orphans();
    fill(&mut plan, level, possible, budget);
    plan
}
