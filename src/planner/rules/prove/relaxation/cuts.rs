//! The separator: finds the cuts that a fractional solution violates. There are too many to have them all from the start.

use super::constraints::Constraint;
use super::remainder::Remainder;
use crate::model::People;
use crate::planner::rules::problem::{Fractional, Instance, JobIndex, Portion};
use crate::planner::rules::speed_ups::SpeedUp;
use crate::planner::rules::tuning::TUNING;

impl Fractional<'_> {
    /// The most violated cut for each pair of jobs in order, and for each job that can be split.
    pub fn violated_cuts(&self) -> Vec<Constraint> {
        let speed_ups = &self.instance.speed_ups;
        let mut cuts = Vec::new();
        for (index, job) in
            self.instance.jobs.iter_enumerated().filter(|&(job, _)| self.done(job) >= TUNING.least_violation)
        {
            for &earlier in &job.waits_for {
                let order =
                    speed_ups.attempt(SpeedUp::OrderCuts, || self.most_violated(self.order_cuts(earlier, index)));
                let start =
                    speed_ups.attempt(SpeedUp::StartCuts, || self.most_violated(self.start_cuts(earlier, index)));
                cuts.extend(self.most_violated(start.into_iter().chain(order)));
            }
            if !job.is_whole() {
                cuts.extend(speed_ups.attempt(SpeedUp::SizeCuts, || self.most_violated(self.size_cuts(index))));
            }
        }
        cuts
    }

    /// Start cuts do not hold for a meeting, which passes work on between people within a day.
    fn start_cuts(&self, earlier: JobIndex, later: JobIndex) -> impl Iterator<Item = Constraint> {
        let has_meeting = [earlier, later].iter().any(|&job| self.instance.jobs[job].is_meeting());
        let portions = if has_meeting { &[] } else { &self.portions[later][..] };
        portions.iter().map(move |&Portion { gap, .. }| Constraint::Start { earlier, later, gap })
    }

    /// If an order is violated at all, it is where the later job has a piece.
    fn order_cuts(&self, earlier: JobIndex, later: JobIndex) -> impl Iterator<Item = Constraint> {
        let gaps = &self.instance.gaps;
        let [first, second] = [earlier, later].map(|job| &self.instance.jobs[job]);
        self.of(later, second.counted()).map(move |Portion { gap, .. }| {
            let day = gaps.day_of(gap);
            let order = |by, people| Constraint::Order { earlier, later, by, people };
            if first.is_meeting() || second.is_meeting() {
                let people = if first.people.meets(second.people) { People::EVERYBODY } else { second.people };
                return order(day.end - 1, people);
            }
            let by_then = |job, person| {
                let that_day = self.of(job, People::only(person)).filter(|it| day.ending_with(gap).contains(it.gap));
                that_day.map(|portion| portion.share).sum::<f64>()
            };
            let ahead = second.people.iter().filter(|&person| by_then(later, person) > by_then(earlier, person));
            let people = ahead.collect::<People>() | (second.people - first.people);
            order(gap, people)
        })
    }

    /// A piece makes up nothing of the remainder by its own size, so the sizes in use are the divisors to try.
    fn size_cuts(&self, job: JobIndex) -> impl Iterator<Item = Constraint> {
        let Instance { jobs, gaps, .. } = self.instance;
        let mut used: Vec<_> = self.pieces[job].iter().map(|(piece, _)| (gaps.holder(piece.gap), piece.size)).collect();
        used.sort_unstable();
        used.dedup();
        used.into_iter().filter_map(move |(person, size)| {
            Some(Constraint::Sizes { job, person, remainder: Remainder::of(jobs[job].length, size)? })
        })
    }

    fn most_violated(&self, cuts: impl Iterator<Item = Constraint>) -> Option<Constraint> {
        let broken = cuts.map(|cut| (self.violation(cut), cut)).filter(|&(by, _)| by > TUNING.least_violation);
        broken.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cut)| cut)
    }

    fn violation(&self, row: Constraint) -> f64 {
        let mut sum = -row.total() as f64;
        for term in row.terms(self.instance) {
            for (piece, times) in self.pieces[term.job].iter().filter(|(it, _)| term.covers(it.gap, self.instance)) {
                sum += term.of(piece.size, self.instance) * times;
            }
        }
        sum
    }
}
