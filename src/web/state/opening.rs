//! Opens examples, files and links. Whatever they would overwrite of the user's own goes on the shelf.

use std::rc::Rc;

use super::texts::as_in_a_textarea;
use super::{
    Answered, Change, Draft, Errand, ImportFiles, Mode, Notice, Pane, Panel, Parsed, Screen, State, Tab, answer_limits,
    is_backlog,
};
use crate::formats::backlog::{self, Content};
use crate::formats::decode::{Decoded, is_calendar};
use crate::formats::document::{BadLink, Document, View};
use crate::formats::ics;
use crate::formats::text::{Trouble, looks_like_ours};
use crate::web::state::Saved;

pub struct OpenedFile {
    pub name: String,
    pub content: Result<Decoded, Trouble>,
    /// Its bytes, if it is a spreadsheet or is not in Unicode. The reader of backlogs decodes those itself.
    pub bytes: Option<Content>,
}

/// A file that is too large is not read, so only its name says what it is.
fn is_an_exports(name: &str) -> bool {
    let ending = name.rsplit('.').next().unwrap_or_default();
    ["csv", "tsv", "json", "xml", "xlsx", "xls", "ods"].iter().any(|known| ending.eq_ignore_ascii_case(known))
}

impl State {
    pub(super) fn open(&mut self, pane: Pane, text: Rc<str>) {
        let own = if pane == Pane::Input { self.draft.own_input } else { self.draft.own_answer };
        if *self.text(pane) == text {
            return;
        }
        if own {
            self.shelve();
        }
        if pane == Pane::Input {
            self.forget_edits();
            if self.screen() == Screen::Import {
                self.end_import();
            }
        }
        self.write(pane, text, false);
    }

    pub(super) fn open_link(&mut self, fragment: String, document: Result<Document, BadLink>) {
        self.notices.retain(|notice| !matches!(notice, Notice::BadLink(_)));
        self.show_document(self.draft.document.view);
        match document {
            Ok(document) if document == self.draft.document || document == self.kept().document => {}
            Ok(document) => {
                let [input, answer] = [&document.input, &document.answer].map(|text| as_in_a_textarea(text));
                let before = self.before_link.take().unwrap_or(self.kept().clone());
                self.replace(Draft { document: Document { input, answer, ..document }, ..Draft::default() });
                self.before_link = Some(before);
            }
            Err(error) => self.notify(Notice::BadLink(error)),
        }
        self.link = Some(fragment);
    }

    pub(super) fn leave_link(&mut self) {
        if let Some(before) = self.before_link.take() {
            self.shelf.retain(|draft| *draft != before);
            self.replace(Draft::clone(&before));
        }
    }

    pub(super) fn restore(&mut self, index: usize) {
        let draft = self.shelf.remove(index);
        self.replace(Draft::clone(&draft));
    }

    /// Backlogs and calendar files are imported, one other file goes to `pane`, and several are answers to grade.
    pub(super) fn open_files(&mut self, pane: Pane, files: Vec<OpenedFile>) {
        self.notices.retain(|notice| !matches!(notice, Notice::Refused(..) | Notice::AssumedCodePage(_)));
        let mut found = ImportFiles::default();
        let mut texts = Vec::new();
        // Among several outputs, one that is only words is a wrong answer.
        let has_ours = files.iter().any(|file| file.content.as_ref().is_ok_and(|it| looks_like_ours(&it.text)));
        let takes_backlogs = pane == Pane::Input && !has_ours;
        for OpenedFile { name, content, bytes } in files {
            let is_a_backlog = |text: &str| takes_backlogs && !is_calendar(&name, text) && is_backlog(text);
            if content.as_ref().is_ok_and(|decoded| decoded.assumed_code_page && !is_a_backlog(&decoded.text)) {
                self.notify(Notice::AssumedCodePage(name.clone()));
            }
            match (content.map(|decoded| decoded.text), bytes) {
                (_, Some(content @ Content::Workbook(_))) if pane == Pane::Input => {
                    found.backlogs.push(backlog::File { name, content });
                }
                (Ok(text), _) if is_calendar(&name, &text) => found.calendars.push(ics::File { name, text }),
                (Ok(text), bytes) if is_a_backlog(&text) => {
                    found.backlogs.push(backlog::File { name, content: bytes.unwrap_or(Content::Text(text)) });
                }
                (text, _) => texts.push((name, text.map(|text| as_in_a_textarea(&text)))),
            }
        }

        match &texts[..] {
            [] => {}
            [(_, Ok(text))] => self.open(pane, Rc::clone(text)),
            [(name, Err(Trouble::PastLimit(limit)))] if pane == Pane::Input && is_an_exports(name) => {
                let why = self.lang.backlog_refusal(name, &backlog::Refusal::PastLimit(*limit));
                self.notify(Notice::Said(vec![why]));
            }
            [(name, Err(trouble))] => self.notify(Notice::Refused(name.clone(), trouble.clone())),
            _ => self.open_answers(pane, texts),
        }
        // An input that came with them is the one that they go into.
        if found.names().next().is_some() {
            self.bring(found);
        }
    }

    fn open_answers(&mut self, pane: Pane, mut texts: Vec<(String, Result<Rc<str>, Trouble>)>) {
        // Somebody who drops a whole folder on the input means its input.txt too.
        let is_input =
            |text: &Result<Rc<str>, Trouble>| text.as_ref().is_ok_and(|text| Parsed::read(text).result.is_ok());
        let input = texts.iter().position(|(_, text)| pane == Pane::Input && is_input(text));
        if let Some((_, Ok(text))) = input.map(|index| texts.remove(index)) {
            self.open(Pane::Input, text);
        }
        self.answer_files =
            texts.into_iter().map(|(name, text)| Answered::read(name, text, answer_limits(&self.reading))).collect();
        self.change(|draft| draft.document.view = View::Check);
    }

    fn replace(&mut self, with: Draft) {
        if self.draft.is_own() {
            self.shelve();
        }
        self.answer_files.clear();
        self.forget_edits();
        self.change(|draft| *draft = with);
    }

    pub(super) fn shelve(&mut self) {
        let kept = self.kept().clone();
        self.shelf.retain(|old| old.document != kept.document);
        self.shelf.push(kept);
    }

    /// Whether the draft that is shown, or one on the shelf, has the same texts.
    pub fn has_texts_of(&self, Draft { document, .. }: &Draft) -> bool {
        let mut own = self.shelf.iter().chain([&self.draft, self.kept()]).map(|draft| &draft.document);
        own.any(|own| own.input == document.input && own.answer == document.answer)
    }

    pub(super) fn forget_edits(&mut self) {
        self.notices.retain(|notice| !matches!(notice, Notice::Report(_)));
        self.tab = Tab::Backlog;
        self.selection = None;
        // A form is for the sprint that it was opened on.
        if matches!(self.panel(), Some(Panel::Event(_) | Panel::Person(_) | Panel::Dates | Panel::WayBack)) {
            self.mode = Mode::Document;
        }
        self.cancel(Errand::Export);
        self.last_change = Change::Other;
        self.undo.clear();
        self.redo.clear();
    }
}
