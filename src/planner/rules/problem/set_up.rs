//! Makes an instance of a part of a sprint.

use std::rc::Rc;

use index_vec::{IndexVec, index_vec};

use super::gaps::{GapRange, Gaps};
use super::instance::Instance;
use super::job::{Job, JobIndex, Meeting, Piece, Venue};
use super::scope::{Problem, Scope};
use crate::model::{
    Condition, Demands, FINEST_STEP, FreeTime, Gap, HOUR, Minutes, Person, Placement, Sprint, TaskIndex, Window,
    overlaps, rank,
};
use crate::planner::budget::steps;
use crate::planner::fit::{Unit, Units};

impl Instance {
    pub fn new(problem: &Problem, scope: &Scope) -> Self {
        let Problem { sprint, demands, .. } = problem;
        let reserved = problem.reservations.iter().filter(|pin| pin.people.meets(scope.people));
        let mut pins: Vec<Placement> = reserved.chain(&scope.pins).copied().collect();
        pins.sort_unstable();
        pins.dedup();

        let lengths = || scope.tasks.iter().map(|&task| (sprint.tasks[task].length, least(sprint, demands, task)));
        let shortest = lengths().map(|(_, least)| least).min().unwrap_or_default();
        let mut padding = Minutes::ZERO;
        let mut all = Vec::new();
        for person in scope.people.iter() {
            let free = FreeTime::of_person(sprint, person, &pins);
            let pinned = pins.iter().filter(|pin| pin.people.contains(person));
            padding = free.padding();
            // Sound: no piece fits in a shorter gap.
            let gaps = free.gaps.into_iter().filter(|gap| gap.length >= shortest);
            all.extend(gaps.chain(pinned.map(|pin| pin.time())).map(|gap| (person, gap)));
        }
        let (unit, step) = unit_and_step(lengths(), all.iter().map(|(_, gap)| gap.length), padding);
        let gaps = Gaps::new(all, sprint.everybody(), sprint.last_day());

        let (tasks, count) = (scope.tasks.len(), gaps.all().each().len());
        let rules = scope.tasks.iter().map(|&task| sprint.rules_of(task).count()).sum();
        let mut instance = Self {
            jobs: IndexVec::new(),
            rooms: gaps.all().each().map(|gap| unit.floor(gaps[gap].length + padding)).collect(),
            owners: index_vec![None; count],
            people: scope.people,
            gaps,
            speed_ups: Rc::clone(&problem.speed_ups),
            step,
            unit,
            levels: problem.priorities.len(),
            padding: unit.ceil(padding),
            size: steps(40, tasks) + steps(8, rules) + steps(4, count),
            set_up: steps(300, sprint.fixed.len() + count) + steps(2_000, tasks) + steps(4, tasks.pow(2)),
        };
        let job_of = instance.add_jobs(problem, scope);
        instance.add_pins(problem, &pins, &job_of);
        instance.add_meetings(problem, scope, &pins);
        instance
    }

    /// Returns the job of each task in the scope.
    fn add_jobs(&mut self, Problem { sprint, demands, priorities, .. }: &Problem, scope: &Scope) -> Vec<JobIndex> {
        let mut job_of = vec![JobIndex::new(0); sprint.tasks.len()];
        for &task in &scope.tasks {
            let demand = &demands[task];
            let waits_for: Vec<JobIndex> = demand.waits_for.iter().map(|&earlier| job_of[earlier]).collect();
            let mut windows = vec![GapRange::EMPTY; sprint.everybody().len()];
            for people in demand.staffing.options() {
                let Window { earliest, latest } = demand.window(people);
                for person in people.iter() {
                    let [start, end] = [earliest, latest].map(|slot| self.gaps.divide(person, slot));
                    windows[person] = GapRange { start, end };
                }
            }
            job_of[task] = self.add(Job {
                task,
                length: self.unit.ceil(sprint.tasks[task].length),
                least: self.unit.ceil(least(sprint, demands, task)),
                level: rank(priorities, sprint.tasks[task].priority),
                people: demand.staffing.people,
                windows,
                pins: Vec::new(),
                meeting: None,
                waits_for,
                leads_to: Vec::new(),
                ancestors: Vec::new(),
                descendants: Vec::new(),
            });
        }
        job_of
    }

    /// A job whose pins cannot all hold is left with no gaps.
    fn add_pins(&mut self, Problem { sprint, reservations, .. }: &Problem, pins: &[Placement], job_of: &[JobIndex]) {
        for pin in pins {
            let job = &mut self.jobs[job_of[pin.task]];
            job.people = pin.people;
            for gap in pin.people.iter().map(|person| self.gaps.at(person, pin.slot)) {
                self.owners[gap] = Some(job_of[pin.task]);
                job.pins.push(Piece { gap, size: self.unit.ceil(pin.length) });
            }
        }
        for job in &mut self.jobs {
            let is_granted = |pin: Placement| {
                let is_piece = !job.is_whole() && pin.length.is_multiple_of(FINEST_STEP);
                reservations.binary_search(&pin).is_ok() && (is_piece || pin.length == sprint.tasks[job.task].length)
            };
            let mut asked = sprint.rules_of(job.task).filter(|rule| matches!(rule.condition, Condition::At(..)));
            let all_hold = asked.all(|rule| sprint.pinned_by(rule).is_some_and(is_granted))
                && job.pins.iter().all(|pin| pin.size >= job.least);
            let is_unpinned = all_hold && job.pins.is_empty();
            if is_unpinned {
                continue;
            }
            for person in job.people.iter() {
                let own: Vec<&Piece> = job.pins.iter().filter(|pin| self.gaps.holder(pin.gap) == person).collect();
                let window = job.windows[person];
                let rest = job.length.checked_sub(own.iter().map(|pin| pin.size).sum());
                let can_hold = all_hold && own.iter().all(|pin| window.contains(pin.gap));
                job.windows[person] = match (rest, &own[..]) {
                    _ if !can_hold => GapRange::EMPTY,
                    (Some(0), [only]) => GapRange::only(only.gap),
                    (Some(rest), _) if rest == 0 || rest >= job.least => window,
                    _ => GapRange::EMPTY,
                };
            }
        }
    }

    fn add_meetings(&mut self, Problem { sprint, demands, .. }: &Problem, scope: &Scope, pins: &[Placement]) {
        for index in self.jobs.indices() {
            let job = &self.jobs[index];
            let (demand, length) = (&demands[job.task], sprint.tasks[job.task].length);
            if !demand.staffing.is_meeting {
                continue;
            }
            let pin = pins.iter().find(|pin| pin.task == job.task);
            let free = |person: Person| {
                let open = self.gaps.lane(person).iter().filter(|&&gap| self.owners[gap].is_none());
                open.map(|&gap| self.gaps[gap]).filter(|gap| gap.length >= length).collect::<Vec<Gap>>()
            };
            let is_pinned = sprint.rules_of(job.task).any(|rule| matches!(rule.condition, Condition::At(..)));
            let shared = match pin {
                Some(pin) if job.people.iter().all(|person| !job.windows[person].is_empty()) => vec![pin.time()],
                None if !is_pinned && !scope.is_closed => {
                    job.people.iter().map(free).reduce(|all, next| overlaps(&all, &next)).unwrap_or_default()
                }
                _ => Vec::new(),
            };
            let window = demand.window(job.people);
            let venue = |stretch: Gap| {
                let starts = stretch.within(window)?.meeting_starts(length);
                let mut starts = starts.filter(|&start| !scope.barred.contains(&(job.task, start)));
                starts.next().map(|first| Venue { first, last: starts.last().unwrap_or(first) })
            };
            let venues: Vec<Venue> = shared.into_iter().filter_map(venue).collect();
            let days = self.days_of(&venues);
            self.set_up += steps(20, job.people.len() * venues.len());

            let job = &mut self.jobs[index];
            job.pins.clear();
            job.windows.fill(days);
            job.meeting = Some(Meeting { length, venues, is_floating: pin.is_none() });
        }
    }
}

/// The shortest that a piece of a task may be. One that is too short for two pieces stays whole.
fn least(sprint: &Sprint, demands: &Demands, task: TaskIndex) -> Minutes {
    let length = sprint.tasks[task].length;
    let least = demands[task].split.map(|least| least.rounded_up_to(FINEST_STEP));
    least.filter(|&least| 2 * least <= length).unwrap_or(length)
}

/// The largest unit that loses no plan, and the step of a piece's size in it.
///
/// Sound: once the gaps of all pieces are chosen, their sizes are a flow, and a flow whose bounds are all whole units
/// has a solution in whole units. Pieces can fill a gap to the brim, so the gaps are among those bounds.
fn unit_and_step(
    lengths_and_leasts: impl Iterator<Item = (Minutes, Minutes)> + Clone,
    gaps: impl Iterator<Item = Minutes>,
    padding: Minutes,
) -> (Unit, Units) {
    let is_cut = lengths_and_leasts.clone().any(|(length, least)| least < length);
    let lengths = lengths_and_leasts.flat_map(<[Minutes; 2]>::from).chain([padding]);
    if !is_cut {
        return (Unit::dividing(lengths.chain([HOUR])), 1);
    }
    let brims = gaps.map(|gap| gap.rounded_down_to(FINEST_STEP));
    let coarsest = if padding.is_multiple_of(FINEST_STEP) { HOUR } else { FINEST_STEP };
    let unit = Unit::dividing(lengths.chain(brims).chain([coarsest]));
    (unit, unit.ceil(FINEST_STEP))
}
