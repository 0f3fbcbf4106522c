//! Planning and grading. They run on the spot if they need no search, and else in a worker.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::platform::worker::{Program, Worker};
use super::shared::Shared;
use super::state::{Answered, Parsed};
use crate::checker::{Report, check};
use crate::formats::text::{Limits, read_answer, read_input};
use crate::model::{Level, Sprint};
use crate::planner::{LeftOut, Plan, is_instant, left_out, plan};

#[derive(Serialize, Deserialize)]
pub enum Request {
    Solve { input: Rc<str> },
    Grade { input: Rc<str>, best: Plan, answers: Vec<Rc<str>> },
}

/// The worker's side of a job.
#[must_use]
pub fn respond(request: &[u8]) -> Option<Vec<u8>> {
    let read = |input: &str| read_input(input, Limits::PAGE).result.ok().map(|input| input.sprint);
    match postcard::from_bytes(request).ok()? {
        Request::Solve { input } => postcard::to_allocvec(&Solution::of(&read(&input)?)).ok(),
        Request::Grade { input, best, answers } => {
            let sprint = read(&input)?;
            let grade = |text: &Rc<str>| Some(check(&sprint, &best, &read_answer(text, Limits::PAGE).result.ok()?));
            postcard::to_allocvec(&answers.iter().map(grade).collect::<Vec<Option<Report>>>()).ok()
        }
    }
}

pub trait Job: Clone + PartialEq + 'static {
    type Output: DeserializeOwned;

    fn sprint(&self) -> &Sprint;
    fn run(&self) -> Self::Output;
    fn request(&self) -> Request;
}

pub struct Done<J: Job> {
    pub job: J,
    pub output: J::Output,
}

/// How what is shown stands to the texts as they are now.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Freshness {
    Current,
    Searching,
    /// There is no job, because a text is faulty.
    Stale,
}

impl Freshness {
    pub fn of<J: Job>(job: Option<&J>, done: Option<&Shared<Done<J>>>) -> Self {
        match job {
            None => Self::Stale,
            Some(job) if done.is_some_and(|done| done.job == *job) => Self::Current,
            Some(_) => Self::Searching,
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Searching => "searching",
            Self::Stale => "stale",
        }
    }
}

/// The job that finished last, which is an earlier one while `job` is under way or there is none.
#[hook]
pub fn use_job<J: Job>(job: Option<J>) -> Option<Shared<Done<J>>> {
    let last = use_mut_ref(|| None);
    let redraw = use_force_update();
    // The memo owns the worker, so a new job ends the search for the old one.
    let _worker = use_memo(job, |job| {
        let job = job.clone()?;
        let last = Rc::clone(&last);
        let request = (!is_instant(job.sprint())).then(|| job.request());
        let finish = move |output: Option<J::Output>| {
            let output = output.unwrap_or_else(|| job.run());
            last.replace(Some(Shared::new(Done { job: job.clone(), output })));
        };
        let Some(request) = request else {
            finish(None);
            return None;
        };
        Some(Worker::ask(Program::Page, &request, move |output| {
            finish(output);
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
}

impl Solution {
    fn of(sprint: &Sprint) -> Self {
        let plan = plan(sprint);
        Self { left_out: left_out(sprint, &plan), score: sprint.score(&plan.placements), plan }
    }
}

impl Job for Solving {
    type Output = Solution;

    fn sprint(&self) -> &Sprint {
        &self.0.input.sprint
    }

    fn run(&self) -> Solution {
        Solution::of(self.sprint())
    }

    fn request(&self) -> Request {
        Request::Solve { input: Rc::clone(&self.0.text) }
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

    fn run(&self) -> Self::Output {
        let grade = |answer| check(self.sprint(), &self.solved.output.plan, answer);
        self.answers.iter().map(|answer| answer.reading.result.as_ref().ok().map(grade)).collect()
    }

    fn request(&self) -> Request {
        let answers = self.answers.iter().map(|answer| Rc::clone(&answer.text)).collect();
        Request::Grade { input: Rc::clone(&self.solved.job.0.text), best: self.solved.output.plan.clone(), answers }
    }
}
