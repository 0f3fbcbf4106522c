//! The changes that would let an item in, or on time. Each is tried on the whole backlog before it is offered.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::model::{Condition, Outcome, People, Person, Placement, Sprint, TaskIndex};
use crate::planner::budget::Budget;
use crate::planner::in_order::choose;
use crate::planner::in_order::fit::fit;
use crate::planner::in_order::instance::{Instance, RankedItem};
use crate::planner::in_order::question::Question;
use crate::planner::in_order::search::Schedule;

/// One question gets one part in so many of the usual budget.
const TRIAL_SHARE: u64 = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Change {
    Give(TaskIndex, Person),
    /// These parts of the story stay in it. The others become a story of their own, right below.
    PlanOnly(Vec<TaskIndex>),
    /// The item moves up to this place, and is no longer for later. For that, the place may be its own.
    PullIn(usize),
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

struct Trials<'a> {
    sprint: &'a Sprint,
    instance: Instance,
    outcomes: Vec<Outcome>,
    /// The place in the backlog of the item to help.
    place: usize,
}

/// At most one of each kind, for the item at a place.
pub fn fixes(sprint: &Sprint, placements: &[Placement], place: usize) -> Vec<Fix> {
    let trials = Trials { sprint, instance: Instance::of(sprint), outcomes: sprint.outcomes(placements), place };
    let changes = [trials.giving(), trials.dividing(), trials.pulling_in()];
    changes.into_iter().flatten().filter_map(|change| trials.outcome_of(change)).collect()
}

impl Trials<'_> {
    fn item(&self) -> &RankedItem {
        &self.instance.items[self.place]
    }

    /// The outcomes to aim for, the best first.
    fn goals(&self) -> impl Iterator<Item = Outcome> {
        self.item().outcomes().filter(|&goal| goal.is_whole() && goal > self.outcomes[self.place])
    }

    /// Asks that so many of the first items fare as they do now.
    fn keeping(&self, count: usize) -> Question {
        Question::of(&self.instance, &self.instance.items[..count], &self.outcomes)
    }

    fn ask(instance: &Instance, question: &Question) -> Option<Schedule> {
        fit(instance, question, &Schedule::empty(instance), &mut Budget::default().divided_by(TRIAL_SHARE)).schedule()
    }

    /// One task goes to somebody who may not do it now: if possible, to one who has the time to spare.
    fn giving(&self) -> Option<Change> {
        let instance = &self.instance;
        let is_pinned = |task| self.sprint.rules_of(task).any(|rule| matches!(rule.condition, Condition::At(..)));
        let movable = self.item().tasks.iter().filter(|&&task| !instance.jobs[task].is_meeting && !is_pinned(task));
        let give = |(kept, goal): (Question, Outcome)| {
            movable.clone().find_map(|&task| {
                let mut question = kept.and(instance, self.item(), goal);
                question[task].people = self.sprint.everybody() - instance.jobs[task].people;
                Some(Change::Give(task, Self::ask(instance, &question)?[task].people.first()?))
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
            if Self::ask(&loose, &question).is_some() {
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
        let fits = |goal, place| Self::ask(&wanted, &self.keeping(place).and(&wanted, self.item(), goal)).is_some();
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
        let mut changed = if matches!(change, Change::PullIn(_)) { self.wanted_now() } else { self.instance.clone() };
        // The present place of each item in the changed list.
        let mut places: Vec<usize> = (0..changed.items.len()).collect();
        match change {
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
        let outcomes = choose(&changed, &changed.items, &mut Budget::default()).outcomes;
        let mut then: Vec<(usize, Outcome)> = places.into_iter().zip(outcomes).collect();
        let (_, outcome) = *then.iter().find(|&&(place, _)| place == self.place)?;
        then.retain(|&(place, outcome)| place != self.place && outcome < self.outcomes[place]);
        (outcome > self.outcomes[self.place]).then_some(Fix { change, outcome, worse: then })
    }
}
