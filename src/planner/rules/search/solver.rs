//! The two searches in turn: the local search looks for a better assignment, and branch and price for one or a proof.

use crate::planner::budget::{Budget, steps};
use crate::planner::rules::heuristics::insertion;
use crate::planner::rules::heuristics::local_search::LocalSearch;
use crate::planner::rules::problem::{Assignment, Domain};
use crate::planner::rules::prove::bounds::Bounds;
use crate::planner::rules::prove::branch_and_price::{Answer, BranchAndPrice};
use crate::planner::rules::tuning::TUNING;

/// Whether it is proven, by other means than branch and price, that no plan in a domain has some counts.
pub type Refuter = fn(&Domain, &[usize], &mut Budget) -> bool;

pub struct Solver<'a> {
    pub local: LocalSearch<'a>,
    refuter: Option<Refuter>,
}

impl<'a> Solver<'a> {
    pub fn new(possible: &'a Domain<'a>, refuter: Option<Refuter>) -> Self {
        Self { local: LocalSearch::new(possible), refuter }
    }

    /// Raises so many levels, one after another, and records what is proven. `on_better` is given each better assignment.
    pub fn climb(
        &mut self,
        best: &mut Assignment<'a>,
        levels: usize,
        bounds: &mut Bounds,
        budget: &mut Budget,
        on_better: &mut dyn FnMut(&Assignment, &Bounds, &mut Budget),
    ) {
        let instance = best.instance;
        let mut is_in_doubt = false;
        for level in 0..levels {
            if budget.is_spent() || best.score[level] == bounds.at_most(level, &best.score) {
                continue;
            }
            let mut trial = best.down_to(level);
            budget.spend(instance.size);
            // A level in doubt leaves the whole plan unproven, so in a team the first such gets the most.
            let kept =
                budget.set_aside(if is_in_doubt || instance.people.len() == 1 { 2 } else { TUNING.lower_levels_share });
            let at_most = self.raise(&mut trial, level, bounds, budget);
            is_in_doubt |= at_most > trial.score[level];
            budget.take_back(kept);
            insertion::fill(&mut trial, instance.levels - 1, self.local.possible, budget);
            if trial.score > best.score {
                bounds.follow(&best.score, &trial.score);
                *best = trial;
                on_better(best, bounds, budget);
            }
            bounds.record(level, at_most);
        }
    }

    /// With more people there is more to move, and each node takes longer too.
    fn moves_per_node(&self) -> usize {
        TUNING.moves_per_node * self.local.possible.instance.people.len()
    }

    /// Raises the count of one level as far as it goes, and returns a count that it is proven not to exceed.
    fn raise(&mut self, best: &mut Assignment<'a>, level: usize, bounds: &Bounds, budget: &mut Budget) -> usize {
        let mut for_bounding = budget.set_aside(TUNING.bounding_share);
        // Each turn is longer than the last.
        let mut nodes = TUNING.first_nodes;
        let mut tree: Option<BranchAndPrice> = None;
        let mut tried_alone = None;
        while !budget.is_spent() {
            self.local.improve(best, level, nodes * self.moves_per_node(), budget);
            if best.score[level] == bounds.without_search(level, &best.score) {
                break;
            }
            let wanted = best.score_with(level, 1);
            // The relaxation alone settles most questions, so the other ways wait for the second turn.
            let is_stuck = nodes > TUNING.first_nodes;
            let moves = TUNING.repair_turn * nodes * self.moves_per_node();
            if is_stuck && let Some(better) = self.local.repair(best, &wanted, moves, budget) {
                *best = better;
                continue;
            }
            tree.take_if(|tree| tree.wanted() != wanted);
            let tree =
                tree.get_or_insert_with(|| BranchAndPrice::new(wanted.clone(), best, self.local.possible, budget));
            if is_stuck
                && let Some(refuter) = self.refuter.filter(|_| best.instance.people.len() > 1)
                && tried_alone.replace(wanted.clone()) != Some(wanted)
                && budget.share(|share| tree.is_refuted_by(refuter, share))
            {
                budget.take_back(for_bounding);
                return best.score[level];
            }
            let mut turn = budget.take(steps(TUNING.steps_per_node, nodes));
            let answer = tree.search(nodes * best.instance.people.len().div_ceil(2), &mut self.local.random, &mut turn);
            budget.take_back(turn);
            match answer {
                Answer::Yes(better) => *best = better,
                Answer::No => {
                    budget.take_back(for_bounding);
                    return best.score[level];
                }
                Answer::Unknown => nodes += nodes / 2,
            }
        }
        let at_most = self.bound(level, best, bounds, &mut for_bounding);
        budget.take_back(for_bounding);
        at_most
    }

    /// Where one more job could be neither found nor ruled out, asks briefly about two more, then three, and so on.
    fn bound(&mut self, level: usize, best: &Assignment, bounds: &Bounds, budget: &mut Budget) -> usize {
        let most = bounds.without_search(level, &best.score);
        let is_ruled_out = |&count: &usize| {
            if budget.is_spent() {
                return false;
            }
            let wanted = best.score_with(level, count - best.score[level]);
            let mut tree = BranchAndPrice::new(wanted, best, self.local.possible, budget);
            matches!(tree.search(TUNING.first_nodes, &mut self.local.random, budget), Answer::No)
        };
        (best.score[level] + 2..=most).find(is_ruled_out).map_or(most, |count| count - 1)
    }

    /// Asks whether some counts can be reached, starting from an assignment that almost has them.
    pub fn reach(&mut self, mut near: Assignment<'a>, wanted: &[usize], budget: &mut Budget) -> Answer<Assignment<'a>> {
        let is_enough = |plan: &Assignment| plan.score[..wanted.len()] >= *wanted;
        let mut nodes = TUNING.first_nodes;
        let mut tree: Option<BranchAndPrice> = None;
        loop {
            for _ in 0..nodes {
                if is_enough(&near) {
                    return Answer::Yes(near);
                }
                self.local.improve(&mut near, wanted.len() - 1, self.moves_per_node(), budget);
            }
            let tree =
                tree.get_or_insert_with(|| BranchAndPrice::new(wanted.to_vec(), &near, self.local.possible, budget));
            match tree.search(nodes, &mut self.local.random, budget) {
                Answer::Unknown if !budget.is_spent() => nodes += nodes / 2,
                answer => return answer,
            }
        }
    }
}
