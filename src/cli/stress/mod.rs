//! `sprintfit stress`: runs somebody's program on generated sprints until it fails.

mod capture;
mod interrupt;
mod program;
mod shrink;

use std::io::{self, IsTerminal, Write};

use super::args::Stress as Args;
use super::check;
use super::console::{Console, Reported};
use super::files;
use super::source::Source;
use crate::capped::Capped;
use crate::checker::{Report, Verdict, check};
use crate::formats::text::{Limits, Output, Problem, Written, read_answer};
use crate::generator::{Difficulty, generate};
use crate::model::Sprint;
use crate::planner::plan;
use crate::wording::printable;
use program::{Ending, Program};

const PASSED: u8 = 0;
const FAILED: u8 = 1;
pub const FAILURE: u8 = 2;

/// How much of what the program wrote is shown.
const MOST_LINES: usize = 40;
const MOST_COLUMNS: usize = 200;

struct Failure {
    answer: Source,
    errors: String,
    cause: Cause,
}

enum Cause {
    Ended(Ending),
    Unreadable(Capped<Problem>),
    Graded(Box<Report>),
}

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let cannot_run = |error: io::Error| {
        progress("");
        match error.kind() {
            io::ErrorKind::Interrupted => console.error(lang.interrupted()),
            _ => console.error(&lang.cannot_run(&args.command[0].to_string_lossy(), &error)),
        }
    };
    let program = Program::new(&args.command, args.timeout).map_err(cannot_run)?;
    let mut optimal = 0;
    for run in 0..args.runs {
        progress(&lang.run_of(run + 1, args.runs));
        // Short sprints come first, since their failures are the easiest to read.
        let seed = args.seed.wrapping_add(run.into());
        let days = 1 + run / 10 % 12;
        let (difficulty, flag) = if run % 2 == 0 { (Difficulty::Ordinary, "") } else { (Difficulty::Hard, " --hard") };
        let sprint = generate(seed, days, difficulty);
        let mut failure = match attempt(&program, &sprint, args.strict).map_err(cannot_run)? {
            Ok(verdict) => {
                optimal += u32::from(verdict == Verdict::Optimal);
                continue;
            }
            Err(failure) => failure,
        };
        progress(lang.shrinking());
        let still_fails =
            |smaller: &Sprint| Ok(attempt(&program, smaller, args.strict)?.map_err(|again| failure = again).is_err());
        let sprint = shrink::shrink(sprint, still_fails).map_err(cannot_run)?;
        progress("");
        let origin = format!("sprintfit generate --seed {seed} --days {days}{flag}");
        files::write(None, console, |out| {
            writeln!(out, "{}", lang.failed_on(run + 1, &origin, sprint.fixed.len() + sprint.tasks.len()))?;
            explain(out, &sprint, &failure, args, console)
        })?;
        return Ok(FAILED);
    }
    progress("");
    files::write(None, console, |out| writeln!(out, "{}", lang.all_passed(args.runs, optimal)))?;
    Ok(PASSED)
}

/// Runs the program on one sprint, and grades what it gives.
fn attempt(program: &Program, sprint: &Sprint, strict: bool) -> io::Result<Result<Verdict, Failure>> {
    let run = program.run(&Written(sprint).to_string())?;
    let answer = Source::decode("output".to_owned(), run.answer);
    let cause = match run.ending {
        Some(ending) => Cause::Ended(ending),
        None => match answer
            .read(|text, _| read_answer(text, Limits::PAGE))
            .result
            .map(|read| check(sprint, &plan(sprint), &read))
        {
            Ok(report) if report.passes(strict) == Some(true) => return Ok(Ok(report.verdict)),
            Ok(report) => Cause::Graded(report.into()),
            Err(problems) => Cause::Unreadable(problems),
        },
    };
    Ok(Err(Failure { answer, errors: String::from_utf8_lossy(&run.errors).into_owned(), cause }))
}

fn explain(out: &mut dyn Write, sprint: &Sprint, failure: &Failure, args: &Args, console: Console) -> io::Result<()> {
    let lang = console.lang;
    write!(out, "\n{}:\n{}", lang.smallest_input(), Written(sprint))?;
    write!(out, "\n{}:\n{}", lang.programs_answer(), excerpt(&failure.answer.text))?;
    if !failure.errors.trim().is_empty() {
        write!(out, "\n{}:\n{}", lang.programs_errors(), excerpt(&failure.errors))?;
    }
    writeln!(out, "\n{}:", lang.the_fault())?;
    match &failure.cause {
        Cause::Ended(Ending::Crashed(status)) => writeln!(out, "{}", lang.crashed(status))?,
        Cause::Ended(Ending::TimedOut) => writeln!(out, "{}", lang.timed_out(args.timeout.as_secs_f64()))?,
        Cause::Ended(Ending::WroteTooMuch) => writeln!(out, "{}", lang.endless_output())?,
        Cause::Unreadable(problems) => check::unreadable(out, &failure.answer, problems, lang)?,
        Cause::Graded(report) => check::verdict(out, sprint, report, args.strict, lang)?,
    }
    write!(out, "\n{}:\n{}", lang.right_answer(), Output(sprint, &plan(sprint)))
}

fn excerpt(text: &str) -> String {
    let cut = |line: &str| printable(&line.chars().take(MOST_COLUMNS).collect::<String>()) + "\n";
    let more = text.lines().nth(MOST_LINES).map(|_| "…\n".to_owned());
    text.lines().take(MOST_LINES).map(cut).chain(more).collect()
}

/// Rewrites the line of progress, if somebody is watching.
fn progress(status: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{status:40}\r");
    }
}
