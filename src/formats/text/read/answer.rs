//! Reads an answer. It asks only for the right form: whether the answer is true is the checker's concern.

use super::people::names_from;
use super::reader::Reader;
use super::stream::Stream;
use crate::checker::{Answer, Claim, Entry};
use crate::formats::text::lines::{Field, Line};
use crate::formats::text::problem::{Shape, Trouble, What};
use crate::formats::text::reading::{Limits, Reading};
use crate::formats::text::values;

pub fn read(text: &str, limits: Limits) -> Reading<Answer> {
    let by_lines = by_lines(text, limits);
    if by_lines.result.is_ok() || by_lines.is_past_a_limit() {
        return by_lines;
    }
    Some(as_stream(text, limits)).filter(|as_stream| as_stream.result.is_ok()).unwrap_or(by_lines)
}

pub fn by_lines(text: &str, limits: Limits) -> Reading<Answer> {
    let mut reader = Reader::new(text, limits);
    let mut answer = Answer::default();
    if let Some(line) = first_slot_line(&mut reader) {
        answer.first_span = line.whole().span;
        if line.head.len() > 1 && line.head[..2].iter().all(Field::is_numeric) {
            answer.first_slot =
                reader.row(&line, Shape::FirstSlot).and_then(|[day, start]| claim(&mut reader, day, start));
        }
    }
    let field = reader.single(What::PlannedCount, 3);
    let count = reader.count(field, What::PlannedCount);
    reader.last_list(count, |reader, line| {
        answer.entries.extend(match line.head[..] {
            [id, day, start, keyword, ..] if limits.people && keyword.is("for") => {
                entry(reader, [id, day, start]).and_then(|entry| with_people(reader, entry, line, 4))
            }
            [id, day, start, length, keyword] if limits.people && keyword.is("for") => {
                piece(reader, [id, day, start], length).and_then(|entry| with_people(reader, entry, line, 5))
            }
            [id, day, start, length] if limits.pieces => piece(reader, [id, day, start], length),
            _ => reader
                .row(line, if limits.people { Shape::TeamEntry } else { Shape::Entry })
                .and_then(|row| entry(reader, row)),
        });
    });
    reader.finish(answer)
}

fn as_stream(text: &str, limits: Limits) -> Reading<Answer> {
    let mut reader = Reader::new(text, limits);
    let mut answer = Answer::default();
    if let Some(title) = last_title(&mut reader) {
        reader.skip(&title);
    }
    let mut stream = Stream::new(&mut reader);
    if let Some([day, start]) = stream.row(Shape::FirstSlot) {
        answer.first_slot = claim(stream.reader, day, start);
        answer.first_span = day.span.through(start.span);
    }
    stream.list(What::PlannedCount, Shape::Entry, |reader, row| answer.entries.extend(entry(reader, row)));
    stream.finish();
    reader.finish(answer)
}

/// Finds part (a). It may be a sentence, so a title is told from it by what comes after.
fn first_slot_line<'a>(reader: &mut Reader<'a>) -> Option<Line<'a>> {
    let words = last_title(reader);
    let is_number = |line: Option<Line>| line.is_some_and(|line| line.head.len() == 1 && line.head[0].is_numeric());
    let mut upcoming = reader.upcoming();
    let count_is_next = is_number(upcoming.next()) && !is_number(upcoming.next());
    match (words, reader.peek().map(Line::whole)) {
        (Some(sentence), next) if count_is_next || next.is_none() => return Some(sentence),
        (Some(title), _) => reader.skip(&title),
        (None, Some(count)) if count_is_next => {
            reader.report(count.span, Trouble::NoLine(What::FirstSlot));
            return None;
        }
        (None, _) => {}
    }
    reader.line()
}

/// Skips the lines before the first number, except the last of them.
fn last_title<'a>(reader: &mut Reader<'a>) -> Option<Line<'a>> {
    let mut last = None;
    while reader.peek().is_some_and(|line| !line.head[0].is_numeric()) {
        if let Some(title) = std::mem::replace(&mut last, reader.line()) {
            reader.skip(&title);
        }
    }
    last
}

fn entry(reader: &mut Reader, [id, day, start]: [Field; 3]) -> Option<Entry> {
    let name = reader.value(id, What::Id, values::id);
    let claim = claim(reader, day, start);
    Some(Entry { id: name?, claim: claim?, length: None, people: Box::default(), span: id.span.through(start.span) })
}

fn piece(reader: &mut Reader, row: [Field; 3], length: Field) -> Option<Entry> {
    let entry = entry(reader, row);
    let minutes = reader.value(length, What::Length, values::length)?;
    entry.map(|entry| Entry { length: Some(minutes), span: entry.span.through(length.span), ..entry })
}

/// Adds the names that start at one of a line's fields.
fn with_people(reader: &mut Reader, entry: Entry, line: &Line, first: usize) -> Option<Entry> {
    Some(Entry { people: names_from(reader, line, first)?.into(), span: line.whole().span, ..entry })
}

fn claim(reader: &mut Reader, day: Field, start: Field) -> Option<Claim> {
    let day = reader.value(day, What::Day, values::integer);
    let start = reader.value(start, What::Start, values::any_time);
    Some(Claim { day: day?, start: start? })
}
