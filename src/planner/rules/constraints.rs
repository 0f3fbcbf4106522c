//! The rows of the linear relaxation. Each says that a sum over pieces is at most some total.
//!
//! A piece's *share* is its size over its job's length, so the shares of a job that is planned add up to 1.

use index_vec::{IndexVec, index_vec};

use super::domain::Domain;
use super::instance::{GapIndex, GapRange, Instance, JobIndex};

/// A cut that is broken by less than this is not worth a row.
const LEAST_VIOLATION: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constraint {
    /// Sound: a gap is filled in one way.
    Gap,
    /// Sound: a job is done at most once.
    Job(JobIndex),
    /// A level has at least so many jobs. This is the question.
    Level { level: usize, wanted: usize },
    /// Sound: a job that is done has at least as many pieces as it takes of its largest gaps to hold it.
    Pieces { job: JobIndex, fewest: usize },
    /// Sound: a job that is done has a piece in the gap of each of its pins.
    Pin { job: JobIndex, gap: GapIndex },
    /// Sound: the later job starts only when the earlier is all done, so by no gap's end is more of it done.
    Order { earlier: JobIndex, later: JobIndex, by: GapIndex },
    /// Sound: for the same reason, if the later job has a piece in a gap, all of the earlier is done by its end.
    Start { earlier: JobIndex, later: JobIndex, gap: GapIndex },
    /// Sound: a job is planned whole or not at all, so if it has a piece in a gap, all of it is done.
    Whole { job: JobIndex, gap: GapIndex },
}

/// What each piece of one job, in some gaps, adds to a row.
#[derive(Clone, Copy)]
pub struct Term {
    pub job: JobIndex,
    pub gaps: GapRange,
    pub per_share: i64,
    pub per_piece: i64,
}

impl Constraint {
    pub fn total(self) -> i64 {
        match self {
            Self::Gap | Self::Job(_) => 1,
            Self::Level { wanted, .. } => -(wanted as i64),
            _ => 0,
        }
    }

    /// Whether it is added only once it is found to be broken.
    pub fn is_cut(self) -> bool {
        matches!(self, Self::Order { .. } | Self::Start { .. } | Self::Whole { .. })
    }

    pub fn terms(self, instance: &Instance) -> Vec<Term> {
        let all = instance.all_gaps();
        let shares = |job, gaps, per_share| Term { job, gaps, per_share, per_piece: 0 };
        let piece = |job, gap, per_piece| Term { job, gaps: GapRange::only(gap), per_share: 0, per_piece };
        match self {
            Self::Gap => Vec::new(),
            Self::Job(job) => vec![shares(job, all, 1)],
            Self::Level { level, .. } => {
                let members = instance.jobs.indices().filter(|&job| instance.jobs[job].level == level);
                members.map(|job| shares(job, all, -1)).collect()
            }
            Self::Pieces { job, fewest } => vec![Term { job, gaps: all, per_share: fewest as i64, per_piece: -1 }],
            Self::Pin { job, gap } => vec![shares(job, all, 1), piece(job, gap, -1)],
            Self::Order { earlier, later, by } => {
                vec![shares(later, all.ending_with(by), 1), shares(earlier, all.ending_with(by), -1)]
            }
            Self::Start { earlier, later, gap } => {
                vec![piece(later, gap, 1), shares(earlier, all.ending_with(gap), -1)]
            }
            Self::Whole { job, gap } => vec![piece(job, gap, 1), shares(job, all, -1)],
        }
    }
}

/// The rows that a search starts with. The first are the gaps, in order.
pub fn at_root(root: &Domain, wanted: &[usize]) -> Vec<Constraint> {
    let instance = root.instance;
    let pieces = |job: JobIndex| {
        let mut holds: Vec<_> = root.ranges[job].each().map(|gap| instance.holds(instance.rooms[gap])).collect();
        holds.sort_unstable_by(|a, b| b.cmp(a));
        let held_before = holds.iter().scan(0, |held, holds| Some(std::mem::replace(held, *held + holds)));
        let fewest = held_before.take_while(|&held| held < instance.jobs[job].length).count();
        (fewest > 1).then_some(Constraint::Pieces { job, fewest })
    };
    let pins = |job: JobIndex| instance.jobs[job].pins.iter().map(move |pin| Constraint::Pin { job, gap: pin.gap });
    let levels = wanted.iter().enumerate().filter(|&(_, &wanted)| wanted > 0);
    (instance.rooms.iter().map(|_| Constraint::Gap))
        .chain(root.live().map(Constraint::Job))
        .chain(levels.map(|(level, &wanted)| Constraint::Level { level, wanted }))
        .chain(root.live().filter_map(pieces))
        .chain(root.live().flat_map(pins))
        .collect()
}

/// A solution of the relaxation, by job and then by gap.
pub struct Fractional {
    pub shares: IndexVec<JobIndex, IndexVec<GapIndex, f64>>,
    /// How often the job has a piece there. For a job that cannot be cut, this is its share.
    pub presence: IndexVec<JobIndex, IndexVec<GapIndex, f64>>,
}

impl Fractional {
    pub fn empty(instance: &Instance) -> Self {
        let zeros = index_vec![index_vec![0.0; instance.rooms.len()]; instance.jobs.len()];
        Self { shares: zeros.clone(), presence: zeros }
    }

    pub fn done(&self, job: JobIndex) -> f64 {
        self.shares[job].iter().sum()
    }

    /// For each pair of jobs in order, and for each job that can be cut, the cut that is broken the most.
    pub fn broken_cuts(&self, instance: &Instance) -> Vec<Constraint> {
        let mut broken = Vec::new();
        for (later, job) in instance.jobs.iter_enumerated() {
            let done = self.done(later);
            if done < LEAST_VIOLATION {
                continue;
            }
            for &earlier in &job.waits_for {
                let (mut earlier_done, mut later_done) = (0.0, 0.0);
                broken.extend(worst(instance.rooms.indices().flat_map(|gap| {
                    earlier_done += self.shares[earlier][gap];
                    later_done += self.shares[later][gap];
                    [
                        (self.presence[later][gap] - earlier_done, Constraint::Start { earlier, later, gap }),
                        (later_done - earlier_done, Constraint::Order { earlier, later, by: gap }),
                    ]
                })));
            }
            let pieces = self.presence[later].iter_enumerated();
            broken.extend(worst(pieces.map(|(gap, &here)| (here - done, Constraint::Whole { job: later, gap }))));
        }
        broken
    }
}

/// Each cut comes with how far it is broken.
fn worst(cuts: impl Iterator<Item = (f64, Constraint)>) -> Option<Constraint> {
    cuts.filter(|&(by, _)| by > LEAST_VIOLATION).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cut)| cut)
}
