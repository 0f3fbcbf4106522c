//! Divides a domain in two, so that neither half allows the present fractional solution.
//!
//! It decides first which jobs are taken, then where the whole ones go, and last where the pieces go.

use super::constraints::Fractional;
use super::domain::{Choice, Domain};
use super::instance::{GapIndex, GapRange, JobIndex};
use super::tuning::TUNING;
use crate::planner::fit::Units;
use crate::random::Random;

/// Less than this is rounding.
const TRACE: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// Prefers forks that are nearly settled, which lead to a plan soonest.
    Plan,
    /// Prefers even forks, which make for a small tree.
    Proof,
}

impl Aim {
    pub fn other(self) -> Self {
        if self == Self::Plan { Self::Proof } else { Self::Plan }
    }
}

/// A question to which every plan in a domain answers yes or no.
#[derive(Clone, Copy, Debug)]
pub enum Fork {
    /// Sound: a job is taken, or it is not.
    Take(JobIndex),
    /// Sound: a whole job has one gap, so that is this one or an earlier one, or else it is later.
    By(JobIndex, GapIndex),
    /// Sound: a job has a piece in this gap, and so is taken, or it has none there.
    In(JobIndex, GapIndex),
    /// Sound: the earlier job ends by this gap, or else the later one, which waits for it, starts after this gap.
    Between { earlier: JobIndex, later: JobIndex, gap: GapIndex },
}

/// A fork, how far the fractional solution says yes to it, and how much room is at stake.
type Candidate = (Fork, f64, Units);

impl Fork {
    /// The next fork, and the answer to try first.
    pub fn choose(domain: &Domain, fractional: &Fractional, aim: Aim, random: &mut Random) -> Option<(Self, bool)> {
        let jobs = &domain.instance.jobs;
        let mut best = |candidates: &mut dyn Iterator<Item = Candidate>| best_of(candidates, aim, random);
        let pieces = |job: JobIndex| {
            let open = domain.ranges[job].each().filter(move |&gap| domain.piece(job, gap) == Choice::Open);
            open.map(move |gap| (Self::In(job, gap), fractional.presence[job][gap], jobs[job].least))
        };
        let halves = |job: JobIndex| {
            let range = domain.ranges[job];
            range.each().filter(move |&gap| gap + 1 < range.end).scan(0.0, move |done, gap| {
                *done += fractional.shares[job][gap];
                Some((Self::By(job, gap), *done, jobs[job].length))
            })
        };
        let undecided = domain.live().filter(|&job| domain.taken[job] == Choice::Open);
        let whole = domain.live().filter(|&job| jobs[job].is_whole());

        best(&mut undecided.clone().map(|job| (Self::Take(job), fractional.done(job), jobs[job].length)))
            .or_else(|| undecided.clone().find(|&job| fractional.done(job) > 0.5).map(|job| (Self::Take(job), true)))
            .or_else(|| match aim {
                Aim::Proof => worst_disorder(domain, fractional).or_else(|| best(&mut whole.flat_map(halves))),
                Aim::Plan => best(&mut whole.flat_map(pieces)).or_else(|| worst_disorder(domain, fractional)),
            })
            .or_else(|| best(&mut domain.live().flat_map(pieces)))
    }

    /// The part of a domain that gives this answer.
    pub fn half<'a>(self, domain: &Domain<'a>, yes: bool) -> Domain<'a> {
        let mut half = domain.clone();
        let ranges = &mut half.ranges;
        match (self, yes) {
            (Self::Take(job), _) => half.taken[job] = if yes { Choice::Yes } else { Choice::No },
            (Self::By(job, gap) | Self::Between { earlier: job, gap, .. }, true) => {
                ranges[job] = ranges[job].ending_with(gap);
            }
            (Self::By(job, gap) | Self::Between { later: job, gap, .. }, false) => {
                ranges[job] = ranges[job].starting_at(gap + 1);
            }
            (Self::In(job, gap), true) => {
                if domain.instance.jobs[job].is_whole() {
                    ranges[job] = GapRange::only(gap);
                } else {
                    half.decide_piece(job, gap, Choice::Yes);
                }
                half.taken[job] = Choice::Yes;
            }
            (Self::In(job, gap), false) => half.decide_piece(job, gap, Choice::No),
        }
        half
    }
}

fn best_of(candidates: &mut dyn Iterator<Item = Candidate>, aim: Aim, random: &mut Random) -> Option<(Fork, bool)> {
    let merit = |(fork, yes, room): Candidate| {
        let appeal = if aim == Aim::Proof { yes.min(1.0 - yes) } else { yes * yes };
        let noise = 2 * TUNING.fork_noise + random.below(TUNING.fork_noise);
        (appeal * room as f64 * noise as f64, fork, yes)
    };
    let open = candidates.filter(|&(_, yes, _)| (TRACE..1.0 - TRACE).contains(&yes));
    open.map(merit).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, fork, yes)| (fork, yes >= 0.5 || aim == Aim::Plan))
}

/// The gap at which two jobs, one of them cut, are the most out of order.
fn worst_disorder(domain: &Domain, fractional: &Fractional) -> Option<(Fork, bool)> {
    let jobs = &domain.instance.jobs;
    let mut worst = (TRACE, None);
    for later in domain.live() {
        for &earlier in jobs[later].waits_for.iter().filter(|&&it| !(jobs[it].is_whole() && jobs[later].is_whole())) {
            let mut remaining = fractional.done(earlier);
            let mut started = 0.0;
            for gap in domain.instance.rooms.indices() {
                remaining -= fractional.shares[earlier][gap];
                started += fractional.shares[later][gap];
                if remaining.min(started) > worst.0 {
                    let fork = Fork::Between { earlier, later, gap };
                    worst = (remaining.min(started), Some((fork, remaining < started)));
                }
            }
        }
    }
    worst.1
}
