//! An event on the calendar that the user has pointed at or picked, and what can be done to it.

use derive_more::AddAssign;
use web_sys::KeyboardEvent;

use crate::chart::Block;
use crate::model::{Day, Event, MIDNIGHT, Minutes, People, Placement, Slot, Spec, Sprint, TaskIndex};
use crate::operations::{self, Obstacle};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::Edit;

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

pub type Change = Result<Step, Obstacle>;

/// An edit on the calendar.
#[derive(Clone)]
pub struct Step {
    pub edit: Edit,
    /// Where the event is after it.
    pub landing: Option<Landing>,
    /// If it removes a meeting that is on several days: its id, and how many.
    pub removed_series: Option<(String, usize)>,
}

impl Step {
    fn of(edit: Edit) -> Self {
        Self { edit, landing: None, removed_series: None }
    }

    fn to(edit: Edit, landing: Landing) -> Self {
        Self { landing: Some(landing), ..Self::of(edit) }
    }

    /// Adds a fixed event to a calendar, which in a team is one person's.
    pub fn new_meeting(sheet: &Sheet, name: &str, slot: Slot, length: Minutes) -> Self {
        let people = if sheet.sprint().has_people() { People::only(sheet.chart.person) } else { People::EVERYBODY };
        let edit = Edit::on(name, move |spec, name| operations::add_meeting(spec, name, slot, length, people));
        Self::to(edit, Landing::of(name, slot, length))
    }
}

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

    /// An operation that is given the sprint which this was drawn from.
    fn edit(&self, operation: impl Fn(&mut Spec, &Sprint) + 'static) -> Edit {
        let sheet = self.sheet.clone();
        Edit::new(move |spec| operation(spec, sheet.sprint()))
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
                Ok(self.edit(move |spec, sprint| operations::move_meeting(spec, &sprint.fixed[index], slot, length)))
            }
            Event::Task(_) if shift.longer != 0 => return None,
            Event::Task(_) => {
                let placed = self.placement()?;
                let pin = self.edit(move |spec, sprint| operations::pin(spec, sprint, placed, slot));
                operations::can_pin(sprint, placed, slot).map(|()| pin)
            }
        };
        Some(edit.map(|edit| Step::to(edit, Landing::of(self.sheet.look(&self.block).id, slot, length))))
    }

    /// Pins a planned event where it is, or unpins it.
    pub fn toggled(&self) -> Option<Change> {
        let placed = self.placement()?;
        if self.is_pinned() {
            Some(Ok(Step::of(self.edit(move |spec, sprint| operations::unpin(spec, sprint, placed)))))
        } else {
            self.moved(Shift::default())
        }
    }

    /// Marks its event as done, or takes that mark away.
    pub fn ticked(&self) -> Option<Change> {
        let sprint = self.sheet.sprint();
        let edit = match self.sheet.done(&self.block) {
            Some(id) => Edit::on(id, operations::reopen),
            None => Edit::on(&sprint.tasks[self.task()?].id, operations::finish),
        };
        Some(Ok(Step::of(edit)))
    }

    /// Its task, unless that is done. It may be drawn as history.
    pub fn task(&self) -> Option<TaskIndex> {
        let (sprint, id) = (self.sheet.sprint(), self.sheet.booking(&self.block).map(|line| &line.id));
        self.block.task().or_else(|| sprint.task_indices().find(|&task| Some(&sprint.tasks[task].id) == id))
    }

    /// Gives a meeting another id.
    pub fn renamed(&self, id: &str) -> Option<Change> {
        let Some(Event::Fixed(index)) = self.block.event else { return None };
        let event = self.sheet.sprint().fixed[index].clone();
        let edit = Edit::on(id, move |spec, id| operations::rename_meeting(spec, &event, id));
        Some(Ok(Step::to(edit, Landing::of(id, self.slot(), self.block.time.length()))))
    }

    pub fn removed(&self) -> Option<Change> {
        let sprint = self.sheet.sprint();
        Some(Ok(match self.block.event? {
            Event::Task(task) => Step::of(Edit::on(&sprint.tasks[task].id, operations::remove_issue)),
            Event::Fixed(index) => {
                let event = &sprint.fixed[index];
                let days = sprint.fixed.iter().filter(|other| other.span == event.span).count();
                let edit = self.edit(move |spec, sprint| operations::remove_meeting(spec, &sprint.fixed[index]));
                Step { removed_series: (days > 1).then(|| (event.id.to_string(), days)), ..Step::of(edit) }
            }
        }))
    }
}
