//! The limits that a text is read within, and what comes of it.

use super::problem::{Diagnostic, Note, Trouble};
use crate::capped::Capped;
use crate::model::{Span, Sprint};

/// How much a shell is prepared to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub bytes: usize,
    pub days: u32,
    pub events: usize,
    /// Whether a line of an answer may have a length, as a piece of an event does.
    pub pieces: bool,
    /// Whether it may end with `for` and its people.
    pub people: bool,
}

impl Limits {
    pub const COMMAND: Self =
        Self { bytes: 256 << 20, days: 1_000_000, events: 10_000_000, pieces: false, people: false };
    pub const PAGE: Self = Self { bytes: 16 << 20, days: 200_000, events: 200_000, pieces: false, people: false };

    /// The bytes that the ids of fixed events may take in either shell. One that is `daily` takes them for each day.
    pub const FIXED_IDS: usize = Self::COMMAND.bytes;

    #[must_use]
    pub fn for_answers_to(self, sprint: &Sprint) -> Self {
        Self { pieces: sprint.has_rules(), people: sprint.has_people(), ..self }
    }
}

/// What a text says or every reason that it cannot be read, and what was passed over either way.
#[derive(Clone, Debug)]
pub struct Reading<T> {
    pub result: Result<T, Capped<Diagnostic>>,
    pub notes: Capped<Note>,
}

impl<T> Reading<T> {
    /// A refusal of the text as a whole.
    pub fn refusal(trouble: Trouble) -> Self {
        let problems = Capped { items: vec![Diagnostic { span: Span::default(), trouble }], more: 0 };
        Self { result: Err(problems), notes: Capped::default() }
    }

    pub(super) fn is_past_a_limit(&self) -> bool {
        let past = |problem: &Diagnostic| matches!(problem.trouble, Trouble::PastLimit(_));
        self.result.as_ref().is_err_and(|problems| problems.items.iter().any(past))
    }
}
