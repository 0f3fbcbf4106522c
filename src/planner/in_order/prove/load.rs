//! The work that one person is sure to have, and the room that it leaves.
//!
//! Work can be interrupted, so it fits exactly if no stretch of time has more work than time, counting the tasks whose
//! windows lie inside it (W. A. Horn, 1974). A meeting counts as work for each of its people. With a focus that
//! is still needed, on both rulers, and `hours` has the exact test.

use std::ops::Range;

use super::Conflict;
use crate::model::{Day, Minutes, People, Person, Slot, TaskIndex, Window};
use crate::planner::budget::{Budget, steps};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::question::Question;
use crate::planner::in_order::timeline::{Ruler, Timeline};

/// The cost of looking at one task, for one start of a stretch.
const STEPS_PER_LOOK: u64 = 3;

/// A task, with the positions of its window.
#[derive(Clone, Copy)]
struct Work {
    task: TaskIndex,
    from: Minutes,
    to: Minutes,
    length: Minutes,
}

#[derive(Clone, Default)]
pub struct Load {
    /// In order of `to`.
    work: Vec<Work>,
    /// Each `from`, once and in order.
    starts: Vec<Minutes>,
    ruler: Ruler,
}

impl Load {
    pub fn of_each(instance: &Instance, node: &Question, ruler: Ruler) -> Vec<Self> {
        let mut loads = vec![Self { ruler, ..Self::default() }; instance.timelines.len()];
        for task in node.tasks().filter(|&task| !instance.jobs[task].has_choice(node[task].people)) {
            let (length, window) = (instance.jobs[task].length, node[task].window);
            if length == Minutes::ZERO {
                continue;
            }
            for person in node[task].people.iter() {
                let Range { start: from, end: to } = instance.timeline(person).stretch(window, ruler);
                loads[person].work.push(Work { task, from, to, length });
                loads[person].starts.push(from);
            }
        }
        for Self { work, starts, .. } in &mut loads {
            work.sort_unstable_by_key(|work| (work.to, work.task));
            starts.sort_unstable();
            starts.dedup();
        }
        loads
    }

    /// The same, had some tasks been left out.
    pub fn without(&self, tasks: &[TaskIndex]) -> Self {
        Self { work: self.work.iter().copied().filter(|work| !tasks.contains(&work.task)).collect(), ..self.clone() }
    }

    pub fn total(&self) -> Minutes {
        self.work.iter().map(|work| work.length).sum()
    }

    /// Each stretch that starts at a position and ends with a window: its end, and the minutes of work inside it.
    fn stretches(&self, from: Minutes) -> impl Iterator<Item = (Minutes, u64)> {
        self.work.iter().filter(move |work| work.from >= from).scan(0, |inside, work| {
            *inside += u64::from(work.length);
            Some((work.to, *inside))
        })
    }

    pub fn cost(&self) -> u64 {
        steps(STEPS_PER_LOOK, (self.starts.len() + 1) * (self.work.len() + 1))
    }

    /// Sound: the work inside a stretch can be done nowhere else.
    pub(super) fn check(&self, budget: &mut Budget) -> Result<(), Conflict> {
        budget.spend(self.cost());
        for &from in self.starts.iter().rev() {
            if let Some((to, _)) = self.stretches(from).find(|&(to, inside)| u64::from(from) + inside > to.into()) {
                let inside = self.work.iter().filter(|work| from <= work.from && work.to <= to);
                return Err(Conflict(inside.map(|work| work.task).collect()));
            }
        }
        Ok(())
    }

    /// The most work that can be added within a window: the least that any stretch around it has to spare.
    pub fn room(&self, timeline: &Timeline, window: Window) -> Minutes {
        let Range { start: first, end: last } = timeline.stretch(window, self.ruler);
        let spare = |from: Minutes| {
            let stretches = self.stretches(from).chain([(last, 0)]);
            stretches.map(move |(to, inside)| u64::from(to.max(last)).saturating_sub(u64::from(from) + inside))
        };
        let starts = self.starts.iter().copied().take_while(|&from| from < first).chain([first]);
        Minutes(starts.flat_map(spare).min().unwrap_or_default() as u32)
    }
}

/// Each person's room in the days of each task that has a choice of people, and in all those days together.
pub struct Rooms(pub Vec<(Window, Vec<Minutes>)>);

impl Rooms {
    pub(super) fn for_choices(instance: &Instance, node: &Question, loads: &[Load], budget: &mut Budget) -> Self {
        let mut windows: Vec<Window> = Vec::new();
        let mut people = People::NOBODY;
        for task in choices(instance, node) {
            let days = whole_days(node[task].window);
            if !windows.contains(&days) {
                windows.push(days);
            }
            people |= node[task].people;
        }
        windows.extend(windows.iter().copied().reduce(Window::around).filter(|all| !windows.contains(all)));
        budget.spend(steps(people.iter().map(|person| loads[person].cost()).sum(), windows.len()));
        let rooms = |window: Window| {
            let mut rooms = vec![Minutes::ZERO; loads.len()];
            people.iter().for_each(|person| rooms[person] = loads[person].room(instance.timeline(person), window));
            (window, rooms)
        };
        Self(windows.into_iter().map(rooms).collect())
    }

    /// Sound: nobody can do a task that is longer than their room in its days. Tells whether anybody was ruled out.
    pub(super) fn rule_out_people(&self, instance: &Instance, node: &mut Question) -> Result<bool, Conflict> {
        let mut is_narrower = false;
        for task in choices(instance, node).collect::<Vec<TaskIndex>>() {
            let days = whole_days(node[task].window);
            let Some((_, rooms)) = self.0.iter().find(|(window, _)| *window == days) else { continue };
            let has_room = |&person: &Person| rooms[person] >= instance.jobs[task].length;
            let people: People = node[task].people.iter().filter(has_room).collect();
            if people.is_empty() {
                return Err(Conflict(vec![task]));
            }
            is_narrower |= std::mem::replace(&mut node[task].people, people) != people;
        }
        Ok(is_narrower)
    }
}

/// The tasks that still have a choice of people.
pub(super) fn choices(instance: &Instance, node: &Question) -> impl Iterator<Item = TaskIndex> {
    node.tasks().filter(|&task| instance.jobs[task].has_choice(node[task].people))
}

/// From the midnight before a window to the one after it. Many tasks share such days, and few share a window.
pub fn whole_days(window: Window) -> Window {
    let last = Day(window.latest.day.0 + u32::from(window.latest.start > Minutes::ZERO));
    Window { earliest: Slot::start_of(window.earliest.day), latest: Slot::start_of(last) }
}
