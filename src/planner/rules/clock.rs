//! Gives clock times to an assignment.

use super::draft::Draft;
use super::problem::Problem;
use crate::model::{Placement, Sprint};
use crate::planner::{Plan, Quality};

pub fn plan(sprint: &Sprint, problem: &Problem, draft: &Draft, quality: Quality) -> Plan {
    // In a gap, a job is as urgent as the most important one that waits for it. So sorting keeps them in order.
    let urgency = |job: usize| {
        let waiting = problem.jobs[job].descendants.iter().filter(|&&later| draft.has(later));
        waiting.chain([&job]).map(|&it| problem.jobs[it].level).min()
    };
    let mut order: Vec<usize> = (0..problem.jobs.len()).collect();
    order.sort_by_cached_key(|&job| urgency(job));

    let mut next: Vec<_> = problem.gaps.iter().map(|gap| gap.slot).collect();
    let mut placements = Vec::new();
    for job in order {
        for piece in &draft.pieces[job] {
            let length = problem.unit.minutes(piece.size);
            placements.push(Placement { slot: next[piece.gap], task: problem.jobs[job].task, length });
            next[piece.gap] = next[piece.gap].after(length + sprint.settings.buffer);
        }
    }
    placements.sort_unstable();

    let first_gap = problem.jobs.iter().position(|job| job.task.0 == 0).and_then(|job| {
        let open = problem.jobs[job].gaps.clone().filter(|&gap| problem.is_open_to(job, gap));
        open.map(|gap| problem.gaps[gap]).find(|gap| gap.length >= sprint.tasks[0].length)
    });
    Plan { first_slot: first_gap.map(|gap| gap.slot), placements, quality }
}
