//! Asks whether some counts can be reached: a search tree, with the linear relaxation solved at each node.
//!
//! Each branch divides a domain in two and loses no plan, so a search that runs to its end is a proof.

use super::branching::{Aim, Branch};
use super::conflict_history::ConflictHistory;
use super::dominance::{self, Dominance};
use super::heads_and_tails::narrow;
use super::relaxation::constraints;
use super::relaxation::{Master, Relaxed};
use super::{Answer, Refuter};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::heuristics::rounding;
use crate::planner::rules::problem::{Assignment, Choice, Conflict, Domain, Fractional, JobIndex};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

pub struct BranchAndPrice<'a> {
    /// A count for each level, from the highest down.
    wanted: Vec<usize>,
    possible: &'a Domain<'a>,
    pub root: Domain<'a>,
    pub dominances: Vec<Dominance>,
    /// None if it would be too large to solve.
    pub master: Option<Master<'a>>,
    aim: Aim,
    history: ConflictHistory,
}

impl<'a> BranchAndPrice<'a> {
    /// `near` is a plan that almost reaches the counts.
    pub fn new(wanted: Vec<usize>, near: &Assignment, possible: &'a Domain<'a>, budget: &mut Budget) -> Self {
        let instance = possible.instance;
        let mut root = possible.clone();
        // Sound: a job of a lower level can leave any plan, unless one that counts waits for it.
        for (index, job) in instance.jobs.iter_enumerated().rev() {
            if job.level >= wanted.len() && !job.leads_to.iter().any(|&later| root.is_live(later)) {
                root.taken[index] = Choice::No;
            }
        }
        budget.spend(instance.size);
        let mut tree = Self {
            wanted,
            possible,
            root,
            dominances: Vec::new(),
            master: None,
            aim: Aim::Proof,
            history: ConflictHistory::default(),
        };
        let live = tree.root.live().count();
        let rows = (live + instance.open_gaps().count() <= TUNING.most_rows)
            .then(|| constraints::at_root(&tree.root, &tree.wanted));
        if let Some(rows) = rows.filter(|rows| rows.len() <= TUNING.most_rows) {
            budget.spend(steps(40, rows.len().pow(2)));
            tree.master = Some(Master::near(near, rows, instance));
            tree.dominances = dominance::pairs(&tree.root);
        }
        tree
    }

    /// Whether propagation, or then the `refuter`, already shows at the root that the answer is no.
    pub fn is_refuted_by(&self, refuter: Refuter, budget: &mut Budget) -> bool {
        let mut root = self.root.clone();
        self.propagate(&mut root, budget).is_err() || refuter(&root, &self.wanted, budget)
    }

    /// Searches up to so many nodes, depth first. Each call starts over, and branches with the other aim.
    pub fn search(&mut self, nodes: usize, random: &mut Random, budget: &mut Budget) -> Answer<Assignment<'a>> {
        self.aim = self.aim.other();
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
            if let Some(found) = self.round(&fractional, &domain, budget) {
                return Answer::Yes(found);
            }
            let culprit = self.history.choose(&domain, &fractional);
            match culprit.or_else(|| Branch::choose(&domain, &fractional, self.aim, random)) {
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
        if self.propagate(domain, budget).is_err() {
            return Relaxed::Infeasible;
        }
        let Some(master) = &mut self.master else { return Relaxed::Undecided };
        let instance = domain.instance;
        let can_go_on = budget.spend(steps(800, instance.jobs.len()));
        if can_go_on { master.solve(domain, budget) } else { Relaxed::Undecided }
    }

    fn round(&self, fractional: &Fractional, domain: &Domain, budget: &mut Budget) -> Option<Assignment<'a>> {
        let is_enough = |plan: &Assignment| plan.reaches(&self.wanted);
        rounding::by_presence(fractional, self.possible, budget).filter(is_enough).or_else(|| {
            Some(rounding::by_leaning(fractional, domain, self.wanted.len() - 1, self.possible, budget))
                .filter(is_enough)
        })
    }

    /// Draws the plain consequences of a domain, until there are no more or the budget is spent.
    fn propagate(&self, domain: &mut Domain, budget: &mut Budget) -> Result<(), Conflict> {
        while budget.spend(domain.instance.size + steps(2, self.dominances.len())) {
            let before = domain.taken.clone();
            narrow(domain, budget)?;
            for &Dominance { easier, harder } in &self.dominances {
                if domain.taken[harder] == Choice::Yes {
                    domain.decide(easier, Choice::Yes)?;
                } else if domain.taken[easier] == Choice::No {
                    domain.decide(harder, Choice::No)?;
                }
            }
            self.take_the_indispensable(domain, budget)?;
            if domain.taken == before {
                break;
            }
        }
        Ok(())
    }

    /// Sound: dropping a job drops all that wait for it, so it is taken if some level cannot spare that many.
    fn take_the_indispensable(&self, domain: &mut Domain, budget: &mut Budget) -> Result<(), Conflict> {
        let jobs = &domain.instance.jobs;
        let mut spare: Vec<isize> = self.wanted.iter().map(|&wanted| -(wanted as isize)).collect();
        let counted = |job: JobIndex, domain: &Domain| domain.is_live(job) && jobs[job].level < self.wanted.len();
        for job in jobs.indices().filter(|&job| counted(job, domain)) {
            spare[jobs[job].level] += 1;
        }
        if spare.iter().any(|&spare| spare < 0) {
            return Err(Conflict);
        }
        for (index, job) in jobs.iter_enumerated() {
            if domain.taken[index] == Choice::Open {
                budget.spend(steps(4, job.descendants.len()) + steps(1, spare.len()));
                let mut left = spare.clone();
                for &lost in job.descendants.iter().chain([&index]).filter(|&&lost| counted(lost, domain)) {
                    left[jobs[lost].level] -= 1;
                }
                if left.iter().any(|&left| left < 0) {
                    domain.taken[index] = Choice::Yes;
                }
            }
        }
        Ok(())
    }
}
