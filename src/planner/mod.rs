//! Finds the best plan: gaps, then choose, then place. `docs/algorithm.md` says why it is the best.

mod choose;
mod fit;
mod place;
mod rearrange;
mod reasons;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::model::{Gap, Placement, Slot, Sprint, TaskIndex, gaps, sort_by_time};
pub use fit::{Budget, Fit, Packer, Tally, Unit};
pub use reasons::{LeftOut, Reason, Weights, left_out};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    /// Part (a): the first slot that takes the first task, if nothing else were planned.
    pub first_slot: Option<Slot>,
    /// Part (b), in order of time.
    pub placements: Vec<Placement>,
    pub quality: Quality,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Quality {
    /// No plan has a better score.
    Proven,
    /// The plan is valid, but the search ran out of budget before it could rule out a better one.
    BestFound,
}

pub fn plan(sprint: &Sprint) -> Plan {
    plan_around(sprint, &[], &mut Budget::default())
}

/// The best plan that leaves the `pinned` tasks where they are. Part (a) works around them too.
pub fn plan_around(sprint: &Sprint, pinned: &[Placement], budget: &mut Budget) -> Plan {
    let gaps = gaps(sprint, pinned);
    let lengths = sprint.lengths();
    let unit = Unit::of(&lengths, &gaps);
    let room = unit.tally(&gaps);
    let mut packer = Packer::new(room.longest(), budget);

    let choice = choose::choose(sprint, &lengths, unplaced(sprint, pinned), unit, &room, &mut packer);
    let mut placements = place::place(sprint, &lengths, &choice, &gaps, unit, packer.scales());

    placements.extend(pinned);
    let first_slot = first_slot(sprint, &gaps);
    sort_by_time(&mut placements, |placed| placed.slot);
    Plan { first_slot, placements, quality: choice.quality }
}

/// Whether planning, explaining and checking this sprint are sure to need no search.
pub fn is_instant(sprint: &Sprint) -> bool {
    let longest = Gap::longest(&gaps(sprint, &[]));
    Unit::finest(sprint).floor(longest) <= fit::TABLE_LENGTH
}

fn first_slot(sprint: &Sprint, gaps: &[Gap]) -> Option<Slot> {
    let first = sprint.tasks.first()?;
    gaps.iter().find(|gap| gap.length >= first.length).map(|gap| gap.slot)
}

fn unplaced(sprint: &Sprint, placements: &[Placement]) -> impl Iterator<Item = TaskIndex> + use<> {
    let mut placed = vec![false; sprint.tasks.len()];
    for placement in placements {
        placed[placement.task] = true;
    }
    sprint.task_indices().filter(move |&task| !placed[task])
}
