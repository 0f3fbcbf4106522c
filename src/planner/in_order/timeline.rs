//! One person's time for work, with the gaps laid end to end.
//!
//! Work flows around whatever lies between the gaps. So all that matters about a moment is its *position*: how much
//! time for work comes before it.

use crate::model::{Day, FINEST_STEP, Gap, MIDNIGHT, Minutes, Slot, Window};

const STEPS_PER_DAY: usize = (MIDNIGHT.0 / FINEST_STEP.0) as usize;

pub struct Timeline {
    pub gaps: Vec<Gap>,
    /// The start of each 5 minutes in them.
    steps: Vec<Slot>,
    /// The position of each 5-minute mark on the clock, up to the end of the last gap.
    positions: Vec<Minutes>,
}

impl Timeline {
    /// The gaps are in order, and lie between 5-minute marks.
    pub fn new(gaps: Vec<Gap>) -> Self {
        let in_gap =
            |&Gap { slot, length }: &Gap| (0..length / FINEST_STEP).map(move |step| slot.after(step * FINEST_STEP));
        let steps: Vec<Slot> = gaps.iter().flat_map(in_gap).collect();
        let mut positions = Vec::new();
        for (&step, before) in steps.iter().zip(0..) {
            positions.resize(mark(step) + 1, before * FINEST_STEP);
        }
        Self { gaps, steps, positions }
    }

    pub fn gaps_on(&self, day: Day) -> &[Gap] {
        let from_then = &self.gaps[self.gaps.partition_point(|gap| gap.slot.day < day)..];
        &from_then[..from_then.partition_point(|gap| gap.slot.day == day)]
    }

    pub fn total(&self) -> Minutes {
        self.steps.len() as u32 * FINEST_STEP
    }

    pub fn position(&self, moment: Slot) -> Minutes {
        self.positions.get(mark(moment)).copied().unwrap_or(self.total())
    }

    /// When work ends that is done up to a position above zero, if there is that much time.
    pub fn end_at(&self, position: Minutes) -> Option<Slot> {
        self.steps.get((position / FINEST_STEP) as usize - 1).map(|last| last.after(FINEST_STEP))
    }

    /// The earliest end and the latest start of some work within a window, if it fits there.
    pub fn extremes(&self, window: Window, length: Minutes) -> Option<(Slot, Slot)> {
        let (from, to) = (self.position(window.earliest), self.position(window.latest));
        if from + length > to {
            return None;
        }
        Some((self.end_at(from + length)?, self.steps[((to - length) / FINEST_STEP) as usize]))
    }
}

/// The number of the last 5-minute mark that is no later than a moment.
fn mark(moment: Slot) -> usize {
    (moment.day.0 as usize).saturating_mul(STEPS_PER_DAY).saturating_add((moment.start / FINEST_STEP) as usize)
}
