//! Finds tasks by id.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};

use super::Task;

/// It holds only indices, so that even a million of them stay in the processor's cache.
pub struct Ids<'a> {
    tasks: &'a [Task],
    table: HashTable<u32>,
    hasher: RandomState,
}

impl<'a> Ids<'a> {
    /// `on_repeat` is given each task whose id is taken, and the task that took it.
    pub fn of(tasks: &'a [Task], on_repeat: &mut dyn FnMut(&Task, &Task)) -> Self {
        let (mut table, hasher) = (HashTable::with_capacity(tasks.len()), RandomState::default());
        let id = |&index: &u32| tasks[index as usize].id.as_str();
        let hash = |index: &u32| hasher.hash_one(id(index));
        for (index, task) in (0..).zip(tasks) {
            match table.entry(hash(&index), |other| id(other) == task.id, hash) {
                Entry::Occupied(first) => on_repeat(task, &tasks[*first.get() as usize]),
                Entry::Vacant(free) => _ = free.insert(index),
            }
        }
        Self { tasks, table, hasher }
    }

    pub fn find(&self, id: &str) -> Option<usize> {
        let found = self.table.find(self.hasher.hash_one(id), |&index| self.tasks[index as usize].id == id);
        found.map(|&index| index as usize)
    }
}
