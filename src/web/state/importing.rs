//! Backlogs and calendars that wait to be imported.

use std::rc::Rc;

use super::{Action, Notice, Pane, Panel, Parsed, State};
use crate::formats::backlog::{self, Content};
use crate::formats::document::View;
use crate::formats::ics;
use crate::formats::text::edit::Edit;
use crate::formats::text::looks_like_ours;
use crate::web::examples::EXAMPLES;
use crate::web::shared::Shared;

const BLANK: &str = "days 10\n\nfixed:\n\nto plan:\n";

#[derive(Clone, Default)]
pub struct Belongings {
    pub backlogs: Vec<backlog::File>,
    pub calendars: Vec<ics::File>,
}

/// Whether a text is a sheet or a list, rather than an input or an answer, however faulty.
pub fn is_backlog(text: &str) -> bool {
    !looks_like_ours(text) && text.trim().contains([' ', '\t', ',', ';', '\n'])
}

impl State {
    pub fn shows_an_example(&self) -> bool {
        EXAMPLES.iter().any(|example| example.text == &**self.text(Pane::Input))
    }

    /// What the Import screen has to show. Calendars alone need only the form for dates.
    pub fn importing(&self) -> Option<&Shared<Belongings>> {
        let Some(Panel::Import(files)) = &self.panel else { return None };
        (!files.backlogs.is_empty() || files.calendars.is_empty()).then_some(files)
    }

    /// The input that a backlog is merged into. In place of an example or a faulty one, that is a blank sprint.
    pub fn import_base(&self) -> Shared<Parsed> {
        let blank =
            || Parsed::read(&BLANK.into()).result.unwrap_or_else(|_| unreachable!("a blank sprint is an input"));
        self.parsed().filter(|_| !self.shows_an_example()).unwrap_or_else(blank)
    }

    /// Adds files to those that wait. A file takes the place of an earlier one of its name.
    pub(super) fn bring(&mut self, mut new: Belongings) {
        if let Some(Panel::Import(old)) = &self.panel {
            let mut old = Belongings::clone(old);
            old.backlogs.retain(|file| new.backlogs.iter().all(|other| other.name != file.name));
            old.calendars.retain(|file| new.calendars.iter().all(|other| other.name != file.name));
            old.backlogs.append(&mut new.backlogs);
            old.calendars.append(&mut new.calendars);
            new = old;
        }
        self.on_programs = false;
        self.panel = Some(Panel::Import(Shared::new(new)));
    }

    pub(super) fn open_list(&mut self, text: String) {
        let backlogs = vec![backlog::File { name: String::new(), content: Content::Text(text) }];
        self.bring(Belongings { backlogs, calendars: Vec::new() });
    }

    /// Takes a new input, after one more edit, as a single step.
    pub(super) fn import(&mut self, text: &Rc<str>, edit: &Edit) {
        let Ok(parsed) = Parsed::read(text).result else { return };
        match parsed.edited(edit) {
            Ok(text) => {
                if self.draft.own_input && self.parsed().is_none() {
                    self.shelve();
                }
                self.commit(text);
                self.apply(Action::View(View::Plan));
            }
            Err(trouble) => self.notify(Notice::Refused(String::new(), trouble)),
        }
    }
}
