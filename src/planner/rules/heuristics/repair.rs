//! A local search that holds on to the counts that are wanted, and makes what they lack ever smaller. It proves nothing.
//!
//! [`LocalSearch::improve`] never lets the score fall, so a long job gets in only once all its room is free. This puts it
//! in at the cost of a shorter job of any level, and that at the cost of a shorter one again, until the last one fits. A
//! job with a choice of people carries the shortage on to somebody else.

use std::cmp::Reverse;

use index_vec::IndexVec;

use super::insertion::left_out;
use super::local_search::{LocalSearch, roominess};
use crate::planner::budget::{Budget, steps};
use crate::planner::rules::problem::{Assignment, JobIndex};
use crate::planner::rules::tuning::TUNING;

struct Repair<'a, 'w> {
    wanted: &'w [usize],
    plan: Assignment<'a>,
    /// What it costs to lack each job: the room that it takes, and more with each move that ends without it.
    weights: IndexVec<JobIndex, u64>,
}

impl LocalSearch<'_> {
    /// A plan with the `wanted` counts, if so many moves lead to one from a plan that almost has them.
    pub fn repair<'a>(
        &mut self,
        near: &Assignment<'a>,
        wanted: &[usize],
        moves: usize,
        budget: &mut Budget,
    ) -> Option<Assignment<'a>> {
        let instance = near.instance;
        let room_for = |job: JobIndex| (instance.pad(instance.jobs[job].length) * instance.jobs[job].seats()) as u64;
        let weights = instance.jobs.indices().map(|job| room_for(job) * TUNING.patience).collect();
        let mut repair = Repair { wanted, plan: near.clone(), weights };
        let mut lacking = repair.lacking(self);
        for _ in 0..moves {
            if lacking.is_empty() || !budget.spend(instance.size + 1_500) {
                break;
            }
            for &job in &lacking {
                repair.weights[job] += room_for(job);
            }
            let room = self.tolerable_room(&repair.plan);
            repair.rebuild(self, &lacking, budget);
            let still_lacking = repair.lacking(self);
            if (repair.cost(&still_lacking), room) <= (repair.cost(&lacking), roominess(&repair.plan)) {
                lacking = still_lacking;
            } else {
                repair.plan.roll_back(0);
            }
            repair.plan.commit();
        }
        Some(repair.plan).filter(|plan| plan.score[..wanted.len()] >= *wanted)
    }
}

impl Repair<'_, '_> {
    fn cost(&self, jobs: &[JobIndex]) -> u64 {
        jobs.iter().map(|&job| self.weights[job]).sum()
    }

    /// The cheapest jobs that would make up the counts.
    fn lacking(&self, search: &LocalSearch) -> Vec<JobIndex> {
        let mut out = left_out(&self.plan, self.wanted.len() - 1, search.possible);
        let mut counts = self.plan.score.clone();
        out.sort_by_key(|&job| self.weights[job]);
        out.retain(|&job| {
            let level = self.plan.instance.jobs[job].level;
            counts[level] += 1;
            counts[level] <= self.wanted[level]
        });
        out
    }

    /// Empties a few gaps that a lacking job could use, and fills them again up to the counts, heaviest first.
    fn rebuild(&mut self, search: &mut LocalSearch, lacking: &[JobIndex], budget: &mut Budget) {
        let (plan, possible) = (&mut self.plan, search.possible);
        let (jobs, lowest) = (&plan.instance.jobs, self.wanted.len() - 1);
        let first = search.random.pick(lacking);
        let mut stand_ins = left_out(plan, lowest, possible);
        stand_ins.retain(|job| !lacking.contains(job) && possible.people[*job].meets(possible.people[first]));
        search.random.sample(&mut stand_ins, TUNING.newcomers);
        stand_ins.sort_by_key(|&job| jobs[job].length);

        let mut order = search.ruin(plan, possible.ranges[first], possible.people[first], budget);
        order.extend(lacking);
        order.sort_by_cached_key(|&job| Reverse(self.weights[job] * search.noise()));
        if !stand_ins.is_empty() && search.random.one_in(TUNING.stand_in_first_one_in) {
            order.insert(0, stand_ins.remove(0));
        }
        for job in order.into_iter().chain(stand_ins) {
            if self.wanted.get(jobs[job].level).is_none_or(|&wanted| plan.score[jobs[job].level] < wanted) {
                search.put_back(plan, job, budget);
            }
        }
        plan.drop_orphans();
        plan.drop_idle(lowest);
        budget.spend(steps(30, plan.mark()));
    }
}
