//! Finds where a valid answer falls short, and a better plan that is easy to compare with it.

use super::{Shortfall, first_behind};
use crate::capped::Capped;
use crate::model::{FreeTime, Level, Minutes, Placement, Priority, Sprint, rank, sort_by_time};
use crate::planner::{Budget, Fit, Packer, Plan, Tally, Unit, plan_around};

/// The most plans tried in looking for one that is close to the answer, and the most events and
/// days planned in them all.
const MOST_TRIES: usize = 200;
const MOST_WORK: usize = 400_000;

/// The priorities that could take one more task around the higher ones where they are, highest
/// first: any that the budget left open, and then the first that surely could.
pub fn room_for_one_more(
    sprint: &Sprint,
    given: &[Placement],
    score: &[Level],
    budget: &mut Budget,
) -> Vec<(Priority, Fit)> {
    let free = FreeTime::of(sprint);
    let lengths = free.padded_tasks(sprint);
    let unit = Unit::of(&lengths, &free);
    let mut room = unit.tally(&free);
    let longest = room.longest();
    let mut packer = Packer::new(longest, budget);
    let mut in_time = given.to_vec();
    sort_by_time(&mut in_time, |placed| placed.slot);
    let mut is_placed = vec![false; in_time.len()];

    let mut tasks = sprint.by_priority_then_length(sprint.task_indices()).into_iter();
    let mut placed: Vec<usize> = (0..in_time.len()).collect();
    radsort::sort_by_key(&mut placed, |&index| rank(score, sprint.tasks[in_time[index].task].priority));
    let mut placed = placed.into_iter();
    let mut found = Vec::new();
    for level in score {
        // If any that many tasks fit, the shortest do.
        let shortest: Vec<_> = tasks.by_ref().take(level.asked).map(|task| unit.ceil(lengths[task])).collect();
        if let Some(one_more) = shortest.get(..=level.planned).filter(|more| more[level.planned] <= longest) {
            match packer.fit(&Tally::of(one_more, longest), &room) {
                Fit::No => {}
                Fit::Unknown => found.push((level.priority, Fit::Unknown)),
                yes @ Fit::Yes(_) => {
                    found.push((level.priority, yes));
                    break;
                }
            }
        }
        for index in placed.by_ref().take(level.planned) {
            let (before, after) = free_around(&free, &in_time, &is_placed, index);
            room[unit.floor(before + lengths[in_time[index].task] + after)] -= 1;
            room[unit.floor(before)] += 1;
            room[unit.floor(after)] += 1;
            is_placed[index] = true;
        }
    }
    found
}

/// The free time just before and just after one placement, counting only those already placed.
/// A gap holds a bounded number of tasks, so the search for neighbours is short.
fn free_around(free: &FreeTime, in_time: &[Placement], is_placed: &[bool], index: usize) -> (Minutes, Minutes) {
    let start = in_time[index].slot;
    let end_of = |at: usize| in_time[at].slot.start + free.pad(in_time[at].length);
    let gap = free.gaps[free.gaps.partition_point(|gap| gap.slot <= start) - 1];
    let in_gap = |&at: &usize| (gap.slot..gap.slot.after(gap.length)).contains(&in_time[at].slot);
    let from = (0..index).rev().take_while(in_gap).find(|&at| is_placed[at]).map_or(gap.slot.start, end_of);
    let next = (index + 1..in_time.len()).take_while(in_gap).find(|&at| is_placed[at]);
    (
        start.start - from,
        next.map_or(gap.slot.start + free.pad(gap.length), |at| in_time[at].slot.start) - end_of(index),
    )
}

/// The placements of a priority higher than this one.
pub fn above(priority: Priority, sprint: &Sprint, given: &[Placement]) -> Vec<Placement> {
    given.iter().copied().filter(|placed| sprint.tasks[placed.task].priority > priority).collect()
}

/// A plan as good as `best` down to `priority`, that changes few of the answer's higher tasks.
///
/// It pins them in ever smaller groups, and keeps each group that costs nothing. Unless the tries
/// run out, no task that is still changed could be pinned as well.
pub fn closest_better(
    sprint: &Sprint,
    given: &[Placement],
    priority: Priority,
    best: &Plan,
    budget: &mut Budget,
) -> Plan {
    let target = sprint.score(&best.placements);
    let target = &target[..target.partition_point(|level| level.priority >= priority)];
    let higher = above(priority, sprint, given);
    let size = sprint.tasks.len() + sprint.fixed.len() + sprint.days as usize;

    let mut closest = best.clone();
    let mut pinned = Vec::new();
    let mut groups = vec![&higher[..]];
    for _ in 0..MOST_TRIES.min(MOST_WORK / size) {
        let Some(group) = groups.pop() else { break };
        let plan = plan_around(sprint, &[&pinned, group].concat(), budget);
        if first_behind(&sprint.score(&plan.placements), target).is_none() {
            pinned.extend(group);
            closest = plan;
        } else if group.len() > 1 {
            let (first, second) = group.split_at(group.len() / 2);
            groups.extend([second, first]);
        }
    }
    closest
}

/// Where `given` first falls behind `better`, if it does.
pub fn between(sprint: &Sprint, given: &[Placement], better: &[Placement]) -> Option<Shortfall> {
    let ours = sprint.score(given);
    let theirs = sprint.score(better);
    let rank = first_behind(&ours, &theirs)?;
    let priority = ours[rank].priority;
    let mut changed = Capped::default();
    for placed in above(priority, sprint, given) {
        if better.binary_search(&placed).is_err() && !changed.items.contains(&placed.task) {
            changed.push(placed.task);
        }
    }
    Some(Shortfall { priority, has: ours[rank].planned, could_have: theirs[rank].planned, changed, item: None })
}
