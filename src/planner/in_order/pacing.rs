//! Shares the budget between the questions about a list of items, so that a hard item leaves enough for those below it.

use crate::planner::budget::Budget;

/// One question may take one part in so many of what is available.
const QUESTION_SHARE: u64 = 4;
/// One part in so many of the budget is held in reserve, and released in equal parts, one for each item.
const RESERVE_SHARE: u64 = 3;

pub struct Pacing<'a> {
    available: &'a mut Budget,
    reserve: Budget,
    items: usize,
    /// So many items from the top have had their part of the reserve.
    reached: usize,
}

impl<'a> Pacing<'a> {
    pub fn new(budget: &'a mut Budget, items: usize) -> Self {
        let reserve = budget.set_aside(RESERVE_SHARE);
        Self { available: budget, reserve, items, reached: 0 }
    }

    /// Lends a share to one question about the item at a place. What it does not spend is there for the next.
    pub fn lend<T>(&mut self, place: usize, question: impl FnOnce(&mut Budget) -> T) -> T {
        while self.reached <= place {
            self.available.settle(self.reserve.set_aside((self.items - self.reached) as u64));
            self.reached += 1;
        }
        self.available.lend_up_to(self.available.left() / QUESTION_SHARE, question)
    }
}
