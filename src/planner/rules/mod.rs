//! Plans a sprint with rules. `docs/algorithm.md` has the outline and the words that are used here.
//!
//! People whom no task ties together are planned apart. In each such group, one priority after another, a local search
//! finds a good count, and branch and price then asks whether one more would fit. The plan is proven if the last answer
//! was no for each.
//!
//! Whatever finds plans may guess. Whatever says "no" may not: each such step gives its reason in a comment that starts
//! with "Sound", and `tests/witness.rs` checks that it never rules out a valid plan.

mod heuristics;
mod problem;
mod prove;
mod reasons;
mod search;
#[cfg(test)]
mod tests;
mod tuning;

pub use reasons::left_out;

use super::budget::Budget;
use super::outcome::{Plan, Proof};
use crate::model::{Slot, Sprint};
use problem::{Domain, Instance, Problem};
use prove::heads_and_tails;
use search::group::{Group, Incumbent};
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
    let mut incumbents: Vec<Incumbent> = groups.iter().map(|group| group.incumbent.clone()).collect();
    let first_slot = sprint.first_slot();
    on_progress(joined(problem, &incumbents, first_slot));

    let rounds = if groups.len() > 1 { &[TUNING.first_round_share, 1][..] } else { &[1] };
    for share in rounds {
        let open: Vec<usize> = (0..groups.len()).filter(|&index| !incumbents[index].is_proven()).collect();
        for (done, &index) in open.iter().enumerate() {
            let mut own = budget.set_aside(share * (open.len() - done) as u64);
            groups[index].search(&mut own, &mut |incumbent| {
                incumbents[index] = incumbent.clone();
                on_progress(joined(problem, &incumbents, first_slot));
            });
            incumbents[index] = groups[index].incumbent.clone();
            budget.take_back(own);
        }
    }
    let parts = (1..=groups.len() as u64).rev();
    let finish = |(group, parts): (Group, u64)| group.finish(&mut reserve.set_aside(parts));
    joined(problem, &groups.into_iter().zip(parts).map(finish).collect::<Vec<Incumbent>>(), first_slot)
}

/// The plan for all the groups.
///
/// Sound: while each group is proven, a plan with the same total has the same count in each, so their bounds add up.
/// Below a level that is in doubt, one group may have lost what another gained, so nothing is taken for granted there.
fn joined(problem: &Problem, incumbents: &[Incumbent], first_slot: Option<Slot>) -> Plan {
    let mut placements: Vec<_> = incumbents.iter().flat_map(|it| it.found.placements.iter().copied()).collect();
    placements.sort_unstable();
    let mut may_trade = false;
    let more = |level: usize| {
        let more = |Incumbent { found, bounds }: &Incumbent| {
            (if may_trade { bounds.possible(level) } else { bounds.at_most(level, &found.score) }) - found.score[level]
        };
        let more: usize = incumbents.iter().map(more).sum();
        may_trade |= more > 0 && incumbents.len() > 1;
        more
    };
    let priorities = problem.priorities.iter().map(|level| level.priority);
    Plan { first_slot, placements, proof: Proof::of(priorities.zip((0..).map(more))) }
}
