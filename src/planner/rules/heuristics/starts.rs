//! Proposes a start for each floating meeting: the one that disturbs the other jobs in its gaps the least.

use std::cmp::Reverse;

use crate::model::{Gap, Minutes, Placement, Slot};
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Assignment, GapIndex, Job, JobIndex, Scope};

/// Starts that can all be pinned at once, since no two of their meetings share a gap. The most disturbing is first.
pub fn propose(plan: &Assignment, scope: &Scope, budget: &mut Budget) -> Vec<Placement> {
    let jobs = &plan.instance.jobs;
    let mut rated: Vec<(Units, JobIndex, Placement)> = Vec::new();
    for index in plan.floating() {
        let job = &jobs[index];
        let Some(meeting) = &job.meeting else { continue };
        let length = meeting.length;
        let venue = plan.instance.venue(meeting, &plan.pieces[index]);
        let time = Gap { slot: venue.first, length: venue.last.start - venue.first.start + length };
        let seats: Vec<Seat> = plan.pieces[index].iter().map(|seat| Seat::new(plan, index, seat.gap)).collect();
        budget.spend(steps(20, seats.len() * jobs.len()));

        let starts = time.meeting_starts(length).filter(|&start| !scope.barred.contains(&(job.task, start)));
        let overflow = |start| seats.iter().map(|seat| seat.overflow(start)).sum::<Units>();
        let splinters = |start| seats.iter().map(|seat| seat.splinter(start, length)).sum::<Minutes>();
        let best = starts.map(|start| (overflow(start), splinters(start), start)).min();
        let (overflow, _, slot) = best.expect("a venue has a start");
        rated.push((overflow, index, Placement { slot, task: job.task, length, people: job.people }));
    }
    rated.sort_by_key(|&(overflow, job, _)| (Reverse(overflow), job));
    let mut is_used = vec![false; plan.free.len()];
    rated.retain(|&(_, job, _)| {
        let is_clear = plan.pieces[job].iter().all(|seat| !is_used[seat.gap.index()]);
        plan.pieces[job].iter().for_each(|seat| is_used[seat.gap.index()] |= is_clear);
        is_clear
    });
    rated.into_iter().map(|(.., pin)| pin).collect()
}

/// A meeting's seat, and the other pieces in its gap.
struct Seat<'a> {
    plan: &'a Assignment<'a>,
    gap: GapIndex,
    /// The room of the meeting itself, and of all the other pieces.
    own: Units,
    others: Units,
    /// Each amount of room that those could take before the meeting.
    loads: Vec<Units>,
}

impl<'a> Seat<'a> {
    fn new(plan: &'a Assignment, meeting: JobIndex, gap: GapIndex) -> Self {
        let instance = plan.instance;
        let own: &Job = &instance.jobs[meeting];
        let (mut loads, mut others) = (vec![0], 0);
        for (job, pieces) in plan.pieces.iter_enumerated().filter(|&(job, _)| job != meeting) {
            let Some(piece) = pieces.iter().find(|piece| piece.gap == gap) else { continue };
            let (room, least) = (instance.pad(piece.size), instance.jobs[job].least);
            let before: Vec<Units> = if own.ancestors.contains(&job) {
                vec![room]
            } else if own.descendants.contains(&job) {
                vec![0]
            } else {
                (least..=piece.size - least.min(piece.size)).step_by(instance.step).chain([0, room]).collect()
            };
            loads = loads.iter().flat_map(|load| before.iter().map(move |more| load + more)).collect();
            loads.sort_unstable();
            loads.dedup();
            others += room;
        }
        Self { plan, gap, own: instance.pad(own.length), others, loads }
    }

    /// The room that a start leaves before the meeting, and after it.
    fn sides(&self, start: Slot) -> (Units, Units) {
        let instance = self.plan.instance;
        let offset = start.start - instance.gaps[self.gap].slot.start;
        (instance.unit.floor(offset), instance.rooms[self.gap].saturating_sub(instance.unit.ceil(offset) + self.own))
    }

    /// How much of the other pieces would have no room on either side.
    fn overflow(&self, start: Slot) -> Units {
        let (before, after) = self.sides(start);
        let over = |&load: &Units| load.saturating_sub(before) + (self.others - load).saturating_sub(after);
        self.loads.iter().map(over).min().unwrap_or_default()
    }

    /// The shorter of the two stretches that the gap is cut into.
    fn splinter(&self, start: Slot, length: Minutes) -> Minutes {
        let gap = self.plan.instance.gaps[self.gap];
        (start.start - gap.slot.start).min(gap.end().start - start.start - length)
    }
}
