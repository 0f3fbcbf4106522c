//! The orders in which events are gone through.

use super::sort::{Key, sorted_by};
use super::{Priority, Slot, Task};

impl Slot {
    pub fn key(self) -> Key {
        Key::from(self.day) << 32 | Key::from(self.start)
    }
}

impl Task {
    /// Puts high priorities first.
    pub fn by_priority(&self) -> Key {
        Key::from(Priority::MAX.abs_diff(self.priority))
    }

    /// Puts high priorities first, and short tasks first within each.
    pub fn by_priority_then_length(&self) -> Key {
        self.by_priority() << 32 | Key::from(self.length)
    }
}

/// Copies items in order of time. One tight loop lets the waits for memory overlap, as later work would not.
pub fn by_time<T: Copy>(items: &[T], slot: impl Fn(&T) -> Slot) -> Vec<T> {
    sorted_by(0..items.len(), |index| slot(&items[index]).key()).map(|index| items[index]).collect()
}
