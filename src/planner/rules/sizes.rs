//! Gives sizes to pieces whose gaps are settled. It is a flow from jobs to gaps, found a step at a time.

use super::draft::Draft;
use super::problem::{Piece, Problem};
use crate::planner::fit::Units;

/// `gaps` has, for each job, the gaps where it has a piece. A job with none is left out.
pub fn with_sizes(problem: &Problem, gaps: &[Vec<usize>]) -> Option<Draft> {
    let mut flow = Flow { problem, pieces: Vec::new(), free: problem.rooms.clone() };
    for (job, gaps) in problem.jobs.iter().zip(gaps) {
        for &gap in gaps {
            flow.free[gap] = flow.free[gap].checked_sub(job.least + problem.buffer)?;
        }
        flow.pieces.push(gaps.iter().map(|&gap| Piece { gap, size: job.least }).collect());
    }
    for (index, job) in problem.jobs.iter().enumerate().filter(|&(index, _)| !gaps[index].is_empty()) {
        for _ in 0..job.length.checked_sub(job.least * gaps[index].len())? / problem.step {
            flow.grow(index, &mut vec![false; problem.rooms.len()]).then_some(())?;
        }
    }
    let mut draft = Draft::empty(problem);
    for (job, pieces) in flow.pieces.into_iter().enumerate() {
        draft.set(problem, job, pieces);
    }
    draft.commit();
    Some(draft)
}

struct Flow<'a> {
    problem: &'a Problem,
    pieces: Vec<Vec<Piece>>,
    free: Vec<Units>,
}

impl Flow<'_> {
    /// Adds a step to one of a job's pieces, if need be by moving a step of another job to another gap.
    fn grow(&mut self, job: usize, seen: &mut [bool]) -> bool {
        for index in 0..self.pieces[job].len() {
            let gap = self.pieces[job][index].gap;
            if !std::mem::replace(&mut seen[gap], true)
                && (self.free[gap] >= self.problem.step || self.make_room(gap, seen))
            {
                self.free[gap] -= self.problem.step;
                self.pieces[job][index].size += self.problem.step;
                return true;
            }
        }
        false
    }

    fn make_room(&mut self, gap: usize, seen: &mut [bool]) -> bool {
        for job in 0..self.pieces.len() {
            let can_shrink = |piece: &Piece| piece.gap == gap && piece.size > self.problem.jobs[job].least;
            if let Some(index) = self.pieces[job].iter().position(can_shrink)
                && self.grow(job, seen)
            {
                self.pieces[job][index].size -= self.problem.step;
                self.free[gap] += self.problem.step;
                return true;
            }
        }
        false
    }
}
