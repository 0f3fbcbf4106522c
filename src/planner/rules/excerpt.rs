//! A few of an instance's people, with some of its jobs, as a small instance of their own.

use std::rc::Rc;

use index_vec::{IndexVec, index_vec};

use super::assignment::Assignment;
use super::gaps::GapIndex;
use super::instance::Instance;
use super::job::{Job, JobIndex};
use crate::model::People;
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;

/// Its level 0 has the jobs that must be in. The whole instance's levels follow, and then one that counts for nothing.
pub struct Excerpt {
    pub instance: Instance,
    /// What each job is in the whole instance.
    pub originals: IndexVec<JobIndex, JobIndex>,
}

impl Excerpt {
    /// `adapt` gives each job that is to be in it, with its new level. The order with any other job is dropped.
    pub fn new(
        whole: &Instance,
        people: People,
        mut rooms: IndexVec<GapIndex, Units>,
        mut adapt: impl FnMut(JobIndex) -> Option<Job>,
        budget: &mut Budget,
    ) -> Self {
        for (gap, room) in rooms.iter_mut_enumerated() {
            *room *= usize::from(people.contains(whole.gaps.holder(gap)));
        }
        let instance = Instance {
            jobs: IndexVec::new(),
            gaps: Rc::clone(&whole.gaps),
            owners: index_vec![None; rooms.len()],
            levels: whole.levels + 2,
            size: steps(2, rooms.len()),
            rooms,
            people,
            ..*whole
        };
        let mut excerpt = Self { instance, originals: IndexVec::new() };
        let mut copies: IndexVec<JobIndex, Option<JobIndex>> = index_vec![None; whole.jobs.len()];
        for original in whole.jobs.indices() {
            let Some(mut job) = adapt(original) else { continue };
            job.waits_for = job.waits_for.iter().filter_map(|&earlier| copies[earlier]).collect();
            copies[original] = Some(excerpt.instance.add(job));
            excerpt.originals.push(original);
            excerpt.instance.size += 50;
        }
        for (gap, owner) in whole.owners.iter_enumerated() {
            excerpt.instance.owners[gap] = owner.and_then(|owner| copies[owner]);
            excerpt.instance.rooms[gap] *= usize::from(owner.is_none_or(|owner| copies[owner].is_some()));
        }
        budget.spend(whole.size + steps(2_000, excerpt.originals.len()));
        excerpt
    }

    /// The part of an assignment that is in here. It must fit.
    pub fn part_of(&self, whole: &Assignment) -> Assignment<'_> {
        let mut part = Assignment::empty(&self.instance);
        for (job, &original) in self.originals.iter_enumerated() {
            part.set(job, whole.pieces[original].clone());
        }
        part.commit();
        part
    }
}
