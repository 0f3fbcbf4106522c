//! A solution of the linear relaxation.

use index_vec::{IndexVec, index_vec};

use super::gaps::GapIndex;
use super::instance::Instance;
use super::job::{JobIndex, Piece, Venue};
use crate::model::People;

/// What one job has in one gap.
#[derive(Clone, Copy)]
pub struct Portion {
    pub gap: GapIndex,
    pub share: f64,
    /// How often the job has a piece there. For a job that cannot be cut, this is its share.
    pub presence: f64,
}

pub struct Fractional<'a> {
    pub instance: &'a Instance,
    /// For each job, in order of the gaps.
    pub portions: IndexVec<JobIndex, Vec<Portion>>,
    /// For each job, the pieces that those are made of, and how often each is there.
    pub pieces: IndexVec<JobIndex, Vec<(Piece, f64)>>,
}

impl<'a> Fractional<'a> {
    pub fn empty(instance: &'a Instance) -> Self {
        let jobs = instance.jobs.len();
        Self { instance, portions: index_vec![Vec::new(); jobs], pieces: index_vec![Vec::new(); jobs] }
    }

    pub fn add(&mut self, job: JobIndex, piece: Piece, times: f64) {
        let share = times * piece.size as f64 / self.instance.jobs[job].length as f64;
        let more = Portion { gap: piece.gap, share, presence: times };
        self.pieces[job].push((piece, times));
        let portions = &mut self.portions[job];
        match portions.binary_search_by_key(&more.gap, |portion| portion.gap) {
            Ok(at) => {
                portions[at].share += more.share;
                portions[at].presence += more.presence;
            }
            Err(at) => portions.insert(at, more),
        }
    }

    /// A job's portions in the gaps of some people.
    pub fn of(&self, job: JobIndex, people: People) -> impl Iterator<Item = Portion> + Clone {
        self.portions[job]
            .iter()
            .copied()
            .filter(move |portion| people.contains(self.instance.gaps.holder(portion.gap)))
    }

    /// How much of a job is done in the gaps of some people.
    pub fn done_by(&self, job: JobIndex, people: People) -> f64 {
        self.of(job, people).map(|portion| portion.share).sum()
    }

    pub fn done(&self, job: JobIndex) -> f64 {
        self.done_by(job, self.instance.jobs[job].counted())
    }

    /// How often all of a meeting's people could be at a venue.
    pub fn attendance(&self, job: JobIndex, venue: Venue) -> f64 {
        self.instance
            .seats(&self.instance.jobs[job], venue)
            .map(|seat| self.presence(job, seat.gap))
            .fold(1.0, f64::min)
    }

    pub fn presence(&self, job: JobIndex, gap: GapIndex) -> f64 {
        self.portions[job].iter().find(|portion| portion.gap == gap).map_or(0.0, |portion| portion.presence)
    }
}
