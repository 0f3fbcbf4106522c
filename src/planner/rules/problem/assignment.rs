//! An assignment of jobs to gaps, which is a plan without its clock times.
//!
//! Any two jobs that are in keep their order. A job may be in while one that it waits for is out, but only in the middle
//! of a move: it is then an *orphan*.

use index_vec::{IndexVec, index_vec};

use super::gaps::{GapIndex, GapRange};
use super::instance::Instance;
use super::job::{Job, JobIndex, Piece};
use crate::model::Person;
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;

#[derive(Clone)]
pub struct Assignment<'a> {
    pub instance: &'a Instance,
    /// Each job's pieces, in order. A job that is out has none.
    pub pieces: IndexVec<JobIndex, Vec<Piece>>,
    /// The room that is left in each gap.
    pub free: IndexVec<GapIndex, Units>,
    /// How many jobs of each level are in.
    pub score: Vec<usize>,
    /// How often a job that is in waits for one that is out.
    unmet: usize,
    /// What each change replaced, so that it can be taken back.
    trail: Vec<(JobIndex, Vec<Piece>)>,
}

/// Which gap a job takes, of those with room for it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FitRule {
    FirstFit,
    LastFit,
    /// The one with the least room.
    BestFit,
    /// The one with the most.
    WorstFit,
    /// The first of the person who has the largest part of their time left.
    Fair,
}

impl<'a> Assignment<'a> {
    pub fn empty(instance: &'a Instance) -> Self {
        Self {
            instance,
            pieces: index_vec![Vec::new(); instance.jobs.len()],
            free: instance.rooms.clone(),
            score: vec![0; instance.levels],
            unmet: 0,
            trail: Vec::new(),
        }
    }

    pub fn has(&self, job: JobIndex) -> bool {
        !self.pieces[job].is_empty()
    }

    /// Whether its score, down to the level that some counts end with, is at least as good as those.
    pub fn reaches(&self, wanted: &[usize]) -> bool {
        self.score[..wanted.len()] >= *wanted
    }

    /// Without the jobs that do not bear on the score down to `level`.
    pub fn down_to(&self, level: usize) -> Self {
        let mut copy = self.clone();
        copy.drop_idle(level);
        copy.commit();
        copy
    }

    /// Takes out the jobs below `level` that no job that is in waits for.
    pub fn drop_idle(&mut self, level: usize) {
        for (index, job) in self.instance.jobs.iter_enumerated().rev() {
            if job.level > level && self.has(index) && !job.leads_to.iter().any(|&later| self.has(later)) {
                self.set(index, Vec::new());
            }
        }
    }

    pub fn drop_orphans(&mut self) {
        for (index, job) in self.instance.jobs.iter_enumerated() {
            if self.unmet > 0 && self.has(index) && !job.waits_for.iter().all(|&earlier| self.has(earlier)) {
                self.set(index, Vec::new());
            }
        }
    }

    /// Replaces a job's pieces. The new ones must fit.
    pub fn set(&mut self, job: JobIndex, pieces: Vec<Piece>) {
        let old = self.swap(job, pieces);
        self.trail.push((job, old));
    }

    fn swap(&mut self, index: JobIndex, pieces: Vec<Piece>) -> Vec<Piece> {
        let job = &self.instance.jobs[index];
        let old = std::mem::replace(&mut self.pieces[index], pieces);
        for piece in &old {
            self.free[piece.gap] += self.instance.pad(piece.size);
        }
        for piece in &self.pieces[index] {
            self.free[piece.gap] -= self.instance.pad(piece.size);
        }
        let lacking = job.waits_for.iter().filter(|&&earlier| !self.has(earlier)).count();
        let waiting = job.leads_to.iter().filter(|&&later| self.has(later)).count();
        if old.is_empty() && self.has(index) {
            self.score[job.level] += 1;
            self.unmet = self.unmet + lacking - waiting;
        } else if !old.is_empty() && !self.has(index) {
            self.score[job.level] -= 1;
            self.unmet = self.unmet + waiting - lacking;
        }
        old
    }

    /// The point to which [`Self::roll_back`] can return. It is 0 after a commit.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn roll_back(&mut self, mark: usize) {
        for (job, old) in self.trail.split_off(mark).into_iter().rev() {
            self.swap(job, old);
        }
    }

    pub fn commit(&mut self) {
        self.trail.clear();
    }

    /// The jobs that one that is out must come after, and those that it must come before.
    fn neighbours(&self, job: &'a Job, budget: &mut Budget) -> (&'a [JobIndex], &'a [JobIndex]) {
        // The jobs that are in keep their order, so it is enough to look past those that are out.
        let is_ready = job.waits_for.iter().all(|&earlier| self.has(earlier));
        let earlier = if is_ready { &job.waits_for } else { &job.ancestors };
        let later = if self.unmet == 0 { &[][..] } else { &job.descendants };
        budget.spend(steps(4, earlier.len() + later.len() + job.leads_to.len()));
        (earlier, later)
    }

    /// The range in which somebody can do a job that is out, and keep it in order with those that are in.
    pub fn window(&self, job: JobIndex, person: Person, budget: &mut Budget) -> GapRange {
        let instance = self.instance;
        let (earlier, later) = self.neighbours(&instance.jobs[job], budget);
        let after = earlier.iter().map(|&earlier| instance.after(&self.pieces[earlier], person));
        let before = later.iter().map(|&later| instance.before(&self.pieces[later], person));
        after.chain(before).fold(instance.jobs[job].windows[person], GapRange::within)
    }

    /// Whether a job that is out could have these pieces: they have room, and are in order with the jobs that are in.
    pub fn takes(&self, job: JobIndex, pieces: &[Piece], budget: &mut Budget) -> bool {
        let instance = self.instance;
        let own = (&instance.jobs[job], pieces);
        let other = |&other: &JobIndex| (&instance.jobs[other], &self.pieces[other][..]);
        pieces.iter().all(|piece| instance.pad(piece.size) <= self.free[piece.gap]) && {
            let (earlier, later) = self.neighbours(own.0, budget);
            earlier.iter().all(|earlier| instance.is_in_order(other(earlier), own))
                && later.iter().all(|later| instance.is_in_order(own, other(later)))
        }
    }

    /// The room that somebody has left, and the room that they had.
    pub fn room_of(&self, person: Person) -> (Units, Units) {
        let lane = self.instance.gaps.lane(person).iter();
        lane.fold((0, 0), |(free, all), &gap| (free + self.free[gap], all + self.instance.rooms[gap]))
    }

    /// The meetings that are in, and have no start yet.
    pub fn floating(&self) -> impl Iterator<Item = JobIndex> {
        self.pieces.indices().filter(|&job| self.has(job) && self.instance.jobs[job].is_floating())
    }
}
