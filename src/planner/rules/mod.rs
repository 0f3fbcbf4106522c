//! Plans a sprint with rules. `docs/algorithm.md` has the outline and the words that are used here.
//!
//! One priority after another, a local search finds a good count, and branch and price then asks whether one more
//! would fit. The plan is proven if the last answer was no for each.
//!
//! Whatever finds plans may guess. Whatever says "no" may not: each such step gives its reason in a comment that starts
//! with "Sound", and `tests/witness.rs` checks that it never rules out a valid plan.

// What is searched.
mod assignment;
mod domain;
mod instance;
// What finds plans.
mod insertion;
mod local_search;
mod polish;
mod rounding;
mod sizes;
mod tuning;
// What rules plans out.
mod bounds;
mod branch_and_price;
mod constraints;
mod dominance;
mod forks;
mod heads_and_tails;
mod knapsack;
mod master;
// What is made of the result.
mod clock;
mod reasons;
#[cfg(test)]
mod tests;

pub use reasons::left_out;

use super::budget::Budget;
use super::outcome::Plan;
use crate::model::Sprint;
use assignment::Assignment;
use bounds::Bounds;
use branch_and_price::{Answer, BranchAndPrice};
use instance::Instance;
use local_search::LocalSearch;
use tuning::TUNING;

/// `on_progress` is given a first valid plan at once, and then each better one.
pub fn plan(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    let instance = &Instance::of(sprint);
    let possible = &heads_and_tails::possible(instance, budget);
    let mut search = LocalSearch::new(possible);
    let mut bounds = Bounds::new(possible);
    let mut reserve = budget.set_aside(TUNING.finishing_share);

    let mut best = budget.share(|share| insertion::greedy(possible, share));
    on_progress(clock::plan(&best, bounds.proof(&best.score)));
    for level in 0..instance.levels() {
        if budget.is_spent() || best.score[level] == bounds.at_most(level, &best.score) {
            continue;
        }
        let mut trial = best.down_to(level);
        budget.spend(instance.size());
        let at_most = budget.share(|share| raise(&mut trial, level, &bounds, &mut search, share));
        insertion::fill(&mut trial, instance.levels() - 1, possible, budget);
        if trial.score > best.score {
            bounds.follow(&best.score, &trial.score);
            best = trial;
            // The listener may explain each plan, which takes about as long as setting up did.
            budget.spend(instance.size() + instance.set_up());
            on_progress(clock::plan(&best, bounds.proof(&best.score)));
        }
        bounds.record(level, at_most);
    }
    reserve.share(|share| insertion::fill(&mut best, instance.levels() - 1, possible, share));
    search.polish(&mut best, &mut reserve);
    clock::plan(&best, bounds.proof(&best.score))
}

/// Raises the count of one level as far as it goes, and returns a count that it is proven not to exceed.
fn raise<'a>(
    best: &mut Assignment<'a>,
    level: usize,
    bounds: &Bounds,
    search: &mut LocalSearch<'a>,
    budget: &mut Budget,
) -> usize {
    let mut for_bounding = budget.set_aside(TUNING.bounding_share);
    // The two searches take turns, and each turn is longer than the last.
    let mut nodes = TUNING.first_nodes;
    let mut tree: Option<BranchAndPrice> = None;
    while !budget.is_spent() {
        search.improve(best, level, nodes * TUNING.moves_per_node, budget);
        if best.score[level] == bounds.without_search(level, &best.score) {
            break;
        }
        let wanted = best.score_with(level, 1);
        tree.take_if(|tree| tree.wanted() != wanted);
        let tree = tree.get_or_insert_with(|| BranchAndPrice::new(wanted, best, search.possible, budget));
        match tree.search(nodes, &mut search.random, budget) {
            Answer::Yes(better) => *best = better,
            Answer::No => {
                budget.take_back(for_bounding);
                return best.score[level];
            }
            Answer::Unknown => nodes += nodes / 2,
        }
    }
    let at_most = bounds.by_search(level, best, search, &mut for_bounding);
    budget.take_back(for_bounding);
    at_most
}
