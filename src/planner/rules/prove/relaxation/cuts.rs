//! Finds the rows that a fractional solution breaks, among those that are too many to have from the start.

use super::constraints::Constraint;
use super::remainder::Remainder;
use crate::model::People;
use crate::planner::rules::problem::{Fractional, Instance, JobIndex, Portion};

/// A cut that is broken by less than this is not worth a row.
const LEAST_VIOLATION: f64 = 0.02;

impl Fractional<'_> {
    /// For each pair of jobs in order, for each job that can be cut, and for each meeting, the cuts that are broken most.
    pub fn broken_cuts(&self) -> Vec<Constraint> {
        let mut broken = Vec::new();
        for (index, job) in self.instance.jobs.iter_enumerated() {
            if self.done(index) < LEAST_VIOLATION {
                continue;
            }
            broken.extend(job.waits_for.iter().filter_map(|&earlier| self.worst(self.order_cuts(earlier, index))));
            let gaps = self.portions[index].iter().map(|portion| portion.gap);
            if job.is_meeting() {
                let others = |gap| (job.people - People::only(self.instance.gaps.holder(gap))).iter();
                let cuts =
                    gaps.flat_map(|gap| others(gap).map(move |with| Constraint::Together { job: index, gap, with }));
                broken.extend(self.worst(cuts));
            } else if !job.is_whole() {
                broken.extend(self.worst(gaps.map(|gap| Constraint::Whole { job: index, gap })));
                broken.extend(self.worst(self.size_cuts(index)));
            }
        }
        broken
    }

    /// If an order is broken at all, it is where the later job has a piece.
    fn order_cuts(&self, earlier: JobIndex, later: JobIndex) -> impl Iterator<Item = Constraint> {
        let gaps = &self.instance.gaps;
        let [first, second] = [earlier, later].map(|job| &self.instance.jobs[job]);
        self.of(later, second.counted())
            .flat_map(move |Portion { gap, .. }| {
                let day = gaps.day_of(gap);
                let order = |by, people| Some(Constraint::Order { earlier, later, by, people });
                if first.is_meeting() || second.is_meeting() {
                    let people = if first.people.meets(second.people) { People::EVERYBODY } else { second.people };
                    return [order(day.end - 1, people), None];
                }
                let by_then = |job, person| {
                    let that_day =
                        self.of(job, People::only(person)).filter(|it| day.ending_with(gap).contains(it.gap));
                    that_day.map(|portion| portion.share).sum::<f64>()
                };
                let ahead = second.people.iter().filter(|&person| by_then(later, person) > by_then(earlier, person));
                let people = ahead.collect::<People>() | (second.people - first.people);
                [Some(Constraint::Start { earlier, later, gap }), order(gap, people)]
            })
            .flatten()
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

    fn worst(&self, cuts: impl Iterator<Item = Constraint>) -> Option<Constraint> {
        let broken = cuts.map(|cut| (self.violation(cut), cut)).filter(|&(by, _)| by > LEAST_VIOLATION);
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
