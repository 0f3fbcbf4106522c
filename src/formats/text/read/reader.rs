//! What the readers of inputs and answers share: they note each problem and carry on.

use crate::capped::Capped;
use crate::formats::text::lines::{Field, Line, Lines, lines};
use crate::formats::text::problem::{Diagnostic, Limit, Note, Remark, Shape, Trouble, What, excerpt};
use crate::formats::text::reading::{Limits, Reading};
use crate::formats::text::values;
use crate::formats::text::values::Flaw;
use crate::model::Span;

#[derive(Clone)]
pub struct Reader<'a> {
    pub limits: Limits,
    /// Whether each meeting is also kept as it is given.
    pub is_for_editing: bool,
    lines: Lines<'a>,
    /// A line that was looked at and handed back.
    ahead: Option<Line<'a>>,
    /// The end of what has been read, which is where anything missing should have been.
    pub end: Span,
    events: usize,
    /// The bytes that the ids of daily events take, on all their days.
    daily_bytes: usize,
    /// Once past a limit, the reader reads and reports no more.
    stopped: bool,
    problems: Capped<Diagnostic>,
    notes: Capped<Note>,
}

/// How many events a text says will follow, if it says so legibly.
#[derive(Clone, Copy)]
pub struct Count {
    pub what: What,
    pub span: Span,
    pub declared: Option<usize>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, limits: Limits) -> Self {
        let (problems, notes, end) = Default::default();
        Self {
            limits,
            is_for_editing: false,
            lines: lines(text),
            ahead: None,
            end,
            events: 0,
            daily_bytes: 0,
            stopped: false,
            problems,
            notes,
        }
    }

    pub fn for_editing(self) -> Self {
        Self { is_for_editing: true, ..self }
    }

    pub fn line(&mut self) -> Option<Line<'a>> {
        let mut line = Line::default();
        self.read_into(&mut line).map(|()| line)
    }

    fn read_into(&mut self, line: &mut Line<'a>) -> Option<()> {
        while !self.stopped {
            if self.ahead.is_some() {
                *line = self.ahead.take()?;
            } else {
                self.lines.read_into(line)?;
            }
            if !line.is_fence() {
                self.end = line.head[line.head.len() - 1].span.after();
                return Some(());
            }
            self.skip(line);
        }
        None
    }

    pub fn unread(&mut self, line: Line<'a>) {
        self.ahead = Some(line);
    }

    pub fn peek(&mut self) -> Option<&Line<'a>> {
        self.ahead = self.line();
        self.ahead.as_ref()
    }

    /// The lines to come, left unread.
    pub fn upcoming(&self) -> impl Iterator<Item = Line<'a>> + use<'a> {
        self.ahead.clone().into_iter().chain(self.lines.clone())
    }

    pub fn skip(&mut self, line: &Line) {
        let whole = line.whole();
        self.note(whole.span, Remark::Skipped(excerpt(whole.raw)));
    }

    pub fn note(&mut self, span: Span, remark: Remark) {
        self.notes.insert_by_key(Note { span, remark }, |note| note.span.start);
    }

    pub fn report(&mut self, span: Span, trouble: Trouble) {
        if !self.stopped {
            self.stopped = matches!(trouble, Trouble::PastLimit(_));
            self.problems.insert_by_key(Diagnostic { span, trouble }, |problem| problem.span.start);
        }
    }

    pub fn report_at_end(&mut self, trouble: Trouble) {
        self.report(self.end, trouble);
    }

    pub fn is_clean(&self) -> bool {
        self.problems.is_empty()
    }

    pub fn value<T>(&mut self, field: Field, what: What, read: impl FnOnce(&str) -> Result<T, Flaw>) -> Option<T> {
        let report = |flaw| self.report(field.span, Trouble::BadField { what, found: excerpt(field.raw), flaw });
        read(&field.text()).map_err(report).ok()
    }

    /// The fields of a line, if it has the right number.
    pub fn row<const N: usize>(&mut self, line: &Line<'a>, shape: Shape) -> Option<[Field<'a>; N]> {
        let last = line.head[line.head.len() - 1];
        if last.is_unclosed() {
            self.report(last.span, Trouble::UnclosedQuote);
            return None;
        }
        if let Some(extra) = line.head.get(N) {
            self.report(extra.span.through(last.span), Trouble::ExtraField { shape });
        } else if line.head.len() < N {
            self.report(last.span.after(), Trouble::MissingField { shape, what: shape.part(line.head.len()) });
        }
        line.head[..].try_into().ok()
    }

    /// The next line, which should be one number. A line of `event_width` fields means that it is missing.
    pub fn single(&mut self, what: What, event_width: usize) -> Option<Field<'a>> {
        let Some(line) = self.line() else {
            self.report_at_end(Trouble::NoLine(what));
            return None;
        };
        if line.head.len() == event_width && line.head[1].is_numeric() {
            self.report(line.whole().span, Trouble::NoLine(what));
            self.unread(line);
            return None;
        }
        self.row(&line, Shape::Single(what)).map(|[field]| field)
    }

    /// Reads a count. Nothing is ever set aside on its word.
    pub fn count(&mut self, field: Option<Field>, what: What) -> Count {
        let span = field.map(|field| field.span).unwrap_or_default();
        let declared = field.and_then(|field| self.value(field, what, values::count));
        if declared.is_some_and(|declared| declared + self.events as u64 > self.limits.events as u64) {
            self.report(span, Trouble::PastLimit(Limit::Events(self.limits.events)));
        }
        Count { what, span, declared: declared.and_then(|declared| declared.try_into().ok()) }
    }

    /// Hands each line of a list to `event` until `ends` says so, and holds the list to its count.
    /// `ends` is also told whether the count has been reached.
    pub fn list(
        &mut self,
        count: Count,
        ends: impl Fn(&Line, bool) -> bool,
        mut event: impl FnMut(&mut Self, &Line<'a>),
    ) {
        let mut line = Line::default();
        let mut found = 0;
        while self.read_into(&mut line).is_some() {
            if ends(&line, count.declared.is_some_and(|declared| found >= declared)) {
                self.unread(line);
                break;
            }
            self.admit_events(1, line.head[0].span);
            event(self, &line);
            found += 1;
        }
        if let Some(declared) = count.declared.filter(|&declared| declared != found) {
            self.report(count.span, Trouble::WrongCount { what: count.what, declared, found });
        }
    }

    /// Reads the last list of a text, whose events have three fields.
    pub fn last_list(&mut self, count: Count, event: impl FnMut(&mut Self, &Line<'a>)) {
        let is_event = |line: &Line| line.head.len() >= 3 && line.head[1..].iter().any(Field::is_numeric);
        self.list(count, |line, complete| complete && !is_event(line), event);
        if let Some(line) = self.line() {
            self.report(line.whole().span, Trouble::TrailingText);
        }
    }

    pub fn admit_events(&mut self, count: usize, span: Span) {
        self.events = self.events.saturating_add(count);
        if self.events > self.limits.events {
            self.report(span, Trouble::PastLimit(Limit::Events(self.limits.events)));
        }
    }

    /// Admits the copies of an event, one for each day after the first.
    pub fn admit_daily(&mut self, days: usize, id: &str, span: Span) {
        self.admit_events(days.saturating_sub(1), span);
        self.daily_bytes = self.daily_bytes.saturating_add(days.saturating_mul(id.len()));
        if self.daily_bytes > Limits::FIXED_IDS {
            self.report(span, Trouble::PastLimit(Limit::RepeatedIds(Limits::FIXED_IDS)));
        }
    }

    pub fn finish<T>(self, value: T) -> Reading<T> {
        Reading { result: if self.is_clean() { Ok(value) } else { Err(self.problems) }, notes: self.notes }
    }
}
