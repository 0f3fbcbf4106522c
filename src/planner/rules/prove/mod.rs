//! All that can rule a plan out. Each such step gives its reason in a comment that starts with "Sound", and
//! `tests/witness.rs` checks that none rules out a valid plan.

mod bounds;
mod branch_and_price;
pub mod branching;
mod conflict_history;
pub mod dominance;
pub mod heads_and_tails;
pub mod relaxation;

pub use bounds::Bounds;
pub use branch_and_price::BranchAndPrice;

use super::problem::Domain;
use crate::planner::budget::Budget;

/// Tells whether it is proven that no plan in a domain has some counts.
pub type Refuter = fn(&Domain, &[usize], &mut Budget) -> bool;

/// To the question whether some counts can be reached.
pub enum Answer<T> {
    Yes(T),
    /// It is proven that no plan has at least each of the counts.
    No,
    /// The budget ran out.
    Unknown,
}

impl<T> Answer<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Answer<U> {
        match self {
            Self::Yes(found) => Answer::Yes(change(found)),
            Self::No => Answer::No,
            Self::Unknown => Answer::Unknown,
        }
    }
}
