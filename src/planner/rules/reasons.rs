//! Says why each task was left out of a sprint with rules.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::problem::{Instance, Job, JobIndex, Problem};
use super::prove::heads_and_tails::possible;
use crate::model::{FreeTime, Minutes, Person, Sprint};
use crate::planner::budget::Budget;
use crate::planner::outcome::{LeftOut, Plan, Quality, Reason};

/// Highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let problem = Problem::new(sprint);
    let instance = &Instance::new(&problem, &problem.whole());
    let longest_gaps: Vec<Minutes> = sprint.everybody().iter().map(|person| longest_gap(&problem, person)).collect();
    let possible = possible(instance, &mut Budget::default());
    let is_planned = sprint.planned(&plan.placements);
    let reason = |index: JobIndex, job: &Job| {
        let task = &sprint.tasks[job.task];
        let mut earlier = job.waits_for.iter().map(|&earlier| instance.jobs[earlier].task);
        let day = sprint.longest_day(job.people);
        let longest = job.people.iter().map(|person| longest_gaps[person]).max().unwrap_or_default();
        if job.is_whole() && task.length > day {
            Reason::LongerThanDay { day }
        } else if job.is_whole() && task.length > longest && (longest > Minutes::ZERO || !sprint.has_people()) {
            Reason::LongerThanGaps { longest }
        } else if job.is_meeting() && job.venues().is_empty() && !can_ever_meet(&problem, job) {
            Reason::NoSharedTime
        } else if !job.people.iter().any(|person| fits_alone(instance, index, person)) {
            Reason::NoTimeWithinRules
        } else if let Some(task) = earlier.find(|&task| !is_planned[task]) {
            Reason::WaitsFor { task, id: sprint.tasks[task].id.clone() }
        } else if !possible.is_live(index) {
            Reason::NoTimeWithinRules
        } else if plan.proof.more_at(task.priority) == 0 {
            Reason::NoRoom
        } else {
            Reason::NoneFound
        }
    };
    let mut jobs: Vec<_> = instance.jobs.iter_enumerated().filter(|(_, job)| !is_planned[job.task]).collect();
    jobs.sort_by_key(|(_, job)| (job.level, job.task));
    // Whether a shorter one would fit takes a search for each, which `remedies` does on request.
    let explain = |(index, job): (JobIndex, &Job)| LeftOut {
        task: job.task,
        reason: reason(index, job),
        fits_at: Minutes::ZERO,
        fits_at_quality: Quality::BestFound,
    };
    jobs.into_iter().map(explain).collect()
}

/// A pin is a gap of its own.
fn longest_gap(Problem { sprint, reservations, .. }: &Problem, person: Person) -> Minutes {
    let pinned = reservations.iter().filter(|pin| pin.people.contains(person)).map(|pin| pin.length);
    pinned.fold(FreeTime::of_person(sprint, person, reservations).longest(), Minutes::max)
}

/// Whether a meeting's people have time for it on any day, whatever its other rules.
fn can_ever_meet(Problem { sprint, .. }: &Problem, job: &Job) -> bool {
    let length = sprint.tasks[job.task].length;
    FreeTime::shared(sprint, job.people, &[]).gaps.iter().any(|gap| gap.meeting_starts(length).next().is_some())
}

/// Whether a job would fit in one person's gaps with nothing else planned. The largest gaps do it, if any do.
fn fits_alone(instance: &Instance, index: JobIndex, person: Person) -> bool {
    let job = &instance.jobs[index];
    let open =
        instance.gaps.of(person, job.windows[person]).iter().copied().filter(|&gap| instance.is_open_to(index, gap));
    let most_pieces = job.length / job.least;
    let mut largest = BinaryHeap::new();
    let mut held = 0;
    open.map(|gap| instance.holds(instance.rooms[gap])).filter(|&holds| holds >= job.least).any(|holds| {
        held += holds;
        if largest.len() < most_pieces {
            largest.push(Reverse(holds));
        } else if let Some(mut smallest) = largest.peek_mut() {
            held -= holds.min(smallest.0);
            smallest.0 = holds.max(smallest.0);
        }
        held >= job.length
    })
}
