//! The most valuable way to fill one gap. It is all in integers, so the same numbers make a proof.

use std::iter::zip;

use super::problem::Problem;
use crate::planner::fit::Units;

/// Less than any sum of values.
const IMPOSSIBLE: i64 = i64::MIN / 4;

/// What a piece of a job is worth in this gap.
#[derive(Clone, Copy)]
pub struct Offer {
    pub job: usize,
    pub per_unit: i64,
    pub per_piece: i64,
    pub is_required: bool,
}

/// Jobs, and the size of the piece of each.
pub type Filling = Vec<(usize, Units)>;

#[derive(Default)]
pub struct Knapsack {
    /// A line for each number of offers considered: the most that each amount of room is worth.
    table: Vec<i64>,
    /// How many cells have been worked out.
    pub steps: usize,
}

impl Knapsack {
    /// None if the required pieces do not fit.
    pub fn best(&mut self, problem: &Problem, room: Units, offers: &[Offer]) -> Option<(i64, Filling)> {
        let stride = room + 1;
        let pieces = |offer: Offer| {
            let job = &problem.jobs[offer.job];
            let cut = job.least..=(job.length - job.least).min(room);
            let sizes = cut.step_by(problem.step).chain([job.length]).filter(move |size| size + problem.buffer <= room);
            let valued = sizes.map(move |size| (size, offer.per_unit * size as i64 + offer.per_piece));
            valued.filter(move |&(_, value)| value > 0 || offer.is_required)
        };
        self.table.clear();
        self.table.resize(stride, 0);
        for (index, &offer) in offers.iter().enumerate() {
            self.table.extend_from_within(index * stride..);
            let (without, with) = self.table[index * stride..].split_at_mut(stride);
            if offer.is_required {
                with.fill(IMPOSSIBLE);
            }
            for (size, value) in pieces(offer) {
                zip(&mut with[size + problem.buffer..], &*without)
                    .for_each(|(best, rest)| *best = (rest + value).max(*best));
                self.steps += stride - size + 8;
            }
        }

        let best = Some(self.table[offers.len() * stride + room]).filter(|&best| best > IMPOSSIBLE / 2)?;
        let mut filling = Filling::new();
        let mut left = room;
        for (index, &offer) in offers.iter().enumerate().rev() {
            let (without, with) = self.table[index * stride..].split_at(stride);
            if offer.is_required || with[left] != without[left] {
                let explains = |&(size, value): &(Units, i64)| {
                    left.checked_sub(size + problem.buffer).is_some_and(|rest| without[rest] + value == with[left])
                };
                let (size, _) = pieces(offer).find(explains).expect("some piece gave this value");
                filling.push((offer.job, size));
                left -= size + problem.buffer;
            }
        }
        Some((best, filling))
    }
}
