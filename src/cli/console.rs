//! Messages on standard error. All of them pass through [`printable`], so no text can steer the terminal.

use std::io::Write;

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::source::Source;
use crate::capped::Capped;
use crate::formats::text::{Diagnostic, Note};
use crate::model::{Span, Sprint, warnings};
use crate::wording::{Lang, printable};

const MOST_WARNINGS: usize = 20;
/// How many characters of a long line are shown on each side of a field, and of the field itself.
const CONTEXT: usize = 60;

/// Stands for a failure that the user has already been told about.
#[derive(Debug)]
pub struct Reported;

#[derive(Clone, Copy)]
pub struct Console {
    pub lang: Lang,
}

#[derive(Clone, Copy)]
enum Level {
    Error,
    Warning,
    Note,
}

impl Console {
    pub fn error(self, message: &str) -> Reported {
        self.tell(Level::Error, message, "");
        Reported
    }

    pub fn warning(self, message: &str) {
        self.tell(Level::Warning, message, "");
    }

    pub fn note(self, message: &str) {
        self.tell(Level::Note, message, "");
    }

    pub fn problems(self, source: &Source, problems: &Capped<Diagnostic>) -> Reported {
        for problem in &problems.items {
            self.tell(Level::Error, &self.lang.trouble(&problem.trouble), &snippet(source, problem.span, true));
        }
        self.count_the_rest(Level::Error, problems.more);
        Reported
    }

    pub fn notes(self, source: &Source, notes: &Capped<Note>) {
        for note in &notes.items {
            self.note(&format!("{}: {}", place(&source.name, note.span), self.lang.remark(&note.remark)));
        }
        self.count_the_rest(Level::Note, notes.more);
    }

    pub fn warnings(self, name: &str, sprint: &Sprint) {
        let mut warnings = warnings(sprint);
        for (event, warning) in warnings.by_ref().take(MOST_WARNINGS) {
            self.warning(&format!("{}: {}", place(name, event.span), self.lang.warning(event, warning)));
        }
        self.count_the_rest(Level::Warning, warnings.count());
    }

    fn count_the_rest(self, level: Level, more: usize) {
        if more > 0 {
            self.tell(level, &self.lang.and_more(more), "");
        }
    }

    fn tell(self, level: Level, message: &str, snippet: &str) {
        let (label, colour) = match level {
            Level::Error => (self.lang.error(), AnsiColor::Red),
            Level::Warning => (self.lang.caution(), AnsiColor::Yellow),
            Level::Note => (self.lang.note(), AnsiColor::Cyan),
        };
        let style: Style = colour.on_default().bold();
        // If standard error is gone too, there is nobody left to tell.
        let _ = write!(anstream::stderr(), "{style}{label}{style:#}: {}\n{snippet}", printable(message));
    }
}

fn place(name: &str, span: Span) -> String {
    if span.line == 0 { name.to_owned() } else { format!("{name}:{}", span.line) }
}

/// The line that a span is on, with a mark under the span.
pub fn snippet(source: &Source, span: Span, in_colour: bool) -> String {
    let place = printable(&place(&source.name, span));
    if span.line == 0 {
        return format!(" --> {place}\n");
    }
    let text = &source.text;
    let field = span.range();
    let line = Span { end: span.start, ..span }.line_range(text);
    let before = &text[line.start..field.start];
    let field = field.start..field.end.min(line.end);
    let after = line.end;
    let column = before.chars().count() + 1;
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("…{}", &before[cut..]),
        None => before.to_owned(),
    };
    let [marked, after] =
        [&text[field.clone()], &text[field.end..after]].map(|part| match part.char_indices().nth(CONTEXT) {
            Some((cut, _)) => format!("{}…", &part[..cut]),
            None => part.to_owned(),
        });
    let [before, marked, after] = [before, marked, after].map(|part| printable(&part));

    let number = span.line.to_string();
    let red = if in_colour { AnsiColor::Red.on_default().bold() } else { Style::new() };
    let margin = " ".repeat(number.len());
    let indent = " ".repeat(before.width());
    let mark = "^".repeat(marked.width().max(1));
    format!(
        "{margin}--> {place}:{column}\n{margin} |\n{number} | {before}{marked}{after}\n{margin} | {indent}{red}{mark}{red:#}\n"
    )
}
