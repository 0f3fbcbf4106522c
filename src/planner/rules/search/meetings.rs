//! Gives floating meetings their starts, by pinning them and asking the search again.

use super::solver::Solver;
use crate::model::Placement;
use crate::planner::budget::Budget;
use crate::planner::rules::heuristics::starts;
use crate::planner::rules::heuristics::warm_start::WarmStart;
use crate::planner::rules::problem::clock;
use crate::planner::rules::problem::{Assignment, Domain, Instance, Problem, Scope};
use crate::planner::rules::prove::branch_and_price::Answer;
use crate::planner::rules::prove::heads_and_tails;
use crate::planner::rules::tuning::TUNING;

/// After so many rounds of pinning without a search, the meetings that still float are left out.
const MOST_ROUNDS: usize = 12;

/// A plan for some scope, with its counts.
#[derive(Clone, Default)]
pub struct Solution {
    pub placements: Vec<Placement>,
    pub score: Vec<usize>,
}

impl Solution {
    pub fn of(plan: &Assignment) -> Self {
        Self { placements: clock::placements(plan), score: plan.score.clone() }
    }

    pub fn keep_better(&mut self, other: Self) {
        if other.score > self.score {
            *self = other;
        }
    }
}

impl Problem<'_> {
    /// Hands `work` the assignment that a sketch comes to in a scope.
    pub fn within<T>(
        &self,
        scope: &Scope,
        sketch: &WarmStart,
        budget: &mut Budget,
        work: impl for<'a> FnOnce(Assignment<'a>, &'a Domain<'a>, &mut Budget) -> T,
    ) -> T {
        let instance = Instance::new(self, scope);
        budget.spend(instance.set_up);
        let possible = heads_and_tails::possible(&instance, budget);
        work(sketch.assignment(&possible, budget), &possible, budget)
    }

    /// A plan that is near an assignment, found with no search. It may have a lower score.
    pub fn settle_quickly(&self, scope: &Scope, plan: &Assignment, budget: &mut Budget) -> Solution {
        self.settle_in_rounds(scope, plan, MOST_ROUNDS, budget)
    }

    fn settle_in_rounds(&self, scope: &Scope, plan: &Assignment, rounds: usize, budget: &mut Budget) -> Solution {
        let pins = starts::propose(plan, scope, budget);
        if pins.is_empty() {
            return Solution::of(plan);
        }
        let scope = Scope { is_closed: rounds == 0 || budget.is_spent(), ..scope.pinning(pins) };
        self.within(&scope, &WarmStart::of(plan), budget, |plan, _, budget| {
            self.settle_in_rounds(&scope, &plan, rounds.saturating_sub(1), budget)
        })
    }

    /// Asks whether any plan in a scope has the `wanted` counts. `best` is given each better plan that turns up.
    ///
    /// Sound: floating meetings only add assignments, so if none has the counts then no plan does. And in each plan a
    /// meeting has a given start or it has not, so pinning that start and then barring it loses no plan.
    pub fn settle(
        &self,
        scope: &Scope,
        near: &WarmStart,
        wanted: &[usize],
        best: &mut Solution,
        budget: &mut Budget,
    ) -> Answer<()> {
        let mut scope = scope.clone();
        let mut last = None;
        let mut is_complete = true;
        while !budget.is_spent() {
            let step = self.within(&scope, last.as_ref().unwrap_or(near), budget, |plan, possible, budget| {
                let mut share = budget.set_aside(if scope.pins.is_empty() { 2 } else { TUNING.start_share });
                let answer = Solver::new(possible, None).reach(plan, wanted, &mut share);
                budget.take_back(share);
                answer.map(|plan| {
                    best.keep_better(self.settle_quickly(&scope, &plan, budget));
                    (starts::propose(&plan, &scope, budget).first().copied(), WarmStart::of(&plan))
                })
            });
            let (pin, sketch) = match step {
                Answer::Yes((Some(pin), sketch)) if best.score[..wanted.len()] < *wanted => (pin, sketch),
                Answer::Yes(_) => return Answer::Yes(()),
                Answer::No if is_complete => return Answer::No,
                Answer::No | Answer::Unknown => break,
            };
            match self.settle(&scope.pinning([pin]), &sketch, wanted, best, budget) {
                Answer::Yes(()) => return Answer::Yes(()),
                Answer::No => {}
                Answer::Unknown => is_complete = false,
            }
            scope.barred.push((pin.task, pin.slot));
            last = Some(sketch);
        }
        Answer::Unknown
    }
}
