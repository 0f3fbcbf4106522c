//! The table of grades, as a tab keeps it across a reload. Nothing is run again: a failure is judged anew from its output.

use serde::{Deserialize, Serialize};

use super::bench::{Bench, Options, Outcome, Standing, Submission};
use crate::formats::text::{Limits, Written, read_input};
use crate::grading::allowance::Allowance;
use crate::grading::candidates::Candidate;
use crate::grading::grouping::PassedOver;
use crate::grading::suite::Group;
use crate::grading::turn::{Entry, Grading};
use crate::grading::{Card, Grade, GroupResult, Run, judge};
use crate::web::shared::Shared;

#[derive(Serialize, Deserialize)]
pub struct KeptGrades(Options, Vec<Row>, Vec<PassedOver>);

#[derive(Serialize, Deserialize)]
struct Row {
    candidate: Candidate,
    is_trial: bool,
    outcome: KeptOutcome,
    entries: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
enum KeptOutcome {
    Graded { groups: Vec<KeptGroup>, other_names: Vec<String>, prompts: Vec<String>, allowances: Vec<Allowance> },
    NotCompiled(String),
    NotRun,
}

#[derive(Serialize, Deserialize)]
struct KeptGroup {
    counts: [usize; 4],
    grade: Grade,
    /// The test's name, the input, and the run.
    failure: Option<(String, String, Run)>,
}

impl KeptGroup {
    fn of(&GroupResult { tests, tried, passed_a, passed_b, grade, ref failure, .. }: &GroupResult) -> Self {
        let failure =
            failure.as_ref().map(|(name, it)| (name.clone(), Written(&it.sprint).to_string(), it.run.clone()));
        Self { counts: [tests, tried, passed_a, passed_b], grade, failure }
    }

    fn restored(self, group: Group, strict: bool) -> GroupResult {
        let [tests, tried, passed_a, passed_b] = self.counts;
        let failure = self.failure.and_then(|(name, input, run)| {
            Some((name, judge(&read_input(&input, Limits::PAGE).result.ok()?.sprint, run, strict).failure?))
        });
        GroupResult { group, tests, tried, passed_a, passed_b, grade: self.grade, failure }
    }
}

impl Row {
    fn of(row: &Standing) -> Self {
        let outcome = match row.outcome() {
            Some(Outcome::Graded(Card { groups, other_names, prompts }, allowances)) => KeptOutcome::Graded {
                groups: groups.iter().map(KeptGroup::of).collect(),
                other_names: other_names.clone(),
                prompts: prompts.clone(),
                allowances: allowances.clone(),
            },
            Some(Outcome::NotCompiled(log)) => KeptOutcome::NotCompiled(log.clone()),
            _ => KeptOutcome::NotRun,
        };
        Self {
            candidate: Candidate::clone(&row.submission.candidate),
            is_trial: row.submission.is_trial,
            outcome,
            entries: row.entries().to_vec(),
        }
    }

    fn restored(self, options: Options) -> Standing {
        let outcome = match (self.outcome, self.candidate.work.refusal()) {
            (_, Some(refusal)) => Outcome::Refused(refusal),
            (KeptOutcome::Graded { groups, other_names, prompts, allowances }, _) => {
                let groups =
                    groups.into_iter().zip(Group::ALL).map(|(kept, group)| kept.restored(group, options.strict));
                Outcome::Graded(Card { groups: groups.collect(), other_names, prompts }, allowances)
            }
            (KeptOutcome::NotCompiled(log), _) => Outcome::NotCompiled(log),
            (KeptOutcome::NotRun, _) => Outcome::Stopped,
        };
        let submission = Submission { is_trial: self.is_trial, ..Submission::of(self.candidate, options) };
        Standing {
            submission: Shared::new(submission),
            grading: Some(Shared::new(Grading { outcome, entries: self.entries })),
        }
    }
}

impl Bench {
    pub fn kept(&self) -> KeptGrades {
        KeptGrades(self.options, self.rows.iter().map(Row::of).collect(), self.passed_over.clone())
    }

    /// A table keeps the options that it was graded with. Without one, they are those that were last `chosen`.
    pub fn restored(self, kept: Option<KeptGrades>, chosen: Option<Options>) -> Self {
        match kept.filter(|KeptGrades(_, rows, _)| !rows.is_empty()) {
            Some(KeptGrades(options, rows, passed_over)) => {
                Self { options, rows: rows.into_iter().map(|row| row.restored(options)).collect(), passed_over, ..self }
            }
            None => Self { options: chosen.unwrap_or(self.options), ..self },
        }
    }
}
