//! The search for one group of people, whom no task ties to any other.

use super::assignment::Assignment;
use super::bounds::Bounds;
use super::branch_and_price::Answer;
use super::domain::Domain;
use super::insertion;
use super::local_search::LocalSearch;
use super::scope::{Problem, Scope};
use super::settling::Found;
use super::sketch::Sketch;
use super::tuning::TUNING;
use crate::planner::budget::Budget;

/// The best plan so far, and what is proven about it.
#[derive(Clone)]
pub struct Standing {
    pub found: Found,
    pub bounds: Bounds,
}

impl Standing {
    /// `bounds` are those of an assignment with this `score`, which may have floating meetings.
    fn new(found: Found, score: &[usize], bounds: &Bounds) -> Self {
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
    search: LocalSearch<'a>,
    /// The best assignment, with its meetings floating, and its bounds.
    best: Assignment<'a>,
    bounds: Bounds,
    pub standing: Standing,
}

impl<'a> Group<'a> {
    /// With a greedy plan.
    pub fn new(problem: &'a Problem, scope: &'a Scope, possible: &'a Domain<'a>, budget: &mut Budget) -> Self {
        let best = budget.share(|share| insertion::greedy(possible, share));
        let bounds = Bounds::new(possible);
        let standing = Standing::new(problem.settle_quickly(scope, &best, budget), &best.score, &bounds);
        Self { problem, scope, search: LocalSearch::new(possible), best, bounds, standing }
    }

    fn has_floating_meetings(&self) -> bool {
        self.search.possible.live().any(|job| self.best.instance.jobs[job].is_floating())
    }

    pub fn search(&mut self, budget: &mut Budget, on_better: &mut dyn FnMut(&Standing)) {
        let Self { problem, scope, .. } = *self;
        let for_settling = self.has_floating_meetings().then(|| budget.set_aside(TUNING.settling_share));
        let mut found = self.standing.found.clone();
        self.search.climb(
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
                    on_better(&Standing::new(found.clone(), &plan.score, bounds));
                }
            },
        );
        if let Some(for_settling) = for_settling {
            budget.take_back(for_settling);
            if found.score < self.best.score {
                budget
                    .share(|share| problem.settle(scope, &Sketch::of(&self.best), &self.best.score, &mut found, share));
            }
        }
        self.standing = Standing::new(found, &self.best.score, &self.bounds);
        if self.standing.found.score < self.best.score {
            self.climb_with_starts(budget);
        }
    }

    /// Where the meetings cannot all be given starts at no loss, raises each level again with plans alone.
    fn climb_with_starts(&mut self, budget: &mut Budget) {
        let Standing { found, bounds } = &mut self.standing;
        for level in 0..found.score.len() {
            while found.score[level] < bounds.at_most(level, &found.score) && !budget.is_spent() {
                let before = found.score.clone();
                let wanted = [&before[..level], &[before[level] + 1]].concat();
                let near = Sketch::of_placements(&found.placements);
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
    pub fn finish(mut self, budget: &mut Budget) -> Standing {
        let finish = |mut plan: Assignment, search: &mut LocalSearch, budget: &mut Budget| {
            let lowest = plan.instance.levels - 1;
            budget.share(|share| insertion::fill(&mut plan, lowest, search.possible, share));
            search.polish(&mut plan, budget);
            Found::of(&plan)
        };
        let found = &self.standing.found;
        let finished = if self.has_floating_meetings() {
            let meetings =
                found.placements.iter().filter(|placed| self.problem.demands[placed.task].staffing.is_meeting);
            let scope = self.scope.pinning(meetings.copied()).closed();
            self.problem.within(&scope, &Sketch::of_placements(&found.placements), budget, |plan, possible, budget| {
                finish(plan, &mut LocalSearch::new(possible), budget)
            })
        } else {
            finish(self.best, &mut self.search, budget)
        };
        if finished.score >= found.score {
            Standing::new(finished, &found.score, &self.standing.bounds)
        } else {
            self.standing
        }
    }
}
