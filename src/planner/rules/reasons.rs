//! Says why each task was left out of a sprint with rules.

use super::domain::Domain;
use super::problem::{Job, Problem};
use crate::model::{Gap, Minutes, Sprint};
use crate::planner::{LeftOut, Plan, Quality, Reason};

/// Highest priority first.
pub fn left_out(sprint: &Sprint, plan: &Plan) -> Vec<LeftOut> {
    let problem = Problem::of(sprint);
    let possible = Domain::of(&problem);
    let is_planned = sprint.planned(&plan.placements);
    let longest = Gap::longest(&problem.gaps);
    let day = sprint.settings.longest_day();
    let reason = |index: usize, job: &Job| {
        let length = sprint.tasks[job.task].length;
        let mut earlier = job.waits_for.iter().map(|&earlier| problem.jobs[earlier].task);
        if job.is_whole() && length > day {
            Reason::LongerThanDay { day }
        } else if job.is_whole() && length > longest {
            Reason::LongerThanGaps { longest }
        } else if !fits_alone(&problem, index) {
            Reason::NoTimeWithinRules
        } else if let Some(task) = earlier.find(|&task| !is_planned[task]) {
            Reason::WaitsFor { task, id: sprint.tasks[task].id.clone() }
        } else if !possible.is_live(index) {
            Reason::NoTimeWithinRules
        } else if plan.quality == Quality::Proven {
            Reason::NoRoom
        } else {
            Reason::NoneFound
        }
    };
    let mut jobs: Vec<(usize, &Job)> =
        problem.jobs.iter().enumerate().filter(|(_, job)| !is_planned[job.task]).collect();
    jobs.sort_by_key(|(_, job)| (job.level, job.task));
    // Whether a shorter one would fit takes a search for each, which `remedies` does on request.
    let explain = |(index, job): (usize, &Job)| LeftOut {
        task: job.task,
        reason: reason(index, job),
        fits_at: Minutes::ZERO,
        fits_at_quality: Quality::BestFound,
    };
    jobs.into_iter().map(explain).collect()
}

/// Whether a job would fit in its own gaps with nothing else planned. The largest gaps do it, if any do.
fn fits_alone(problem: &Problem, index: usize) -> bool {
    let job = &problem.jobs[index];
    let holds =
        job.gaps.clone().filter(|&gap| problem.is_open_to(index, gap)).map(|gap| problem.holds(problem.rooms[gap]));
    let mut holds: Vec<_> = holds.filter(|&held| held >= job.least).collect();
    holds.sort_unstable_by(|a, b| b.cmp(a));
    holds.iter().take(job.length / job.least).sum::<usize>() >= job.length
}
