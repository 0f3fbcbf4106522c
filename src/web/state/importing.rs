//! Backlogs and calendars that wait to be imported.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Notice, Pane, Panel, Parsed, Screen, State};
use crate::formats::backlog::{self, Content};
use crate::formats::ics;
use crate::formats::text::looks_like_ours;
use crate::web::examples::EXAMPLES;
use crate::web::shared::Shared;
use crate::web::workers::choices::Choices;

pub(super) const BLANK: &str = "days 10\n\nfixed:\n\nto plan:\n";

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct ImportFiles {
    pub backlogs: Vec<backlog::File>,
    pub calendars: Vec<ics::File>,
}

/// What the user has set in the preview. A date or a count is as it was typed.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ImportAnswers {
    pub start: Option<String>,
    pub days: Option<String>,
    /// Whether a new sprint is to have no lunch break.
    pub skips_lunch: bool,
    pub backlogs: Choices,
    pub calendars: ics::Options,
}

/// Whether a text is a sheet or a list, rather than an input or an answer, however faulty.
pub fn is_backlog(text: &str) -> bool {
    !looks_like_ours(text) && text.trim().contains([' ', '\t', ',', ';', '\n'])
}

impl State {
    pub fn shows_an_example(&self) -> bool {
        EXAMPLES.iter().any(|example| example.text == &**self.text(Pane::Input))
    }

    /// The input that a backlog is merged into. In place of an example or a faulty one, that is a blank sprint.
    pub fn import_base(&self) -> Shared<Parsed> {
        let blank =
            || Parsed::read(&BLANK.into()).result.unwrap_or_else(|_| unreachable!("a blank sprint is an input"));
        self.parsed().filter(|_| !self.shows_an_example()).unwrap_or_else(blank)
    }

    /// Adds files to those that are shown. A file takes the place of an earlier one of its name.
    pub(super) fn bring(&mut self, mut new: ImportFiles) {
        if self.screen() != Screen::Import && self.panel != Some(Panel::Calendars) {
            self.end_import();
        }
        let mut files = ImportFiles::clone(&self.files);
        files.backlogs.retain(|file| new.backlogs.iter().all(|other| other.name != file.name));
        files.calendars.retain(|file| new.calendars.iter().all(|other| other.name != file.name));
        files.backlogs.append(&mut new.backlogs);
        files.calendars.append(&mut new.calendars);
        // Calendars alone need only the form for dates.
        self.panel = files.backlogs.is_empty().then_some(Panel::Calendars);
        self.detour = self.panel.is_none().then_some(Screen::Import);
        self.files = Shared::new(files);
    }

    /// Lets go of the files that wait.
    pub(super) fn end_import(&mut self) {
        self.detour.take_if(|screen| *screen == Screen::Import);
        self.panel.take_if(|panel| *panel == Panel::Calendars);
        (self.files, self.answers) = (Shared::default(), self.last_answers.clone());
    }

    pub(super) fn open_list(&mut self, text: String) {
        let backlogs = vec![backlog::File { name: String::new(), content: Content::Text(text) }];
        self.bring(ImportFiles { backlogs, calendars: Vec::new() });
    }

    /// Takes a new input as a single step. If it is another sprint, the present one stays in the list.
    pub(super) fn import(&mut self, text: Rc<str>, answers: Option<ImportAnswers>) {
        let name = |parsed: Shared<Parsed>| parsed.input.sprint.settings.name.clone();
        match (Parsed::read(&text).result, self.parsed()) {
            (Err(mut problems), _) => {
                return self.notify(Notice::Refused(String::new(), problems.items.swap_remove(0).trouble));
            }
            (Ok(new), Some(old))
                if !self.shows_an_example() && old.has_work() && name(new.clone()) != name(old.clone()) =>
            {
                self.start_sprint(text);
            }
            (Ok(_), old) => {
                if self.draft.own_input && old.is_none() {
                    self.shelve();
                }
                self.commit(text);
            }
        }
        self.last_answers = answers.map_or(self.last_answers.clone(), Shared::new);
        self.end_import();
        self.show(Screen::Plan);
    }
}
