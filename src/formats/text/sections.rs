//! Reads the form of an input that has `days N` and headings in place of the three counts.

use super::input::{Input, Source};
use super::lines::{Field, Line, lines, near};
use super::memos::{self, Memo};
use super::problem::{Order, Trouble, What};
use super::reader::Reader;
use super::reading::Reading;
use super::settings::named;
use super::{bookings, values};
use crate::model::{Span, Sprint};

const HEADINGS: [&str; 5] = ["people:", "fixed:", "to plan:", "to plan in order:", "agreed:"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    People,
    Fixed,
    /// Fixed events from a calendar file.
    Source,
    Tasks,
    TasksInOrder,
    Agreed,
    Cancelled,
    Committed,
    Exported,
    Choices,
    /// What a calendar file has after the sprint.
    Later,
}

fn heading(line: &Line) -> Option<Section> {
    line.head.get(1).is_none_or(|second| !second.is_numeric()).then_some(())?;
    let words: Vec<_> = line.head.iter().map(Field::text).collect();
    match words.join(" ").trim_end_matches([':', ' ']).to_ascii_lowercase().as_str() {
        "people" => Some(Section::People),
        "fixed" => Some(Section::Fixed),
        "to plan" => Some(Section::Tasks),
        "to plan in order" => Some(Section::TasksInOrder),
        "agreed" => Some(Section::Agreed),
        "cancelled" => Some(Section::Cancelled),
        "committed" => Some(Section::Committed),
        "last export" => Some(Section::Exported),
        "imported with" => Some(Section::Choices),
        _ => source_name(line).map(|_| if line.head[0].is("later") { Section::Later } else { Section::Source }),
    }
}

/// The name in a heading such as `fixed from "work.ics":`.
fn source_name(line: &Line) -> Option<String> {
    let [kind, from, name] = line.head[..] else { return None };
    let name = name.raw.strip_suffix(':').filter(|_| (kind.is("fixed") || kind.is("later")) && from.is("from"))?;
    values::id(&Field::new(name, Span::default()).text()).ok().map(String::from)
}

impl Section {
    /// The section that a line starts, given the one that it is in.
    fn started_by(line: &Line, within: Option<Self>, has_days: bool) -> Option<Self> {
        let section = heading(line)?;
        let whole = line.whole().raw;
        match (section, within) {
            // Above the events it could be a title, so it needs its colon and its place.
            (Self::Committed | Self::Exported | Self::Choices | Self::Later, _)
                if within.is_none() || !whole.ends_with(':') =>
            {
                None
            }
            (Self::People | Self::Source | Self::Agreed | Self::Cancelled, None)
                if !has_days || !whole.trim_end_matches('"').ends_with(':') =>
            {
                None
            }
            (_, Some(Self::People)) if whole.starts_with('"') && !whole.contains(':') => None,
            (section, _) => Some(section),
        }
    }
}

pub(super) fn is_heading(text: &str) -> bool {
    lines(text).next().is_some_and(|line| Section::started_by(&line, Some(Section::Fixed), true).is_some())
}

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
        let (layout, head) = (&mut self.layout, heading.whole().span);
        layout.is_in_source = section == Section::Source;
        let list = match section {
            Section::People => &mut layout.people,
            Section::Fixed => &mut layout.fixed,
            Section::Tasks | Section::TasksInOrder => &mut layout.tasks,
            Section::Agreed => &mut layout.agreed,
            Section::Cancelled => &mut layout.cancelled,
            Section::Committed => &mut layout.committed,
            Section::Exported => return layout.exported.heads.push(head),
            Section::Choices => return layout.choices.heads.push(head),
            Section::Later => {
                return layout.later.extend(source_name(heading).map(|name| Source { name, head, rows: Vec::new() }));
            }
            Section::Source => {
                return layout.sources.extend(source_name(heading).map(|name| Source { name, head, rows: Vec::new() }));
            }
        };
        if list.rows == 0 || list.head.line().is_none() {
            list.head = head;
        }
    }

    /// It is checked as a fixed event is, and is no part of this sprint.
    fn later_line<'a>(&mut self, reader: &mut Reader<'a>, line: &Line<'a>) {
        let Sprint { settings, days, team, .. } = &self.sprint;
        let sprint = Sprint { settings: settings.clone(), days: *days, team: team.clone(), ..Sprint::default() };
        reader.admit_events(1, line.whole().span);
        Self { sprint, ..Self::default() }.fixed_line(reader, line);
        if let Some(source) = self.layout.later.last_mut() {
            source.rows.push(line.whole().span);
        }
    }

    fn in_sections(&mut self, reader: &mut Reader) {
        let (mut section, mut first_tasks, mut slip) = (None, None, None);
        while let Some(line) = reader.line() {
            let span = line.whole().span;
            let has_days = self.layout.days.line().is_some();
            if let Some(next) = Section::started_by(&line, section, has_days) {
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
            if let Some(heading) = near(line.whole().raw, HEADINGS).filter(|_| line.whole().raw.ends_with(':')) {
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
                (None, None) => reader.skip(&line),
                (Some(Section::Committed), _) if let Some(bystander) = memos::bystander(&line) => {
                    self.sprint.bystanders.push(bystander);
                }
                (Some(_), Some((setting, _))) if line.head.len() == 2 => {
                    reader.report(span, Trouble::LateSetting(setting));
                }
                (Some(Section::People), _) => {}
                (Some(Section::Agreed), _) => {
                    self.sprint.agreed.extend(bookings::read(reader, &line, &self.sprint.settings));
                    self.layout.agreed.add(span);
                }
                (Some(Section::Cancelled), _) => {
                    self.sprint.cancelled.extend(bookings::read(reader, &line, &self.sprint.settings));
                    self.layout.cancelled.add(span);
                }
                (Some(Section::Committed), _) => {
                    self.sprint.committed.extend(memos::promise(reader, &line));
                    self.layout.committed.add(span);
                }
                (Some(Section::Exported), _) => self.layout.exported.lines.push(Memo::of(&line)),
                (Some(Section::Choices), _) => self.layout.choices.lines.push(Memo::of(&line)),
                (Some(Section::Later), _) => self.later_line(reader, &line),
                (Some(Section::Fixed | Section::Source), _) => {
                    reader.admit_events(1, span);
                    self.fixed_line(reader, &line);
                }
                (Some(Section::Tasks | Section::TasksInOrder), _) => {
                    reader.admit_events(1, span);
                    self.task_line(reader, &line);
                }
            }
        }
        if self.layout.days.line().is_none() && reader.is_clean() {
            reader.report_at_end(Trouble::NoLine(What::Days));
        }
    }
}
