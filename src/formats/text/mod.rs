//! The text of inputs and answers, as `docs/format.md` describes it.
//!
//! Both readers go line by line first, because lines show best where a mistake is. If that fails
//! they read one stream of fields, as C++'s `cin >>` would, and keep that if it works out exactly.

mod answer;
pub mod edit;
mod events;
mod input;
mod lines;
mod moves;
mod problem;
mod reader;
mod sections;
mod settings;
mod stream;
#[cfg(test)]
mod tests;
mod values;
mod write;

pub use input::Input;
pub use lines::{clean_id, is_invisible};
pub use moves::Obstacle;
pub use problem::{Flaw, Limit, Note, Problem, Remark, Shape, Trouble, What, excerpt};
pub use sections::looks_like_ours;
pub use settings::{Setting, date, interval, weekdays};
pub use write::{Brief, Clock, Id, Length, Output, Sectioned, Written, fixed_row, task_row};

use super::decode::recognise;
use crate::capped::Capped;
use crate::checker::Answer;
use crate::model::{Span, Sprint};

/// How much a shell is prepared to read.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub bytes: usize,
    pub days: u32,
    pub events: usize,
    /// Whether a line of an answer may have a length, as a piece of an event does.
    pub pieces: bool,
}

impl Limits {
    pub const COMMAND: Self = Self { bytes: 256 << 20, days: 1_000_000, events: 10_000_000, pieces: false };
    pub const PAGE: Self = Self { bytes: 16 << 20, days: 200_000, events: 200_000, pieces: false };

    #[must_use]
    pub fn for_answers_to(self, sprint: &Sprint) -> Self {
        Self { pieces: sprint.has_rules(), ..self }
    }
}

/// What a text says or every reason that it cannot be read, and what was passed over either way.
#[derive(Clone, Debug)]
pub struct Reading<T> {
    pub result: Result<T, Capped<Problem>>,
    pub notes: Capped<Note>,
}

impl<T> Reading<T> {
    /// A refusal of the text as a whole.
    pub fn refusal(trouble: Trouble) -> Self {
        let problems = Capped { items: vec![Problem { span: Span::default(), trouble }], more: 0 };
        Self { result: Err(problems), notes: Capped::default() }
    }

    fn is_past_a_limit(&self) -> bool {
        let past = |problem: &Problem| matches!(problem.trouble, Trouble::PastLimit(_));
        self.result.as_ref().is_err_and(|problems| problems.items.iter().any(past))
    }
}

pub fn read_input(text: &str, limits: Limits) -> Reading<Input> {
    if let Some(trouble) = screen(text, limits) {
        return Reading::refusal(trouble);
    }
    let reading = input::read(text, limits);
    let is_answer = || answer::by_lines(text, limits).result.is_ok_and(|answer| answer.first_slot.is_some());
    if reading.result.is_err() && !reading.is_past_a_limit() && is_answer() {
        return Reading::refusal(Trouble::IsAnAnswer);
    }
    reading
}

pub fn read_answer(text: &str, limits: Limits) -> Reading<Answer> {
    if let Some(trouble) = screen(text, limits) {
        return Reading::refusal(trouble);
    }
    let reading = answer::read(text, limits);
    if reading.result.is_err() && input::read(text, limits).result.is_ok() {
        return Reading::refusal(Trouble::IsAnInput);
    }
    reading
}

/// What can be held against a text without reading it.
fn screen(text: &str, limits: Limits) -> Option<Trouble> {
    if text.len() > limits.bytes {
        return Some(Trouble::PastLimit(Limit::Bytes(limits.bytes)));
    }
    recognise(text.as_bytes())
        .map(Trouble::Foreign)
        .or_else(|| lines::lines(text).next().is_none().then_some(Trouble::Empty))
}
