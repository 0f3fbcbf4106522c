//! Brings work forward with nothing else moving: a task to an earlier day, or a piece to the place of a less important one.

use super::timetable::Timetable;
use crate::model::{Condition, Placement, Sprint, TaskIndex};
use crate::planner::budget::{Budget, steps};

/// Pinned tasks stay, and so do those that `stays` names. The more important ones choose first.
///
/// This comes to an end, since each change makes the most important task that it touches end on an earlier day, or else
/// makes one of its pieces earlier.
pub fn hasten(sprint: &Sprint, placements: &[Placement], stays: &[bool], budget: &mut Budget) -> Vec<Placement> {
    let mut timetable = Timetable::new(sprint, placements);
    let is_pinned = |task| sprint.rules_of(task).any(|rule| matches!(rule.condition, Condition::At(..)));
    let is_free = |&task: &TaskIndex| !timetable.pieces[task].is_empty() && !stays[task] && !is_pinned(task);
    let tasks = sprint.by_priority(sprint.task_indices().filter(is_free));
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &task in &tasks {
            let lower =
                &tasks[tasks.partition_point(|&other| sprint.tasks[other].priority >= sprint.tasks[task].priority)..];
            has_changed |=
                bring_forward(&mut timetable, sprint, task, budget) || overtake(&mut timetable, task, lower, budget);
        }
    }
    timetable.placements()
}

/// Swaps a piece of a task with the earliest that it can of the `lower` tasks' pieces, if that is earlier. Tells whether it did.
fn overtake(timetable: &mut Timetable, task: TaskIndex, lower: &[TaskIndex], budget: &mut Budget) -> bool {
    let own = timetable.pieces[task].clone();
    own.into_iter().rev().any(|late| {
        let mut rivals: Vec<Placement> = Vec::new();
        for &other in lower {
            if !budget.spend(10) {
                break;
            }
            rivals.extend(timetable.pieces[other].iter().filter(|it| it.length == late.length && it.slot < late.slot));
        }
        budget.spend(steps(20, rivals.len()));
        rivals.retain(|&early| timetable.may_go_to(early, late.people) && timetable.may_go_to(late, early.people));
        rivals.sort_unstable();
        rivals.into_iter().any(|early| budget.spend(2_000) && timetable.swap(early, late))
    })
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
