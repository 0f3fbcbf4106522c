//! Reads the lines of events, in either form of an input.

use compact_str::CompactString;

use super::lines::{Field, Line};
use super::problem::excerpt;
use super::reader::Reader;
use super::{Flaw, Input, Limit, Remark, Shape, Trouble, What, settings, values};
use crate::model::{
    Condition, Day, Fixed, Ids, MOST_RULED_DAYS, MOST_RULED_TASKS, MOST_RULES, Minutes, Rule, Slot, Span, Task,
    TaskIndex, When, in_order,
};

const KEYWORDS: [&str; 6] = ["from", "due", "after", "before", "split", "at"];

pub fn keyword(field: &Field) -> Option<&'static str> {
    KEYWORDS.into_iter().find(|keyword| field.text().eq_ignore_ascii_case(keyword))
}

impl Input {
    // An event with a bad field is kept with a stand-in value, so that its id is still checked.
    pub(super) fn fixed(&mut self, reader: &mut Reader, [id, day, start, length]: [Field; 4]) {
        let span = id.span.through(length.span);
        let id = reader.value(id, What::Id, values::id).unwrap_or_default();
        let days = self.days_of(reader, day, &id);
        let start = reader.value(start, What::Start, values::time_of_day).unwrap_or_default();
        let length = reader.value(length, What::Length, values::length).unwrap_or_default();
        reader.admit_events(days.clone().count().saturating_sub(1), span);
        for day in days.take(if reader.is_clean() { usize::MAX } else { 1 }) {
            self.sprint.fixed.push(Fixed { id: id.clone(), slot: Slot { day: Day(day), start }, length, span });
        }
        self.layout.fixed.add(span);
    }

    /// The days of a fixed event: one, all, or none if its date is no working day.
    fn days_of(&mut self, reader: &mut Reader, field: Field, id: &CompactString) -> std::ops::RangeInclusive<u32> {
        if field.raw.len() > 4 && field.text().eq_ignore_ascii_case("daily") {
            return 1..=self.sprint.days;
        }
        let settings = &self.sprint.settings;
        let day = match reader.value(field, What::Day, |text| settings::fixed_day(text, settings)) {
            Some(when @ When::Date(date)) if settings.day_until(when) != settings.day_from(when) => {
                reader.note(field.span, Remark::OnNoWorkingDay(excerpt(id)));
                self.layout.off_days.push((id.clone(), date));
                return std::ops::RangeInclusive::new(1, 0);
            }
            when => when.map_or(0, |when| settings.day_from(when) as u32),
        };
        day..=day
    }

    pub(super) fn task_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>) {
        match line.head[..] {
            [id, length, priority, ref first, ..] if keyword(first).is_some() && length.is_numeric() => {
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
            let Some(keyword) = keyword(&word) else {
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

    /// Checks what only the whole text shows: repeated ids, and rules that name no event or go round in a circle.
    pub(super) fn cross_check(&mut self, reader: &mut Reader) {
        self.find_repeated_ids(reader);
        let sprint = &mut self.sprint;
        if !sprint.has_rules() {
            return;
        }
        if !sprint.is_within_rule_limits() {
            let limit = Limit::WithRules { tasks: MOST_RULED_TASKS, days: MOST_RULED_DAYS };
            return reader.report(sprint.rules[0].span, Trouble::PastLimit(limit));
        }
        let ids =
            sprint.fixed.iter().map(|event| event.id.as_str()).chain(sprint.tasks.iter().map(|task| task.id.as_str()));
        let known: foldhash::HashSet<&str> = ids.clone().collect();
        let mut rules = Vec::new();
        for rule in std::mem::take(&mut sprint.rules) {
            let Some(id) = rule.condition.other() else {
                rules.push(rule);
                continue;
            };
            // An event on a day off is no part of the sprint, but its date still divides the days.
            let dates = self.layout.off_days.iter().filter(|(other, _)| other == id).map(|&(_, date)| date);
            let by_date = match rule.condition {
                Condition::After(_) => dates.max().map(When::Date).map(Condition::From),
                _ => dates.min().map(When::Date).map(Condition::Due),
            };
            if by_date.is_none() && !known.contains(id) {
                let like =
                    ids.clone().take(MOST_RULES).find(|other| other.to_lowercase().starts_with(&id.to_lowercase()));
                reader.report(rule.span, Trouble::UnknownId { id: excerpt(id), like: like.map(excerpt) });
            }
            rules.extend(by_date.map(|condition| Rule { condition, ..rule.clone() }));
            rules.extend(known.contains(id).then(|| rule.clone()));
        }
        sprint.rules = rules;
        if let Err(cycle) = in_order(&sprint.demands()) {
            let ids = cycle.iter().map(|&task| excerpt(&sprint.tasks[task].id)).collect();
            reader.report(sprint.tasks[cycle[0]].span, Trouble::Cycle(ids));
        }
    }

    fn find_repeated_ids(&self, reader: &mut Reader) {
        let tasks = &self.sprint.tasks;
        let mut repeated = |task: &Task, first: Span| {
            if !task.id.is_empty() {
                reader.report(task.span, Trouble::RepeatedId { id: excerpt(&task.id), first_line: first.line });
            }
        };
        let ids = Ids::of(tasks, |task, first| repeated(task, first.span));
        let mut reported = vec![false; tasks.len()];
        for event in &self.sprint.fixed {
            if let Some(task) = ids.find(&event.id).filter(|&task| !std::mem::replace(&mut reported[task], true)) {
                repeated(&tasks[task], event.span);
            }
        }
    }
}
