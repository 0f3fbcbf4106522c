//! Says why each task was left out, and how short it would have to be.
//!
//! A task is refused beside the planned tasks of its own or a higher priority, wherever they might
//! go. Lower priorities would have given way to it, so they play no part.

use crate::model::{FINEST_STEP, FreeTime, Minutes, Sprint, TaskIndex};
use crate::planner::budget::Budget;
use crate::planner::fit::{Fit, Packer, Scales, Tally, Unit, Units, Weighting};
use crate::planner::outcome::{LeftOut, Plan, Quality, Reason, Weights};

/// The tasks that `plan` leaves out, highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let priority = |task: TaskIndex| sprint.tasks[task].priority;
    let refused = sprint.by_priority(sprint.unplaced(&plan.placements));
    let mut planned = sprint.by_priority(plan.placements.iter().map(|placed| placed.task)).into_iter().peekable();

    let free = FreeTime::of(sprint);
    let unit = Unit::finest(sprint, &free);
    let room = unit.tally(&free);
    let mut budget = Budget::default();
    let mut packer = Packer::new(room.longest(), &mut budget);
    let scales = Scales::new(room.longest());
    let mut space = Space {
        unit,
        day: sprint.longest_day(sprint.everybody()),
        is_padded: free.padding() > Minutes::ZERO,
        longest: free.longest(),
        left: free.padded_gaps().map(u64::from).sum(),
        held: scales.weigh(&room),
        slacks: scales.weigh(&room),
        scales,
    };
    // Whatever fits in the finished plan fits beside any part of it.
    let surely_fits = unit.tally(&FreeTime::around(sprint, &plan.placements)).longest();

    let mut load = Tally::up_to(room.longest());
    let mut fits_at = room.longest();
    let mut quality = plan.proof.quality();
    let mut checked = false;
    let mut left_out = Vec::with_capacity(refused.len());
    for level in refused.chunk_by(|&a, &b| priority(a) == priority(b)) {
        while let Some(task) = planned.next_if(|&task| priority(task) >= priority(level[0])) {
            let length = free.pad(sprint.tasks[task].length);
            load[unit.ceil(length)] += 1;
            space.take(length);
            checked = false;
        }
        let shortest = level.iter().map(|&task| unit.ceil(free.pad(sprint.tasks[task].length))).min();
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
        let refusal = if plan.proof.more_at(priority(level[0])) == 0 { Quality::Proven } else { Quality::BestFound };
        left_out.extend(level.iter().map(|&task| LeftOut {
            task,
            reason: space.reason(sprint.tasks[task].length, refusal),
            fits_at: free.unpad(unit.minutes(fits_at)).rounded_down_to(FINEST_STEP),
            fits_at_quality: quality,
        }));
    }
    left_out
}

/// What the gaps can still take, by every simple measure.
struct Space {
    unit: Unit,
    day: Minutes,
    is_padded: bool,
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
        } else if self.is_padded {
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
