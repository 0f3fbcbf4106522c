//! `sprintfit suite`: grades a program on the tests that the page uses, or saves their inputs.

use std::io::{self, Write};
use std::path::Path;

use super::args::Suite as Args;
use super::console::{Console, Reported};
use super::files;
use super::program::Program;
use super::trials::{FAILED, PASSED, cannot_run, explain, progress};
use crate::formats::text::Written;
use crate::grading::suite::{Test, suite};
use crate::grading::{Card, examine};
use crate::wording::{Lang, printable};

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let tests = suite(args.seed);
    if let Some(folder) = &args.save {
        return save(&tests, folder, console).map(|()| PASSED);
    }
    let cannot_run = |error| cannot_run(&args.command, &error, console);
    let program = Program::new(&args.command, args.timeout, &args.input).map_err(cannot_run)?;
    let examined = examine(&tests, args.strict, async |sprint, step| {
        progress(&lang.step_of(step, tests.len()));
        program.run(sprint).map(Some)
    });
    let card = pollster::block_on(examined).map_err(cannot_run)?;
    progress("");
    files::write(None, console, |out| report(out, &card, args.strict, lang))?;
    Ok(if card.smallest_failure().is_some() { FAILED } else { PASSED })
}

fn save(tests: &[Test], folder: &Path, console: Console) -> Result<(), Reported> {
    let refuse = |error| console.error(&console.lang.cannot_write(&folder.to_string_lossy(), &error));
    std::fs::create_dir_all(folder).map_err(refuse)?;
    tests.iter().try_for_each(|test| {
        files::write(Some(&folder.join(format!("{}.in", test.name))), console, |out| {
            write!(out, "{}", Written(&test.sprint))
        })
    })
}

fn report(out: &mut dyn Write, card: &Card, strict: bool, lang: Lang) -> io::Result<()> {
    writeln!(out, "{}\n", lang.grade(card.grade()).to_lowercase())?;
    for result in &card.groups {
        let [a, b] = [result.passed_a, result.passed_b].map(|passed| result.share(passed));
        writeln!(out, "{:24} (a) {a:6} (b) {b}", lang.group(result.group))?;
    }
    if !card.prompts.is_empty() {
        writeln!(out, "\n{}", printable(&lang.prompts(&card.prompts)))?;
    }
    match card.smallest_failure().and_then(|result| result.failure.as_ref()) {
        Some((name, failure)) => {
            writeln!(out, "\n{}", lang.failed_test(name, failure.events()))?;
            explain(out, failure, strict, lang)
        }
        None => Ok(()),
    }
}
