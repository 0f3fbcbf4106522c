//! The parts that the search is correct without. Each has a switch and a count, so that `tests/ablation.rs` can measure what it
//! earns. One that earns fewer than two proofs in 200 is not kept.

use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpeedUp {
    /// The local search that may lower the score on its way. Counted when it reaches the counts.
    Repair,
    /// The three families of cuts. Counted when one is found to be violated.
    OrderCuts,
    StartCuts,
    SizeCuts,
    /// The branching rule that learns from conflicts. Counted when it chooses the branch.
    ConflictHistory,
}

impl SpeedUp {
    pub const ALL: [Self; 5] = [Self::Repair, Self::OrderCuts, Self::StartCuts, Self::SizeCuts, Self::ConflictHistory];
}

/// By default, all are on.
#[derive(Default)]
pub struct SpeedUps {
    off: Option<SpeedUp>,
    counts: [Cell<u64>; SpeedUp::ALL.len()],
}

impl SpeedUps {
    /// Does a speed-up's work unless it is off, and counts it if that gave anything.
    pub fn attempt<T>(&self, speed_up: SpeedUp, work: impl FnOnce() -> Option<T>) -> Option<T> {
        let result = if self.off == Some(speed_up) { None } else { work() };
        self.counts[speed_up as usize].update(|count| count + u64::from(result.is_some()));
        result
    }
}

#[cfg(test)]
impl SpeedUps {
    pub fn without(off: SpeedUp) -> Self {
        Self { off: Some(off), ..Self::default() }
    }

    pub fn count(&self, speed_up: SpeedUp) -> u64 {
        self.counts[speed_up as usize].get()
    }
}
