//! The gaps of several people, in one list.
//!
//! They are numbered by day, then by person, then by time. Work in one gap *may come before* work in another if its day
//! is earlier, or if it is the same person's and no later. Either way its number is no higher.

use std::ops::Index;

use index_vec::{IndexVec, define_index_type};

use crate::model::{Day, Gap, People, Person, Slot};

define_index_type! {
    pub struct GapIndex = u32;
}

/// The gaps from one up to, but not including, another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GapRange {
    pub start: GapIndex,
    pub end: GapIndex,
}

impl GapRange {
    pub const EMPTY: Self = Self { start: GapIndex::from_raw_unchecked(0), end: GapIndex::from_raw_unchecked(0) };

    pub fn only(gap: GapIndex) -> Self {
        Self { start: gap, end: gap + 1 }
    }

    pub fn starting_at(self, first: GapIndex) -> Self {
        Self { start: self.start.max(first), ..self }
    }

    pub fn ending_with(self, last: GapIndex) -> Self {
        Self { end: self.end.min(last + 1), ..self }
    }

    /// The smallest range that covers both.
    pub fn around(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self { start: self.start.min(other.start), end: self.end.max(other.end) },
        }
    }

    pub fn within(self, other: Self) -> Self {
        Self { start: self.start.max(other.start), end: self.end.min(other.end) }
    }

    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn contains(self, gap: GapIndex) -> bool {
        self.start <= gap && gap < self.end
    }

    pub fn each(self) -> impl DoubleEndedIterator<Item = GapIndex> + ExactSizeIterator + Clone {
        (self.start.raw()..self.end.raw()).map(GapIndex::from_raw_unchecked)
    }
}

pub struct Gaps {
    times: IndexVec<GapIndex, Gap>,
    holders: IndexVec<GapIndex, Person>,
    /// Each person's gaps, in order.
    lanes: Vec<Vec<GapIndex>>,
    /// The first gap of each day from day 0, or of a later one if it has none.
    first_of_day: Vec<GapIndex>,
}

impl Index<GapIndex> for Gaps {
    type Output = Gap;

    fn index(&self, gap: GapIndex) -> &Gap {
        &self.times[gap]
    }
}

impl Gaps {
    pub fn new(mut all: Vec<(Person, Gap)>, team: People, last_day: Day) -> Self {
        all.sort_by_key(|&(person, gap)| (gap.slot.day, person, gap.slot.start));
        let first_of = |day: u32| GapIndex::new(all.partition_point(|(_, gap)| gap.slot.day < Day(day)));
        let first_of_day = (0..=last_day.next().0).map(first_of).collect();
        let (holders, times): (IndexVec<GapIndex, Person>, _) = all.into_iter().unzip();
        let mut lanes = vec![Vec::new(); team.len()];
        for (gap, &person) in holders.iter_enumerated() {
            lanes[person].push(gap);
        }
        Self { times, holders, lanes, first_of_day }
    }

    pub fn all(&self) -> GapRange {
        GapRange { start: GapIndex::new(0), end: self.times.next_idx() }
    }

    pub fn holder(&self, gap: GapIndex) -> Person {
        self.holders[gap]
    }

    pub fn lane(&self, person: Person) -> &[GapIndex] {
        &self.lanes[person]
    }

    /// One person's gaps in a range.
    pub fn of(&self, person: Person, range: GapRange) -> &[GapIndex] {
        let lane = self.lane(person);
        let lane = &lane[..lane.partition_point(|&gap| gap < range.end)];
        &lane[lane.partition_point(|&gap| gap < range.start)..]
    }

    /// Everybody's gaps on one day.
    pub fn on(&self, day: Day) -> GapRange {
        let first_of = |day: Day| self.first_of_day.get(day.0 as usize).copied().unwrap_or(self.all().end);
        GapRange { start: first_of(day), end: first_of(day.next()) }
    }

    pub fn day_of(&self, gap: GapIndex) -> GapRange {
        self.on(self[gap].slot.day)
    }

    /// The number that divides a person's gaps into those that start before a slot, and the others.
    pub fn divide(&self, person: Person, slot: Slot) -> GapIndex {
        let GapRange { start, end } = self.on(slot.day);
        let first = start + self.holders[start..end].raw.partition_point(|&holder| holder < person);
        let own = self.of(person, GapRange { start, end });
        first + own.partition_point(|&gap| self[gap].slot < slot)
    }

    /// The last of a person's gaps that starts no later than a slot. There must be one.
    pub fn at(&self, person: Person, slot: Slot) -> GapIndex {
        let lane = self.lane(person);
        lane[lane.partition_point(|&gap| self[gap].slot <= slot) - 1]
    }

    /// A person's gaps that overlap some time.
    pub fn during(&self, person: Person, time: Gap) -> &[GapIndex] {
        let lane = self.lane(person);
        let lane = &lane[..lane.partition_point(|&gap| self[gap].slot < time.end())];
        &lane[lane.partition_point(|&gap| self[gap].end() <= time.slot)..]
    }
}
