//! Reads a typed line: a bullet, a title, and then any of a length, a priority and a due date.

use crate::formats::backlog::cells::lengths::{has_unit, points};
use crate::formats::backlog::cells::priorities::{Meaning, meaning};
use crate::formats::backlog::words::has_digit;

/// Between the parts of a line.
const SEPARATORS: [char; 10] = [',', ';', '\t', '|', '(', ')', '[', ']', '–', '—'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bullet {
    None,
    Plain,
    Box { is_ticked: bool },
}

#[derive(Default)]
pub struct Line<'a> {
    pub title: &'a str,
    pub length: &'a str,
    pub points: &'a str,
    pub priority: &'a str,
    pub due: &'a str,
}

/// Splits off `- [x]` or `1.`. Obsidian has more states than two, of which `[-]` is cancelled.
pub fn split_bullet(line: &str) -> (Bullet, &str) {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let after_bullet = if after_number.len() < line.len() {
        after_number.strip_prefix(['.', ')'])
    } else {
        line.strip_prefix(['-', '*', '+', '•', '–'])
    };
    let after_bullet = after_bullet.filter(|rest| rest.starts_with(char::is_whitespace)).map(str::trim_start);
    let rest = after_bullet.unwrap_or(line);
    let after_any =
        |boxes: &[&str]| boxes.iter().find_map(|it| rest.strip_prefix(it)).filter(|it| !it.starts_with('('));
    let ticked = after_any(&["[x]", "[X]", "[-]", "☑", "✓", "✔", "✅"]).map(|rest| (true, rest));
    match ticked.or_else(|| Some((false, after_any(&["[ ]", "[]", "[/]", "[>]", "[<]", "[?]", "[!]", "[~]", "☐"])?)))
    {
        Some((is_ticked, rest)) => (Bullet::Box { is_ticked }, rest.trim_start()),
        None if after_bullet.is_some() => (Bullet::Plain, rest),
        None => (Bullet::None, rest),
    }
}

pub fn has_bullet(line: &str) -> bool {
    split_bullet(line.trim()).0 != Bullet::None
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

fn due_date(words: &str) -> Option<&str> {
    let (first, date) = words.split_once(' ')?;
    let is_marked = ["due", "termen"].iter().any(|word| first.trim_end_matches(':').eq_ignore_ascii_case(word));
    (is_marked && has_digit(date) && !is_length(date)).then_some(date)
}

pub fn is_due(words: &str) -> bool {
    due_date(words).is_some()
}

impl<'a> Line<'a> {
    /// Takes a line without its bullet.
    pub fn read(text: &'a str) -> Self {
        let mut title = text.trim();
        let mut line = Self::default();
        while let Some(rest) = line.take_last(title) {
            title = rest;
        }
        if line.priority.is_empty()
            && let Some((first, rest)) = title.split_once(' ')
        {
            let first = first.trim_matches(['[', ']', '(', ')', ':']);
            if matches!(meaning(first), Some(Meaning::Ranked(_))) {
                line.priority = first;
                title = rest;
            }
        }
        let title = title.trim_end_matches([',', ';', '|', '(', '[', '–', '—', '-', ':', ' ', '\t']);
        let title = title.trim_start_matches('|').trim();
        line.title = title.strip_prefix('"').and_then(|title| title.strip_suffix('"')).unwrap_or(title);
        line
    }

    pub fn has_length(&self) -> bool {
        !self.length.is_empty() || !self.points.is_empty()
    }

    /// Takes a part from the end of a text, and returns the rest.
    fn take_last(&mut self, text: &'a str) -> Option<&'a str> {
        let is_number = |word: &str| word.replace(',', ".").parse::<f64>().is_ok_and(f64::is_finite);
        for (rest, words) in (1..=4).rev().filter_map(|count| last_words(text, count)) {
            let is_set_off = rest.trim_end_matches(' ').ends_with(SEPARATORS) || rest.ends_with(" - ");
            let has_length = self.has_length();
            let may_be_priority = self.priority.is_empty() && words.split(' ').count() <= 2;
            let is_priority = match meaning(words) {
                _ if !may_be_priority => false,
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
            let is_bare_length = is_number(words) && (is_set_off || self.priority.parse::<i64>().is_ok());
            match due_date(words) {
                Some(date) if self.due.is_empty() && !date.split(' ').skip(1).any(is_length) => self.due = date,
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
