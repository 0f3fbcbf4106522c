//! The plain objective of the local search: a better score down to some level. The score never falls.

use std::cmp::{Ordering, Reverse};

use super::insertion::left_out;
use super::local_search::{Objective, Site, any_fit_rules, noisy};
use crate::planner::rules::problem::{Assignment, Domain, FitRule, JobIndex};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

pub struct Improve {
    level: usize,
    /// The score as the move began.
    score: Vec<usize>,
    /// The jobs that are out, and get a try in this move. The gaps are emptied for the first.
    newcomers: Vec<JobIndex>,
}

impl Improve {
    pub fn down_to(level: usize) -> Self {
        Self { level, score: Vec::new(), newcomers: Vec::new() }
    }
}

impl Objective for Improve {
    fn level(&self) -> usize {
        self.level
    }

    /// Draws any job that is out, and a few that compete for its people.
    fn begin(&mut self, plan: &Assignment, possible: &Domain, random: &mut Random) -> Option<Site> {
        self.score = plan.score[..=self.level].to_vec();
        self.newcomers = Some(left_out(plan, self.level, possible)).filter(|out| !out.is_empty())?;
        let people = possible.people[random.pick(&self.newcomers)];
        self.newcomers.retain(|&job| possible.people[job].meets(people));
        random.sample(&mut self.newcomers, TUNING.newcomers);
        Some(Site::of(self.newcomers[0], possible))
    }

    fn order(&mut self, plan: &Assignment, mut removed: Vec<JobIndex>, random: &mut Random) -> Vec<JobIndex> {
        let (jobs, newcomers) = (&plan.instance.jobs, &mut self.newcomers);
        if random.one_in(TUNING.rechoose_one_in) {
            removed.append(newcomers);
            removed.sort_by_cached_key(|&job| {
                let is_needed = jobs[job].leads_to.iter().any(|&later| plan.has(later));
                (!is_needed, jobs[job].level, noisy(jobs[job].length as u64, random))
            });
            return removed;
        }
        // Half of the time, the first newcomer takes the place of one of its own level.
        if random.one_in(2) {
            let newcomer = newcomers.remove(0);
            let is_rival =
                |&job: &JobIndex| jobs[job].level == jobs[newcomer].level && jobs[job].length >= jobs[newcomer].length;
            newcomers.extend(removed.iter().position(is_rival).map(|rival| removed.swap_remove(rival)));
            removed.push(newcomer);
        }
        removed.sort_by_cached_key(|&job| (!jobs[job].is_whole(), Reverse(noisy(jobs[job].least as u64, random))));
        newcomers.sort_by_key(|&job| (jobs[job].level, jobs[job].length));
        removed.append(newcomers);
        removed
    }

    fn fit_rules(&self, _: &Assignment, _: JobIndex, random: &mut Random) -> Option<[FitRule; 2]> {
        Some(any_fit_rules(random))
    }

    fn judge(&mut self, plan: &Assignment, _: &Domain) -> Ordering {
        plan.score[..=self.level].cmp(&self.score)
    }
}
