//! A sprint in order, in the terms that the search needs.

use std::rc::Rc;

use super::limit::Limit;
use super::timeline::Timeline;
use crate::model::{
    Condition, Day, Demand, FINEST_STEP, Gap, Minutes, Outcome, People, Person, Placement, QUARTER_HOUR, Slot, Sprint,
    Staffing, TaskIndex, Window, overlaps,
};

#[derive(Clone)]
pub struct Instance {
    /// One for each person.
    pub timelines: Rc<Vec<Timeline>>,
    /// One for each task.
    pub jobs: Vec<Job>,
    /// The tasks, each after all that it waits for.
    pub order: Vec<TaskIndex>,
    pub items: Vec<RankedItem>,
    /// From the first midnight to the last.
    pub days: Window,
    pub limit: Option<Limit>,
    /// Whether somebody has a focus, and some task is bound to certain hours of a day.
    pub has_hours_to_choose: bool,
}

/// All that is known of one task before the search.
#[derive(Clone)]
pub struct Job {
    /// The time for work that it takes: its length, less its pins.
    pub length: Minutes,
    /// Who may do it, or who is in the meeting. If a pin cannot hold, that is nobody.
    pub people: People,
    pub is_meeting: bool,
    /// Whether it is not for this sprint.
    pub is_later: bool,
    /// Each time at which it could start, if it is a meeting without a pin.
    pub starts: Vec<Slot>,
    /// In order of time.
    pub pins: Vec<Placement>,
    pub demand: Demand,
    /// The midnight after its due day, if that is before the sprint ends.
    pub due: Option<Slot>,
    /// The tasks that are planned whenever it is: the other parts of its story, or those that are started.
    pub companions: Rc<[TaskIndex]>,
}

/// One place in the backlog's order: a single task, or all the parts of a story.
#[derive(Clone)]
pub struct RankedItem {
    pub tasks: Rc<[TaskIndex]>,
    pub started: Rc<[TaskIndex]>,
    can_be_late: bool,
}

impl RankedItem {
    /// Those that are planned if it has an outcome.
    pub fn tasks_for(&self, outcome: Outcome) -> &[TaskIndex] {
        match outcome {
            Outcome::Out => &[],
            Outcome::Partial => &self.started,
            Outcome::Late | Outcome::OnTime => &self.tasks,
        }
    }

    /// The outcomes that it can have, short of being left out. The best comes first.
    pub fn outcomes(&self) -> impl Iterator<Item = Outcome> {
        let can_be_partial = (1..self.tasks.len()).contains(&self.started.len());
        [(Outcome::OnTime, true), (Outcome::Late, self.can_be_late), (Outcome::Partial, can_be_partial)]
            .into_iter()
            .filter_map(|(outcome, can_be)| can_be.then_some(outcome))
    }
}

impl Instance {
    pub fn of(sprint: &Sprint) -> Self {
        Self::with_pins(sprint, &sprint.reservations())
    }

    /// The pins are in order of time, and include the sprint's own.
    pub fn with_pins(sprint: &Sprint, pins: &[Placement]) -> Self {
        let demands = sprint.demands();
        let timeline = |person| Timeline::new(sprint.usable_gaps(person, pins), sprint.time_for_work(person, pins));
        let timelines: Vec<Timeline> = sprint.everybody().iter().map(timeline).collect();
        let job = |task| Job::of(sprint, task, &demands[task], pins, &timelines);
        let jobs: Vec<Job> = sprint.task_indices().map(job).collect();
        let mut instance = Self {
            has_hours_to_choose: timelines.iter().any(Timeline::is_capped) && jobs.iter().any(Job::is_bound_to_hours),
            jobs,
            timelines: timelines.into(),
            order: demands.in_order().expect("the reader refuses a circle"),
            items: Vec::new(),
            limit: Limit::of(sprint),
            days: Window { earliest: Slot::start_of(Day::FIRST), latest: Slot::start_of(sprint.last_day().next()) },
        };
        instance.items = sprint.items().iter().map(|item| instance.item_of(sprint, &item.tasks)).collect();
        instance
    }

    /// Makes an item of some tasks, which then are each other's companions.
    pub fn item_of(&mut self, sprint: &Sprint, tasks: &[TaskIndex]) -> RankedItem {
        let item = RankedItem {
            tasks: tasks.into(),
            started: tasks.iter().copied().filter(|&task| sprint.is_started(task)).collect(),
            can_be_late: tasks.iter().any(|&task| self.jobs[task].due.is_some()),
        };
        for group in [&item.tasks, &item.started] {
            group.iter().for_each(|&task| self.jobs[task].companions = Rc::clone(group));
        }
        item
    }

    pub fn timeline(&self, person: Person) -> &Timeline {
        &self.timelines[person]
    }

    /// Some tasks in their order, with each one's prerequisites moved up before it.
    pub fn with_prerequisites(&self, tasks: impl IntoIterator<Item = TaskIndex>) -> Vec<TaskIndex> {
        let mut is_listed = vec![false; self.jobs.len()];
        let mut listed = Vec::new();
        for task in tasks {
            let mut path = vec![task];
            while !is_listed[task]
                && let Some(&last) = path.last()
            {
                if let Some(&earlier) = self.jobs[last].waits_for().iter().find(|&&earlier| !is_listed[earlier]) {
                    path.push(earlier);
                } else {
                    is_listed[last] = true;
                    listed.extend(path.pop());
                }
            }
        }
        listed
    }
}

impl Job {
    fn of(sprint: &Sprint, task: TaskIndex, demand: &Demand, held: &[Placement], timelines: &[Timeline]) -> Self {
        let (whole, staffing) = (sprint.tasks[task].length, demand.staffing);
        let pins: Vec<Placement> = held.iter().copied().filter(|pin| pin.task == task).collect();
        let pinned: Minutes = pins.iter().map(|pin| pin.length).sum();
        let is_sound = |pin: &Placement| match pin.length {
            length if staffing.is_meeting => length == whole && pin.slot.start.is_multiple_of(QUARTER_HOUR),
            length => length.is_multiple_of(FINEST_STEP),
        };
        let mut written = sprint.rules_of(task).filter(|rule| matches!(rule.condition, Condition::At(..)));
        let pins_hold = pinned <= whole
            && written.all(|rule| sprint.pinned_by(rule).is_some_and(|pin| pins.contains(&pin) && is_sound(&pin)));

        let starts = if staffing.is_meeting && pins.is_empty() {
            shared_starts(staffing.people, whole, timelines)
        } else {
            Vec::new()
        };
        Self {
            length: whole - pinned.min(whole),
            people: if pins_hold { staffing.people } else { People::NOBODY },
            is_meeting: staffing.is_meeting,
            is_later: sprint.has_rule(task, &Condition::Later),
            starts,
            pins,
            demand: demand.clone(),
            due: demand
                .due
                .filter(|&due| due < sprint.days.into())
                .map(|due| Slot::start_of(Day(due.max(0) as u32).next())),
            companions: Rc::default(),
        }
    }

    fn is_bound_to_hours(&self) -> bool {
        let has_hours = |people| {
            let Window { earliest, latest } = self.demand.window_if_late(people);
            earliest.start > Minutes::ZERO || latest.start > Minutes::ZERO
        };
        self.is_meeting || !self.pins.is_empty() || self.options(self.people).any(has_hours)
    }

    pub fn waits_for(&self) -> &[TaskIndex] {
        &self.demand.waits_for
    }

    /// Each set of these people that could have it.
    pub fn options(&self, people: People) -> impl Iterator<Item = People> + use<> {
        Staffing { people, is_meeting: self.is_meeting }.options()
    }

    /// Whether these people leave a choice of who does it.
    pub fn has_choice(&self, people: People) -> bool {
        !self.is_meeting && people.len() > 1
    }

    /// The starts that keep all of the meeting within a window.
    pub fn starts_in(&self, window: Window) -> &[Slot] {
        let late_enough = &self.starts[self.starts.partition_point(|&start| start < window.earliest)..];
        &late_enough[..late_enough.partition_point(|start| start.after(self.length) <= window.latest)]
    }
}

/// Each time at which a meeting could start, within the time for work that all its members share.
fn shared_starts(members: People, length: Minutes, timelines: &[Timeline]) -> Vec<Slot> {
    let own_gaps = members.iter().map(|person| timelines[person].gaps.clone());
    let shared: Vec<Gap> = own_gaps.reduce(|all, next| overlaps(&all, &next)).unwrap_or_default();
    let is_allowed = |gap: &Gap| members.iter().all(|person| timelines[person].most_on(gap.slot.day) >= length);
    shared.into_iter().filter(is_allowed).flat_map(|gap| gap.meeting_starts(length)).collect()
}
