//! Guesses a plan from a fractional solution. If that is in fact whole, this gives its plan.

use index_vec::IndexVec;

use super::sizes::with_sizes;
use crate::model::People;
use crate::planner::budget::Budget;
use crate::planner::rules::problem::{Assignment, Fractional, JobIndex, Meeting, Piece};

/// The plan with a piece wherever the relaxation mostly has one, if that is in order and the sizes work out.
pub fn round<'a>(fractional: &Fractional<'a>, budget: &mut Budget) -> Option<Assignment<'a>> {
    let instance = fractional.instance;
    let jobs = &instance.jobs;
    let mostly = |job: JobIndex| {
        if let Some(meeting) = &jobs[job].meeting {
            return seats(fractional, job, meeting).unwrap_or_default();
        }
        let gaps = fractional.portions[job].iter().filter(|it| it.presence > 0.5).map(|it| it.gap);
        gaps.map(|gap| Piece { gap, size: jobs[job].least_in(gap) }).collect()
    };
    let pieces: IndexVec<JobIndex, Vec<Piece>> = jobs.indices().map(mostly).collect();
    let holds = |job: JobIndex| {
        let own = (&jobs[job], &pieces[job][..]);
        let holders = own.1.iter().map(|piece| instance.gaps.holder(piece.gap));
        let follows =
            |&other: &JobIndex| !pieces[other].is_empty() && instance.is_in_order((&jobs[other], &pieces[other]), own);
        own.1.is_empty() || holders.collect::<People>().len() == own.0.seats() && own.0.waits_for.iter().all(follows)
    };
    if jobs.indices().all(holds) { with_sizes(instance, pieces, budget) } else { None }
}

/// A meeting's pieces at its best attended venue, if it is mostly held there.
fn seats(fractional: &Fractional, index: JobIndex, meeting: &Meeting) -> Option<Vec<Piece>> {
    let (instance, job) = (fractional.instance, &fractional.instance.jobs[index]);
    let used = fractional.of(index, job.counted());
    let venues = used.flat_map(|portion| &meeting.venues[meeting.venues_in(instance.gaps[portion.gap])]);
    let rated = venues.map(|&venue| (venue, fractional.attendance(index, venue)));
    let (venue, attendance) = rated.max_by(|a, b| a.1.total_cmp(&b.1))?;
    (attendance > 0.5).then(|| instance.seats(job, venue).collect())
}
