//! An agreed plan that is still valid, and still has the best score, comes back as it is.

use crate::model::{FINEST_STEP, Minutes, People, Placement, Sprint, TaskIndex};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::prove::ready_after;
use crate::planner::in_order::question::Question;

/// The agreed lines from `now` on, if they plan just the tasks that were accepted, and break no rule.
pub fn still_holding(sprint: &Sprint, instance: &Instance, accepted: &Question) -> Option<Vec<Placement>> {
    let agreed = sprint.agreed_ahead();
    let holds = |task: TaskIndex| match accepted.get(task) {
        Some(_) => is_whole(instance, task, &agreed[task]) && is_in_time(instance, accepted, task, &agreed),
        None => agreed[task].is_empty(),
    };
    if !sprint.task_indices().all(holds) {
        return None;
    }
    let mut placements = agreed.concat();
    placements.sort_unstable();
    let is_double_booked = |person| {
        let own = placements.iter().filter(|placed| placed.people.contains(person));
        own.clone().zip(own.skip(1)).any(|(one, next)| one.end() > next.slot)
    };
    (!sprint.everybody().iter().any(is_double_booked)).then_some(placements)
}

/// Whether the pieces are the task's pins and all the rest of it, in the time for work of people who may do it.
fn is_whole(instance: &Instance, task: TaskIndex, pieces: &[Placement]) -> bool {
    let job = &instance.jobs[task];
    let people = pieces.first().map_or(People::NOBODY, |first| first.people);
    let mut unpinned = pieces.iter().filter(|piece| !job.pins.contains(piece));
    let is_free = |piece: &Placement| match people.first() {
        _ if job.is_meeting => piece.length == job.length && job.starts.contains(&piece.slot),
        Some(person) => {
            instance.timeline(person).gaps_on(piece.slot.day).iter().any(|gap| gap.holds(piece.slot, piece.length))
        }
        None => false,
    };
    job.options(job.people).any(|option| option == people)
        && job.pins.iter().all(|pin| pieces.contains(pin))
        && unpinned.clone().map(|piece| piece.length).sum::<Minutes>() == job.length
        && unpinned.all(|piece| piece.people == people && piece.length.is_multiple_of(FINEST_STEP) && is_free(piece))
}

fn is_in_time(instance: &Instance, accepted: &Question, task: TaskIndex, agreed: &[Vec<Placement>]) -> bool {
    let job = &instance.jobs[task];
    agreed[task].iter().all(|piece| {
        let mut earlier = job.waits_for().iter().filter_map(|&earlier| agreed[earlier].last());
        accepted[task].window.within(job.demand.window_if_late(piece.people)).allows(piece.slot, piece.length)
            && earlier.all(|last| ready_after(last.end(), last.people, piece.people) <= piece.slot)
    })
}
