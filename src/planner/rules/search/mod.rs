//! Decides which questions to ask, and shares the budget between the heuristics and the proofs.
//!
//! | module | its job |
//! |---|---|
//! | `question` | Answers whether some counts can be reached, with the meetings floating. |
//! | `levels` | Asks that for one job more, level by level. |
//! | `meetings` | Answers the question with a start for each meeting. |
//! | `group`, `standings` | One group's best plan and bounds, and those of all groups together. |
//!
//! Each uses only those above it.

mod group;
mod levels;
pub mod meetings;
mod question;
mod standings;

pub use group::Group;
pub use standings::Standings;
