//! Ways of saving and pasting that must all read as the clean text does.

use super::*;

fn each_line(text: &str, change: impl Fn(&str) -> String) -> String {
    text.lines().map(|line| change(line) + "\n").collect()
}

fn utf_16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let quoted = |line: &str| format!("\"{}\",\"\"", line.replace(' ', "\",\""));
    let texts = [
        ("a byte-order mark", format!("\u{FEFF}{text}")),
        ("CRLF", text.replace('\n', "\r\n")),
        ("CR", text.replace('\n', "\r")),
        ("no final newline", text.trim_end().to_owned()),
        ("a DOS end-of-file byte", format!("{text}\u{1A}")),
        ("one right after the last field", format!("{}\u{1A}", text.trim_end())),
        ("blank lines", format!("\n \n{}", text.replace('\n', "\n\n"))),
        ("runs of spaces", each_line(text, |line| format!("  {} ", line.replace(' ', "   ")))),
        ("tabs", text.replace(' ', "\t")),
        ("tabs and spaces", each_line(text, |line| line.replace(' ', "\t").replacen('\t', " ", 1))),
        ("no-break spaces", text.replace(' ', "\u{A0}")),
        (
            "zero-width characters",
            text.replace(' ', "\u{200B} \u{2060}").replace("E8", "E\u{200B}8").replace('\n', "\u{200D}\n"),
        ),
        ("a typographic minus", text.replace('-', "\u{2212}")),
        ("an en dash", text.replace('-', "\u{2013}")),
        ("leading zeros and plus signs", text.replace(" 9", " 09").replace(" 1 ", " +1 ")),
        ("commas", text.replace(' ', ",")),
        ("commas and spaces", text.replace(' ', ", ")),
        ("semicolons and empty cells", each_line(text, |line| line.replace(' ', ";") + ";;;") + ";;;;\n"),
        ("quoted cells", each_line(text, quoted)),
        ("one line", text.replace('\n', " ")),
        ("one line of cells", text.replace(['\n', ' '], ",")),
        ("a field to a line", text.replace(' ', "\n")),
        ("lines broken anywhere", text.replace("\nE8 ", " E8\n")),
        ("a title", format!("Input\n{text}")),
        ("a title with a number", format!("Sprint 14\n\n{text}")),
        ("a title above one line", format!("Sprint 14\n{}", text.replace('\n', " "))),
        ("a code fence", format!("```text\n{text}```\n")),
        ("comments", each_line(text, |line| format!("# a, b; c\n{line} # \"why, oh; why"))),
    ];
    let encodings = [
        ("UTF-16LE", utf_16(text, u16::to_le_bytes)),
        ("UTF-16BE", utf_16(text, u16::to_be_bytes)),
        ("UTF-16LE with a mark", utf_16(&format!("\u{FEFF}{text}"), u16::to_le_bytes)),
        ("UTF-16BE with a mark", utf_16(&format!("\u{FEFF}{text}"), u16::to_be_bytes)),
    ];
    texts.into_iter().map(|(name, text)| (name, text.into_bytes())).chain(encodings).collect()
}

#[test]
fn every_form_of_an_input_reads_the_same() {
    for (name, bytes) in forms(INPUT) {
        assert_eq!(tidy(&text_of(&bytes).unwrap()), INPUT, "{name}");
    }
}

#[test]
fn every_form_of_an_answer_reads_the_same() {
    let content = |text: &str| {
        let answer = read_answer(text, Limits::COMMAND).result.ok()?;
        Some((answer.first_slot?, answer.entries.into_iter().map(|entry| (entry.id, entry.claim)).collect::<Vec<_>>()))
    };
    for (name, bytes) in forms(ANSWER) {
        assert_eq!(content(&text_of(&bytes).unwrap()), Some(content(ANSWER).unwrap()), "{name}");
    }
}

#[test]
fn other_bytes_are_windows_1250() {
    assert_eq!(text_of(b"\xBAedin\xFE\xE3").unwrap(), "şedinţă");
}

#[test]
fn part_a_may_be_anything_that_names_no_slot() {
    for first in ["-1", "Nu se poate", "Output\nimposibil", "0 intervale"] {
        let answer = read_answer(&format!("{first}\n1\nE1 1 9"), Limits::COMMAND).result.unwrap();
        assert_eq!((answer.first_slot, answer.entries.len()), (None, 1), "{first}");
    }
}

#[test]
fn a_skipped_line_is_always_noted() {
    let notes = read_input(&format!("hour 9-18\n```\n{INPUT}```"), Limits::COMMAND).notes.items;
    let places: Vec<_> = notes.into_iter().map(|note| (note.span.line, note.remark)).collect();
    assert_eq!(
        places,
        [(1, "hour 9-18"), (2, "```"), (10, "```")].map(|(line, text)| (line, Remark::Skipped(text.into())))
    );
}

#[test]
fn events_take_these_forms() {
    for (typed, tidied) in [
        ("a 45m 0", "a 45m 0"),
        ("a 90MIN -7", "a 1h30 -7"),
        ("a 2h 1", "a 2 1"),
        ("a 1h30m 1", "a 1h30 1"),
        ("a 1:30 1", "a 1h30 1"),
        ("a 1.5 1", "a 1h30 1"),
        ("a 0.25 1", "a 15m 1"),
        ("a 1,5 1", "a 1h30 1"),
        ("a;1,5;1", "a 1h30 1"),
        ("a,\"1,5\",1", "a 1h30 1"),
        ("a,b 1,5 1", "a,b 1h30 1"),
        ("#123 1 1", "#123 1 1"),
        ("C# 1 1", "C# 1 1"),
        ("会议 1 1", "会议 1 1"),
        ("می\u{200C}خواهم 1 1", "می\u{200C}خواهم 1 1"),
        ("<b>x</b> 1 1", "<b>x</b> 1 1"),
        ("Design review,2,5", "\"Design review\" 2 5"),
        ("Design review\t2\t5", "\"Design review\" 2 5"),
        (r#""say \"hi\" \\ # now" 1 1"#, r#""say \"hi\" \\ # now" 1 1"#),
        (r#""say ""hi""",1,1"#, r#""say \"hi\"" 1 1"#),
        ("a 1 -9223372036854775808", "a 1 -9223372036854775808"),
    ] {
        assert_eq!(tidy(&format!("1\n0\n1\n{typed}")), format!("1\n0\n1\n{tidied}\n"));
    }
}

#[test]
fn settings_take_these_forms() {
    let tidied = "start 2027-01-24\nweekdays mon-wed,sun\nzone Europe/Bucharest\nhours 0:00-24:00\nbreak 12:00-13:00\nbreak 15:00-15:15\n1\n0\n0\n";
    for typed in [
        "START 24.01.2027\nWeekdays SUN-Wed\nzone Europe/Bucharest # here\nHours 0-24\nbreak 12:00 – 13:00\nbreak 15-15:15\n1\n0\n0",
        "start,24/01/2027,,\nweekdays,\"mon,tuesday, wed,sun\"\n\"zone\",\"Europe/Bucharest\"\nhours;0:00-24:00\nbreak: 12-13\nbreak\t15:00-15:15\n1 0 0",
    ] {
        assert_eq!(tidy(typed), tidied);
    }
}

#[test]
fn days_fall_on_working_dates() {
    let settings = crate::testing::sprint("start 2027-01-02\n6\n0\n0").settings;
    let dates = [1, 5, 6].map(|day| settings.date(crate::model::Day(day)).unwrap().to_string());
    assert_eq!(dates, ["2027-01-04", "2027-01-08", "2027-01-11"]);
}
