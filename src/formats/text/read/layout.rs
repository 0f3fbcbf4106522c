//! Where the parts of an input stand in its text.

use crate::formats::text::settings::Setting;
use crate::model::Span;

/// Each list has a row for each item of the [`Spec`](crate::model::Spec)'s list of that name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub has_counts: bool,
    /// Whether its fields were read without regard to lines.
    pub is_stream: bool,
    pub settings: Vec<(Setting, Span)>,
    pub days: Span,
    pub people: List,
    pub past: List,
    /// How many fixed events are written outside the calendars. A daily one counts once.
    pub fixed_count: usize,
    /// There may be a million events, so these three have rows only in a text that is read for editing.
    pub fixed: List,
    pub tasks: List,
    /// Those of each task.
    pub rules: Vec<Vec<Span>>,
    pub calendars: Vec<List>,
    pub agreed: List,
    pub cancelled: List,
    pub committed: List,
    /// They stand under the commitment's heading.
    pub bystanders: Vec<Span>,
    pub last_export: List,
    pub choices: List,
    pub later: Vec<List>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct List {
    /// Its count, or each heading that it has.
    pub heads: Vec<Span>,
    pub rows: Vec<Span>,
}

impl List {
    pub fn spans(&self) -> impl Iterator<Item = Span> {
        self.heads.iter().chain(&self.rows).copied()
    }
}
