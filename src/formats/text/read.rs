//! Reads a whole text: first what can be held against it at a glance, and then in the form that it is meant to have.

use super::input::Input;
use super::problem::{Limit, Trouble};
use super::reader::Reader;
use super::reading::{Limits, Reading};
use super::{answer, counted, lines, sections};
use crate::checker::Answer;
use crate::formats::decode::recognise;

pub fn read_input(text: &str, limits: Limits) -> Reading<Input> {
    if let Some(trouble) = screen(text, limits) {
        return Reading::refusal(trouble);
    }
    let reading = in_either_form(text, limits);
    let is_answer = || {
        answer::by_lines(text, Limits { pieces: true, people: true, ..limits })
            .result
            .is_ok_and(|answer| answer.first_slot.is_some())
    };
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
    if reading.result.is_err() && in_either_form(text, limits).result.is_ok() {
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

fn in_either_form(text: &str, limits: Limits) -> Reading<Input> {
    let reader = Reader::new(text, limits);
    let counted = counted::read(reader.clone());
    if counted.result.is_ok() || !sections::is_meant(&reader) {
        return counted;
    }
    sections::read(reader)
}
