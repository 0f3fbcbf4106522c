//! Plans a sprint with rules. `docs/algorithm.md` has the outline and the words that are used here.
//!
//! People whom no task ties together are planned apart. In each such group, one priority after another, a local search
//! finds a good count, and branch and price then asks whether one more would fit. The plan is proven if the last answer
//! was no for each.
//!
//! Whatever finds plans may guess. Whatever says "no" may not: each such step gives its reason in a comment that starts
//! with "Sound", and `tests/witness.rs` checks that it never rules out a valid plan.

// What is searched.
mod assignment;
mod domain;
mod excerpt;
mod gaps;
mod instance;
mod job;
mod scope;
mod set_up;
// What steers.
mod climb;
mod group;
mod settling;
// What finds plans.
mod chase;
mod insertion;
mod local_search;
mod polish;
mod rounding;
mod sizes;
mod sketch;
mod starts;
mod tuning;
// What rules plans out.
mod bounds;
mod branch_and_price;
mod constraints;
mod culprits;
mod cuts;
mod dominance;
mod each_alone;
mod forks;
mod fractional;
mod heads_and_tails;
mod knapsack;
mod master;
mod remainder;
// What is made of the result.
mod clock;
mod reasons;
#[cfg(test)]
mod tests;

pub use reasons::left_out;

use super::budget::Budget;
use super::outcome::{Plan, Proof};
use crate::model::{Slot, Sprint};
use domain::Domain;
use group::{Group, Standing};
use instance::Instance;
use scope::Problem;
use tuning::TUNING;

/// `on_progress` is given a first valid plan at once, and then each better one.
pub fn plan(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    let problem = &Problem::new(sprint);
    let scopes = problem.groups();
    let instances: Vec<Instance> = scopes.iter().map(|scope| Instance::new(problem, scope)).collect();
    let domains: Vec<Domain> = instances.iter().map(|instance| heads_and_tails::possible(instance, budget)).collect();
    let mut reserve = budget.set_aside(TUNING.finishing_share);

    let start = |(scope, possible)| Group::new(problem, scope, possible, budget);
    let mut groups: Vec<Group> = scopes.iter().zip(&domains).map(start).collect();
    let mut standings: Vec<Standing> = groups.iter().map(|group| group.standing.clone()).collect();
    let first_slot = sprint.first_slot();
    on_progress(joined(problem, &standings, first_slot));

    let rounds = if groups.len() > 1 { &[TUNING.first_round_share, 1][..] } else { &[1] };
    for share in rounds {
        let open: Vec<usize> = (0..groups.len()).filter(|&index| !standings[index].is_proven()).collect();
        for (done, &index) in open.iter().enumerate() {
            let mut own = budget.set_aside(share * (open.len() - done) as u64);
            groups[index].search(&mut own, &mut |standing| {
                standings[index] = standing.clone();
                on_progress(joined(problem, &standings, first_slot));
            });
            standings[index] = groups[index].standing.clone();
            budget.take_back(own);
        }
    }
    let parts = (1..=groups.len() as u64).rev();
    let finish = |(group, parts): (Group, u64)| group.finish(&mut reserve.set_aside(parts));
    joined(problem, &groups.into_iter().zip(parts).map(finish).collect::<Vec<Standing>>(), first_slot)
}

/// The plan for all the groups.
///
/// Sound: while each group is proven, a plan with the same total has the same count in each, so their bounds add up.
/// Below a level that is in doubt, one group may have lost what another gained, so nothing is taken for granted there.
fn joined(problem: &Problem, standings: &[Standing], first_slot: Option<Slot>) -> Plan {
    let mut placements: Vec<_> = standings.iter().flat_map(|it| it.found.placements.iter().copied()).collect();
    placements.sort_unstable();
    let mut may_trade = false;
    let more = |level: usize| {
        let more = |Standing { found, bounds }: &Standing| {
            (if may_trade { bounds.possible(level) } else { bounds.at_most(level, &found.score) }) - found.score[level]
        };
        let more: usize = standings.iter().map(more).sum();
        may_trade |= more > 0 && standings.len() > 1;
        more
    };
    let priorities = problem.priorities.iter().map(|level| level.priority);
    Plan { first_slot, placements, proof: Proof::of(priorities.zip((0..).map(more))) }
}
