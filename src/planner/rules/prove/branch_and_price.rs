//! Branch and price: a depth-first search tree, with the linear relaxation solved by column generation at each node.
//!
//! Each branch divides a domain in two and loses no plan, so a search that refutes every leaf is a proof.

use super::Answer;
use super::branching::Branch;
use super::conflict_history::ConflictHistory;
use super::heads_and_tails::narrow;
use super::relaxation::{Master, Relaxed, constraints};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::heuristics::rounding;
use crate::planner::rules::problem::{Assignment, Conflict, Domain, Inclusion};
use crate::planner::rules::speed_ups::SpeedUp;
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

pub struct BranchAndPrice<'a> {
    /// A count for each level, from the highest down.
    wanted: Vec<usize>,
    pub root: Domain<'a>,
    /// None if it would be too large to solve.
    pub master: Option<Master<'a>>,
    history: ConflictHistory,
}

impl<'a> BranchAndPrice<'a> {
    /// `near` is a plan that almost reaches the counts.
    pub fn new(wanted: Vec<usize>, near: &Assignment, possible: &Domain<'a>, budget: &mut Budget) -> Self {
        let instance = possible.instance;
        let mut root = possible.clone();
        // Sound: a job of a lower level can leave any plan, unless one that counts waits for it.
        for (index, job) in instance.jobs.iter_enumerated().rev() {
            if job.level >= wanted.len() && !job.leads_to.iter().any(|&later| root.is_live(later)) {
                root.taken[index] = Inclusion::No;
            }
        }
        budget.spend(instance.size);
        let is_small = root.live().count() + instance.open_gaps().count() <= TUNING.most_rows;
        let rows = is_small.then(|| constraints::at_root(&root, &wanted)).filter(|rows| rows.len() <= TUNING.most_rows);
        let master = rows.map(|rows| {
            budget.spend(steps(40, rows.len().pow(2)));
            Master::near(near, rows, instance)
        });
        Self { wanted, root, master, history: ConflictHistory::default() }
    }

    /// Searches up to so many nodes. Each call restarts from the root, with the cuts and the conflicts that were learned.
    pub fn search(&mut self, nodes: usize, random: &mut Random, budget: &mut Budget) -> Answer<Assignment<'a>> {
        let speed_ups = &self.root.instance.speed_ups;
        let mut open = vec![(self.root.clone(), None)];
        let mut is_complete = true;
        for _ in 0..nodes {
            let Some((mut domain, last_branch)) = open.pop() else {
                return if is_complete { Answer::No } else { Answer::Unknown };
            };
            let relaxed = self.relax(&mut domain, budget);
            self.history.note(last_branch, matches!(relaxed, Relaxed::Infeasible));
            let fractional = match relaxed {
                Relaxed::Feasible(fractional) => fractional,
                Relaxed::Infeasible => continue,
                Relaxed::Undecided => return Answer::Unknown,
            };
            if let Some(found) = rounding::round(&fractional, budget).filter(|plan| plan.reaches(&self.wanted)) {
                return Answer::Yes(found);
            }
            let learned = speed_ups.attempt(SpeedUp::ConflictHistory, || self.history.choose(&domain, &fractional));
            match learned.or_else(|| Branch::choose(&domain, &fractional, random)) {
                Some((branch, likelier)) => {
                    open.extend([!likelier, likelier].map(|side| (branch.child(&domain, side), Some(branch))));
                }
                None => is_complete = false,
            }
        }
        Answer::Unknown
    }

    /// Narrows a domain, and solves its relaxation.
    pub fn relax(&mut self, domain: &mut Domain, budget: &mut Budget) -> Relaxed<'a> {
        if propagate(domain, budget).is_err() {
            return Relaxed::Infeasible;
        }
        let Some(master) = &mut self.master else { return Relaxed::Undecided };
        let can_go_on = budget.spend(steps(800, domain.instance.jobs.len()));
        if can_go_on { master.solve(domain, budget) } else { Relaxed::Undecided }
    }
}

/// Narrows a domain until no more jobs are taken or dropped by that, or the budget is spent.
fn propagate(domain: &mut Domain, budget: &mut Budget) -> Result<(), Conflict> {
    while budget.spend(domain.instance.size) {
        let before = domain.taken.clone();
        narrow(domain, budget)?;
        if domain.taken == before {
            break;
        }
    }
    Ok(())
}
