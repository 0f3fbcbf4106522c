//! Joins the groups' plans and bounds into one plan for the sprint.

use std::iter::zip;

use super::group::Group;
use crate::model::Slot;
use crate::planner::outcome::{Plan, Proof};
use crate::planner::rules::problem::{Problem, Solution};
use crate::planner::rules::prove::Bounds;

/// Each group's best plan and bounds, as they were last reported.
pub struct Standings<'a> {
    problem: &'a Problem<'a>,
    first_slot: Option<Slot>,
    groups: Vec<(Solution, Bounds)>,
}

impl<'a> Standings<'a> {
    pub fn of(problem: &'a Problem, groups: &[Group]) -> Self {
        let groups = groups.iter().map(|group| (group.solution.clone(), group.bounds.clone())).collect();
        Self { problem, first_slot: problem.sprint.first_slot(), groups }
    }

    pub fn update(&mut self, group: usize, solution: &Solution, bounds: &Bounds) -> &Self {
        self.groups[group] = (solution.clone(), bounds.clone());
        self
    }

    /// Sound: while each group is proven, a plan with the same total has the same count in each, so their bounds add up. From
    /// the first level in doubt, one group may have lost what another gained, so no group's count is taken for granted.
    pub fn plan(&self) -> Plan {
        let mut placements: Vec<_> = self.groups.iter().flat_map(|(it, _)| it.placements.iter().copied()).collect();
        placements.sort_unstable();
        let mut granted: Vec<Vec<usize>> = vec![Vec::new(); self.groups.len()];
        let mut may_trade = false;
        let more = |level: usize| {
            let each = zip(&self.groups, &granted);
            let more: usize = each.map(|((it, bounds), higher)| bounds.at_most(higher) - it.score[level]).sum();
            may_trade |= more > 0 && self.groups.len() > 1;
            for ((it, _), higher) in zip(&self.groups, &mut granted) {
                higher.push(if may_trade { 0 } else { it.score[level] });
            }
            more
        };
        let priorities = self.problem.priorities.iter().map(|level| level.priority);
        Plan { first_slot: self.first_slot, placements, proof: Proof::of(priorities.zip((0..).map(more))) }
    }
}
