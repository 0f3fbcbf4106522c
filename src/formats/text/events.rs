//! Reads the lines of events, in either form of an input.

use std::iter::Peekable;

use chrono::Datelike;

use super::input::Input;
use super::lines::{Field, Line, near_keyword};
use super::problem::{Limit, Order, Remark, Shape, Trouble, What, excerpt};
use super::reader::Reader;
use super::values::Flaw;
use super::{settings, values};
use crate::model::{
    Condition, Day, Fixed, MOST_RULES, Minutes, OnDayOff, People, Rule, Slot, Span, Task, TaskIndex, When,
};

impl Input {
    pub(super) fn fixed_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>) {
        match line.head[..] {
            [id, day, start, length, keyword] if keyword.keyword() == Some("for") && length.is_numeric() => {
                let people = self.attendance(reader, keyword, line.fields.clone().skip(5)).unwrap_or(People::EVERYBODY);
                self.fixed_for(reader, [id, day, start, length], people, line.whole().span);
            }
            _ => reader.row(line, Shape::Fixed).into_iter().for_each(|row| self.fixed(reader, row)),
        }
    }

    pub(super) fn fixed(&mut self, reader: &mut Reader, row: [Field; 4]) {
        self.fixed_for(reader, row, People::EVERYBODY, row[0].span.through(row[3].span));
    }

    // An event with a bad field is kept with a stand-in value, so that its id is still checked.
    fn fixed_for(&mut self, reader: &mut Reader, [id, day, start, length]: [Field; 4], people: People, span: Span) {
        let settings = &self.sprint.settings;
        let id = reader.value(id, What::Id, values::id).unwrap_or_default();
        let weekdays = (!day.is_numeric()).then(|| settings::weekdays(&day.text()).ok()).flatten();
        let repeats = day.is_daily() || weekdays.is_some();
        if weekdays.is_some() && settings.start.is_none() {
            reader.value(day, What::Day, |_| Err::<(), Flaw>(Flaw::NeedsStart));
        }
        let when = (!repeats).then(|| reader.value(day, What::Day, |text| settings::fixed_day(text, settings)));
        let start = reader.value(start, What::Start, values::time_of_day).unwrap_or_default();
        let length = reader.value(length, What::Length, values::length).unwrap_or_default();
        let on = |day: u32| Slot { day: Day(day), start };
        let fixed = &mut self.sprint.fixed;
        match when {
            None => {
                reader.admit_daily(self.sprint.days as usize, &id, span);
                let days = if reader.is_clean() { self.sprint.days } else { 1 };
                let is_on = |&day: &u32| {
                    weekdays.zip(settings.date(Day(day))).is_none_or(|(days, date)| days.contains(date.weekday()))
                };
                self.layout.repeating.push(span);
                // With none of its weekdays in the sprint, it is as if it were on the day before, and can still be named.
                if let Some(date) =
                    settings.start.and_then(|start| start.pred_opt()).filter(|_| !(1..=days).any(|day| is_on(&day)))
                {
                    self.sprint.off_days.push(OnDayOff { id: id.clone(), date, start, length, span });
                }
                fixed.extend((1..=days).filter(is_on).map(|day| Fixed {
                    id: id.clone(),
                    slot: on(day),
                    length,
                    people,
                    span,
                }));
            }
            Some(Some(when @ When::Date(date))) if settings.day_until(when) != settings.day_from(when) => {
                if let Some((slot, length)) = settings.overhang(date, start, length) {
                    fixed.push(Fixed { id, slot, length, people, span });
                } else {
                    reader.note(day.span, Remark::OnNoWorkingDay(excerpt(&id)));
                    self.sprint.off_days.push(OnDayOff { id, date, start, length, span });
                }
            }
            Some(when) => {
                fixed.push(Fixed {
                    id,
                    slot: on(when.map_or(0, |when| settings.day_from(when) as u32)),
                    length,
                    people,
                    span,
                });
            }
        }
        self.layout.add_fixed(span);
    }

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
        let mut fields = line.fields.clone().skip(3).peekable();
        while let Some(word) = fields.next() {
            let read = match word.keyword() {
                None => return reader.report(word.span, Trouble::UnknownRule(excerpt(word.raw))),
                Some(keyword @ ("of" | "started" | "guessed")) if !self.sprint.is_in_order => {
                    return reader.report(word.span, Order::Needed(keyword).into());
                }
                Some("done") => Some((Condition::Done, word.span)),
                Some("started") => Some((Condition::Started, word.span)),
                Some("guessed") => Some((Condition::Guessed, word.span)),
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
            "from" => settings::when(text, settings).map(Condition::From),
            "at" => settings::when(text, settings).map(|day| Condition::At(day, Minutes::ZERO, None)),
            "due" => settings::when(text, settings).map(Condition::Due),
            "after" => values::id(text).map(Condition::After),
            "before" => values::id(text).map(Condition::Before),
            "of" => values::id(text).map(Condition::Of),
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
