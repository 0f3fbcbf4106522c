//! What `stress` and `suite` tell their user.

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};

use super::check;
use super::console::{Console, Reported};
use super::source::Source;
use crate::formats::text::{Output, Written};
use crate::grading::{Cause, Failure};
use crate::planner::plan;
use crate::wording::{Lang, printable};

pub const PASSED: u8 = 0;
pub const FAILED: u8 = 1;
pub const FAILURE: u8 = 2;

/// How much of what the program wrote is shown.
const MOST_LINES: usize = 40;
const MOST_COLUMNS: usize = 200;

pub fn cannot_run(command: &[OsString], error: &io::Error, console: Console) -> Reported {
    progress("");
    match error.kind() {
        io::ErrorKind::Interrupted => console.error(console.lang.interrupted()),
        _ => console.error(&console.lang.cannot_run(&command[0].to_string_lossy(), error)),
    }
}

pub fn explain(
    out: &mut dyn Write,
    Failure { sprint, run, cause }: &Failure,
    strict: bool,
    lang: Lang,
) -> io::Result<()> {
    write!(out, "\n{}:\n{}", lang.smallest_input(), Written(sprint))?;
    write!(out, "\n{}:\n{}", lang.programs_answer(), excerpt(&run.answer))?;
    if !run.errors.trim().is_empty() {
        write!(out, "\n{}:\n{}", lang.programs_errors(), excerpt(&run.errors))?;
    }
    writeln!(out, "\n{}:", lang.the_fault())?;
    match cause {
        Cause::Ended(ending) => writeln!(out, "{}", lang.ending(ending))?,
        Cause::Unreadable(problems) => {
            check::unreadable(out, &Source::decode("output".to_owned(), run.answer.clone().into()), problems, lang)?;
        }
        Cause::Graded(report) => check::verdict(out, sprint, report, strict, lang)?,
    }
    write!(out, "\n{}:\n{}", lang.right_answer(), Output(sprint, &plan(sprint)))
}

fn excerpt(text: &str) -> String {
    let cut = |line: &str| printable(&line.chars().take(MOST_COLUMNS).collect::<String>()) + "\n";
    let more = text.lines().nth(MOST_LINES).map(|_| "…\n".to_owned());
    text.lines().take(MOST_LINES).map(cut).chain(more).collect()
}

/// Rewrites the line of progress, if somebody is watching.
pub fn progress(status: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{status:40}\r");
    }
}
