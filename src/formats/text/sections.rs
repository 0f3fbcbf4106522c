//! Reads the form of an input that has `days N`, `fixed:` and `to plan:` in place of the three counts.

use super::input::Input;
use super::lines::{Field, Line, lines};
use super::problem::{Shape, Trouble, What};
use super::reader::Reader;
use super::reading::Reading;
use super::settings::{Setting, named};
use super::values;

#[derive(Clone, Copy)]
enum Section {
    Fixed,
    Tasks,
}

fn heading(line: &Line) -> Option<Section> {
    let words: Vec<_> = line.head.iter().take(4).map(Field::text).collect();
    match words.join(" ").trim_end_matches([':', ' ']).to_ascii_lowercase().as_str() {
        "fixed" => Some(Section::Fixed),
        "to plan" => Some(Section::Tasks),
        _ => None,
    }
}

fn days<'a>(line: &Line<'a>) -> Option<Field<'a>> {
    let (name, value) = named(line);
    (name.eq_ignore_ascii_case("days") && values::integer(value.raw).is_ok()).then_some(value)
}

/// Whether a text is meant to be in this form: it has a heading or `days N`, and no count comes first.
pub fn is_meant(reader: &Reader) -> bool {
    let mut has_days = false;
    for line in reader.upcoming() {
        if heading(&line).is_some() || line.head.len() == 1 && line.head[0].is_numeric() {
            return heading(&line).is_some();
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
        || top.any(|line| heading(&line).is_some() || days(&line).is_some() || is_count(&line))
}

pub fn read(reader: Reader) -> Reading<Input> {
    Input::default().finish(reader, Input::in_sections)
}

impl Input {
    fn in_sections(&mut self, reader: &mut Reader) {
        let mut section = None;
        while let Some(line) = reader.line() {
            let span = line.whole().span;
            if let Some(next) = heading(&line) {
                if section.replace(next).is_none() && self.layout.days.line().is_none() {
                    reader.report(span, Trouble::NoDaysLine);
                }
                let list = match next {
                    Section::Fixed => &mut self.layout.fixed,
                    Section::Tasks => &mut self.layout.tasks,
                };
                if list.rows == 0 {
                    list.head = span;
                }
                continue;
            }
            let setting = Setting::on(&line);
            match (section, setting) {
                (None, Some((setting, value))) => self.setting(reader, setting, value, span),
                (None, None) if days(&line).is_some() && self.layout.days.line().is_none() => {
                    self.days(reader, days(&line));
                }
                (None, None) if line.head.len() >= 3 && line.head[1..3].iter().all(Field::is_numeric) => {
                    reader.report(span, Trouble::NoHeading);
                }
                (None, None) => reader.skip(&line),
                (Some(_), Some((setting, _))) if line.head.len() == 2 => {
                    reader.report(span, Trouble::LateSetting(setting));
                }
                (Some(Section::Fixed), _) => {
                    reader.admit_events(1, span);
                    reader.row(&line, Shape::Fixed).into_iter().for_each(|row| self.fixed(reader, row));
                }
                (Some(Section::Tasks), _) => {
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
