//! `sprintfit check --judge`: one ruling, told as each contest system wants it.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::args::{Check as Args, Judge};
use super::console::{Console, Reported};
use super::source::Source;
use crate::checker::check;
use crate::formats::text::{read_answer, read_input};
use crate::planner::plan;
use crate::wording::{Lang, printable};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Passed,
    Wrong,
    Unreadable,
    /// The judge's own failure, which must never count against the contestant.
    Failure,
}

struct Ruling {
    outcome: Outcome,
    /// One line.
    message: String,
}

impl Outcome {
    fn because(self, message: &str) -> Ruling {
        Ruling { outcome: self, message: printable(message) }
    }
}

/// The words of the call, as clap must have them.
///
/// testlib's `-appes` gets a second dash, or it would be five short flags. Kattis's validator arguments are free-form,
/// so they are dropped, but for our own `--strict` and `--lang`.
pub fn respell(words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut is_ours = true;
    let respelled = words.map(|word| {
        is_ours &= word != "--";
        if is_ours && word.eq_ignore_ascii_case("-appes") { "--appes".into() } else { word }
    });
    let words: Vec<OsString> = respelled.collect();
    without_validator_arguments(&words).unwrap_or(words)
}

/// None unless the call is `check --judge kattis`.
fn without_validator_arguments(words: &[OsString]) -> Option<Vec<OsString>> {
    /// The program, `check`, and Kattis's three paths.
    const OPERANDS: usize = 5;
    let mut kept: Vec<OsString> = Vec::new();
    let mut operands = Vec::new();
    let mut words = words.iter().peekable();
    while let Some(word) = words.next() {
        let is_free_form = operands.len() == OPERANDS;
        let mut whole = word.clone();
        let takes_value = ["--judge", "--lang", "--format", "--testset", "--group"].iter().any(|option| word == option);
        if let Some(value) = words.next_if(|next| takes_value && !next.as_encoded_bytes().starts_with(b"-")) {
            whole.extend([OsStr::new("="), value]);
        }
        let is_ours =
            ["--strict", "--judge=kattis", "--lang=en", "--lang=ro"].iter().any(|it| whole.eq_ignore_ascii_case(it));
        if !is_free_form && (word == "-" || !word.as_encoded_bytes().starts_with(b"-")) {
            operands.push(word);
        }
        if !is_free_form || is_ours && !kept.contains(&whole) {
            kept.push(whole);
        }
    }
    (*operands.get(1)? == "check" && kept.contains(&"--judge=kattis".into())).then_some(kept)
}

pub fn run(judge: Judge, args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let third = args.jury.as_deref().expect("--judge requires it");
    let rule_on = |output| rule(&args.input, output, args.strict, lang);
    let write = |path: &Path, text: String| {
        fs::write(path, text).map_err(|error| lang.cannot_write(&path.to_string_lossy(), &error))
    };
    let told = match (judge, &args.more[..]) {
        (Judge::Testlib, [] | [_]) => {
            let Ruling { outcome, message } = rule_on(&args.answer);
            let Testlib { code, prefix, name } = Testlib::of(outcome);
            if let Some(report) = args.more.first() {
                write(report, if args.appes { xml(name, &message) } else { message })
            } else {
                tell(&format!("{prefix} {message}"));
                Ok(())
            }
            .map(|()| code)
        }
        (Judge::Kattis, _) => {
            let Ruling { outcome, message } = rule_on(Path::new("-"));
            write(&third.join("judgemessage.txt"), format!("{message}\n")).and(match outcome {
                Outcome::Passed => Ok(42),
                Outcome::Wrong | Outcome::Unreadable => Ok(43),
                Outcome::Failure => Err(message),
            })
        }
        (Judge::Cms, []) => match rule_on(third) {
            Ruling { outcome: Outcome::Failure, message } => Err(message),
            Ruling { outcome, message } => {
                tell(&for_cms(&message));
                let score = if outcome == Outcome::Passed { "1.0" } else { "0.0" };
                writeln!(io::stdout(), "{score}")
                    .map(|()| 0)
                    .map_err(|error| lang.cannot_write(lang.standard_output(), &error))
            }
        },
        _ => Err(lang.too_many_files().to_owned()),
    };
    told.map_err(|why| console.error(&why))
}

fn rule(input: &Path, output: &Path, strict: bool, lang: Lang) -> Ruling {
    let sprint = match Source::open(input, lang).map(|source| source.read(read_input).result) {
        Ok(Ok(input)) => input.sprint,
        Ok(Err(problems)) => return Outcome::Failure.because(&lang.bad_input(&lang.first_problem(&problems))),
        Err(why) => return Outcome::Failure.because(&why),
    };
    let answer = match Source::open(output, lang)
        .map(|source| source.read(|text, limits| read_answer(text, limits.for_answers_to(&sprint))).result)
    {
        Ok(Ok(answer)) => answer,
        Ok(Err(problems)) => return Outcome::Unreadable.because(&lang.first_problem(&problems)),
        Err(why) => return Outcome::Unreadable.because(&why),
    };
    let report = check(&sprint, &plan(&sprint), &answer);
    let meaning = lang.meaning(&report, strict);
    match report.passes(strict) {
        Some(true) => Outcome::Passed.because(meaning),
        Some(false) => Outcome::Wrong.because(lang.first_fault(&sprint, &report).as_deref().unwrap_or(meaning)),
        None => Outcome::Failure.because(meaning),
    }
}

/// CMS fails the whole evaluation if the message has a character from U+007F to U+00BF.
fn for_cms(message: &str) -> String {
    let spelled = |c: char| if ('\u{7F}'..='\u{BF}').contains(&c) { c.escape_unicode().to_string() } else { c.into() };
    message.chars().map(spelled).collect()
}

fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

struct Testlib {
    code: u8,
    /// On standard error.
    prefix: &'static str,
    /// In an XML report.
    name: &'static str,
}

impl Testlib {
    fn of(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Passed => Self { code: 0, prefix: "ok", name: "accepted" },
            Outcome::Wrong => Self { code: 1, prefix: "wrong answer", name: "wrong-answer" },
            Outcome::Unreadable => Self { code: 2, prefix: "wrong output format", name: "presentation-error" },
            Outcome::Failure => Self { code: 3, prefix: "FAIL", name: "fail" },
        }
    }
}

/// The report is all ASCII, so the encoding that testlib declares is true of it.
fn xml(outcome: &str, message: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '"' => "&quot;".to_owned(),
        ' '..='~' => c.to_string(),
        '\u{FFFE}' | '\u{FFFF}' => "?".to_owned(),
        _ => format!("&#{};", u32::from(c)),
    };
    let message: String = message.chars().map(escape).collect();
    format!("<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"{outcome}\">{message}</result>\n")
}
