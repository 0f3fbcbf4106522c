//! The orders in which events are gone through. Events that are equal in one stay in the order given.
//!
//! They are radix sorts, which are the faster on a million events, and add far less to the page than the standard one.

use super::{Minutes, Priority, Slot, Sprint, TaskIndex};

pub fn sort_by_time<T>(items: &mut [T], slot: impl Fn(&T) -> Slot) {
    radsort::sort_by_key(items, |item| {
        let Slot { day, start } = slot(item);
        (day.0, start.0)
    });
}

impl Sprint {
    /// High priorities first.
    pub fn by_priority(&self, tasks: impl Iterator<Item = TaskIndex>) -> Vec<TaskIndex> {
        self.by_priority_then(tasks, |_| Minutes::ZERO)
    }

    /// High priorities first, and short tasks first within each.
    pub fn by_priority_then_length(&self, tasks: impl Iterator<Item = TaskIndex>) -> Vec<TaskIndex> {
        self.by_priority_then(tasks, |task| self.tasks[task].length)
    }

    fn by_priority_then(
        &self,
        tasks: impl Iterator<Item = TaskIndex>,
        then: impl Fn(TaskIndex) -> Minutes,
    ) -> Vec<TaskIndex> {
        let rank = |task: TaskIndex| Priority::MAX.abs_diff(self.tasks[task].priority);
        let mut keyed: Vec<(u64, Minutes, TaskIndex)> = tasks.map(|task| (rank(task), then(task), task)).collect();
        radsort::sort_by_key(&mut keyed, |&(rank, length, _)| (rank, length.0));
        keyed.into_iter().map(|(_, _, task)| task).collect()
    }
}
