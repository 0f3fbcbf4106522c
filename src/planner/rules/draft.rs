//! An assignment of jobs to gaps, and the ways to put one more job into it.

use std::ops::Range;

use super::problem::{Piece, Problem};
use crate::planner::fit::Units;

#[derive(Clone)]
pub struct Draft {
    /// Each job's pieces, in order. A job that is left out has none.
    pub pieces: Vec<Vec<Piece>>,
    /// The room that is left in each gap.
    pub free: Vec<Units>,
    /// How many jobs of each level are in.
    pub score: Vec<usize>,
    /// What each change replaced, so that it can be taken back.
    log: Vec<(usize, Vec<Piece>)>,
}

/// Which gaps a job would rather have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Taste {
    Earliest,
    Latest,
    Tightest,
    Roomiest,
}

impl Draft {
    pub fn empty(problem: &Problem) -> Self {
        let pieces = vec![Vec::new(); problem.jobs.len()];
        Self { pieces, free: problem.rooms.clone(), score: vec![0; problem.levels], log: Vec::new() }
    }

    /// Without the jobs that do not bear on the score down to `level`.
    pub fn down_to(&self, problem: &Problem, level: usize) -> Self {
        let mut draft = self.clone();
        draft.drop_idle(problem, level);
        draft.commit();
        draft
    }

    /// Takes out the jobs below `level` that nothing in the draft waits for.
    pub fn drop_idle(&mut self, problem: &Problem, level: usize) {
        for (index, job) in problem.jobs.iter().enumerate().rev() {
            if job.level > level && self.has(index) && !job.leads_to.iter().any(|&later| self.has(later)) {
                self.set(problem, index, Vec::new());
            }
        }
    }

    /// Takes out the jobs that wait for one that is out.
    pub fn drop_orphans(&mut self, problem: &Problem) {
        for (index, job) in problem.jobs.iter().enumerate() {
            if self.has(index) && !job.waits_for.iter().all(|&earlier| self.has(earlier)) {
                self.set(problem, index, Vec::new());
            }
        }
    }

    pub fn has(&self, job: usize) -> bool {
        !self.pieces[job].is_empty()
    }

    /// Replaces a job's pieces. The new ones must fit.
    pub fn set(&mut self, problem: &Problem, job: usize, pieces: Vec<Piece>) {
        let old = self.swap(problem, job, pieces);
        self.log.push((job, old));
    }

    fn swap(&mut self, problem: &Problem, job: usize, pieces: Vec<Piece>) -> Vec<Piece> {
        let old = std::mem::replace(&mut self.pieces[job], pieces);
        for piece in &old {
            self.free[piece.gap] += piece.size + problem.buffer;
        }
        self.pieces[job].iter().for_each(|piece| self.free[piece.gap] -= piece.size + problem.buffer);
        let level = problem.jobs[job].level;
        self.score[level] = self.score[level] + usize::from(self.has(job)) - usize::from(!old.is_empty());
        old
    }

    /// The point to which [`Self::roll_back`] can return.
    pub fn mark(&self) -> usize {
        self.log.len()
    }

    pub fn roll_back(&mut self, problem: &Problem, mark: usize) {
        for (job, old) in self.log.split_off(mark).into_iter().rev() {
            self.swap(problem, job, old);
        }
    }

    pub fn commit(&mut self) {
        self.log.clear();
    }

    /// The part of `span` that keeps a job in order with those that are in.
    pub fn window(&self, problem: &Problem, job: usize, span: &Range<usize>) -> Range<usize> {
        let job = &problem.jobs[job];
        let ends = job.ancestors.iter().filter_map(|&earlier| self.pieces[earlier].last());
        let starts = job.descendants.iter().filter_map(|&later| self.pieces[later].first());
        ends.fold(span.start, |start, piece| start.max(piece.gap))
            ..starts.fold(span.end, |end, piece| end.min(piece.gap + 1))
    }

    /// Pieces for a job in the free room of a window, if there is enough.
    pub fn find_room(&self, problem: &Problem, job: usize, window: Range<usize>, taste: Taste) -> Option<Vec<Piece>> {
        let job = &problem.jobs[job];
        let holds = |gap: usize| problem.holds(self.free[gap]);
        let dislike = |&gap: &usize| match taste {
            Taste::Earliest => gap as isize,
            Taste::Latest => -(gap as isize),
            Taste::Tightest => holds(gap) as isize,
            Taste::Roomiest => -(holds(gap) as isize),
        };
        if !job.pins.iter().all(|pin| window.contains(&pin.gap)) {
            return None;
        }
        let mut left = job.length - job.pins.iter().map(|pin| pin.size).sum::<Units>();
        let mut pieces = job.pins.clone();
        if left == 0 {
            return Some(pieces);
        }
        let usable = window.filter(|&gap| holds(gap) >= job.least && problem.owners[gap].is_none());
        if job.is_whole() {
            return usable.min_by_key(dislike).map(|gap| vec![Piece { gap, size: job.length }]);
        }
        let mut gaps: Vec<usize> = usable.collect();
        gaps.sort_by_key(dislike);

        for gap in gaps {
            // What is left over must be enough for a piece of its own.
            let size = if holds(gap) >= left { left } else { holds(gap).min(left - job.least) };
            if size >= job.least {
                pieces.push(Piece { gap, size });
                left -= size;
            }
            if left == 0 {
                pieces.sort_unstable();
                return Some(pieces);
            }
        }
        None
    }
}
