//! All that only chooses. A bad guess here costs time, or gives a clumsier plan, and never costs a better score.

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
