//! Agrees a plan, and goes on to another sprint.

use std::rc::Rc;

use super::{Draft, Errand, Notice, Pane, Parsed, Screen, State};
use crate::formats::document::Document;
use crate::formats::text::Quoted;
use crate::model::{Placement, Slot, Spec};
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
        let agree = |spec: &mut Spec| {
            operations::commit(spec, sprint, placements, file);
            if spec.is_in_order {
                operations::follow(spec);
            }
        };
        match parsed.changed(agree) {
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

    /// It is no step to undo, and leaves a link in the address.
    pub(super) fn advance(&mut self, now: Slot) {
        let Some(Ok(text)) = self.parsed().map(|parsed| parsed.changed(|spec| operations::advance(spec, now))) else {
            return;
        };
        let before = (Some(self.kept().clone()), self.link.take(), self.before_link.take(), self.last_change);
        self.change(|draft| draft.document.input = text);
        (self.before_clock, self.link, self.before_link, self.last_change) = before;
    }

    /// The place on the shelf of the latest sprint with this name.
    fn shelved(&self, name: &str) -> Option<usize> {
        self.shelf.iter().rposition(|draft| has_name(&draft.document.input, name))
    }

    /// The first of some drafts that is this same committed sprint, unless it has the same text too.
    pub fn other_version(&self, mut drafts: impl Iterator<Item = Draft>) -> Option<Rc<str>> {
        let parsed = self.parsed().filter(|parsed| !parsed.input.sprint.agreed.is_empty())?;
        let name = parsed.input.sprint.settings.name.as_deref()?;
        let text = drafts.find(|draft| draft.own_input && has_name(&draft.document.input, name))?.document.input;
        (text != parsed.text && text != self.kept().document.input).then_some(text)
    }

    /// The text of the sprint that follows this one, if it has been made.
    pub fn successor(&self) -> Option<Rc<str>> {
        let place = self.shelved(&operations::next_name(self.parsed()?.spec()))?;
        Some(Rc::clone(&self.shelf[place].document.input))
    }

    /// Tells the last sprint, on the shelf, what an import has found that it finished.
    pub(super) fn hand_back(&mut self) {
        let Some(next) = self.parsed().filter(|parsed| parsed.spec().has_predecessor()) else { return };
        for draft in &mut self.shelf {
            let Ok(old) = Parsed::read(&draft.document.input).result else { continue };
            if next.spec().settings.name == Some(operations::next_name(old.spec()))
                && let Ok(input) = old.changed(|old| operations::hand_back(old, next.spec()))
                && input != old.text
            {
                *draft = Shared::new(Draft {
                    document: Document { input, ..draft.document.clone() },
                    ..Draft::clone(draft)
                });
            }
        }
    }

    pub(super) fn next_sprint(&mut self) {
        let Some(parsed) = self.parsed() else { return self.ask_for_a_fix() };
        let known = self.successor();
        match parsed.next_sprint(known.as_ref(), None) {
            Ok(text) => {
                self.start_sprint(text);
                let news =
                    if known.is_some() { self.lang.next_sprint_opened() } else { self.lang.next_sprint_started() };
                self.notify(Notice::Done(news.to_owned()));
            }
            Err(trouble) => self.notify(Notice::Refused(String::new(), trouble)),
        }
    }

    /// If it is the one that follows the present sprint, it takes the place of its older self.
    pub(super) fn start_sprint(&mut self, text: Rc<str>) {
        let next_name = self.parsed().map(|parsed| operations::next_name(parsed.spec()));
        let name = Parsed::read(&text).result.ok().and_then(|parsed| parsed.input.sprint.settings.name.clone());
        if let Some(older) = name.filter(|name| Some(name) == next_name.as_ref()).and_then(|name| self.shelved(&name)) {
            self.shelf.remove(older);
        }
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

fn has_name(text: &Rc<str>, name: &str) -> bool {
    let parsed = text.contains(&Quoted(name).to_string()).then(|| Parsed::read(text).result.ok()).flatten();
    parsed.is_some_and(|parsed| parsed.input.sprint.settings.name.as_deref() == Some(name))
}
