//! Finds the best plan: gaps, then choose, then place. `docs/algorithm.md` says why it is the best.
//!
//! A sprint with rules takes another way, in `rules`. The page loads that on demand, and so calls the two apart.

mod choose;
mod fit;
mod place;
mod rearrange;
mod reasons;
mod remedies;
mod rules;
mod simplex;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::model::{Gap, Minutes, Placement, Slot, Sprint, TaskIndex, gaps, sort_by_time};
pub use fit::{Budget, Fit, Packer, Tally, Unit};
pub use reasons::{LeftOut, Reason, Weights, left_out_without_rules};
pub use remedies::{Remedy, remedies};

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
    plan_within(sprint, &mut Budget::default(), &mut drop)
}

/// `on_progress` is given the plans that a search with rules finds on its way.
pub fn plan_within(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    if sprint.has_rules() { rules::plan(sprint, budget, on_progress) } else { plan_around(sprint, &[], budget) }
}

/// The tasks that `plan` leaves out, highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    if sprint.has_rules() { rules::left_out(sprint, plan) } else { left_out_without_rules(sprint, plan) }
}

pub fn plan_without_rules(sprint: &Sprint) -> Plan {
    plan_around(sprint, &[], &mut Budget::default())
}

/// The best plan of a sprint without rules that leaves the `pinned` tasks where they are.
/// Part (a) works around them too.
pub fn plan_around(sprint: &Sprint, pinned: &[Placement], budget: &mut Budget) -> Plan {
    let gaps = padded_gaps(sprint, pinned);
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
    !sprint.has_rules()
        && sprint.settings.buffer == Minutes::ZERO
        && Unit::finest(sprint).floor(longest) <= fit::TABLE_LENGTH
}

/// The gaps, as [`Sprint::lengths`] must fit into them.
pub fn padded_gaps(sprint: &Sprint, pinned: &[Placement]) -> Vec<Gap> {
    gaps(sprint, pinned).into_iter().map(|gap| gap.padded(sprint.settings.buffer)).collect()
}

fn first_slot(sprint: &Sprint, gaps: &[Gap]) -> Option<Slot> {
    let first = sprint.tasks.first()?;
    gaps.iter().find(|gap| gap.length >= first.length + sprint.settings.buffer).map(|gap| gap.slot)
}

fn unplaced(sprint: &Sprint, placements: &[Placement]) -> impl Iterator<Item = TaskIndex> + use<> {
    let placed = sprint.planned(placements);
    sprint.task_indices().filter(move |&task| !placed[task])
}
