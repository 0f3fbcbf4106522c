//! Agrees a plan, and goes on to another sprint.

use std::rc::Rc;

use super::{Notice, Pane, Screen, State};
use crate::formats::text::edit::Edit;
use crate::web::queries::{Query, Solved};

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
    pub(super) fn agree(&mut self, solved: &Solved) {
        let parsed = &solved.query.0;
        let is_afresh = std::mem::take(&mut self.agreeing);
        let edit = Edit::agreement(&parsed.input, &solved.output.plan.placements);
        match parsed.edited(&edit) {
            _ if parsed.text != *self.text(Pane::Input) => {}
            // Planning afresh is one step to undo.
            Ok(text) if is_afresh => self.write(Pane::Input, text, true),
            Ok(text) if text != parsed.text => {
                self.commit(text);
                if solved.query.sprint().agreed.is_empty() {
                    let news = if solved.query.sprint().is_in_order {
                        self.lang.plan_is_committed()
                    } else {
                        self.lang.plan_is_agreed()
                    };
                    self.notify(Notice::Done(news.to_owned()));
                }
            }
            Ok(_) | Err(_) => {}
        }
    }

    pub(super) fn afresh(&mut self) {
        if let Some(Ok(text)) = self.parsed().map(|parsed| parsed.edited(&Edit::agreement(&parsed.input, &[]))) {
            self.commit(text);
            self.agreeing = true;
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
