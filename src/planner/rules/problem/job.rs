//! A task, as the search sees it.

use std::ops::Range;

use index_vec::define_index_type;

use super::gaps::{GapIndex, GapRange};
use crate::model::{Gap, Minutes, People, Person, Slot, TaskIndex};
use crate::planner::fit::Units;

define_index_type! {
    /// Jobs are numbered so that each comes after all that it waits for.
    pub struct JobIndex = u32;
}

#[derive(Clone)]
pub struct Job {
    pub task: TaskIndex,
    pub length: Units,
    /// The shortest that a piece may be: the whole length, if it cannot be cut.
    pub least: Units,
    /// The rank of its priority: 0 is the highest.
    pub level: usize,
    /// Who may do it or, for a meeting, who must be there.
    pub people: People,
    /// For each member of the team, the range in which they may use their gaps for it.
    pub windows: Vec<GapRange>,
    /// The pieces that it must have, if it is taken. A meeting has a venue instead.
    pub pins: Vec<Piece>,
    pub meeting: Option<Meeting>,
    pub waits_for: Vec<JobIndex>,
    pub leads_to: Vec<JobIndex>,
    /// All that it waits for, directly or not, in order.
    pub ancestors: Vec<JobIndex>,
    pub descendants: Vec<JobIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Piece {
    pub gap: GapIndex,
    pub size: Units,
}

/// A meeting has one piece for each of its people, its *seats*, in the gaps of one venue.
///
/// Until it is pinned it *floats*: each seat may lie anywhere in its gap. That forgets that they must all start at once,
/// so an assignment with a floating meeting is a bound and not yet a plan. `search::meetings` makes it one.
#[derive(Clone)]
pub struct Meeting {
    pub length: Minutes,
    /// In order of time.
    pub venues: Vec<Venue>,
    pub is_floating: bool,
}

/// The first and the last start that a meeting can have in a stretch that all its people have free.
#[derive(Clone, Copy, Debug)]
pub struct Venue {
    pub first: Slot,
    pub last: Slot,
}

impl Job {
    pub fn is_whole(&self) -> bool {
        self.least == self.length
    }

    pub fn is_meeting(&self) -> bool {
        self.meeting.is_some()
    }

    pub fn is_floating(&self) -> bool {
        self.meeting.as_ref().is_some_and(|meeting| meeting.is_floating)
    }

    pub fn venues(&self) -> &[Venue] {
        self.meeting.as_ref().map_or(&[], |meeting| &meeting.venues)
    }

    /// How many people it keeps busy.
    pub fn seats(&self) -> usize {
        if self.is_meeting() { self.people.len() } else { 1 }
    }

    /// The people in whose gaps its pieces count towards doing it. Of a meeting's seats, one stands for all.
    pub fn counted(&self) -> People {
        if self.is_meeting() { self.people.iter().take(1).collect() } else { self.people }
    }

    /// The smallest range around all its windows.
    pub fn gaps(&self) -> GapRange {
        let window = |person: Person| self.windows[person];
        self.people.iter().map(window).fold(GapRange::EMPTY, GapRange::around)
    }

    /// The shortest that its piece in a gap may be.
    pub fn least_in(&self, gap: GapIndex) -> Units {
        self.pins.binary_search_by_key(&gap, |pin| pin.gap).map_or(self.least, |pin| self.pins[pin].size)
    }
}

impl Meeting {
    /// The venues that lie in a gap of one of its people.
    pub fn venues_in(&self, gap: Gap) -> Range<usize> {
        let from = |slot: Slot| self.venues.partition_point(|venue| venue.first < slot);
        from(gap.slot)..from(gap.end())
    }
}
