//! Planning, grading and finding remedies. They run on the spot if they need no search, and else in a worker.

use std::rc::Rc;

use compact_str::CompactString;
use yew::prelude::*;

use super::platform::worker::{Message, Request};
use super::shared::Shared;
use super::state::{Answered, Parsed, Planned};
use super::workers::searches::{FindFixes, FindRemedies, Foresee, Grade, Solution, Solve, TryPullingIn};
use crate::checker::check;
use crate::forecast::Forecast;
use crate::model::{Outcome, Sprint, TaskIndex};
use crate::planner::{Method, is_instant, left_out_without_rules, plan_without_rules};
use crate::wording::Lang;

/// A question about a sprint, which a view asks anew whenever it changes.
pub trait Query: Clone + PartialEq + 'static {
    type Request: Request;

    fn sprint(&self) -> &Sprint;
    /// None if it needs no search.
    fn request(&self) -> Option<Self::Request>;
    /// The output, if the page's own code can give it. That is also the last resort if a worker fails.
    fn on_the_page(&self) -> Option<Output<Self>>;
}

type Output<Q> = <<Q as Query>::Request as Request>::Reply;

pub struct Done<Q: Query> {
    pub query: Q,
    pub output: Output<Q>,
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
    /// There is no query, because a text is faulty.
    Stale,
    /// The search could not be run.
    Failed,
}

impl Freshness {
    /// Whether what is shown was made from the texts as they are now, so that its indices hold for them.
    pub fn is_valid(self) -> bool {
        matches!(self, Self::Current | Self::Improving)
    }

    /// Whether the text can be edited by a control, which need not wait for a search.
    pub fn is_editable(self) -> bool {
        !matches!(self, Self::Stale | Self::Failed)
    }

    pub fn why_no_plan(self, lang: Lang) -> &'static str {
        match self {
            Self::Failed => lang.search_code_failed(),
            Self::Stale => lang.fix_input_first(),
            _ => lang.searching(),
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Improving => "improving",
            Self::Searching => "searching",
            Self::Stale | Self::Failed => "stale",
        }
    }
}

/// The output that came last, which is that of an earlier query while this one has none.
#[hook]
pub fn use_query<Q: Query>(query: Option<Q>) -> (Option<Shared<Done<Q>>>, Freshness) {
    let last = use_mut_ref(|| (None, Freshness::Stale));
    let redraw = use_force_update();
    // The memo owns the worker, so a new query ends the search for the old one.
    let _worker = use_memo(query, |query| {
        last.borrow_mut().1 = if query.is_some() { Freshness::Searching } else { Freshness::Stale };
        let query = query.clone()?;
        let request = query.request();
        let last = Rc::clone(&last);
        let finish = move |output: Option<Output<Q>>, is_final: bool| {
            let done =
                output.or_else(|| query.on_the_page()).map(|output| Done { query: query.clone(), output, is_final });
            last.replace(match done {
                Some(done) => {
                    (Some(Shared::new(done)), if is_final { Freshness::Current } else { Freshness::Improving })
                }
                None => (None, Freshness::Failed),
            });
        };
        let Some(request) = request else {
            finish(None, true);
            return None;
        };
        Some(request.send(move |message| {
            match message {
                Message::Progress(output) => finish(Some(output), false),
                Message::Done(output) => finish(Some(output), true),
                Message::Failed => finish(None, true),
            }
            redraw.force_update();
        }))
    });
    last.borrow().clone()
}

#[derive(Clone, PartialEq)]
pub struct Solving(pub Shared<Parsed>);

pub type Solved = Shared<Done<Solving>>;

impl Done<Solving> {
    pub fn planned(&self) -> Planned {
        Planned { parsed: self.query.0.clone(), placements: self.output.plan.placements.clone() }
    }
}

impl Query for Solving {
    type Request = Solve;

    fn sprint(&self) -> &Sprint {
        &self.0.input.sprint
    }

    fn request(&self) -> Option<Solve> {
        (!is_instant(self.sprint())).then(|| Solve { input: Rc::clone(&self.0.text) })
    }

    fn on_the_page(&self) -> Option<Solution> {
        let sprint = self.sprint();
        let plan =
            (Method::of(sprint) == Method::Packing && sprint.agreed.is_empty()).then(|| plan_without_rules(sprint))?;
        Some(Solution::new(sprint, left_out_without_rules(sprint, &plan), plan))
    }
}

#[derive(Clone, PartialEq)]
pub struct Grading {
    pub solved: Solved,
    pub answers: Vec<Shared<Answered>>,
}

pub type Graded = Shared<Done<Grading>>;

impl Query for Grading {
    type Request = Grade;

    fn sprint(&self) -> &Sprint {
        self.solved.query.sprint()
    }

    fn request(&self) -> Option<Grade> {
        // With rules, the best plan is all that the checker needs.
        (Method::of(self.sprint()) == Method::Packing && !is_instant(self.sprint())).then(|| Grade {
            input: Rc::clone(&self.solved.query.0.text),
            best: self.solved.output.plan.clone(),
            answers: self.answers.iter().map(|answer| Rc::clone(&answer.text)).collect(),
        })
    }

    fn on_the_page(&self) -> Option<Output<Self>> {
        let grade = |answer| check(self.sprint(), &self.solved.output.plan, answer);
        Some(self.answers.iter().map(|answer| answer.reading.result.as_ref().ok().map(grade)).collect())
    }
}

#[derive(Clone, PartialEq)]
pub struct Remedying {
    pub solved: Solved,
    pub task: TaskIndex,
}

impl Query for Remedying {
    type Request = FindRemedies;

    fn sprint(&self) -> &Sprint {
        self.solved.query.sprint()
    }

    fn request(&self) -> Option<FindRemedies> {
        let placements = self.solved.output.plan.placements.clone();
        Some(FindRemedies { input: Rc::clone(&self.solved.query.0.text), placements, task: self.task })
    }

    fn on_the_page(&self) -> Option<Output<Self>> {
        None
    }
}

#[derive(Clone, PartialEq)]
pub struct Fixing {
    pub solved: Solved,
    pub place: usize,
}

impl Query for Fixing {
    type Request = FindFixes;

    fn sprint(&self) -> &Sprint {
        self.solved.query.sprint()
    }

    fn request(&self) -> Option<FindFixes> {
        let placements = self.solved.output.plan.placements.clone();
        Some(FindFixes { input: Rc::clone(&self.solved.query.0.text), placements, place: self.place })
    }

    fn on_the_page(&self) -> Option<Output<Self>> {
        None
    }
}

/// The arguments of [`try_pulling_in`](crate::operations::try_pulling_in).
#[derive(Clone, PartialEq)]
pub struct Pulling {
    pub solved: Solved,
    pub ids: Vec<CompactString>,
    pub sprint: Vec<(CompactString, Outcome)>,
    pub most_above: usize,
}

impl Query for Pulling {
    type Request = TryPullingIn;

    fn sprint(&self) -> &Sprint {
        self.solved.query.sprint()
    }

    fn request(&self) -> Option<TryPullingIn> {
        let Self { solved, ids, sprint, most_above } = self.clone();
        Some(TryPullingIn { input: Rc::clone(&solved.query.0.text), ids, sprint, most_above })
    }

    fn on_the_page(&self) -> Option<Output<Self>> {
        None
    }
}

#[derive(Clone, PartialEq)]
pub enum Foreseeing {
    Plan(Solved),
    /// A text that the user has not chosen yet.
    Supposed(Shared<Parsed>),
}

impl Query for Foreseeing {
    type Request = Foresee;

    fn sprint(&self) -> &Sprint {
        match self {
            Self::Plan(solved) => solved.query.sprint(),
            Self::Supposed(parsed) => &parsed.input.sprint,
        }
    }

    fn request(&self) -> Option<Foresee> {
        let (parsed, placements) = match self {
            Self::Plan(solved) => (&solved.query.0, Some(solved.output.plan.placements.clone())),
            Self::Supposed(parsed) => (parsed, None),
        };
        Some(Foresee { input: Rc::clone(&parsed.text), placements })
    }

    fn on_the_page(&self) -> Option<Forecast> {
        None
    }
}

/// The forecast that came last. It is asked for once the plan is there, so nothing waits for it.
#[derive(Clone, PartialEq)]
pub struct Foresight {
    pub last: Option<Shared<Done<Foreseeing>>>,
    pub freshness: Freshness,
}

impl Foresight {
    /// That of the text as it is now.
    pub fn fresh(&self) -> Option<&Forecast> {
        self.last.as_ref().filter(|_| self.freshness == Freshness::Current).map(|done| &done.output)
    }

    pub fn is_awaited(&self) -> bool {
        matches!(self.freshness, Freshness::Searching | Freshness::Stale)
    }
}

#[hook]
pub fn use_foresight(query: Option<Foreseeing>) -> Foresight {
    let (last, freshness) = use_query(query);
    Foresight { last, freshness }
}
