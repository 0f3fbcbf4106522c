//! Gathers changes to a text, each at a place in the original, and makes them all at once.

use std::ops::Range;

use crate::formats::text::lines::{DOS_END_OF_FILE, Field, is_blank, lines, words};
use crate::formats::text::words::Quoted;
use crate::model::Span;

pub struct Splices<'a> {
    text: &'a str,
    list: Vec<(Range<usize>, String)>,
    /// New sections. They come after whatever is added to the last old one.
    appendix: String,
}

impl<'a> Splices<'a> {
    pub fn new(text: &'a str) -> Self {
        // Nothing may come after DOS's end-of-file byte, so it goes.
        let ending = text.trim_end_matches(|c| c == DOS_END_OF_FILE || is_blank(c)).len();
        let end = text[ending..].find(DOS_END_OF_FILE).map_or(text.len(), |at| ending + at);
        Self { text: &text[..end], list: Vec::new(), appendix: String::new() }
    }

    pub fn at(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Whether the field at a span is this keyword.
    pub fn says(&self, span: Span, keyword: &str) -> bool {
        Field::new(self.at(span), span).text().eq_ignore_ascii_case(keyword)
    }

    /// Where each of the fields within a span stands.
    pub fn fields(&self, span: Span) -> Vec<Span> {
        let range = span.line_range(self.text);
        let offset = range.start as u32;
        let fields = lines(&self.text[range]).flat_map(|line| line.fields);
        let spans = fields.map(|field| Span { start: offset + field.span.start, end: offset + field.span.end, ..span });
        spans.filter(|field| (span.start..span.end).contains(&field.start)).collect()
    }

    /// Adds a line above the one where `span` starts.
    pub fn insert_above(&mut self, span: Span, line: &str) {
        let start = span.line_range(self.text).start;
        self.list.push((start..start, format!("{line}\n")));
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

    /// Replaces a span with some words, which get the separator of its line.
    pub fn replace_words(&mut self, span: Span, with: &str) {
        self.list.push((span.range(), as_cells(with, self.separator(span))));
    }

    /// Removes some words from a line, and the separator before them.
    pub fn cut(&mut self, span: Span) {
        let Range { start, end } = span.range();
        let start = self.text[..start].trim_end_matches([' ', '\t', ',', ';']).len();
        self.list.push((start..end, String::new()));
    }

    /// Puts the whole line of one span, with some changes, in place of the line of another.
    pub fn move_line(&mut self, from: Span, to: Span, change: impl FnOnce(&mut Self)) {
        let mut line = Self { text: self.text, list: Vec::new(), appendix: String::new() };
        change(&mut line);
        self.list.push((to.line_range(self.text), line.apply_within(from.line_range(self.text))));
    }

    /// Adds a paragraph after the last line that has something on it.
    pub fn append(&mut self, lines: &str) {
        self.appendix.extend(["\n\n", lines]);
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
        if rows.is_empty() {
            return;
        }
        let end = span.range().end;
        let line_end = span.line_range(self.text).end;
        let rest = self.text[end..line_end].trim_start_matches([',', ';']);
        match (rows.join("\n"), lines(rest).next()) {
            (rows, None) => self.list.push((line_end..line_end, format!("\n{rows}"))),
            (rows, Some(_)) => self.list.push((end..line_end - rest.len(), format!("\n{rows}\n"))),
        }
    }

    pub fn apply(mut self) -> String {
        let last = self.text.trim_end().len() as u32;
        let end = Span { line: 0, start: last, end: last }.line_range(self.text).end;
        self.list.push((end..end, std::mem::take(&mut self.appendix)));
        let all = 0..self.text.len();
        self.apply_within(all)
    }

    /// A part of the text that has all the changes in it.
    fn apply_within(mut self, part: Range<usize>) -> String {
        radsort::sort_by_key(&mut self.list, |(range, _)| (range.start, range.end));
        let mut edited = String::new();
        let mut copied = part.start;
        for (range, with) in &self.list {
            edited += &self.text[copied..range.start.max(copied)];
            edited += with;
            copied = copied.max(range.end);
        }
        edited + &self.text[copied..part.end]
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
