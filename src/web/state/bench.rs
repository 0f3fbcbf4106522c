//! The Programs screen's part of the state: the code in the editor, the candidates and how they did.

use std::cmp::Reverse;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::code::Code;
use crate::grading::allowance::{Complaint, may_be_our_limit};
use crate::grading::candidates::{Candidate, Work};
use crate::grading::suite::{DEFAULT_SEED, Group};
use crate::grading::turn::Task;
pub use crate::grading::turn::{Outcome, Progress};
use crate::grading::{Card, Grade, Source};
use crate::web::shared::Shared;

#[derive(Clone, PartialEq)]
pub struct Bench {
    pub code: Shared<Code>,
    /// The user's own code that something else was opened over, oldest first.
    pub shelf: Vec<Shared<Code>>,
    pub options: Options,
    pub rows: Vec<Standing>,
    /// The last run on the user's own input. It is shown in place of any other details.
    pub own_run: Option<Standing>,
    /// The candidate whose details are shown, and the group if the user picked one.
    pub opened: Option<(String, Option<Group>)>,
    pub order: Order,
}

/// That of the table. The best totals come first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Dropped,
    Name,
    PartA,
    PartB,
}

/// The key under which all tabs keep the options.
pub const SUITE: &str = "sprintfit.suite.v1";

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    pub seed: u64,
    pub strict: bool,
}

pub struct Submission {
    pub candidate: Shared<Candidate>,
    pub options: Options,
    /// The one input to run it on, in place of the suite.
    pub own_input: Option<Rc<str>>,
    /// Whether it is the editor's version of a student's code, and so nobody's grade.
    pub is_trial: bool,
}

#[derive(Clone, PartialEq)]
pub struct Standing {
    pub submission: Shared<Submission>,
    /// None until the submission has had its turn.
    pub outcome: Option<Shared<Outcome>>,
}

pub enum Action {
    Receive(Vec<Candidate>),
    /// Makes a row of each program in the row so named.
    Split(String),
    /// Makes one row of all those in the group so named.
    Join(String),
    Sort(Order),
    /// The new text of one of the code's files.
    Type(usize, Rc<str>),
    Edit(Shared<Candidate>),
    Restore(usize),
    Discard(usize),
    /// With the word that marks a trial.
    RunTests(&'static str),
    RunOn(Rc<str>),
    Finish(Shared<Submission>, Outcome),
    Stop,
    Resume,
    Options(Options),
    Open(String, Option<Group>),
    Clear,
}

impl Submission {
    pub fn task(&self) -> Task<'_> {
        self.own_input.as_deref().map_or(Task::Suite { strict: self.options.strict }, Task::Run)
    }
}

impl Standing {
    fn waiting(candidate: Shared<Candidate>, options: Options, own_input: Option<Rc<str>>) -> Self {
        Self { submission: Shared::new(Submission { candidate, options, own_input, is_trial: false }), outcome: None }
    }

    /// The same candidate, waiting for its turn.
    fn again(&self, options: Options, is_trial: bool) -> Self {
        let submission =
            Submission { candidate: self.submission.candidate.clone(), options, own_input: None, is_trial };
        Self { submission: Shared::new(submission), outcome: None }
    }

    /// Whether it has yet to be graded, and is not waiting.
    pub fn is_halted(&self) -> bool {
        matches!(self.outcome.as_deref(), Some(Outcome::Stopped | Outcome::NoCompiler(_)))
    }

    pub fn name(&self) -> &str {
        &self.submission.candidate.name
    }

    pub fn card(&self) -> Option<&Card> {
        if let Outcome::Graded(card, _) = self.outcome.as_deref()? { Some(card) } else { None }
    }

    pub fn sources(&self) -> &[Source] {
        self.submission.candidate.work.program().map_or(&[], |program| &program.sources)
    }

    pub fn is_in(&self, group: &str) -> bool {
        self.submission.candidate.group.as_deref() == Some(group) && !self.sources().is_empty()
    }

    /// Whether it failed in a way that it might not on the candidate's machine.
    pub fn may_be_our_limit(&self) -> bool {
        match self.outcome.as_deref() {
            Some(Outcome::NotCompiled(log)) => Complaint { log, sources: self.sources() }.may_be_our_limit(),
            Some(Outcome::Ran(run)) => may_be_our_limit(run),
            Some(Outcome::Graded(card, _)) => {
                let failure = card.smallest_failure().and_then(|result| result.failure.as_ref());
                failure.is_some_and(|(_, failure)| may_be_our_limit(&failure.run))
            }
            _ => false,
        }
    }

    pub fn grade(&self) -> Option<Grade> {
        let is_broken = matches!(self.outcome.as_deref(), Some(Outcome::NotCompiled(_)));
        if is_broken { Some(Grade::NotCompiled) } else { self.card().map(Card::grade) }
    }
}

impl Bench {
    pub fn new(code: Option<Shared<Code>>, shelf: Vec<Shared<Code>>) -> Self {
        Self {
            code: code.unwrap_or_default(),
            shelf,
            options: Options { seed: DEFAULT_SEED, strict: false },
            rows: Vec::new(),
            own_run: None,
            opened: None,
            order: Order::Dropped,
        }
    }

    /// The submission whose turn it is.
    pub fn due(&self) -> Option<Shared<Submission>> {
        self.own_run.iter().chain(&self.rows).find(|row| row.outcome.is_none()).map(|row| row.submission.clone())
    }

    pub fn sorted(&self) -> Vec<Standing> {
        let totals = |row: &Standing| row.card().map(Card::totals);
        let mut rows = self.rows.clone();
        match self.order {
            Order::Dropped => {}
            Order::Name => rows.sort_by_cached_key(|row| alphabetical(row.name())),
            Order::PartA | Order::PartB => rows.sort_by_key(|row| {
                Reverse(totals(row).map(|it| if self.order == Order::PartA { (it.a, it.b) } else { (it.b, it.a) }))
            }),
        }
        rows
    }

    /// The row whose details are shown.
    pub fn shown(&self) -> Option<&Standing> {
        self.own_run
            .as_ref()
            .or_else(|| self.rows.iter().find(|row| self.opened.as_ref().is_some_and(|(name, _)| name == row.name())))
    }

    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Receive(found) => self.receive(found),
            Action::Type(file, text) => {
                let mut code = Code::clone(&self.code);
                code.sources[file].text = text.to_string();
                self.code = Shared::new(Code { own: !code.is_blank(), ..code });
            }
            Action::Edit(candidate) => self.edit(&candidate),
            Action::Restore(index) => {
                let code = self.shelf.remove(index);
                self.replace_code(code);
            }
            Action::Discard(index) => drop(self.shelf.remove(index)),
            Action::RunTests(trial) => self.run_tests(trial),
            Action::RunOn(input) => {
                self.own_run = Some(Standing::waiting(Shared::new(self.code.candidate()), self.options, Some(input)));
            }
            Action::Finish(submission, outcome) => self.settle(outcome, |row| row.submission == submission),
            Action::Stop => self.settle(Outcome::Stopped, |_| true),
            Action::Resume => {
                for row in self.rows.iter_mut().filter(|row| row.is_halted()) {
                    *row = row.again(self.options, row.submission.is_trial);
                }
            }
            Action::Options(options) => {
                self.options = options;
                self.rows = self.rows.iter().map(|row| row.again(options, row.submission.is_trial)).collect();
            }
            Action::Open(name, group) => self.open(name, group),
            Action::Split(name) => {
                let whole: Vec<Standing> = self.rows.extract_if(.., |row| row.name() == name).collect();
                self.receive(whole.iter().flat_map(|row| row.submission.candidate.split()).collect());
            }
            Action::Join(group) => {
                let parts: Vec<Standing> = self.rows.extract_if(.., |row| row.is_in(&group)).collect();
                let parts: Vec<&Candidate> = parts.iter().map(|row| &*row.submission.candidate).collect();
                self.receive(vec![Candidate::joined(&group, &parts)]);
            }
            Action::Sort(order) => self.order = if self.order == order { Order::Dropped } else { order },
            Action::Clear => self.rows.clear(),
        }
    }

    /// In a class, the editor's code gets a row of its own.
    fn run_tests(&mut self, trial: &str) {
        let mut candidate = self.code.candidate();
        let is_trial = self.rows.iter().any(|row| !row.submission.is_trial && row.name() != self.code.name)
            && self.rows.iter().any(|row| row.name() == self.code.name);
        if is_trial {
            candidate.name = format!("{} ({trial})", self.code.name);
        }
        self.rows.retain(|row| row.name() != candidate.name);
        self.open(candidate.name.clone(), None);
        self.rows.push(Standing::waiting(Shared::new(candidate), self.options, None).again(self.options, is_trial));
    }

    fn receive(&mut self, found: Vec<Candidate>) {
        let earlier = self.rows.len();
        for candidate in found {
            self.admit(candidate);
        }
        if let [Standing { submission, .. }] = &self.rows[earlier.min(self.rows.len().saturating_sub(1))..] {
            let candidate = submission.candidate.clone();
            if self.due().is_some() {
                self.edit(&candidate);
                self.open(candidate.name.clone(), None);
            }
        }
    }

    /// Many people name their file `main.cpp`, so a name that is taken by other work gets a number.
    fn admit(&mut self, Candidate { name, work, group }: Candidate) {
        self.rows.retain(|row| row.name() != name || row.submission.candidate.work != work);
        let names =
            [name.clone()].into_iter().chain((2..=self.rows.len() + 1).map(|number| format!("{name} ({number})")));
        let name = names.into_iter().find(|name| self.rows.iter().all(|row| row.name() != name)).unwrap_or_default();
        self.rows.push(Standing::waiting(Shared::new(Candidate { name, work, group }), self.options, None));
    }

    fn open(&mut self, name: String, group: Option<Group>) {
        self.own_run = None;
        self.opened = Some((name, group));
    }

    fn settle(&mut self, outcome: Outcome, is_meant: impl Fn(&Standing) -> bool) {
        let outcome = Shared::new(outcome);
        for row in self.own_run.iter_mut().chain(&mut self.rows).filter(|row| is_meant(row)) {
            row.outcome.get_or_insert_with(|| outcome.clone());
        }
    }

    fn edit(&mut self, candidate: &Candidate) {
        if let Work::Program(program) = &candidate.work {
            self.replace_code(Shared::new(Code {
                name: candidate.name.clone(),
                sources: program.sources.clone(),
                own: false,
            }));
        }
    }

    fn replace_code(&mut self, with: Shared<Code>) {
        let old = std::mem::replace(&mut self.code, with);
        if old.own {
            self.shelf.push(old);
        }
    }
}

/// Sorts as Romanian does: ă and â come after a, î after i, ș after s and ț after t. Other marks make no difference.
fn alphabetical(name: &str) -> Vec<(char, u8)> {
    const ALIKE: [(char, &str); 7] =
        [('a', "áàäå"), ('c', "çčć"), ('e', "éèêë"), ('i', "íìï"), ('o', "óöőô"), ('s', "š"), ('u', "úüű")];
    let place = |letter: char| match letter {
        'ă' => ('a', 1),
        'â' => ('a', 2),
        'î' => ('i', 1),
        'ș' | 'ş' => ('s', 1),
        'ț' | 'ţ' => ('t', 1),
        _ => (ALIKE.iter().find(|(_, marked)| marked.contains(letter)).map_or(letter, |&(plain, _)| plain), 0),
    };
    name.to_lowercase().chars().map(place).collect()
}
