//! Carries out one submission, and tells the state how far it is.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use yew::Callback;
use yew::platform::time::sleep;

use crate::formats::text::Written;
use crate::grading::allowance::{Allowance, Habit};
use crate::grading::candidates::Work;
use crate::grading::program::Program;
use crate::grading::suite::{Test, suite};
use crate::grading::{Ending, Grade, Run, Step, examine, judge};
use crate::web::platform::runner::{Built, NoCompiler, OUT_OF_MEMORY, Runner};
use crate::web::state::bench::{Outcome, Progress, Submission};

/// No test is started for a candidate after this, so that with the last one they take under a minute.
const TURN_SECONDS: f64 = 48.0;

/// For one build. Some browsers run the compiler many times slower than others, which is no fault of the candidate's.
const BUILD_SECONDS: f64 = 180.0;

/// When a candidate's turn began. Its tests get a whole one, however long it took to load the compiler and to build.
#[derive(Clone)]
struct Turn(Rc<Cell<f64>>);

impl Turn {
    fn begin(&self) {
        self.0.set(js_sys::Date::now());
    }

    fn seconds_left(&self) -> f64 {
        TURN_SECONDS - (js_sys::Date::now() - self.0.get()) / 1e3
    }
}

pub async fn carry_out(submission: &Submission, on_progress: Callback<Progress>) -> Outcome {
    let turn = Turn(Rc::default());
    let tests = suite(submission.options.seed);
    let attempt = async {
        let (subject, allowances) = match &submission.candidate.work {
            &Work::Refused(refusal) => return Ok(Outcome::Refused(refusal)),
            Work::Outputs(outputs) => (Subject::Outputs(outputs), Vec::new()),
            Work::Program(program) => match build(program, &tests[0], &turn, &on_progress).await? {
                Ok(built) => built,
                Err(log) => return Ok(Outcome::NotCompiled(log)),
            },
        };
        turn.begin();
        if let Some(input) = &submission.own_input {
            return Ok(Outcome::Ran(subject.run(input, None).await?.unwrap_or_default()));
        }
        let card = examine(&tests, submission.options.strict, async |sprint, step| {
            let (name, progress) = match step {
                Step::Test { index, name } => (Some(name), Progress::Testing { index, tests: tests.len() }),
                Step::Shrinking => (None, Progress::Shrinking),
            };
            on_progress.emit(progress);
            if turn.seconds_left() <= 0.0 && matches!(subject, Subject::Built(_)) {
                return Ok(name.map(|_| ended(Ending::OutOfTurn)));
            }
            subject.run(&Written(sprint).to_string(), name).await
        });
        Ok(Outcome::Graded(card.await?, allowances))
    };
    // A turn for the page between two candidates, even if neither has a worker to wait for.
    sleep(std::time::Duration::ZERO).await;
    turn.begin();
    attempt.await.unwrap_or_else(|NoCompiler(cause)| Outcome::NoCompiler(cause))
}

/// A program that can be run, or else the compiler's complaints.
type Attempt = Result<(Subject<'static>, Vec<Allowance>), String>;

/// Of several entry points, this takes the first that passes the example, or else the one that comes nearest.
async fn build(
    program: &Program,
    example: &Test,
    turn: &Turn,
    on_progress: &Callback<Progress>,
) -> Result<Attempt, NoCompiler> {
    let builds = program.builds();
    let mut best: Option<(Grade, Attempt)> = None;
    for build in &builds {
        let on_load = on_progress.reform({
            let turn = turn.clone();
            move |(done, total)| {
                turn.begin();
                if done < total { Progress::Loading { done, total } } else { Progress::Compiling }
            }
        });
        let runner = Runner::new(program, build, BUILD_SECONDS, move |done, total| on_load.emit((done, total)));
        let mut attempt = match runner.build().await? {
            Built::Ready(allowances) => Ok((Subject::Built(runner), allowances)),
            Built::TooLarge => Ok((Subject::TooLarge, Vec::new())),
            Built::Refused(log) => Err(log),
        };
        let grade = match &mut attempt {
            _ if builds.len() == 1 => return Ok(attempt),
            Ok((subject, allowances)) => {
                allowances.insert(0, Allowance { kind: Habit::Entry, subject: build.units[0].to_owned() });
                let run = subject.run(&Written(&example.sprint).to_string(), None).await?.unwrap_or_default();
                judge(&example.sprint, run, false).grade
            }
            Err(_) => Grade::NotCompiled,
        };
        // If none gives an answer, the likeliest one's trouble is the one to show.
        if best.as_ref().is_none_or(|&(best, _)| grade < best.min(Grade::Unreadable)) {
            best = Some((grade, attempt));
        }
        if grade <= Grade::Accepted || turn.seconds_left() < TURN_SECONDS / 3.0 {
            break;
        }
    }
    Ok(best.map_or(Err(String::new()), |(_, attempt)| attempt))
}

enum Subject<'a> {
    Built(Runner),
    /// Its variables alone take more than the memory that it may have.
    TooLarge,
    Outputs(&'a BTreeMap<String, String>),
}

fn ended(ending: Ending) -> Run {
    Run { ending: Some(ending), ..Run::default() }
}

impl Subject<'_> {
    /// `test` is the input's name, if it is one of the suite's.
    async fn run(&self, input: &str, test: Option<&str>) -> Result<Option<Run>, NoCompiler> {
        Ok(match self {
            Self::Built(runner) => Some(runner.run(input).await?),
            Self::TooLarge => Some(ended(OUT_OF_MEMORY)),
            Self::Outputs(outputs) => test.map(|test| match outputs.get(test) {
                Some(answer) => Run { answer: answer.clone(), ..Run::default() },
                None => ended(Ending::Missing),
            }),
        })
    }
}
