//! Reads the lines that Sprintfit writes for itself: the history, the agreed plan, the commitment and the last export.

use compact_str::CompactString;

use super::people::names_from;
use super::reader::Reader;
use crate::formats::text::lines::{Field, Line};
use crate::formats::text::problem::{Order, Shape, Trouble, What};
use crate::formats::text::values::Flaw;
use crate::formats::text::{days, values};
use crate::model::{Booking, Bystander, Condition, Crew, Issue, PastSprint, Promise, Settings, Size, Was};

pub fn past_sprint(reader: &mut Reader, line: &Line) -> Option<PastSprint> {
    let is_out = line.fields.clone().skip(4).map(|word| word.is("out")).eq([true]);
    match line.head[..line.head.len() - usize::from(is_out)] {
        [name, finished, word, time] if word.is("in") => {
            let name = reader.value(name, What::Name, values::id);
            let finished = reader.value(finished, What::Finished, size_or_zero);
            let time = reader.value(time, What::TeamTime, values::length);
            Some(PastSprint { name: name?, finished: finished?, time: time?, is_out })
        }
        _ => {
            reader.report(line.whole().span, Order::BadHistory.into());
            None
        }
    }
}

fn size_or_zero(text: &str) -> Result<Size, Flaw> {
    values::size_or_zero(text, values::length_or_zero)
}

pub fn booking<'a>(reader: &mut Reader<'a>, line: &Line<'a>, settings: &Settings) -> Option<Booking> {
    let length = line.head.get(3).copied().filter(Field::is_numeric);
    let fields = 3 + usize::from(length.is_some());
    let names = match line.head.get(fields) {
        Some(keyword) if keyword.is("for") => names_from(reader, line, fields + 1)?,
        Some(extra) => {
            reader.report(extra.span, Trouble::ExtraField { shape: Shape::Entry });
            return None;
        }
        None => Vec::new(),
    };
    let [id, day, start] = match line.head[..] {
        [id, day, start, ..] => [id, day, start],
        _ => reader.row(line, Shape::Entry)?,
    };
    let id = reader.value(id, What::Id, values::id);
    let day = reader.value(day, What::Day, |text| days::when(text, settings));
    let start = reader.value(start, What::Start, values::time_of_day);
    let length = length.and_then(|length| reader.value(length, What::Length, values::length));
    Some(Booking { id: id?, day: day?, start: start?, length, names })
}

pub fn promise<'a>(reader: &mut Reader<'a>, line: &Line<'a>) -> Option<Promise> {
    let [id, length, first, last] = reader.row(line, Shape::Promise)?;
    let id = reader.value(id, What::Id, values::id);
    let size = reader.value(length, What::Length, |text| values::size(text, values::length));
    let [first, last] = [first, last].map(|day| reader.value(day, What::Day, values::day));
    Some(Promise { id: id?, size: size?, first: first?, last: last? })
}

/// None unless the line is one, as `docs out` and `design done` are.
pub fn bystander(line: &Line) -> Option<Bystander> {
    let [id, word] = line.head[..] else { return None };
    let was = [Was::Out, Was::Later, Was::Done].into_iter().find(|was| word.is(was.word()))?;
    Some(Bystander { id: name(id)?, was })
}

/// A row of the last export. It has the tracker's names, so what its rules name need not be in the sprint.
pub fn exported(line: &Line) -> Option<Issue> {
    let mut fields = line.fields.clone().peekable();
    let id = name(fields.next()?)?;
    let size = size_or_zero(&fields.next()?.text()).ok()?;
    let priority = values::integer(&fields.next()?.text()).ok()?;
    let mut rules = Vec::new();
    while let Some(word) = fields.next() {
        rules.push(match word.text().to_ascii_lowercase().as_str() {
            "started" => Condition::Started,
            "later" => Condition::Later,
            "done" => Condition::Done,
            "missing" => Condition::Missing,
            "from" => Condition::From(days::day_or_date(&fields.next()?.text()).ok()?),
            "due" => Condition::Due(days::day_or_date(&fields.next()?.text()).ok()?),
            "after" => Condition::After(name(fields.next()?)?),
            "of" => Condition::Of(name(fields.next()?)?),
            "epic" => Condition::Epic(name(fields.next()?)?),
            "component" => Condition::Component(name(fields.next()?)?),
            "for" => {
                let mut names = vec![name(fields.next()?)?];
                while fields.next_if(|field| field.is("or")).is_some() {
                    names.push(name(fields.next()?)?);
                }
                Condition::For(Crew::OneOf(names))
            }
            _ => return None,
        });
    }
    Some(Issue { id, size, priority, rules })
}

fn name(field: Field) -> Option<CompactString> {
    values::id(&field.text()).ok()
}
