//! The most work that a sprint may have. It is a plain sum, so it needs no search.

use crate::model::{Rate, Size, Sprint, TaskIndex};

#[derive(Clone)]
pub struct Limit {
    unit: Size,
    rate: Rate,
    /// What is left beside the work that is delivered, and what each task takes of that.
    room: u128,
    weights: Vec<u128>,
}

impl Limit {
    pub fn of(sprint: &Sprint) -> Option<Self> {
        let (limit, rate) = (sprint.limit()?, sprint.scale().rate);
        // A limit in points counts them exactly, and one in hours counts the lengths that are planned.
        let weight = |size: Size| rate.weight(if limit.points().is_some() { size } else { rate.time(size).into() });
        let delivered: u128 = sprint.delivered().into_iter().map(weight).sum();
        let weights = sprint.tasks.iter().map(|task| weight(sprint.size(task))).collect();
        Some(Self { unit: limit, rate, room: weight(limit).saturating_sub(delivered), weights })
    }

    fn weight(&self, tasks: impl Iterator<Item = TaskIndex>) -> u128 {
        tasks.map(|task| self.weights[task]).sum()
    }

    pub fn allows(&self, tasks: impl Iterator<Item = TaskIndex>) -> bool {
        self.weight(tasks) <= self.room
    }

    /// What some tasks leave, rounded down, in the limit's own unit.
    pub fn left_after(&self, tasks: impl Iterator<Item = TaskIndex>) -> Size {
        self.unit.with_amount((self.room.saturating_sub(self.weight(tasks)) / self.step()) as u64)
    }

    /// What they take, rounded up.
    pub fn taken_by(&self, tasks: impl Iterator<Item = TaskIndex>) -> Size {
        self.unit.with_amount(self.weight(tasks).div_ceil(self.step()) as u64)
    }

    fn step(&self) -> u128 {
        self.rate.weight(self.unit.with_amount(1))
    }
}
