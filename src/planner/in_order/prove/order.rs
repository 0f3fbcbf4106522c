//! Narrows each task's window by what it waits for, and by what waits for it.

use super::Conflict;
use crate::model::{People, Slot, TaskIndex, Window};
use crate::planner::budget::{Budget, steps};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::question::{Domain, Question};

/// The cost of a task's reach, for each person who may do it.
const STEPS_PER_PERSON: u64 = 25;

/// What one task can do within its domain, if it had its people to itself.
#[derive(Clone, Copy)]
pub struct Reach {
    /// The domain, without the people and the time that it cannot use.
    pub domain: Domain,
    pub earliest_end: Slot,
    pub latest_start: Slot,
}

impl Reach {
    /// None if it does not fit with any of its people.
    pub fn of(instance: &Instance, task: TaskIndex, domain: Domain) -> Option<Self> {
        let options = instance.jobs[task].options(domain.people);
        options.filter_map(|people| Self::with(instance, task, Domain { people, ..domain })).reduce(Self::or)
    }

    /// For one person, or all who are in a meeting.
    fn with(instance: &Instance, task: TaskIndex, Domain { people, window }: Domain) -> Option<Self> {
        let job = &instance.jobs[task];
        let mut window = window.within(job.demand.window_if_late(people));
        let (mut earliest_end, mut latest_start) = match job.length.0 {
            0 => (window.earliest, window.latest),
            _ if job.is_meeting => {
                let starts = job.starts_in(window);
                let (first, last) = (*starts.first()?, *starts.last()?);
                window = Window { earliest: first, latest: last.after(job.length) };
                (first.after(job.length), last)
            }
            _ => instance.timeline(people.first()?).extremes(window, job.length)?,
        };
        for pin in &job.pins {
            if !window.allows(pin.slot, pin.length) {
                return None;
            }
            (earliest_end, latest_start) = (earliest_end.max(pin.end()), latest_start.min(pin.slot));
        }
        Some(Self { domain: Domain { people, window }, earliest_end, latest_start })
    }

    fn or(self, other: Self) -> Self {
        let (one, another) = (self.domain, other.domain);
        Self {
            domain: Domain { people: one.people | another.people, window: one.window.around(another.window) },
            earliest_end: self.earliest_end.min(other.earliest_end),
            latest_start: self.latest_start.max(other.latest_start),
        }
    }
}

/// When some people can start on what waits for other people's work, which ends at `end`.
pub fn ready_after(end: Slot, theirs: People, ours: People) -> Slot {
    if theirs.meets(ours) { end } else { Slot::start_of(end.day.next()) }
}

/// Sound: a task starts no sooner than the earliest end of what it waits for, and that ends no later than the task's
/// latest start. If they can have no person in common, a midnight lies between them.
pub fn narrow(instance: &Instance, node: &mut Question, budget: &mut Budget) -> Result<(), Conflict> {
    let mut earliest_ends = vec![instance.days.earliest; instance.jobs.len()];
    let mut reach = |node: &mut Question, task: TaskIndex| {
        budget.spend(steps(STEPS_PER_PERSON, node[task].people.len()));
        let conflict = || Conflict([&[task], instance.jobs[task].waits_for()].concat());
        let reach = Reach::of(instance, task, node[task]).ok_or_else(conflict)?;
        node[task] = reach.domain;
        Ok(reach)
    };
    loop {
        let mut is_shortened = vec![false; instance.jobs.len()];
        for task in node.tasks() {
            for &earlier in instance.jobs[task].waits_for() {
                let ready = ready_after(earliest_ends[earlier], node[earlier].people, node[task].people);
                node[task].start_from(ready);
            }
            earliest_ends[task] = reach(node, task)?.earliest_end;
        }
        let mut has_lost_people = false;
        for task in node.tasks().rev() {
            let (waits_for, before) = (instance.jobs[task].waits_for(), node[task].people);
            if waits_for.is_empty() && !is_shortened[task] {
                continue;
            }
            let Reach { latest_start, domain, .. } = reach(node, task)?;
            has_lost_people |= domain.people != before;
            for &earlier in waits_for {
                let is_hand_over = !node[earlier].people.meets(domain.people);
                node[earlier].end_by(if is_hand_over { Slot::start_of(latest_start.day) } else { latest_start });
                is_shortened[earlier] = true;
            }
        }
        if !has_lost_people {
            return Ok(());
        }
    }
}
