//! Gives each pin a gap of its own, and binds its job to it.

use super::problem::{Piece, Problem};
use crate::model::{Condition, FINEST_STEP, Gap, Placement, Sprint, gaps};

/// The gaps around the reservations, and one for each of them, in order of time.
pub fn gaps_with(sprint: &Sprint, reservations: &[Placement]) -> Vec<Gap> {
    let mut all = gaps(sprint, reservations);
    for &Placement { slot, length, .. } in reservations {
        all.insert(all.partition_point(|gap| gap.slot < slot), Gap { slot, length });
    }
    all
}

impl Problem {
    /// `number` has each task's job. A job whose pins cannot all hold is left with no gaps.
    pub(super) fn pin(&mut self, sprint: &Sprint, reservations: &[Placement], number: &[usize]) {
        let mut owners = vec![None; self.gaps.len()];
        for pin in reservations {
            let gap = self.gaps.partition_point(|gap| gap.slot < pin.slot);
            owners[gap] = Some(number[pin.task]);
            self.jobs[number[pin.task]].pins.push(Piece { gap, size: self.unit.ceil(pin.length) });
        }
        self.owners = owners.into();

        for rule in sprint.rules.iter().filter(|rule| matches!(rule.condition, Condition::At(..))) {
            let job = &mut self.jobs[number[rule.task]];
            let is_sound = |pin: Placement| {
                let is_piece = !job.is_whole() && pin.length.is_multiple_of(FINEST_STEP);
                reservations.contains(&pin) && (is_piece || pin.length == sprint.tasks[pin.task].length)
            };
            let fit = job.pins.iter().all(|pin| job.gaps.contains(&pin.gap) && pin.size >= job.least);
            let rest = job.length.checked_sub(job.pins.iter().map(|pin| pin.size).sum());
            job.gaps = match (rest.filter(|_| fit && sprint.pinned_by(rule).is_some_and(is_sound)), &job.pins[..]) {
                (Some(0), [only]) => only.gap..only.gap + 1,
                (Some(rest), _) if rest == 0 || rest >= job.least => job.gaps.clone(),
                _ => 0..0,
            };
        }
    }

    /// Whether a gap is not kept for another job.
    pub fn is_open_to(&self, job: usize, gap: usize) -> bool {
        self.owners[gap].is_none_or(|owner| owner == job)
    }
}
