//! The branching rule: what to decide next, and which way to try first.
//!
//! It takes first what is hardest to place, and above all what has caused the most conflicts (weighted degree, by
//! Boussemart and others). It tries first what the last schedule did.

use crate::model::{Day, Minutes, Person, Slot, TaskIndex};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::prove::{Decision, Load, Open, Reach, whole_days};
use crate::planner::in_order::question::{Domain, Question};

/// How many conflicts a task starts with, if the last schedule lacks it.
const NEWCOMER: f64 = 2.0;
/// Each conflict counts so many times as much as the one before it.
const GROWTH: f64 = 1.02;
/// Past this, the counts are scaled down.
const LARGEST: f64 = 1e100;

#[derive(Clone)]
pub struct Guide {
    /// For each task, where to try it first.
    hints: Vec<Option<Domain>>,
    conflicts: Vec<f64>,
    /// What the next conflict adds.
    weight: f64,
}

impl Guide {
    pub fn near(instance: &Instance, last: &Question) -> Self {
        let hints: Vec<Option<Domain>> = TaskIndex::all(instance.jobs.len()).map(|task| last.get(task)).collect();

        let conflicts = hints.iter().map(|hint| if hint.is_some() { 1.0 } else { NEWCOMER }).collect();
        Self { hints, conflicts, weight: 1.0 }
    }

    pub fn blame(&mut self, tasks: &[TaskIndex]) {
        for &task in tasks {
            self.conflicts[task] += self.weight;
        }
        self.weight *= GROWTH;
        if self.weight > LARGEST {
            self.conflicts.iter_mut().chain([&mut self.weight]).for_each(|count| *count /= LARGEST);
        }
    }

    /// None if nothing is open.
    pub fn decide(
        &self,
        instance: &Instance,
        node: &Question,
        loads: &[Load],
        open: impl Iterator<Item = Open>,
    ) -> Option<Decision> {
        let rated = open.map(|open| (self.urgency(instance, node, open), open));
        Some(match rated.reduce(|best, next| if next.0 > best.0 { next } else { best })?.1 {
            Open::Owner(task) => Decision::Give(task, self.owner(instance, node, loads, task)),
            Open::HandOver { earlier, later } => {
                Decision::HandOver { earlier, later, day: self.hand_over(instance, node, earlier, later) }
            }
            Open::Meeting(task) => self.meeting(instance, node, task),
        })
    }

    /// Long tasks come first, and those with few people or days left.
    fn urgency(&self, instance: &Instance, node: &Question, open: Open) -> f64 {
        let density = |task: TaskIndex| {
            let days = whole_days(node[task].window);
            let days = f64::from(days.latest.day.0 - days.earliest.day.0);
            self.conflicts[task] * f64::from(instance.jobs[task].length.0) / days
        };
        match open {
            Open::Owner(task) => density(task) / node[task].people.len() as f64,
            Open::HandOver { earlier, later } => (density(earlier) + density(later)) / 16.0,
            Open::Meeting(task) => density(task) / 16.0,
        }
    }

    /// Whoever had the task, or else whoever would end it soonest after their other work.
    fn owner(&self, instance: &Instance, node: &Question, loads: &[Load], task: TaskIndex) -> Person {
        let Domain { people, window } = node[task];
        let end = |&person: &Person| {
            let timeline = instance.timeline(person);
            let start = timeline.start_of(window.earliest).max(loads[person].total());
            timeline.end_at(start + instance.jobs[task].length).unwrap_or(instance.days.latest)
        };
        let last = self.hints[task].and_then(|hint| (hint.people & people).first());
        last.or_else(|| people.iter().min_by_key(end)).unwrap_or(Person::FIRST)
    }

    /// The day that it had, or else the middle one of those that are possible.
    fn hand_over(&self, instance: &Instance, node: &Question, earlier: TaskIndex, later: TaskIndex) -> Day {
        let (first, last) = (node[later].window.earliest.day, whole_days(node[earlier].window).latest.day);
        let reach = Reach::of(instance, later, node[later]);
        let last = reach.map_or(last, |reach| last.min(reach.latest_start.day)).max(first);
        match (self.hints[earlier], self.hints[later]) {
            (Some(hint), Some(_)) => whole_days(hint.window).latest.day.clamp(first, last),
            _ => Day(first.0.midpoint(last.0)),
        }
    }

    /// The time that it had, or the next. While it could be on several days, only the day is decided.
    fn meeting(&self, instance: &Instance, node: &Question, task: TaskIndex) -> Decision {
        let starts = instance.jobs[task].starts_in(node[task].window);
        let wished = self.hints[task].map_or(starts[0], |hint| hint.window.earliest);
        let start = starts[starts.partition_point(|&start| start < wished).min(starts.len() - 1)];
        if starts[0].day == starts[starts.len() - 1].day {
            return Decision::Meet { task, first: start, last: start };
        }
        let last = starts[starts.partition_point(|other| other.day <= start.day) - 1];
        Decision::Meet { task, first: Slot { start: Minutes::ZERO, ..start }, last }
    }
}
