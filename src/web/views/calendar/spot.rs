//! An event as it is drawn on a calendar.

use crate::chart::Block;
use crate::model::{Day, Event, Minutes, Placement, Slot};
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::selection::Selection;

#[derive(Clone, PartialEq)]
pub struct Spot {
    pub sheet: Shared<Sheet>,
    pub day: i64,
    pub block: Block,
}

impl Spot {
    /// The block that shows a selection best. On a plan that is behind the text, that is where the event used to be.
    pub fn of(sheet: &Shared<Sheet>, selection: &Selection) -> Option<Self> {
        let blocks = sheet.chart.blocks().filter(|(_, block)| sheet.look(block).id == selection.id);
        let spots = blocks.map(|(day, &block)| Self { sheet: sheet.clone(), day, block });
        spots.min_by_key(|spot| {
            let (slot, length) = spot.time();
            (spot.block.event.is_none() != selection.is_history, selection.distance(slot, length))
        })
    }

    /// Its start and its length. A meeting of several days has a block on each, and moves as one.
    pub fn time(&self) -> (Slot, Minutes) {
        match self.block.event {
            Some(Event::Fixed(index)) => {
                (self.sheet.sprint().fixed[index].slot, self.sheet.sprint().fixed[index].length)
            }
            _ => (Slot { day: Day(self.day as u32), start: self.block.time.start }, self.block.time.length()),
        }
    }

    pub fn selection(&self) -> Selection {
        let ((slot, length), people) = (self.time(), self.sheet.people(&self.block));
        Selection {
            id: self.sheet.look(&self.block).id.into(),
            slot,
            length,
            people,
            is_history: self.block.event.is_none(),
        }
    }

    pub fn is_meeting(&self) -> bool {
        matches!(self.block.event, Some(Event::Fixed(_)))
    }

    pub fn is_pinned(&self) -> bool {
        let ((slot, length), people) = (self.time(), self.sheet.people(&self.block));
        self.block
            .task()
            .is_some_and(|task| self.sheet.sprint().pin_of(Placement { slot, task, length, people }).is_some())
    }
}
