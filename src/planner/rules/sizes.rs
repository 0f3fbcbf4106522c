//! Gives sizes to pieces whose gaps are settled. It is a flow from jobs to gaps, found a step at a time.

use super::draft::Draft;
use super::problem::{Piece, Problem};
use crate::planner::fit::Units;

/// `gaps` has, for each job, the gaps where it has a piece. A job with none is left out.
pub fn with_sizes(problem: &Problem, gaps: &[Vec<usize>]) -> Option<Draft> {
    let mut flow = Flow { problem, pieces: Vec::new(), free: problem.rooms.clone() };
    for (job, gaps) in problem.jobs.iter().zip(gaps) {
        let smallest = |&gap: &usize| {
            job.pins.iter().copied().find(|pin| pin.gap == gap).unwrap_or(Piece { gap, size: job.least })
        };
        let pieces: Vec<Piece> = gaps.iter().map(smallest).collect();
        (pieces.is_empty() || job.pins.iter().all(|pin| pieces.contains(pin))).then_some(())?;
        for piece in &pieces {
            flow.free[piece.gap] = flow.free[piece.gap].checked_sub(piece.size + problem.buffer)?;
        }
        flow.pieces.push(pieces);
    }
    let given: Vec<Units> = flow.pieces.iter().map(|pieces| pieces.iter().map(|piece| piece.size).sum()).collect();
    for (index, job) in problem.jobs.iter().enumerate().filter(|&(index, _)| given[index] > 0) {
        for _ in 0..job.length.checked_sub(given[index])? / problem.step {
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
            if self.problem.owners[gap].is_none()
                && !std::mem::replace(&mut seen[gap], true)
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
