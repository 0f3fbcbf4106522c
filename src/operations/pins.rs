//! Pins planned work at a time, and lets it go again.

use super::issues::drop_rules;
use super::meetings::in_the_form_of;
use super::people::set_owner;
use crate::model::{
    Condition, FreeTime, MOST_RULED_DAYS, MOST_RULED_TASKS, Meeting, Placement, QUARTER_HOUR, Slot, Spec, Sprint,
};

/// Why an event cannot be pinned somewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// A fixed event, a break, another pin or the end of the day.
    NotFree,
    OwnRules,
    OffQuarterHour,
}

fn is_too_large_for_rules(sprint: &Sprint) -> bool {
    sprint.tasks.len() > MOST_RULED_TASKS || sprint.days > MOST_RULED_DAYS
}

pub fn can_pin(sprint: &Sprint, placed: Placement, to: Slot) -> Result<(), Obstacle> {
    let mut others = sprint.reservations();
    others.retain(|other| (other.task, other.slot) != (placed.task, placed.slot));
    if FreeTime::shared(sprint, placed.people, &others).gap_with(to, placed.length).is_none() {
        Err(Obstacle::NotFree)
    } else if !sprint.demands()[placed.task].window(placed.people).allows(to, placed.length) {
        Err(Obstacle::OwnRules)
    } else if sprint.staffing(placed.task).is_meeting && !to.start.is_multiple_of(QUARTER_HOUR) {
        Err(Obstacle::OffQuarterHour)
    } else {
        Ok(())
    }
}

/// Pins a planned event, or one piece of it, at a slot. In a sprint that is too large for rules, it becomes a meeting.
pub fn pin(spec: &mut Spec, sprint: &Sprint, placed: Placement, to: Slot) {
    let task = &sprint.tasks[placed.task];
    let Some(issue) = spec.issue_mut(&task.id) else { return };
    if is_too_large_for_rules(sprint) {
        spec.issues.retain(|issue| issue.id != task.id);
        spec.meetings.push(Meeting::at(task.id.clone(), to, placed.length, None));
    } else if let Some(old) = sprint.pin_of(placed) {
        if let Some(Condition::At(day, start, _)) = issue.rules.iter_mut().find(|rule| **rule == old.condition) {
            (*day, *start) = (in_the_form_of(*day, to.day, sprint), to.start);
        }
    } else {
        // A pin needs to know its people.
        if sprint.staffing(placed.task).settled().is_none() {
            set_owner(issue, sprint.names(placed.people).next());
        }
        let piece = (placed.length != task.length).then_some(placed.length);
        issue.rules.push(Condition::At(sprint.when(to.day), to.start, piece));
    }
}

pub fn unpin(spec: &mut Spec, sprint: &Sprint, placed: Placement) {
    if let Some(pin) = sprint.pin_of(placed) {
        drop_rules(spec, &sprint.tasks[placed.task].id, |rule| *rule == pin.condition);
    }
}
