//! Ruin and recreate: each move empties a few gaps, and fills them again another way. An [`Objective`] says what for.

use std::cmp::Ordering;

use super::insertion::insert;
use crate::model::{People, Person};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::problem::{Assignment, Domain, FitRule, GapIndex, GapRange, JobIndex};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

/// The cost of a move, beside going over the instance and inserting its jobs.
const STEPS_PER_MOVE: u64 = 1_200;

/// What a local search seeks.
pub trait Objective {
    /// The lowest level that counts. A job below it is kept only while one that counts waits for it.
    fn level(&self) -> usize;

    /// Begins a move, and says which gaps to empty. None if there is nothing left to gain.
    fn begin(&mut self, plan: &Assignment, possible: &Domain, random: &mut Random) -> Option<Site>;

    /// The jobs to insert, in order, given those that were removed.
    fn order(&mut self, plan: &Assignment, removed: Vec<JobIndex>, random: &mut Random) -> Vec<JobIndex>;

    /// How to insert a job, as [`insert`] takes it. None if it is to stay out.
    fn fit_rules(&self, plan: &Assignment, job: JobIndex, random: &mut Random) -> Option<[FitRule; 2]>;

    /// How the plan compares with what it was before the move. Greater is better.
    fn judge(&mut self, plan: &Assignment, possible: &Domain) -> Ordering;
}

/// Where a move empties gaps.
#[derive(Clone, Copy)]
pub enum Site {
    /// One gap in this range of one of these people, and a few others.
    Near(GapRange, People),
    Everywhere,
}

impl Site {
    /// Where a job could go.
    pub fn of(job: JobIndex, possible: &Domain) -> Self {
        Self::Near(possible.ranges[job], possible.people[job])
    }
}

pub struct LocalSearch<'a> {
    pub possible: &'a Domain<'a>,
    pub random: Random,
}

impl<'a> LocalSearch<'a> {
    pub fn new(possible: &'a Domain<'a>) -> Self {
        Self { possible, random: Random::new(1) }
    }

    /// Makes up to so many moves, and takes back each that makes the plan worse.
    pub fn run(&mut self, objective: &mut impl Objective, plan: &mut Assignment, moves: usize, budget: &mut Budget) {
        for _ in 0..moves {
            let Some(site) = objective.begin(plan, self.possible, &mut self.random) else { return };
            if !budget.spend(plan.instance.size + STEPS_PER_MOVE) {
                return;
            }
            let removed = self.ruin(plan, site, budget);
            for job in objective.order(plan, removed, &mut self.random) {
                if let Some(rules) = objective.fit_rules(plan, job, &mut self.random) {
                    insert(plan, job, rules, self.possible, budget);
                }
            }
            plan.drop_orphans();
            plan.drop_idle(objective.level());
            budget.spend(steps(30, plan.mark()));
            if objective.judge(plan, self.possible).is_lt() {
                plan.roll_back(0);
            }
            plan.commit();
        }
    }

    /// Removes every job with a piece in the gaps of a site, and returns those jobs.
    fn ruin(&mut self, plan: &mut Assignment, site: Site, budget: &mut Budget) -> Vec<JobIndex> {
        let gaps = match site {
            Site::Near(range, people) => Some(self.gaps_near(plan, range, people)),
            Site::Everywhere => None,
        };
        let is_emptied = |gap| gaps.as_ref().is_none_or(|gaps| gaps.contains(&gap));
        let is_hit = |&job: &JobIndex| plan.pieces[job].iter().any(|piece| is_emptied(piece.gap));
        let removed: Vec<JobIndex> = plan.pieces.indices().filter(is_hit).collect();
        budget.spend(steps(6, plan.pieces.iter().map(Vec::len).sum()));
        for &job in &removed {
            plan.set(job, Vec::new());
        }
        removed
    }

    fn gaps_near(&mut self, plan: &Assignment, range: GapRange, people: People) -> Vec<GapIndex> {
        let instance = plan.instance;
        let person = self.one_of(people);
        let own = Some(instance.gaps.of(person, range)).filter(|own| !own.is_empty());
        let Some(first) = own.map(|own| self.random.pick(own)) else { return Vec::new() };
        let mut others = People::only(person);
        if instance.people.len() > 1 && self.random.one_in(TUNING.second_person_one_in) {
            others |= People::only(self.one_of(instance.people));
        }
        let mut gaps = vec![first];
        for _ in 0..=self.random.below(TUNING.more_gaps * others.len()) {
            let lane = instance.gaps.lane(self.one_of(others));
            if lane.is_empty() {
                continue;
            }
            let offset = self.random.below(2 * TUNING.reach + 1) as isize - TUNING.reach as isize;
            let nearby = (lane.partition_point(|&gap| gap < first) as isize + offset).rem_euclid(lane.len() as isize);
            let [anywhere, nearby] = [self.random.below(lane.len()), nearby as usize].map(|at| lane[at]);
            // Of two gaps, the one with more room left has more to gain.
            let roomier = if plan.free[nearby] > plan.free[anywhere] { nearby } else { anywhere };
            gaps.push(self.random.pick(&[anywhere, nearby, roomier, roomier]));
        }
        gaps
    }

    fn one_of(&mut self, people: People) -> Person {
        let skipped = if people.len() > 1 { self.random.below(people.len()) } else { 0 };
        people.iter().nth(skipped).unwrap_or(Person::FIRST)
    }
}

/// Fit rules drawn at random, so that moves differ.
pub fn any_fit_rules(random: &mut Random) -> [FitRule; 2] {
    [TUNING.fit_rules_for_earlier, TUNING.fit_rules].map(|all| random.pick(all))
}

/// A key to sort by, stretched at random.
pub fn noisy(key: u64, random: &mut Random) -> u64 {
    key * (TUNING.length_noise + random.below(TUNING.length_noise)) as u64
}
