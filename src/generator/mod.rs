//! Makes sprints from a seed.
//!
//! A seed names its sprint for good, on every platform. So the random numbers are our own, and
//! nothing here may draw them in another order or range; a test pins the text.

mod backlog;
mod greedy;
mod rules;
mod team;

use compact_str::format_compact;

use crate::model::{Day, Fixed, HOUR, Slot, Sprint, Task};
use crate::random::Random;
pub use backlog::in_order;
pub use rules::{MOST_RULED_DAYS, with_rules};
pub use team::with_people;

/// The most days that can be asked for. Even the fullest such sprint is within the command's limits.
pub const MOST_DAYS: u32 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Difficulty {
    Ordinary,
    /// Both first fit and best fit fall short of the best score.
    Hard,
}

/// A whole-hour sprint with somewhat more work than free time.
pub fn generate(seed: u64, days: u32, difficulty: Difficulty) -> Sprint {
    let mut random = Random::new(seed);
    loop {
        let sprint = draw(&mut random, days, difficulty);
        if difficulty == Difficulty::Ordinary || greedy::always_falls_short(&sprint) {
            return sprint;
        }
    }
}

fn draw(random: &mut Random, days: u32, difficulty: Difficulty) -> Sprint {
    let mut sprint = Sprint { days, ..Sprint::default() };
    let mut free_hours = 8 * days;
    for day in 1..=days {
        let mut hour = 9 + random.between(0, 6);
        while hour < 17 {
            let length = random.between(1, 3).min(17 - hour);
            sprint.fixed.push(Fixed::new(
                format_compact!("E{}", sprint.fixed.len() + 1),
                Slot { day: Day(day), start: hour * HOUR },
                length * HOUR,
            ));
            free_hours -= length;
            hour += length + random.between(1, 7);
        }
    }
    // One-hour tasks fill any hole, which hides a greedy method's mistakes.
    let shortest = if difficulty == Difficulty::Hard { 2 } else { 1 };
    let mut work = 0;
    while work < free_hours + free_hours / 7 || sprint.tasks.is_empty() {
        let length = random.between(shortest, 5);
        let id = format_compact!("E{}", sprint.fixed.len() + sprint.tasks.len() + 1);
        sprint.tasks.push(Task::new(id, length * HOUR, random.between(1, 5).into()));
        work += length;
    }
    sprint
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::text::Written;
    use crate::planner::plan;
    use crate::testing::oracle;

    #[test]
    fn a_seed_names_its_sprint_for_good() {
        let text = |days, difficulty| Written(&generate(7, days, difficulty)).to_string();
        assert_eq!(text(3, Difficulty::Ordinary), include_str!("../../tests/cases/generate/seed-7-days-3.in"));
        assert_eq!(text(10, Difficulty::Hard), include_str!("../../tests/cases/generate/seed-7-days-10-hard.in"));
    }

    /// First fit or best fit, written the plain way.
    fn greedy_score(sprint: &Sprint, best_fit: bool) -> Vec<usize> {
        let mut gaps = oracle::gaps(sprint, &[]);
        let mut tasks: Vec<_> = sprint.task_indices().collect();
        tasks.sort_by_key(|&task| -sprint.tasks[task].priority);
        tasks.retain(|&task| {
            let length = sprint.tasks[task].length;
            let fitting = gaps.iter_mut().filter(|gap| **gap >= length);
            fitting.min_by_key(|gap| if best_fit { gap.0 } else { 0 }).map(|gap| *gap -= length).is_some()
        });
        oracle::score(sprint, &tasks)
    }

    #[test]
    fn hard_sprints_defeat_first_fit_and_best_fit() {
        for (seed, days) in (0..60).zip([1, 2, 3, 10, 40].into_iter().cycle()) {
            let sprint = generate(seed, days, Difficulty::Hard);
            let best = oracle::score(&sprint, &oracle::tasks(&plan(&sprint).placements));
            assert!(greedy_score(&sprint, false) < best && greedy_score(&sprint, true) < best, "seed {seed}");
        }
    }
}
