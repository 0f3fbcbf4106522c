//! Reads the form of an input that has three counts, as the test has it.

use super::input::Input;
use super::layout::Layout;
use super::reader::Reader;
use super::stream::Stream;
use crate::formats::text::lines::{Field, Line};
use crate::formats::text::problem::{Shape, Trouble, What};
use crate::formats::text::reading::Reading;
use crate::formats::text::settings::Setting;

pub fn read(mut reader: Reader) -> Reading<Input> {
    let mut input = Input { layout: Layout { has_counts: true, ..Layout::default() }, ..Input::default() };
    input.preamble(&mut reader);
    let starts_as_stream = reader.peek().and_then(|line| line.head.get(1)).is_some_and(Field::is_numeric);
    let by_lines = input.clone().finish(reader.clone(), Input::by_lines);
    if by_lines.result.is_ok() || by_lines.is_past_a_limit() {
        return by_lines;
    }
    let as_stream = input.finish(reader, Input::as_stream);
    if as_stream.result.is_ok() || starts_as_stream { as_stream } else { by_lines }
}

impl Input {
    /// Reads settings and skips titles, up to the line that should be the day count.
    fn preamble(&mut self, reader: &mut Reader) {
        while let Some(line) = reader.line() {
            if let Some((setting, value)) = self.setting_on(&line) {
                self.setting(reader, setting, value, line.whole().span);
            } else if line.head[0].is_numeric() || line.head.len() == 1 && comes_before_fixed_count(reader) {
                return reader.unread(line);
            } else {
                reader.skip(&line);
            }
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
        reader.list(fixed, ends_fixed, |reader, line| self.fixed_line(reader, line));

        reject_late_settings(reader);
        let field = reader.single(What::TaskCount, 3);
        let tasks = reader.count(field, What::TaskCount);
        reader.last_list(tasks, |reader, line| self.task_line(reader, line));
        self.layout.fixed.heads.push(fixed.span);
        self.layout.tasks.heads.push(tasks.span);
    }

    fn as_stream(&mut self, reader: &mut Reader) {
        self.layout.is_stream = true;
        let mut stream = Stream::new(reader);
        let days = stream.row(Shape::Single(What::Days)).map(|[days]| days);
        self.days(stream.reader, days);
        let fixed = stream.list(What::FixedCount, Shape::Fixed, |reader, row| self.fixed(reader, row));
        let tasks = stream.list(What::TaskCount, Shape::Task, |reader, row| self.task(reader, row));
        self.layout.fixed.heads.extend(fixed);
        self.layout.tasks.heads.extend(tasks);
        stream.finish();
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
