//! Reads an input.

use super::lines::{Field, Line};
use super::problem::excerpt;
use super::reader::Reader;
use super::stream::Stream;
use super::{Limit, Limits, Reading, Setting, Shape, Trouble, What, values};
use crate::model::{Fixed, Ids, Slot, Span, Sprint, Task};

/// Each break multiplies the gaps of every day.
const MOST_BREAKS: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    pub sprint: Sprint,
    pub layout: Layout,
}

/// Where the parts of an input stand that are not events.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub settings: Vec<(Setting, Span)>,
    pub days: Span,
    pub fixed_count: Span,
    pub task_count: Span,
}

pub fn read(text: &str, limits: Limits) -> Reading<Input> {
    let mut reader = Reader::new(text, limits);
    let mut input = Input::default();
    input.preamble(&mut reader);
    let starts_as_stream = reader.peek().and_then(|line| line.head.get(1)).is_some_and(Field::is_numeric);
    let attempt = |body: fn(&mut Input, &mut Reader)| {
        let mut reader = reader.clone();
        let mut input = input.clone();
        body(&mut input, &mut reader);
        input.find_repeated_ids(&mut reader);
        reader.finish(input)
    };
    let by_lines = attempt(Input::by_lines);
    if by_lines.result.is_ok() || by_lines.is_past_a_limit() {
        return by_lines;
    }
    let as_stream = attempt(Input::as_stream);
    if as_stream.result.is_ok() || starts_as_stream { as_stream } else { by_lines }
}

impl Input {
    /// Reads settings and skips titles, up to the line that should be the day count.
    fn preamble(&mut self, reader: &mut Reader) {
        while let Some(line) = reader.line() {
            if let Some((setting, value)) = Setting::on(&line) {
                self.setting(reader, setting, value, line.whole().span);
            } else if line.head[0].is_numeric() || line.head.len() == 1 && comes_before_fixed_count(reader) {
                return reader.unread(line);
            } else {
                reader.skip(&line);
            }
        }
    }

    fn setting(&mut self, reader: &mut Reader, setting: Setting, value: Field, span: Span) {
        let earlier = self.layout.settings.iter().find(|&&(other, _)| other == setting && other != Setting::Break);
        if let Some((_, earlier)) = earlier {
            return reader.report(span, Trouble::RepeatedSetting { setting, first_line: earlier.line });
        }
        reader.value(value, What::Setting(setting), |text| setting.apply(text, &mut self.sprint.settings));
        if self.sprint.settings.breaks.len() > MOST_BREAKS {
            reader.report(span, Trouble::PastLimit(Limit::Breaks(MOST_BREAKS)));
        }
        if reader.is_clean() {
            self.layout.settings.push((setting, span));
        }
    }

    fn by_lines(&mut self, reader: &mut Reader) {
        let days = reader.single(What::Days, 4);
        self.days(reader, days);
        if days.is_none() && reader.peek().is_none() {
            return;
        }
        reject_late_settings(reader);
        let field = reader.single(What::FixedCount, 4);
        let fixed = reader.count(field, What::FixedCount);
        if field.is_none() && reader.peek().is_none() {
            return;
        }
        let ends_fixed = |line: &Line, complete| match &line.head[..] {
            [only] => complete || only.is_numeric(),
            head => complete && head.len() < 4,
        };
        reader.list(fixed, ends_fixed, |reader, line| {
            if let Some(row) = reader.row(line, Shape::Fixed) {
                self.fixed(reader, row);
            }
        });

        reject_late_settings(reader);
        let field = reader.single(What::TaskCount, 3);
        let tasks = reader.count(field, What::TaskCount);
        reader.last_list(tasks, |reader, line| {
            if let Some(row) = reader.row(line, Shape::Task) {
                self.task(reader, row);
            }
        });
        self.layout.fixed_count = fixed.span;
        self.layout.task_count = tasks.span;
    }

    fn as_stream(&mut self, reader: &mut Reader) {
        let mut stream = Stream::new(reader);
        let days = stream.row(Shape::Single(What::Days)).map(|[days]| days);
        self.days(stream.reader, days);
        let fixed = stream.list(What::FixedCount, Shape::Fixed, |reader, row| self.fixed(reader, row));
        let tasks = stream.list(What::TaskCount, Shape::Task, |reader, row| self.task(reader, row));
        (self.layout.fixed_count, self.layout.task_count) = fixed.zip(tasks).unwrap_or_default();
        stream.finish();
    }

    fn days(&mut self, reader: &mut Reader, field: Option<Field>) {
        let Some(field) = field else { return };
        self.layout.days = field.span;
        self.sprint.days = reader.value(field, What::Days, values::day).unwrap_or_default().0;
        if self.sprint.days > reader.limits.days {
            reader.report(field.span, Trouble::PastLimit(Limit::Days(reader.limits.days)));
        }
    }

    // An event with a bad field is kept with a stand-in value, so that its id is still checked.
    fn fixed(&mut self, reader: &mut Reader, [id, day, start, length]: [Field; 4]) {
        self.sprint.fixed.push(Fixed {
            span: id.span.through(length.span),
            id: reader.value(id, What::Id, values::id).unwrap_or_default(),
            slot: Slot {
                day: reader.value(day, What::Day, values::day).unwrap_or_default(),
                start: reader.value(start, What::Start, values::time_of_day).unwrap_or_default(),
            },
            length: reader.value(length, What::Length, values::length).unwrap_or_default(),
        });
    }

    fn task(&mut self, reader: &mut Reader, [id, length, priority]: [Field; 3]) {
        self.sprint.tasks.push(Task {
            span: id.span.through(priority.span),
            id: reader.value(id, What::Id, values::id).unwrap_or_default(),
            length: reader.value(length, What::Length, values::length_to_plan).unwrap_or_default(),
            priority: reader.value(priority, What::Priority, values::integer).unwrap_or_default(),
        });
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

/// Whether one count and then a fixed event come next. If so, the line before is no title but a bad day count.
fn comes_before_fixed_count(reader: &Reader) -> bool {
    let mut lines = reader.upcoming();
    let is_count = lines.next().is_some_and(|line| matches!(&line.head[..], [only] if only.is_numeric()));
    is_count && lines.next().is_some_and(|line| line.head.len() == 4 && !line.head[0].is_numeric())
}

fn reject_late_settings(reader: &mut Reader) {
    while let Some((setting, value)) = reader.peek().filter(|line| line.head.len() == 2).and_then(Setting::on) {
        reader.line();
        reader.report(value.span, Trouble::LateSetting(setting));
    }
}
