//! The Programs screen's part of the state: the code in the editor, the candidates and how they did.

use std::cmp::Reverse;
use std::mem::take;
use std::rc::Rc;

use super::code::Code;
pub use super::standing::{Doubt, Options, Standing, Submission};
use crate::grading::Card;
use crate::grading::candidates::Candidate;
use crate::grading::grouping::{PassedOver, Sorted};
use crate::grading::suite::{DEFAULT_SEED, Group};
use crate::grading::turn::Grading;
pub use crate::grading::turn::{Outcome, Progress};
use crate::web::shared::Shared;

#[derive(Clone, PartialEq)]
pub struct Bench {
    pub code: Shared<Code>,
    /// The user's own code that something else was opened over, oldest first.
    pub shelf: Vec<Shared<Code>>,
    pub options: Options,
    pub rows: Vec<Standing>,
    /// What was dropped, and is in no row.
    pub passed_over: Vec<PassedOver>,
    /// The table that Clear took away, until there is a new one.
    pub cleared: Option<(Vec<Standing>, Vec<PassedOver>)>,
    /// In an exercise, its input. A program that is dropped is only run on that.
    pub exercise: Option<Rc<str>>,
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

pub enum Action {
    Receive(Sorted),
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
    Finish(Shared<Submission>, Grading),
    Stop,
    Resume,
    Options(Options),
    Open(String, Option<Group>),
    Clear,
    UndoClear,
}

impl Bench {
    pub fn new(code: Option<Shared<Code>>, shelf: Vec<Shared<Code>>) -> Self {
        Self {
            code: code.unwrap_or_default(),
            shelf,
            options: Options { seed: DEFAULT_SEED, strict: false },
            rows: Vec::new(),
            passed_over: Vec::new(),
            cleared: None,
            exercise: None,
            own_run: None,
            opened: None,
            order: Order::Dropped,
        }
    }

    /// The submission whose turn it is.
    pub fn due(&self) -> Option<Shared<Submission>> {
        self.own_run.iter().chain(&self.rows).find(|row| row.grading.is_none()).map(|row| row.submission.clone())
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
            Action::Receive(Sorted { candidates, .. }) if let Some(input) = self.exercise.clone() => {
                self.run_on(candidates.into_iter().next().unwrap_or_default(), input);
            }
            Action::Receive(Sorted { candidates, passed_over }) => {
                self.passed_over.retain(|old| !passed_over.contains(old));
                self.passed_over.extend(passed_over);
                self.receive(candidates);
            }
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
            Action::RunOn(input) => self.run_on(self.code.candidate(), input),
            Action::Finish(submission, grading) => self.settle(grading, |row| row.submission == submission),
            Action::Stop => self.settle(Outcome::Stopped.into(), |_| true),
            Action::Resume => {
                for row in self.rows.iter_mut().filter(|row| row.is_halted()) {
                    *row = row.again(self.options);
                }
            }
            Action::Options(options) => {
                self.options = options;
                self.rows = self.rows.iter().map(|row| row.again(options)).collect();
                self.cleared = None;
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
            Action::Clear => self.cleared = Some((take(&mut self.rows), take(&mut self.passed_over))),
            Action::UndoClear => {
                if let Some(table) = self.cleared.take() {
                    (self.rows, self.passed_over) = table;
                }
            }
        }
    }

    /// The editor's code replaces its own row only if that is the whole table. Beside anybody else's, it is a trial.
    fn run_tests(&mut self, trial: &str) {
        let mut candidate = self.code.candidate();
        let graded: Vec<&Standing> = self.rows.iter().filter(|row| !row.submission.is_trial).collect();
        let is_trial = match graded[..] {
            [] => false,
            [only] => !self.code.is_from(only.name()),
            _ => true,
        };
        if is_trial {
            candidate.name = format!("{} ({trial})", candidate.name);
        }
        self.rows.retain(|row| if is_trial { row.name() != candidate.name } else { row.submission.is_trial });
        self.cleared = None;
        self.open(candidate.name.clone(), None);
        self.rows.push(Submission { is_trial, ..Submission::of(candidate, self.options) }.waiting());
    }

    fn run_on(&mut self, candidate: Candidate, input: Rc<str>) {
        self.own_run = Some(Submission { own_input: Some(input), ..Submission::of(candidate, self.options) }.waiting());
    }

    fn receive(&mut self, found: Vec<Candidate>) {
        self.cleared = None;
        let (earlier, is_any) = (self.rows.len(), !found.is_empty());
        for candidate in found {
            self.admit(candidate);
        }
        if is_any && let [Standing { submission, .. }] = &self.rows[earlier.min(self.rows.len().saturating_sub(1))..] {
            let candidate = submission.candidate.clone();
            if self.due().is_some() {
                self.edit(&candidate);
                self.open(candidate.name.clone(), None);
            }
        }
    }

    /// Many people name their file `main.cpp`, so a name that is taken by other work gets a number.
    fn admit(&mut self, candidate: Candidate) {
        let Candidate { name, work, .. } = &candidate;
        self.rows.retain(|row| row.name() != name || row.submission.candidate.work != *work);
        let names =
            [name.clone()].into_iter().chain((2..=self.rows.len() + 1).map(|number| format!("{name} ({number})")));
        let name = names.into_iter().find(|name| self.rows.iter().all(|row| row.name() != name)).unwrap_or_default();
        self.rows.push(Submission::of(Candidate { name, ..candidate }, self.options).waiting());
    }

    fn open(&mut self, name: String, group: Option<Group>) {
        self.own_run = None;
        self.opened = Some((name, group));
    }

    fn settle(&mut self, grading: Grading, is_meant: impl Fn(&Standing) -> bool) {
        let grading = Shared::new(grading);
        for row in self.own_run.iter_mut().chain(&mut self.rows).filter(|row| is_meant(row)) {
            row.grading.get_or_insert_with(|| grading.clone());
        }
    }

    fn edit(&mut self, candidate: &Candidate) {
        if candidate.work.has_program() {
            self.replace_code(Shared::new(Code {
                name: candidate.name.clone(),
                sources: candidate.work.program.sources.clone(),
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
