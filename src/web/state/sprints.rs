//! Agrees a plan, and goes on to another sprint.

use std::rc::Rc;

use super::{Errand, Notice, Pane, Parsed, Screen, State};
use crate::model::Placement;
use crate::operations::{self, CalendarFile};
use crate::web::shared::Shared;

/// A plan, and the input that it is for.
pub struct Planned {
    pub parsed: Shared<Parsed>,
    pub placements: Vec<Placement>,
}

impl State {
    pub(super) fn agree(&mut self, Planned { parsed, placements }: &Planned, is_exported: bool) {
        let is_afresh = self.errand.take_if(|errand| *errand == Errand::Agree).is_some();
        if parsed.text != *self.text(Pane::Input) {
            return;
        }
        let file = match (is_exported, is_afresh) {
            (true, _) => CalendarFile::Made,
            (false, true) => CalendarFile::Unknown,
            (false, false) => CalendarFile::NotYet,
        };
        let sprint = &parsed.input.sprint;
        match parsed.changed(|spec| operations::commit(spec, sprint, placements, file)) {
            // Planning afresh is one step to undo.
            Ok(text) if is_afresh => self.write(Pane::Input, text, true),
            Ok(text) if text == parsed.text => {}
            Ok(text) => {
                self.commit(text);
                if sprint.agreed.is_empty() {
                    let news =
                        if sprint.is_in_order { self.lang.plan_is_committed() } else { self.lang.plan_is_agreed() };
                    self.notify(Notice::Done(news.to_owned()));
                }
            }
            Err(trouble) => self.notify(Notice::Refused(String::new(), trouble)),
        }
    }

    pub(super) fn afresh(&mut self) {
        if let Some(Ok(text)) = self.parsed().map(|parsed| parsed.changed(operations::plan_afresh)) {
            self.commit(text);
            self.errand = Some(Errand::Agree);
        }
    }

    pub(super) fn start_sprint(&mut self, text: Rc<str>) {
        // Even a sprint that was only opened is one of the user's from now on.
        if !self.shows_an_example() {
            self.change(|draft| draft.own_input = true);
            self.shelve();
        }
        self.forget_edits();
        self.write(Pane::Input, text, true);
        self.show(Screen::Plan);
    }
}
