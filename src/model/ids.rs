//! Finds tasks by id.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};

use super::{Task, TaskIndex};

/// It holds only indices, so that even a million of them stay in the processor's cache.
pub struct Ids<'a> {
    tasks: &'a [Task],
    table: HashTable<TaskIndex>,
    hasher: RandomState,
}

impl<'a> Ids<'a> {
    /// `on_repeat` is given each task whose id is taken, and the task that took it.
    pub fn of(tasks: &'a [Task], mut on_repeat: impl FnMut(&Task, &Task)) -> Self {
        let mut table = HashTable::with_capacity(tasks.len());
        let hasher = RandomState::default();
        let id = |&index: &TaskIndex| tasks[index].id.as_str();
        let hash = |index: &TaskIndex| hasher.hash_one(id(index));
        for (index, task) in TaskIndex::all(tasks.len()).zip(tasks) {
            match table.entry(hash(&index), |other| id(other) == task.id, hash) {
                Entry::Occupied(first) => on_repeat(task, &tasks[*first.get()]),
                Entry::Vacant(free) => _ = free.insert(index),
            }
        }
        Self { tasks, table, hasher }
    }

    pub fn find(&self, id: &str) -> Option<TaskIndex> {
        self.table.find(self.hasher.hash_one(id), |&index| self.tasks[index].id == id).copied()
    }
}
