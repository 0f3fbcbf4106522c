//! Answers the one question.

use super::guess::{self, Guide, Neighbourhoods};
use super::instance::Instance;
use super::question::Question;
use super::search::{Answer, Schedule, search};
use crate::planner::budget::Budget;

/// Whether some tasks fit. `last` answered a similar question, and is where the search looks first.
///
/// Of the searches, only that of the whole question can say "no". It restarts with twice the patience each time, and by then
/// knows which tasks cause the conflicts. In between, small parts of the last schedule are planned anew.
pub fn fit(instance: &Instance, question: &Question, last: &Schedule, budget: &mut Budget) -> Answer {
    // Sound: a plan has all of the question's tasks, however it arranges them.
    let has_later_work = question.tasks().any(|task| instance.jobs[task].is_later);
    let is_past_limit = instance.limit.as_ref().is_some_and(|limit| !limit.allows(question.tasks()));
    if has_later_work || is_past_limit {
        return Answer::No;
    }
    if budget.is_spent() {
        return Answer::Unknown;
    }
    let mut guide = Guide::near(instance, last);
    let mut nearby = Neighbourhoods::new(instance, question, last);
    if let Some(schedule) = nearby.keep_all(&guide, budget) {
        return Answer::Yes(schedule);
    }
    let mut conflicts = guess::FIRST_RESTART;
    loop {
        let before = budget.clone();
        match search(instance, question.clone(), &mut guide, conflicts, budget) {
            Answer::Unknown if !budget.is_spent() => conflicts = conflicts.saturating_mul(2),
            answer => return answer,
        }
        let as_much = budget.spent_since(&before);
        if let Some(schedule) = budget.lend_up_to(as_much, |part| nearby.explore(&guide, part)) {
            return Answer::Yes(schedule);
        }
    }
}
