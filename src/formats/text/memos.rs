//! The sections in which Sprintfit keeps what it must know later: the commitment, and the last import.

use std::fmt::{self, Display, Formatter};

use super::edit::Edit;
use super::lines::{Field, Line};
use super::problem::{Shape, What};
use super::reader::Reader;
use super::values;
use super::words::{Brief, Id};
use crate::model::{Bystander, Promise, Span};

pub const COMMITTED: &str = "committed:";
pub const EXPORTED: &str = "last export:";
pub const CHOICES: &str = "imported with:";

pub(super) fn promise<'a>(reader: &mut Reader<'a>, line: &Line<'a>) -> Option<Promise> {
    let [id, length, first, last] = reader.row(line, Shape::Promise)?;
    let id = reader.value(id, What::Id, values::id);
    let length = reader.value(length, What::Length, values::length);
    let [first, last] = [first, last].map(|day| reader.value(day, What::Day, values::day));
    Some(Promise { id: id?, length: length?, first: first?, last: last?, span: line.whole().span })
}

/// None unless the line is one, as `docs out` and `design done` are.
pub(super) fn bystander(line: &Line) -> Option<Bystander> {
    let [id, word] = line.head[..] else { return None };
    let id = values::id(&id.text()).ok().filter(|_| word.is("out") || word.is("done"))?;
    Some(Bystander { id, was_done: word.is("done"), span: line.whole().span })
}

impl Display for Bystander {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} {}", Id(&self.id), if self.was_done { "done" } else { "out" })
    }
}

impl Display for Promise {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} {} {} {}", Id(&self.id), Brief(self.length), self.first, self.last)
    }
}

/// A section whose lines are only compared or repeated. So they are not checked, and may name what no longer exists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Memos {
    pub heads: Vec<Span>,
    pub lines: Vec<Memo>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Memo {
    /// Its first field.
    pub name: String,
    /// The others, as they are written.
    pub words: Vec<String>,
    pub span: Span,
}

impl Memo {
    pub(super) fn of(line: &Line) -> Self {
        let words = line.fields.clone().skip(1).map(|field| field.raw.to_owned()).collect();
        Self { name: line.head[0].text().into_owned(), words, span: line.whole().span }
    }

    /// Its second field, without quotes.
    pub fn value(&self) -> String {
        self.words.first().map(|word| Field::new(word, self.span).text().into_owned()).unwrap_or_default()
    }

    /// The rules of a task's line that start with a keyword, as they are written.
    pub fn rules(&self, keyword: &str) -> String {
        let mut is_wanted = false;
        let mut words: Vec<&str> = self.words.iter().skip(2).map(String::as_str).collect();
        words.retain(|word| {
            let field = Field::new(word, self.span);
            is_wanted = field.keyword().filter(|it| field.is(it)).map_or(is_wanted, |it| it == keyword);
            is_wanted
        });
        words.join(" ")
    }
}

impl Display for Memo {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        Id(&self.name).fmt(f)?;
        self.words.iter().try_for_each(|word| write!(f, " {word}"))
    }
}

impl Memos {
    pub fn spans(&self) -> impl Iterator<Item = Span> {
        self.lines.iter().map(|memo| memo.span).chain(self.heads.iter().copied())
    }

    pub fn value(&self, name: &str) -> Option<String> {
        self.lines.iter().find(|memo| memo.name == name).map(Memo::value)
    }

    /// Gives the section these lines in place of its own.
    pub fn replacement(&self, heading: &str, lines: Vec<String>) -> Edit {
        if self.lines.iter().map(Memo::to_string).eq(lines.iter().cloned()) {
            return Edit::default();
        }
        let add_sections = (!lines.is_empty()).then(|| (heading.to_owned(), lines)).into_iter().collect();
        Edit { remove_lines: self.spans().collect(), add_sections, ..Edit::default() }
    }
}
