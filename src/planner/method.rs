//! The one place that decides which planner a sprint needs.

use super::budget::Budget;
use super::fit::{TABLE_LENGTH, Unit};
use super::outcome::{LeftOut, Plan};
use super::steady::steadied;
use super::{in_order, packing, rules};
use crate::model::{FreeTime, Minutes, Sprint};

/// Steadying may take one part in so many of the budget again, and for a plan on the way one part in the next.
const STEADYING_SHARE: u64 = 4;
const BRIEF_SHARE: u64 = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Any task can stand where a longer one stood, so only lengths matter.
    Packing,
    /// Each task has gaps of its own, and others to wait for.
    Rules,
    /// The order of the backlog decides, and work flows around meetings.
    InOrder,
}

impl Method {
    pub fn of(sprint: &Sprint) -> Self {
        match (sprint.is_in_order, sprint.has_rules()) {
            (true, _) => Self::InOrder,
            (false, true) => Self::Rules,
            (false, false) => Self::Packing,
        }
    }
}

pub fn plan(sprint: &Sprint) -> Plan {
    plan_within(sprint, &mut Budget::default(), &mut drop)
}

/// `on_progress` is given the plans that a search with rules finds on its way.
pub fn plan_within(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    if Method::of(sprint) == Method::InOrder {
        return in_order::plan(sprint, budget);
    }
    // Steadying has a budget of its own, so that an agreed plan takes no steps from the proof.
    let mut for_steadying = budget.clone().divided_by(STEADYING_SHARE);
    let briefly = budget.clone().divided_by(BRIEF_SHARE);
    // Or else the page would show each agreed event jump away, and come back.
    let steady = |plan| if sprint.agreed.is_empty() { plan } else { steadied(sprint, plan, &mut briefly.clone()) };
    let plan = best_score_within(sprint, budget, &mut |plan| on_progress(steady(plan)));
    steadied(sprint, plan, &mut for_steadying)
}

/// Any plan with the best score, whatever was agreed.
pub(super) fn best_score_within(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    match Method::of(sprint) {
        Method::Packing => packing::plan_around(sprint, &[], budget),
        Method::Rules => rules::plan(sprint, budget, on_progress),
        Method::InOrder => in_order::plan(sprint, budget),
    }
}

/// The tasks that `plan` leaves out, highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    match Method::of(sprint) {
        Method::Packing => packing::left_out(sprint, plan),
        Method::Rules => rules::left_out(sprint, plan),
        Method::InOrder => in_order::left_out(sprint, plan),
    }
}

/// Whether planning, explaining and checking this sprint are sure to need no search.
pub fn is_instant(sprint: &Sprint) -> bool {
    let is_in_table = |free: FreeTime| {
        free.padding() == Minutes::ZERO && Unit::finest(sprint, &free).floor(free.longest()) <= TABLE_LENGTH
    };
    Method::of(sprint) == Method::Packing && sprint.agreed.is_empty() && is_in_table(FreeTime::of(sprint))
}
