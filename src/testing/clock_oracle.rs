//! The best score of a sprint with rules, by trying every way to spend each half hour. It knows nothing of gaps.

use std::collections::{BTreeSet, HashSet};

use crate::model::{Condition, Slot, Sprint, TaskIndex, When};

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
    start >= day * 1440 + hours.start.0
        && end <= day * 1440 + hours.end.0
        && settings.not_before().is_none_or(|now| start >= moment(now))
        && settings.breaks.iter().all(|pause| end <= day * 1440 + pause.start.0 || start >= day * 1440 + pause.end.0)
        && sprint
            .fixed
            .iter()
            .all(|it| is_apart(sprint, end, moment(it.slot)) || is_apart(sprint, moment(it.slot) + it.length.0, start))
}

/// The task, the start and the end of each pin. They must all have lengths, and no two may clash.
fn pins(sprint: &Sprint) -> Vec<(TaskIndex, (u32, u32))> {
    let pin = |rule: &crate::model::Rule| {
        let Condition::At(When::Day(day), start, Some(length)) = rule.condition else { return None };
        let start = day as u32 * 1440 + start.0;
        Some((rule.task, (start, start + length.0)))
    };
    sprint.rules.iter().filter_map(pin).collect()
}

/// Whether something that ends at one moment lets the next thing start at another.
fn is_apart(sprint: &Sprint, end: u32, start: u32) -> bool {
    let midnight = end / 1440 * 1440;
    let has_break =
        sprint.settings.breaks.iter().any(|it| end <= midnight + it.start.0 && midnight + it.end.0 <= start);
    has_break || end + sprint.settings.buffer.0 <= start
}

pub fn best_score(sprint: &Sprint) -> Vec<usize> {
    all_scores(sprint).pop_last().unwrap()
}

/// Every time and length in the sprint must be a multiple of half an hour, and a task may have one pin.
pub fn all_scores(sprint: &Sprint) -> BTreeSet<Vec<usize>> {
    let lengths: Vec<u32> = sprint.tasks.iter().map(|task| task.length.0).collect();
    let hours = sprint.settings.hours;
    let pins = pins(sprint);
    let kept: Vec<(u32, u32)> = pins.iter().map(|&(_, time)| time).filter(|&time| is_free(sprint, time)).collect();
    // Each state is a moment, the minutes left of each task, and a bit for each task whose pin is still to come.
    let mut open = vec![(1440 + hours.start.0, lengths.clone(), pins.iter().map(|pin| 1_u32 << pin.0.0).sum::<u32>())];
    let mut seen = HashSet::new();
    let mut scores = BTreeSet::new();
    while let Some((now, left, awaited)) = open.pop() {
        if !seen.insert((now, left.clone(), awaited)) {
            continue;
        }
        let done: Vec<TaskIndex> = sprint.task_indices().filter(|&task| left[task] == 0).collect();
        scores.insert(super::oracle::score(sprint, &done));
        if now / 1440 > sprint.days {
            continue;
        }
        let next = if now % 1440 >= hours.end.0 { (now / 1440 + 1) * 1440 + hours.start.0 } else { now + STEP };
        open.push((next, left.clone(), awaited));
        for task in sprint.task_indices() {
            let split = sprint
                .rules_of(task)
                .find_map(|rule| if let Condition::Split(least) = rule.condition { Some(least.0) } else { None });
            for size in (split.unwrap_or(lengths[task]).min(lengths[task])..=left[task]).step_by(STEP as usize) {
                let end = now + size;
                let is_pin = pins.contains(&(task, (now, end)));
                let is_clear = kept.iter().all(|&(from, to)| is_apart(sprint, end, from) || is_apart(sprint, to, now));
                let skips_pin = size == left[task] && awaited >> task.0 & 1 == 1;
                if (is_pin || is_clear && !skips_pin) && is_allowed(sprint, task, (now, end), &left) {
                    let mut rest = left.clone();
                    rest[task] -= size;
                    let next = (end..).step_by(STEP as usize).find(|&start| is_apart(sprint, end, start)).unwrap();
                    open.push((next, rest, awaited & !(u32::from(is_pin) << task.0)));
                }
            }
        }
    }
    scores
}
