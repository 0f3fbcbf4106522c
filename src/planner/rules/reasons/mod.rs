//! Says why each task was left out of a sprint with rules.

mod pins;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::problem::{Instance, Job, JobIndex, Problem};
use super::prove::heads_and_tails::possible;
use crate::model::Minutes;
use crate::model::{Person, Sprint, TaskIndex};
use crate::planner::budget::Budget;
use crate::planner::outcome::{LeftOut, Plan, Quality, Reason};
use pins::Pins;

/// Highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let problem = &Problem::new(sprint);
    let instance = &Instance::new(problem, &problem.whole());
    let pins = Pins::of(problem);
    let possible = possible(instance, &mut Budget::default());
    let is_planned = sprint.planned(&plan.placements);
    let id = |task: TaskIndex| sprint.tasks[task].id.clone();

    // Why it would not fit even with nothing else planned.
    let by_itself = |job: &Job| {
        let (length, day) = (sprint.tasks[job.task].length, sprint.longest_day(job.people));
        let longest = Some(pins.longest_gap(job.task)).filter(|&longest| job.is_whole() && length > longest);
        let in_the_way = pins.in_the_way_of(job.task, instance.unit.minutes(job.least));
        match longest {
            _ if job.is_whole() && length > day => Reason::LongerThanDay { day },
            _ if !in_the_way.is_empty() => Reason::Pinned { ids: in_the_way.into_iter().map(id).collect(), longest },
            Some(longest) if longest > Minutes::ZERO || !sprint.has_people() => Reason::LongerThanGaps { longest },
            _ if job.is_meeting() && !pins.can_ever_meet(job.task) => Reason::NoSharedTime,
            _ => Reason::NoTimeWithinRules,
        }
    };
    let reason = |index: JobIndex, job: &Job| {
        let earlier = job.waits_for.iter().map(|&earlier| instance.jobs[earlier].task);
        if !job.people.iter().any(|person| fits_alone(instance, index, person)) {
            by_itself(job)
        } else if let Some(task) = earlier.clone().find(|&task| !is_planned[task]) {
            Reason::WaitsFor { task, id: id(task) }
        } else if !possible.is_live(index) && !job.waits_for.is_empty() {
            Reason::NoTimeAfter { ids: earlier.map(id).collect() }
        } else if !possible.is_live(index) || plan.proof.more_at(sprint.tasks[job.task].priority) == 0 {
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

/// Whether a job would fit in one person's gaps with nothing else planned. Pins keep their time.
fn fits_alone(instance: &Instance, index: JobIndex, person: Person) -> bool {
    let job = &instance.jobs[index];
    let own = instance.gaps.of(person, job.windows[person]).iter().filter(|&&gap| instance.is_open_to(index, gap));
    can_hold(own.map(|&gap| instance.holds(instance.rooms[gap])), job.length, job.least)
}

/// Whether gaps of these sizes can take a length, in pieces of at least `least`. The largest gaps do it, if any do.
fn can_hold(sizes: impl Iterator<Item = usize>, length: usize, least: usize) -> bool {
    let mut largest = BinaryHeap::new();
    let mut held = 0;
    sizes.filter(|&size| size >= least).any(|size| {
        held += size;
        largest.push(Reverse(size));
        if largest.len() > length / least {
            held -= largest.pop().map_or(0, |Reverse(smallest)| smallest);
        }
        held >= length
    })
}
