//! Plans a sprint in order: a backlog whose first item matters more than all the others together, and so on down.
//!
//! One question serves: *does this set of tasks fit, each within its days?* [`fit`] answers it. It is asked for each item
//! in turn, and again for every remedy and risk. A reason asks nothing more: it adds up the time that is left and needed.
//!
//! | module | its job |
//! |---|---|
//! | `instance`, `timeline`, `limit`, `question` | The problem. A task whose pins cannot hold gets no people here, so it never fits. |
//! | `fit`, `search` | The one question, and the depth-first search that answers it. It says "no" when no node is left. |
//! | `prove` | The propagators, which narrow or refute a node, and the branches. Their comments that start with "Sound" say why no plan is lost. |
//! | `guess` | All that only chooses: what to try first, and which of the best plans to give. It never says "no". |
//! | `pacing` | How much of the budget each question gets. |
//! | `explain` | Reasons, remedies and risks. |

mod explain;
mod fit;
mod guess;
mod instance;
mod limit;
mod pacing;
mod prove;
mod question;
mod search;
#[cfg(test)]
mod tests;
mod timeline;

pub use explain::{Bind, Cause, Change, Fix, Fixes, Shortage, Standing, Trials, at_risk, left_out, standings};

use super::budget::Budget;
use super::outcome::{Plan, Proof};
use crate::model::{Minutes, Outcome, Placement, Sprint};
use fit::fit;
use instance::{Instance, RankedItem};
use pacing::Pacing;
use question::Question;
use search::{Answer, Schedule};

pub fn plan(sprint: &Sprint, budget: &mut Budget) -> Plan {
    let instance = &Instance::of(sprint);
    let mut for_arranging = budget.set_aside(guess::ARRANGING_SHARE);
    let AcceptedWork { accepted, schedule, first_doubt, .. } = choose(instance, &instance.items, budget);
    let placements = guess::arrange(sprint, instance, accepted.clone(), schedule, &mut for_arranging);
    assert!(
        places_all_work(sprint, &accepted, &placements),
        "the timetable must place just the work that was accepted"
    );
    Plan { first_slot: sprint.first_slot(), placements, proof: first_doubt.map_or(Proof::Complete, Proof::DownTo) }
}

/// Whether the pieces of each accepted task add up to its length, and no other task has any.
///
/// The search shows only that the tasks fit. The timetable finds their times by a rule of its own, and could fall short.
fn places_all_work(sprint: &Sprint, accepted: &Question, placements: &[Placement]) -> bool {
    let mut wanted = vec![Minutes::ZERO; sprint.tasks.len()];
    let mut placed = wanted.clone();
    for task in accepted.tasks() {
        wanted[task] = sprint.tasks[task].length;
    }
    for piece in placements {
        placed[piece.task] += piece.length;
    }
    placed == wanted
}

/// What is planned of a list of items.
struct AcceptedWork {
    /// One for each item.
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
    let mut pacing = Pacing::new(budget, items.len());
    for (place, item) in items.iter().enumerate() {
        for outcome in item.outcomes() {
            let question = accepted.and(instance, item, outcome);
            match pacing.lend(place, |budget| fit(instance, &question, &schedule, budget)) {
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
