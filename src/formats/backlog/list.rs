//! Reads typed lists and Markdown checklists. A line is a title, and then any of a length, a priority and a due date.

use super::columns::understand;
use super::lengths::{has_unit, points};
use super::priorities::{Meaning, meaning};
use super::table::{Record, Table};
use super::trackers::SHEET;
use super::{Role, folded};
use crate::formats::text::clean_id;

const COLUMNS: [(&str, Role); 6] = [
    ("title", Role::Title),
    ("length", Role::Estimate),
    ("points", Role::Points),
    ("priority", Role::Priority),
    ("due", Role::Due),
    ("done", Role::Finished),
];
/// Between the parts of a line.
const SEPARATORS: [char; 10] = [',', ';', '\t', '|', '(', ')', '[', ']', '–', '—'];

/// Each line comes with its number.
pub fn read<'a>(lines: impl Iterator<Item = (&'a str, u32)>) -> Table {
    let mut rows = Vec::new();
    let mut titles = Vec::new();
    for (line, number) in lines.filter(|(line, _)| line.contains(char::is_alphanumeric)) {
        let line = line.trim();
        let is_first_header =
            rows.is_empty() && line.split(' ').count() <= 2 && understand(&[line.to_owned()]).1 == [Role::Title];
        let is_heading = line.starts_with('#') && line.trim_start_matches('#').starts_with(' ')
            || line.ends_with(':')
            || line.starts_with("```");
        if is_heading || is_first_header && !line.contains(|c: char| c.is_ascii_digit()) {
            titles.push(Record { number, cells: vec![clean_id(line)] });
        } else {
            rows.push(Record { number, cells: cells(line) });
        }
    }
    let headers = COLUMNS.map(|(header, _)| header.to_owned()).into();
    Table { tracker: &SHEET, has_header: false, headers, roles: COLUMNS.map(|(_, role)| role).into(), rows, titles }
}

#[derive(Default)]
struct Parts<'a> {
    length: &'a str,
    points: &'a str,
    priority: &'a str,
    due: &'a str,
}

fn cells(line: &str) -> Vec<String> {
    let (mut title, is_done) = without_bullet(line);
    let mut parts = Parts::default();
    while let Some(rest) = parts.take_last(title) {
        title = rest;
    }
    if let Some((first, rest)) = title.split_once(' ').filter(|_| parts.priority.is_empty()) {
        let first = first.trim_matches(['[', ']', '(', ')', ':']);
        if matches!(meaning(first), Some(Meaning::Ranked(_))) {
            parts.priority = first;
            title = rest;
        }
    }
    let title =
        title.trim_end_matches([',', ';', '|', '(', '[', '–', '—', '-', ':', ' ', '\t']).trim_start_matches('|').trim();
    let title = title.strip_prefix('"').and_then(|title| title.strip_suffix('"')).unwrap_or(title);
    [title, parts.length, parts.points, parts.priority, parts.due, if is_done { "x" } else { "" }].map(clean_id).into()
}

/// The line without `- [x]` or `1.`, and whether it is ticked.
fn without_bullet(line: &str) -> (&str, bool) {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let bullet = if after_number.len() < line.len() {
        after_number.strip_prefix(['.', ')'])
    } else {
        line.strip_prefix(['-', '*', '+', '•', '–'])
    };
    let line = bullet.filter(|rest| rest.starts_with(char::is_whitespace)).unwrap_or(line).trim_start();
    let ticked = ["[x]", "[X]", "☑", "✓", "✅"].iter().find_map(|tick| line.strip_prefix(tick));
    let open = ["[ ]", "[]", "☐"].iter().find_map(|unticked| line.strip_prefix(unticked));
    (ticked.or(open).unwrap_or(line).trim_start(), ticked.is_some())
}

/// The text before its last `count` words, and those words. Something must be left for the title.
fn last_words(text: &str, count: usize) -> Option<(&str, &str)> {
    let text = text.trim_end_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c) || c == '-');
    let is_decimal = |at: usize| {
        let after = text[at + 1..].trim_start_matches(|c: char| c.is_ascii_digit());
        let is_between_digits = text[..at].ends_with(|c: char| c.is_ascii_digit()) && after.len() < text.len() - at - 1;
        is_between_digits
            && (after.trim_start().starts_with(char::is_alphabetic)
                || text.contains([';', '\t'])
                || text.matches(',').count() == 1)
    };
    let mut start = text.len();
    for word in 0..count {
        let before = if word == 0 { text } else { text[..start].strip_suffix(' ')? };
        let parts = |&(at, c): &(usize, char)| c == ' ' || SEPARATORS.contains(&c) && !(c == ',' && is_decimal(at));
        start = before.char_indices().rev().find(parts).map(|(at, c)| at + c.len_utf8())?;
    }
    text[..start].contains(char::is_alphanumeric).then(|| text.split_at(start))
}

fn is_length(words: &str) -> bool {
    has_unit(words) || points(words).is_some()
}

pub fn ends_in_length(text: &str) -> bool {
    (1..=2).filter_map(|count| last_words(text, count)).any(|(_, words)| is_length(words))
}

impl<'a> Parts<'a> {
    /// Takes a part from the end of a text, and returns the rest.
    fn take_last(&mut self, text: &'a str) -> Option<&'a str> {
        let is_number = |word: &str| word.replace(',', ".").parse::<f64>().is_ok_and(f64::is_finite);
        for (rest, words) in (1..=4).rev().filter_map(|count| last_words(text, count)) {
            let is_set_off = rest.trim_end_matches(' ').ends_with(SEPARATORS) || rest.ends_with(" - ");
            let has_length = !self.length.is_empty() || !self.points.is_empty();
            let is_priority = match meaning(words).filter(|_| self.priority.is_empty() && words.split(' ').count() <= 2)
            {
                Some(Meaning::Ranked(_)) => !words.contains(' '),
                // "Aim high" and "Upgrade to Postgres 16" are titles.
                Some(Meaning::Word(_)) => {
                    !words.contains(|c: char| c.is_ascii_digit()) && (is_set_off || ends_in_length(rest))
                }
                Some(Meaning::Number(_)) if has_length => is_set_off,
                Some(Meaning::Number(_)) => {
                    ends_in_length(rest) || last_words(rest, 1).is_some_and(|(_, word)| is_number(word))
                }
                None => false,
            };
            let due = words.split_once(' ').filter(|(first, date)| {
                matches!(folded(first).trim_end_matches(':'), "due" | "termen")
                    && date.contains(|c: char| c.is_ascii_digit())
                    && !is_length(date)
            });
            let is_bare_length = is_number(words) && (is_set_off || self.priority.parse::<i64>().is_ok());
            match due {
                Some((_, date)) if self.due.is_empty() && !date.split(' ').skip(1).any(is_length) => self.due = date,
                _ if is_priority => self.priority = words,
                _ if !has_length && points(words).is_some() => self.points = words,
                _ if !has_length && (has_unit(words) || is_bare_length) => self.length = words,
                _ => continue,
            }
            return Some(rest);
        }
        None
    }
}
