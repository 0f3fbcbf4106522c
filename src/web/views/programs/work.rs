//! Carries out one submission, and tells the state how far it is.

use std::collections::BTreeMap;

use yew::Callback;
use yew::platform::time::sleep;

use crate::formats::text::Written;
use crate::grading::candidates::Work;
use crate::grading::suite::suite;
use crate::grading::{Ending, Run, Step, examine};
use crate::web::platform::runner::{NoCompiler, OUT_OF_MEMORY, Runner};
use crate::web::state::bench::{Outcome, Progress, Submission};

pub async fn carry_out(submission: &Submission, on_progress: Callback<Progress>) -> Outcome {
    let attempt = async {
        let subject = match &submission.candidate.work {
            Work::Outputs(outputs) => Subject::Outputs(outputs),
            Work::Program(program) => {
                let on_load = on_progress.reform(|(done, total)| {
                    if done < total { Progress::Loading { done, total } } else { Progress::Compiling }
                });
                let runner = Runner::new(program, move |done, total| on_load.emit((done, total)));
                match runner.build().await? {
                    None => Subject::Built(runner),
                    Some(log) if log.contains("maximum memory too small") => Subject::TooLarge,
                    Some(log) => return Ok(Outcome::NotCompiled(log)),
                }
            }
        };
        if let Some(input) = &submission.own_input {
            return Ok(Outcome::Ran(subject.run(input, None).await?.unwrap_or_default()));
        }
        let tests = suite(submission.options.seed);
        let card = examine(&tests, submission.options.strict, async |sprint, step| {
            let (name, progress) = match step {
                Step::Test { index, name } => (Some(name), Progress::Testing { index, tests: tests.len() }),
                Step::Shrinking => (None, Progress::Shrinking),
            };
            on_progress.emit(progress);
            subject.run(&Written(sprint).to_string(), name).await
        });
        Ok(Outcome::Graded(card.await?))
    };
    // A turn for the page between two candidates, even if neither has a worker to wait for.
    sleep(std::time::Duration::ZERO).await;
    attempt.await.unwrap_or_else(|NoCompiler(cause)| Outcome::NoCompiler(cause))
}

enum Subject<'a> {
    Built(Runner),
    /// Its variables alone take more than the memory that it may have.
    TooLarge,
    Outputs(&'a BTreeMap<String, String>),
}

impl Subject<'_> {
    /// `test` is the input's name, if it is one of the suite's.
    async fn run(&self, input: &str, test: Option<&str>) -> Result<Option<Run>, NoCompiler> {
        let ended = |ending| Run { ending: Some(ending), ..Run::default() };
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
