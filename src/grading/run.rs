//! The verdict on one run of a program.

use serde::{Deserialize, Serialize};

use super::prompts::without_prompts;
use crate::capped::Capped;
use crate::checker::{Answer, Claim, Report, Verdict, check};
use crate::formats::text::{Diagnostic, Limits, read_answer};
use crate::model::Sprint;
use crate::planner::plan_without_rules;

/// In bytes: a hundred times any right answer.
pub const MOST_OUTPUT: usize = 1 << 20;

/// A file of text, which a program is made of or has written.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub path: String,
    pub text: String,
}

/// Of all that a program wrote, the first that reads as an answer: `output.txt`, a file named like it, what it printed, and
/// any other file. If none reads, it is the first that is not empty.
pub fn answer(printed: String, mut written: Vec<Source>) -> String {
    let place = |file: &Source| match file.path.to_lowercase() {
        path if path.is_empty() => 2,
        path if path == "output.txt" => 0,
        path if ["out", "rez", "result"].iter().any(|part| path.contains(part)) => 1,
        _ => 3,
    };
    written.push(Source { path: String::new(), text: printed });
    written.retain(|file| !file.text.trim().is_empty());
    written.sort_by_cached_key(|file| (place(file), file.path.clone()));
    let reads = |text: &str| read_answer(text, Limits::PAGE).result.is_ok() || without_prompts(text).is_some();
    let readable = written.iter().position(|file| written.len() > 1 && reads(&file.text));
    written.into_iter().nth(readable.unwrap_or(0)).map(|file| file.text).unwrap_or_default()
}

/// What a program did with one input.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Run {
    /// How it ended, unless it ended well.
    pub ending: Option<Ending>,
    pub answer: String,
    pub errors: String,
    /// The names besides `input.txt` under which it read the input.
    pub other_names: Vec<String>,
    /// The words around its answer that were passed over.
    pub prompts: Vec<String>,
}

impl Run {
    #[must_use]
    pub fn without_prompts(self) -> Self {
        match without_prompts(&self.answer) {
            Some((answer, prompts)) => Self { answer, prompts, ..self },
            None => self,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ending {
    /// With what the system said of it.
    Crashed(String),
    /// A C++ exception that nothing caught.
    Threw,
    WroteToNull,
    /// Its calls went deeper than the browser allows.
    TooDeep,
    /// The suite as a whole took longer than one candidate may.
    OutOfTurn,
    TimedOut {
        seconds: f64,
    },
    WroteTooMuch,
    OutOfMemory {
        mebibytes: usize,
    },
    /// No output was handed in for this input.
    Missing,
}

/// How a program did. The better ones come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Grade {
    Optimal,
    Accepted,
    Wrong,
    Unreadable,
    Crashed,
    OverLimit,
    NotCompiled,
}

impl Grade {
    /// Its name for programs, which is a promise.
    pub fn name(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::Accepted => "accepted",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
            Self::Crashed => "crashed",
            Self::OverLimit => "over-limit",
            Self::NotCompiled => "not-compiled",
        }
    }
}

/// A run, judged.
pub struct Trial {
    pub grade: Grade,
    pub passes_a: bool,
    pub passes_b: bool,
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub sprint: Sprint,
    pub run: Run,
    pub cause: Cause,
}

#[derive(Clone, Debug)]
pub enum Cause {
    Ended(Ending),
    Unreadable(Capped<Diagnostic>),
    Graded(Box<Report>),
}

/// The sprint must be one whose best plan is sure to be proven, as those of the generator are.
pub fn judge(sprint: &Sprint, run: Run, strict: bool) -> Trial {
    let answer = match (&run.ending, read_answer(&run.answer, Limits::PAGE).result) {
        (Some(ending), _) => Err(Cause::Ended(ending.clone())),
        (None, answer) => answer.map_err(Cause::Unreadable),
    };
    let failure = |cause| Failure { sprint: sprint.clone(), run, cause };
    let answer = match answer {
        Ok(answer) => answer,
        Err(cause) => {
            return Trial { grade: cause.grade(), passes_a: false, passes_b: false, failure: Some(failure(cause)) };
        }
    };
    // Programs are given the test's own problem, so the page need not load the search with rules.
    let best = plan_without_rules(sprint);
    let report = check(sprint, &best, &answer);
    let passes = report.passes(strict) == Some(true);
    let passes_a = !report.faults.items.iter().any(|fault| fault.rule.is_about_part_a());
    let with_a_right = || {
        let first_slot = best.first_slot.map(|slot| Claim { day: slot.day.into(), start: slot.start.into() });
        check(sprint, &best, &Answer { first_slot, ..answer }).passes(strict) == Some(true)
    };
    let passes_b = if passes_a { passes } else { with_a_right() };
    let cause = Cause::Graded(report.into());
    Trial { grade: cause.grade(), passes_a, passes_b, failure: (!passes).then(|| failure(cause)) }
}

impl Cause {
    pub fn grade(&self) -> Grade {
        match self {
            Self::Ended(Ending::Crashed(_) | Ending::Threw | Ending::WroteToNull | Ending::TooDeep) => Grade::Crashed,
            Self::Ended(
                Ending::TimedOut { .. } | Ending::OutOfTurn | Ending::WroteTooMuch | Ending::OutOfMemory { .. },
            ) => Grade::OverLimit,
            Self::Ended(Ending::Missing) | Self::Unreadable(_) => Grade::Unreadable,
            Self::Graded(report) => match report.verdict {
                Verdict::Optimal | Verdict::BeatsProof => Grade::Optimal,
                Verdict::Accepted => Grade::Accepted,
                _ => Grade::Wrong,
            },
        }
    }
}

impl Failure {
    pub fn events(&self) -> usize {
        self.sprint.fixed.len() + self.sprint.tasks.len()
    }
}
