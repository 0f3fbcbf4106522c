//! What a planner gives: a plan, how much of it is proven, and why each task is left out.

use std::iter::zip;

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use super::in_order::Cause;
use crate::model::{Level, Minutes, Placement, Priority, Slot, Sprint, TaskIndex};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    /// Part (a): the first slot that takes the first task, if nothing else were planned.
    pub first_slot: Option<Slot>,
    /// Part (b), in order of time.
    pub placements: Vec<Placement>,
    pub proof: Proof,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Proof {
    /// No plan has a better score.
    Complete,
    /// The search ran out of budget. These are the priorities that it left open, highest first.
    Partial(Vec<Doubt>),
    /// The same, in a sprint in order. The outcomes of so many items at the top are proven.
    DownTo(usize),
}

/// While each higher priority has at least as many tasks as in this plan, no plan has over so many `more` of this one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Doubt {
    pub priority: Priority,
    pub more: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Quality {
    Proven,
    /// It holds, but the search ran out of budget before it could rule out a better one.
    BestFound,
}

/// Of the bounds that were proven beside the counts `then`, how many still hold beside the counts `now`, from the highest
/// level down.
///
/// Sound: a bound takes for granted that each higher level has at least its count. So it holds down to the first level whose
/// count has fallen, and no further.
pub fn levels_that_hold(then: &[usize], now: &[usize]) -> usize {
    zip(then, now).take_while(|(then, now)| now >= then).count() + 1
}

impl Proof {
    /// Given how many more tasks each priority could have, highest first.
    pub fn of(levels: impl Iterator<Item = (Priority, usize)>) -> Self {
        let open = levels.filter(|&(_, more)| more > 0);
        let doubts: Vec<Doubt> = open.map(|(priority, more)| Doubt { priority, more }).collect();
        if doubts.is_empty() { Self::Complete } else { Self::Partial(doubts) }
    }

    /// One that claims nothing for a plan with this score.
    pub fn none(score: &[Level]) -> Self {
        let doubt = |level: &Level| Doubt { priority: level.priority, more: level.asked - level.planned };
        Self::Partial(score.iter().map(doubt).filter(|doubt| doubt.more > 0).collect())
    }

    /// What this proof, of a plan with the `old` score, says of one with a `new` score that is no worse.
    ///
    /// If a count is past its bound, nothing is claimed.
    #[must_use]
    pub fn carried(self, old: &[Level], new: &[Level]) -> Self {
        let counts = |score: &[Level]| score.iter().map(|level| level.planned).collect::<Vec<usize>>();
        let holding = levels_that_hold(&counts(old), &counts(new));
        let more = |(rank, (&old, &new)): (usize, (&Level, &Level))| {
            let at_most = if rank < holding { self.at_most(old) } else { new.asked };
            Some((new.priority, at_most.checked_sub(new.planned)?))
        };
        let more: Option<Vec<(Priority, usize)>> = zip(old, new).enumerate().map(more).collect();
        more.map_or(Self::none(new), |more| Self::of(more.into_iter()))
    }

    pub fn quality(&self) -> Quality {
        if *self == Self::Complete { Quality::Proven } else { Quality::BestFound }
    }

    /// In a sprint in order, unless all are.
    pub fn items_proven(&self) -> Option<usize> {
        if let Self::DownTo(count) = *self { Some(count) } else { None }
    }

    pub fn doubts(&self) -> &[Doubt] {
        if let Self::Partial(doubts) = self { doubts } else { &[] }
    }

    pub fn more_at(&self, priority: Priority) -> usize {
        let doubts = self.doubts();
        doubts.binary_search_by(|doubt| priority.cmp(&doubt.priority)).map_or(0, |index| doubts[index].more)
    }

    /// The bound on the count of one level of the plan's score.
    pub fn at_most(&self, level: Level) -> usize {
        level.planned + self.more_at(level.priority)
    }

    /// The same, for any sprint. One in order proves nothing about counts.
    pub fn bound(&self, sprint: &Sprint, level: Level) -> usize {
        if sprint.is_in_order { level.asked } else { self.at_most(level) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LeftOut {
    pub task: TaskIndex,
    pub reason: Reason,
    /// The longest length at which the task would fit, or 0.
    pub fits_at: Minutes,
    /// With `BestFound`, it does fit at that length, but may also fit at a longer one.
    pub fits_at_quality: Quality,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reason {
    LongerThanDay {
        day: Minutes,
    },
    LongerThanGaps {
        longest: Minutes,
    },
    TooLittleTime {
        left: Minutes,
    },
    /// Counted in whole blocks of one length, the gaps are too few.
    TooFewBlocks {
        block: Minutes,
        weights: Weights,
    },
    /// Counted in points, `points[n]` for `n + 1` units, the gaps are too few.
    TooFewPoints {
        unit: Minutes,
        points: [u8; 8],
        weights: Weights,
    },
    /// Proven, but by a search or by a weighting too long to tell.
    NoArrangement,
    /// It is a meeting, and no time that its people share can take it.
    NoSharedTime,
    /// Its own rules leave it no time, whatever else is planned.
    NoTimeWithinRules,
    /// It would fit by itself, but for the time that these tasks' pins keep. With its longest gap, if that is too short.
    Pinned {
        ids: Vec<CompactString>,
        longest: Option<Minutes>,
    },
    /// It would fit by itself, but not after these tasks, which it waits for.
    NoTimeAfter {
        ids: Vec<CompactString>,
    },
    /// It waits for a task that is left out.
    WaitsFor {
        task: TaskIndex,
        id: CompactString,
    },
    /// Proven, where rules or a buffer make the simple measures too hard to tell.
    NoRoom,
    /// The search ran out of budget.
    NoneFound,
    /// In a sprint in order: why the item that the task belongs to is not planned whole.
    InOrder(Box<Cause>),
}

/// The three sides of a proof by weighting: `taken + needed > held`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weights {
    pub held: i64,
    pub taken: i64,
    pub needed: i64,
}
