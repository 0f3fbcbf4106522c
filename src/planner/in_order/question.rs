//! The one question: do these tasks fit, each with one of its people and within its window?
//!
//! The search answers it by narrowing it, so each node of the search is a question too.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use super::instance::{Instance, RankedItem};
use crate::model::{Outcome, People, Slot, TaskIndex, Window};

#[derive(Clone)]
pub struct Question {
    /// The tasks that it asks about, each after all that it waits for.
    tasks: Rc<[TaskIndex]>,
    is_asked: Rc<[bool]>,
    /// One for each task of the sprint.
    domains: Vec<Domain>,
}

/// What is still open about one task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Domain {
    pub people: People,
    pub window: Window,
}

impl Domain {
    pub fn start_from(&mut self, moment: Slot) {
        self.window.earliest = self.window.earliest.max(moment);
    }

    pub fn end_by(&mut self, moment: Slot) {
        self.window.latest = self.window.latest.min(moment);
    }
}

impl Question {
    pub fn empty(instance: &Instance) -> Self {
        let domains = instance.jobs.iter().map(|job| Domain { people: job.people, window: instance.days }).collect();
        Self { tasks: Rc::default(), is_asked: vec![false; instance.jobs.len()].into(), domains }
    }

    /// The question whether some items can have these outcomes.
    pub fn of(instance: &Instance, items: &[RankedItem], outcomes: &[Outcome]) -> Self {
        let fates = || items.iter().zip(outcomes.iter().copied());
        let tasks: Vec<TaskIndex> = fates().flat_map(|(item, outcome)| item.tasks_for(outcome)).copied().collect();
        let mut question = Self::empty(instance).and_tasks(instance, &tasks);
        fates().for_each(|(item, outcome)| question.keep_due_days(instance, item, outcome));
        question
    }

    /// Also asks for an item to have an outcome, or a better one.
    #[must_use]
    pub fn and(&self, instance: &Instance, item: &RankedItem, outcome: Outcome) -> Self {
        let mut question = self.and_tasks(instance, item.tasks_for(outcome));
        question.keep_due_days(instance, item, outcome);
        question
    }

    fn keep_due_days(&mut self, instance: &Instance, item: &RankedItem, outcome: Outcome) {
        for &task in item.tasks.iter() {
            if let (Some(due), Outcome::OnTime) = (instance.jobs[task].due, outcome) {
                self[task].end_by(due);
            }
        }
    }

    /// Also asks for some tasks, and for all that they bring in. Those may be late.
    #[must_use]
    pub fn and_tasks(&self, instance: &Instance, tasks: &[TaskIndex]) -> Self {
        let mut is_asked = self.is_asked.to_vec();
        let mut new = tasks.to_vec();
        while let Some(task) = new.pop() {
            if !std::mem::replace(&mut is_asked[task], true) {
                let job = &instance.jobs[task];
                new.extend(job.waits_for().iter().chain(&*job.companions).filter(|&&other| !is_asked[other]));
            }
        }
        let tasks = instance.order.iter().copied().filter(|&task| is_asked[task]).collect();
        Self { tasks, is_asked: is_asked.into(), domains: self.domains.clone() }
    }

    pub fn tasks(&self) -> impl DoubleEndedIterator<Item = TaskIndex> + ExactSizeIterator + Clone + use<> {
        let tasks = Rc::clone(&self.tasks);
        (0..tasks.len()).map(move |index| tasks[index])
    }

    /// The domain of a task that it asks about.
    pub fn get(&self, task: TaskIndex) -> Option<Domain> {
        self.is_asked[task].then(|| self.domains[task])
    }
}

impl Index<TaskIndex> for Question {
    type Output = Domain;

    fn index(&self, task: TaskIndex) -> &Domain {
        &self.domains[task]
    }
}

impl IndexMut<TaskIndex> for Question {
    fn index_mut(&mut self, task: TaskIndex) -> &mut Domain {
        &mut self.domains[task]
    }
}
