//! Planning, grading and finding remedies. They run on the spot if they need no search, and else in a worker.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::platform::worker::{Program, Worker};
use super::shared::Shared;
use super::state::{Answered, Parsed};
use crate::checker::{Report, check};
use crate::formats::text::{Limits, read_answer, read_input};
use crate::model::{Level, Sprint, TaskIndex};
use crate::planner::{LeftOut, Plan, Proof, Remedy, is_instant, left_out_without_rules, plan_without_rules};

#[derive(Serialize, Deserialize)]
pub enum Request {
    Solve { input: Rc<str> },
    Grade { input: Rc<str>, best: Plan, answers: Vec<Rc<str>> },
    Remedy { input: Rc<str>, plan: Plan, task: TaskIndex },
}

/// The worker's side of the jobs that the page's own WebAssembly can do.
#[must_use]
pub fn respond(request: &[u8]) -> Option<Vec<u8>> {
    let read = |input: &str| read_input(input, Limits::PAGE).result.ok().map(|input| input.sprint);
    match postcard::from_bytes(request).ok()? {
        Request::Solve { input } => postcard::to_allocvec(&Solution::without_rules(&read(&input)?)).ok(),
        Request::Grade { input, best, answers } => {
            let sprint = read(&input)?;
            let limits = Limits::PAGE.for_answers_to(&sprint);
            let grade = |text: &Rc<str>| Some(check(&sprint, &best, &read_answer(text, limits).result.ok()?));
            postcard::to_allocvec(&answers.iter().map(grade).collect::<Vec<Option<Report>>>()).ok()
        }
        Request::Remedy { .. } => None,
    }
}

pub trait Job: Clone + PartialEq + 'static {
    type Output: DeserializeOwned;

    fn sprint(&self) -> &Sprint;
    /// What to ask of which worker, if it needs one.
    fn errand(&self) -> Option<(Program, Request)>;
    /// What can be had on the page's own thread, which is also the last resort if a worker fails.
    fn run(&self) -> Self::Output;
}

pub struct Done<J: Job> {
    pub job: J,
    pub output: J::Output,
    /// Whether the worker has finished, or may still send a better output.
    pub is_final: bool,
}

/// How what is shown stands to the texts as they are now.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Freshness {
    Current,
    /// It is valid, and a search for a better one goes on.
    Improving,
    Searching,
    /// There is no job, because a text is faulty.
    Stale,
}

impl Freshness {
    pub fn of<J: Job>(job: Option<&J>, done: Option<&Shared<Done<J>>>) -> Self {
        match (job, done) {
            (None, _) => Self::Stale,
            (Some(job), Some(done)) if done.job == *job && done.is_final => Self::Current,
            (Some(job), Some(done)) if done.job == *job => Self::Improving,
            _ => Self::Searching,
        }
    }

    /// Whether what is shown was made from the texts as they are now, so that it can be used to edit them.
    pub fn is_valid(self) -> bool {
        matches!(self, Self::Current | Self::Improving)
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Improving => "improving",
            Self::Searching => "searching",
            Self::Stale => "stale",
        }
    }
}

/// The output that came last, which is that of an earlier job while `job` has none yet.
#[hook]
pub fn use_job<J: Job>(job: Option<J>) -> Option<Shared<Done<J>>> {
    let last = use_mut_ref(|| None);
    let redraw = use_force_update();
    // The memo owns the worker, so a new job ends the search for the old one.
    let _worker = use_memo(job, |job| {
        let job = job.clone()?;
        let errand = job.errand();
        let last = Rc::clone(&last);
        let finish = move |output: Option<J::Output>, is_final| {
            let output = output.unwrap_or_else(|| job.run());
            last.replace(Some(Shared::new(Done { job: job.clone(), output, is_final })));
        };
        let Some((program, request)) = errand else {
            finish(None, true);
            return None;
        };
        Some(Worker::ask(program, &request, move |output, is_final| {
            finish(output, is_final);
            redraw.force_update();
        }))
    });
    last.borrow().clone()
}

#[derive(Clone, PartialEq)]
pub struct Solving(pub Shared<Parsed>);

pub type Solved = Shared<Done<Solving>>;

#[derive(Serialize, Deserialize)]
pub struct Solution {
    pub plan: Plan,
    pub left_out: Vec<LeftOut>,
    pub score: Vec<Level>,
    /// The search with rules could not be run, so the plan is empty.
    pub is_missing: bool,
}

impl Solution {
    pub fn new(sprint: &Sprint, left_out: Vec<LeftOut>, plan: Plan) -> Self {
        Self { left_out, score: sprint.score(&plan.placements), plan, is_missing: false }
    }

    fn without_rules(sprint: &Sprint) -> Self {
        let plan = plan_without_rules(sprint);
        Self::new(sprint, left_out_without_rules(sprint, &plan), plan)
    }
}

impl Job for Solving {
    type Output = Solution;

    fn sprint(&self) -> &Sprint {
        &self.0.input.sprint
    }

    fn errand(&self) -> Option<(Program, Request)> {
        let program = if self.sprint().has_rules() { Program::Search } else { Program::Page };
        (!is_instant(self.sprint())).then(|| (program, Request::Solve { input: Rc::clone(&self.0.text) }))
    }

    fn run(&self) -> Solution {
        if !self.sprint().has_rules() {
            return Solution::without_rules(self.sprint());
        }
        let empty = Plan { first_slot: None, placements: Vec::new(), proof: Proof::Partial(Vec::new()) };
        Solution { is_missing: true, ..Solution::new(self.sprint(), Vec::new(), empty) }
    }
}

#[derive(Clone, PartialEq)]
pub struct Grading {
    pub solved: Solved,
    pub answers: Vec<Shared<Answered>>,
}

pub type Graded = Shared<Done<Grading>>;

impl Job for Grading {
    /// A report on each answer that is readable.
    type Output = Vec<Option<Report>>;

    fn sprint(&self) -> &Sprint {
        self.solved.job.sprint()
    }

    fn errand(&self) -> Option<(Program, Request)> {
        // With rules, the best plan is all that the checker needs.
        let needs_search = !self.sprint().has_rules() && !is_instant(self.sprint());
        needs_search.then(|| {
            let answers = self.answers.iter().map(|answer| Rc::clone(&answer.text)).collect();
            let input = Rc::clone(&self.solved.job.0.text);
            (Program::Page, Request::Grade { input, best: self.solved.output.plan.clone(), answers })
        })
    }

    fn run(&self) -> Self::Output {
        let grade = |answer| check(self.sprint(), &self.solved.output.plan, answer);
        self.answers.iter().map(|answer| answer.reading.result.as_ref().ok().map(grade)).collect()
    }
}

#[derive(Clone, PartialEq)]
pub struct Remedying {
    pub solved: Solved,
    pub task: TaskIndex,
}

impl Job for Remedying {
    /// None if the search could not be run.
    type Output = Option<Vec<Remedy>>;

    fn sprint(&self) -> &Sprint {
        self.solved.job.sprint()
    }

    fn errand(&self) -> Option<(Program, Request)> {
        let input = Rc::clone(&self.solved.job.0.text);
        Some((Program::Search, Request::Remedy { input, plan: self.solved.output.plan.clone(), task: self.task }))
    }

    fn run(&self) -> Self::Output {
        None
    }
}
