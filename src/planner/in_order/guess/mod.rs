//! All that only chooses: what to try first, and which of the best plans to give.
//!
//! A bad guess cannot make a proof false. It can give a clumsier plan, or use up the budget. An item that would fit may
//! then be late or left out, and the plan says that it is not proven from there down.

mod agreed;
mod arrange;
mod guide;
mod neighbourhoods;
mod timetable;

pub use arrange::arrange;
pub use guide::Guide;
pub use neighbourhoods::Neighbourhoods;

/// The search of a whole question first restarts after so many conflicts.
pub const FIRST_RESTART: u32 = 16;
/// Choosing among the best plans may take one part in so many of the budget.
pub const ARRANGING_SHARE: u64 = 8;
