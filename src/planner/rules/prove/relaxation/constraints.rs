//! The rows of the linear relaxation. Each says that a sum over pieces is at most some total.
//!
//! A piece's *share* is its size over its job's length, so the shares of a job that is planned add up to 1.

use super::remainder::Remainder;
use crate::model::{People, Person};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Domain, GapIndex, GapRange, Instance, JobIndex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constraint {
    /// Sound: a gap is filled in one way.
    Gap(GapIndex),
    /// Sound: a job is done at most once.
    Job(JobIndex),
    /// A level has at least so many jobs. This is the question.
    Level { level: usize, wanted: usize },
    /// Sound: a job that is done has a piece in the gap of each of its pins.
    Pin { job: JobIndex, gap: GapIndex },
    /// Sound: a meeting that is held has a seat for each of its people.
    Seat { job: JobIndex, person: Person },
    /// Sound: take all earlier days, and some people's gaps of one day up to `by`. Whatever may come before a gap in
    /// there is in there too. The later job starts only when the earlier is all done, so no more of it is done there.
    /// With a meeting, `by` ends its day, and `people` has everybody unless the two jobs can share nobody.
    Order { earlier: JobIndex, later: JobIndex, by: GapIndex, people: People },
    /// Sound: if the later job has a piece in a gap, all of the earlier is done in the gaps that may come before it.
    Start { earlier: JobIndex, later: JobIndex, gap: GapIndex },
    /// Sound: if a person does a job, its pieces in their gaps make up the remainder of its length.
    Sizes { job: JobIndex, person: Person, remainder: Remainder },
}

/// What each piece of one job, in some gaps, adds to a row.
#[derive(Clone, Copy)]
pub struct Term {
    pub job: JobIndex,
    pub gaps: GapRange,
    /// Only their gaps in that range count.
    pub people: People,
    pub per_share: i64,
    pub per_piece: i64,
    /// Each piece takes away the fraction of this that it makes up.
    pub less: Option<Remainder>,
}

impl Term {
    pub fn covers(self, gap: GapIndex, instance: &Instance) -> bool {
        self.gaps.contains(gap) && self.people.contains(instance.gaps.holder(gap))
    }

    /// What a piece adds, in a gap that is covered.
    pub fn of(self, size: Units, instance: &Instance) -> f64 {
        let share = size as f64 / instance.jobs[self.job].length as f64;
        self.per_share as f64 * share + self.per_piece as f64 - self.less.map_or(0.0, |it| it.made_up_by(size))
    }
}

impl Constraint {
    pub fn total(self) -> i64 {
        match self {
            Self::Gap(_) | Self::Job(_) => 1,
            Self::Level { wanted, .. } => -(wanted as i64),
            _ => 0,
        }
    }

    /// A cut is added only once a fractional solution is found to violate it.
    pub fn is_cut(self) -> bool {
        matches!(self, Self::Order { .. } | Self::Start { .. } | Self::Sizes { .. })
    }

    pub fn terms(self, instance: &Instance) -> Vec<Term> {
        let all = instance.gaps.all();
        let shares_of = |job, gaps, people, per_share| Term { job, gaps, people, per_share, per_piece: 0, less: None };
        let shares = |job: JobIndex, gaps, per_share| shares_of(job, gaps, instance.jobs[job].counted(), per_share);
        let holder = |gap| People::only(instance.gaps.holder(gap));
        let piece = |job, gap, per_piece| Term { per_piece, ..shares_of(job, GapRange::only(gap), holder(gap), 0) };
        let shares_by = |job: JobIndex, by: GapIndex, people: People, per_share| {
            let (counted, day) = (instance.jobs[job].counted(), instance.gaps.day_of(by));
            let that_day = shares_of(job, day.ending_with(by), counted & people, per_share);
            if that_day.people == counted {
                return vec![shares(job, all.ending_with(by), per_share)];
            }
            vec![shares(job, GapRange { end: day.start, ..all }, per_share), that_day]
        };
        match self {
            Self::Gap(_) => Vec::new(),
            Self::Job(job) => vec![shares(job, all, 1)],
            Self::Level { level, .. } => {
                let members = instance.jobs.indices().filter(|&job| instance.jobs[job].level == level);
                members.map(|job| shares(job, all, -1)).collect()
            }
            Self::Pin { job, gap } => vec![shares(job, all, 1), piece(job, gap, -1)],
            Self::Seat { job, person } => vec![shares(job, all, 1), shares_of(job, all, People::only(person), -1)],
            Self::Order { earlier, later, by, people } => {
                [shares_by(later, by, people, 1), shares_by(earlier, by, people, -1)].concat()
            }
            Self::Start { earlier, later, gap } => {
                [vec![piece(later, gap, 1)], shares_by(earlier, gap, holder(gap), -1)].concat()
            }
            Self::Sizes { job, person, remainder } => {
                vec![Term { less: Some(remainder), ..shares_of(job, all, People::only(person), 1) }]
            }
        }
    }
}

/// The rows that a search starts with.
pub fn at_root(root: &Domain, wanted: &[usize]) -> Vec<Constraint> {
    let instance = root.instance;
    let seats = |job: JobIndex| {
        let others = instance.jobs[job].people - instance.jobs[job].counted();
        others.iter().map(move |person| Constraint::Seat { job, person })
    };
    let pins = |job: JobIndex| instance.jobs[job].pins.iter().map(move |pin| Constraint::Pin { job, gap: pin.gap });
    let levels = wanted.iter().enumerate().filter(|&(_, &wanted)| wanted > 0);
    (instance.open_gaps().map(Constraint::Gap))
        .chain(root.live().map(Constraint::Job))
        .chain(levels.map(|(level, &wanted)| Constraint::Level { level, wanted }))
        .chain(root.live().flat_map(pins))
        .chain(root.live().flat_map(seats))
        .collect()
}
