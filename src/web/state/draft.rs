//! A document, and which of its texts are the user's own work. This is a stored format.

use std::fmt;

use crate::formats::document::Document;
use crate::web::state::Saved;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    pub document: Document,
    pub own_input: bool,
    pub own_answer: bool,
}

impl fmt::Display for Draft {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}\n{}", self.own_input, self.own_answer, self.document)
    }
}

impl Saved for Draft {
    const KIND: &str = "draft";
    const TAB: &str = "sprintfit.tab";

    fn read(text: &str) -> Option<Self> {
        let (head, document) = text.split_once('\n')?;
        let (input, answer) = head.split_once(' ')?;
        Some(Self {
            document: Document::read(document)?,
            own_input: input.parse().ok()?,
            own_answer: answer.parse().ok()?,
        })
    }

    fn write(&self) -> String {
        self.to_string()
    }

    fn is_own(&self) -> bool {
        self.own_input || self.own_answer
    }
}
