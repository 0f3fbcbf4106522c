//! Gives floating meetings their starts, by branching: a start is either pinned or barred, and the question is asked again.

use super::question::Solver;
use crate::planner::budget::Budget;
use crate::planner::rules::heuristics::{WarmStart, starts};
use crate::planner::rules::problem::{Assignment, Domain, Instance, Problem, Scope, Solution};
use crate::planner::rules::prove::{Answer, heads_and_tails};
use crate::planner::rules::tuning::TUNING;

/// Makes the instance of a scope, and hands `work` the assignment that a warm start comes to there.
pub fn within<T>(
    problem: &Problem,
    scope: &Scope,
    start: &WarmStart,
    budget: &mut Budget,
    work: impl for<'a> FnOnce(Assignment<'a>, &'a Domain<'a>, &mut Budget) -> T,
) -> T {
    let instance = Instance::new(problem, scope);
    budget.spend(instance.set_up);
    let possible = heads_and_tails::possible(&instance, budget);
    work(start.assignment(&possible, budget), &possible, budget)
}

/// A dive: pins the proposed starts, a few at a time, and never goes back. The plan may have a lower score than the assignment.
pub fn dive(problem: &Problem, scope: &Scope, plan: &Assignment, budget: &mut Budget) -> Solution {
    dive_from(problem, scope, plan, 0, budget)
}

fn dive_from(problem: &Problem, scope: &Scope, plan: &Assignment, depth: usize, budget: &mut Budget) -> Solution {
    let pins = starts::propose(plan, scope, budget);
    if pins.is_empty() {
        return Solution::of(plan);
    }
    let scope = Scope { is_closed: depth >= TUNING.deepest_dive || budget.is_spent(), ..scope.pinning(pins) };
    within(problem, &scope, &WarmStart::of(plan), budget, |plan, _, budget| {
        dive_from(problem, &scope, &plan, depth + 1, budget)
    })
}

/// Asks whether any plan in a scope has the `wanted` counts, with a start for each meeting. `best` is given each better plan
/// that turns up.
///
/// Sound: floating meetings only add assignments, so if none has the counts then no plan does. And in each plan a meeting has
/// a given start or it has not, so pinning that start and then barring it loses no plan.
pub fn reach(
    problem: &Problem,
    scope: &Scope,
    near: &WarmStart,
    best: &mut Solution,
    wanted: &[usize],
    budget: &mut Budget,
) -> Answer<()> {
    let mut scope = scope.clone();
    let mut last = None;
    let mut is_complete = true;
    while !budget.is_spent() {
        let floating = within(problem, &scope, last.as_ref().unwrap_or(near), budget, |mut plan, possible, budget| {
            let mut solver = Solver::new(possible);
            let parts = if scope.pins.is_empty() { 2 } else { TUNING.start_share };
            budget.lend(parts, |share| solver.reach(&mut plan, wanted, share)).map(|()| {
                best.keep_better(dive(problem, &scope, &plan, budget));
                (starts::propose(&plan, &scope, budget).first().copied(), WarmStart::of(&plan))
            })
        });
        let (pin, start) = match floating {
            Answer::Yes((Some(pin), start)) if best.score[..wanted.len()] < *wanted => (pin, start),
            Answer::Yes(_) => return Answer::Yes(()),
            Answer::No if is_complete => return Answer::No,
            Answer::No | Answer::Unknown => break,
        };
        match reach(problem, &scope.pinning([pin]), &start, best, wanted, budget) {
            Answer::Yes(()) => return Answer::Yes(()),
            Answer::No => {}
            Answer::Unknown => is_complete = false,
        }
        scope.barred.push((pin.task, pin.slot));
        last = Some(start);
    }
    Answer::Unknown
}
