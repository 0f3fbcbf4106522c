//! One row in the table of grades.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::grading::allowance::{Allowance, Complaint, Habit, may_be_our_limit};
use crate::grading::candidates::{Candidate, Refusal};
use crate::grading::turn::{Entry, Grading, Outcome, Task};
use crate::grading::{Card, Grade, Source};
use crate::web::shared::Shared;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    pub seed: u64,
    pub strict: bool,
}

#[derive(Clone)]
pub struct Submission {
    pub candidate: Shared<Candidate>,
    pub options: Options,
    /// The one input to run it on, in place of the suite.
    pub own_input: Option<Rc<str>>,
    /// Whether it is the editor's code beside other people's, and so nobody's grade.
    pub is_trial: bool,
}

#[derive(Clone, PartialEq)]
pub struct Standing {
    pub submission: Shared<Submission>,
    /// None until the submission has had its turn.
    pub grading: Option<Shared<Grading>>,
}

/// Why a grader should look twice at a verdict.
pub enum Doubt<'a> {
    /// The one that counts comes first.
    VerdictsDiffer(&'a [Entry]),
    OtherSeed(&'a Allowance),
    /// A file that may hold other work.
    NotGraded(&'a str, Refusal),
}

impl Submission {
    pub fn of(candidate: Candidate, options: Options) -> Self {
        Self { candidate: Shared::new(candidate), options, own_input: None, is_trial: false }
    }

    pub fn waiting(self) -> Standing {
        Standing { submission: Shared::new(self), grading: None }
    }

    pub fn task(&self) -> Task<'_> {
        let Options { seed, strict } = self.options;
        self.own_input.as_deref().map_or(Task::Suite { seed, strict }, Task::Run)
    }
}

impl Standing {
    /// The same candidate, waiting for its turn.
    pub(super) fn again(&self, options: Options) -> Self {
        Submission { options, ..Submission::clone(&self.submission) }.waiting()
    }

    pub fn outcome(&self) -> Option<&Outcome> {
        self.grading.as_ref().map(|grading| &grading.outcome)
    }

    /// Whether it has yet to be graded, and is not waiting.
    pub fn is_halted(&self) -> bool {
        matches!(self.outcome(), Some(Outcome::Stopped | Outcome::NoCompiler(_)))
    }

    pub fn name(&self) -> &str {
        &self.submission.candidate.name
    }

    pub fn card(&self) -> Option<&Card> {
        if let Outcome::Graded(card, _) = self.outcome()? { Some(card) } else { None }
    }

    pub fn grade(&self) -> Option<Grade> {
        self.outcome()?.grade()
    }

    pub fn entries(&self) -> &[Entry] {
        self.grading.as_ref().map_or(&[], |grading| &grading.entries)
    }

    pub fn sources(&self) -> &[Source] {
        &self.submission.candidate.work.program.sources
    }

    pub fn is_in(&self, group: &str) -> bool {
        let candidate = &self.submission.candidate;
        candidate.group.as_deref() == Some(group) && candidate.work.refusal().is_none()
    }

    /// Whether it failed in a way that it might not on the candidate's machine.
    pub fn may_be_our_limit(&self) -> bool {
        match self.outcome() {
            Some(Outcome::NotCompiled(log)) => Complaint { log, sources: self.sources() }.may_be_our_limit(),
            Some(Outcome::Ran(run)) => may_be_our_limit(run),
            Some(Outcome::Graded(card, _)) => {
                let failure = card.smallest_failure().and_then(|result| result.failure.as_ref());
                failure.is_some_and(|(_, failure)| may_be_our_limit(&failure.run))
            }
            _ => false,
        }
    }

    pub fn doubts(&self) -> Vec<Doubt<'_>> {
        let (work, mut doubts) = (&self.submission.candidate.work, Vec::new());
        if self.entries().iter().any(|entry| Some(entry.grade) != self.grade()) {
            doubts.push(Doubt::VerdictsDiffer(self.entries()));
        }
        if let Some(Outcome::Graded(_, allowances)) = self.outcome() {
            doubts.extend(allowances.iter().filter(|it| it.kind == Habit::OtherSeed).map(Doubt::OtherSeed));
        }
        // A program in another language is graded by its outputs.
        let is_open = |(_, why): &&(String, Refusal)| *why != Refusal::OtherLanguage || work.outputs.is_empty();
        if self.grade().is_some() {
            doubts.extend(work.refused.iter().find(is_open).map(|(path, why)| Doubt::NotGraded(path, *why)));
        }
        doubts
    }
}
