//! Plans a sprint with rules. `docs/algorithm.md` has the outline, in the words used here.
//!
//! One priority after another, a local search finds a good count, and branch and price then asks whether one more
//! would fit. The plan is proven if the last answer was no for each.

mod branch;
mod clock;
mod domain;
mod draft;
mod improve;
mod knapsack;
mod master;
mod narrow;
mod pins;
mod problem;
mod reasons;
mod rows;
mod sizes;
#[cfg(test)]
mod tests;

pub use reasons::left_out;

use super::{Budget, Plan, Quality};
use crate::generator::Random;
use crate::model::Sprint;
use branch::{Answer, Question};
use domain::Domain;
use draft::Draft;
use improve::Improver;
use problem::Problem;

/// `on_progress` is given a first valid plan at once, and then each better one.
pub fn plan(sprint: &Sprint, budget: &mut Budget, on_progress: &mut dyn FnMut(Plan)) -> Plan {
    let problem = &Problem::of(sprint);
    let possible = &Domain::of(problem);
    let mut improver = Improver { problem, possible, random: Random::new(1) };
    let mut best = improver.greedy();
    on_progress(clock::plan(sprint, problem, &best, Quality::BestFound));

    let mut quality = Quality::Proven;
    for level in 0..problem.levels {
        if best.score[level] == possible.count(problem, level) {
            continue;
        }
        let mut draft = best.down_to(problem, level);
        if !budget.share(|share| raise(&mut draft, level, &mut improver, share)) {
            quality = Quality::BestFound;
        }
        improver.fill(&mut draft, problem.levels - 1);
        if draft.score > best.score {
            best = draft;
            on_progress(clock::plan(sprint, problem, &best, Quality::BestFound));
        }
    }
    improver.polish(&mut best);
    clock::plan(sprint, problem, &best, quality)
}

/// Raises the count of one level as far as it goes, and says whether it is proven that it goes no further.
fn raise(draft: &mut Draft, level: usize, improver: &mut Improver, budget: &mut Budget) -> bool {
    let Improver { problem, possible, .. } = *improver;
    // The two searches take turns, and each turn is longer than the last.
    let mut effort = FIRST_EFFORT;
    let mut question: Option<Question> = None;
    while !budget.is_spent() {
        improver.improve(draft, level, effort * MOVES_PER_NODE, budget);
        if draft.score[level] == possible.count(problem, level) {
            return true;
        }
        let mut wanted = draft.score[..=level].to_vec();
        wanted[level] += 1;
        question.take_if(|asked| asked.wanted != wanted);
        match question.get_or_insert_with(|| Question::new(wanted, draft, improver)).ask(effort, improver, budget) {
            Answer::Yes(better) => *draft = better,
            Answer::No => return true,
            Answer::Unknown => effort += effort / 2,
        }
    }
    false
}

/// In nodes of the branching.
const FIRST_EFFORT: usize = 60;
const MOVES_PER_NODE: usize = 4;
