//! The best score of a sprint with rules, by trying every way to spend each half hour. It knows nothing of gaps.

use std::collections::HashSet;

use crate::model::{Condition, Minutes, Slot, Sprint, TaskIndex, When};

const STEP: u32 = 30;

/// Minutes from the start of day 0.
fn moment(slot: Slot) -> u32 {
    slot.day.0 * 1440 + slot.start.0
}

/// Whether a piece may run from `start` to `end`, when so many minutes of each task are left.
fn is_allowed(sprint: &Sprint, task: TaskIndex, (start, end): (u32, u32), left: &[u32]) -> bool {
    let day = start / 1440;
    let fixed = |id: &str| {
        sprint
            .fixed
            .iter()
            .filter(|it| it.id == id)
            .map(|it| (moment(it.slot), moment(it.slot) + it.length.0))
            .collect::<Vec<_>>()
    };
    let keeps = |owner: TaskIndex, condition: &Condition| match condition {
        Condition::Before(id) if *id == sprint.tasks[task].id => left[owner] == 0,
        _ if owner != task => true,
        Condition::From(When::Day(first)) => i64::from(day) >= *first,
        Condition::Due(When::Day(last)) => i64::from(day) <= *last,
        Condition::After(id) => {
            fixed(id).iter().all(|&(_, over)| over <= start)
                && sprint.tasks.iter().zip(left).all(|(other, &left)| other.id != id || left == 0)
        }
        Condition::Before(id) => fixed(id).iter().all(|&(begins, _)| end <= begins),
        _ => true,
    };
    is_free(sprint, (start, end)) && sprint.rules.iter().all(|rule| keeps(rule.task, &rule.condition))
}

fn is_free(sprint: &Sprint, (start, end): (u32, u32)) -> bool {
    let settings = &sprint.settings;
    let day = start / 1440;
    let hours = settings.hours;
    let buffer = settings.buffer.0;
    start >= day * 1440 + hours.start.0
        && end <= day * 1440 + hours.end.0
        && settings.not_before().is_none_or(|now| start >= moment(now))
        && settings.breaks.iter().all(|pause| end <= day * 1440 + pause.start.0 || start >= day * 1440 + pause.end.0)
        && sprint
            .fixed
            .iter()
            .all(|it| end + buffer <= moment(it.slot) || start >= moment(it.slot) + it.length.0 + buffer)
}

/// The task, the start and the end of the sprint's one pin.
fn pin(sprint: &Sprint) -> Option<(TaskIndex, (u32, u32))> {
    sprint.rules.iter().find_map(|rule| {
        let Condition::At(When::Day(day), start, Some(length)) = rule.condition else { return None };
        let start = day as u32 * 1440 + start.0;
        Some((rule.task, (start, start + length.0)))
    })
}

/// Whether something that ends at one moment lets the next thing start at another.
fn is_apart(sprint: &Sprint, end: u32, start: u32) -> bool {
    let at_break = sprint.settings.breaks.iter().any(|pause| pause.start.0 == end % 1440);
    end + if at_break { 0 } else { sprint.settings.buffer.0 } <= start
}

/// Every time and length in the sprint must be a multiple of half an hour.
pub fn best_score(sprint: &Sprint) -> Vec<usize> {
    let lengths: Vec<u32> = sprint.tasks.iter().map(|task| task.length.0).collect();
    let hours = sprint.settings.hours;
    let mut open = vec![(1440 + hours.start.0, lengths.clone(), false)];
    let pin = pin(sprint);
    let kept = pin.map(|(_, time)| time).filter(|&time| is_free(sprint, time));
    let mut seen = HashSet::new();
    let mut best = Vec::new();
    while let Some((now, left, has_pin)) = open.pop() {
        if !seen.insert((now, left.clone(), has_pin)) {
            continue;
        }
        let done: Vec<TaskIndex> = sprint.task_indices().filter(|&task| left[task] == 0).collect();
        best = best.max(super::oracle::score(sprint, &done));
        if now / 1440 > sprint.days {
            continue;
        }
        open.push((
            if now % 1440 >= hours.end.0 { (now / 1440 + 1) * 1440 + hours.start.0 } else { now + STEP },
            left.clone(),
            has_pin,
        ));
        for task in sprint.task_indices() {
            let split = sprint
                .rules_of(task)
                .find_map(|rule| if let Condition::Split(least) = rule.condition { Some(least.0) } else { None });
            for size in (split.unwrap_or(lengths[task]).min(lengths[task])..=left[task]).step_by(STEP as usize) {
                let is_pin = pin == Some((task, (now, now + size)));
                let is_clear =
                    kept.is_none_or(|(from, to)| is_apart(sprint, now + size, from) || is_apart(sprint, to, now));
                let skips_pin = !has_pin && size == left[task] && pin.is_some_and(|(owner, _)| owner == task);
                if (is_pin || is_clear && !skips_pin) && is_allowed(sprint, task, (now, now + size), &left) {
                    let mut rest = left.clone();
                    rest[task] -= size;
                    let at_break =
                        sprint.settings.breaks.iter().any(|pause| pause.start == Minutes((now + size) % 1440));
                    open.push((
                        now + size + if at_break { 0 } else { sprint.settings.buffer.0.min(STEP) },
                        rest,
                        has_pin || is_pin,
                    ));
                }
            }
        }
    }
    best
}
