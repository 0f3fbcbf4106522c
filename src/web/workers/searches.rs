//! The requests that may need a search.

use std::rc::Rc;

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use crate::checker::{Report, check};
use crate::forecast::Forecast;
use crate::formats::text::{Limits, read_answer, read_input, read_spec};
use crate::model::{Level, Outcome, Placement, Sprint, TaskIndex};
use crate::operations::{Trial, meetings_ahead, try_pulling_in};
use crate::planner::{
    Budget, Fixes, LeftOut, Plan, Remedy, Standing, Trials, left_out, plan, plan_within, remedies, standings,
};
use crate::web::platform::worker::Request;

pub(super) fn sprint_of(input: &str) -> Option<Sprint> {
    Some(read_input(input, Limits::PAGE).result.ok()?.sprint)
}

#[derive(Serialize, Deserialize)]
pub struct Solve {
    pub input: Rc<str>,
}

#[derive(Serialize, Deserialize)]
pub struct Solution {
    pub plan: Plan,
    /// A sprint in order has the second, and any other the first.
    pub left_out: Vec<LeftOut>,
    pub standings: Vec<Standing>,
    pub score: Vec<Level>,
}

impl Solution {
    pub fn new(sprint: &Sprint, left_out: Vec<LeftOut>, plan: Plan) -> Self {
        Self { left_out, standings: Vec::new(), score: sprint.score(&plan.placements), plan }
    }
}

impl Request for Solve {
    type Reply = Solution;
    const MODULE: &str = "search";
    const NAME: &str = "solve";

    fn answer(self, on_progress: &dyn Fn(&Solution)) -> Option<Solution> {
        let sprint = &sprint_of(&self.input)?;
        let solution = |plan: Plan| {
            if sprint.is_in_order {
                Solution { standings: standings(sprint, &plan), ..Solution::new(sprint, Vec::new(), plan) }
            } else {
                Solution::new(sprint, left_out(sprint, &plan), plan)
            }
        };
        Some(solution(plan_within(sprint, &mut Budget::default(), &mut |plan| on_progress(&solution(plan)))))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Grade {
    pub input: Rc<str>,
    pub best: Plan,
    pub answers: Vec<Rc<str>>,
}

impl Request for Grade {
    /// A report on each answer that is readable.
    type Reply = Vec<Option<Report>>;
    const MODULE: &str = "search";
    const NAME: &str = "grade";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        let sprint = &sprint_of(&self.input)?;
        let limits = Limits::PAGE.for_answers_to(sprint);
        let grade = |text: &Rc<str>| Some(check(sprint, &self.best, &read_answer(text, limits).result.ok()?));
        Some(self.answers.iter().map(grade).collect())
    }
}

#[derive(Serialize, Deserialize)]
pub struct FindRemedies {
    pub input: Rc<str>,
    pub placements: Vec<Placement>,
    pub task: TaskIndex,
}

impl Request for FindRemedies {
    type Reply = Vec<Remedy>;
    const MODULE: &str = "search";
    const NAME: &str = "remedies";

    fn answer(self, on_progress: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        let mut found = Vec::new();
        remedies(&sprint_of(&self.input)?, &self.placements, self.task, |remedy| {
            found.push(remedy);
            on_progress(&found);
        });
        Some(found)
    }
}

/// The same for the item at a place, in a sprint in order.
#[derive(Serialize, Deserialize)]
pub struct FindFixes {
    pub input: Rc<str>,
    pub placements: Vec<Placement>,
    pub place: usize,
}

impl Request for FindFixes {
    type Reply = Fixes;
    const MODULE: &str = "search";
    const NAME: &str = "fixes";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        Some(Trials::new(&sprint_of(&self.input)?, &self.placements).fixes(self.place))
    }
}

#[derive(Serialize, Deserialize)]
pub struct TryPullingIn {
    pub input: Rc<str>,
    pub ids: Vec<CompactString>,
    pub sprint: Vec<(CompactString, Outcome)>,
    pub most_above: usize,
}

impl Request for TryPullingIn {
    type Reply = Trial;
    const MODULE: &str = "search";
    const NAME: &str = "pull in";

    fn answer(self, _: &dyn Fn(&Trial)) -> Option<Trial> {
        Some(try_pulling_in(&read_spec(&self.input, Limits::PAGE).ok()?, &self.ids, &self.sprint, self.most_above))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Foresee {
    pub input: Rc<str>,
    /// None if the input is yet to be planned.
    pub placements: Option<Vec<Placement>>,
}

impl Request for Foresee {
    type Reply = Forecast;
    const MODULE: &str = "search";
    const NAME: &str = "forecast";

    fn answer(self, _: &dyn Fn(&Forecast)) -> Option<Forecast> {
        let spec = read_spec(&self.input, Limits::PAGE).ok()?;
        let sprint = &spec.sprint();
        let placements = self.placements.unwrap_or_else(|| plan(sprint).placements);
        Some(Forecast::of(sprint, &placements, &meetings_ahead(&spec)))
    }
}
