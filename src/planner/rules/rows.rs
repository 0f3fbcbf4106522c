//! The rows of the relaxation. Each says that a sum over pieces is at most some total.
//!
//! A piece's *share* is its size over its job's length, so the shares of a job that is planned add up to 1.

use std::ops::Range;

use super::problem::{Piece, Problem};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Row {
    /// A gap is filled in at most one way.
    Gap,
    /// A job is done at most once.
    Job(usize),
    /// A level has at least so many jobs.
    Level { level: usize, wanted: usize },
    /// A job that no gap can hold whole has at least so many pieces.
    Pieces { job: usize, fewest: usize },
    /// As much of a job as is done, its pin is filled.
    Pin { job: usize, piece: Piece },
    /// By the end of a gap, no more of the later job is done than of the earlier.
    Order { earlier: usize, later: usize, by: usize },
    /// The later job has a piece in a gap only if all of the earlier is done by the end of it.
    Start { earlier: usize, later: usize, gap: usize },
    /// A job has a piece in a gap only if all of it is done.
    Whole { job: usize, gap: usize },
}

/// What each piece of one job, in some gaps, adds to a row.
#[derive(Clone)]
pub struct Term {
    pub job: usize,
    pub gaps: Range<usize>,
    pub per_share: i64,
    pub per_piece: i64,
}

impl Row {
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

    pub fn terms(self, problem: &Problem) -> Vec<Term> {
        let all = 0..problem.rooms.len();
        let shares = |job, gaps, per_share| Term { job, gaps, per_share, per_piece: 0 };
        let piece = |job, gap: usize| Term { job, gaps: gap..gap + 1, per_share: 0, per_piece: 1 };
        match self {
            Self::Gap => Vec::new(),
            Self::Job(job) => vec![shares(job, all, 1)],
            Self::Level { level, .. } => {
                let members = (0..problem.jobs.len()).filter(|&job| problem.jobs[job].level == level);
                members.map(|job| shares(job, all.clone(), -1)).collect()
            }
            Self::Pieces { job, fewest } => vec![Term { job, gaps: all, per_share: fewest as i64, per_piece: -1 }],
            Self::Pin { job, piece: Piece { gap, size } } => {
                vec![shares(job, all, size as i64), shares(job, gap..gap + 1, -(problem.jobs[job].length as i64))]
            }
            Self::Order { earlier, later, by } => vec![shares(later, 0..by + 1, 1), shares(earlier, 0..by + 1, -1)],
            Self::Start { earlier, later, gap } => vec![piece(later, gap), shares(earlier, 0..gap + 1, -1)],
            Self::Whole { job, gap } => vec![piece(job, gap), shares(job, all, -1)],
        }
    }
}

/// A solution of the relaxation, by job and then by gap.
pub struct Blend {
    pub shares: Vec<Vec<f64>>,
    /// How often the job has a piece there. For a job that cannot be cut, this is its share.
    pub presence: Vec<Vec<f64>>,
}

impl Blend {
    pub fn done(&self, job: usize) -> f64 {
        self.shares[job].iter().sum()
    }

    /// For each pair of jobs in order, and for each job that can be cut, the cut that is broken the most.
    pub fn broken_cuts(&self, problem: &Problem) -> Vec<Row> {
        let mut broken = Vec::new();
        let mut keep_worst = |cuts: &mut dyn Iterator<Item = (f64, Row)>| {
            broken.extend(
                cuts.filter(|&(excess, _)| excess > 0.02).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, row)| row),
            );
        };
        for (later, job) in problem.jobs.iter().enumerate() {
            let done = self.done(later);
            if done < 0.02 {
                continue;
            }
            for &earlier in &job.waits_for {
                let mut first = 0.0;
                let mut second = 0.0;
                keep_worst(&mut (0..problem.rooms.len()).flat_map(|gap| {
                    first += self.shares[earlier][gap];
                    second += self.shares[later][gap];
                    let start = (self.presence[later][gap] - first, Row::Start { earlier, later, gap });
                    [start, (second - first, Row::Order { earlier, later, by: gap })]
                }));
            }
            keep_worst(
                &mut self.presence[later]
                    .iter()
                    .enumerate()
                    .map(|(gap, &here)| (here - done, Row::Whole { job: later, gap })),
            );
        }
        broken
    }
}
