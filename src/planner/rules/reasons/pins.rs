//! Finds the pins of other tasks that keep a task out. It works on the clock, where a pin can be thought away.

use std::borrow::Cow;

use super::can_hold;
use crate::model::{FINEST_STEP, FreeTime, Gap, Ledger, Minutes, People, Placement, TaskIndex, overlaps};
use crate::planner::rules::problem::Problem;

pub struct Pins<'a> {
    problem: &'a Problem<'a>,
    /// Each person's gaps if no pin kept any time, and beside all the pins.
    bare: Vec<Vec<Gap>>,
    beside: Vec<Vec<Gap>>,
}

impl<'a> Pins<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let everybody = problem.sprint.everybody();
        Self {
            problem,
            bare: gaps_of(problem, everybody, &[]),
            beside: gaps_of(problem, everybody, &problem.reservations),
        }
    }

    /// The longest that any of a task's people has, beside the pins of other tasks.
    pub fn longest_gap(&self, task: TaskIndex) -> Minutes {
        let (own, others) = self.divided(task);
        let people = self.problem.demands[task].staffing.people;
        let gaps = if own.is_empty() {
            Cow::Borrowed(&self.beside)
        } else {
            Cow::Owned(gaps_of(self.problem, people, &others))
        };
        people.iter().flat_map(|person| &gaps[person]).map(|gap| gap.length).max().unwrap_or_default()
    }

    /// Whether a meeting's people have time for it on any day, whatever its other rules and the pins.
    pub fn can_ever_meet(&self, task: TaskIndex) -> bool {
        let Problem { sprint, demands, .. } = self.problem;
        let shared = shared(&self.bare, demands[task].staffing.people);
        shared.iter().any(|gap| gap.meeting_starts(sprint.tasks[task].length).next().is_some())
    }

    /// For a task that does not fit by itself, in pieces of at least `least`: the tasks whose pins are the cause, if any are.
    pub fn in_the_way_of(&self, task: TaskIndex, least: Minutes) -> Vec<TaskIndex> {
        let sprint = self.problem.sprint;
        let (own, others) = self.divided(task);
        if others.is_empty() {
            return Vec::new();
        }
        let asked: Vec<Placement> = sprint.rules_of(task).filter_map(|rule| sprint.pinned_by(rule)).collect();
        let mut refused: Vec<Placement> = asked.iter().copied().filter(|pin| !own.contains(pin)).collect();
        let wanted: Vec<(People, Gap)> = if refused.is_empty() {
            self.enough_time(task, least, &own)
        } else {
            let empty = Ledger::new(sprint);
            refused.retain(|&pin| empty.allows(pin));
            refused.iter().map(|pin| (pin.people, pin.time())).collect()
        };
        let buffer = sprint.settings.buffer;
        let cuts_into = |pin: &Placement, &(people, time): &(People, Gap)| {
            pin.people.meets(people) && pin.slot < time.end().after(buffer) && time.slot < pin.end().after(buffer)
        };
        let mut tasks: Vec<TaskIndex> =
            others.iter().filter(|pin| wanted.iter().any(|time| cuts_into(pin, time))).map(|pin| pin.task).collect();
        tasks.sort_unstable();
        tasks.dedup();
        tasks
    }

    /// If a task would fit beside its `own` pins alone, the gaps that it could use, for the first people with whom it would.
    fn enough_time(&self, task: TaskIndex, least: Minutes, own: &[Placement]) -> Vec<(People, Gap)> {
        let Problem { sprint, demands, .. } = self.problem;
        let (demand, length) = (&demands[task], sprint.tasks[task].length);
        let rest = length - own.iter().map(|pin| pin.length).sum::<Minutes>().min(length);
        let gaps = if own.is_empty() {
            Cow::Borrowed(&self.bare)
        } else {
            Cow::Owned(gaps_of(self.problem, demand.staffing.people, own))
        };
        let takes_a_piece = |gap: &Gap| {
            if demand.staffing.is_meeting { gap.meeting_starts(length).next().is_some() } else { gap.length >= least }
        };
        let enough = |people: People| {
            let open = shared(&gaps, people).into_iter().filter_map(|gap| gap.within(demand.window(people)));
            let usable: Vec<Gap> = open.filter(takes_a_piece).collect();
            let steps = |length: Minutes| (length / FINEST_STEP) as usize;
            let fits = rest >= least && can_hold(usable.iter().map(|gap| steps(gap.length)), steps(rest), steps(least));
            fits.then(|| usable.into_iter().map(|gap| (people, gap)).collect())
        };
        demand.staffing.options().find_map(enough).unwrap_or_default()
    }

    /// The pins that hold: a task's own, and those of other tasks for any of its people.
    fn divided(&self, task: TaskIndex) -> (Vec<Placement>, Vec<Placement>) {
        let people = self.problem.demands[task].staffing.people;
        self.problem.reservations.iter().filter(|pin| pin.people.meets(people)).partition(|pin| pin.task == task)
    }
}

/// For each member of the team, their gaps beside some pins. Only these people's are worked out.
fn gaps_of(Problem { sprint, .. }: &Problem, people: People, pins: &[Placement]) -> Vec<Vec<Gap>> {
    let of = |person| if people.contains(person) { FreeTime::of_person(sprint, person, pins).gaps } else { Vec::new() };
    sprint.everybody().iter().map(of).collect()
}

fn shared(gaps: &[Vec<Gap>], people: People) -> Vec<Gap> {
    people.iter().map(|person| gaps[person].clone()).reduce(|all, next| overlaps(&all, &next)).unwrap_or_default()
}
