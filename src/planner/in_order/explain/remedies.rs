//! The changes that would let an item in, or on time. Each is tried on the whole backlog before it is offered.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::model::{Outcome, People, Person, Placement, Sprint, TaskIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::in_order::fit::fit;
use crate::planner::in_order::instance::{Instance, RankedItem};
use crate::planner::in_order::question::Question;
use crate::planner::in_order::search::{Answer, Schedule};
use crate::planner::in_order::{AcceptedWork, choose};

/// One question gets one part in so many of the usual budget.
const TRIAL_SHARE: u64 = 100;
/// All the trials together get one part in so many.
const SHARE: u64 = 2;
/// The cost of making a question, or a changed instance, for each task of the sprint.
const STEPS_PER_TASK: u64 = 200;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Change {
    Give(TaskIndex, Person),
    /// These parts of the story stay in it. The others become a story of their own, right below.
    PlanOnly(Vec<TaskIndex>),
    /// The item moves up to this place, and is no longer for later. For that, the place may be its own.
    PullIn(usize),
    /// This task loses its pins.
    Unpin(TaskIndex),
}

/// A change, and what it costs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    pub change: Change,
    /// What then becomes of the item, or of the parts that stay in it.
    pub outcome: Outcome,
    /// The other items that then fare worse, by their present places.
    pub worse: Vec<(usize, Outcome)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fixes {
    /// At most one of each kind.
    pub found: Vec<Fix>,
    /// Whether every kind was tried to its end.
    pub is_complete: bool,
}

/// Tries changes for the items of one plan. They share one budget, so those that are asked about last may go untried.
pub struct Trials<'a> {
    sprint: &'a Sprint,
    instance: Instance,
    outcomes: Vec<Outcome>,
    budget: Budget,
}

impl<'a> Trials<'a> {
    pub fn new(sprint: &'a Sprint, placements: &[Placement]) -> Self {
        Self {
            sprint,
            instance: Instance::of(sprint),
            outcomes: sprint.outcomes(placements),
            budget: Budget::default().divided_by(SHARE),
        }
    }

    /// For the item at a place.
    pub fn fixes(&mut self, place: usize) -> Fixes {
        let Self { sprint, ref instance, ref outcomes, ref mut budget } = *self;
        if budget.is_spent() {
            return Fixes { found: Vec::new(), is_complete: false };
        }
        let trial =
            Trial { sprint, instance, outcomes, place, budget: RefCell::new(budget), is_complete: Cell::new(true) };
        let changes = [trial.giving(), trial.dividing(), trial.pulling_in(), trial.unpinning()];
        let found = changes.into_iter().flatten().filter_map(|change| trial.outcome_of(change)).collect();
        Fixes { found, is_complete: trial.is_complete.get() }
    }
}

struct Trial<'a> {
    sprint: &'a Sprint,
    instance: &'a Instance,
    outcomes: &'a [Outcome],
    /// The place in the backlog of the item to help.
    place: usize,
    budget: RefCell<&'a mut Budget>,
    is_complete: Cell<bool>,
}

impl Trial<'_> {
    fn item(&self) -> &RankedItem {
        &self.instance.items[self.place]
    }

    /// The outcomes to aim for, the best first.
    fn goals(&self) -> impl Iterator<Item = Outcome> {
        self.item().outcomes().filter(|&goal| goal.is_whole() && goal > self.outcomes[self.place])
    }

    /// Asks that so many of the first items fare as they do now.
    fn keeping(&self, count: usize) -> Question {
        Question::of(self.instance, &self.instance.items[..count], self.outcomes)
    }

    /// Tells whether there is budget for one more question. If there is none, something stays untried.
    fn can_go_on(&self) -> bool {
        let has_budget = self.budget.borrow_mut().spend(steps(STEPS_PER_TASK, self.instance.jobs.len()));
        self.is_complete.update(|is_complete| is_complete && has_budget);
        has_budget
    }

    fn ask(&self, instance: &Instance, question: &Question) -> Option<Schedule> {
        if !self.can_go_on() {
            return None;
        }
        let most = Budget::default().left() / TRIAL_SHARE;
        let answer =
            self.budget.borrow_mut().lend_up_to(most, |part| fit(instance, question, &Schedule::empty(instance), part));
        self.is_complete.update(|is_complete| is_complete && !matches!(answer, Answer::Unknown));
        answer.schedule()
    }

    fn is_pinned(&self, task: TaskIndex) -> bool {
        self.sprint.rules_of(task).any(|rule| rule.condition.is_pin())
    }

    /// The first of its tasks whose pins cannot hold, or else the first that has any.
    fn unpinning(&self) -> Option<Change> {
        let pinned = self.item().tasks.iter().copied().filter(|&task| self.is_pinned(task));
        pinned.min_by_key(|&task| !self.instance.jobs[task].people.is_empty()).map(Change::Unpin)
    }

    /// One task goes to somebody who may not do it now: if possible, to one who has the time to spare.
    fn giving(&self) -> Option<Change> {
        let instance = self.instance;
        let movable =
            self.item().tasks.iter().filter(|&&task| !instance.jobs[task].is_meeting && !self.is_pinned(task));
        let give = |(kept, goal): (Question, Outcome)| {
            movable.clone().find_map(|&task| {
                let mut question = kept.and(instance, self.item(), goal);
                question[task].people = self.sprint.everybody() - instance.jobs[task].people;
                Some(Change::Give(task, self.ask(instance, &question)?[task].people.first()?))
            })
        };
        let counts = [self.outcomes.len(), self.place];
        self.goals().flat_map(|goal| counts.map(|count| (self.keeping(count), goal))).find_map(give)
    }

    /// Takes each part of a story in turn that fits, with the parts that it waits for.
    fn dividing(&self) -> Option<Change> {
        let parts = &self.item().tasks;
        if parts.len() <= 1 || self.outcomes[self.place].is_whole() {
            return None;
        }
        let mut loose = self.instance.clone();
        parts.iter().for_each(|&part| loose.jobs[part].companions = Rc::default());
        let mut kept = self.keeping(self.place).and(&loose, self.item(), self.outcomes[self.place]);
        let before = parts.iter().filter(|&&part| kept.get(part).is_some()).count();
        for &part in parts.iter() {
            let question = kept.and_tasks(&loose, &[part]);
            if self.ask(&loose, &question).is_some() {
                kept = question;
            }
        }
        let fitting: Vec<TaskIndex> = parts.iter().copied().filter(|&part| kept.get(part).is_some()).collect();
        (before + 1..parts.len()).contains(&fitting.len()).then_some(Change::PlanOnly(fitting))
    }

    /// The lowest place at which it fits. It fits at each place above that too, so bisection finds it.
    fn pulling_in(&self) -> Option<Change> {
        let is_later = self.item().tasks.iter().any(|&task| self.instance.jobs[task].is_later);
        let (wanted, places): (_, Vec<usize>) = (self.wanted_now(), (0..self.place + usize::from(is_later)).collect());
        let fits = |goal, place| self.ask(&wanted, &self.keeping(place).and(&wanted, self.item(), goal)).is_some();
        let lowest = |goal| places.partition_point(|&place| fits(goal, place)).checked_sub(1);
        self.goals().find_map(lowest).map(Change::PullIn)
    }

    /// The instance, with nothing of the item left for later.
    fn wanted_now(&self) -> Instance {
        let mut wanted = self.instance.clone();
        self.item().tasks.iter().for_each(|&task| wanted.jobs[task].is_later = false);
        wanted
    }

    /// Plans the backlog after a change. None if the item fares no better.
    fn outcome_of(&self, change: Change) -> Option<Fix> {
        if !self.can_go_on() {
            return None;
        }
        let mut changed = match change {
            Change::PullIn(_) => self.wanted_now(),
            Change::Unpin(task) => {
                let mut sprint = self.sprint.clone();
                sprint.rules.retain(|rule| rule.task != task || !rule.condition.is_pin());
                Instance::of(&sprint)
            }
            Change::Give(..) | Change::PlanOnly(_) => self.instance.clone(),
        };
        // The present place of each item in the changed list.
        let mut places: Vec<usize> = (0..changed.items.len()).collect();
        match change {
            Change::Unpin(_) => {}
            Change::Give(task, person) => changed.jobs[task].people = People::only(person),
            Change::PullIn(to) => {
                changed.items[to..=self.place].rotate_right(1);
                places[to..=self.place].rotate_right(1);
            }
            Change::PlanOnly(ref kept) => {
                let rest: Vec<TaskIndex> =
                    self.item().tasks.iter().copied().filter(|part| !kept.contains(part)).collect();
                let halves = [kept, &rest].map(|tasks| changed.item_of(self.sprint, tasks));
                changed.items.splice(self.place..=self.place, halves);
                places.insert(self.place, self.place);
            }
        }
        let half = self.budget.borrow().left() / 2;
        let AcceptedWork { outcomes, first_doubt, .. } =
            self.budget.borrow_mut().lend_up_to(half, |part| choose(&changed, &changed.items, part));
        self.is_complete.update(|is_complete| is_complete && first_doubt.is_none());
        let mut then: Vec<(usize, Outcome)> = places.into_iter().zip(outcomes).collect();
        let (_, outcome) = *then.iter().find(|&&(place, _)| place == self.place)?;
        then.retain(|&(place, outcome)| place != self.place && outcome < self.outcomes[place]);
        (outcome > self.outcomes[self.place]).then_some(Fix { change, outcome, worse: then })
    }
}
