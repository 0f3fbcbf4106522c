//! Changes an input in place: the counts stay right, and comments and layout stay as they are.

use std::ops::Range;

use super::lines::lines;
use super::{Input, Setting, task_row};
use crate::model::{Condition, Event, Span, Sprint, Task, TaskIndex, When};
use crate::planner::Remedy;

/// What to change. New values are text, so that reading the result is what checks them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    /// For each setting to change, the value of each line that it should have.
    pub settings: Vec<(Setting, Vec<String>)>,
    pub days: Option<String>,
    pub remove: Vec<Event>,
    /// Each a part of a line, and its new text.
    pub rewrite: Vec<(Span, String)>,
    pub add_fixed: Vec<String>,
    pub add_tasks: Vec<String>,
}

impl Edit {
    /// Removes an event, and the rules that would then name nothing.
    pub fn removal(sprint: &Sprint, event: Event) -> Self {
        let id = sprint.id(event);
        let stays = sprint.fixed.iter().any(|other| other.id == id && other.span != sprint.span(event));
        let orphans = sprint.rules.iter().filter(|rule| !stays && rule.condition.other() == Some(id));
        Self {
            remove: vec![event],
            rewrite: orphans.map(|rule| (rule.span, String::new())).collect(),
            ..Self::default()
        }
    }

    /// Writes a task's line anew.
    pub fn of_task<'a>(task: &Task, conditions: impl IntoIterator<Item = &'a Condition>) -> Self {
        Self { rewrite: vec![(task.span, task_row(task, conditions))], ..Self::default() }
    }

    pub fn remedy(sprint: &Sprint, index: TaskIndex, remedy: Remedy) -> Self {
        let task = &sprint.tasks[index];
        let conditions = || sprint.rules_of(index).map(|rule| &rule.condition);
        let with = |new: Condition| {
            let kept: Vec<&Condition> = conditions().filter(|old| old.keyword() != new.keyword()).collect();
            Self::of_task(task, kept.into_iter().chain([&new]))
        };
        match remedy {
            Remedy::Due(day) => {
                let has_date = conditions().any(|condition| matches!(condition, Condition::Due(When::Date(_))));
                let date = sprint.day(day).and_then(|day| sprint.settings.date(day)).filter(|_| has_date);
                with(Condition::Due(date.map_or(When::Day(day), When::Date)))
            }
            Remedy::Split(least) => with(Condition::Split(least)),
            Remedy::Shorten(length) => Self::of_task(&Task { length, ..task.clone() }, conditions()),
            Remedy::Drop(rule) => Self { rewrite: vec![(sprint.rules[rule].span, String::new())], ..Self::default() },
        }
    }

    /// The edited text, given what was read from it.
    pub fn apply(&self, text: &str, Input { sprint, layout }: &Input) -> String {
        let mut splices = Splices { text, list: Vec::new() };
        for (setting, values) in &self.settings {
            let mut old = layout.settings.iter().filter(|(other, _)| other == setting).map(|&(_, span)| span);
            for line in values.iter().map(|value| format!("{} {value}", setting.name())) {
                match old.next() {
                    Some(span) => splices.replace(span, line),
                    None => splices.list.push((splices.line_start(layout.days), line + "\n")),
                }
            }
            old.for_each(|span| splices.remove(span));
        }
        if let Some(days) = &self.days {
            splices.replace(layout.days, days.clone());
        }
        for (span, with) in &self.rewrite {
            splices.replace_or_cut(*span, with);
        }
        let removes = |kind: fn(&Event) -> bool| self.remove.iter().filter(|event| kind(event)).count();
        let mut new_sections = Vec::new();
        for (list, heading, removed, added) in [
            (layout.fixed, "fixed:", removes(|event| matches!(event, Event::Fixed(_))), &self.add_fixed),
            (layout.tasks, "to plan:", removes(|event| matches!(event, Event::Task(_))), &self.add_tasks),
        ] {
            if layout.has_counts {
                splices.replace(list.head, (list.rows - removed + added.len()).to_string());
            }
            if list.head.line().is_some() {
                splices.insert_after(if list.rows > 0 { list.last } else { list.head }, added);
            } else if !added.is_empty() {
                new_sections.push(format!("{heading}\n{}", added.join("\n")));
            }
        }
        for section in &new_sections {
            splices.append(section);
        }
        for &event in &self.remove {
            splices.remove(sprint.span(event));
        }
        splices.apply()
    }
}

struct Splices<'a> {
    text: &'a str,
    list: Vec<(Range<usize>, String)>,
}

impl Splices<'_> {
    fn line_start(&self, span: Span) -> Range<usize> {
        let start = span.line_range(self.text).start;
        start..start
    }

    fn replace(&mut self, span: Span, with: String) {
        self.list.push((span.range(), with));
    }

    /// With nothing in its place, the separator before a span goes too.
    fn replace_or_cut(&mut self, span: Span, with: &str) {
        let Range { start, end } = span.range();
        let start =
            if with.is_empty() { self.text[..start].trim_end_matches([' ', '\t', ',', ';']).len() } else { start };
        self.list.push((start..end, with.to_owned()));
    }

    /// Adds a paragraph after the last line that has something on it.
    fn append(&mut self, lines: &str) {
        let end = self.text.trim_end().len();
        self.list.push((end..end, format!("\n\n{lines}")));
    }

    /// Removes a span, and its line too if that leaves it bare.
    fn remove(&mut self, span: Span) {
        let line = span.line_range(self.text);
        let before = &self.text[line.start..span.range().start];
        let after = &self.text[span.range().end..line.end];
        let is_bare = |part: &str| part.trim_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';')).is_empty();
        let range = if is_bare(before) && is_bare(after) {
            line.start..self.text.len().min(line.end + 1)
        } else {
            span.range().start..line.end - after.trim_start_matches([' ', '\t', ',', ';']).len()
        };
        self.list.push((range, String::new()));
    }

    /// Adds lines after the one where `span` ends, or right after it if more fields follow there.
    fn insert_after(&mut self, span: Span, rows: &[String]) {
        let end = span.range().end;
        let line_end = span.line_range(self.text).end;
        let rest = self.text[end..line_end].trim_start_matches([',', ';']);
        match (rows.join("\n"), lines(rest).next()) {
            (rows, _) if rows.is_empty() => {}
            (rows, None) => self.list.push((line_end..line_end, format!("\n{rows}"))),
            (rows, Some(_)) => self.list.push((end..line_end - rest.len(), format!("\n{rows}\n"))),
        }
    }

    fn apply(mut self) -> String {
        self.list.sort_by_key(|(range, _)| (range.start, range.end));
        let mut edited = String::new();
        let mut copied = 0;
        for (range, with) in &self.list {
            edited += &self.text[copied..range.start.max(copied)];
            edited += with;
            copied = copied.max(range.end);
        }
        edited + &self.text[copied..]
    }
}
