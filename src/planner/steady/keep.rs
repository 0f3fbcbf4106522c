//! Looks for a plan with a given score that moves few agreed tasks. It guesses, and proves nothing.
//!
//! It starts from the agreed plan, and repairs it. Each trial keeps some agreed tasks where they are and plans the rest around
//! them. Trials free as little as they can, because a small search finds the best score where a large one may miss it.

use std::collections::BTreeMap;

use super::rest::Rest;
use super::timetable::Timetable;
use crate::model::{Demands, Minutes, People, Placement, Sprint, TaskIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::method::best_score_within;
use crate::random::Random;

/// One trial may take one part in so many of what is left of the budget.
const TRIAL_SHARE: u64 = 30;
/// One that frees all the work of some people may take one part in so many.
const LANE_SHARE: u64 = 8;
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
        self.repair(budget);
        let mut timetable = Timetable::new(self.sprint, &self.best);
        let mut stays = vec![false; self.sprint.tasks.len()];
        for (&task, agreed) in &self.agreed {
            stays[task] = timetable.pieces[task] == *agreed || self.restore_pieces(&mut timetable, task, budget);
        }
        (timetable.placements(), stays)
    }

    /// Frees no task, or else any one, or else all those of a few people, and last all.
    fn repair(&mut self, budget: &mut Budget) {
        let everything = self.holding.concat();
        if budget.lend(3, |share| self.trial(&everything, share)) || budget.lend(3, |share| self.free_one(share)) {
            return;
        }
        let (disturbed, everybody) = (self.disturbed(), self.sprint.everybody());
        let with_one_more = (everybody - disturbed).iter().map(|person| disturbed | People::only(person));
        let mut few =
            [disturbed].into_iter().chain(with_one_more).filter(|&people| !people.is_empty() && people != everybody);
        let mut is_enough = |&people: &People| {
            let kept = self.divided(people).1;
            budget.lend(LANE_SHARE, |share| self.trial(&kept, share))
        };
        if let Some(people) = few.find(&mut is_enough) {
            budget.share(|share| self.bring_back(people, share));
        }
        self.bring_back(everybody, budget);
    }

    /// The people of the agreed tasks that cannot stay as they are.
    fn disturbed(&self) -> People {
        let broken = self.agreed.values().filter(|pieces| !self.holding.contains(pieces));
        broken.flatten().flat_map(|placed| placed.people.iter()).collect()
    }

    /// The tasks that could stay: those of some people, and the pieces of all the others.
    fn divided(&self, people: People) -> (Vec<Pieces>, Vec<Placement>) {
        let (theirs, others): (Vec<Pieces>, Vec<Pieces>) =
            self.holding.iter().cloned().partition(|pieces| pieces[0].people.meets(people));
        (theirs, others.concat())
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

    /// Tries moving just one: first those of the disturbed people, and of those the least important.
    fn free_one(&mut self, budget: &mut Budget) -> bool {
        let disturbed = self.disturbed();
        let mut order: Vec<usize> = (0..self.holding.len()).rev().collect();
        order.sort_by_key(|&index| !self.holding[index][0].people.meets(disturbed));
        order.into_iter().any(|index| {
            !budget.is_spent() && {
                let kept = [&self.holding[..index], &self.holding[index + 1..]].concat().concat();
                budget.lend(TRIAL_SHARE, |share| self.trial(&kept, share))
            }
        })
    }

    /// With everybody else's tasks kept, brings back as many of these people's as it can. It tries several orders.
    fn bring_back(&mut self, people: People, budget: &mut Budget) {
        for order in 0..ORDERS {
            let (mut freed, kept) = self.divided(people);
            match order {
                0 => {}
                // Short tasks make little room by moving, so they are the first to stay.
                1 => freed.sort_by_key(|pieces| self.sprint.tasks[pieces[0].task].length),
                _ => Random::new(order as u64).sample(&mut freed, usize::MAX),
            }
            self.keep_by_halves(&freed, kept, budget);
        }
    }

    /// Keeps the freed tasks in ever smaller groups, and holds on to each group that costs nothing.
    fn keep_by_halves(&mut self, freed: &[Pieces], mut kept: Vec<Placement>, budget: &mut Budget) {
        let mut lost = 0;
        let mut groups = vec![freed];
        while let Some(group) = groups.pop() {
            let can_keep_more = self.holding.len() - lost > self.merit.1;
            if budget.is_spent() || !can_keep_more {
                break;
            }
            let with_them = [kept.clone(), group.concat()].concat();
            if group.len() < freed.len() && budget.lend(TRIAL_SHARE, |share| self.trial(&with_them, share)) {
                kept = with_them;
            } else if group.len() > 1 {
                let (first, second) = group.split_at(group.len() / 2);
                groups.extend([second, first]);
            } else {
                lost += group.len();
            }
        }
    }

    /// Of a task that has to move, keeps as many of the first agreed pieces that still hold as it can.
    fn restore_pieces(&self, timetable: &mut Timetable, task: TaskIndex, budget: &mut Budget) -> bool {
        let (moved, whole) = (timetable.take_out(task), self.sprint.tasks[task].length);
        let mut pieces: Pieces = self.agreed[&task].iter().copied().filter(|&placed| timetable.suits(placed)).collect();
        while !moved.is_empty()
            && let Some(&Placement { people, .. }) = pieces.first()
        {
            let rest = whole - pieces.iter().map(|placed| placed.length).sum::<Minutes>().min(whole);
            let can_fill = rest >= timetable.least(task) && timetable.put_some(task, &pieces);
            let limit = self.sprint.last_day().next();
            let more = if can_fill { timetable.soonest(task, rest, people, limit, budget) } else { None };
            timetable.take_out(task);
            let mut all = [pieces.clone(), more.unwrap_or_default()].concat();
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
    if let Some(last) = pieces.last_mut() {
        last.length += left;
    }
    pieces
}
