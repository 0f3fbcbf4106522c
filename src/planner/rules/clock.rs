//! Gives clock times to an assignment.

use super::draft::Draft;
use super::problem::Problem;
use crate::model::{Demands, Placement, Slot, Sprint, gaps};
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
    Plan { first_slot: first_slot(sprint), placements, quality }
}

/// Part (a), which takes no notice of pins.
fn first_slot(sprint: &Sprint) -> Option<Slot> {
    let length = sprint.tasks.first()?.length;
    let Demands { earliest, latest, .. } = sprint.demands().swap_remove(0);
    let long_enough = gaps(sprint, &[]).into_iter().filter(|gap| gap.length >= length);
    long_enough.map(|gap| gap.slot).find(|slot| (earliest..latest).contains(slot))
}
