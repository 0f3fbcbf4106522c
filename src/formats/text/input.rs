//! Reads an input.

use chrono::NaiveDate;
use compact_str::CompactString;

use super::lines::{Field, Line};
use super::reader::Reader;
use super::stream::Stream;
use super::{Flaw, Limit, Limits, Reading, Setting, Shape, Trouble, What, sections, values};
use crate::model::{Span, Sprint, When};

/// Each break multiplies the gaps of every day.
const MOST_BREAKS: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    pub sprint: Sprint,
    pub layout: Layout,
}

/// Where the parts of an input stand.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub has_counts: bool,
    pub settings: Vec<(Setting, Span)>,
    pub days: Span,
    pub fixed: List,
    pub tasks: List,
    /// The fixed events whose dates are no working days.
    pub off_days: Vec<(CompactString, NaiveDate)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct List {
    /// Its count or its heading. It is on line 0 if a section is left out.
    pub head: Span,
    /// Its last event, if it has one.
    pub last: Span,
    /// How many events are written. A daily one counts once.
    pub rows: usize,
}

impl List {
    pub fn add(&mut self, row: Span) {
        self.last = row;
        self.rows += 1;
    }
}

pub fn read(text: &str, limits: Limits) -> Reading<Input> {
    let reader = Reader::new(text, limits);
    let counted = with_counts(reader.clone());
    if counted.result.is_ok() || !sections::is_meant(&reader) {
        return counted;
    }
    Input::default().finish(reader, Input::in_sections)
}

fn with_counts(mut reader: Reader) -> Reading<Input> {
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
    fn finish(mut self, mut reader: Reader, body: fn(&mut Self, &mut Reader)) -> Reading<Self> {
        body(&mut self, &mut reader);
        let settings = &self.sprint.settings;
        let has_date = matches!(settings.now, Some((When::Date(_), _)));
        for &(setting, span) in self.layout.settings.iter().filter(|_| settings.start.is_none()) {
            if setting == Setting::HoursOn || setting == Setting::Now && has_date {
                reader.report(
                    span,
                    Trouble::BadField { what: What::Setting(setting), found: String::new(), flaw: Flaw::NeedsStart },
                );
            }
        }
        self.cross_check(&mut reader);
        reader.finish(self)
    }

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

    pub(super) fn setting(&mut self, reader: &mut Reader, setting: Setting, value: Field, span: Span) {
        let earlier = self
            .layout
            .settings
            .iter()
            .find(|&&(other, _)| other == setting && !matches!(other, Setting::Break | Setting::HoursOn));
        if let Some((_, earlier)) = earlier {
            return reader.report(span, Trouble::RepeatedSetting { setting, first_line: earlier.line });
        }
        reader.value(value, What::Setting(setting), |text| setting.apply(text, &mut self.sprint.settings));
        if self.sprint.settings.breaks.len().max(self.sprint.settings.other_hours.len()) > MOST_BREAKS {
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
        reader.last_list(tasks, |reader, line| self.task_line(reader, line));
        self.layout.fixed.head = fixed.span;
        self.layout.tasks.head = tasks.span;
    }

    fn as_stream(&mut self, reader: &mut Reader) {
        let mut stream = Stream::new(reader);
        let days = stream.row(Shape::Single(What::Days)).map(|[days]| days);
        self.days(stream.reader, days);
        let fixed = stream.list(What::FixedCount, Shape::Fixed, |reader, row| self.fixed(reader, row));
        let tasks = stream.list(What::TaskCount, Shape::Task, |reader, row| self.task(reader, row));
        self.layout.fixed.head = fixed.unwrap_or_default();
        self.layout.tasks.head = tasks.unwrap_or_default();
        stream.finish();
    }

    pub(super) fn days(&mut self, reader: &mut Reader, field: Option<Field>) {
        let Some(field) = field else { return };
        self.layout.days = field.span;
        self.sprint.days = reader.value(field, What::Days, values::day).unwrap_or_default().0;
        if self.sprint.days > reader.limits.days {
            reader.report(field.span, Trouble::PastLimit(Limit::Days(reader.limits.days)));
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
