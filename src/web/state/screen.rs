//! Which screen is shown.

use compact_str::CompactString;

use super::State;
use crate::formats::document::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Screen {
    Plan,
    Check,
    Import,
    Programs,
}

impl Screen {
    pub fn name(self) -> &'static str {
        match self {
            Self::Plan => "plan",
            Self::Check => "check",
            Self::Import => "import",
            Self::Programs => "programs",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Plan, Self::Check, Self::Import, Self::Programs].into_iter().find(|screen| screen.name() == name)
    }
}

/// What is open beside the document, or in place of it. Opening one closes the other.
#[derive(Clone, PartialEq)]
pub enum Mode {
    Document,
    Form(Panel),
    Import,
    Programs,
}

#[derive(Clone, PartialEq)]
pub enum Panel {
    /// With the seed to suggest.
    Random(u32),
    /// With the id of the event to change, unless one is to be added.
    Event(Option<CompactString>),
    /// With the name of the person to change, unless one is to be added.
    Person(Option<CompactString>),
    Dates,
    /// The goal, the history and the groups.
    Pace,
    /// The searches that take a sprint in order back to Jira.
    WayBack,
    /// The form for dates, with the calendars that wait.
    Calendars,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tab {
    Backlog,
    Epics,
    /// With the name of the person whose calendar is open.
    People(Option<CompactString>),
    Review,
    Text,
}

impl State {
    pub fn screen(&self) -> Screen {
        match (&self.mode, self.draft.document.view) {
            (Mode::Import, _) => Screen::Import,
            (Mode::Programs, _) => Screen::Programs,
            (_, View::Plan) => Screen::Plan,
            (_, View::Check) => Screen::Check,
        }
    }

    pub fn panel(&self) -> Option<&Panel> {
        if let Mode::Form(panel) = &self.mode { Some(panel) } else { None }
    }

    /// Whether the files that wait to be imported are in view.
    pub fn is_importing(&self) -> bool {
        matches!(self.mode, Mode::Import | Mode::Form(Panel::Calendars))
    }

    /// Plan and Check are views of the document, and go with it into links and drafts.
    pub(super) fn show(&mut self, screen: Screen) {
        if screen != self.screen() {
            self.before_link = None;
        }
        match screen {
            Screen::Import => self.mode = Mode::Import,
            Screen::Programs => self.mode = Mode::Programs,
            Screen::Plan => self.show_document(View::Plan),
            Screen::Check => self.show_document(View::Check),
        }
    }

    /// A form that is open stays open.
    pub(super) fn show_document(&mut self, view: View) {
        if self.panel().is_none() {
            self.mode = Mode::Document;
        }
        if view != self.draft.document.view {
            self.change(|draft| draft.document.view = view);
        }
    }
}
