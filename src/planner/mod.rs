//! Finds the best plan, and says what is left out of it and why. `docs/algorithm.md` says why it is the best.
//!
//! There are two planners: `packing` for a sprint without rules, and `rules`. `method` chooses between them,
//! and `steady` then chooses among the plans with their score.

mod budget;
mod fit;
mod method;
mod outcome;
mod packing;
mod remedies;
mod rules;
mod simplex;
mod steady;
#[cfg(test)]
mod tests;

pub use budget::Budget;
pub use fit::{Fit, Packer, Tally, Unit};
pub use method::{Method, is_instant, left_out, plan, plan_within};
pub use outcome::{Doubt, LeftOut, Plan, Proof, Quality, Reason, Weights};
pub use packing::{left_out as left_out_without_rules, plan as plan_without_rules, plan_around};
pub use remedies::{Remedy, remedies};
