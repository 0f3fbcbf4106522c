//! Places the chosen tasks: by priority, each at the earliest start that leaves room for the rest.
//!
//! Where the weightings are the whole truth, they say exactly which starts leave room. Elsewhere
//! they may let a fatal start through, and then the packing that the search found is used instead.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::choose::Selection;
use super::rearrange::rearrange;
use crate::model::{FreeTime, Minutes, People, Placement, Slot, Sprint, TaskIndex};
use crate::planner::fit::{Scales, Tally, Unit, Units};

pub fn place(
    sprint: &Sprint,
    minutes: &[Minutes],
    selection: &Selection,
    free: &FreeTime,
    unit: Unit,
    scales: &Scales,
) -> Vec<Placement> {
    let chosen = sprint.task_indices().filter(|&task| selection.is_chosen[task]);
    let order = sprint.by_priority(chosen);
    let lengths: Vec<Units> = order.iter().map(|&task| unit.ceil(minutes[task])).collect();
    let rooms: Vec<Units> = free.padded_gaps().map(|length| unit.floor(length)).collect();

    let homes = earliest(&lengths, &rooms, scales).unwrap_or_else(|| rearrange(&lengths, &rooms, &selection.packing));

    let mut next_start: Vec<Slot> = free.gaps.iter().map(|gap| gap.slot).collect();
    let settle = |((task, length), home): ((TaskIndex, Units), usize)| {
        let slot = next_start[home];
        next_start[home] = slot.after(unit.minutes(length));
        Placement { slot, task, length: free.unpad(unit.minutes(length)), people: People::FIRST }
    };
    order.into_iter().zip(lengths).zip(homes).map(settle).collect()
}

/// The gap for each length in turn: the earliest that the weightings allow.
fn earliest(lengths: &[Units], rooms: &[Units], scales: &Scales) -> Option<Vec<usize>> {
    let longest = scales.longest();
    let mut slacks = scales.slacks(&Tally::of(lengths, longest), &Tally::of(rooms, longest));
    let mut by_room = vec![Queue::default(); longest + 1];
    for (gap, &room) in rooms.iter().enumerate().rev() {
        by_room[room].whole.push(gap);
    }
    // Slacks only shrink, so a room that is once refused to a length stays refused.
    let mut open_rooms: Vec<Vec<Units>> = (0..=longest).map(|length| (length..=longest).collect()).collect();

    let mut home = |length: Units| loop {
        let open = &mut open_rooms[length];
        let first_gaps = open.iter().filter_map(|&room| Some((by_room[room].first()?, room)));
        let (gap, room) = first_gaps.min()?;
        if room == length || scales.cut(&mut slacks, room, length) {
            by_room[room].pop();
            if room > length {
                by_room[room - length].cut.push(Reverse(gap));
            }
            return Some(gap);
        }
        open.retain(|&other| other != room);
    };
    lengths.iter().map(|&length| home(length)).collect()
}

/// The gaps that have one amount of room, earliest first. Most are still whole, and need no heap.
#[derive(Clone, Default)]
struct Queue {
    /// Latest first.
    whole: Vec<usize>,
    cut: BinaryHeap<Reverse<usize>>,
}

impl Queue {
    fn first(&self) -> Option<usize> {
        match (self.whole.last(), self.cut.peek()) {
            (Some(&whole), Some(&Reverse(cut))) => Some(whole.min(cut)),
            (whole, cut) => whole.or(cut.map(|Reverse(cut)| cut)).copied(),
        }
    }

    fn pop(&mut self) {
        if self.first() == self.whole.last().copied() {
            self.whole.pop();
        } else {
            self.cut.pop();
        }
    }
}
