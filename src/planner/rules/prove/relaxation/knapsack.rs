//! The pricer: finds the most valuable way to fill one gap, as a knapsack problem. It works in integers, so its values can
//! be used in a proof.

use std::iter::zip;

use super::remainder::Remainder;
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{GapIndex, Instance, JobIndex};

/// Less than any sum of values.
const IMPOSSIBLE: i64 = i64::MIN / 4;

/// An item of the knapsack: a piece of a job, with what it is worth in this gap at the present prices.
#[derive(Clone)]
pub struct PricedPiece {
    pub job: JobIndex,
    pub per_unit: i64,
    pub per_piece: i64,
    /// With the price of making up each.
    pub remainders: Vec<(Remainder, u64)>,
    pub is_required: bool,
}

impl PricedPiece {
    fn worth(&self, size: Units) -> i64 {
        let made_up: i64 = self.remainders.iter().map(|&(remainder, price)| remainder.worth(size, price)).sum();
        self.per_unit * size as i64 + self.per_piece + made_up
    }
}

/// One way to fill a gap.
#[derive(Clone)]
pub struct Pattern {
    pub gap: GapIndex,
    /// Jobs, and the size of the piece of each.
    pub pieces: Vec<(JobIndex, Units)>,
}

#[derive(Default)]
pub struct Knapsack {
    /// A line for each number of items considered: the most that each amount of room is worth.
    table: Vec<i64>,
}

impl Knapsack {
    /// None if the required pieces do not fit.
    ///
    /// Sound: it tries every size that a piece can have, which is the whole job or leaves enough for another piece.
    pub fn best<'a>(
        &mut self,
        instance: &Instance,
        gap: GapIndex,
        items: &'a [PricedPiece],
        budget: &mut Budget,
    ) -> Option<(i64, Pattern)> {
        let room = instance.rooms[gap];
        let stride = room + 1;
        let pieces = |item: &'a PricedPiece| {
            let job = &instance.jobs[item.job];
            let cut = job.least_in(gap)..=(job.length - job.least).min(room);
            let sizes = cut.step_by(instance.step).chain([job.length]).filter(move |&size| instance.pad(size) <= room);
            let valued = sizes.map(move |size| (size, item.worth(size)));
            valued.filter(move |&(_, value)| value > 0 || item.is_required)
        };
        self.table.clear();
        self.table.resize(stride, 0);
        let mut cells = stride * items.len() / 2;
        for (index, item) in items.iter().enumerate() {
            self.table.extend_from_within(index * stride..);
            let (without, with) = self.table[index * stride..].split_at_mut(stride);
            if item.is_required {
                with.fill(IMPOSSIBLE);
            }
            for (size, value) in pieces(item) {
                zip(&mut with[instance.pad(size)..], &*without)
                    .for_each(|(best, rest)| *best = (rest + value).max(*best));
                cells += stride - size + 8;
            }
        }
        budget.spend(400 + steps(1, cells));

        let best = self.table[items.len() * stride + room];
        if best <= IMPOSSIBLE / 2 {
            return None;
        }
        let mut pattern = Pattern { gap, pieces: Vec::new() };
        let mut left = room;
        for (index, item) in items.iter().enumerate().rev() {
            let (without, with) = self.table[index * stride..].split_at(stride);
            if item.is_required || with[left] != without[left] {
                let explains = |&(size, value): &(Units, i64)| {
                    left.checked_sub(instance.pad(size)).is_some_and(|rest| without[rest] + value == with[left])
                };
                let (size, _) = pieces(item).find(explains).expect("some piece gave this value");
                pattern.pieces.push((item.job, size));
                left -= instance.pad(size);
            }
        }
        Some((best, pattern))
    }
}
