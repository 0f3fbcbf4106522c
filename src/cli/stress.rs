//! `sprintfit stress`: runs somebody's program on generated sprints until it fails.

use super::args::Stress as Args;
use super::console::{Console, Reported};
use super::files;
use super::program::Program;
use super::trials::{FAILED, PASSED, cannot_run, explain, progress};
use crate::generator::{Difficulty, generate};
use crate::grading::{Grade, judge, shrink};
use crate::model::Sprint;

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let cannot_run = |error| cannot_run(&args.command, &error, console);
    let program = Program::new(&args.command, args.timeout, &args.input).map_err(cannot_run)?;
    let attempt = |sprint: &Sprint| program.run(sprint).map(|run| judge(sprint, run, args.strict));
    let mut optimal = 0;
    for run in 0..args.runs {
        progress(&lang.run_of(run + 1, args.runs));
        let seed = args.seed.wrapping_add(run.into());
        // Short sprints come first, since their failures are the easiest to read.
        let days = 1 + run / 10 % 12;
        let (difficulty, flag) = if run % 2 == 0 { (Difficulty::Ordinary, "") } else { (Difficulty::Hard, " --hard") };
        let trial = attempt(&generate(seed, days, difficulty)).map_err(cannot_run)?;
        let Some(failure) = trial.failure else {
            optimal += u32::from(trial.grade == Grade::Optimal);
            continue;
        };
        progress(lang.shrinking());
        let shrunk = shrink(failure, async |smaller| attempt(smaller).map(|trial| trial.failure));
        let failure = pollster::block_on(shrunk).map_err(cannot_run)?;
        progress("");
        let origin = format!("sprintfit generate --seed {seed} --days {days}{flag}");
        files::write(None, console, |out| {
            writeln!(out, "{}", lang.failed_on(run + 1, &origin, failure.events()))?;
            explain(out, &failure, args.strict, lang)
        })?;
        return Ok(FAILED);
    }
    progress("");
    files::write(None, console, |out| writeln!(out, "{}", lang.all_passed(args.runs, optimal)))?;
    Ok(PASSED)
}
