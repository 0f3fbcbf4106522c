//! The one question that planning asks: do these lengths fit in these gaps?
//!
//! Up to [`TABLE_LENGTH`] a table of weightings answers it outright. Beyond, the cheapest method
//! that has an answer gives it: a known weighting, a greedy packing, the linear relaxation, and
//! last a search. Floating point only proposes; every packing and weighting is made in integers.

mod greedy;
mod packing;
mod relaxation;
mod scales;
mod search;
mod table;
mod tally;

pub use greedy::fullest;
pub use packing::Packing;
pub use scales::{Scales, Weighting};
pub use table::TABLE_LENGTH;
pub use tally::{Tally, Unit, Units};

pub enum Fit {
    /// With a packing, unless the table gave the answer.
    Yes(Packing),
    No,
    /// The budget ran out.
    Unknown,
}

/// The work left for searching. It counts steps, not seconds, so every machine gets the same plan.
#[derive(Debug)]
pub struct Budget(u64);

impl Default for Budget {
    /// A few seconds' worth.
    fn default() -> Self {
        Self(4_000_000_000)
    }
}

impl Budget {
    #[cfg(test)]
    pub fn of(steps: u64) -> Self {
        Self(steps)
    }

    #[must_use]
    pub fn divided_by(self, parts: u64) -> Self {
        Self(self.0 / parts)
    }

    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }

    /// Lends half of it, since one hard question must leave something for the easy ones after it.
    pub fn share<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let mut share = Self(self.0 / 2);
        self.0 -= share.0;
        let result = work(&mut share);
        self.0 += share.0;
        result
    }

    /// Whether there was enough left.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.0 = self.0.saturating_sub(steps as u64);
        self.0 > 0
    }
}

/// Answers the question, and remembers the weightings that it learns on the way.
pub struct Packer<'a> {
    scales: Scales,
    budget: &'a mut Budget,
}

impl<'a> Packer<'a> {
    /// A packer for tallies that go up to `longest`.
    pub fn new(longest: Units, budget: &'a mut Budget) -> Self {
        Self { scales: Scales::new(longest), budget }
    }

    pub fn scales(&self) -> &Scales {
        &self.scales
    }

    pub fn charge_for_weighing(&mut self, lengths: usize) {
        self.budget.spend(lengths.saturating_mul(self.scales.count()));
    }

    pub fn fit(&mut self, tasks: &Tally, gaps: &Tally) -> Fit {
        if !self.scales.allow(tasks, gaps) {
            return Fit::No;
        }
        if self.scales.longest() <= TABLE_LENGTH {
            return Fit::Yes(Packing::default());
        }
        self.budget.share(|share| search::search(tasks, gaps, &mut self.scales, share))
    }
}
