//! Reads the lines of events, in either form of an input.

use super::input::Input;
use super::lines::{Field, Line};
use super::problem::{Limit, Remark, Shape, Trouble, What, excerpt};
use super::reader::Reader;
use super::values::Flaw;
use super::{settings, values};
use crate::model::{Condition, Day, Fixed, MOST_RULES, Minutes, OnDayOff, Rule, Slot, Task, TaskIndex, When};

impl Input {
    // An event with a bad field is kept with a stand-in value, so that its id is still checked.
    pub(super) fn fixed(&mut self, reader: &mut Reader, [id, day, start, length]: [Field; 4]) {
        let span = id.span.through(length.span);
        let settings = &self.sprint.settings;
        let id = reader.value(id, What::Id, values::id).unwrap_or_default();
        let when = (!day.is_daily()).then(|| reader.value(day, What::Day, |text| settings::fixed_day(text, settings)));
        let start = reader.value(start, What::Start, values::time_of_day).unwrap_or_default();
        let length = reader.value(length, What::Length, values::length).unwrap_or_default();
        let on = |day: u32| Slot { day: Day(day), start };
        let fixed = &mut self.sprint.fixed;
        match when {
            None => {
                reader.admit_daily(self.sprint.days as usize, &id, span);
                let days = if reader.is_clean() { self.sprint.days } else { 1 };
                fixed.extend((1..=days).map(|day| Fixed { id: id.clone(), slot: on(day), length, span }));
            }
            Some(Some(when @ When::Date(date))) if settings.day_until(when) != settings.day_from(when) => {
                if let Some((slot, length)) = settings.overhang(date, start, length) {
                    fixed.push(Fixed { id, slot, length, span });
                } else {
                    reader.note(day.span, Remark::OnNoWorkingDay(excerpt(&id)));
                    self.sprint.off_days.push(OnDayOff { id, date, start, length });
                }
            }
            Some(when) => {
                fixed.push(Fixed { id, slot: on(when.map_or(0, |when| settings.day_from(when) as u32)), length, span });
            }
        }
        self.layout.fixed.add(span);
    }

    pub(super) fn task_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>) {
        match line.head[..] {
            [id, length, priority, ref first, ..] if first.keyword().is_some() && length.is_numeric() => {
                self.task(reader, [id, length, priority]);
                self.rules(reader, line);
            }
            _ => reader.row(line, Shape::Task).into_iter().for_each(|row| self.task(reader, row)),
        }
    }

    pub(super) fn task(&mut self, reader: &mut Reader, [id, length, priority]: [Field; 3]) {
        let span = id.span.through(priority.span);
        self.sprint.tasks.push(Task {
            span,
            id: reader.value(id, What::Id, values::id).unwrap_or_default(),
            length: reader.value(length, What::Length, values::length_to_plan).unwrap_or_default(),
            priority: reader.value(priority, What::Priority, values::integer).unwrap_or_default(),
        });
        self.layout.tasks.add(span);
    }

    fn rules(&mut self, reader: &mut Reader, line: &Line) {
        let task = TaskIndex(self.sprint.tasks.len() as u32 - 1);
        self.sprint.tasks[task].span = line.whole().span;
        self.layout.tasks.last = line.whole().span;
        let settings = &self.sprint.settings;
        let mut fields = line.fields.clone().skip(3).peekable();
        while let Some(word) = fields.next() {
            let Some(keyword) = word.keyword() else {
                return reader.report(word.span, Trouble::UnknownRule(excerpt(word.raw)));
            };
            let value = fields.next().unwrap_or(Field::new("", word.span.after()));
            if value.is_unclosed() {
                return reader.report(value.span, Trouble::UnclosedQuote);
            }
            let mut span = word.span.through(value.span);
            let mut condition = reader.value(value, What::Rule(keyword), |text| -> Result<Condition, Flaw> {
                match keyword {
                    "from" => settings::when(text, settings).map(Condition::From),
                    "at" => settings::when(text, settings).map(|day| Condition::At(day, Minutes::ZERO, None)),
                    "due" => settings::when(text, settings).map(Condition::Due),
                    "after" => values::id(text).map(Condition::After),
                    "before" => values::id(text).map(Condition::Before),
                    _ => values::length(text).map(Condition::Split),
                }
            });
            if let Some(Condition::At(_, start, length)) = &mut condition {
                let time = fields.next().unwrap_or(Field::new("", value.span.after()));
                let piece = fields.next_if(Field::is_numeric);
                span = span.through(piece.unwrap_or(time).span);
                *start = reader.value(time, What::Start, values::time_of_day).unwrap_or_default();
                *length = piece.and_then(|piece| reader.value(piece, What::Length, values::length));
            }
            self.sprint.rules.extend(condition.map(|condition| Rule { task, condition, span }));
            if self.sprint.rules.len() > MOST_RULES {
                return reader.report(word.span, Trouble::PastLimit(Limit::Rules(MOST_RULES)));
            }
        }
    }
}
