//! Agrees a plan. The first plan that is agreed is the commitment, which later ones do not change.

use foldhash::HashSet;

use super::order::put_first;
use super::progress::follow;
use crate::model::{Booked, Booking, Condition, Day, Placement, Slot, Spec, Sprint, Was, sort_by_time};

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
    agree(spec, sprint, placements, sprint.waiting_lines(placements), file);
}

/// `waiting` has the lines that keep work which is left out with its person.
fn agree(spec: &mut Spec, sprint: &Sprint, placements: &[Placement], waiting: Vec<Booking>, file: CalendarFile) {
    let mut lines: Vec<Booking> = sprint.record(placements).iter().map(Booked::frozen).collect();
    lines.extend(placements.iter().map(|&placed| sprint.booking(placed)));
    let start = |line: &Booking| Slot { day: sprint.day_on(line.day).unwrap_or(Day::FIRST), start: line.start };
    sort_by_time(&mut lines, start);

    let is_start_over = placements.is_empty() && sprint.settings.now.is_none();
    if is_start_over {
        spec.committed.clear();
        spec.bystanders.clear();
    } else {
        keep_commitment(spec, sprint, &lines);
    }
    spec.cancelled = sprint.surplus(&lines);
    spec.agreed = [lines, waiting].concat();
    if spec.is_in_order || spec.is_followed() {
        sort_by_time(&mut spec.cancelled, start);
    }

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
    if spec.is_tracked() {
        follow(spec);
    }
}

/// Lets go of the agreed plan from `now` on. The commitment goes too, until the first day of that plan is over.
pub fn plan_afresh(spec: &mut Spec) {
    let sprint = spec.sprint();
    let is_first_day = sprint.history().iter().all(|booked| booked.slot.day == sprint.now().day);
    if !spec.is_followed() || !is_first_day {
        return agree(spec, &sprint, &[], Vec::new(), CalendarFile::Unknown);
    }
    let set_apart: HashSet<&str> = sprint.bystanders.iter().filter(|it| it.was == Was::Out).map(|it| &*it.id).collect();
    for issue in spec.issues.iter_mut().filter(|issue| set_apart.contains(issue.id.as_str())) {
        issue.mark_if(Condition::Later, false);
    }
    spec.cancelled = sprint.surplus(&[]);
    (spec.agreed, spec.committed, spec.bystanders, spec.settings.since) = Default::default();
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
