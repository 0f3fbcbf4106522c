//! Gives clock times to an assignment.

use index_vec::IndexVec;

use super::assignment::Assignment;
use super::instance::JobIndex;
use crate::model::Placement;
use crate::planner::outcome::{Plan, Proof};

pub fn plan(assignment: &Assignment, proof: Proof) -> Plan {
    let instance = assignment.instance;
    // In a gap, a job is as urgent as the most important one that waits for it. So a stable sort keeps them in order.
    let mut urgency: IndexVec<JobIndex, usize> = instance.jobs.iter().map(|job| job.level).collect();
    for (index, job) in instance.jobs.iter_enumerated().rev().filter(|&(index, _)| assignment.has(index)) {
        for &earlier in &job.waits_for {
            urgency[earlier] = urgency[earlier].min(urgency[index]);
        }
    }
    let mut order: Vec<JobIndex> = instance.jobs.indices().collect();
    order.sort_by_key(|&job| urgency[job]);

    let mut next = instance.starts.clone();
    let mut placements = Vec::new();
    for job in order {
        for piece in &assignment.pieces[job] {
            let slot = next[piece.gap];
            placements.push(Placement {
                slot,
                task: instance.jobs[job].task,
                length: instance.unit.minutes(piece.size),
            });
            next[piece.gap] = slot.after(instance.unit.minutes(instance.pad(piece.size)));
        }
    }
    placements.sort_unstable();
    Plan { first_slot: instance.first_slot, placements, proof }
}
