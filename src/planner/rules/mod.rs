//! Plans a sprint with rules. `docs/algorithm.md` has a worked example, and the words that are used here.
//!
//! One question serves: *can these counts per priority be reached?* For each priority in turn, from the highest, it is asked
//! for one event more than the best plan has. A yes gives a better plan, and a no proves that priority's count.
//!
//! | module | its job |
//! |---|---|
//! | `problem` | The sprint as jobs to assign to gaps. It already rules out gaps that are too short, and pins that cannot hold. |
//! | `heuristics` | All that finds plans. It may guess, and cannot say "no". |
//! | `prove` | Refutes counts: branch and price, with its propagator and its linear relaxation. |
//! | `search` | Asks the question, and lets those two take turns to answer it. It also branches on the starts of meetings, and adds up the groups' bounds. |
//! | `reasons` | Why each event is left out. |
//!
//! So a proof rests on `problem`, `prove` and `search`, whose comments that start with "Sound" say why no plan is lost.
//!
//! Each module uses only those above it. `tuning` has the numbers that steer them, and `speed_ups` has their switches.

mod heuristics;
mod problem;
mod prove;
mod reasons;
mod search;
mod speed_ups;
#[cfg(test)]
mod tests;
mod tuning;

use std::iter::zip;

pub use reasons::left_out;

use super::budget::Budget;
use super::outcome::Plan;
use crate::model::Sprint;
use problem::{Domain, Instance, Problem};
use prove::heads_and_tails;
use search::{Group, Standings};
use tuning::TUNING;

/// `on_progress` is given a first valid plan at once, and then each better one.
pub fn plan(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    solve(&Problem::new(sprint), budget, on_progress)
}

fn solve(problem: &Problem, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    // People whom no task ties together are planned apart.
    let scopes = problem.groups();
    let instances: Vec<Instance> = scopes.iter().map(|scope| Instance::new(problem, scope)).collect();
    let domains: Vec<Domain> = instances.iter().map(|instance| heads_and_tails::possible(instance, budget)).collect();
    let mut for_polishing = budget.set_aside(TUNING.polishing_share);

    // A greedy plan comes first, so that there is one to show.
    let greedy = |(scope, possible)| Group::greedy(problem, scope, possible, budget);
    let mut groups: Vec<Group> = zip(&scopes, &domains).map(greedy).collect();
    let mut standings = Standings::of(problem, &groups);
    on_progress(standings.plan());

    // Each group maximises its score, level by level, and then gives its meetings their starts.
    let mut open: Vec<_> = groups.iter_mut().enumerate().rev().filter(|(_, group)| !group.is_proven()).collect();
    while let Some((index, group)) = open.pop() {
        budget.lend(open.len() as u64 + 1, |budget| {
            group.maximise(budget, |solution, bounds| on_progress(standings.update(index, solution, bounds).plan()));
            group.start_meetings(budget);
        });
        standings.update(index, &group.solution, &group.bounds);
    }

    // Of the plans with that score, take an even and early one.
    for (groups_left, group) in zip((1..=scopes.len() as u64).rev(), &mut groups) {
        for_polishing.lend(groups_left, |budget| group.polish(budget));
    }
    Standings::of(problem, &groups).plan()
}
