//! Finds the best plan, and says what is left out of it and why. `docs/algorithm.md` says why it is the best.
//!
//! There are three planners, and `method` chooses between them. `in_order` plans a backlog in its own order, and is the
//! one to read first. The other two count events per priority: `packing` without rules, and `rules` with them. After
//! either of those, `steady` chooses among the plans with their score.

mod budget;
mod fit;
mod in_order;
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
pub use in_order::{Bind, Cause, Change, Fix, Fixes, Shortage, Standing, Trials, at_risk, standings};
pub use method::{Method, is_instant, left_out, plan, plan_within};
pub use outcome::{Doubt, LeftOut, Plan, Proof, Quality, Reason, Weights};
pub use packing::{left_out as left_out_without_rules, plan as plan_without_rules, plan_around};
pub use remedies::{Remedy, remedies};
