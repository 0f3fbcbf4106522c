//! Depth-first search: `prove` narrows each node and lists what is still open, and `guess` picks what to branch on.

use std::ops::Deref;

use super::guess::Guide;
use super::instance::Instance;
use super::prove::{self, Conflict, Decision};
use super::question::Question;
use crate::planner::budget::Budget;

pub enum Answer {
    Yes(Schedule),
    /// It is proven that the tasks do not fit.
    No,
    /// The search stopped before it knew.
    Unknown,
}

/// A question that is narrowed until nothing is open, and has no conflict. Its tasks then fit.
///
/// Each has its people, each meeting has its time, and a midnight lies between the two sides of each hand-over. So the
/// people no longer depend on each other, and each has hours in which to take their tasks in order of their windows' ends.
#[derive(Clone)]
pub struct Schedule(Question);

impl Schedule {
    pub fn empty(instance: &Instance) -> Self {
        Self(Question::empty(instance))
    }
}

impl Deref for Schedule {
    type Target = Question;

    fn deref(&self) -> &Question {
        &self.0
    }
}

impl Answer {
    pub fn schedule(self) -> Option<Schedule> {
        if let Self::Yes(schedule) = self { Some(schedule) } else { None }
    }
}

/// Stops after so many conflicts.
pub fn search(
    instance: &Instance,
    root: Question,
    guide: &mut Guide,
    mut conflicts: u32,
    budget: &mut Budget,
) -> Answer {
    let mut stack = vec![root];
    while let Some(mut node) = stack.pop() {
        if conflicts == 0 {
            return Answer::Unknown;
        }
        match next_decision(instance, &mut node, guide, budget) {
            Ok(Some(decision)) => stack.extend(decision.branches(instance, node).into_iter().rev()),
            Ok(None) => return Answer::Yes(Schedule(node)),
            Err(Conflict(tasks)) => {
                guide.blame(&tasks);
                conflicts -= 1;
            }
        }
        if budget.is_spent() {
            conflicts = 0;
        }
    }
    Answer::No
}

/// Narrows a node. None if nothing is then open, and its tasks fit.
fn next_decision(
    instance: &Instance,
    node: &mut Question,
    guide: &Guide,
    budget: &mut Budget,
) -> Result<Option<Decision>, Conflict> {
    let loads = prove::propagate(instance, node, budget)?;
    let decision = guide.decide(instance, node, &loads, prove::open(instance, node));
    if decision.is_none() {
        prove::check_hours(instance, node, budget)?;
    }
    Ok(decision)
}
