//! Texts that must be refused, and what is said about them.

use super::*;
use crate::formats::decode::Foreign;
use crate::wording::Lang;

fn messages<T: std::fmt::Debug>(reading: Reading<T>) -> Vec<String> {
    let message = |problem: &Diagnostic| Lang::En.on_line(problem.span, &Lang::En.trouble(&problem.trouble));
    reading.result.unwrap_err().items.iter().map(message).collect()
}

fn assert_refused(messages: &[String], expected: &[&str]) {
    let matching = messages.iter().zip(expected).all(|(message, start)| message.starts_with(start));
    assert!(matching && messages.len() == expected.len(), "{messages:#?} should start as {expected:#?}");
}

#[test]
fn each_mistake_in_an_input_has_one_message() {
    for (text, expected) in [
        (" \n# nothing\n", "The text is empty."),
        ("3", "Line 1: The line with the number of fixed events is missing."),
        ("three\n1\nA 1 9 1\n0", "Line 1: For the number of days, expected a whole number from 1, but found “three”."),
        ("0\n0\n0", "Line 1: For the number of days"),
        ("3 days\n0\n0", "Line 1: There is an extra field."),
        ("1\n2\nA 1 9 1\n0", "Line 2: This line gives the number of fixed events as 2, but the list after it has 1."),
        ("1\n0\nA 1 9 1\n0", "Line 2: This line gives the number of fixed events as 0, but the list after it has 1."),
        (
            "1\n0\n1\nA 1 1\nB 1 1",
            "Line 3: This line gives the number of events to plan as 1, but the list after it has 2.",
        ),
        ("1\n1\nA 1 9 1\nB 1 1", "Line 4: The line with the number of events to plan is missing."),
        ("1\n1\nA 1 9\n0", "Line 3: A field is missing: there is nothing for the length."),
        ("1\n0\n1\nDesign review 1 1", "Line 4: There is an extra field."),
        ("1\n0\n1\nA 1 high", "Line 4: For the priority, expected a whole number, but found “high”."),
        ("1\n0\n1\nA,,1", "Line 4: For the length"),
        ("1\n0\n1\nA 0 1", "Line 4: The length must be more than zero."),
        ("1\n0\n1\nA -1 1", "Line 4: For the length"),
        ("1\n0\n1\nA 1:75 1", "Line 4: For the length"),
        (
            "1\n0\n1\nA 47m 1",
            "Line 4: A length to plan must be a multiple of 5 minutes, and 47m is not. The next one is 50m.",
        ),
        ("1\n0\n1\nA 1.30 1", "Line 4: “1.30” could mean minutes or a fraction"),
        ("1\n1\nA 1 9.50 1\n0", "Line 3: “9.50” could mean minutes or a fraction"),
        ("1\n1\nA 1 25 1\n0", "Line 3: For the start"),
        ("1\n0\n1\nA 4294967297 1", "Line 4: 4294967297 is too large for the length."),
        ("1\n0\n1\nA 1 99999999999999999999", "Line 4: 99999999999999999999 is too large"),
        ("1\n0\n1\n\"A 1 1", "Line 4: This quote is never closed."),
        ("1\n0\n1\nA\u{1B}[2J 1 1", "Line 4: The id “A\\u{1b}[2J” has a control character"),
        ("1\n0\n2\nA 1 1\nA 1 1", "Line 5: The id A is already used on line 4."),
        ("1\n1\nA 1 9 1\n1\nA 1 1", "Line 5: The id A is already used on line 3."),
        ("1\n0\n1\nA 1 1\nThanks a lot!\nBye", "Line 5: There is text after the last event."),
        ("1 0 2 A 1 1 B x 1", "Line 1: For the length"),
        ("1 0 1 A 1 1 B", "Line 1: There is text after the last event."),
        ("start 04/01/2027\n1\n0\n0", "Line 1: “04/01/2027” could be read two ways"),
        ("start 2027-02-30\n1\n0\n0", "Line 1: For the start date"),
        ("hours 17-9\n1\n0\n0", "Line 1: For the working hours"),
        ("weekdays mon-fry\n1\n0\n0", "Line 1: For the weekdays"),
        ("hours 9-17\nhours 9-18\n1\n0\n0", "Line 2: “hours” is already set on line 1."),
        ("1\nhours 9-18\n0\n0", "Line 2: Move “hours” above the number of days."),
        ("to plan:\na 1 1", "Line 1: Add a line such as “days 10”"),
        ("days 1\na 1 1", "Line 2: This event is in no section."),
        ("days 1\nto plan:\nbuffer 5m", "Line 3: Move “buffer”"),
        ("days 1\nto plan:\na 1 1 due", "Line 3: For due, expected a day's number or a date"),
        ("days 1\nto plan:\na 1 1 due 2027-01-04", "Line 3: A date or a weekday needs a start date."),
        ("hours fri 9-13\ndays 1", "Line 1: A date or a weekday needs a start date."),
        ("days 1\nto plan:\na 1 1 due 1 soon", "Line 3: “soon” is not a rule."),
        ("days 1\nto plan:\na 1 1 after pay\nPayment 1 1", "Line 3: No event has the id “pay”. Did you mean Payment?"),
        (
            "days 1\nto plan:\na 1 1 after b before c\nb 1 1 after c\nc 1 1",
            "Line 3: These wait for each other in a circle: a → b → c → a.",
        ),
        ("days 1001\nto plan:\na 1 1 due 1", "Line 3: This is past the limit of 2,000 events to plan and 1,000 days"),
        ("3\n4000000000", "Line 2: This is past the limit of 10,000,000 events."),
        ("1000001\n0\n0", "Line 1: This is past the limit of 1,000,000 days."),
        (ANSWER, "This looks like an answer"),
        ("%PDF-1.7\n", "This seems to be a PDF."),
        ("BEGIN:VCALENDAR\n", "This seems to be a calendar file."),
    ] {
        assert_refused(&messages(read_input(text, Limits::COMMAND)), &[expected]);
    }
}

#[test]
fn every_problem_is_listed_at_once_in_order() {
    let text = "2\n3\nA x 9 0\nB 1 9\n2\nC 1 1\nC 1 y\nthe end";
    let expected = [
        "Line 2: This line",
        "Line 3: For the day",
        "Line 3: The length",
        "Line 4: A field",
        "Line 7: The id C",
        "Line 7: For the priority",
        "Line 8: There is text",
    ];
    assert_refused(&messages(read_input(text, Limits::COMMAND)), &expected);
}

#[test]
fn each_mistake_in_an_answer_has_one_message() {
    for (text, expected) in [
        ("", "The text is empty."),
        ("1 9", "Line 1: The line with the number of planned events is missing."),
        ("1\nA 1 9", "Line 1: The line with the day and hour of part (a) is missing."),
        ("1 9\nA 1 9", "Line 2: The line with the number of planned events is missing."),
        ("1 9\n2\nA 1 9", "Line 2: This line gives the number of planned events as 2"),
        ("1 9\n1\nA 1", "Line 3: A field is missing"),
        ("1 9\n1\nA 1 nine", "Line 3: For the start"),
        (INPUT, "This looks like an input"),
    ] {
        assert_refused(&messages(read_answer(text, Limits::COMMAND)), &[expected]);
    }
}

#[test]
fn limits_hold_whatever_the_counts_say() {
    let limits = Limits { bytes: 1 << 20, days: 9, events: 2, ..Limits::PAGE };
    assert!(read_input("9\n1\nA 1 9 1\n1\nB 1 1", limits).result.is_ok());
    assert_refused(
        &messages(read_input("9\n1\nA 1 9 1\n1\nB 1 1\nC 1 1\nD x", limits)),
        &["Line 6: This is past the limit of 2 events."],
    );
    assert_refused(&messages(read_input(&" ".repeat(2 << 20), limits)), &["This is past the limit of 1 MiB."]);
    assert_refused(
        &messages(read_input(&"break 9-10\n".repeat(30), limits)),
        &["Line 25: This is past the limit of 24 breaks."],
    );
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, kind) in [
        (&b"%PDF-1.4\n\xE2\xE3"[..], Foreign::Pdf),
        (b"PK\x03\x04\0\0input.txt", Foreign::Zip),
        (b"PK\x03\x04\0\0xl/workbook.xml", Foreign::Spreadsheet),
        (b"\xD0\xCF\x11\xE0\0", Foreign::Spreadsheet),
        (b"PK\x03\x04\0\0word/document.xml", Foreign::Document),
        (b"{\\rtf1", Foreign::Document),
        (b"\x7FELF\x02\x01\x01\0\0\0\0\0", Foreign::Binary),
        (b"\xFF\xFE\0\x003\0\0\0", Foreign::Binary),
    ] {
        assert_eq!(text_of(bytes), Err(kind));
    }
}

#[test]
fn a_slip_in_a_rule_or_a_heading_gets_a_suggestion() {
    for (text, meant) in [
        ("days 1\nto plan:\na 1h 1\nb 1h 1 aftr a", "after?"),
        ("days 1\nto plna:\na 1h 1", "“to plan:”?"),
        ("days 1\nfixed:\nto plna:\na 1h 1", "“to plan:”?"),
    ] {
        let said =
            crate::wording::Lang::En.trouble(&read_input(text, Limits::COMMAND).result.unwrap_err().items[0].trouble);
        assert!(said.ends_with(&format!("Did you mean {meant}")), "{said}");
    }
}
