//! Moves each task that could end on an earlier day, with nothing else moving, until none can.

use super::timetable::Timetable;
use crate::model::{Condition, Placement, Sprint, TaskIndex};
use crate::planner::budget::Budget;

/// Pinned tasks stay, and so do those that `stays` names. The more important ones choose first.
pub fn hasten(sprint: &Sprint, placements: &[Placement], stays: &[bool], budget: &mut Budget) -> Vec<Placement> {
    let mut timetable = Timetable::new(sprint, placements);
    let is_pinned = |task| sprint.rules_of(task).any(|rule| matches!(rule.condition, Condition::At(..)));
    let is_free = |&task: &TaskIndex| !timetable.pieces[task].is_empty() && !stays[task] && !is_pinned(task);
    let tasks = sprint.by_priority(sprint.task_indices().filter(is_free));
    while tasks.iter().filter(|&&task| bring_forward(&mut timetable, sprint, task, budget)).count() > 0 {}
    timetable.placements()
}

/// Tells whether it did. Of people who could end it on the same day, the one who has it keeps it.
fn bring_forward(timetable: &mut Timetable, sprint: &Sprint, task: TaskIndex, budget: &mut Budget) -> bool {
    let old = timetable.take_out(task);
    let last_day = |pieces: &[Placement]| pieces[pieces.len() - 1].slot.day;
    let mut best = old.clone();
    for people in [old[0].people].into_iter().chain(timetable.options(task)) {
        best = timetable.soonest(task, sprint.tasks[task].length, people, last_day(&best), budget).unwrap_or(best);
    }
    let has_moved = best != old;
    let is_in = timetable.put_some(task, &best);
    debug_assert!(is_in, "those pieces were on free time");
    has_moved
}
