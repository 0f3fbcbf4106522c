//! Lexicographic maximisation: the one loop that decides which counts to ask for.

use crate::planner::budget::Budget;
use crate::planner::rules::problem::{Assignment, Solution};
use crate::planner::rules::prove::{Answer, Bounds};
use crate::planner::rules::tuning::TUNING;

/// A plan in any form, with its count for each level.
pub trait Scored {
    fn score(&self) -> &[usize];
}

impl Scored for Assignment<'_> {
    fn score(&self) -> &[usize] {
        &self.score
    }
}

impl Scored for Solution {
    fn score(&self) -> &[usize] {
        &self.score
    }
}

/// For each level in turn, asks for one job more than `best` has, until the answer is no. Each no goes into
/// the bounds. `reach` answers, and may replace `best` with a better plan.
///
/// If one more can be neither found nor ruled out, it asks for two more, then three, which may still bound the count.
pub fn maximise<P: Scored>(
    best: &mut P,
    bounds: &mut Bounds,
    budget: &mut Budget,
    mut reach: impl FnMut(&mut P, &[usize], &Bounds, &mut Budget) -> Answer<()>,
) {
    let levels = best.score().len();
    for level in 0..levels {
        let for_lower_levels =
            if level + 1 < levels { budget.set_aside(TUNING.lower_levels_share) } else { Budget::NONE };
        let mut more = 1;
        while best.score()[level] + more <= bounds.at_most(&best.score()[..level]) && !budget.is_spent() {
            let before = best.score().to_vec();
            let wanted = [&before[..level], &[before[level] + more]].concat();
            let for_bounding = budget.set_aside(if more == 1 { TUNING.bounding_share } else { 2 });
            if matches!(reach(best, &wanted, bounds, budget), Answer::No) {
                bounds.refute(&wanted);
            }
            budget.take_back(for_bounding);
            more = if best.score() > &before[..] { 1 } else { more + 1 };
        }
        budget.take_back(for_lower_levels);
    }
}
