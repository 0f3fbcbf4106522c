//! Chooses among the plans with the best score: the same jobs, shared evenly, early and in few pieces.

use std::cmp::Reverse;

use super::insertion::insert;
use super::local_search::{LocalSearch, take_out};
use crate::model::{MIDNIGHT, MOST_PEOPLE, Person, Slot};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::problem::FitRule::{Fair, FirstFit, WorstFit};
use crate::planner::rules::problem::{Assignment, Piece};
use crate::planner::rules::tuning::TUNING;

/// The less the better, in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    /// The sum of the squares of how busy each person is.
    unevenness: u64,
    /// For each level, the sum of the days that its jobs end on.
    ends: Vec<u32>,
    pieces: usize,
    lateness: u128,
}

impl Cost {
    fn of(plan: &Assignment) -> Self {
        let instance = plan.instance;
        let mut cost = Self { unevenness: 0, ends: vec![0; instance.levels], pieces: 0, lateness: 0 };
        let mut loads = vec![0; MOST_PEOPLE];
        for (job, pieces) in instance.jobs.iter().zip(&plan.pieces) {
            let slot = |piece: &Piece| instance.gaps[piece.gap].slot;
            let minute = |slot: Slot| u64::from(slot.day.0 * MIDNIGHT + slot.start);
            let delay: u64 = pieces.iter().map(|piece| minute(slot(piece)) * piece.size as u64).sum();
            cost.lateness += ((instance.levels - job.level) as u128).pow(2) * u128::from(delay);
            cost.ends[job.level] += pieces.last().map_or(0, |last| slot(last).day.0);
            cost.pieces += pieces.len();
            for piece in pieces {
                loads[instance.gaps.holder(piece.gap)] += piece.size as u64;
            }
        }
        let busy = |person: Person| (loads[person].pow(2) << 10).checked_div(plan.room_of(person).1 as u64);
        cost.unevenness = instance.people.iter().filter_map(busy).sum();
        cost
    }
}

impl LocalSearch<'_> {
    pub fn polish(&mut self, plan: &mut Assignment, budget: &mut Budget) {
        let instance = plan.instance;
        let jobs = &instance.jobs;
        let mut best = Cost::of(plan);
        let moves = TUNING.polishing_moves_per_job * plan.score.iter().sum::<usize>();
        for attempt in 0..moves.min(TUNING.most_polishing_moves) {
            if !budget.spend(instance.size + steps(4, best.pieces)) {
                return;
            }
            // The first move starts over, which is all that a sprint with room to spare needs.
            let mut removed = match attempt {
                0 => take_out(plan, |_| true, budget),
                _ => self.ruin(plan, instance.gaps.all(), instance.people, budget),
            };
            let by_priority = attempt == 0 || self.random.one_in(2);
            removed.sort_by_key(|&job| (by_priority.then_some(jobs[job].level), Reverse(jobs[job].least)));
            for &job in &removed {
                let for_few_pieces = !jobs[job].is_whole() && attempt % 2 == 1;
                let early = if attempt % 4 == 3 { FirstFit } else { Fair };
                insert(plan, job, [early, if for_few_pieces { WorstFit } else { early }], self.possible, budget);
            }
            match removed.iter().all(|&job| plan.has(job)).then(|| Cost::of(plan)) {
                Some(cost) if cost <= best => best = cost,
                _ => plan.roll_back(0),
            }
            plan.commit();
        }
    }
}
