//! What is still open in a node, and the branches of a decision about it.

use arrayvec::ArrayVec;

use super::load::whole_days;
use crate::model::{Day, Minutes, People, Person, Slot, TaskIndex};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::question::Question;

#[derive(Clone, Copy)]
pub enum Open {
    /// Who does a task.
    Owner(TaskIndex),
    /// Which midnight lies between two tasks that have no person in common.
    HandOver { earlier: TaskIndex, later: TaskIndex },
    /// When a meeting is.
    Meeting(TaskIndex),
}

#[derive(Clone, Copy)]
pub enum Decision {
    Give(TaskIndex, Person),
    /// The earlier task ends before this day, and the later one starts on it or after it.
    HandOver {
        earlier: TaskIndex,
        later: TaskIndex,
        day: Day,
    },
    /// The meeting starts from `first` to `last`.
    Meet {
        task: TaskIndex,
        first: Slot,
        last: Slot,
    },
}

pub fn open(instance: &Instance, node: &Question) -> impl Iterator<Item = Open> {
    node.tasks().flat_map(move |task| {
        let (job, domain) = (&instance.jobs[task], node[task]);
        let owner = job.has_choice(domain.people).then_some(Open::Owner(task));
        let meeting = (job.starts_in(domain.window).len() > 1).then_some(Open::Meeting(task));
        let is_open = move |&&earlier: &&TaskIndex| {
            !node[earlier].people.meets(domain.people)
                && whole_days(node[earlier].window).latest > domain.window.earliest
        };
        let hand_overs =
            job.waits_for().iter().filter(is_open).map(move |&earlier| Open::HandOver { earlier, later: task });
        owner.into_iter().chain(meeting).chain(hand_overs)
    })
}

impl Decision {
    /// The node with the decision made, and then the nodes with each other way to decide.
    ///
    /// Sound: a task is that person's or another's. A hand-over has a midnight, which is this one, a later one or an
    /// earlier one. A meeting starts in that time, after it or before it.
    pub fn branches(self, instance: &Instance, node: Question) -> ArrayVec<Question, 3> {
        match self {
            Self::Give(task, person) => {
                let [mut given, mut kept] = [node.clone(), node];
                given[task].people = People::only(person);
                kept[task].people = kept[task].people - People::only(person);
                [given, kept].into_iter().collect()
            }
            Self::HandOver { earlier, later, day } => {
                let [mut then, mut after, mut before] = [node.clone(), node.clone(), node];
                then[earlier].end_by(Slot::start_of(day));
                then[later].start_from(Slot::start_of(day));
                after[later].start_from(Slot::start_of(day.next()));
                before[earlier].end_by(Slot::start_of(Day(day.0 - 1)));
                [then, after, before].into()
            }
            Self::Meet { task, first, last } => {
                let [mut then, mut after, mut before] = [node.clone(), node.clone(), node];
                let length = instance.jobs[task].length;
                then[task].start_from(first);
                then[task].end_by(last.after(length));
                after[task].start_from(last.after(Minutes(1)));
                before[task].end_by(first.after(length - Minutes(1)));
                [then, after, before].into()
            }
        }
    }
}
