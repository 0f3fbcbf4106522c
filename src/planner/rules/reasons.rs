//! Says why each task was left out of a sprint with rules.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::heads_and_tails::possible;
use super::instance::{Instance, Job, JobIndex};
use crate::model::{Minutes, Sprint};
use crate::planner::budget::Budget;
use crate::planner::outcome::{LeftOut, Plan, Quality, Reason};

/// Highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let instance = &Instance::of(sprint);
    let possible = possible(instance, &mut Budget::default());
    let is_planned = sprint.planned(&plan.placements);
    let day = sprint.settings.longest_day();
    let reason = |index: JobIndex, job: &Job| {
        let task = &sprint.tasks[job.task];
        let mut earlier = job.waits_for.iter().map(|&earlier| instance.jobs[earlier].task);
        if job.is_whole() && task.length > day {
            Reason::LongerThanDay { day }
        } else if job.is_whole() && task.length > instance.longest_gap {
            Reason::LongerThanGaps { longest: instance.longest_gap }
        } else if !fits_alone(instance, index) {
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

/// Whether a job would fit in its own gaps with nothing else planned. The largest gaps do it, if any do.
fn fits_alone(instance: &Instance, index: JobIndex) -> bool {
    let job = &instance.jobs[index];
    let open = job.gaps.each().filter(|&gap| instance.is_open_to(index, gap));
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
