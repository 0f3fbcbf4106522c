//! Lengths in whole units, and how many there are of each.

use std::iter::repeat_n;
use std::ops::{Index, IndexMut};

use crate::model::{FINEST_STEP, FreeTime, HOUR, Minutes, Sprint};

/// A length, as a number of [`Unit`]s.
pub type Units = usize;

/// A length that divides every task that could be planned. Gaps round down to it without loss.
#[derive(Clone, Copy, Debug)]
pub struct Unit(Minutes);

impl Unit {
    /// The largest unit for tasks of these padded lengths, which makes for the smallest problem.
    pub fn of(tasks: &[Minutes], free: &FreeTime) -> Self {
        let longest = free.padded_gaps().max().unwrap_or_default();
        let lengths = tasks.iter().copied().filter(|&length| length <= longest);
        Self(lengths.reduce(gcd).unwrap_or(longest + Minutes(1)))
    }

    /// The largest that divides them all.
    pub fn dividing(lengths: impl IntoIterator<Item = Minutes>) -> Self {
        Self(lengths.into_iter().fold(Minutes::ZERO, gcd))
    }

    /// The step in which this sprint's user would shorten a task.
    pub fn finest(sprint: &Sprint, free: &FreeTime) -> Self {
        Self::dividing([if sprint.is_whole_hours() { HOUR } else { FINEST_STEP }, free.padding()])
    }

    pub fn floor(self, gap: Minutes) -> Units {
        (gap / self.0) as Units
    }

    pub fn ceil(self, task: Minutes) -> Units {
        task.0.div_ceil(self.0.0) as Units
    }

    pub fn minutes(self, units: Units) -> Minutes {
        units as u32 * self.0
    }

    /// The padded gaps.
    pub fn tally(self, free: &FreeTime) -> Tally {
        let mut tally = Tally::up_to(self.floor(free.padded_gaps().max().unwrap_or_default()));
        for length in free.padded_gaps() {
            tally[self.floor(length)] += 1;
        }
        tally
    }
}

fn gcd(a: Minutes, b: Minutes) -> Minutes {
    if a == Minutes::ZERO { b } else { gcd(Minutes(b.0 % a.0), a) }
}

/// How many tasks, or gaps, there are of each length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally(Vec<usize>);

impl Tally {
    pub fn up_to(longest: Units) -> Self {
        Self(vec![0; longest + 1])
    }

    pub fn of(lengths: &[Units], longest: Units) -> Self {
        let mut tally = Self::up_to(longest);
        for &length in lengths {
            tally[length] += 1;
        }
        tally
    }

    /// Each length that occurs and its count, shortest first. Zero is no length.
    pub fn counts(&self) -> impl DoubleEndedIterator<Item = (Units, usize)> + Clone {
        self.0.iter().copied().enumerate().filter(|&(length, count)| length > 0 && count > 0)
    }

    /// Each length that occurs, shortest first.
    pub fn lengths(&self) -> impl DoubleEndedIterator<Item = Units> + Clone {
        self.counts().map(|(length, _)| length)
    }

    /// Each length as often as it occurs.
    pub fn each(&self) -> impl Iterator<Item = Units> {
        self.counts().flat_map(|(length, count)| repeat_n(length, count))
    }

    /// The longest length that occurs, or 0.
    pub fn longest(&self) -> Units {
        self.lengths().next_back().unwrap_or(0)
    }

    pub fn total(&self) -> u64 {
        self.counts().map(|(length, count)| length as u64 * count as u64).sum()
    }
}

impl Index<Units> for Tally {
    type Output = usize;

    fn index(&self, length: Units) -> &usize {
        &self.0[length]
    }
}

impl IndexMut<Units> for Tally {
    fn index_mut(&mut self, length: Units) -> &mut usize {
        &mut self.0[length]
    }
}
