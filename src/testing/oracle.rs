//! The rules of the problem, followed by brute force. It knows nothing of weightings, nor of the model's gaps.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::model::{FINEST_STEP, Minutes, Placement, Priority, Slot, Sprint, TaskIndex};

/// Whether the time from `slot` on is free working time, with the `placed` tasks in place.
pub fn is_free(sprint: &Sprint, placed: &[Placement], slot: Slot, length: Minutes) -> bool {
    let clashes = |day, start, end| day == slot.day && start < slot.start + length && slot.start < end;
    let hours = sprint.settings.hours;
    (1..=sprint.days).contains(&slot.day.0)
        && hours.start <= slot.start
        && slot.start + length <= hours.end
        && !sprint.settings.breaks.iter().any(|pause| clashes(slot.day, pause.start, pause.end))
        && !sprint.fixed.iter().any(|event| clashes(event.slot.day, event.slot.start, event.slot.start + event.length))
        && !placed.iter().any(|at| clashes(at.slot.day, at.slot.start, at.slot.start + sprint.tasks[at.task].length))
}

pub fn is_valid(sprint: &Sprint, placed: &[Placement]) -> bool {
    placed.iter().enumerate().all(|(index, at)| {
        let before = &placed[..index];
        before.iter().all(|other| other.task != at.task)
            && is_free(sprint, before, at.slot, sprint.tasks[at.task].length)
    })
}

fn slots(sprint: &Sprint) -> impl Iterator<Item = Slot> {
    let hours = sprint.settings.hours;
    sprint.each_day().flat_map(move |day| {
        (hours.start.0..=hours.end.0).step_by(5).map(move |start| Slot { day, start: Minutes(start) })
    })
}

pub fn gaps(sprint: &Sprint, placed: &[Placement]) -> Vec<Minutes> {
    let free: Vec<bool> = slots(sprint).map(|slot| is_free(sprint, placed, slot, FINEST_STEP)).collect();
    free.split(|free| !free)
        .map(|run| run.len() as u32 * FINEST_STEP)
        .filter(|&length| length > Minutes::ZERO)
        .collect()
}

pub fn packs(lengths: &[Minutes], gaps: &mut [Minutes]) -> bool {
    let Some((&length, rest)) = lengths.split_first() else { return true };
    (0..gaps.len()).any(|gap| {
        if gaps[gap] < length || gaps[..gap].contains(&gaps[gap]) {
            return false;
        }
        gaps[gap] -= length;
        let packed = packs(rest, gaps);
        gaps[gap] += length;
        packed
    })
}

pub fn lengths(sprint: &Sprint, tasks: &[TaskIndex]) -> Vec<Minutes> {
    tasks.iter().map(|&task| sprint.tasks[task].length).collect()
}

pub fn priorities(sprint: &Sprint) -> Vec<Priority> {
    sprint.tasks.iter().map(|task| task.priority).collect::<BTreeSet<_>>().into_iter().rev().collect()
}

pub fn score(sprint: &Sprint, tasks: &[TaskIndex]) -> Vec<usize> {
    let count = |priority| tasks.iter().filter(|&&task| sprint.tasks[task].priority == priority).count();
    priorities(sprint).into_iter().map(count).collect()
}

pub fn tasks(placed: &[Placement]) -> Vec<TaskIndex> {
    placed.iter().map(|at| at.task).collect()
}

/// The best score of any subset of `candidates` that fits around the `placed` tasks.
pub fn best_score(sprint: &Sprint, placed: &[Placement], candidates: &[TaskIndex]) -> Vec<usize> {
    let subset = |bits: usize| (0..candidates.len()).filter(move |bit| bits >> bit & 1 == 1).map(|bit| candidates[bit]);
    let mut gaps = gaps(sprint, placed);
    let subsets = (0..1 << candidates.len()).map(|bits| subset(bits).collect::<Vec<_>>());
    subsets.filter(|tasks| packs(&lengths(sprint, tasks), &mut gaps)).map(|tasks| score(sprint, &tasks)).max().unwrap()
}

pub fn best_score_of_all(sprint: &Sprint) -> Vec<usize> {
    best_score(sprint, &[], &sprint.task_indices().collect::<Vec<_>>())
}

pub fn first_slot(sprint: &Sprint) -> Option<Slot> {
    let length = sprint.tasks.first()?.length;
    slots(sprint).find(|&slot| is_free(sprint, &[], slot, length))
}

/// Choose and Place, word for word.
pub fn named_plan(sprint: &Sprint) -> Vec<Placement> {
    let mut order: Vec<TaskIndex> = sprint.task_indices().collect();
    order.sort_by_key(|&task| (Reverse(sprint.tasks[task].priority), sprint.tasks[task].length));
    let mut chosen = Vec::new();
    for task in order {
        chosen.push(task);
        if !packs(&lengths(sprint, &chosen), &mut gaps(sprint, &[])) {
            chosen.pop();
        }
    }
    chosen.sort_by_key(|&task| (Reverse(sprint.tasks[task].priority), task));
    let mut placed = Vec::new();
    for (index, &task) in chosen.iter().enumerate() {
        let works = |&slot: &Slot| {
            is_free(sprint, &placed, slot, sprint.tasks[task].length)
                && packs(
                    &lengths(sprint, &chosen[index + 1..]),
                    &mut gaps(sprint, &[&placed[..], &[sprint.place(task, slot)]].concat()),
                )
        };
        let slot = slots(sprint).find(works).unwrap();
        placed.push(sprint.place(task, slot));
    }
    placed.sort();
    placed
}
