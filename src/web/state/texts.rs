//! The two texts, each kept beside what was read from it.

use std::rc::Rc;

use crate::checker::Answer;
use crate::formats::text::edit::Edit;
use crate::formats::text::{Flaw, Input, Limits, Reading, Setting, Trouble, What, read_answer, read_input};
use crate::web::shared::Shared;

#[derive(Debug)]
pub struct Parsed {
    pub text: Rc<str>,
    pub input: Input,
}

impl Parsed {
    pub fn read(text: &Rc<str>) -> Reading<Shared<Self>> {
        let Reading { result, notes } = read_input(text, Limits::PAGE);
        Reading { result: result.map(|input| Shared::new(Self { text: Rc::clone(text), input })), notes }
    }

    /// Whether it has anything to plan, or that was planned.
    pub fn has_work(&self) -> bool {
        !self.input.sprint.tasks.is_empty() || !self.input.sprint.done.is_empty()
    }

    /// The text after an edit, unless that would make it faulty.
    pub fn edited(&self, edit: &Edit) -> Result<Rc<str>, Trouble> {
        let text = edit.apply(&self.text, &self.input);
        match read_input(&text, Limits::PAGE).result {
            Ok(input) => {
                // A setting with a senseless value would be passed over as a title.
                let is_lost = |(setting, values): &&(Setting, Vec<String>)| {
                    input.layout.settings.iter().filter(|(other, _)| other == setting).count() < values.len()
                };
                match edit.settings.iter().find(is_lost) {
                    Some((setting, values)) => Err(Trouble::BadField {
                        what: What::Setting(*setting),
                        found: values.join(", "),
                        flaw: Flaw::Malformed,
                    }),
                    None => Ok(text.into()),
                }
            }
            Err(mut problems) => Err(problems.items.swap_remove(0).trouble),
        }
    }
}

#[derive(Debug)]
pub struct Answered {
    /// The name of its file, if it is one of several.
    pub name: String,
    pub text: Rc<str>,
    pub reading: Reading<Answer>,
}

impl Answered {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub fn read(name: String, text: Result<Rc<str>, Trouble>, limits: Limits) -> Shared<Self> {
        Shared::new(match text {
            Ok(text) => Self { name, reading: read_answer(&text, limits), text },
            Err(trouble) => Self { name, reading: Reading::refusal(trouble), text: Rc::default() },
        })
    }
}

/// What an answer may hold, which depends on its input.
pub fn answer_limits(input: &Reading<Shared<Parsed>>) -> Limits {
    input.result.as_ref().map_or(Limits { pieces: true, people: true, ..Limits::PAGE }, |parsed| {
        Limits::PAGE.for_answers_to(&parsed.input.sprint)
    })
}

/// A textarea turns every line end into LF, and positions in a text must agree with it.
pub fn as_in_a_textarea(text: &str) -> Rc<str> {
    text.replace("\r\n", "\n").replace('\r', "\n").into()
}
