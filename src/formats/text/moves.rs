//! The edits that dragging on a calendar makes.

use super::edit::Edit;
use super::lines::lines;
use super::{Brief, Clock, Id, fixed_row};
use crate::model::{
    Condition, Event, Fixed, MOST_RULED_DAYS, MOST_RULED_TASKS, Minutes, Placement, Slot, Sprint, When, gaps,
};

/// Why an event cannot be pinned somewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// A fixed event, a break, another pin or the end of the day.
    NotFree,
    OwnRules,
}

fn meeting_row(id: &str, day: &str, start: Minutes, length: Minutes) -> String {
    format!("{} {day} {} {}", Id(id), Clock(start), Brief(length))
}

impl Edit {
    pub fn meeting(sprint: &Sprint, name: &str, slot: Slot, length: Minutes) -> Self {
        let mut id = name.to_owned();
        while sprint.tasks.iter().any(|task| task.id == id) {
            id.push('*');
        }
        Self { add_fixed: vec![meeting_row(&id, &slot.day.to_string(), slot.start, length)], ..Self::default() }
    }

    /// Gives a fixed event another time. A daily one stays daily, and a date stays a date.
    pub fn reschedule(text: &str, sprint: &Sprint, event: &Fixed, slot: Slot, length: Minutes) -> Self {
        let written =
            lines(&text[event.span.range()]).next().and_then(|line| Some(line.head.get(1)?.text().into_owned()));
        let day = match (written.unwrap_or_default(), sprint.settings.date(slot.day)) {
            (daily, _) if daily.eq_ignore_ascii_case("daily") => daily,
            (written, Some(date)) if written.len() > 7 => date.to_string(),
            _ => slot.day.to_string(),
        };
        Self { rewrite: vec![(event.span, meeting_row(&event.id, &day, slot.start, length))], ..Self::default() }
    }

    /// Pins a planned event, or one piece of it, at a slot.
    pub fn pin_at(sprint: &Sprint, placed: Placement, to: Slot) -> Result<Self, Obstacle> {
        let task = &sprint.tasks[placed.task];
        let end = to.after(placed.length);
        let mut others = sprint.reservations();
        others.retain(|other| (other.task, other.slot) != (placed.task, placed.slot));
        if !gaps(sprint, &others).iter().any(|gap| gap.slot <= to && end <= gap.slot.after(gap.length)) {
            return Err(Obstacle::NotFree);
        }
        if sprint.tasks.len() > MOST_RULED_TASKS || sprint.days > MOST_RULED_DAYS {
            return Ok(Self::as_fixed(sprint, Placement { slot: to, ..placed }));
        }
        let demands = &sprint.demands()[placed.task];
        if to < demands.earliest || end > demands.latest {
            return Err(Obstacle::OwnRules);
        }
        let day = sprint.settings.date(to.day).map_or(When::Day(to.day.into()), When::Date);
        let pin = Condition::At(day, to.start, Some(placed.length).filter(|&length| length != task.length));
        Ok(match sprint.pin_of(placed) {
            Some(old) => Self { rewrite: vec![(old.span, pin.to_string())], ..Self::default() },
            None => Self::of_task(task, sprint.rules_of(placed.task).map(|rule| &rule.condition).chain([&pin])),
        })
    }

    pub fn unpin(sprint: &Sprint, placed: Placement) -> Option<Self> {
        Some(Self { rewrite: vec![(sprint.pin_of(placed)?.span, String::new())], ..Self::default() })
    }

    /// Turns a task into a fixed event. That is how a sprint that is too large to have rules pins one.
    pub fn as_fixed(sprint: &Sprint, Placement { slot, task, length }: Placement) -> Self {
        let original = &sprint.tasks[task];
        let pinned = Fixed { id: original.id.clone(), slot, length, span: original.span };
        Self {
            remove: vec![Event::Task(task)],
            add_fixed: vec![fixed_row(&pinned, sprint.is_whole_hours())],
            ..Self::default()
        }
    }
}
