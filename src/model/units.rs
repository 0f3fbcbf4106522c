//! Three kinds of number that must not be taken for each other.

use std::ops::{Div, Index, IndexMut, Mul};

use derive_more::{Add, AddAssign, Display, Sub, SubAssign, Sum};
use serde::{Deserialize, Serialize};

/// A length of time, or a time of day counted from midnight.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    Add,
    AddAssign,
    Sub,
    SubAssign,
    Sum,
)]
pub struct Minutes(pub u32);

pub const HOUR: Minutes = Minutes(60);
pub const MIDNIGHT: Minutes = Minutes(24 * HOUR.0);
/// A million hours, so that no sum of a start and a length comes near 32 bits.
pub const LONGEST: Minutes = Minutes(1_000_000 * HOUR.0);
/// Every length to plan is a multiple of this.
pub const FINEST_STEP: Minutes = Minutes(5);

impl Minutes {
    pub const ZERO: Self = Self(0);

    pub fn is_multiple_of(self, step: Self) -> bool {
        self.0.is_multiple_of(step.0)
    }

    pub fn rounded_up_to(self, step: Self) -> Self {
        Self(self.0.next_multiple_of(step.0))
    }

    pub fn rounded_down_to(self, step: Self) -> Self {
        self / step * step
    }

    /// The whole hours, and the minutes past them.
    pub fn on_the_clock(self) -> (u32, u32) {
        (self.0 / HOUR.0, self.0 % HOUR.0)
    }
}

impl Mul<Minutes> for u32 {
    type Output = Minutes;

    fn mul(self, length: Minutes) -> Minutes {
        Minutes(self * length.0)
    }
}

/// How many whole times one length goes into another.
impl Div for Minutes {
    type Output = u32;

    fn div(self, step: Self) -> u32 {
        self.0 / step.0
    }
}

impl From<Minutes> for u64 {
    fn from(length: Minutes) -> Self {
        length.0.into()
    }
}

impl From<Minutes> for i64 {
    fn from(length: Minutes) -> Self {
        length.0.into()
    }
}

/// A working day, numbered from 1.
#[derive(Clone, Copy, Debug, Default, Display, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Day(pub u32);

impl Day {
    pub const FIRST: Self = Self(1);

    #[must_use]
    pub fn next(self) -> Self {
        Self(self.0.saturating_add(1))
    }

    /// How many days come before it.
    pub fn index(self) -> usize {
        self.0 as usize - 1
    }
}

impl From<Day> for i64 {
    fn from(day: Day) -> Self {
        day.0.into()
    }
}

/// Names a task by its place in the sprint. It indexes the tasks, and any list that has an item for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TaskIndex(pub u32);

impl TaskIndex {
    /// The indices of so many tasks.
    pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..count as u32).map(Self)
    }
}

impl<T> Index<TaskIndex> for [T] {
    type Output = T;

    fn index(&self, task: TaskIndex) -> &T {
        &self[task.0 as usize]
    }
}

impl<T> Index<TaskIndex> for Vec<T> {
    type Output = T;

    fn index(&self, task: TaskIndex) -> &T {
        &self[task.0 as usize]
    }
}

impl<T> IndexMut<TaskIndex> for Vec<T> {
    fn index_mut(&mut self, task: TaskIndex) -> &mut T {
        &mut self[task.0 as usize]
    }
}
