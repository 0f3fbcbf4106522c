//! Finds the example in a problem's statement, for somebody who has pasted all of that.

use super::read_input;
use crate::formats::text::reading::Limits;

/// A longer text is no statement.
const MOST_BYTES: usize = 100_000;

/// An input with counts that stands in the middle of other text. A line may have more after its fields, such as a remark
/// or the output's column, or the whole example may have been run into one line.
pub fn example_in(text: &str) -> Option<String> {
    if text.len() > MOST_BYTES {
        return None;
    }
    let lines = text.lines().map(|line| words(line).collect::<Vec<&str>>());
    let lines: Vec<Vec<&str>> = lines.filter(|line| !line.is_empty()).collect();
    let all = lines.concat();
    let by_lines = |start: usize| {
        let mut rest = lines[start..].iter();
        example(|count| rest.next()?.get(..count))
    };
    let by_words = |start: usize| {
        let mut rest = &all[start..];
        example(|count| rest.split_off(..count))
    };
    let is_input = |text: &str| read_input(text, Limits::PAGE).result.is_ok();
    let starts_with_words = all.first().is_some_and(|word| word.parse::<u32>().is_err());
    if !starts_with_words {
        return None;
    }
    let found =
        (1..lines.len()).filter_map(by_lines).chain((1..all.len()).filter_map(by_words)).find(|it| is_input(it))?;
    (!is_input(text)).then_some(found)
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || c == '|').filter(|word| !word.is_empty())
}

/// `next` gives the next line, which is to have so many fields.
fn example<'a>(mut next: impl FnMut(usize) -> Option<&'a [&'a str]>) -> Option<String> {
    let is_number = |word: &&str| word.parse::<i32>().is_ok();
    let mut lines = vec![next(1).filter(|days| is_number(&days[0]))?];
    for fields in [4, 3] {
        let count = next(1)?;
        lines.push(count);
        for _ in 0..count[0].parse::<u16>().ok().filter(|&count| count > 0)? {
            lines.push(next(fields).filter(|event| !is_number(&event[0]) && event[1..].iter().all(is_number))?);
        }
    }
    Some(lines.iter().map(|line| line.join(" ") + "\n").collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_example_is_found_however_a_statement_lays_it_out() {
        let input = "3\n1\nE1 1 10 2\n2\nE8 4 3\nE9 3 2\n";
        let beside_its_output =
            "| 3 | 1 12 |\n| 1 | 2 |\n| E1 1 10 2 | E8 1 12 |\n| 2 | E9 2 9 |\nE8 4 3 // id, hours\n\nE9 3 2";
        for layout in [input, beside_its_output, &input.replace('\n', " ")] {
            let statement = format!("Plan a sprint of 2 weeks.\nExample:\n{layout}\nYou have 3 hours.");
            assert_eq!(example_in(&statement).as_deref(), Some(input), "{statement}");
        }
        for other in [input, &format!("Input\n{input}"), &format!("{input}oops"), "Task,Hours\n3\n1\na 2"] {
            assert_eq!(example_in(other), None, "{other}");
        }
    }
}
