//! The steps that rule plans out during the search: three propagators, a last check of the hours, and branches that together lose no plan. They take
//! the instance as given: its time for work, its starts for meetings, and its word on which pins can hold.
//!
//! Nothing here guesses. The tests carry valid plans through each step, and none may be lost.

mod branching;
mod flow;
mod hours;
mod load;
mod order;
mod subset_sum;

pub use branching::{Decision, Open, open};
pub use hours::{check_hours, hours_of};
pub use load::{Load, whole_days};
pub use order::{Reach, ready_after};

use super::instance::Instance;
use super::question::Question;
use super::timeline::Ruler;
use crate::model::TaskIndex;
use crate::planner::budget::{Budget, steps};
use load::Rooms;

/// The cost of one round, for each task.
const STEPS_PER_TASK: u64 = 120;

/// No plan exists. These tasks are a part of the reason.
pub struct Conflict(pub Vec<TaskIndex>);

/// Narrows a question without losing any plan, and gives the work that each person is then sure to have.
pub fn propagate(instance: &Instance, node: &mut Question, budget: &mut Budget) -> Result<Vec<Load>, Conflict> {
    loop {
        budget.spend(steps(STEPS_PER_TASK, node.tasks().len()));
        order::narrow(instance, node, budget)?;
        let loads = Load::of_each(instance, node, Ruler::Focus);
        loads.iter().try_for_each(|load| load.check(budget))?;
        if instance.has_hours_to_choose {
            Load::of_each(instance, node, Ruler::Clock).iter().try_for_each(|load| load.check(budget))?;
        }
        let rooms = Rooms::for_choices(instance, node, &loads, budget);
        if !rooms.rule_out_people(instance, node)? {
            subset_sum::check(instance, node, &rooms, budget)?;
            return Ok(loads);
        }
    }
}
