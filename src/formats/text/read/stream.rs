//! Reads fields without regard to lines. One mistake shifts all that follows, so it stops at the first.

use arrayvec::ArrayVec;

use super::reader::Reader;
use crate::formats::text::lines::{Field, Fields};
use crate::formats::text::problem::{Remark, Shape, Trouble, What};
use crate::model::Span;

pub struct Stream<'a, 'r> {
    pub reader: &'r mut Reader<'a>,
    fields: Option<Fields<'a>>,
}

impl<'a, 'r> Stream<'a, 'r> {
    pub fn new(reader: &'r mut Reader<'a>) -> Self {
        reader.note(Span::default(), Remark::ReadAsStream);
        Self { reader, fields: None }
    }

    fn field(&mut self) -> Option<Field<'a>> {
        loop {
            if let Some(field) = self.fields.as_mut().and_then(Iterator::next) {
                self.reader.end = field.span.after();
                return Some(field);
            }
            self.fields = Some(self.reader.line()?.fields);
        }
    }

    pub fn row<const N: usize>(&mut self, shape: Shape) -> Option<[Field<'a>; N]> {
        let mut row = ArrayVec::new();
        while !row.is_full() && self.reader.is_clean() {
            match (self.field(), shape) {
                (Some(field), _) if field.is_unclosed() => self.reader.report(field.span, Trouble::UnclosedQuote),
                (Some(field), _) => row.push(field),
                (None, Shape::Single(what)) => self.reader.report_at_end(Trouble::NoLine(what)),
                (None, _) => self.reader.report_at_end(Trouble::MissingField { shape, what: shape.part(row.len()) }),
            }
        }
        row.into_inner().ok()
    }

    /// Reads a count and that many rows, and returns where the count stands.
    pub fn list<const N: usize>(
        &mut self,
        what: What,
        shape: Shape,
        mut event: impl FnMut(&mut Reader<'a>, [Field<'a>; N]),
    ) -> Option<Span> {
        let [field] = self.row(Shape::Single(what))?;
        for _ in 0..self.reader.count(Some(field), what).declared? {
            let row = self.row(shape)?;
            self.reader.admit_events(1, row[0].span);
            event(self.reader, row);
        }
        Some(field.span)
    }

    pub fn finish(mut self) {
        if let Some(field) = self.field()
            && self.reader.is_clean()
        {
            self.reader.report(field.span, Trouble::TrailingText);
        }
    }
}
