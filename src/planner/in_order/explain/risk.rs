//! Plans again with the same owners and a quarter more work, to see what would give way.

use super::owners;
use crate::model::{FINEST_STEP, Minutes, Outcome, People, Placement, Sprint, TaskIndex};
use crate::planner::budget::Budget;
use crate::planner::in_order::choose;
use crate::planner::in_order::instance::Instance;

/// With the owners given, the search is short. It gets one part in so many of the usual budget.
const SHARE: u64 = 20;

/// For each item, whether it is planned and would then be late or out. A meeting keeps its length.
pub fn at_risk(sprint: &Sprint, placements: &[Placement]) -> Vec<bool> {
    let (mut longer, outcomes) = (Instance::of(sprint), sprint.outcomes(placements));
    let owner = owners(&longer, placements);
    for (task, job) in TaskIndex::all(longer.jobs.len()).zip(&mut longer.jobs) {
        job.people = owner(task).unwrap_or(People::NOBODY);
        if !job.is_meeting {
            let whole = job.length + job.pins.iter().map(|pin| pin.length).sum();
            job.length += Minutes(whole.0.div_ceil(4)).rounded_up_to(FINEST_STEP);
        }
    }
    let then = choose(&longer, &longer.items, &mut Budget::default().divided_by(SHARE)).outcomes;
    let is_at_risk = |(&now, then): (&Outcome, Outcome)| now != Outcome::Out && (then < now || then == Outcome::Late);
    outcomes.iter().zip(then).map(is_at_risk).collect()
}
