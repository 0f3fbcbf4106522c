//! Ruin and recreate: takes the jobs out of a few gaps, and puts them back another way. It proves nothing.

use std::cmp::Reverse;

use super::insertion::{insert, left_out};
use crate::model::{People, Person};
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Assignment, Domain, GapIndex, GapRange, JobIndex};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

pub struct LocalSearch<'a> {
    pub possible: &'a Domain<'a>,
    pub random: Random,
}

impl<'a> LocalSearch<'a> {
    pub fn new(possible: &'a Domain<'a>) -> Self {
        Self { possible, random: Random::new(1) }
    }

    /// Makes moves that raise the score down to `level`, or that keep it and leave more room in fewer gaps.
    pub fn improve(&mut self, plan: &mut Assignment, level: usize, moves: usize, budget: &mut Budget) {
        for _ in 0..moves {
            let mut newcomers = left_out(plan, level, self.possible);
            if newcomers.is_empty() || !budget.spend(plan.instance.size + 800) {
                return;
            }
            let score = plan.score[..=level].to_vec();
            let room = self.tolerable_room(plan);
            self.choose(&mut newcomers);
            let removed =
                self.ruin(plan, self.possible.ranges[newcomers[0]], self.possible.people[newcomers[0]], budget);
            for job in self.order(plan, removed, newcomers) {
                self.put_back(plan, job, budget);
            }
            plan.drop_orphans();
            plan.drop_idle(level);
            budget.spend(steps(30, plan.mark()));
            if (&plan.score[..=level], roominess(plan)) < (&score, room) {
                plan.roll_back(0);
            }
            plan.commit();
        }
    }

    /// The least roominess that a move may leave, if it gains nothing else.
    pub fn tolerable_room(&mut self, plan: &Assignment) -> u64 {
        roominess(plan).saturating_sub(self.random.below(TUNING.tolerance) as u64)
    }

    pub fn put_back(&mut self, plan: &mut Assignment, job: JobIndex, budget: &mut Budget) {
        let heuristics = [TUNING.heuristics_for_earlier, TUNING.heuristics].map(|all| self.random.pick(all));
        insert(plan, job, heuristics, self.possible, budget);
    }

    /// Keeps a few of the jobs that are out: any one first, and then those that compete for its people.
    fn choose(&mut self, newcomers: &mut Vec<JobIndex>) {
        let people = &self.possible.people;
        if self.possible.instance.people.len() > 1 {
            let first = people[self.random.pick(newcomers)];
            newcomers.retain(|&job| people[job].meets(first));
        }
        self.random.sample(newcomers, TUNING.newcomers);
    }

    fn one_of(&mut self, people: People) -> Person {
        let skipped = if people.len() > 1 { self.random.below(people.len()) } else { 0 };
        people.iter().nth(skipped).unwrap_or(Person::FIRST)
    }

    /// Empties a few gaps, and returns the jobs that were in them. The first is in `range`, and one of these people's.
    pub fn ruin(
        &mut self,
        plan: &mut Assignment,
        range: GapRange,
        people: People,
        budget: &mut Budget,
    ) -> Vec<JobIndex> {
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
        take_out(plan, |gap| gaps.contains(&gap), budget)
    }

    /// The order in which to put jobs back.
    fn order(&mut self, plan: &Assignment, mut removed: Vec<JobIndex>, mut newcomers: Vec<JobIndex>) -> Vec<JobIndex> {
        let jobs = &plan.instance.jobs;
        if self.random.one_in(TUNING.rechoose_one_in) {
            removed.append(&mut newcomers);
            removed.sort_by_cached_key(|&job| {
                let is_needed = jobs[job].leads_to.iter().any(|&later| plan.has(later));
                (!is_needed, jobs[job].level, self.about(jobs[job].length))
            });
            return removed;
        }
        // Half of the time, the first newcomer takes the place of one of its own level.
        if self.random.one_in(2) {
            let newcomer = newcomers.remove(0);
            let is_rival =
                |&job: &JobIndex| jobs[job].level == jobs[newcomer].level && jobs[job].length >= jobs[newcomer].length;
            newcomers.extend(removed.iter().position(is_rival).map(|rival| removed.swap_remove(rival)));
            removed.push(newcomer);
        }
        removed.sort_by_cached_key(|&job| (!jobs[job].is_whole(), Reverse(self.about(jobs[job].least))));
        newcomers.sort_by_key(|&job| (jobs[job].level, jobs[job].length));
        [removed, newcomers].concat()
    }

    /// A length with some noise, to sort by.
    fn about(&mut self, length: Units) -> u64 {
        length as u64 * self.noise()
    }

    pub fn noise(&mut self) -> u64 {
        (TUNING.length_noise + self.random.below(TUNING.length_noise)) as u64
    }
}

/// Takes out every job with a piece in some gaps, and returns those jobs.
pub fn take_out(plan: &mut Assignment, is_emptied: impl Fn(GapIndex) -> bool, budget: &mut Budget) -> Vec<JobIndex> {
    let is_hit = |&job: &JobIndex| plan.pieces[job].iter().any(|piece| is_emptied(piece.gap));
    let removed: Vec<JobIndex> = plan.pieces.indices().filter(is_hit).collect();
    budget.spend(steps(6, plan.pieces.iter().map(Vec::len).sum()));
    for &job in &removed {
        plan.set(job, Vec::new());
    }
    removed
}

/// Grows with the free room, and faster if that lies in few gaps.
pub fn roominess(plan: &Assignment) -> u64 {
    plan.free.iter().map(|&free| free as u64 * (free as u64 + TUNING.room_weight)).sum()
}
