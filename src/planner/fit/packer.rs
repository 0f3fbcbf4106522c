//! Asks the cheapest method first.

use super::packing::{Fit, Packing};
use super::scales::Scales;
use super::search;
use super::table::TABLE_LENGTH;
use super::tally::{Tally, Units};
use crate::planner::budget::{Budget, steps};

/// Answers the question, and remembers the weightings that it learns on the way.
pub struct Packer<'a> {
    scales: Scales,
    budget: &'a mut Budget,
    /// For weighing and greedy packing, which go on when the search's budget is spent.
    allowance: Budget,
}

impl<'a> Packer<'a> {
    /// A packer for tallies that go up to `longest`.
    pub fn new(longest: Units, budget: &'a mut Budget) -> Self {
        Self { scales: Scales::new(longest), budget, allowance: Budget::default().divided_by(2) }
    }

    pub fn scales(&self) -> &Scales {
        &self.scales
    }

    pub fn charge_for_weighing(&mut self, lengths: usize) {
        self.allowance.spend(steps(self.scales.count() as u64, lengths));
    }

    /// Whether it has stopped answering all but what the weightings refuse.
    pub fn is_exhausted(&self) -> bool {
        self.allowance.is_spent()
    }

    pub fn fit(&mut self, tasks: &Tally, gaps: &Tally) -> Fit {
        if !self.scales.allow(tasks, gaps) {
            return Fit::No;
        }
        if self.scales.longest() <= TABLE_LENGTH {
            return Fit::Yes(Packing::default());
        }
        let lengths = tasks.lengths().count() + gaps.lengths().count();
        if !self.allowance.spend(steps(4 * (self.scales.count() + self.scales.longest()) as u64, lengths)) {
            return Fit::Unknown;
        }
        self.budget.share(|share| search::search(tasks, gaps, &mut self.scales, share))
    }
}
