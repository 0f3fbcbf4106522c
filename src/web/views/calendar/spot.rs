//! An event on the calendar that the user has pointed at or picked, and what can be done to it.

use derive_more::AddAssign;
use web_sys::KeyboardEvent;

use crate::chart::Block;
use crate::formats::text::Obstacle;
use crate::formats::text::edit::Edit;
use crate::model::{Day, Event, MIDNIGHT, Minutes, Placement, Slot, TaskIndex};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;

/// Times on the calendar move in steps of this.
pub const STEP: Minutes = Minutes(15);

#[derive(Clone, PartialEq)]
pub struct Spot {
    pub sheet: Shared<Sheet>,
    pub day: i64,
    pub block: Block,
}

/// How far to move an event, and how much longer to make it.
#[derive(Clone, Copy, Default, PartialEq, Eq, AddAssign)]
pub struct Shift {
    pub days: i64,
    pub minutes: i64,
    pub longer: i64,
}

impl Shift {
    pub const EARLIER: Self = Self { days: 0, minutes: -(STEP.0 as i64), longer: 0 };
    pub const LATER: Self = Self { days: 0, minutes: STEP.0 as i64, longer: 0 };
    pub const DAY_BEFORE: Self = Self { days: -1, minutes: 0, longer: 0 };
    pub const DAY_AFTER: Self = Self { days: 1, minutes: 0, longer: 0 };
    pub const SHORTER: Self = Self { days: 0, minutes: 0, longer: -(STEP.0 as i64) };
    pub const LONGER: Self = Self { days: 0, minutes: 0, longer: STEP.0 as i64 };

    /// That of an arrow key.
    pub fn of(event: &KeyboardEvent) -> Option<Self> {
        Some(match (event.key().as_str(), event.shift_key()) {
            ("ArrowLeft", false) => Self::EARLIER,
            ("ArrowLeft", true) => Self::SHORTER,
            ("ArrowRight", false) => Self::LATER,
            ("ArrowRight", true) => Self::LONGER,
            ("ArrowUp", _) => Self::DAY_BEFORE,
            ("ArrowDown", _) => Self::DAY_AFTER,
            _ => return None,
        })
    }
}

/// An edit, and where the event is after it.
pub type Change = Result<(Edit, Option<Landing>), Obstacle>;

/// Enough to tell an event from another that starts with it.
#[derive(Clone, PartialEq)]
pub struct Landing {
    pub id: String,
    pub slot: Slot,
    pub length: Minutes,
}

impl Landing {
    pub fn of(id: &str, slot: Slot, length: Minutes) -> Self {
        Self { id: id.to_owned(), slot, length }
    }

    /// A new meeting's id may have got a star, and a long one is drawn in parts.
    pub fn on(&self, sheet: &Shared<Sheet>) -> Option<Spot> {
        let named = Spot::all_at(sheet, self.slot)
            .filter(|spot| sheet.look(&spot.block).id.trim_end_matches('*') == self.id.trim_end_matches('*'));
        named.max_by_key(|spot| spot.block.time.length() == self.length)
    }
}

impl Spot {
    /// The events that start at a slot.
    pub fn all_at(sheet: &Shared<Sheet>, slot: Slot) -> impl Iterator<Item = Self> {
        let row = (slot.day <= sheet.sprint().last_day()).then(|| sheet.chart.row(slot.day.index()));
        let blocks = row.into_iter().flat_map(|row| row.blocks()).filter(move |block| block.time.start == slot.start);
        blocks.map(move |&block| Self { sheet: sheet.clone(), day: slot.day.into(), block })
    }

    /// The same event on a newer sheet, if it is still in the same place.
    pub fn on(&self, sheet: &Shared<Sheet>) -> Option<Self> {
        if self.sheet == *sheet {
            return Some(self.clone());
        }
        let slot = Slot { day: sheet.sprint().day(self.day)?, start: self.block.time.start };
        Self::all_at(sheet, slot).find(|other| sheet.look(&other.block).id == self.sheet.look(&self.block).id)
    }

    fn slot(&self) -> Slot {
        Slot { day: Day(self.day as u32), start: self.block.time.start }
    }

    fn placement(&self) -> Option<Placement> {
        Some(Placement {
            slot: self.slot(),
            task: self.block.task()?,
            length: self.block.time.length(),
            people: self.sheet.people(&self.block),
        })
    }

    pub fn is_meeting(&self) -> bool {
        matches!(self.block.event, Some(Event::Fixed(_)))
    }

    pub fn is_pinned(&self) -> bool {
        self.placement().is_some_and(|placed| self.sheet.sprint().pin_of(placed).is_some())
    }

    /// The start and the length after a shift. It stays within the sprint's days, and within the day.
    pub fn shifted(&self, shift: Shift) -> (Slot, Minutes) {
        let sprint = self.sheet.sprint();
        // A meeting of several days has a block on each, and moves as one.
        let (from, length) = match self.block.event {
            Some(Event::Fixed(index)) => {
                let length = i64::from(sprint.fixed[index].length);
                (sprint.fixed[index].slot, (length + shift.longer).max(length.min(STEP.into())))
            }
            _ => (self.slot(), self.block.time.length().into()),
        };
        let start = (i64::from(from.start) + shift.minutes).clamp(0, (MIDNIGHT - STEP).into());
        let day = (i64::from(from.day) + shift.days).clamp(1, sprint.days.into());
        (Slot { day: Day(day as u32), start: Minutes(start as u32) }, Minutes(length as u32))
    }

    /// Moves a meeting, or pins a planned event in its new place.
    pub fn moved(&self, shift: Shift) -> Option<Change> {
        let sprint = self.sheet.sprint();
        let (slot, length) = self.shifted(shift);
        let edit = match self.block.event? {
            Event::Fixed(index) => {
                Ok(Edit::reschedule(&self.sheet.solved.query.0.text, sprint, &sprint.fixed[index], slot, length))
            }
            Event::Task(_) if shift.longer != 0 => return None,
            Event::Task(_) => Edit::pin_at(sprint, self.placement()?, slot),
        };
        Some(edit.map(|edit| (edit, Some(Landing::of(self.sheet.look(&self.block).id, slot, length)))))
    }

    /// Pins a planned event where it is, or unpins it.
    pub fn toggled(&self) -> Option<Change> {
        match Edit::unpin(self.sheet.sprint(), self.placement()?) {
            Some(edit) => Some(Ok((edit, None))),
            None => self.moved(Shift::default()),
        }
    }

    /// Marks its event as done, or takes that mark away.
    pub fn ticked(&self) -> Option<Change> {
        let sprint = self.sheet.sprint();
        let edit = match self.sheet.done(&self.block) {
            Some(id) => Edit::undone(sprint, id),
            None => Edit::done(sprint, self.task()?),
        };
        Some(Ok((edit, None)))
    }

    /// Its task, unless that is done. It may be drawn as history.
    pub fn task(&self) -> Option<TaskIndex> {
        let (sprint, id) = (self.sheet.sprint(), self.sheet.booking(&self.block).map(|line| &line.id));
        self.block.task().or_else(|| sprint.task_indices().find(|&task| Some(&sprint.tasks[task].id) == id))
    }

    /// Gives a meeting another id.
    pub fn renamed(&self, id: &str) -> Option<Change> {
        let Some(Event::Fixed(index)) = self.block.event else { return None };
        Some(Ok((
            Edit::renaming(self.sheet.sprint(), index, id),
            Some(Landing::of(id, self.slot(), self.block.time.length())),
        )))
    }

    pub fn removed(&self) -> Option<Change> {
        Some(Ok((Edit::removal(self.sheet.sprint(), self.block.event?), None)))
    }
}
