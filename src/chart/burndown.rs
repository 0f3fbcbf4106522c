//! The committed work that remains at the end of each day: as it was committed to, and by the present plan.

use foldhash::HashSet;

use crate::model::{Condition, Day, Placement, Promise, Sprint, TaskIndex};

/// In minutes. Each list starts before its first day, and has a number for the end of each day from there.
#[derive(Debug, PartialEq, Eq)]
pub struct Burndown {
    /// From day 1. Each task is spread evenly over its days.
    pub committed: Vec<u64>,
    /// From the day of `now`. Work that has fallen out of the plan stays in it to the end.
    pub remaining: Vec<u64>,
}

impl Burndown {
    pub fn of(sprint: &Sprint, placements: &[Placement]) -> Self {
        let promises = sprint.commitment();
        let rate = sprint.scale().rate;
        let left_after = |day: u32, &Promise { size, first, last, .. }: &Promise| {
            let days = last.0.saturating_sub(first.0) + 1;
            u64::from(rate.time(size)) * u64::from(last.0.saturating_sub(day).min(days)) / u64::from(days)
        };
        let committed = (0..=sprint.days).map(|day| promises.iter().map(|promise| left_after(day, promise)).sum());

        let ids: HashSet<&str> = promises.iter().map(|promise| promise.id.as_str()).collect();
        let counts = |task: TaskIndex| {
            let is_committed = ids.contains(sprint.tasks[task].id.as_str()) || ids.contains(sprint.item_id(task));
            is_committed && !sprint.has_rule(task, &Condition::Later)
        };
        let open: Vec<TaskIndex> = sprint.task_indices().filter(|&task| counts(task)).collect();
        let mut remaining = vec![sprint.length_of(&open); sprint.days as usize + 1];
        for placed in placements.iter().filter(|placed| counts(placed.task)) {
            for left in &mut remaining[placed.slot.day.index() + 1..] {
                *left -= u64::from(placed.length);
            }
        }
        let today = sprint.now().day.clamp(Day::FIRST, sprint.last_day().next());
        Self { committed: committed.collect(), remaining: remaining.split_off(today.index()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planner::plan;
    use crate::testing::sprint;

    const SPRINT: &str =
        "now 2 9:00\ndays 3\nto plan:\na 4h 1 done\nb 8h 1\nc 2h 1\nagreed:\na 1 9:00\nb 1 13:00 4h\nc 3 9:00";

    fn burndown(text: &str) -> Burndown {
        let sprint = sprint(text);
        Burndown::of(&sprint, &plan(&sprint).placements)
    }

    #[test]
    fn finished_work_counts_as_committed_and_what_remains_starts_today() {
        assert_eq!(burndown(SPRINT), Burndown { committed: vec![600, 120, 120, 0], remaining: vec![600, 120, 0] });
    }

    #[test]
    fn work_that_falls_out_still_remains() {
        assert_eq!(burndown(&SPRINT.replace("b 8h", "b 9h")).remaining, [660, 660, 540]);
    }
}
