//! Agrees a plan. The first plan that is agreed is the commitment, which later ones do not change.

use super::order::put_first;
use crate::model::{Booked, Booking, Day, Placement, Slot, Spec, Sprint, sort_by_time};

/// Whether the plan that is agreed is in a calendar file. One that is not has nothing to cancel later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CalendarFile {
    Made,
    /// It is not, and the sprint will be told when one is made.
    NotYet,
    /// Nobody tells the sprint, so what it says of that stays.
    Unknown,
}

/// Makes these placements the agreed plan from `now` on. In a sprint in order, the planned items move above the others.
pub fn commit(spec: &mut Spec, sprint: &Sprint, placements: &[Placement], file: CalendarFile) {
    let mut lines: Vec<Booking> = sprint.record(placements).iter().map(Booked::frozen).collect();
    lines.extend(placements.iter().map(|&placed| sprint.booking(placed)));
    sort_by_time(&mut lines, |line| Slot { day: sprint.day_on(line.day).unwrap_or(Day::FIRST), start: line.start });

    let is_start_over = placements.is_empty() && sprint.settings.now.is_none();
    if is_start_over {
        spec.committed.clear();
        spec.bystanders.clear();
    } else {
        keep_commitment(spec, sprint, &lines);
    }
    spec.cancelled = sprint.surplus(&lines);
    spec.agreed = lines;

    if sprint.is_in_order {
        let is_planned = sprint.planned(placements);
        let planned = sprint.items().into_iter().filter(|item| item.tasks.iter().any(|&task| is_planned[task]));
        put_first(spec, planned.map(|item| item.id));
    }
    let is_first = sprint.agreed.is_empty() && sprint.cancelled.is_empty();
    match file {
        CalendarFile::Made => spec.settings.is_unexported = false,
        // A sprint without dates can have no calendar file.
        CalendarFile::NotYet if is_first && sprint.settings.start.is_some() => spec.settings.is_unexported = true,
        CalendarFile::NotYet | CalendarFile::Unknown => {}
    }
}

/// Lets go of the agreed plan from `now` on. The commitment goes too, unless the sprint is under way.
pub fn plan_afresh(spec: &mut Spec) {
    let sprint = spec.sprint();
    commit(spec, &sprint, &[], CalendarFile::Unknown);
}

/// Keeps what was first agreed, as these lines become the agreed plan. Where priorities count, the agreed plan stands for
/// it until the two differ.
fn keep_commitment(spec: &mut Spec, sprint: &Sprint, lines: &[Booking]) {
    let new = sprint.promises(lines);
    let first = if sprint.agreed.is_empty() { new.clone() } else { sprint.commitment() };
    if !sprint.committed.is_empty() || first.is_empty() {
        return;
    }
    if sprint.is_in_order {
        spec.bystanders = sprint.bystanders_of(&first);
    }
    if sprint.is_in_order || first != new {
        spec.committed = first;
    }
}
