//! Plans a sprint without rules: free time, then choose, then place.

mod choose;
mod place;
mod rearrange;
mod reasons;

pub use reasons::left_out;

use super::budget::Budget;
use super::fit::{Packer, Unit};
use super::outcome::Plan;
use crate::model::{FreeTime, Placement, Sprint, sort_by_time};

pub fn plan(sprint: &Sprint) -> Plan {
    plan_around(sprint, &[], &mut Budget::default())
}

/// The best plan that leaves the `pinned` tasks where they are. Part (a) and the proof take them as given too.
pub fn plan_around(sprint: &Sprint, pinned: &[Placement], budget: &mut Budget) -> Plan {
    let free = FreeTime::around(sprint, pinned);
    let lengths = free.padded_tasks(sprint);
    let unit = Unit::of(&lengths, &free);
    let room = unit.tally(&free);
    let mut packer = Packer::new(room.longest(), budget);

    let selection = choose::choose(sprint, &lengths, sprint.unplaced(pinned), unit, &room, &mut packer);
    let mut placements = place::place(sprint, &lengths, &selection, &free, unit, packer.scales());

    placements.extend(pinned);
    sort_by_time(&mut placements, |placed| placed.slot);
    Plan { first_slot: sprint.first_slot_in(|_| &free), placements, proof: selection.proof }
}
