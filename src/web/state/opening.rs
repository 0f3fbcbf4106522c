//! Opens examples, files and links. Whatever they would overwrite of the user's own goes on the shelf.

use std::rc::Rc;

use super::texts::as_in_a_textarea;
use super::{Answered, Draft, Notice, Pane, Panel, Parsed, State, answer_limits};
use crate::formats::decode::{Decoded, Foreign, recognise};
use crate::formats::document::{BadLink, Document, View};
use crate::formats::ics;
use crate::formats::text::Trouble;
use crate::web::platform::storage::Saved;
use crate::web::shared::Shared;

pub struct OpenedFile {
    pub name: String,
    pub content: Result<Decoded, Trouble>,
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
        }
        self.write(pane, text, false);
    }

    pub(super) fn open_link(&mut self, fragment: String, document: Result<Document, BadLink>) {
        self.notices.retain(|notice| !matches!(notice, Notice::BadLink(_)));
        self.on_programs = false;
        match document {
            Ok(document) if document == self.draft.document => {}
            Ok(document) => {
                let [input, answer] = [&document.input, &document.answer].map(|text| as_in_a_textarea(text));
                self.replace(Draft { document: Document { input, answer, ..document }, ..Draft::default() });
            }
            Err(error) => self.notify(Notice::BadLink(error)),
        }
        self.link = Some(fragment);
    }

    pub(super) fn restore(&mut self, index: usize) {
        let draft = self.shelf.remove(index);
        self.replace(Draft::clone(&draft));
    }

    /// Calendar files are imported, one other file goes to `pane`, and several are answers to grade.
    pub(super) fn open_files(&mut self, pane: Pane, files: Vec<OpenedFile>) {
        self.notices.retain(|notice| !matches!(notice, Notice::Refused(..) | Notice::AssumedCodePage(_)));
        let mut calendars = Vec::new();
        let mut texts = Vec::new();
        for OpenedFile { name, content } in files {
            if content.as_ref().is_ok_and(|decoded| decoded.assumed_code_page) {
                self.notify(Notice::AssumedCodePage(name.clone()));
            }
            match content.map(|decoded| decoded.text) {
                Ok(text) if is_calendar(&name, &text) => calendars.push(ics::File { name, text }),
                text => texts.push((name, text.map(|text| as_in_a_textarea(&text)))),
            }
        }
        if !calendars.is_empty() {
            self.panel = Some(Panel::Import(Shared::new(calendars)));
        }
        match &texts[..] {
            [] => {}
            [(_, Ok(text))] => self.open(pane, Rc::clone(text)),
            [(name, Err(trouble))] => self.notify(Notice::Refused(name.clone(), trouble.clone())),
            _ => self.open_answers(pane, texts),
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
        self.forget_edits();
        self.change(|draft| *draft = with);
    }

    fn shelve(&mut self) {
        self.shelf.retain(|old| old.document != self.draft.document);
        self.shelf.push(self.draft.clone());
    }

    fn forget_edits(&mut self) {
        self.undo.clear();
        self.redo.clear();
    }
}

fn is_calendar(name: &str, text: &str) -> bool {
    let extension = name.rsplit_once('.').map(|(_, extension)| extension);
    extension.is_some_and(|it| it.eq_ignore_ascii_case("ics")) || recognise(text.as_bytes()) == Some(Foreign::Calendar)
}
