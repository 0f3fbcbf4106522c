//! Reports what has happened since a plan was agreed.

use compact_str::CompactString;

use super::issues::{drop_rules, set_length};
use super::order::put_first;
use crate::model::{Condition, Minutes, Slot, Spec, Sprint, TaskIndex};

pub fn finish(spec: &mut Spec, id: &str) {
    if let Some(issue) = spec.issue_mut(id) {
        issue.mark(Condition::Done);
    }
}

pub fn reopen(spec: &mut Spec, id: &str) {
    drop_rules(spec, id, |rule| *rule == Condition::Done);
}

/// Moves on to `now`, with all the work before it done as it was agreed.
pub fn catch_up(spec: &mut Spec, now: Slot) {
    let sprint = spec.sprint();
    advance(spec, &sprint, now, &sprint.remaining_as_agreed(now));
}

/// Moves on to `now`, with how much remains of some issues that were agreed for before it. The others keep their lengths.
pub fn report_progress(spec: &mut Spec, now: Slot, said: &[(CompactString, Minutes)]) {
    let sprint = spec.sprint();
    let remaining = |(index, _): (TaskIndex, Minutes)| {
        let task = &sprint.tasks[index];
        (index, said.iter().find(|(id, _)| *id == task.id).map_or(task.length, |&(_, left)| left))
    };
    advance(spec, &sprint, now, &sprint.elapsed(now).into_iter().map(remaining).collect::<Vec<_>>());
}

/// Moves on to `now` after an export that has itself said what is done and what remains.
pub fn set_now(spec: &mut Spec, now: Slot) {
    let sprint = spec.sprint();
    advance(spec, &sprint, now, &[]);
}

/// A task of which nothing remains is done, and a pin in the past has served.
fn advance(spec: &mut Spec, sprint: &Sprint, now: Slot, remaining: &[(TaskIndex, Minutes)]) {
    spec.settings.now = Some((sprint.when(now.day), now.start));
    for pin in sprint.rules.iter().filter(|rule| sprint.pinned_by(rule).is_some_and(|pin| pin.slot < now)) {
        drop_rules(spec, &sprint.tasks[pin.task].id, |rule| *rule == pin.condition);
    }
    for &(task, left) in remaining {
        let id = &sprint.tasks[task].id;
        if left == Minutes::ZERO { finish(spec, id) } else { set_length(spec, id, left) }
    }
    if sprint.is_in_order {
        put_begun_first(spec, sprint, remaining);
    }
}

/// Work that is shorter than was agreed has begun. It is marked, and what has begun moves to the top.
fn put_begun_first(spec: &mut Spec, sprint: &Sprint, remaining: &[(TaskIndex, Minutes)]) {
    let ahead = sprint.agreed_ahead();
    let mut has_begun: Vec<bool> = sprint.task_indices().map(|task| sprint.is_started(task)).collect();
    for &(task, left) in remaining {
        if left < ahead[task].iter().map(|piece| piece.length).sum() {
            has_begun[task] = true;
            if let Some(issue) = spec.issue_mut(&sprint.tasks[task].id).filter(|issue| !issue.is_done()) {
                issue.mark(Condition::Started);
            }
        }
    }
    let begun = sprint.items().into_iter().filter(|item| item.tasks.iter().any(|&task| has_begun[task]));
    put_first(spec, begun.map(|item| item.id));
}
