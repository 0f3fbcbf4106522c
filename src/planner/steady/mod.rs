//! Chooses, among the plans with the best score, one that people would follow: few agreed tasks move, and none of the
//! others is needlessly late, or behind a less important one. It works on the clock, after either planner.

mod hasten;
mod keep;
mod rest;
#[cfg(test)]
mod tests;
mod timetable;

use super::budget::Budget;
use super::outcome::Plan;
use crate::model::Sprint;
use keep::Keeper;

pub fn steadied(sprint: &Sprint, plan: Plan, budget: &mut Budget) -> Plan {
    if sprint.agreed.is_empty() && !sprint.has_rules() {
        return plan;
    }
    let score = sprint.score(&plan.placements);
    let mut for_hastening = budget.set_aside(4);
    let (mut placements, stays) = if sprint.agreed.is_empty() {
        (plan.placements, vec![false; sprint.tasks.len()])
    } else {
        Keeper::new(sprint, plan.placements).search(budget)
    };
    if sprint.has_rules() {
        placements = hasten::hasten(sprint, &placements, &stays, &mut for_hastening);
    }
    let proof = plan.proof.carried(&score, &sprint.score(&placements));
    Plan { placements, proof, ..plan }
}
