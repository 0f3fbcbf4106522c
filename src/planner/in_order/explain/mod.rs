//! What there is to say about each item of a plan: why it is late or out, what would help, and whether it is at risk.

mod cause;
mod reasons;
mod remedies;
mod risk;

use serde::{Deserialize, Serialize};

pub use cause::{Bind, Cause, Shortage};
pub use remedies::{Change, Fix, Fixes, Trials};
pub use risk::at_risk;

use super::instance::Instance;
use crate::model::{Minutes, Outcome, People, Placement, Sprint, TaskIndex};
use crate::planner::outcome::{LeftOut, Plan, Quality, Reason};

/// How one item fares.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standing {
    pub outcome: Outcome,
    /// Whether every best plan gives this item, and each above it, the same outcome.
    pub is_proven: bool,
    /// Why it is not on time.
    pub cause: Option<Cause>,
}

/// One for each item.
pub fn standings(sprint: &Sprint, plan: &Plan) -> Vec<Standing> {
    let (instance, outcomes) = (&Instance::of(sprint), sprint.outcomes(&plan.placements));
    let proven = plan.proof.items_proven().unwrap_or(outcomes.len());
    let causes = reasons::causes(sprint, instance, plan, &outcomes);
    let standing = |(place, cause)| Standing { outcome: outcomes[place], is_proven: place < proven, cause };
    causes.into_iter().enumerate().map(standing).collect()
}

/// The tasks that a plan leaves out, in order, each with its item's reason.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let (instance, is_planned) = (&Instance::of(sprint), sprint.planned(&plan.placements));
    let causes = reasons::causes(sprint, instance, plan, &sprint.outcomes(&plan.placements));
    let mut left_out = Vec::new();
    for (item, cause) in instance.items.iter().zip(causes).filter_map(|(item, cause)| Some((item, cause?))) {
        left_out.extend(item.tasks.iter().filter(|&&task| !is_planned[task]).map(|&task| LeftOut {
            task,
            reason: Reason::InOrder(Box::new(cause.clone())),
            fits_at: Minutes::ZERO,
            fits_at_quality: Quality::BestFound,
        }));
    }
    left_out
}

/// For each task, who does it in a plan.
fn owners(instance: &Instance, placements: &[Placement]) -> impl Fn(TaskIndex) -> Option<People> + use<> {
    let mut owners = vec![None; instance.jobs.len()];
    for placed in placements {
        owners[placed.task] = Some(placed.people);
    }
    move |task| owners[task]
}
