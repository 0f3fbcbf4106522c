//! The search for one group of people, whom no task ties to any other.

use super::decomposition;
use super::meetings::Solution;
use super::solver::Solver;
use crate::planner::budget::Budget;
use crate::planner::rules::heuristics::insertion;
use crate::planner::rules::heuristics::local_search::LocalSearch;
use crate::planner::rules::heuristics::warm_start::WarmStart;
use crate::planner::rules::problem::{Assignment, Domain, Problem, Scope};
use crate::planner::rules::prove::bounds::Bounds;
use crate::planner::rules::prove::branch_and_price::Answer;
use crate::planner::rules::tuning::TUNING;

/// The best plan so far, and what is proven about it.
#[derive(Clone)]
pub struct Incumbent {
    pub found: Solution,
    pub bounds: Bounds,
}

impl Incumbent {
    /// `bounds` are those of an assignment with this `score`, which may have floating meetings.
    fn new(found: Solution, score: &[usize], bounds: &Bounds) -> Self {
        let mut bounds = bounds.clone();
        bounds.follow(score, &found.score);
        Self { found, bounds }
    }

    pub fn is_proven(&self) -> bool {
        self.bounds.is_reached_by(&self.found.score)
    }
}

pub struct Group<'a> {
    problem: &'a Problem<'a>,
    scope: &'a Scope,
    solver: Solver<'a>,
    /// The best assignment, with its meetings floating, and its bounds.
    best: Assignment<'a>,
    bounds: Bounds,
    pub incumbent: Incumbent,
}

impl<'a> Group<'a> {
    /// With a greedy plan.
    pub fn new(problem: &'a Problem, scope: &'a Scope, possible: &'a Domain<'a>, budget: &mut Budget) -> Self {
        let best = budget.share(|share| insertion::greedy(possible, share));
        let bounds = Bounds::new(possible);
        let incumbent = Incumbent::new(problem.settle_quickly(scope, &best, budget), &best.score, &bounds);
        Self {
            problem,
            scope,
            solver: Solver::new(possible, Some(decomposition::falls_short)),
            best,
            bounds,
            incumbent,
        }
    }

    fn has_floating_meetings(&self) -> bool {
        self.solver.local.possible.live().any(|job| self.best.instance.jobs[job].is_floating())
    }

    pub fn search(&mut self, budget: &mut Budget, on_better: &mut dyn FnMut(&Incumbent)) {
        let Self { problem, scope, .. } = *self;
        let for_settling = self.has_floating_meetings().then(|| budget.set_aside(TUNING.settling_share));
        let mut found = self.incumbent.found.clone();
        self.solver.climb(
            &mut self.best,
            problem.priorities.len(),
            &mut self.bounds,
            budget,
            &mut |plan, bounds, budget| {
                // The listener may explain each plan, which takes about as long as setting up did.
                budget.spend(plan.instance.size + 4 * plan.instance.set_up);
                let settled = problem.settle_quickly(scope, plan, budget);
                if settled.score > found.score {
                    found = settled;
                    on_better(&Incumbent::new(found.clone(), &plan.score, bounds));
                }
            },
        );
        if let Some(for_settling) = for_settling {
            budget.take_back(for_settling);
            if found.score < self.best.score {
                budget.share(|share| {
                    problem.settle(scope, &WarmStart::of(&self.best), &self.best.score, &mut found, share)
                });
            }
        }
        self.incumbent = Incumbent::new(found, &self.best.score, &self.bounds);
        if self.incumbent.found.score < self.best.score {
            self.climb_with_starts(budget);
        }
    }

    /// Where the meetings cannot all be given starts at no loss, raises each level again with plans alone.
    fn climb_with_starts(&mut self, budget: &mut Budget) {
        let Incumbent { found, bounds } = &mut self.incumbent;
        for level in 0..found.score.len() {
            while found.score[level] < bounds.at_most(level, &found.score) && !budget.is_spent() {
                let before = found.score.clone();
                let wanted = [&before[..level], &[before[level] + 1]].concat();
                let near = WarmStart::of_placements(&found.placements);
                let answer = budget.share(|share| self.problem.settle(self.scope, &near, &wanted, found, share));
                bounds.follow(&before, &found.score);
                match answer {
                    Answer::No if found.score[..=level] == before[..=level] => bounds.record(level, before[level]),
                    Answer::Yes(()) | Answer::No => {}
                    Answer::Unknown => break,
                }
            }
        }
    }

    /// Adds what still fits, and chooses among the plans with that score. The meetings stay where they are.
    pub fn finish(mut self, budget: &mut Budget) -> Incumbent {
        let finish = |mut plan: Assignment, search: &mut LocalSearch, budget: &mut Budget| {
            let lowest = plan.instance.levels - 1;
            budget.share(|share| insertion::fill(&mut plan, lowest, search.possible, share));
            search.polish(&mut plan, budget);
            Solution::of(&plan)
        };
        let found = &self.incumbent.found;
        let finished = if self.has_floating_meetings() {
            let meetings =
                found.placements.iter().filter(|placed| self.problem.demands[placed.task].staffing.is_meeting);
            let scope = self.scope.pinning(meetings.copied()).closed();
            self.problem.within(
                &scope,
                &WarmStart::of_placements(&found.placements),
                budget,
                |plan, possible, budget| finish(plan, &mut LocalSearch::new(possible), budget),
            )
        } else {
            finish(self.best, &mut self.solver.local, budget)
        };
        if finished.score >= found.score {
            Incumbent::new(finished, &found.score, &self.incumbent.bounds)
        } else {
            self.incumbent
        }
    }
}
