//! Changes an input in place: the counts stay right, and comments and layout stay as they are.

use std::ops::Range;

use super::lines::lines;
use super::{Input, Setting, fixed_row};
use crate::model::{Event, Fixed, Placement, Span, Sprint};

/// What to change. New values are text, so that reading the result is what checks them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    /// For each setting to change, the value of each line that it should have.
    pub settings: Vec<(Setting, Vec<String>)>,
    pub days: Option<String>,
    pub remove: Option<Event>,
    pub add_fixed: Vec<String>,
    pub add_tasks: Vec<String>,
}

impl Edit {
    /// Turns a planned task into a fixed event where it is.
    pub fn pin(sprint: &Sprint, Placement { slot, task }: Placement) -> Self {
        let original = &sprint.tasks[task];
        let pinned = Fixed { id: original.id.clone(), slot, length: original.length, span: original.span };
        let add_fixed = vec![fixed_row(&pinned, sprint.is_whole_hours())];
        Self { remove: Some(Event::Task(task)), add_fixed, ..Self::default() }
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
        let (fewer_fixed, fewer_tasks) = match self.remove {
            Some(Event::Fixed(_)) => (1, 0),
            Some(Event::Task(_)) => (0, 1),
            None => (0, 0),
        };
        let last_fixed = sprint.fixed.last().map_or(layout.fixed_count, |event| event.span);
        let last_task = sprint.tasks.last().map_or(layout.task_count, |task| task.span);
        for (count, last, left, removed, added) in [
            (layout.fixed_count, last_fixed, sprint.fixed.len(), fewer_fixed, &self.add_fixed),
            (layout.task_count, last_task, sprint.tasks.len(), fewer_tasks, &self.add_tasks),
        ] {
            splices.replace(count, (left - removed + added.len()).to_string());
            splices.insert_after(last, added);
        }
        if let Some(event) = self.remove {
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
