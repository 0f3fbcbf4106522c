//! The command line: a thin shell that does the I/O around the core.

mod account;
mod args;
mod bringing;
mod check;
mod console;
mod files;
mod forecast;
mod generate;
mod grid;
mod import;
mod json;
mod judge;
mod next;
mod plan;
mod program;
mod source;
mod stress;
mod suite;
mod trials;
mod zone;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Arguments, Command};
use console::Console;

#[must_use]
pub fn main() -> ExitCode {
    let Arguments { command, lang } = match Arguments::try_parse_from(judge::respell(std::env::args_os())) {
        Ok(arguments) => arguments,
        Err(error) => return wrong_call(&error),
    };
    let console = Console { lang };
    let done = |()| ExitCode::SUCCESS;
    let result = match command {
        Command::Plan(args) => plan::run(&args, console).map(done),
        Command::Check(args) => Ok(check::run(&args, console).unwrap_or(check::FAILURE).into()),
        Command::Generate(args) => generate::run(&args, console).map(done),
        Command::Stress(args) => Ok(stress::run(&args, console).unwrap_or(trials::FAILURE).into()),
        Command::Suite(args) => Ok(suite::run(&args, console).unwrap_or(trials::FAILURE).into()),
        Command::Import(args) => import::run(&args, console).map(ExitCode::from),
        Command::Forecast(args) => forecast::run(&args, console).map(done),
        Command::Next(args) => next::run(&args, console).map(done),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "sprintfit", &mut script);
            files::write(None, console, |out| out.write_all(&script)).map(done)
        }
    };
    result.unwrap_or(ExitCode::FAILURE)
}

/// To a grading system, clap's usual code 2 would say that the answer is unreadable.
fn wrong_call(error: &clap::Error) -> ExitCode {
    let _ = error.print();
    let command = std::env::args_os().skip(1).find(|word| Arguments::command().find_subcommand(word).is_some());
    match command {
        Some(name) if name == "check" && error.use_stderr() => check::FAILURE.into(),
        _ => (error.exit_code() as u8).into(),
    }
}
