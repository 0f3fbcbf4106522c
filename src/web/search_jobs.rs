//! The worker's side of the jobs that need the search with rules. Only that worker's WebAssembly has this in it.

use serde::Serialize;

use super::jobs::{Request, Solution};
use crate::formats::text::{Limits, read_input};
use crate::planner::{Budget, Plan, left_out, plan_within, remedies};

/// `on_progress` is given each reply on the way to the last.
#[must_use]
pub fn respond(request: &[u8], on_progress: &dyn Fn(&[u8])) -> Option<Vec<u8>> {
    let read = |input: &str| read_input(input, Limits::PAGE).result.ok().map(|input| input.sprint);
    match postcard::from_bytes(request).ok()? {
        Request::Solve { input } => {
            let sprint = read(&input)?;
            let solution = |plan: Plan| Solution::new(&sprint, left_out(&sprint, &plan), plan);
            let best = plan_within(&sprint, &mut Budget::default(), &mut |plan| report(&solution(plan), on_progress));
            postcard::to_allocvec(&solution(best)).ok()
        }
        Request::Remedy { input, plan, task } => {
            let mut found = Vec::new();
            remedies(&read(&input)?, &plan.placements, task, |remedy| {
                found.push(remedy);
                report(&Some(&found), on_progress);
            });
            postcard::to_allocvec(&Some(found)).ok()
        }
        Request::Grade { .. } => None,
    }
}

fn report(reply: &impl Serialize, on_progress: &dyn Fn(&[u8])) {
    on_progress(&postcard::to_allocvec(reply).unwrap_or_default());
}
