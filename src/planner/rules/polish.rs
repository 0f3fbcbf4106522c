//! Chooses among the plans with the best score: the same jobs, in fewer pieces and with high priorities earlier.

use std::cmp::Reverse;

use super::assignment::Assignment;
use super::assignment::Heuristic::{FirstFit, WorstFit};
use super::insertion::insert;
use super::local_search::{LocalSearch, take_out};
use super::tuning::TUNING;
use crate::planner::budget::{Budget, steps};

/// The less the better, in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    pieces: usize,
    lateness: u128,
}

impl Cost {
    fn of(plan: &Assignment) -> Self {
        let instance = plan.instance;
        let lateness = instance.jobs.iter().zip(&plan.pieces).map(|(job, pieces)| {
            let importance = (instance.levels() - job.level) as u128;
            let delay: u64 = pieces.iter().map(|piece| piece.gap.index() as u64 * piece.size as u64).sum();
            importance.pow(2) * u128::from(delay)
        });
        Self { pieces: plan.pieces.iter().map(Vec::len).sum(), lateness: lateness.sum() }
    }
}

impl LocalSearch<'_> {
    pub fn polish(&mut self, plan: &mut Assignment, budget: &mut Budget) {
        let instance = plan.instance;
        let jobs = &instance.jobs;
        let mut best = Cost::of(plan);
        let moves = TUNING.polishing_moves_per_job * plan.score.iter().sum::<usize>();
        for attempt in 0..moves.min(TUNING.most_polishing_moves) {
            if !budget.spend(instance.size() + steps(4, best.pieces)) {
                return;
            }
            // The first move starts over, which is all that a sprint with room to spare needs.
            let mut removed = match attempt {
                0 => take_out(plan, |_| true, budget),
                _ => self.ruin(plan, instance.all_gaps(), budget),
            };
            let by_priority = attempt == 0 || self.random.one_in(2);
            removed.sort_by_key(|&job| (by_priority.then_some(jobs[job].level), Reverse(jobs[job].least)));
            for &job in &removed {
                let for_few_pieces = !jobs[job].is_whole() && attempt % 2 == 1;
                insert(plan, job, [FirstFit, if for_few_pieces { WorstFit } else { FirstFit }], self.possible, budget);
            }
            match removed.iter().all(|&job| plan.has(job)).then(|| Cost::of(plan)) {
                Some(cost) if cost <= best => best = cost,
                _ => plan.roll_back(0),
            }
            plan.commit();
        }
    }
}
