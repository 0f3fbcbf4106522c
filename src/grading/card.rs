//! How one program does on the whole suite.

use super::run::{Failure, Grade, Run, judge};
use super::shrink;
use super::suite::{Group, Test};
use crate::model::Sprint;

/// How many more runs may be spent on making one failure smaller.
const MOST_SHRINKING_RUNS: usize = 500;

#[derive(Debug)]
pub struct Card {
    pub groups: Vec<GroupResult>,
    /// The names besides `input.txt` under which it read the input.
    pub other_names: Vec<String>,
    /// The words that were passed over, in the first answer that had any.
    pub prompts: Vec<String>,
}

#[derive(Debug)]
pub struct GroupResult {
    pub group: Group,
    pub tests: usize,
    /// Fewer than there are, if the program went over a limit.
    pub tried: usize,
    pub passed_a: usize,
    pub passed_b: usize,
    /// The grade of its first failure or, if nothing failed, its weakest grade.
    pub grade: Grade,
    /// The name of the first test that it failed, and that failure, shrunk.
    pub failure: Option<(String, Failure)>,
}

/// What a run is for.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    Test { index: usize, name: &'a str },
    Shrinking,
}

impl GroupResult {
    /// As in `11/12`, or a dash if no test was tried.
    pub fn share(&self, passed: usize) -> String {
        if self.tried == 0 { "–".to_owned() } else { format!("{passed}/{}", self.tests) }
    }
}

/// How many of the tests that count were passed, in each part.
#[cfg(feature = "_page-logic")]
#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub a: usize,
    pub b: usize,
    pub tests: usize,
}

impl Card {
    #[cfg(feature = "_page-logic")]
    pub fn totals(&self) -> Totals {
        self.deciding().fold(Totals::default(), |Totals { a, b, tests }, result| Totals {
            a: a + result.passed_a,
            b: b + result.passed_b,
            tests: tests + result.tests,
        })
    }

    /// The grade of its first failure or, if nothing failed, its weakest grade.
    pub fn grade(&self) -> Grade {
        let failed = self.deciding().find(|result| result.failure.is_some());
        failed
            .or_else(|| self.deciding().max_by_key(|result| result.grade))
            .map_or(Grade::Optimal, |result| result.grade)
    }

    /// The group with the smallest failure of the kind that gave the grade.
    pub fn smallest_failure(&self) -> Option<&GroupResult> {
        let failed = self.deciding().filter(|result| result.grade == self.grade());
        let sizes = failed.filter_map(|result| Some((result.failure.as_ref()?.1.events(), result)));
        sizes.min_by_key(|&(events, _)| events).map(|(_, result)| result)
    }

    fn deciding(&self) -> impl Iterator<Item = &GroupResult> {
        self.groups.iter().filter(|result| result.group.decides())
    }
}

/// Runs a program on each test, and shrinks the first failure of each group.
///
/// Going over a limit is slow, so it is the last thing that a program gets to do. `run` gives `None` for a sprint
/// that it has no way to try.
pub async fn examine<E>(
    tests: &[Test],
    strict: bool,
    mut run: impl AsyncFnMut(&Sprint, Step) -> Result<Option<Run>, E>,
) -> Result<Card, E> {
    let mut card = Card { groups: Vec::new(), other_names: Vec::new(), prompts: Vec::new() };
    let mut is_stopped = false;
    for group in Group::ALL {
        let mut result =
            GroupResult { group, tests: 0, tried: 0, passed_a: 0, passed_b: 0, grade: Grade::Optimal, failure: None };
        for (index, Test { name, sprint, .. }) in tests.iter().enumerate().filter(|(_, test)| test.group == group) {
            result.tests += 1;
            if is_stopped {
                continue;
            }
            let Some(ran) = run(sprint, Step::Test { index, name }).await?.map(Run::without_prompts) else { continue };
            if card.other_names.is_empty() {
                card.other_names.clone_from(&ran.other_names);
            }
            if card.prompts.is_empty() {
                card.prompts.clone_from(&ran.prompts);
            }
            let trial = judge(sprint, ran, strict);
            is_stopped = trial.grade == Grade::OverLimit;
            result.tried += 1;
            result.passed_a += usize::from(trial.passes_a);
            result.passed_b += usize::from(trial.passes_b);
            if result.failure.is_none() {
                result.grade = result.grade.max(trial.grade);
                result.failure = trial.failure.map(|failure| (name.clone(), failure));
            }
        }
        card.groups.push(result);
    }

    for result in card.groups.iter_mut().filter(|result| result.group.decides() && result.grade != Grade::OverLimit) {
        let Some((name, failure)) = result.failure.take() else { continue };
        let mut runs_left = MOST_SHRINKING_RUNS;
        let fails_alike = async |smaller: &Sprint| {
            // The statement always has an event to plan.
            if runs_left == 0 || smaller.tasks.is_empty() {
                return Ok(None);
            }
            let trial = run(smaller, Step::Shrinking).await?.map(|ran| judge(smaller, ran.without_prompts(), strict));
            runs_left =
                if trial.as_ref().is_none_or(|trial| trial.grade == Grade::OverLimit) { 0 } else { runs_left - 1 };
            Ok(trial.filter(|trial| trial.grade == result.grade).and_then(|trial| trial.failure))
        };
        result.failure = Some((name, shrink(failure, fails_alike).await?));
    }
    Ok(card)
}
