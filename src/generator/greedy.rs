//! The methods that a hard sprint has to defeat.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{FreeTime, Gap, HOUR, Minutes, Placement, Sprint, TaskIndex};
use crate::planner::plan_without_rules;

#[derive(Clone, Copy)]
enum Method {
    FirstFit,
    BestFit,
}

/// Whether both methods miss the best score, be equal priorities taken in input order, shortest
/// first or longest first.
pub fn always_falls_short(sprint: &Sprint) -> bool {
    let best = sprint.score(&plan_without_rules(sprint).placements);
    let gaps = FreeTime::of(sprint).gaps;
    let tie_breaks: [fn(Minutes) -> i64; 3] = [|_| 0, |length| length.into(), |length| -i64::from(length)];
    tie_breaks.into_iter().all(|tie_break| {
        let mut order: Vec<TaskIndex> = sprint.task_indices().collect();
        order.sort_by_cached_key(|&task| (Reverse(sprint.tasks[task].priority), tie_break(sprint.tasks[task].length)));
        [Method::FirstFit, Method::BestFit]
            .into_iter()
            .all(|method| sprint.score(&pack(sprint, &order, gaps.clone(), method)) != best)
    })
}

fn pack(sprint: &Sprint, order: &[TaskIndex], mut gaps: Vec<Gap>, method: Method) -> Vec<Placement> {
    let hours = |minutes: Minutes| (minutes / HOUR) as usize;
    let mut by_hours: [BinaryHeap<Reverse<usize>>; 9] = Default::default();
    for (index, gap) in gaps.iter().enumerate() {
        by_hours[hours(gap.length)].push(Reverse(index));
    }
    let place = |&task: &TaskIndex| {
        let length = sprint.tasks[task].length;
        let mut candidates = by_hours[hours(length)..].iter().filter_map(|same| Some(same.peek()?.0));
        let index = match method {
            Method::FirstFit => candidates.min(),
            Method::BestFit => candidates.next(),
        }?;
        let gap = gaps[index];
        gaps[index] = Gap { slot: gap.slot.after(length), length: gap.length - length };
        by_hours[hours(gap.length)].pop();
        by_hours[hours(gap.length - length)].push(Reverse(index));
        Some(sprint.place(task, gap.slot))
    };
    order.iter().filter_map(place).collect()
}
