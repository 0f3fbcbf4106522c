//! One candidate's turn on the page: which entry point is built, which tests are run, and what each limit comes to.
//!
//! Only the time that a candidate's own program runs counts against it. Loading the compiler, building and judging are ours.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::allowance::{Allowance, Habit};
use super::candidates::{Refusal, Work};
use super::program::{Build, Program};
use super::suite::Test;
use super::{Card, Ending, Grade, Run, Step, examine, judge};
use crate::formats::text::Written;

/// For one run.
pub const RUN_SECONDS: f64 = 5.0;
pub const MEBIBYTES: usize = 256;
/// For one build. Some browsers run the compiler many times slower than others, which is no fault of the candidate's.
pub const BUILD_SECONDS: f64 = 180.0;
/// No test is started for a candidate after this, so that with the last one they take under a minute.
const TURN_SECONDS: f64 = 48.0;
/// No other entry point is tried after this.
const CHOOSING_SECONDS: f64 = 32.0;

pub enum Outcome {
    Graded(Card, Vec<Allowance>),
    Refused(Refusal),
    Ran(Run),
    /// With the compiler's complaints.
    NotCompiled(String),
    NoCompiler(String),
    Stopped,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    /// In bytes.
    Loading {
        done: f64,
        total: f64,
    },
    Compiling,
    Testing {
        index: usize,
        tests: usize,
    },
    Shrinking,
}

/// The compiler could not be loaded, and why.
pub struct NoCompiler(pub String);

pub enum Built<R> {
    Ready(R, Vec<Allowance>),
    /// Its variables alone take more than the memory that it may have.
    TooLarge,
    /// With the compiler's complaints. They are empty if it ran out of time.
    Refused(String),
}

/// Builds and runs programs within the limits above. It decides nothing.
pub trait Machine {
    type Runnable;

    async fn build(&self, program: &Program, build: &Build<'_>) -> Result<Built<Self::Runnable>, NoCompiler>;
    async fn run(&self, runnable: &Self::Runnable, input: &str) -> Result<Run, NoCompiler>;
    /// A clock, from any start.
    fn seconds(&self) -> f64;
    fn tell(&self, progress: Progress);
}

/// What is asked of a candidate's work.
#[derive(Clone, Copy)]
pub enum Task<'a> {
    Suite {
        strict: bool,
    },
    /// One run on this input, with no verdict.
    Run(&'a str),
}

/// The first of the `tests` is the statement's example.
pub async fn take_turn(machine: &impl Machine, work: &Work, tests: &[Test], task: Task<'_>) -> Outcome {
    let mut turn = Turn { machine, seconds: 0.0 };
    turn.take(work, tests, task).await.unwrap_or_else(|NoCompiler(cause)| Outcome::NoCompiler(cause))
}

struct Turn<'a, M> {
    machine: &'a M,
    /// How long the candidate's program has run.
    seconds: f64,
}

/// What gives an answer to an input.
enum Subject<'a, R> {
    Program(R),
    TooLarge,
    Outputs(&'a BTreeMap<String, String>),
}

/// A program that can be run, or else the compiler's complaints.
type Attempt<R> = Result<(Subject<'static, R>, Vec<Allowance>), String>;

impl<M: Machine> Turn<'_, M> {
    async fn take(&mut self, work: &Work, tests: &[Test], task: Task<'_>) -> Result<Outcome, NoCompiler> {
        let (subject, allowances) = match work {
            &Work::Refused(refusal) => return Ok(Outcome::Refused(refusal)),
            Work::Outputs(outputs) => (Subject::Outputs(outputs), Vec::new()),
            Work::Program(program) => match self.build(program, &tests[0]).await? {
                Ok(built) => built,
                Err(log) => return Ok(Outcome::NotCompiled(log)),
            },
        };
        // What its other entry points took does not count against this one.
        self.seconds = 0.0;
        Ok(match task {
            Task::Run(input) => Outcome::Ran(self.run(&subject, input, None).await?.unwrap_or_default()),
            Task::Suite { strict } => Outcome::Graded(self.grade(&subject, tests, strict).await?, allowances),
        })
    }

    /// Of several entry points, this takes the first that passes the example, or else the one that comes nearest.
    async fn build(&mut self, program: &Program, example: &Test) -> Result<Attempt<M::Runnable>, NoCompiler> {
        let builds = program.builds();
        let mut best: Option<(Grade, Attempt<M::Runnable>)> = None;
        for build in &builds {
            let mut attempt = match self.machine.build(program, build).await? {
                Built::Ready(runnable, allowances) => Ok((Subject::Program(runnable), allowances)),
                Built::TooLarge => Ok((Subject::TooLarge, Vec::new())),
                Built::Refused(log) => Err(log),
            };
            let grade = match &mut attempt {
                _ if builds.len() == 1 => return Ok(attempt),
                Ok((subject, allowances)) => {
                    allowances.insert(0, Allowance { kind: Habit::Entry, subject: build.units[0].to_owned() });
                    let run = self.run(subject, &Written(&example.sprint).to_string(), None).await?;
                    judge(&example.sprint, run.unwrap_or_default(), false).grade
                }
                Err(_) => Grade::NotCompiled,
            };
            // If none gives an answer, the likeliest one's trouble is the one to show.
            if best.as_ref().is_none_or(|&(best, _)| grade < best.min(Grade::Unreadable)) {
                best = Some((grade, attempt));
            }
            if grade <= Grade::Accepted || self.seconds > CHOOSING_SECONDS {
                break;
            }
        }
        Ok(best.map_or(Err(String::new()), |(_, attempt)| attempt))
    }

    async fn grade(
        &mut self,
        subject: &Subject<'_, M::Runnable>,
        tests: &[Test],
        strict: bool,
    ) -> Result<Card, NoCompiler> {
        examine(tests, strict, async |sprint, step| {
            let (name, progress) = match step {
                Step::Test { index, name } => (Some(name), Progress::Testing { index, tests: tests.len() }),
                Step::Shrinking => (None, Progress::Shrinking),
            };
            self.machine.tell(progress);
            if self.seconds >= TURN_SECONDS {
                // A test then fails, and shrinking just stops.
                return Ok(if name.is_some() { Some(ended(Ending::OutOfTurn)) } else { None });
            }
            self.run(subject, &Written(sprint).to_string(), name).await
        })
        .await
    }

    /// `test` is the input's name, if it is one of the suite's. Outputs that were handed in answer no other input.
    async fn run(
        &mut self,
        subject: &Subject<'_, M::Runnable>,
        input: &str,
        test: Option<&str>,
    ) -> Result<Option<Run>, NoCompiler> {
        Ok(match subject {
            Subject::Program(runnable) => {
                let start = self.machine.seconds();
                let run = self.machine.run(runnable, input).await?;
                self.seconds += self.machine.seconds() - start;
                Some(run)
            }
            Subject::TooLarge => Some(ended(Ending::OutOfMemory { mebibytes: MEBIBYTES })),
            Subject::Outputs(outputs) => test.map(|test| match outputs.get(test) {
                Some(answer) => Run { answer: answer.clone(), ..Run::default() },
                None => ended(Ending::Missing),
            }),
        })
    }
}

fn ended(ending: Ending) -> Run {
    Run { ending: Some(ending), ..Run::default() }
}
