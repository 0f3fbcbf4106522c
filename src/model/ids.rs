//! Finds tasks by id.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::Task;

/// It holds only indices, so that even a million of them stay in the processor's cache.
pub struct Ids<'a> {
    tasks: &'a [Task],
    table: HashTable<usize>,
    hasher: RandomState,
}

impl<'a> Ids<'a> {
    /// `on_repeat` is given each task whose id is taken, and the task that took it.
    pub fn of(tasks: &'a [Task], on_repeat: &mut dyn FnMut(&Task, &Task)) -> Self {
        let mut ids = Self { tasks, table: HashTable::with_capacity(tasks.len()), hasher: RandomState::default() };
        for (index, task) in tasks.iter().enumerate() {
            if let Some(first) = ids.find(&task.id) {
                on_repeat(task, &tasks[first]);
            } else {
                let hash = |&index: &usize| ids.hasher.hash_one(tasks[index].id.as_str());
                ids.table.insert_unique(hash(&index), index, hash);
            }
        }
        ids
    }

    pub fn find(&self, id: &str) -> Option<usize> {
        self.table.find(self.hasher.hash_one(id), |&index| self.tasks[index].id == id).copied()
    }
}
