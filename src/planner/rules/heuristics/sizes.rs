//! Gives sizes to pieces whose gaps are settled. It is a flow from jobs to gaps, found by augmenting a step at a time.

use index_vec::{IndexVec, index_vec};

use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Assignment, GapIndex, Instance, JobIndex, Piece};

/// `least` has each job's pieces in order, as small as they may be. A job with none is left out.
pub fn with_sizes<'a>(
    instance: &'a Instance,
    least: IndexVec<JobIndex, Vec<Piece>>,
    budget: &mut Budget,
) -> Option<Assignment<'a>> {
    let mut flow = Flow { instance, pieces: IndexVec::new(), free: instance.rooms.clone(), budget };
    let mut missing = Vec::new();
    for ((index, job), pieces) in instance.jobs.iter_enumerated().zip(least) {
        for piece in &pieces {
            flow.free[piece.gap] = flow.free[piece.gap].checked_sub(instance.pad(piece.size))?;
        }
        if !pieces.is_empty() && !job.is_meeting() {
            if !job.pins.iter().all(|pin| pieces.contains(pin)) {
                return None;
            }
            missing.push((index, job.length.checked_sub(pieces.iter().map(|piece| piece.size).sum())?));
        }
        flow.pieces.push(pieces);
    }
    for (job, units) in missing {
        for _ in 0..units / instance.step {
            if !flow.grow(job, &mut index_vec![false; instance.rooms.len()]) {
                return None;
            }
        }
    }
    let mut plan = Assignment::empty(instance);
    for (job, pieces) in flow.pieces.into_iter_enumerated() {
        plan.set(job, pieces);
    }
    plan.commit();
    Some(plan)
}

struct Flow<'a> {
    instance: &'a Instance,
    pieces: IndexVec<JobIndex, Vec<Piece>>,
    free: IndexVec<GapIndex, Units>,
    budget: &'a mut Budget,
}

impl Flow<'_> {
    /// Adds a step to one of a job's pieces, if need be by moving a step of another job to another gap.
    fn grow(&mut self, job: JobIndex, seen: &mut IndexVec<GapIndex, bool>) -> bool {
        let step = self.instance.step;
        self.budget.spend(30 + steps(2, self.pieces[job].len()));
        for index in 0..self.pieces[job].len() {
            let gap = self.pieces[job][index].gap;
            if self.instance.owners[gap].is_none()
                && !std::mem::replace(&mut seen[gap], true)
                && (self.free[gap] >= step || self.make_room(gap, seen))
            {
                self.free[gap] -= step;
                self.pieces[job][index].size += step;
                return true;
            }
        }
        false
    }

    fn make_room(&mut self, gap: GapIndex, seen: &mut IndexVec<GapIndex, bool>) -> bool {
        if !self.budget.spend(steps(6, self.pieces.len())) {
            return false;
        }
        for job in self.instance.jobs.indices() {
            if let Ok(index) = self.pieces[job].binary_search_by_key(&gap, |piece| piece.gap)
                && self.pieces[job][index].size > self.instance.jobs[job].least
                && self.grow(job, seen)
            {
                self.pieces[job][index].size -= self.instance.step;
                self.free[gap] += self.instance.step;
                return true;
            }
        }
        false
    }
}
