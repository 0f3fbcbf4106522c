//! What is still open at a node of the search tree: which jobs are taken, by whom, and where each may have a piece.

use std::ops::Range;

use index_vec::{IndexVec, index_vec};

use super::gaps::{GapIndex, GapRange};
use super::instance::Instance;
use super::job::{Job, JobIndex, Meeting, Venue};
use crate::model::People;

/// Whether a job is in the plan, or a piece of it is in a gap, as far as that is decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inclusion {
    Open,
    Yes,
    No,
}

/// A domain has no plan left in it.
#[derive(Debug)]
pub struct Conflict;

#[derive(Clone)]
pub struct Domain<'a> {
    pub instance: &'a Instance,
    /// Whether each job is taken.
    pub taken: IndexVec<JobIndex, Inclusion>,
    /// The gaps that each job may use, if it is taken.
    pub ranges: IndexVec<JobIndex, GapRange>,
    /// Who may still do each job.
    pub people: IndexVec<JobIndex, People>,
    /// The venues that each meeting may still have.
    pub venue_ranges: IndexVec<JobIndex, Range<usize>>,
    /// For each job, the decisions on whether it has a piece in one gap of its range.
    pieces: IndexVec<JobIndex, Vec<(GapIndex, Inclusion)>>,
}

impl<'a> Domain<'a> {
    /// With nothing decided.
    pub fn of(instance: &'a Instance) -> Self {
        Self {
            instance,
            taken: index_vec![Inclusion::Open; instance.jobs.len()],
            ranges: instance.jobs.iter().map(Job::gaps).collect(),
            people: instance.jobs.iter().map(|job| job.people).collect(),
            venue_ranges: instance.jobs.iter().map(|job| 0..job.venues().len()).collect(),
            pieces: index_vec![Vec::new(); instance.jobs.len()],
        }
    }

    /// Whether a job is not dropped.
    pub fn is_live(&self, job: JobIndex) -> bool {
        self.taken[job] != Inclusion::No
    }

    pub fn live(&self) -> impl Iterator<Item = JobIndex> + Clone {
        self.taken.indices().filter(|&job| self.is_live(job))
    }

    /// Takes or drops a job.
    pub fn decide(&mut self, job: JobIndex, inclusion: Inclusion) -> Result<(), Conflict> {
        let before = std::mem::replace(&mut self.taken[job], inclusion);
        if before == Inclusion::Open || before == inclusion { Ok(()) } else { Err(Conflict) }
    }

    /// Whether a job has a piece in a gap.
    pub fn piece(&self, job: JobIndex, gap: GapIndex) -> Inclusion {
        let instance = self.instance;
        let is_open = self.is_live(job)
            && self.ranges[job].contains(gap)
            && self.people[job].contains(instance.gaps.holder(gap))
            && instance.is_open_to(job, gap);
        let has_venue = |meeting: &Meeting| {
            let (here, open) = (meeting.venues_in(instance.gaps[gap]), &self.venue_ranges[job]);
            here.start.max(open.start) < here.end.min(open.end)
        };
        if !is_open || !instance.jobs[job].meeting.as_ref().is_none_or(has_venue) {
            return Inclusion::No;
        }
        self.pieces[job]
            .iter()
            .find(|&&(decided, _)| decided == gap)
            .map_or(Inclusion::Open, |&(_, inclusion)| inclusion)
    }

    /// The gaps in a job's range that are its people's.
    pub fn gaps(&self, job: JobIndex) -> impl Iterator<Item = GapIndex> {
        self.people[job].iter().flat_map(move |person| self.instance.gaps.of(person, self.ranges[job])).copied()
    }

    pub fn venues(&self, job: JobIndex) -> &'a [Venue] {
        &self.instance.jobs[job].venues()[self.venue_ranges[job].clone()]
    }

    pub fn keep_venues(&mut self, job: JobIndex, venues: Range<usize>) {
        self.venue_ranges[job] = venues;
        self.ranges[job] = self.instance.days_of(self.venues(job));
    }

    pub fn decide_piece(&mut self, job: JobIndex, gap: GapIndex, inclusion: Inclusion) {
        self.pieces[job].push((gap, inclusion));
    }

    /// Each job and gap where there must be a piece.
    pub fn required(&self) -> impl Iterator<Item = (JobIndex, GapIndex)> {
        let decided = self.pieces.iter_enumerated().flat_map(|(job, gaps)| gaps.iter().map(move |&it| (job, it)));
        decided.filter(|&(_, (_, inclusion))| inclusion == Inclusion::Yes).map(|(job, (gap, _))| (job, gap))
    }
}
