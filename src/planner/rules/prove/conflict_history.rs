//! A branching rule: try first the branch that caused the most recent conflicts.
//!
//! A search that is stuck usually fails for one small reason, such as one person's two long jobs, and meets it again under
//! every choice that it makes for the others. Branching on that reason first refutes it once.

use super::branching::{Branch, TRACE};
use crate::planner::rules::problem::{Domain, Fractional};
use crate::planner::rules::tuning::TUNING;

#[derive(Default)]
pub struct ConflictHistory {
    /// With their activity, the most first.
    branches: Vec<(Branch, f64)>,
    /// The branch that led to the last node, if that was refuted.
    last_refuted: Option<Branch>,
}

impl ConflictHistory {
    /// Takes note of a node, and of the branch that led to it.
    pub fn note(&mut self, branch: Option<Branch>, is_refuted: bool) {
        let before = self.last_refuted.take();
        if !is_refuted {
            return;
        }
        let Some(branch) = branch else { return };
        self.last_refuted = Some(branch);
        let activity = if before == Some(branch) { 1.0 } else { TUNING.activity_for_one_child };
        self.branches.iter_mut().for_each(|(_, activity)| *activity *= TUNING.activity_decay);
        let earlier =
            self.branches.iter().position(|&(other, _)| other == branch).map_or(0.0, |at| self.branches.remove(at).1);
        let place = self.branches.partition_point(|&(_, other)| other > activity + earlier);
        self.branches.insert(place, (branch, activity + earlier));
        self.branches.truncate(TUNING.history_length);
    }

    /// The most active branch that still divides the domain, and the child to try first. If the fractional solution already
    /// lies wholly in one child, the branch is taken only if its activity is over 1.
    pub fn choose(&self, domain: &Domain, fractional: &Fractional) -> Option<(Branch, bool)> {
        let open = self.branches.iter().filter(|(branch, _)| branch.is_open(domain));
        let mut rated = open.map(|&(branch, activity)| (branch, activity, branch.support(domain, fractional)));
        let found = rated.find(|&(_, activity, yes)| activity > 1.0 || (TRACE..1.0 - TRACE).contains(&yes));
        found.map(|(branch, _, yes)| (branch, yes >= 0.5))
    }
}
