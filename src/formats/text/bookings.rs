//! Reads and writes the lines of an agreed plan.

use std::fmt::{self, Display, Formatter};

use super::lines::{Field, Line};
use super::people::names_from;
use super::problem::{Shape, Trouble, What};
use super::reader::Reader;
use super::words::{Brief, Clock, Id, Name};
use super::{settings, values};
use crate::model::{Booking, Settings};

pub fn read<'a>(reader: &mut Reader<'a>, line: &Line<'a>, settings: &Settings) -> Option<Booking> {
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
    let day = reader.value(day, What::Day, |text| settings::when(text, settings));
    let start = reader.value(start, What::Start, values::time_of_day);
    let length = length.and_then(|length| reader.value(length, What::Length, values::length));
    Some(Booking { id: id?, day: day?, start: start?, length, names, span: line.whole().span })
}

impl Display for Booking {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} {} {}", Id(&self.id), self.day, Clock(self.start))?;
        self.length.iter().try_for_each(|&length| write!(f, " {}", Brief(length)))?;
        let mut names = self.names.iter().enumerate();
        names.try_for_each(|(index, name)| write!(f, " {} {}", if index == 0 { "for" } else { "and" }, Name(name)))
    }
}
