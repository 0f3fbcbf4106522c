//! The search for one group of people, whom no task ties to any other.

use super::levels::maximise;
use super::meetings;
use super::question::Solver;
use crate::planner::budget::Budget;
use crate::planner::rules::heuristics::{LocalSearch, Polish, WarmStart, insertion};
use crate::planner::rules::problem::{Assignment, Domain, Problem, Scope, Solution};
use crate::planner::rules::prove::Bounds;
use crate::planner::rules::tuning::TUNING;

pub struct Group<'a> {
    problem: &'a Problem<'a>,
    scope: &'a Scope,
    possible: &'a Domain<'a>,
    solver: Solver<'a>,
    /// The best assignment, with its meetings floating.
    floating: Assignment<'a>,
    /// The best plan so far.
    pub solution: Solution,
    pub bounds: Bounds,
}

impl<'a> Group<'a> {
    pub fn greedy(problem: &'a Problem, scope: &'a Scope, possible: &'a Domain<'a>, budget: &mut Budget) -> Self {
        let floating = budget.share(|share| insertion::greedy(possible, share));
        let solution = meetings::dive(problem, scope, &floating, budget);
        let solver = Solver::new(possible);
        Self { problem, scope, possible, solver, floating, solution, bounds: Bounds::new(possible) }
    }

    pub fn is_proven(&self) -> bool {
        self.bounds.are_reached_by(&self.solution.score)
    }

    fn has_floating_meetings(&self) -> bool {
        self.possible.live().any(|job| self.possible.instance.jobs[job].is_floating())
    }

    /// Maximises the score with the meetings floating. `on_better` is given each better plan on the way.
    pub fn maximise(&mut self, budget: &mut Budget, mut on_better: impl FnMut(&Solution, &Bounds)) {
        let for_starts =
            if self.has_floating_meetings() { budget.set_aside(TUNING.meetings_share) } else { Budget::NONE };
        let Self { problem, scope, solver, floating, solution, bounds, .. } = self;
        maximise(floating, bounds, budget, |best, wanted, bounds, budget| {
            let before = best.score.clone();
            let answer = solver.reach(best, wanted, budget);
            if best.score > before && solution.keep_better(meetings::dive(problem, scope, best, budget)) {
                // The listener may explain each plan, which takes a few times as long as setting up did.
                budget.spend(4 * best.instance.set_up);
                on_better(solution, bounds);
            }
            answer
        });
        budget.take_back(for_starts);
    }

    /// Finds starts for the meetings that keep that score. If there are none, maximises again, with starts in every answer.
    pub fn start_meetings(&mut self, budget: &mut Budget) {
        let Self { problem, scope, floating, solution, bounds, .. } = self;
        if solution.score < floating.score {
            budget.share(|share| {
                meetings::reach(problem, scope, &WarmStart::of(floating), solution, &floating.score, share)
            });
        }
        if solution.score < floating.score {
            maximise(solution, bounds, budget, |best, wanted, _, budget| {
                meetings::reach(problem, scope, &WarmStart::of_placements(&best.placements), best, wanted, budget)
            });
        }
    }

    /// Adds what still fits, and chooses among the plans with that score. The meetings stay where they are.
    pub fn polish(&mut self, budget: &mut Budget) {
        let Self { problem, scope, solution, .. } = &*self;
        let polished = if self.has_floating_meetings() {
            let held = solution.placements.iter().filter(|placed| problem.demands[placed.task].staffing.is_meeting);
            let scope = scope.pinning(held.copied()).closed();
            meetings::within(problem, &scope, &WarmStart::of_placements(&solution.placements), budget, polished)
        } else {
            polished(self.floating.clone(), self.possible, budget)
        };
        if polished.score >= solution.score {
            self.solution = polished;
        }
    }
}

fn polished<'a>(mut plan: Assignment<'a>, possible: &'a Domain<'a>, budget: &mut Budget) -> Solution {
    budget.share(|share| insertion::fill(&mut plan, possible.instance.levels - 1, possible, share));
    let mut objective = Polish::of(&plan);
    let moves = objective.length();
    LocalSearch::new(possible).run(&mut objective, &mut plan, moves, budget);
    Solution::of(&plan)
}
