//! A list that keeps its first items and counts the rest, so that a million mistakes stay cheap.

use serde::{Deserialize, Serialize};

const KEPT: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Capped<T> {
    pub items: Vec<T>,
    /// How many more there were.
    pub more: usize,
}

impl<T> Default for Capped<T> {
    fn default() -> Self {
        Self { items: Vec::new(), more: 0 }
    }
}

impl<T> Capped<T> {
    pub fn push(&mut self, item: T) {
        self.insert(self.items.len(), item);
    }

    /// Adds an item after those whose key is no greater, so that the smallest keys are kept.
    pub fn insert_by_key(&mut self, item: T, key: impl Fn(&T) -> u32) {
        self.insert(self.items.partition_point(|other| key(other) <= key(&item)), item);
    }

    fn insert(&mut self, index: usize, item: T) {
        self.items.insert(index, item);
        if self.items.len() > KEPT {
            self.items.pop();
            self.more += 1;
        }
    }

    pub fn map<U>(&self, change: impl FnMut(&T) -> U) -> Capped<U> {
        Capped { items: self.items.iter().map(change).collect(), more: self.more }
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }
}

impl<T> FromIterator<T> for Capped<T> {
    fn from_iter<I: IntoIterator<Item = T>>(all: I) -> Self {
        let mut all = all.into_iter();
        Self { items: all.by_ref().take(KEPT).collect(), more: all.count() }
    }
}
