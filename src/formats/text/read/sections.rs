//! Reads the form of an input that has `days N` and headings in place of the three counts.

use super::input::Input;
use super::layout::List;
use super::reader::Reader;
use super::records;
use crate::formats::text::headings::{Section, heading, source_name};
use crate::formats::text::lines::{Field, Line, lines, near};
use crate::formats::text::problem::{Order, Remark, Trouble, What};
use crate::formats::text::reading::Reading;
use crate::formats::text::settings::{Setting, named};
use crate::formats::text::values;
use crate::model::{Calendar, Span};

const HEADINGS: [&str; 6] = ["people:", "history:", "fixed:", "to plan:", "to plan in order:", "agreed:"];

/// Whether a line is a heading, wherever it stands.
fn is_sure_heading(line: &Line) -> bool {
    Section::started_by(line, None, false).is_some()
}

fn days<'a>(line: &Line<'a>) -> Option<Field<'a>> {
    let (name, value) = named(line);
    (name.eq_ignore_ascii_case("days") && values::integer(value.raw).is_ok()).then_some(value)
}

/// Whether a text is meant to be in this form: it has a heading or `days N`, and no count comes first.
pub fn is_meant(reader: &Reader) -> bool {
    let mut has_days = false;
    for line in reader.upcoming() {
        let is_heading = Section::started_by(&line, None, has_days).is_some();
        if is_heading || line.head.len() == 1 && line.head[0].is_numeric() {
            return is_heading;
        }
        has_days |= days(&line).is_some();
    }
    has_days
}

/// Whether a text is meant as an input or an answer: near its top is a heading, `days N`, or a line of numbers alone.
pub fn looks_like_ours(text: &str) -> bool {
    let is_count =
        |line: &Line| line.head.len() <= 3 && line.head.iter().all(|field| values::any_time(field.raw).is_ok());
    let is_one_line =
        |line: &Line| line.head.len() > 3 && line.head[..2].iter().all(|field| values::count(field.raw).is_ok());
    let mut top = lines(text).take(12).peekable();
    top.peek().is_some_and(is_one_line)
        || top.any(|line| is_sure_heading(&line) || days(&line).is_some() || is_count(&line))
}

/// Whether the next line starts as one of a history does. Above the events, `History:` may also be a title.
fn has_history(reader: &Reader) -> bool {
    reader
        .upcoming()
        .next()
        .is_some_and(|line| line.head.get(1).is_some_and(Field::is_numeric) && days(&line).is_none())
}

/// An import's `--point` has a setting's name.
fn is_choice(section: Section, setting: Setting) -> bool {
    (section, setting) == (Section::Choices, Setting::Point)
}

pub fn read(reader: Reader) -> Reading<Input> {
    let mut input = Input::default();
    // The heading decides what the settings and the people above it may say.
    input.sprint.is_in_order = reader.upcoming().any(|line| heading(&line) == Some(Section::TasksInOrder));
    input.finish(reader, Input::in_sections)
}

impl Input {
    /// Reads the people ahead of the events, which may name them from above. The lines to come start in `section`.
    fn team(&mut self, reader: &mut Reader, mut section: Section) {
        for line in reader.upcoming().filter(|line| !line.is_fence()) {
            if let Some(next) = Section::started_by(&line, Some(section), true) {
                section = next;
            } else if section == Section::People && (line.head.len() != 2 || self.setting_on(&line).is_none()) {
                self.member(reader, &line);
            }
        }
    }

    fn start_section(&mut self, section: Section, heading: &Line) {
        let (layout, rest) = (&mut self.layout, &mut self.rest);
        let calendar = || Calendar { name: source_name(heading).unwrap_or_default(), meetings: Vec::new() };
        let list = match section {
            Section::People => &mut layout.people,
            Section::History => &mut layout.past,
            Section::Fixed => &mut layout.fixed,
            Section::Tasks | Section::TasksInOrder => &mut layout.tasks,
            Section::Agreed => &mut layout.agreed,
            Section::Cancelled => &mut layout.cancelled,
            Section::Committed => &mut layout.committed,
            Section::Exported => &mut layout.last_export,
            Section::Choices => &mut layout.choices,
            Section::Source => {
                rest.calendars.push(calendar());
                layout.calendars.push_mut(List::default())
            }
            Section::Later => {
                rest.later.push(calendar());
                layout.later.push_mut(List::default())
            }
        };
        list.heads.push(heading.whole().span);
    }

    /// Reads a line that stands under a heading.
    fn line_in<'a>(&mut self, section: Section, reader: &mut Reader<'a>, line: &Line<'a>, span: Span) {
        let Self { sprint, layout, rest } = self;
        match section {
            Section::People => {}
            Section::History => {
                reader.admit_events(1, span);
                sprint.past.extend(records::past_sprint(reader, line));
                layout.past.rows.push(span);
            }
            Section::Fixed => {
                reader.admit_events(1, span);
                self.fixed_line(reader, line);
            }
            Section::Tasks | Section::TasksInOrder => {
                reader.admit_events(1, span);
                self.task_line(reader, line);
            }
            Section::Source | Section::Later => {
                reader.admit_events(1, span);
                self.calendar_line(reader, line, section == Section::Later);
            }
            Section::Agreed => {
                sprint.agreed.extend(records::booking(reader, line, &sprint.settings));
                layout.agreed.rows.push(span);
            }
            Section::Cancelled => {
                sprint.cancelled.extend(records::booking(reader, line, &sprint.settings));
                layout.cancelled.rows.push(span);
            }
            Section::Committed => {
                sprint.committed.extend(records::promise(reader, line));
                layout.committed.rows.push(span);
            }
            Section::Exported => match records::exported(line) {
                Some(issue) => {
                    rest.last_export.push(issue);
                    layout.last_export.rows.push(span);
                }
                None => reader.skip(line),
            },
            Section::Choices => {
                rest.choices.read(line);
                layout.choices.rows.push(span);
            }
        }
    }

    /// For a line such as `limit 50`.
    fn lacks_unit(&self, line: &Line) -> Option<Remark> {
        let (name, value) = named(line);
        let setting = [Setting::Point, Setting::Limit].into_iter().find(|it| name.eq_ignore_ascii_case(it.name()))?;
        let is_number = values::length(value.raw).is_ok();
        (self.sprint.is_in_order && is_number).then(|| Remark::LacksUnit(setting, value.raw.to_owned()))
    }

    fn in_sections(&mut self, reader: &mut Reader) {
        let (mut section, mut first_tasks, mut slip) = (None, None, None);
        while let Some(line) = reader.line() {
            let span = line.whole().span;
            let has_days = self.layout.days.line().is_some();
            let is_title = |next: &Section| *next == Section::History && section.is_none() && !has_history(reader);
            if let Some(next) = Section::started_by(&line, section, has_days).filter(|next| !is_title(next)) {
                if section.replace(next).is_none() {
                    if !has_days {
                        reader.report(span, Trouble::NoDaysLine);
                    }
                    self.team(reader, next);
                }
                if matches!(next, Section::Tasks | Section::TasksInOrder)
                    && let (first, first_line) = *first_tasks.get_or_insert((next, span.line))
                    && first != next
                {
                    reader.report(span, Order::BothKinds { first_line }.into());
                }
                self.start_section(next, &line);
                continue;
            }
            // Above the events it may be a title, and is a slip only if an event follows. Among people it is a name.
            if line.whole().raw.ends_with(':')
                && let Some(heading) = near(line.whole().raw, HEADINGS)
            {
                slip = Some((span, Trouble::NearHeading(heading)));
                if matches!(section, Some(Section::Fixed | Section::Source | Section::Tasks | Section::TasksInOrder)) {
                    reader.report(span, Trouble::NearHeading(heading));
                    continue;
                }
            }
            let setting = self.setting_on(&line);
            match (section, setting) {
                (None, Some((setting, value))) => self.setting(reader, setting, value, span),
                (None, None) if days(&line).is_some() && !has_days => self.days(reader, days(&line)),
                (None, None) if line.head.len() >= 3 && line.head[1..3].iter().all(Field::is_numeric) => {
                    let (span, trouble) = slip.take().unwrap_or((span, Trouble::NoHeading));
                    reader.report(span, trouble);
                }
                (None, None) if let Some(remark) = self.lacks_unit(&line) => reader.note(span, remark),
                (None, None) => reader.skip(&line),
                (Some(Section::Committed), _) if let Some(bystander) = records::bystander(&line) => {
                    self.sprint.bystanders.push(bystander);
                    self.layout.bystanders.push(span);
                }
                (Some(section), Some((setting, _))) if line.head.len() == 2 && !is_choice(section, setting) => {
                    reader.report(span, Trouble::LateSetting(setting));
                }
                (Some(section), _) => self.line_in(section, reader, &line, span),
            }
        }
        if self.layout.days.line().is_none() && reader.is_clean() {
            reader.report_at_end(Trouble::NoLine(What::Days));
        }
    }
}
