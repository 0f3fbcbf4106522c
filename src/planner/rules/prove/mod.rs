//! All that can rule a plan out. Each such step gives its reason in a comment that starts with "Sound", and
//! `tests/witness.rs` checks that none rules out a valid plan.

pub mod bounds;
pub mod branch_and_price;
pub mod branching;
mod conflict_history;
pub mod dominance;
pub mod heads_and_tails;
pub mod relaxation;
