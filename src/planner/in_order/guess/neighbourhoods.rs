//! Looks for a schedule near the last one, by keeping most of it (large neighbourhood search).
//!
//! That is far quicker than the whole search. A failure shows nothing, so the most that it gives is "not found".

use super::Guide;
use crate::model::{People, Person, TaskIndex};
use crate::planner::budget::Budget;
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::question::Question;
use crate::planner::in_order::search::{Schedule, search};
use crate::random::Random;

/// One neighbourhood is given up after so many conflicts.
const CONFLICTS: u32 = 12;
/// The most people who trade work in one, besides those that the new tasks need.
const MOST_TRADING: u32 = 4;

pub struct Neighbourhoods<'a> {
    instance: &'a Instance,
    question: &'a Question,
    last: &'a Schedule,
    random: Random,
}

impl<'a> Neighbourhoods<'a> {
    pub fn new(instance: &'a Instance, question: &'a Question, last: &'a Schedule) -> Self {
        Self { instance, question, last, random: Random::new(question.tasks().len() as u64) }
    }

    /// Adds the new tasks while all the others keep their people and their windows.
    pub fn keep_all(&self, guide: &Guide, budget: &mut Budget) -> Option<Schedule> {
        self.attempt(People::NOBODY, guide, budget)
    }

    /// Lets a few people at a time trade and shift their work, until the budget is spent.
    pub fn explore(&mut self, guide: &Guide, budget: &mut Budget) -> Option<Schedule> {
        let is_new = |&task: &TaskIndex| {
            let asked = self.question[task];
            self.last
                .get(task)
                .is_none_or(|had| !had.people.meets(asked.people) || asked.window.latest < had.window.latest)
        };
        let new: Vec<TaskIndex> = self.question.tasks().filter(is_new).collect();
        while !budget.is_spent() {
            let mut trading = People::NOBODY;
            for &task in &new {
                let people = self.question[task].people;
                trading |= if self.instance.jobs[task].has_choice(people) { self.one_of(people) } else { people };
            }
            for _ in 0..self.random.between(1, MOST_TRADING) {
                trading |= self.one_of(People::team_of(self.instance.timelines.len()));
            }
            if let found @ Some(_) = self.attempt(trading, guide, budget) {
                return found;
            }
        }
        None
    }

    fn one_of(&mut self, people: People) -> People {
        People::only(people.iter().nth(self.random.below(people.len())).unwrap_or(Person::FIRST))
    }

    /// These people may pass their tasks among themselves. Those tasks, and what is linked to them, may change days.
    fn attempt(&self, trading: People, guide: &Guide, budget: &mut Budget) -> Option<Schedule> {
        let Self { instance, question, last, .. } = *self;
        let is_traded = |task: TaskIndex| last.get(task).is_some_and(|had| had.people.meets(trading));
        let mut may_shift = vec![false; instance.jobs.len()];
        for task in question.tasks() {
            may_shift[task] |= is_traded(task);
            for &earlier in instance.jobs[task].waits_for() {
                let is_loose = is_traded(task) || is_traded(earlier) || !trading.is_empty() && last.get(task).is_none();
                may_shift[task] |= is_loose;
                may_shift[earlier] |= is_loose;
            }
        }
        let mut narrowed = question.clone();
        for (task, had) in question.tasks().filter_map(|task| Some((task, last.get(task)?))) {
            let domain = &mut narrowed[task];
            if domain.people.meets(had.people) && !instance.jobs[task].is_meeting {
                domain.people &= if is_traded(task) { trading } else { had.people };
            }
            if !may_shift[task] {
                domain.window = domain.window.within(had.window);
            }
        }
        search(instance, narrowed, &mut guide.clone(), CONFLICTS, budget).schedule()
    }
}
