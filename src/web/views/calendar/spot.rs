//! An event on the calendar that the user has pointed at or picked, and what can be done to it.

use crate::chart::Block;
use crate::formats::text::edit::Edit;
use crate::model::{Event, Placement, Slot};
use crate::web::platform;
use crate::web::shared::Shared;
use crate::web::sheet::Sheet;
use crate::web::state::Action;
use crate::web::views::ui::Ui;

#[derive(Clone, PartialEq)]
pub struct Spot {
    pub sheet: Shared<Sheet>,
    pub day: i64,
    pub block: Block,
}

impl Spot {
    pub fn pin(&self) -> Option<Edit> {
        let Some(Event::Task(task)) = self.block.event else { return None };
        let slot = Slot { day: self.sheet.sprint().day(self.day)?, start: self.block.time.start };
        Some(Edit::pin(self.sheet.sprint(), Placement { slot, task, length: self.block.time.length() }))
    }

    pub fn removal(&self) -> Option<Edit> {
        Some(Edit::removal(self.sheet.sprint(), self.block.event?))
    }
}

/// The edit takes away whatever has the focus, so that moves to the calendar first.
pub fn act(ui: &Ui, edit: Option<Edit>) {
    if let Some(edit) = edit {
        platform::focus("#calendar");
        ui.send(Action::Edit(edit));
    }
}
