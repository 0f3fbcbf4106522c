//! Gathers changes to a text, each at a place in the original, and makes them all at once.

use std::ops::Range;

use super::lines::{lines, words};
use super::words::Quoted;
use crate::model::Span;

pub struct Splices<'a> {
    text: &'a str,
    list: Vec<(Range<usize>, String)>,
}

impl<'a> Splices<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, list: Vec::new() }
    }

    /// Adds a line above the one where `span` starts.
    pub fn insert_above(&mut self, span: Span, line: &str) {
        let start = span.line_range(self.text).start;
        self.list.push((start..start, format!("{line}\n")));
    }

    /// Replaces one of the fields within a span, counted from 0.
    pub fn replace_field(&mut self, span: Span, index: usize, with: &str) {
        let range = span.line_range(self.text);
        let fields = lines(&self.text[range.clone()]).flat_map(|line| line.fields);
        let places = fields.map(|field| range.start + field.span.range().start..range.start + field.span.range().end);
        if let Some(place) = places.filter(|place| span.range().contains(&place.start)).nth(index) {
            self.list.push((place, as_cell(with, self.separator(span))));
        }
    }

    /// Adds words at the end of a span.
    pub fn extend(&mut self, span: Span, text: &str) {
        let separator = self.separator(span);
        self.list.push((span.after().range(), format!("{separator}{}", as_cells(text, separator))));
    }

    /// What stands between the fields on a span's line.
    fn separator(&self, span: Span) -> char {
        lines(&self.text[span.line_range(self.text)]).next().map_or(' ', |line| line.fields.separator())
    }

    pub fn replace(&mut self, span: Span, with: String) {
        self.list.push((span.range(), with));
    }

    /// Replaces a span with some words. If there are none, the separator before it goes too.
    pub fn replace_or_cut(&mut self, span: Span, with: &str) {
        let Range { start, end } = span.range();
        let start =
            if with.is_empty() { self.text[..start].trim_end_matches([' ', '\t', ',', ';']).len() } else { start };
        self.list.push((start..end, as_cells(with, self.separator(span))));
    }

    /// Adds a paragraph after the last line that has something on it.
    pub fn append(&mut self, lines: &str) {
        let end = self.text.trim_end().len();
        self.list.push((end..end, format!("\n\n{lines}")));
    }

    /// Removes a span, and its line too if that leaves it bare. A heading takes the empty lines above it along.
    pub fn remove(&mut self, span: Span) {
        let line = span.line_range(self.text);
        let before = &self.text[line.start..span.range().start];
        let after = &self.text[span.range().end..line.end];
        let is_bare = |part: &str| part.trim_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';')).is_empty();
        let range = if is_bare(before) && is_bare(after) {
            // With the line end before it, since what is added after the line starts with one of its own.
            let above =
                self.text[..line.start].strip_suffix('\n').map(|above| above.strip_suffix('\r').unwrap_or(above));
            let is_heading = self.text[span.range()].ends_with(':');
            let above = above.map(|above| if is_heading { above.trim_end() } else { above });
            above.map_or(line.start..self.text.len().min(line.end + 1), |above| above.len()..line.end)
        } else {
            span.range().start..line.end - after.trim_start_matches([' ', '\t', ',', ';']).len()
        };
        self.list.push((range, String::new()));
    }

    /// Adds lines after the one where `span` ends, or right after it if more fields follow there.
    pub fn insert_after(&mut self, span: Span, rows: &[String]) {
        let end = span.range().end;
        let line_end = span.line_range(self.text).end;
        let rest = self.text[end..line_end].trim_start_matches([',', ';']);
        match (rows.join("\n"), lines(rest).next()) {
            (rows, _) if rows.is_empty() => {}
            (rows, None) => self.list.push((line_end..line_end, format!("\n{rows}"))),
            (rows, Some(_)) => self.list.push((end..line_end - rest.len(), format!("\n{rows}\n"))),
        }
    }

    pub fn apply(mut self) -> String {
        radsort::sort_by_key(&mut self.list, |(range, _)| (range.start, range.end));
        let mut edited = String::new();
        let mut copied = 0;
        for (range, with) in &self.list {
            edited += &self.text[copied..range.start.max(copied)];
            edited += with;
            copied = copied.max(range.end);
        }
        edited + &self.text[copied..]
    }
}

/// Words with spaces between them, written for a line that has this separator.
fn as_cells(text: &str, separator: char) -> String {
    if separator == ' ' {
        return text.to_owned();
    }
    let cells: Vec<String> = words(text).map(|word| as_cell(word.raw, separator)).collect();
    cells.join(&separator.to_string())
}

fn as_cell(word: &str, separator: char) -> String {
    let would_split = separator != ' ' && word.contains(separator) && !word.starts_with('"');
    if would_split { Quoted(word).to_string() } else { word.to_owned() }
}
