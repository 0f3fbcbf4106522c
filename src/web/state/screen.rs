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

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tab {
    Backlog,
    /// With the name of the person whose calendar is open.
    People(Option<CompactString>),
    Text,
}

impl State {
    pub fn screen(&self) -> Screen {
        self.detour.unwrap_or(match self.draft.document.view {
            View::Plan => Screen::Plan,
            View::Check => Screen::Check,
        })
    }

    /// Plan and Check are views of the document, and go with it into links and drafts.
    pub(super) fn show(&mut self, screen: Screen) {
        if screen != self.screen() {
            self.before_link = None;
        }
        self.detour = Some(screen).filter(|screen| matches!(screen, Screen::Import | Screen::Programs));
        if screen != self.screen() {
            self.change(|draft| draft.document.view = if screen == Screen::Check { View::Check } else { View::Plan });
        }
    }
}
