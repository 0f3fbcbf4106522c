//! Plans a sprint in order: a backlog whose first item matters more than all the others together, and so on down.
//!
//! One question serves: *does this set of tasks fit, each within its days?* [`fit`] answers it. It is asked for each item
//! in turn, and again for every reason, remedy and risk.
//!
//! | module | its job |
//! |---|---|
//! | `instance`, `timeline`, `question` | The problem. |
//! | `fit`, `search` | The one question, and the depth-first search that answers it. |
//! | `prove` | All that can rule a plan out. Each step gives its reason in a comment that starts with "Sound". |
//! | `guess` | All that only chooses: what to try first, and which of the best plans to give. It never says "no". |
//! | `explain` | Reasons, remedies and risks. |

mod explain;
mod fit;
mod guess;
mod instance;
mod prove;
mod question;
mod search;
#[cfg(test)]
mod tests;
mod timeline;

pub use explain::{Bind, Cause, Change, Fix, Shortage, Standing, fixes, left_out, standings};

use super::budget::Budget;
use super::outcome::{Plan, Proof};
use crate::model::{Outcome, Sprint};
use fit::fit;
use instance::{Instance, RankedItem};
use question::Question;
use search::{Answer, Schedule};

/// One question may take one part in so many of the budget that is left.
const QUESTION_SHARE: u64 = 4;
/// One part in so many is shared out evenly, so that hard items leave enough for the easy ones below them.
const RESERVE_SHARE: u64 = 3;

pub fn plan(sprint: &Sprint, budget: &mut Budget) -> Plan {
    let instance = &Instance::of(sprint);
    let mut for_arranging = budget.set_aside(guess::ARRANGING_SHARE);
    let AcceptedWork { accepted, schedule, first_doubt, .. } = choose(instance, &instance.items, budget);
    Plan {
        first_slot: sprint.first_slot(),
        placements: guess::arrange(sprint, instance, accepted, schedule, &mut for_arranging),
        proof: first_doubt.map_or(Proof::Complete, Proof::DownTo),
    }
}

/// What is planned of a list of items.
struct AcceptedWork {
    /// That of each item.
    outcomes: Vec<Outcome>,
    /// Their tasks, and a way to fit them.
    accepted: Question,
    schedule: Schedule,
    /// The first item that might have fared better, had the budget been larger.
    first_doubt: Option<usize>,
}

/// Gives each item in turn the best outcome that fits together with those of the items above it.
///
/// Scores compare lexicographically, so that is the best score.
fn choose(instance: &Instance, items: &[RankedItem], budget: &mut Budget) -> AcceptedWork {
    let mut accepted = Question::empty(instance);
    let mut schedule = Schedule::empty(instance);
    let mut outcomes = vec![Outcome::Out; items.len()];
    let mut first_doubt = None;
    let mut reserve = budget.set_aside(RESERVE_SHARE);
    for (place, item) in items.iter().enumerate() {
        budget.take_back(reserve.set_aside((items.len() - place) as u64));
        for outcome in item.outcomes() {
            let question = accepted.and(instance, item, outcome);
            match budget.lend(QUESTION_SHARE, |budget| fit(instance, &question, &schedule, budget)) {
                Answer::Yes(found) => {
                    (accepted, schedule, outcomes[place]) = (question, found, outcome);
                    break;
                }
                Answer::No => {}
                Answer::Unknown => first_doubt = first_doubt.or(Some(place)),
            }
        }
    }
    AcceptedWork { outcomes, accepted, schedule, first_doubt }
}
