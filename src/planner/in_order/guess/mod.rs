//! All that only chooses: what to try first, and which of the best plans to give.
//!
//! A bad guess cannot make a proof false. It can give a clumsier plan, or use up the budget. An item that would fit may
//! then be late or left out, and the plan says that it is not proven from there down.

mod agreed;
mod arrange;
mod guide;
mod hasten;
mod neighbourhoods;
mod timetable;

pub use arrange::arrange;
pub use guide::Guide;
pub use neighbourhoods::Neighbourhoods;

use super::fit::fit;
use super::instance::Instance;
use super::question::Question;
use super::search::Schedule;
use crate::planner::budget::{Budget, steps};

/// The search of a whole question first restarts after so many conflicts.
pub const FIRST_RESTART: u32 = 16;
/// Choosing among the best plans may take one part in so many of the budget.
pub const ARRANGING_SHARE: u64 = 8;
/// The most that one wish about the plan may take, for each task in it.
const STEPS_PER_WISH: u64 = 6_000;

/// A schedule near the last one for a question that is only a wish, if one is found quickly.
fn short_search(instance: &Instance, wish: &Question, last: &Schedule, budget: &mut Budget) -> Option<Schedule> {
    budget.lend_up_to(steps(STEPS_PER_WISH, wish.tasks().len()), |part| fit(instance, wish, last, part)).schedule()
}
