//! Answers the one question: can these counts be reached? Heuristics and branch and price take turns, each turn longer than
//! the last, until one of them knows.

use crate::planner::budget::{Budget, steps};
use crate::planner::rules::heuristics::{Improve, LocalSearch, Repair, insertion};
use crate::planner::rules::problem::{Assignment, Domain};
use crate::planner::rules::prove::{Answer, BranchAndPrice};
use crate::planner::rules::speed_ups::SpeedUp;
use crate::planner::rules::tuning::TUNING;

pub struct Solver<'a> {
    local: LocalSearch<'a>,
}

impl<'a> Solver<'a> {
    pub fn new(possible: &'a Domain<'a>) -> Self {
        Self { local: LocalSearch::new(possible) }
    }

    /// `wanted` has a count for each level, from the highest down to some level. The search starts from `best`, and replaces
    /// it with any better assignment that it meets. On a yes, that has the counts.
    pub fn reach(&mut self, best: &mut Assignment<'a>, wanted: &[usize], budget: &mut Budget) -> Answer<()> {
        if best.reaches(wanted) {
            return Answer::Yes(());
        }
        let mut trial = best.down_to(wanted.len() - 1);
        budget.spend(best.instance.size);
        let answer = self.take_turns(&mut trial, wanted, budget);
        if trial.score[..wanted.len()] > best.score[..wanted.len()] {
            insertion::fill(&mut trial, best.instance.levels - 1, self.local.possible, budget);
            *best = trial;
        }
        answer
    }

    fn take_turns(&mut self, plan: &mut Assignment<'a>, wanted: &[usize], budget: &mut Budget) -> Answer<()> {
        let (possible, people) = (self.local.possible, plan.instance.people.len());
        let speed_ups = &possible.instance.speed_ups;
        let mut tree: Option<BranchAndPrice> = None;
        let mut nodes = TUNING.first_nodes;
        while !budget.is_spent() {
            // With more people there is more to move, and more to branch on.
            let moves = nodes * people * TUNING.moves_per_node;
            // The relaxation alone settles most questions, so the repair waits for the second turn.
            let is_hard = tree.is_some();

            self.local.run(&mut Improve::down_to(wanted.len() - 1), plan, moves, budget);
            if is_hard
                && !plan.reaches(wanted)
                && let Some(found) = speed_ups.attempt(SpeedUp::Repair, || self.repaired(plan, wanted, moves, budget))
            {
                *plan = found;
            }
            if plan.reaches(wanted) {
                return Answer::Yes(());
            }

            let tree = tree.get_or_insert_with(|| BranchAndPrice::new(wanted.to_vec(), plan, possible, budget));
            let mut turn = budget.take(steps(TUNING.steps_per_node, nodes));
            let answer = tree.search(nodes * people.div_ceil(2), &mut self.local.random, &mut turn);
            budget.take_back(turn);
            match answer {
                Answer::Unknown => nodes += nodes / 2,
                answer => return answer.map(|found| *plan = found),
            }
        }
        Answer::Unknown
    }

    /// The score may fall on the way, so this works on a copy.
    fn repaired(
        &mut self,
        plan: &Assignment<'a>,
        wanted: &[usize],
        moves: usize,
        budget: &mut Budget,
    ) -> Option<Assignment<'a>> {
        let mut trial = plan.clone();
        self.local.run(&mut Repair::towards(wanted, plan.instance), &mut trial, moves * TUNING.repair_turn, budget);
        trial.reaches(wanted).then_some(trial)
    }
}
