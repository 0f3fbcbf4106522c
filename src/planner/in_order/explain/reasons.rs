//! Says why an item is late or left out, in figures that a person can check.
//!
//! The search has already shown that it does not fit. This looks for the simplest sum that shows it too, with the work
//! above it given to the people who have it in the plan.

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use super::owners;
use crate::model::{Condition, Day, Minutes, Outcome, People, Person, Size, Slot, Sprint, TaskIndex, Window};
use crate::planner::budget::Budget;
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::prove::{Load, Reach, propagate, ready_after, whole_days};
use crate::planner::in_order::question::Question;
use crate::planner::outcome::Plan;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// It waits for an item above it that is left out, whose id this is.
    WaitsFor(CompactString),
    /// This task is not for this sprint. It is one of the item's own, or else one that it cannot do without.
    Later { task: TaskIndex, is_own: bool },
    /// The work above leaves too little of the sprint's limit.
    PastLimit {
        left: Size,
        needed: Size,
        /// Whether some of the need is that of work further down, which the item waits for.
        has_prerequisites: bool,
    },
    /// This task's pin is not on free time, or contradicts the task.
    BadPin(TaskIndex),
    /// This task's pin comes before what it waits for can end, or outside its days.
    PinOutOfReach(TaskIndex, Option<Bind>),
    /// This task was due before there is any time for it.
    Overdue(TaskIndex),
    /// The people of this meeting are never all free for that long, in its days.
    NoSharedTime(TaskIndex),
    /// One person has too little time.
    Short(Shortage),
    /// One of several people could do it, and the one with the most time has too little.
    EachShort(Shortage),
    /// Several people have too little time between them.
    AllShort(Shortage),
    /// They have the time in all, but not in the right lengths or on the right days.
    Tangled(Shortage),
    /// The search ran out of budget.
    NoneFound,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shortage {
    pub people: People,
    /// The first and the last day that count, unless all do.
    pub days: Option<(Day, Day)>,
    /// Both in minutes. What is left is after the work above.
    pub left: u64,
    pub needed: u64,
    /// The one task that needs the time, if the item has more.
    pub part: Option<TaskIndex>,
    /// Whether some of the need is that of work further down, which the item waits for.
    pub has_prerequisites: bool,
    /// Whether the item has more work, for other people or other days.
    pub is_share: bool,
    /// What leaves it only those days.
    pub bind: Option<Bind>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Bind {
    /// It waits for this task, which cannot end before this day.
    Waits {
        task: TaskIndex,
        ends: Day,
        is_hand_over: bool,
    },
    /// It has a rule about the fixed event with this id.
    After(CompactString),
    Before(CompactString),
    /// Its `from` is this day, past the sprint or past its due day.
    From(Day),
}

/// One for each item that is not on time.
pub fn causes(sprint: &Sprint, instance: &Instance, plan: &Plan, outcomes: &[Outcome]) -> Vec<Option<Cause>> {
    let (items, owner) = (sprint.items(), owners(instance, &plan.placements));
    let mut above = Question::empty(instance);
    let mut causes = Vec::new();
    for (place, (item, &outcome)) in instance.items.iter().zip(outcomes).enumerate() {
        let goal = if outcome == Outcome::Late { Outcome::OnTime } else { Outcome::Late };
        causes.push((outcome != Outcome::OnTime).then(|| {
            if let Some(&task) = item.tasks.iter().find(|&&task| instance.jobs[task].is_later) {
                return Cause::Later { task, is_own: true };
            }
            let awaited = instance.with_prerequisites(item.tasks.iter().copied());
            let is_missed = |task: &TaskIndex| owner(*task).is_none() && awaited.contains(task);
            if let Some(missed) = items[..place].iter().find(|other| other.tasks.iter().any(is_missed)) {
                return Cause::WaitsFor(missed.id.into());
            }
            let is_in_doubt = plan.proof.items_proven().is_some_and(|proven| place >= proven);
            match Inquiry::new(sprint, instance, &above, place, goal).cause() {
                Cause::Tangled(_) if is_in_doubt => Cause::NoneFound,
                cause => cause,
            }
        }));
        above = above.and(instance, item, outcome);
        above.tasks().for_each(|task| above[task].people = owner(task).unwrap_or(above[task].people));
    }
    causes
}

struct Inquiry<'a> {
    sprint: &'a Sprint,
    instance: &'a Instance,
    own: &'a [TaskIndex],
    /// The work above, and the item.
    asked: Question,
    /// The tasks that the item adds, and what the work above leaves to each person.
    new: Vec<TaskIndex>,
    loads: Vec<Load>,
}

impl<'a> Inquiry<'a> {
    fn new(sprint: &'a Sprint, instance: &'a Instance, above: &Question, place: usize, goal: Outcome) -> Self {
        let item = &instance.items[place];
        let asked = above.and(instance, item, goal);
        let loads = propagate(instance, &mut above.clone(), &mut Budget::default());
        let loads = loads.unwrap_or_else(|_| Load::of_each(instance, above));
        let new = asked.tasks().filter(|&task| above.get(task).is_none()).collect();
        Self { sprint, instance, own: &item.tasks, asked, new, loads }
    }

    fn cause(&self) -> Cause {
        let jobs = &self.instance.jobs;
        let is_overdue = |&task: &TaskIndex| self.asked[task].window.latest <= self.sprint.now();
        let bad_pin = self.new.iter().copied().find(|&task| jobs[task].people.is_empty()).map(Cause::BadPin);
        let everybody =
            self.new.iter().chain(self.own).fold(People::NOBODY, |all, &task| all | self.asked[task].people);
        let later =
            self.new.iter().find(|&&task| jobs[task].is_later).map(|&task| Cause::Later { task, is_own: false });
        later
            .or(bad_pin)
            .or_else(|| self.own.iter().copied().find(is_overdue).map(Cause::Overdue))
            .or_else(|| self.by_limit())
            .or_else(|| self.by_totals(|people| people.len() == 1))
            .or_else(|| self.task_by_task())
            .or_else(|| self.by_totals(|people| people.len() > 1))
            .unwrap_or_else(|| Cause::Tangled(self.totals(everybody, self.instance.days)))
    }

    fn by_limit(&self) -> Option<Cause> {
        let limit = self.instance.limit.as_ref().filter(|limit| !limit.allows(self.asked.tasks()))?;
        Some(Cause::PastLimit {
            left: limit.left_after(self.asked.tasks().filter(|task| !self.new.contains(task))),
            needed: limit.taken_by(self.new.iter().copied()),
            has_prerequisites: self.new.iter().any(|task| !self.own.contains(task)),
        })
    }

    fn room(&self, person: Person, window: Window) -> Minutes {
        self.loads[person].room(self.instance.timeline(person), window)
    }

    /// What a task's own rules leave it.
    fn window(&self, task: TaskIndex) -> Window {
        let (job, domain) = (&self.instance.jobs[task], self.asked[task]);
        let own = job.options(domain.people).map(|people| job.demand.window_if_late(people)).reduce(Window::around);
        domain.window.within(own.unwrap_or(domain.window))
    }

    /// The time that some people have in a window, and the new work that needs it.
    fn totals(&self, people: People, window: Window) -> Shortage {
        let seats = |task: TaskIndex| match self.asked[task].people {
            members if self.instance.jobs[task].is_meeting => (members & people).len() as u64,
            candidates => (candidates - people).is_empty().into(),
        };
        let is_inside = |&task: &TaskIndex| seats(task) > 0 && window.around(self.window(task)) == window;
        let inside: Vec<TaskIndex> = self.new.iter().copied().filter(is_inside).collect();
        let days = whole_days(window);
        let is_whole_sprint = window == self.instance.days;
        Shortage {
            people,
            days: (days != self.instance.days).then(|| (days.earliest.day, Day(days.latest.day.0.saturating_sub(1)))),
            left: people.iter().map(|person| u64::from(self.room(person, window))).sum(),
            needed: inside.iter().map(|&task| seats(task) * u64::from(self.instance.jobs[task].length)).sum(),
            part: if let [only] = inside[..] { self.part(only) } else { None },
            has_prerequisites: inside.len() > 1 && inside.iter().any(|task| !self.own.contains(task)),
            is_share: inside.len() < self.new.len(),
            bind: if is_whole_sprint { None } else { inside.iter().find_map(|&task| self.own_bind(task)) },
        }
    }

    fn part(&self, task: TaskIndex) -> Option<TaskIndex> {
        (self.own != [task]).then_some(task)
    }

    fn own_bind(&self, task: TaskIndex) -> Option<Bind> {
        let is_fixed = |id: &CompactString| self.sprint.fixed.iter().any(|event| event.id == *id);
        let Window { earliest, latest } = self.window(task);
        self.sprint.rules_of(task).find_map(|rule| match &rule.condition {
            Condition::After(id) if is_fixed(id) => Some(Bind::After(id.clone())),
            Condition::Before(id) if is_fixed(id) => Some(Bind::Before(id.clone())),
            &Condition::From(day) if earliest >= latest => {
                self.sprint.settings.day_from(day).try_into().ok().map(|day| Bind::From(Day(day)))
            }
            _ => None,
        })
    }

    /// Adds up the new work of each person or group, in the whole sprint and then in the days of each task.
    fn by_totals(&self, is_tried: impl Fn(People) -> bool) -> Option<Cause> {
        let domains = self.new.iter().map(|&task| (self.asked[task].people, self.window(task)));
        let everybody = domains.clone().fold(People::NOBODY, |all, (people, _)| all | people);
        let sets =
            everybody.iter().map(People::only).chain(domains.clone().map(|(people, _)| people)).chain([everybody]);
        let windows = [self.instance.days].into_iter().chain(domains.map(|(_, window)| window));
        let tried =
            windows.flat_map(|window| sets.clone().filter(|&it| is_tried(it)).map(move |people| (people, window)));
        let shortage = tried.map(|(people, window)| self.totals(people, window)).find(|it| it.left < it.needed)?;
        Some(if shortage.people.len() == 1 { Cause::Short(shortage) } else { Cause::AllShort(shortage) })
    }

    /// Follows the waits down to the item, with each task ending as early as its people's time allows.
    fn task_by_task(&self) -> Option<Cause> {
        let instance = self.instance;
        let mut ends = vec![instance.days.earliest; instance.jobs.len()];
        for task in instance.with_prerequisites(self.new.iter().chain(self.own).copied()) {
            let (job, mut domain) = (&instance.jobs[task], self.asked[task]);
            domain.window = self.window(task);
            let mut bind = self.own_bind(task);
            for &earlier in job.waits_for() {
                let theirs = self.asked[earlier].people;
                let ready = ready_after(ends[earlier], theirs, domain.people);
                if ready > domain.window.earliest {
                    domain.start_from(ready);
                    bind = Some(Bind::Waits {
                        task: earlier,
                        ends: ends[earlier].day,
                        is_hand_over: !theirs.meets(domain.people),
                    });
                }
            }
            if job.pins.iter().any(|pin| !domain.window.allows(pin.slot, pin.length)) {
                return Some(Cause::PinOutOfReach(task, bind));
            }
            // The work above is in the loads already, so it is measured against time that is wholly free.
            let is_new = self.new.contains(&task);
            let room = |person: Person, window: Window| {
                if is_new { self.room(person, window) } else { Load::default().room(instance.timeline(person), window) }
            };
            let rooms = domain.people.iter().map(|person| (room(person, domain.window), person));
            let (left, person) = if job.is_meeting { rooms.min() } else { rooms.max() }?;
            if left < job.length {
                let shortage = Shortage {
                    left: left.into(),
                    needed: job.length.into(),
                    part: self.part(task),
                    has_prerequisites: false,
                    is_share: false,
                    bind,
                    ..self.totals(People::only(person), domain.window)
                };
                return Some(if job.has_choice(domain.people) {
                    Cause::EachShort(shortage)
                } else {
                    Cause::Short(shortage)
                });
            }
            let Some(reach) = Reach::of(instance, task, domain) else {
                return job.is_meeting.then_some(Cause::NoSharedTime(task));
            };
            let is_done_by = |day: &Day| {
                let window = Window { latest: Slot::start_of(day.next()), ..domain.window };
                domain.people.iter().any(|person| room(person, window) >= job.length)
            };
            let last_day = (reach.earliest_end.day.0..instance.days.latest.day.0).map(Day).find(is_done_by)?;
            ends[task] = reach.earliest_end.max(Slot::start_of(last_day));
        }
        None
    }
}
