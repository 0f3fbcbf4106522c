//! `sprintfit check`

use std::io::{self, Write};

use super::args::{Check as Args, CheckFormat};
use super::console::{Console, Reported, snippet};
use super::source::{Source, is_standard};
use super::{files, json, judge};
use crate::capped::Capped;
use crate::checker::{Report, Verdict, check};
use crate::formats::text::{Diagnostic, Output, read_answer};
use crate::model::Sprint;
use crate::planner::plan;
use crate::wording::{Lang, printable};

const PASSED: u8 = 0;
const WRONG: u8 = 1;
const UNREADABLE: u8 = 2;
pub const FAILURE: u8 = 3;

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    if let Some(system) = args.judge {
        return judge::run(system, args, console);
    }
    if is_standard(&args.input) && is_standard(&args.answer) {
        return Err(console.error(lang.both_from_standard_input()));
    }
    let sprint = &files::read_sprint(&args.input, console)?;
    let source = files::open(&args.answer, console)?;
    let reading = source.read(|text, limits| read_answer(text, limits.for_answers_to(sprint)));
    console.notes(&source, &reading.notes);
    let graded = reading.result.map(|answer| check(sprint, &plan(sprint), &answer));

    files::write(None, console, |out| match (args.format, &graded) {
        (CheckFormat::Json, Ok(report)) => writeln!(out, "{:#}", json::report(sprint, report, args.strict, lang)),
        (CheckFormat::Json, Err(problems)) => writeln!(out, "{:#}", json::unreadable(problems, lang)),
        (CheckFormat::Text, Err(problems)) => unreadable(out, &source, problems, lang),
        (CheckFormat::Text, Ok(report)) => {
            verdict(out, sprint, report, args.strict, lang)?;
            let proof = |better| write!(out, "\n{}:\n{}", lang.better_plan(report), Output(sprint, better));
            report.better.as_ref().map_or(Ok(()), proof)
        }
    })?;
    Ok(match graded.map(|report| report.passes(args.strict)) {
        Ok(Some(true)) => PASSED,
        Ok(Some(false)) => WRONG,
        Ok(None) => FAILURE,
        Err(_) => UNREADABLE,
    })
}

/// The verdict, and all that is wrong with the answer.
pub fn verdict(out: &mut dyn Write, sprint: &Sprint, report: &Report, strict: bool, lang: Lang) -> io::Result<()> {
    writeln!(out, "{}: {}", lang.verdict(report.verdict).to_lowercase(), lang.meaning(report, strict))?;
    for fault in &report.faults.items {
        writeln!(out, "{}", lang.on_line(fault.span, &lang.fault(sprint, fault)))?;
    }
    count_the_rest(out, report.faults.more, lang)?;
    lang.shortfall(sprint, report).map_or(Ok(()), |shortfall| writeln!(out, "{shortfall}"))
}

pub fn unreadable(out: &mut dyn Write, source: &Source, problems: &Capped<Diagnostic>, lang: Lang) -> io::Result<()> {
    writeln!(out, "{}: {}", lang.verdict(Verdict::Unreadable).to_lowercase(), lang.unreadable())?;
    for problem in &problems.items {
        write!(
            out,
            "{}\n{}",
            printable(&lang.trouble(&problem.trouble)),
            snippet(source, problem.span, files::takes_colour(None))
        )?;
    }
    count_the_rest(out, problems.more, lang)
}

fn count_the_rest(out: &mut dyn Write, more: usize, lang: Lang) -> io::Result<()> {
    if more > 0 { writeln!(out, "{}", lang.and_more(more)) } else { Ok(()) }
}
