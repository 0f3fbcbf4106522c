//! Plays the year many times, and says what came of some tasks.

use std::iter::zip;

use super::luck::{Dice, Luck};
use super::run::{Ranks, Run};
use super::year::{Time, Year, day_ending, time};
use super::{Dates, LIKELY, SURE};
use crate::model::{Meeting, Placement, Sprint, TaskIndex};

pub const RUNS: usize = 1000;

pub struct Runs {
    pub year: Year,
    /// For each task, its end in each run.
    pub ends: Vec<Vec<Time>>,
}

impl Runs {
    pub fn play(sprint: &Sprint, placements: &[Placement], ahead: &[Meeting], luck: Luck) -> Self {
        let mut year = Year::of(sprint, placements, ahead);
        keep_pauses(&mut year, sprint);
        let may_do: Vec<Ranks> = sprint.everybody().iter().map(|person| Ranks::open_to(person, &year)).collect();
        let mut dice = Dice::new(sprint, luck);
        let mut ends: Vec<Vec<Time>> = sprint.tasks.iter().map(|_| Vec::with_capacity(RUNS)).collect();
        for _ in 0..RUNS {
            let draw = dice.throw(year.sprints);
            zip(&mut ends, Run::new(&year, &draw).play(&may_do)).for_each(|(all, end)| all.push(end));
        }
        Self { year, ends }
    }

    /// When the last of them ends.
    pub fn dates(&self, tasks: &[TaskIndex]) -> Dates {
        let mut last = vec![0; RUNS];
        for &task in tasks {
            zip(&mut last, &self.ends[task]).for_each(|(last, &end)| *last = end.max(*last));
        }
        let mut by = |percent: usize| day_ending(*last.select_nth_unstable(RUNS * percent / 100 - 1).1);
        Dates { likely: by(LIKELY), sure: by(SURE) }
    }

    pub fn is_likely_late(&self, tasks: &[TaskIndex]) -> bool {
        100.0 * self.chance(tasks, |task| self.year.jobs[task].due) < LIKELY as f64
    }

    /// The share of the runs in which each of them ends by its deadline.
    pub fn chance(&self, tasks: &[TaskIndex], deadline: impl Fn(TaskIndex) -> Time) -> f64 {
        let is_in_time = |&run: &usize| tasks.iter().all(|&task| self.ends[task][run] <= deadline(task));
        (0..RUNS).filter(is_in_time).count() as f64 / RUNS as f64
    }
}

/// Finds the steps that the plan starts later than it must, by following it with no luck at all.
fn keep_pauses(year: &mut Year, sprint: &Sprint) {
    let draw = Dice::new(sprint, Luck::NONE).throw(year.sprints);
    let mut run = Run::new(year, &draw);
    let could_start: Vec<Time> = year.plan.iter().map(|step| run.follow(step, time(step.placed.slot))).collect();
    for (step, could_start) in zip(&mut year.plan, could_start) {
        if could_start < time(step.placed.slot) {
            step.not_before = time(step.placed.slot);
        }
    }
}
