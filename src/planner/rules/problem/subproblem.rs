//! A few of an instance's people, with some of its jobs, as a small instance of their own.

use std::rc::Rc;

use index_vec::{IndexVec, index_vec};

use super::instance::Instance;
use super::job::{Job, JobIndex};
use crate::model::People;
use crate::planner::budget::{Budget, steps};

/// `adapt` gives each job that is to be in it, with its new level. The order with any other job is dropped.
///
/// Its level 0 has the jobs that must be in. The whole instance's levels follow, and then one that counts for nothing.
pub fn subproblem(
    whole: &Instance,
    people: People,
    mut adapt: impl FnMut(JobIndex) -> Option<Job>,
    budget: &mut Budget,
) -> Instance {
    let mut rooms = whole.rooms.clone();
    for (gap, room) in rooms.iter_mut_enumerated() {
        *room *= usize::from(people.contains(whole.gaps.holder(gap)));
    }
    let mut part = Instance {
        jobs: IndexVec::new(),
        gaps: Rc::clone(&whole.gaps),
        owners: index_vec![None; rooms.len()],
        levels: whole.levels + 2,
        size: steps(2, rooms.len()),
        rooms,
        people,
        ..*whole
    };
    let mut copies: IndexVec<JobIndex, Option<JobIndex>> = index_vec![None; whole.jobs.len()];
    for original in whole.jobs.indices() {
        let Some(mut job) = adapt(original) else { continue };
        job.waits_for = job.waits_for.iter().filter_map(|&earlier| copies[earlier]).collect();
        copies[original] = Some(part.add(job));
        part.size += 50;
    }
    for (gap, owner) in whole.owners.iter_enumerated() {
        part.owners[gap] = owner.and_then(|owner| copies[owner]);
        part.rooms[gap] *= usize::from(owner.is_none_or(|owner| copies[owner].is_some()));
    }
    budget.spend(whole.size + steps(2_000, part.jobs.len()));
    part
}
