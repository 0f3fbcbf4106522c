//! The event that is selected on a calendar, and what its keys and buttons do.
//!
//! A command acts on the selection and on the text as they are when it arrives. The plan that is drawn may be several
//! commands behind, so none waits for it.

use compact_str::CompactString;

use super::{Notice, Planned, State};
use crate::model::{Day, Fixed, MIDNIGHT, Minutes, People, Placement, Slot, Spec, Sprint, TaskIndex};
use crate::operations::{self, Obstacle, Room};

/// Times on the calendar move in steps of this.
pub const STEP: Minutes = Minutes(15);

/// An event, by its id and by where it was last known to be. That tells it from its other pieces, or its other days.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection {
    pub id: CompactString,
    pub slot: Slot,
    pub length: Minutes,
    pub people: People,
    /// Whether it is a line of the agreed plan that is past or done, and so cannot move.
    pub is_history: bool,
}

/// What a selection is in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Meeting,
    Work { is_pinned: bool },
    History { is_done: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nudge {
    Earlier,
    Later,
    DayBefore,
    DayAfter,
    Shorter,
    Longer,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    Nudge(Nudge),
    /// With its new start and length.
    Drop(Slot, Minutes),
    TogglePin,
    ToggleDone,
    Rename(CompactString),
    Remove,
    /// This needs no selection, and selects the new meeting.
    AddMeeting(Selection),
}

enum Target<'a> {
    Meeting(&'a Fixed),
    Work(Placement),
    History { is_done: bool },
}

impl Selection {
    /// How far it is from an event.
    pub fn distance(&self, slot: Slot, length: Minutes) -> (u32, u32, bool) {
        (self.slot.day.0.abs_diff(slot.day.0), self.slot.start.0.abs_diff(slot.start.0), self.length != length)
    }

    /// `plan` is that of this very sprint, or else empty.
    fn find<'a>(&self, sprint: &'a Sprint, plan: &[Placement]) -> Option<Target<'a>> {
        if sprint.done.iter().any(|done| done.task.id == self.id) {
            return Some(Target::History { is_done: true });
        }
        let Some(task) = sprint.task_indices().find(|&task| sprint.tasks[task].id == self.id) else {
            let alike = sprint.fixed.iter().filter(|event| event.id == self.id && event.people.meets(self.people));
            return alike.min_by_key(|event| self.distance(event.slot, event.length)).map(Target::Meeting);
        };
        if self.is_history {
            return Some(Target::History { is_done: false });
        }
        let whole = sprint.tasks[task].length;
        let last_known = Placement { slot: self.slot, task, length: self.length.min(whole), people: self.people };
        let mut pins = sprint.rules_of(task).filter_map(|rule| sprint.pinned_by(rule));
        let pinned = pins.find(|pin| pin.slot == self.slot || pin.length == whole);
        let pieces = plan.iter().copied().filter(|placed| placed.task == task);
        let planned = pieces.min_by_key(|placed| self.distance(placed.slot, placed.length));
        Some(Target::Work(pinned.or(planned).unwrap_or(last_known)))
    }

    fn at(&self, slot: Slot, length: Minutes, people: People) -> Self {
        Self { slot, length, people, ..self.clone() }
    }
}

impl Nudge {
    /// The start and the length after it, within the sprint's days and within the day.
    fn of_meeting(self, Fixed { slot, length, .. }: &Fixed, last: Day) -> (Slot, Minutes) {
        match self {
            Self::Shorter => (*slot, Minutes(length.0.saturating_sub(STEP.0)).max(STEP.min(*length))),
            Self::Longer => (*slot, *length + STEP),
            _ => (self.starts(*slot, last).next().unwrap_or(*slot), *length),
        }
    }

    /// The starts that lie in its direction, the nearest first. On another day, that is the same time first.
    fn starts(self, from: Slot, last: Day) -> impl Iterator<Item = Slot> {
        let days: Vec<u32> = match self {
            Self::Earlier | Self::Later => vec![from.day.0],
            Self::DayBefore => (1..from.day.0).rev().take(MOST_DAYS_PASSED).collect(),
            Self::DayAfter => (from.day.0 + 1..=last.0).take(MOST_DAYS_PASSED).collect(),
            Self::Shorter | Self::Longer => Vec::new(),
        };
        let all = (from.start.0 % STEP.0..MIDNIGHT.0).step_by(STEP.0 as usize).map(Minutes);
        let mut times: Vec<Minutes> = match self {
            Self::Earlier => all.filter(|&time| time < from.start).collect(),
            Self::Later => all.filter(|&time| time > from.start).collect(),
            _ => all.collect(),
        };
        radsort::sort_by_key(&mut times, |time| time.0.abs_diff(from.start.0));
        days.into_iter().flat_map(move |day| times.clone().into_iter().map(move |start| Slot { day: Day(day), start }))
    }
}

/// An arrow takes an event past so many full days.
const MOST_DAYS_PASSED: usize = 30;

impl State {
    /// The selection as the text now has it, unless its event has gone.
    pub fn selected(&self) -> Option<(Selection, Role)> {
        let (selection, parsed) = (self.selection.as_ref()?, self.parsed()?);
        let sprint = &parsed.input.sprint;
        Some(match selection.find(sprint, &[])? {
            Target::Meeting(event) => (selection.at(event.slot, event.length, event.people), Role::Meeting),
            Target::Work(placed) => (
                selection.at(placed.slot, placed.length, placed.people),
                Role::Work { is_pinned: sprint.pin_of(placed).is_some() },
            ),
            Target::History { is_done } => (selection.clone(), Role::History { is_done }),
        })
    }

    /// `shown` is the plan on the screen.
    pub(super) fn command(&mut self, command: &Command, shown: &Planned) {
        if let Command::AddMeeting(new) = command {
            let mut id = new.id.clone();
            if self
                .edit_plan(shown, |spec| id = operations::add_meeting(spec, &new.id, new.slot, new.length, new.people))
            {
                self.selection = Some(Selection { id, ..new.clone() });
            }
            return;
        }
        let Some(parsed) = self.parsed() else { return self.ask_for_a_fix() };
        let Some(selection) = self.selection.clone() else { return };
        let sprint = &parsed.input.sprint;
        let plan = if shown.parsed.text == parsed.text { &shown.placements[..] } else { &[] };
        let id = selection.id.as_str();
        match (selection.find(sprint, plan), command) {
            (Some(Target::Meeting(event)), _) => self.command_meeting(command, event, sprint, &selection, shown),
            (Some(Target::Work(placed)), Command::TogglePin) if sprint.pin_of(placed).is_some() => {
                self.edit_plan(shown, |spec| operations::unpin(spec, sprint, placed));
            }
            (Some(Target::Work(placed)), Command::TogglePin | Command::Nudge(_) | Command::Drop(..)) => {
                match landing(command, placed, sprint, shown) {
                    Some(Ok(to)) => {
                        let moved = selection.at(to, placed.length, placed.people);
                        self.edit_selected(shown, Some(moved), |spec| operations::pin(spec, sprint, placed, to));
                    }
                    Some(Err(obstacle)) => self.notify(Notice::Done(self.lang.obstacle(&obstacle))),
                    None => {}
                }
            }
            (Some(Target::Work(_)), Command::Remove) => {
                self.edit_selected(shown, None, |spec| operations::remove_issue(spec, id));
            }
            (Some(Target::History { is_done: true }), Command::ToggleDone) => {
                self.edit_selected(shown, None, |spec| operations::reopen(spec, id));
            }
            (Some(_), Command::ToggleDone) => _ = self.edit_selected(shown, None, |spec| operations::finish(spec, id)),
            _ => {}
        }
    }

    fn command_meeting(&mut self, command: &Command, event: &Fixed, sprint: &Sprint, own: &Selection, shown: &Planned) {
        let (slot, length) = match *command {
            Command::Nudge(nudge) => nudge.of_meeting(event, sprint.last_day()),
            Command::Drop(slot, length) => (slot, length),
            Command::Rename(ref id) => {
                let renamed = Selection { id: id.clone(), ..own.clone() };
                self.edit_selected(shown, Some(renamed), |spec| operations::rename_meeting(spec, event, id));
                return;
            }
            Command::Remove => {
                let days = sprint.fixed.iter().filter(|other| other.span == event.span).count();
                if self.edit_selected(shown, None, |spec| operations::remove_meeting(spec, event)) && days > 1 {
                    self.notify(Notice::Done(self.lang.removed_all(&event.id, days)));
                }
                return;
            }
            Command::TogglePin | Command::ToggleDone | Command::AddMeeting(_) => return,
        };
        if (slot, length) != (event.slot, event.length) {
            let moved = own.at(slot, length, event.people);
            self.edit_selected(shown, Some(moved), |spec| operations::move_meeting(spec, event, slot, length));
        }
    }

    /// Tells whether the edit was made. Only then does the selection become the `next` one.
    fn edit_selected(&mut self, shown: &Planned, next: Option<Selection>, edit: impl FnOnce(&mut Spec)) -> bool {
        let is_made = self.edit_plan(shown, edit);
        if is_made {
            self.selection = next;
        }
        is_made
    }
}

/// Where a command pins a planned event. An arrow takes it past whatever is in the way. None if it has nowhere to go.
fn landing(command: &Command, placed: Placement, sprint: &Sprint, shown: &Planned) -> Option<Result<Slot, Obstacle>> {
    let last_shown = |task: TaskIndex| {
        let tasks = &shown.parsed.input.sprint.tasks;
        shown.placements.iter().copied().rfind(|other| tasks[other.task].id == sprint.tasks[task].id)
    };
    let room = Room::of(sprint, placed, last_shown);
    let attempt = |to: Slot| room.allows(to).map(|()| to);
    match *command {
        Command::Nudge(nudge) => {
            let attempts = || nudge.starts(placed.slot, sprint.last_day()).map(attempt);
            attempts().find(Result::is_ok).or_else(|| attempts().next())
        }
        Command::Drop(to, _) => Some(attempt(to)),
        _ => Some(attempt(placed.slot)),
    }
}
