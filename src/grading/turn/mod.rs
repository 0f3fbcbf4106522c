//! One candidate's turn on the page: each of its entry points is graded, and the best one counts.
//!
//! Only the time that a candidate's own program runs counts against it. Loading the compiler, building and judging are ours.

#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::allowance::{Allowance, Habit};
use super::candidates::{Refusal, Work};
use super::outputs::Outputs;
use super::program::{Build, Program};
use super::suite::{Test, suite};
use super::{Card, Ending, Grade, Run, Step, examine};
use crate::formats::text::{Limits, Written, read_answer};

/// For one run.
pub const RUN_SECONDS: f64 = 5.0;
pub const MEBIBYTES: usize = 256;
/// For one build. Some browsers run the compiler many times slower than others, which is no fault of the candidate's.
pub const BUILD_SECONDS: f64 = 180.0;
/// No test is started for a program after this, so that with the last one they take under a minute.
const TURN_SECONDS: f64 = 48.0;

pub enum Outcome {
    Graded(Card, Vec<Allowance>),
    Refused(Refusal),
    Ran(Run),
    /// With the compiler's complaints.
    NotCompiled(String),
    NoCompiler(String),
    Stopped,
}

impl Outcome {
    pub fn grade(&self) -> Option<Grade> {
        match self {
            Self::Graded(card, _) => Some(card.grade()),
            Self::NotCompiled(_) => Some(Grade::NotCompiled),
            _ => None,
        }
    }

    /// The least is the best. Among those that give no answer at all, none is better than another.
    fn rank(&self) -> (Reverse<usize>, Option<Grade>) {
        let passed = if let Self::Graded(card, _) = self { card.totals().a + card.totals().b } else { 0 };
        (Reverse(passed), self.grade().map(|grade| grade.min(Grade::Unreadable)))
    }
}

/// How one of a candidate's programs, or one set of its outputs, did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    pub grade: Grade,
}

/// All that a turn came to.
pub struct Grading {
    /// That of the entry which counts.
    pub outcome: Outcome,
    /// That one first.
    pub entries: Vec<Entry>,
}

impl From<Outcome> for Grading {
    fn from(outcome: Outcome) -> Self {
        Self { outcome, entries: Vec::new() }
    }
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
        seed: u64,
        strict: bool,
    },
    /// One run on this input, with no verdict.
    Run(&'a str),
}

pub async fn take_turn(machine: &impl Machine, work: &Work, task: Task<'_>) -> Grading {
    if let Some(refusal) = work.refusal() {
        return Outcome::Refused(refusal).into();
    }
    let grading = match task {
        Task::Suite { seed, strict } => grade_each(machine, work, seed, strict).await,
        Task::Run(input) => run_once(machine, &work.program, input).await.map(Grading::from),
    };
    grading.unwrap_or_else(|NoCompiler(cause)| Outcome::NoCompiler(cause).into())
}

async fn grade_each(machine: &impl Machine, work: &Work, seed: u64, strict: bool) -> Result<Grading, NoCompiler> {
    let tests = suite(seed);
    // In this order, since the first of those that do equally well counts.
    let mut outcomes: Vec<(String, Outcome)> = Vec::new();
    let (complete, partial): (Vec<&Outputs>, _) = work.outputs.iter().partition(|set| set.is_complete(&tests));
    for set in &complete {
        outcomes.push((set.name(), grade_outputs(set, seed, strict).await?));
    }
    for build in work.program.builds() {
        let outcome = match Subject::built(machine, &work.program, &build).await {
            Ok(Ok((subject, allowances))) => Outcome::Graded(subject.grade(machine, &tests, strict).await?, allowances),
            Ok(Err(log)) => Outcome::NotCompiled(log),
            // A site without compilers still grades outputs.
            Err(_) if !complete.is_empty() => continue,
            Err(no_compiler) => return Err(no_compiler),
        };
        outcomes.push((build.units[0].to_owned(), outcome));
    }
    for set in partial {
        outcomes.push((set.name(), grade_outputs(set, seed, strict).await?));
    }
    outcomes.sort_by_key(|(_, outcome)| outcome.rank());
    let entry = |(name, outcome): &(String, Outcome)| Some(Entry { name: name.clone(), grade: outcome.grade()? });
    let entries = outcomes.iter().filter_map(entry).collect();
    Ok(Grading { outcome: outcomes.swap_remove(0).1, entries })
}

/// Outputs are graded on the suite that they answer, and answer no input that is not in it.
async fn grade_outputs(outputs: &Outputs, seed: u64, strict: bool) -> Result<Outcome, NoCompiler> {
    let other_seed = outputs.seed.filter(|&theirs| theirs != seed);
    let suite = suite(other_seed.unwrap_or(seed));
    let card = examine(&suite, strict, async |_, step| -> Result<_, NoCompiler> {
        let Step::Test { name, .. } = step else { return Ok(None) };
        let run = outputs.answers.get(name).map(|answer| Run { answer: answer.clone(), ..Run::default() });
        Ok(Some(run.unwrap_or(ended(Ending::Missing))))
    });
    let allowance = other_seed.map(|seed| Allowance { kind: Habit::OtherSeed, subject: seed.to_string() });
    Ok(Outcome::Graded(card.await?, allowance.into_iter().collect()))
}

/// Of several entry points, this takes the first that gives an answer, or else the likeliest.
async fn run_once(machine: &impl Machine, program: &Program, input: &str) -> Result<Outcome, NoCompiler> {
    let limits = Limits { pieces: true, people: true, ..Limits::PAGE };
    let mut likeliest = None;
    for build in program.builds() {
        let outcome = match Subject::built(machine, program, &build).await? {
            Ok((subject, _)) => Outcome::Ran(subject.run(machine, input).await?.without_prompts()),
            Err(log) => Outcome::NotCompiled(log),
        };
        if matches!(&outcome, Outcome::Ran(run) if read_answer(&run.answer, limits).result.is_ok()) {
            return Ok(outcome);
        }
        likeliest.get_or_insert(outcome);
    }
    Ok(likeliest.unwrap_or(Outcome::Refused(Refusal::NoSource)))
}

/// A program that was built.
enum Subject<M: Machine> {
    Ready(M::Runnable),
    TooLarge,
}

impl<M: Machine> Subject<M> {
    /// With what was forgiven, or else the compiler's complaints.
    async fn built(
        machine: &M,
        program: &Program,
        build: &Build<'_>,
    ) -> Result<Result<(Self, Vec<Allowance>), String>, NoCompiler> {
        Ok(match machine.build(program, build).await? {
            Built::Ready(runnable, allowances) => Ok((Self::Ready(runnable), allowances)),
            Built::TooLarge => Ok((Self::TooLarge, Vec::new())),
            Built::Refused(log) => Err(log),
        })
    }

    async fn run(&self, machine: &M, input: &str) -> Result<Run, NoCompiler> {
        match self {
            Self::Ready(runnable) => machine.run(runnable, input).await,
            Self::TooLarge => Ok(ended(Ending::OutOfMemory { mebibytes: MEBIBYTES })),
        }
    }

    async fn grade(&self, machine: &M, tests: &[Test], strict: bool) -> Result<Card, NoCompiler> {
        let mut seconds = 0.0;
        examine(tests, strict, async |sprint, step| {
            let (progress, if_out_of_turn) = match step {
                Step::Test { index, .. } => (Progress::Testing { index, tests: tests.len() }, Some(Ending::OutOfTurn)),
                Step::Shrinking => (Progress::Shrinking, None),
            };
            machine.tell(progress);
            if seconds >= TURN_SECONDS {
                return Ok(if_out_of_turn.map(ended));
            }
            let (input, start) = (Written(sprint).to_string(), machine.seconds());
            let run = self.run(machine, &input).await?;
            seconds += machine.seconds() - start;
            Ok(Some(run))
        })
        .await
    }
}

fn ended(ending: Ending) -> Run {
    Run { ending: Some(ending), ..Run::default() }
}
