//! The orders in which events are gone through.

use super::{Placement, Priority, Slot, Task};

/// Something to sort by, in the low 96 bits.
type Key = u128;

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

/// Sorts indices by a key, and then by index.
///
/// Packing both into one integer spares the cache, and the page downloads one sort, not a dozen.
pub fn sorted_by<I: Iterator<Item = usize>, F: Fn(usize) -> Key>(
    indices: I,
    key: F,
) -> impl DoubleEndedIterator<Item = usize> + use<I, F> {
    let mut packed: Vec<Key> = indices.map(|index| key(index) << 32 | index as Key).collect();
    packed.sort_unstable();
    packed.into_iter().map(|packed| packed as u32 as usize)
}

/// Puts placements in order of time.
pub fn by_time(placements: &[Placement]) -> Vec<Placement> {
    let order = sorted_by(0..placements.len(), |index| placements[index].slot.key());
    order.map(|index| placements[index]).collect()
}
