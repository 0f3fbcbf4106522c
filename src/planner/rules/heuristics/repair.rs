//! An objective that aims at given counts, and minimises the weight of the jobs that they still lack.
//!
//! [`Improve`](super::Improve) never lets the score fall, so a long job gets in only once all its room is free. Here it may
//! eject a shorter job of any level, which ejects a shorter one again, until the last one fits. A job's weight grows while it is
//! lacking, as in guided local search, so the search does not stay stuck on it.

use std::cmp::{Ordering, Reverse};

use index_vec::IndexVec;

use super::insertion::left_out;
use super::local_search::{Objective, Site, any_fit_rules, noisy};
use crate::planner::rules::problem::{Assignment, Domain, FitRule, Instance, JobIndex};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

pub struct Repair<'a> {
    wanted: &'a [usize],
    weights: IndexVec<JobIndex, u64>,
    /// The lightest jobs that would make up the counts, as the move began.
    lacking: Vec<JobIndex>,
    /// Other jobs that are out and could take their place, shortest first.
    substitutes: Vec<JobIndex>,
}

impl<'a> Repair<'a> {
    pub fn towards(wanted: &'a [usize], instance: &Instance) -> Self {
        let weights = instance.jobs.iter().map(|job| instance.room_for(job) * TUNING.patience).collect();
        Self { wanted, weights, lacking: Vec::new(), substitutes: Vec::new() }
    }

    fn weight(&self, jobs: &[JobIndex]) -> u64 {
        jobs.iter().map(|&job| self.weights[job]).sum()
    }

    /// The jobs that are out: the lightest that would make up the counts, and the others.
    fn shortfall(&self, plan: &Assignment, possible: &Domain) -> (Vec<JobIndex>, Vec<JobIndex>) {
        let mut out = left_out(plan, self.level(), possible);
        let mut counts = plan.score.clone();
        out.sort_by_key(|&job| self.weights[job]);
        out.into_iter().partition(|&job| {
            let level = plan.instance.jobs[job].level;
            counts[level] += 1;
            counts[level] <= self.wanted[level]
        })
    }
}

impl Objective for Repair<'_> {
    fn level(&self) -> usize {
        self.wanted.len() - 1
    }

    fn begin(&mut self, plan: &Assignment, possible: &Domain, random: &mut Random) -> Option<Site> {
        let instance = plan.instance;
        (self.lacking, self.substitutes) = self.shortfall(plan, possible);
        if self.lacking.is_empty() {
            return None;
        }
        let first = random.pick(&self.lacking);
        for &job in &self.lacking {
            self.weights[job] += instance.room_for(&instance.jobs[job]);
        }
        self.substitutes.retain(|&job| possible.people[job].meets(possible.people[first]));
        random.sample(&mut self.substitutes, TUNING.newcomers);
        self.substitutes.sort_by_key(|&job| instance.jobs[job].length);
        Some(Site::of(first, possible))
    }

    /// Heaviest first.
    fn order(&mut self, _: &Assignment, mut order: Vec<JobIndex>, random: &mut Random) -> Vec<JobIndex> {
        order.extend(&self.lacking);
        order.sort_by_cached_key(|&job| Reverse(noisy(self.weights[job], random)));
        if !self.substitutes.is_empty() && random.one_in(TUNING.substitute_first_one_in) {
            order.insert(0, self.substitutes.remove(0));
        }
        order.append(&mut self.substitutes);
        order
    }

    /// A level that has its count takes no more.
    fn fit_rules(&self, plan: &Assignment, job: JobIndex, random: &mut Random) -> Option<[FitRule; 2]> {
        let level = plan.instance.jobs[job].level;
        self.wanted.get(level).is_none_or(|&wanted| plan.score[level] < wanted).then(|| any_fit_rules(random))
    }

    fn judge(&mut self, plan: &Assignment, possible: &Domain) -> Ordering {
        self.weight(&self.lacking).cmp(&self.weight(&self.shortfall(plan, possible).0))
    }
}
