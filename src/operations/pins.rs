//! Pins planned work at a time, and lets it go again.

use compact_str::CompactString;

use super::issues::drop_rules;
use super::meetings::in_the_form_of;
use super::people::set_owner;
use crate::model::{
    Condition, Extent, FreeTime, MOST_RULED_DAYS, MOST_RULED_TASKS, Meeting, Placement, QUARTER_HOUR, Slot, Spec,
    Sprint, TaskIndex, Window,
};

/// Why an event cannot be pinned somewhere.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// A fixed event, a break, another pin or the end of the day.
    NotFree,
    OwnRules,
    OffQuarterHour,
    /// With the id of the event that it waits for.
    Prerequisite(CompactString),
    /// With the id of a pinned event that waits for it.
    Dependant(CompactString),
}

/// Where a planned event, or one piece of it, may be pinned.
pub struct Room {
    placed: Placement,
    is_meeting: bool,
    free: FreeTime,
    /// It must lie within each of these.
    windows: Vec<(Window, Obstacle)>,
}

impl Room {
    /// `last_shown` gives the last piece of a task, in the plan that the user is looking at.
    pub fn of(sprint: &Sprint, placed: Placement, last_shown: impl Fn(TaskIndex) -> Option<Placement>) -> Self {
        let mut pins = sprint.reservations();
        pins.retain(|other| (other.task, other.slot) != (placed.task, placed.slot));
        let (demands, people) = (sprint.demands(), placed.people);
        let extent = |other: Placement| Extent { start: other.slot, end: other.end(), people: other.people };
        let id = |task: TaskIndex| sprint.tasks[task].id.clone();

        let mut windows = vec![(demands[placed.task].window(people), Obstacle::OwnRules)];
        for &earlier in &demands[placed.task].waits_for {
            if let Some(last) = pins.iter().copied().rfind(|pin| pin.task == earlier).or_else(|| last_shown(earlier)) {
                windows.push((Window::ALWAYS.after(extent(last), people), Obstacle::Prerequisite(id(earlier))));
            }
        }
        for &pin in pins.iter().filter(|pin| demands[pin.task].waits_for.contains(&placed.task)) {
            windows.push((Window::ALWAYS.before(extent(pin), people), Obstacle::Dependant(id(pin.task))));
        }
        let is_meeting = sprint.staffing(placed.task).is_meeting;
        Self { placed, is_meeting, free: FreeTime::shared(sprint, people, &pins), windows }
    }

    pub fn allows(&self, to: Slot) -> Result<(), Obstacle> {
        if let Some((_, obstacle)) = self.windows.iter().find(|(window, _)| !window.allows(to, self.placed.length)) {
            Err(obstacle.clone())
        } else if self.free.gap_with(to, self.placed.length).is_none() {
            Err(Obstacle::NotFree)
        } else if self.is_meeting && !to.start.is_multiple_of(QUARTER_HOUR) {
            Err(Obstacle::OffQuarterHour)
        } else {
            Ok(())
        }
    }
}

fn is_too_large_for_rules(sprint: &Sprint) -> bool {
    sprint.tasks.len() > MOST_RULED_TASKS || sprint.days > MOST_RULED_DAYS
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
