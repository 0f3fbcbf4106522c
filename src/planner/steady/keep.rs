//! Looks for a plan with a given score that moves few agreed tasks. It guesses, and proves nothing.
//!
//! Each trial keeps some agreed tasks where they are, and plans the rest around them.

use std::collections::BTreeMap;

use super::rest::Rest;
use super::timetable::Timetable;
use crate::model::{Demands, Minutes, Placement, Sprint, TaskIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::method::best_score_within;
use crate::random::Random;

/// One trial may take one part in so many of what is left of the budget.
const TRIAL_SHARE: u64 = 30;
/// How many orders are tried in which to bring tasks back to their agreed places.
const ORDERS: usize = 6;

type Pieces = Vec<Placement>;

pub struct Keeper<'a> {
    sprint: &'a Sprint,
    demands: Demands,
    agreed: BTreeMap<TaskIndex, Pieces>,
    /// The agreed tasks that could all stay as they are.
    holding: Vec<Pieces>,
    /// The plan so far: of those with the best score, the one that changes the fewest agreed tasks.
    best: Vec<Placement>,
    merit: Merit,
}

/// The counts, and then how many agreed tasks are where they were.
type Merit = (Vec<usize>, usize);

impl<'a> Keeper<'a> {
    pub fn new(sprint: &'a Sprint, best: Vec<Placement>) -> Self {
        let mut timetable = Timetable::new(sprint, &[]);
        let fitted = |(task, pieces): (TaskIndex, Pieces)| {
            (task, resized(pieces, sprint.tasks[task].length, timetable.least(task)))
        };
        let agreed: BTreeMap<TaskIndex, Pieces> = sprint
            .task_indices()
            .zip(sprint.agreed_ahead())
            .filter(|(_, pieces)| !pieces.is_empty())
            .map(fitted)
            .collect();
        let mut holding = sprint.by_priority(agreed.keys().copied());
        holding.retain(|task| timetable.put(*task, &agreed[task]));
        let holding = holding.iter().map(|task| agreed[task].clone()).collect();
        let mut keeper = Self { sprint, demands: sprint.demands(), agreed, holding, best, merit: Merit::default() };
        keeper.merit = keeper.merit_of(&keeper.best);
        keeper
    }

    /// The plan, and which of its tasks have an agreed place.
    pub fn search(mut self, budget: &mut Budget) -> (Vec<Placement>, Vec<bool>) {
        if !self.trial(&self.holding.concat(), &mut budget.set_aside(3)) {
            let is_enough = budget.share(|share| (0..self.holding.len()).rev().any(|index| self.without(index, share)));
            for order in (0..ORDERS).take_while(|_| !is_enough) {
                self.bring_back(order, budget);
            }
        }
        let mut timetable = Timetable::new(self.sprint, &self.best);
        let mut stays = vec![false; self.sprint.tasks.len()];
        for (&task, agreed) in &self.agreed {
            stays[task] = timetable.pieces[task] == *agreed || self.restore_pieces(&mut timetable, task, budget);
        }
        (timetable.placements(), stays)
    }

    fn merit_of(&self, placements: &[Placement]) -> Merit {
        let is_kept = |pieces: &&Pieces| pieces.iter().all(|placed| placements.binary_search(placed).is_ok());
        let counts = self.sprint.score(placements).iter().map(|level| level.planned).collect();
        (counts, self.holding.iter().filter(is_kept).count())
    }

    /// Tells whether the best score so far can be had around these placements.
    fn trial(&mut self, kept: &[Placement], budget: &mut Budget) -> bool {
        let sprint = self.sprint;
        if !budget.spend(steps(1_000, sprint.tasks.len() + sprint.fixed.len() + sprint.days as usize)) {
            return false;
        }
        let rest = Rest::around(sprint, &self.demands, kept);
        let found = best_score_within(&rest.sprint, budget, &mut drop).placements;
        let Some(plan) = rest.joined(sprint, kept, &found) else { return false };
        let merit = self.merit_of(&plan);
        let is_as_good = merit.0 >= self.merit.0;
        if merit > self.merit || merit == self.merit && kept.len() == self.holding.iter().map(Vec::len).sum::<usize>() {
            (self.best, self.merit) = (plan, merit);
        }
        is_as_good
    }

    fn short_trial(&mut self, kept: &[Placement], budget: &mut Budget) -> bool {
        let mut share = budget.set_aside(TRIAL_SHARE);
        let is_as_good = self.trial(kept, &mut share);
        budget.take_back(share);
        is_as_good
    }

    /// Tries moving just one.
    fn without(&mut self, index: usize, budget: &mut Budget) -> bool {
        !budget.is_spent()
            && self.short_trial(&[&self.holding[..index], &self.holding[index + 1..]].concat().concat(), budget)
    }

    /// Keeps the tasks in ever smaller groups, and holds on to each group that costs nothing.
    fn bring_back(&mut self, order: usize, budget: &mut Budget) {
        let mut holding = self.holding.clone();
        match order {
            0 => {}
            // Short tasks make little room by moving, so they are the first to stay.
            1 => holding.sort_by_key(|pieces| self.sprint.tasks[pieces[0].task].length),
            _ => Random::new(order as u64).sample(&mut holding, usize::MAX),
        }
        let (mut kept, mut lost) = (Vec::new(), 0);
        let mut groups = vec![&holding[..]];
        while let Some(group) = groups.pop().filter(|_| !budget.is_spent() && holding.len() - lost > self.merit.1) {
            let with_them = [kept.clone(), group.concat()].concat();
            if group.len() < holding.len() && self.short_trial(&with_them, budget) {
                kept = with_them;
            } else if group.len() > 1 {
                let (first, second) = group.split_at(group.len() / 2);
                groups.extend([second, first]);
            } else {
                lost += 1;
            }
        }
    }

    /// Of a task that has to move, keeps as many of the first agreed pieces that still hold as it can.
    fn restore_pieces(&self, timetable: &mut Timetable, task: TaskIndex, budget: &mut Budget) -> bool {
        let (moved, whole) = (timetable.take_out(task), self.sprint.tasks[task].length);
        let mut pieces: Pieces = self.agreed[&task].iter().copied().filter(|&placed| timetable.suits(placed)).collect();
        while let Some(people) = pieces.first().map(|first| first.people).filter(|_| !moved.is_empty()) {
            let rest = whole - pieces.iter().map(|placed| placed.length).sum::<Minutes>().min(whole);
            let can_fill = rest >= timetable.least(task) && timetable.put_some(task, &pieces);
            let more = can_fill.then(|| timetable.soonest(task, rest, people, self.sprint.last_day().next(), budget));
            timetable.take_out(task);
            let mut all = [pieces.clone(), more.flatten().unwrap_or_default()].concat();
            all.sort_unstable();
            if timetable.put(task, &all) {
                return true;
            }
            pieces.pop();
        }
        timetable.put_some(task, &moved);
        false
    }
}

/// Agreed pieces, with the last ones shortened, dropped or lengthened so that they add up to the task's present length.
fn resized(mut pieces: Pieces, whole: Minutes, least: Minutes) -> Pieces {
    let mut left = whole;
    pieces.retain_mut(|placed| {
        let is_needed = left >= least;
        placed.length = placed.length.min(left);
        left -= if is_needed { placed.length } else { Minutes::ZERO };
        is_needed
    });
    pieces.last_mut().into_iter().for_each(|last| last.length += left);
    pieces
}
