//! An assignment with clock times.

use index_vec::IndexVec;

use super::assignment::Assignment;
use super::gaps::GapIndex;
use super::job::JobIndex;
use crate::model::{Placement, Slot};

/// A plan for some scope, with its counts.
#[derive(Clone, Default)]
pub struct Solution {
    pub placements: Vec<Placement>,
    pub score: Vec<usize>,
}

impl Solution {
    /// No meeting in the assignment may be floating.
    pub fn of(plan: &Assignment) -> Self {
        Self { placements: placements(plan), score: plan.score.clone() }
    }

    /// Tells whether the other was better.
    pub fn keep_better(&mut self, other: Self) -> bool {
        let is_better = other.score > self.score;
        if is_better {
            *self = other;
        }
        is_better
    }
}

fn placements(assignment: &Assignment) -> Vec<Placement> {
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

    let mut next: IndexVec<GapIndex, Slot> = instance.rooms.indices().map(|gap| instance.gaps[gap].slot).collect();
    let mut placements = Vec::new();
    for job in order {
        let pieces = &assignment.pieces[job];
        let people = pieces.iter().map(|piece| instance.gaps.holder(piece.gap)).collect();
        for piece in pieces.iter().step_by(instance.jobs[job].seats()) {
            let slot = next[piece.gap];
            placements.push(Placement {
                slot,
                task: instance.jobs[job].task,
                length: instance.unit.minutes(piece.size),
                people,
            });
            next[piece.gap] = slot.after(instance.unit.minutes(instance.pad(piece.size)));
        }
    }
    placements.sort_unstable();
    placements
}
