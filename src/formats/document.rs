//! What share links and saved drafts carry. This is a stored format: see `docs/format.md`.

use std::fmt;
use std::rc::Rc;

/// The most that a link may unpack to.
pub const MOST_BYTES: usize = 16 << 20;
/// Chat programs cut or refuse longer messages; Discord's limit is the lowest of the common ones.
pub const CHAT_LENGTH: usize = 2_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document {
    pub input: Rc<str>,
    pub answer: Rc<str>,
    pub view: View,
    pub strict: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Plan,
    Check,
}

/// A line such as `check strict 120`, then the input, which has so many bytes, and then the answer.
/// JSON would do as well, but a parser for it would take a twentieth of the page's download.
impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { input, answer, view, strict } = self;
        let view = if *view == View::Check { "check" } else { "plan" };
        write!(f, "{view} {} {}\n{input}{answer}", if *strict { "strict" } else { "lenient" }, input.len())
    }
}

impl Document {
    pub fn read(text: &str) -> Option<Self> {
        let (head, texts) = text.split_once('\n')?;
        let words: Vec<&str> = head.splitn(3, ' ').collect();
        let [view @ ("plan" | "check"), grading @ ("lenient" | "strict"), length] = words[..] else { return None };
        let (input, answer) = texts.split_at_checked(length.parse().ok()?)?;
        let view = if view == "check" { View::Check } else { View::Plan };
        Some(Self { input: input.into(), answer: answer.into(), view, strict: grading == "strict" })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadLink {
    Damaged,
    UnknownVersion,
    TooLarge,
}
