//! Remembers the branches that have lately led to dead ends, so that the search takes those first.
//!
//! A search that is stuck usually fails for one small reason, such as one person's two long jobs, and meets it again
//! under every choice that it makes for the others. Forking on that reason first refutes it once.

use super::branching::{Branch, TRACE};
use crate::planner::rules::problem::{Domain, Fractional};
use crate::planner::rules::tuning::TUNING;

#[derive(Default)]
pub struct ConflictHistory {
    /// With their blame, the most first.
    branches: Vec<(Branch, f64)>,
    /// The branch that led to the last node, if that was refused.
    last_refused: Option<Branch>,
}

impl ConflictHistory {
    /// Takes note of a node, and of the branch that led to it.
    pub fn note(&mut self, branch: Option<Branch>, is_refused: bool) {
        let before = std::mem::replace(&mut self.last_refused, branch.filter(|_| is_refused));
        let Some(branch) = self.last_refused else { return };
        let blame = if before == Some(branch) { 1.0 } else { TUNING.blame_for_one_half };
        self.branches.iter_mut().for_each(|(_, blame)| *blame *= TUNING.blame_kept);
        let earlier =
            self.branches.iter().position(|&(other, _)| other == branch).map_or(0.0, |at| self.branches.remove(at).1);
        let place = self.branches.partition_point(|&(_, other)| other > blame + earlier);
        self.branches.insert(place, (branch, blame + earlier));
        self.branches.truncate(TUNING.most_culprits);
    }

    /// The one with the most blame that is still open, and the answer to try first. One that the fractional solution has
    /// settled needs more blame than a branch gets once for having both halves refused.
    pub fn choose(&self, domain: &Domain, fractional: &Fractional) -> Option<(Branch, bool)> {
        let open = self.branches.iter().filter(|(branch, _)| branch.is_open(domain));
        let mut rated = open.map(|&(branch, blame)| (branch, blame, branch.support(domain, fractional)));
        let found = rated.find(|&(_, blame, yes)| blame > 1.0 || (TRACE..1.0 - TRACE).contains(&yes));
        found.map(|(branch, _, yes)| (branch, yes >= 0.5))
    }
}
