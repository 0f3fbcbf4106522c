//! A set of weightings, applied all at once. [`super::table`] says what a weighting is.
//!
//! A *slack* is the weight of the gaps less the weight of the tasks. There is one per weighting,
//! and a negative one proves that the tasks do not fit.

use std::iter::zip;

use super::table::{POINTS, TABLE_LENGTH};
use super::tally::{Tally, Units};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weighting {
    /// How many whole blocks of this length a length contains.
    Blocks(Units),
    /// A row of the table.
    Points([u8; TABLE_LENGTH]),
    /// Found by the relaxation.
    Learned,
}

pub struct Scales {
    weightings: Vec<Weighting>,
    /// `weights[length][weighting]`, laid out so that one length's weights are a vector.
    weights: Vec<Vec<i64>>,
}

impl Scales {
    /// The weightings known beforehand for lengths up to `longest`, simplest first.
    pub fn new(longest: Units) -> Self {
        let mut scales = Self { weightings: Vec::new(), weights: vec![Vec::new(); longest + 1] };
        for block in (1..=longest).rev() {
            scales.add(Weighting::Blocks(block), &|length| (length / block) as i64);
        }
        if longest <= TABLE_LENGTH {
            for row in POINTS {
                scales.add(Weighting::Points(row), &|length| length.checked_sub(1).map_or(0, |at| row[at].into()));
            }
        }
        scales
    }

    pub fn add(&mut self, weighting: Weighting, weight: &dyn Fn(Units) -> i64) {
        self.weightings.push(weighting);
        for (length, weights) in self.weights.iter_mut().enumerate() {
            weights.push(weight(length));
        }
    }

    pub fn longest(&self) -> Units {
        self.weights.len() - 1
    }

    pub fn count(&self) -> usize {
        self.weightings.len()
    }

    pub fn weighting(&self, index: usize) -> Weighting {
        self.weightings[index]
    }

    /// The total weight under each weighting.
    pub fn weigh(&self, tally: &Tally) -> Vec<i64> {
        let mut totals = vec![0; self.count()];
        for (length, count) in tally.counts() {
            self.shift(&mut totals, length, count as i64);
        }
        totals
    }

    pub fn slacks(&self, tasks: &Tally, gaps: &Tally) -> Vec<i64> {
        zip(self.weigh(gaps), self.weigh(tasks)).map(|(held, taken)| held - taken).collect()
    }

    /// Whether no weighting proves that the tasks do not fit.
    pub fn allow(&self, tasks: &Tally, gaps: &Tally) -> bool {
        self.slacks(tasks, gaps).iter().all(|&slack| slack >= 0)
    }

    /// Adds as many tasks of one length as the slacks allow, up to `wanted`, and counts them.
    pub fn take(&self, slacks: &mut [i64], length: Units, wanted: usize) -> usize {
        let taken = zip(&*slacks, &self.weights[length])
            .fold(wanted as i64, |most, (slack, weight)| if most * weight > *slack { slack / weight } else { most });
        self.shift(slacks, length, -taken);
        taken as usize
    }

    /// Puts a task that is already counted at the start of a gap, if the slacks bear the waste.
    pub fn cut(&self, slacks: &mut [i64], room: Units, length: Units) -> bool {
        let parts = zip(&self.weights[length], &self.weights[room - length]);
        let waste = zip(&self.weights[room], parts).map(|(whole, (task, rest))| whole - task - rest);
        // The bits of all the new slacks together are negative if any one is. This vectorises.
        let bearable = zip(&*slacks, waste.clone()).fold(0, |signs, (slack, waste)| signs | (slack - waste)) >= 0;
        if bearable {
            zip(slacks, waste).for_each(|(slack, waste)| *slack -= waste);
        }
        bearable
    }

    /// The first weighting under which one more task is too many, and what the task weighs.
    pub fn simplest_overflow(&self, slacks: &[i64], length: Units) -> Option<(usize, i64)> {
        let weights = &self.weights[length];
        zip(slacks, weights).position(|(slack, weight)| weight > slack).map(|index| (index, weights[index]))
    }

    fn shift(&self, totals: &mut [i64], length: Units, times: i64) {
        zip(totals, &self.weights[length]).for_each(|(total, weight)| *total += weight * times);
    }
}
