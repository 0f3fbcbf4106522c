//! Finds an answer among the prompts, labels, timings and farewells that a program prints around it.
//!
//! Only words are passed over. A line of bare numbers, or one that looks like an event, is always a part of the answer,
//! so nothing here can mend a wrong one.

use crate::formats::text::{Limits, excerpt, read_answer};

/// So many of the things that were passed over are listed.
const MOST_LISTED: usize = 6;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// One number.
    Count,
    /// Two.
    Slot,
    /// An id, and two numbers.
    Event,
    /// More numbers than that.
    Numbers,
    Words,
}

struct Line<'a> {
    whole: &'a str,
    /// What follows its label, if it has one.
    value: &'a str,
    shape: Shape,
}

fn shape(text: &str) -> Shape {
    let is_number = |word: &&str| {
        let digits = word.trim_start_matches('-');
        digits.starts_with(|c: char| c.is_ascii_digit())
            && digits.chars().all(|c| c.is_ascii_digit() || ":.,".contains(c))
    };
    let words: Vec<&str> = text.split_whitespace().collect();
    match (words.len(), words.iter().rev().take_while(|word| is_number(word)).count()) {
        (1, 1) => Shape::Count,
        (2, 2) => Shape::Slot,
        (3, 2) if !words[0].contains(MARKS) => Shape::Event,
        (all, numbers) if all == numbers && all > 0 => Shape::Numbers,
        _ => Shape::Words,
    }
}

/// What a label or a prompt ends with.
const MARKS: [char; 5] = [':', '?', '>', '=', ')'];

impl<'a> Line<'a> {
    fn of(whole: &'a str) -> Self {
        let labelled = whole.match_indices(MARKS).map(|(at, _)| whole[at + 1..].trim());
        let values = [whole].into_iter().chain(labelled);
        let line = values.map(|value| Self { whole, value, shape: shape(value) }).find(|it| it.shape != Shape::Words);
        line.unwrap_or(Self { whole, value: whole, shape: Shape::Words })
    }

    fn label(&self) -> &'a str {
        self.whole[..self.whole.len() - self.value.len()].trim()
    }
}

/// The bare answer in a text, and what was passed over. None if there is nothing to pass over, or no answer.
pub fn without_prompts(text: &str) -> Option<(String, Vec<String>)> {
    let lines: Vec<Line> = text.lines().map(str::trim).filter(|line| !line.is_empty()).map(Line::of).collect();
    let count = match lines.iter().position(|line| line.shape == Shape::Event) {
        Some(first) => lines[..first].iter().rposition(|line| line.shape == Shape::Count)?,
        None => lines.iter().skip(1).position(|line| line.value == "0")? + 1,
    };
    // In place of a slot there may be a number or a sentence, which says that there is none.
    let before = |is_it: fn(&Line) -> bool| lines[..count].iter().rposition(is_it);
    let part_a = before(|line| line.shape == Shape::Slot)
        .or_else(|| before(|line| line.shape == Shape::Count && (line.value == "-1" || line.label().is_empty())))
        .or_else(|| before(|line| line.shape == Shape::Words && !line.whole.ends_with(MARKS)))?;

    let (mut answer, mut passed_over) = (String::new(), Vec::new());
    for (index, line) in lines.iter().enumerate() {
        let is_words = line.shape == Shape::Words || line.shape != Shape::Event && !line.label().is_empty();
        if is_words && index != count && index != part_a {
            passed_over.push(line.whole);
        } else {
            answer.extend([line.value, "\n"]);
            passed_over.extend(Some(line.label()).filter(|label| !label.is_empty()));
        }
    }
    passed_over.dedup();
    let listed = passed_over.iter().take(MOST_LISTED).map(|words| excerpt(words)).collect();
    (!passed_over.is_empty() && read_answer(&answer, Limits::PAGE).result.is_ok()).then_some((answer, listed))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bare(text: &str) -> Option<String> {
        without_prompts(&text.replace('/', "\n")).map(|(answer, words)| answer.replace('\n', "/") + &words.join("|"))
    }

    #[test]
    fn the_words_around_an_answer_are_passed_over_and_listed() {
        for (text, expected) in [
            ("Zile: Event 1: 1 9/1/a 1 9", "1 9/1/a 1 9/Zile: Event 1:"),
            ("Days?/-1 -1/0//Press Enter", "-1 -1/0/Days?|Press Enter"),
            ("a) 1 9/b) 1/a 1 9", "1 9/1/a 1 9/a)|b)"),
            ("Zile: 1/Part (a):/1 9/-----/Events: 1/a 1 9:30", "1 9/1/a 1 9:30/Zile: 1|Part (a):|-----|Events:"),
            ("1 9/1/a 1 9/Timp: 0.003 s", "1 9/1/a 1 9/Timp: 0.003 s"),
            ("-1/0/Timp: 0.003 s", "-1/0/Timp: 0.003 s"),
            ("a) -1/b) 1/a 1 9", "-1/1/a 1 9/a)|b)"),
            ("0/0/Bye", "0/0/Bye"),
            ("1 9/0/Elapsed: 0", "1 9/0/Elapsed: 0"),
            ("Nu se poate/1/a 1 9/Apasati o tasta...", "Nu se poate/1/a 1 9/Apasati o tasta..."),
            ("No slot/Plan:/0/Done in 3 ms", "No slot/0/Plan:|Done in 3 ms"),
        ] {
            assert_eq!(bare(text).as_deref(), Some(expected));
        }
    }

    #[test]
    fn nothing_that_could_be_a_part_of_the_answer_is_passed_over() {
        for text in [
            "1 9:30/0",
            "No slot/0",
            "Zile: 1 9/no more",
            "1 9/1/a 1 9/b 1 10/Bye",
            "1 9/2/a 1 9/Bye",
            "1 9/1/a 1 9/7/Bye",
        ] {
            assert_eq!(bare(text), None, "{text}");
        }
    }
}
