//! The public API: thin wrappers that let everything behind them change.

use std::fmt;
use std::str::FromStr;

use crate::capped::Capped;
use crate::checker::{self, Verdict};
use crate::formats::text::{Limits, Output, Problem, read_answer, read_input};
use crate::wording::Lang;
use crate::{model, planner};

/// The fixed events of a sprint and the events to plan. Make one with [`str::parse`].
#[derive(Clone, Debug)]
pub struct Sprint(model::Sprint);

impl FromStr for Sprint {
    type Err = Error;

    /// Reads an input, as tolerantly and within the same limits as the command line.
    ///
    /// # Errors
    ///
    /// If the text is not in the input format. The error lists every problem.
    fn from_str(text: &str) -> Result<Self, Error> {
        read_input(text, Limits::COMMAND).result.map(|input| Self(input.sprint)).map_err(Error)
    }
}

impl Sprint {
    /// Finds the best plan: the most events of the highest priority, then of the next, and so on.
    #[must_use]
    pub fn plan(&self) -> Plan<'_> {
        Plan { sprint: &self.0, plan: planner::plan(&self.0) }
    }

    /// Grades an answer that is given in the output format.
    #[must_use]
    pub fn check(&self, answer: &str) -> Verdict {
        let grade = |answer| checker::check(&self.0, &planner::plan(&self.0), &answer).verdict;
        read_answer(answer, Limits::COMMAND).result.map_or(Verdict::Unreadable, grade)
    }
}

/// A plan for a sprint. It displays in the output format.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    sprint: &'a model::Sprint,
    plan: planner::Plan,
}

impl<'a> Plan<'a> {
    /// Whether no plan has a better score. It is false only if the search ran out of budget, which
    /// cannot happen with whole hours and gaps of at most eight.
    #[must_use]
    pub fn is_proven(&self) -> bool {
        self.plan.quality == planner::Quality::Proven
    }

    /// The planned events, in order of time.
    pub fn planned(&self) -> impl Iterator<Item = Planned<'a>> {
        self.plan.placements.iter().map(|placed| {
            let task = &self.sprint.tasks[placed.task];
            let (day, start_minute) = (placed.slot.day, placed.slot.start);
            Planned { id: &task.id, day, start_minute, minutes: task.length, priority: task.priority }
        })
    }

    /// The events left out, highest priority first. Each call works out their reasons.
    pub fn left_out(&self) -> impl Iterator<Item = LeftOut<'a>> {
        let named = |out: planner::LeftOut| LeftOut { id: &self.sprint.tasks[out.task].id, out };
        planner::left_out(self.sprint, &self.plan).into_iter().map(named)
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Output(self.sprint, &self.plan).fmt(f)
    }
}

/// An event, and where a plan puts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Planned<'a> {
    /// Its id, without quotes.
    pub id: &'a str,
    /// Its day, counted from 1.
    pub day: u32,
    /// Its start, in minutes from midnight.
    pub start_minute: u32,
    /// Its length.
    pub minutes: u32,
    /// Its priority. A larger number is more important.
    pub priority: i64,
}

/// An event that a plan leaves out. It displays as the reason, in English.
#[derive(Clone, Debug)]
pub struct LeftOut<'a> {
    id: &'a str,
    out: planner::LeftOut,
}

impl<'a> LeftOut<'a> {
    /// Its id, without quotes.
    #[must_use]
    pub fn id(&self) -> &'a str {
        self.id
    }

    /// The longest length at which it is known to fit beside the planned events of the same or higher priority.
    #[must_use]
    pub fn fits_at_minutes(&self) -> Option<u32> {
        (self.out.fits_at > 0).then_some(self.out.fits_at)
    }
}

impl fmt::Display for LeftOut<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&Lang::En.left_out(&self.out))
    }
}

/// Why an input could not be read. It displays one problem to a line, in English.
#[derive(Clone, Debug)]
pub struct Error(Capped<Problem>);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let lang = Lang::En;
        let problems = self.0.items.iter().map(|problem| lang.on_line(problem.span, &lang.trouble(&problem.trouble)));
        let lines: Vec<String> = problems.chain((self.0.more > 0).then(|| lang.and_more(self.0.more))).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}
