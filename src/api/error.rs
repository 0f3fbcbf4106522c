//! Why there is no sprint.

use std::fmt;

use crate::capped::Capped;
use crate::formats::text;
use crate::model::Span;
use crate::wording::Lang;

/// Why an input could not be read. It displays one problem to a line, in English.
///
/// # Example
///
/// ```
/// let error = "1\n0\n1\nreview 0 9".parse::<sprintfit::Sprint>().unwrap_err();
/// assert_eq!(error.to_string(), "Line 4: The length must be more than zero.");
/// ```
#[derive(Clone, Debug)]
pub struct Error(Capped<Problem>);

/// One thing that is wrong with an input.
///
/// # Example
///
/// ```
/// let error = "".parse::<sprintfit::Sprint>().unwrap_err();
/// let problem = &error.problems()[0];
/// assert_eq!((problem.line, problem.message.as_str()), (None, "The text is empty."));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// Its line, counted from 1, or none for the text as a whole.
    pub line: Option<u32>,
    /// What is wrong, in English.
    pub message: String,
}

impl Error {
    pub(super) fn of(problems: &Capped<text::Diagnostic>) -> Self {
        Self(problems.map(|problem| Problem { line: problem.span.line(), message: Lang::En.trouble(&problem.trouble) }))
    }

    /// Puts the text of its line before each message.
    pub(super) fn quoting(mut self, text_of: impl Fn(u32) -> String) -> Self {
        for Problem { line, message } in &mut self.0.items {
            if let Some(line) = *line {
                *message = format!("{}: {message}", text_of(line));
            }
        }
        self
    }

    /// The problems in order of their lines: at least one, and at most the first 100.
    ///
    /// # Example
    ///
    /// ```
    /// let error = "1\n0\n2\na two 1\nb 1 high".parse::<sprintfit::Sprint>().unwrap_err();
    /// let lines: Vec<_> = error.problems().iter().map(|problem| problem.line).collect();
    /// assert_eq!(lines, [Some(4), Some(5)]);
    /// ```
    #[must_use]
    pub fn problems(&self) -> &[Problem] {
        &self.0.items
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let lang = Lang::En;
        let on_its_line = |problem: &Problem| {
            lang.on_line(Span { line: problem.line.unwrap_or(0), ..Span::default() }, &problem.message)
        };
        let more = (self.0.more > 0).then(|| lang.and_more(self.0.more));
        f.write_str(&self.problems().iter().map(on_its_line).chain(more).collect::<Vec<String>>().join("\n"))
    }
}

impl std::error::Error for Error {}
