//! Says why each task was left out, and how short it would have to be.
//!
//! A task is refused beside the planned tasks of its own or a higher priority, wherever they might
//! go. Lower priorities would have given way to it, so they play no part.

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use super::fit::{Budget, Fit, Packer, Scales, Tally, Unit, Units, Weighting};
use super::{Plan, Quality, padded_gaps, unplaced};
use crate::model::{FINEST_STEP, Gap, Minutes, Sprint, TaskIndex};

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
    /// Its own rules leave it no time, whatever else is planned.
    NoTimeWithinRules,
    /// It waits for a task that is left out.
    WaitsFor {
        task: TaskIndex,
        id: CompactString,
    },
    /// Proven, where rules or a buffer make the simple measures too hard to tell.
    NoRoom,
    /// The search ran out of budget.
    NoneFound,
}

/// The three sides of a proof by weighting: `taken + needed > held`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weights {
    pub held: i64,
    pub taken: i64,
    pub needed: i64,
}

/// The tasks that `plan` leaves out, highest priority first.
pub fn left_out_without_rules(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let priority = |task: TaskIndex| sprint.tasks[task].priority;
    let refused = sprint.by_priority(unplaced(sprint, &plan.placements));
    let mut planned = sprint.by_priority(plan.placements.iter().map(|placed| placed.task)).into_iter().peekable();

    let gaps = padded_gaps(sprint, &[]);
    let buffer = sprint.settings.buffer;
    let unit = Unit::finest(sprint);
    let room = unit.tally(&gaps);
    let mut budget = Budget::default();
    let mut packer = Packer::new(room.longest(), &mut budget);
    let scales = Scales::new(room.longest());
    let mut space = Space {
        unit,
        day: sprint.settings.longest_day(),
        buffer,
        longest: Gap::longest(&gaps).max(buffer) - buffer,
        left: gaps.iter().map(|gap| u64::from(gap.length)).sum(),
        held: scales.weigh(&room),
        slacks: scales.weigh(&room),
        scales,
    };
    // Whatever fits in the finished plan fits beside any part of it.
    let surely_fits = unit.tally(&padded_gaps(sprint, &plan.placements)).longest();

    let mut load = Tally::up_to(room.longest());
    let mut fits_at = room.longest();
    let mut quality = plan.quality;
    let mut checked = false;
    let mut left_out = Vec::with_capacity(refused.len());
    for level in refused.chunk_by(|&a, &b| priority(a) == priority(b)) {
        while let Some(task) = planned.next_if(|&task| priority(task) >= priority(level[0])) {
            let length = sprint.tasks[task].length + buffer;
            load[unit.ceil(length)] += 1;
            space.take(length);
            checked = false;
        }
        let shortest = level.iter().map(|&task| unit.ceil(sprint.tasks[task].length + buffer)).min();
        fits_at = fits_at.min(shortest.unwrap_or(1) - 1);
        while !checked && fits_at > surely_fits {
            load[fits_at] += 1;
            let answer = packer.fit(&load, &room);
            load[fits_at] -= 1;
            match answer {
                Fit::Yes(_) => checked = true,
                Fit::No => fits_at -= 1,
                Fit::Unknown => (fits_at, quality) = (fits_at - 1, Quality::BestFound),
            }
        }
        left_out.extend(level.iter().map(|&task| LeftOut {
            task,
            reason: space.reason(sprint.tasks[task].length, plan.quality),
            fits_at: (unit.minutes(fits_at).max(buffer) - buffer).rounded_down_to(FINEST_STEP),
            fits_at_quality: quality,
        }));
    }
    left_out
}

/// What the gaps can still take, by every simple measure.
struct Space {
    unit: Unit,
    day: Minutes,
    buffer: Minutes,
    longest: Minutes,
    left: u64,
    scales: Scales,
    held: Vec<i64>,
    slacks: Vec<i64>,
}

impl Space {
    fn take(&mut self, length: Minutes) {
        self.left -= u64::from(length);
        self.scales.take(&mut self.slacks, self.unit.ceil(length), 1);
    }

    /// The simplest true reason that `length` does not fit.
    fn reason(&self, length: Minutes, quality: Quality) -> Reason {
        if length > self.day {
            Reason::LongerThanDay { day: self.day }
        } else if length > self.longest {
            Reason::LongerThanGaps { longest: self.longest }
        } else if self.buffer > Minutes::ZERO {
            if quality == Quality::Proven { Reason::NoRoom } else { Reason::NoneFound }
        } else if u64::from(length) > self.left {
            Reason::TooLittleTime { left: Minutes(self.left as u32) }
        } else {
            self.by_weighting(self.unit.ceil(length)).unwrap_or(match quality {
                Quality::Proven => Reason::NoArrangement,
                Quality::BestFound => Reason::NoneFound,
            })
        }
    }

    fn by_weighting(&self, length: Units) -> Option<Reason> {
        let (index, needed) = self.scales.simplest_overflow(&self.slacks, length)?;
        let weights = Weights { held: self.held[index], taken: self.held[index] - self.slacks[index], needed };
        match self.scales.weighting(index) {
            Weighting::Blocks(block) => Some(Reason::TooFewBlocks { block: self.unit.minutes(block), weights }),
            Weighting::Points(points) => Some(Reason::TooFewPoints { unit: self.unit.minutes(1), points, weights }),
            Weighting::Learned => None,
        }
    }
}
