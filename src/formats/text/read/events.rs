//! Reads the lines of events to plan, in either form of an input.

use std::iter::Peekable;

use super::input::Input;
use super::reader::Reader;
use crate::formats::text::lines::{Field, Line, near_keyword};
use crate::formats::text::problem::{Limit, Order, Shape, Trouble, What, excerpt};
use crate::formats::text::{days, values};
use crate::model::{Condition, FINEST_STEP, MOST_RULES, Minutes, Report, Rule, Size, Span, Task, TaskIndex};

impl Input {
    pub(super) fn task_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>) {
        match line.head[..] {
            [id, length, priority, ref first, ..] if first.keyword().is_some() && length.is_numeric() => {
                self.task(reader, [id, length, priority]);
                self.rules(reader, line);
            }
            [id, length, priority, first, ..]
                if length.is_numeric() && priority.is_numeric() && near_keyword(first.raw).is_some() =>
            {
                self.task(reader, [id, length, priority]);
                reader.report(first.span, Trouble::UnknownRule(excerpt(first.raw)));
            }
            _ => reader.row(line, Shape::Task).into_iter().for_each(|row| self.task(reader, row)),
        }
    }

    pub(super) fn task(&mut self, reader: &mut Reader, [id, length, priority]: [Field; 3]) {
        let span = id.span.through(priority.span);
        let id = reader.value(id, What::Id, values::id).unwrap_or_default();
        let size = reader.value(length, What::Length, |text| values::size(text, values::length_to_plan));
        let length = match size.unwrap_or_default() {
            Size::Time(length) => length,
            // The rate may stand further down, so the length is filled in at the end.
            Size::Points(points) => {
                self.sprint.points.insert(id.clone(), points);
                FINEST_STEP
            }
        };
        let priority = reader.value(priority, What::Priority, values::integer).unwrap_or_default();
        self.sprint.tasks.push(Task { id, length, priority, span });
    }

    fn rules(&mut self, reader: &mut Reader, line: &Line) {
        let task = TaskIndex(self.sprint.tasks.len() as u32 - 1);
        self.sprint.tasks[task].span = line.whole().span;
        let mut fields = line.fields.clone().skip(3).peekable();
        while let Some(word) = fields.next() {
            let read = match word.keyword() {
                None => return reader.report(word.span, Trouble::UnknownRule(excerpt(word.raw))),
                Some(keyword @ ("of" | "started" | "guessed" | "later" | "epic" | "component"))
                    if !self.sprint.is_in_order =>
                {
                    return reader.report(word.span, Order::Needed(keyword).into());
                }
                Some("done") => Some((Condition::Done, word.span)),
                Some("started") => Some((Condition::Started, word.span)),
                Some("guessed") => Some((Condition::Guessed, word.span)),
                Some("later") => Some((Condition::Later, word.span)),
                Some("left") => match self.report(reader, word, &mut fields) {
                    Some((report, span)) => Some((Condition::Left(report), span)),
                    None => return,
                },
                Some("for") => match self.crew(reader, word, &mut fields) {
                    Some((crew, span)) => Some((Condition::For(crew), span)),
                    None => return,
                },
                Some(keyword) => match fields.next().unwrap_or(Field::new("", word.span.after())) {
                    value if value.is_unclosed() => return reader.report(value.span, Trouble::UnclosedQuote),
                    value => self.condition(reader, keyword, value, &mut fields),
                },
            };
            let rule = |(condition, last)| Rule { task, condition, span: word.span.through(last) };
            self.sprint.rules.extend(read.map(rule));
            if self.sprint.rules.len() > MOST_RULES {
                return reader.report(word.span, Trouble::PastLimit(Limit::Rules(MOST_RULES)));
            }
        }
    }

    /// What follows `left`, and where its last field stands. With no time, it is the start of the day.
    fn report<'a>(
        &self,
        reader: &mut Reader,
        keyword: Field,
        fields: &mut Peekable<impl Iterator<Item = Field<'a>>>,
    ) -> Option<(Report, Span)> {
        let size = fields.next().unwrap_or(Field::new("", keyword.span.after()));
        let day = fields.next().unwrap_or(Field::new("", size.span.after()));
        let time = fields.next_if(Field::is_numeric);
        let left = reader.value(size, What::Length, |text| values::size(text, values::length_to_plan))?;
        let when = reader.value(day, What::Rule("left"), |text| days::when(text, &self.sprint.settings))?;
        let start = time.map_or(Some(Minutes::ZERO), |time| reader.value(time, What::Start, values::time_of_day))?;
        Some((Report { left, at: (when, start) }, time.unwrap_or(day).span))
    }

    /// A rule with a value, and where its last field stands.
    fn condition<'a>(
        &self,
        reader: &mut Reader,
        keyword: &'static str,
        value: Field,
        fields: &mut Peekable<impl Iterator<Item = Field<'a>>>,
    ) -> Option<(Condition, Span)> {
        let settings = &self.sprint.settings;
        let condition = reader.value(value, What::Rule(keyword), |text| match keyword {
            "from" => days::when(text, settings).map(Condition::From),
            "at" => days::when(text, settings).map(|day| Condition::At(day, Minutes::ZERO, None)),
            "due" => days::when(text, settings).map(Condition::Due),
            "after" => values::id(text).map(Condition::After),
            "before" => values::id(text).map(Condition::Before),
            "of" => values::id(text).map(Condition::Of),
            "epic" => values::id(text).map(Condition::Epic),
            "component" => values::id(text).map(Condition::Component),
            _ => values::length(text).map(Condition::Split),
        })?;
        let Condition::At(day, ..) = condition else { return Some((condition, value.span)) };
        let time = fields.next().unwrap_or(Field::new("", value.span.after()));
        let piece = fields.next_if(Field::is_numeric);
        let start = reader.value(time, What::Start, values::time_of_day).unwrap_or_default();
        let length = piece.and_then(|piece| reader.value(piece, What::Length, values::length));
        Some((Condition::At(day, start, length), piece.unwrap_or(time).span))
    }
}
