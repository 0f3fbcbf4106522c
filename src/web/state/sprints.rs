//! Agrees a plan, and goes on to another sprint.

use std::rc::Rc;

use compact_str::CompactString;

use super::{Errand, Notice, Pane, Parsed, Screen, State};
use crate::formats::text::edit::Edit;
use crate::model::{Minutes, Placement, Slot, Task};
use crate::web::shared::Shared;

/// A plan, and the input that it is for.
pub struct Planned {
    pub parsed: Shared<Parsed>,
    pub placements: Vec<Placement>,
}

/// A name for a new sprint. Its end keeps its exported events apart from those of a colleague's sprint.
///
/// After a sprint such as `Sprint 41 #1a2b` comes `Sprint 42`, with another end.
pub fn new_name(last: Option<&str>, random: u32) -> String {
    let last = last.map_or("Sprint", |name| name.rsplit_once(" #").map_or(name, |(name, _)| name));
    let (stem, number) = last.split_at(last.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let number = number.parse::<u32>().map_or(number.to_owned(), |number| (u64::from(number) + 1).to_string());
    format!("{stem}{number} #{:05x}", random % (1 << 20))
}

impl State {
    pub(super) fn agree(&mut self, Planned { parsed, placements }: &Planned, is_exported: bool) {
        let is_afresh = self.errand.take_if(|errand| *errand == Errand::Agree).is_some();
        let mut edit = Edit::agreement(&parsed.input, placements);
        let sprint = &parsed.input.sprint;
        if is_exported {
            edit = edit.and(Edit::unexported(false));
        } else if !is_afresh {
            edit = edit.and(Edit::first_agreement(sprint));
        }
        match parsed.edited(&edit) {
            _ if parsed.text != *self.text(Pane::Input) => {}
            // Planning afresh is one step to undo.
            Ok(text) if is_afresh => self.write(Pane::Input, text, true),
            Ok(text) if text != parsed.text => {
                self.commit(text);
                if sprint.agreed.is_empty() {
                    let news =
                        if sprint.is_in_order { self.lang.plan_is_committed() } else { self.lang.plan_is_agreed() };
                    self.notify(Notice::Done(news.to_owned()));
                }
            }
            Ok(_) | Err(_) => {}
        }
    }

    pub(super) fn catch_up(&mut self, now: Slot, said: Option<&[(CompactString, Minutes)]>) {
        let Some(parsed) = self.parsed() else { return };
        let sprint = &parsed.input.sprint;
        let corrected = |said: &[(CompactString, Minutes)]| {
            let left = |task: &Task| said.iter().find(|(id, _)| *id == task.id).map_or(task.length, |&(_, left)| left);
            sprint.elapsed(now).into_iter().map(|(task, _)| (task, left(&sprint.tasks[task]))).collect()
        };
        let remaining: Vec<_> = said.map_or_else(|| sprint.remaining_as_agreed(now), corrected);
        self.edit(&Edit::catching_up(sprint, now, &remaining));
    }

    pub(super) fn afresh(&mut self) {
        if let Some(Ok(text)) = self.parsed().map(|parsed| parsed.edited(&Edit::agreement(&parsed.input, &[]))) {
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
