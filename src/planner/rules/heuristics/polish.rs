//! An objective that chooses among the plans with one score: the same jobs, shared evenly, early and in few pieces.

use std::cmp::{Ordering, Reverse};

use super::local_search::{Objective, Site};
use crate::model::{MIDNIGHT, MOST_PEOPLE, Person, Slot};
use crate::planner::rules::problem::FitRule::{self, Fair, FirstFit, WorstFit};
use crate::planner::rules::problem::{Assignment, Domain, JobIndex, Piece};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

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

pub struct Polish {
    score: Vec<usize>,
    cost: Cost,
    /// How many moves have begun.
    moves: usize,
}

impl Polish {
    pub fn of(plan: &Assignment) -> Self {
        Self { score: plan.score.clone(), cost: Cost::of(plan), moves: 0 }
    }

    /// How many moves are worth making.
    pub fn length(&self) -> usize {
        (TUNING.polishing_moves_per_job * self.score.iter().sum::<usize>()).min(TUNING.most_polishing_moves)
    }
}

impl Objective for Polish {
    fn level(&self) -> usize {
        self.score.len() - 1
    }

    /// The first move starts over, which is all that a sprint with room to spare needs.
    fn begin(&mut self, Assignment { instance, .. }: &Assignment, _: &Domain, _: &mut Random) -> Option<Site> {
        self.moves += 1;
        Some(if self.moves == 1 { Site::Everywhere } else { Site::Near(instance.gaps.all(), instance.people) })
    }

    fn order(&mut self, plan: &Assignment, mut removed: Vec<JobIndex>, random: &mut Random) -> Vec<JobIndex> {
        let jobs = &plan.instance.jobs;
        let by_priority = self.moves == 1 || random.one_in(2);
        removed.sort_by_key(|&job| (by_priority.then_some(jobs[job].level), Reverse(jobs[job].least)));
        removed
    }

    /// Moves take turns to seek an even load, few pieces and an early time.
    fn fit_rules(&self, plan: &Assignment, job: JobIndex, _: &mut Random) -> Option<[FitRule; 2]> {
        let early = if self.moves.is_multiple_of(4) { FirstFit } else { Fair };
        let for_few_pieces = !plan.instance.jobs[job].is_whole() && self.moves.is_multiple_of(2);
        Some([early, if for_few_pieces { WorstFit } else { early }])
    }

    fn judge(&mut self, plan: &Assignment, _: &Domain) -> Ordering {
        if plan.score != self.score {
            return Ordering::Less;
        }
        let cost = Cost::of(plan);
        let gain = self.cost.cmp(&cost);
        if gain.is_gt() {
            self.cost = cost;
        }
        gain
    }
}
