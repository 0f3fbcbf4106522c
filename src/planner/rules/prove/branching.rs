//! The ways to divide a domain in two, and the plain branching rule.
//!
//! That decides first which jobs are taken, then by whom, then where the meetings and the whole jobs go, and last where the
//! pieces go. Within each kind it takes the most fractional branch, weighted by the job's length.

use crate::model::{People, Person};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Domain, Fractional, GapIndex, GapRange, Inclusion, JobIndex, Portion};
use crate::planner::rules::tuning::TUNING;
use crate::random::Random;

/// Less than this is rounding.
pub const TRACE: f64 = 1e-3;

/// A question to which every plan in a domain answers yes or no.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branch {
    /// Sound: a job is taken, or it is not.
    Take(JobIndex),
    /// Sound: one person does all of a job, so it is this one or another.
    Who(JobIndex, Person),
    /// Sound: a meeting has one venue, so that is one before this one, or else it is not.
    Venue(JobIndex, usize),
    /// Sound: a whole job has one gap, so that is this one or an earlier one, or else it is later.
    By(JobIndex, GapIndex),
    /// Sound: a job has a piece in this gap, and so is taken, or it has none there.
    In(JobIndex, GapIndex),
    /// Sound: the earlier job ends by this gap, or else the later one, which waits for it, starts after this gap.
    Between { earlier: JobIndex, later: JobIndex, gap: GapIndex },
}

/// A branch, how far the fractional solution says yes to it, and how much room is at stake.
type Candidate = (Branch, f64, Units);

impl Branch {
    /// The next branch, and the answer to try first.
    pub fn choose(domain: &Domain, fractional: &Fractional, random: &mut Random) -> Option<(Self, bool)> {
        let jobs = &domain.instance.jobs;
        let mut best = |candidates: &mut dyn Iterator<Item = Candidate>| most_fractional(candidates, random);
        let pieces = |job: JobIndex| {
            let open = fractional.portions[job].iter().filter(move |it| domain.piece(job, it.gap) == Inclusion::Open);
            open.map(move |it| (Self::In(job, it.gap), it.presence, jobs[job].least))
        };
        let halves = |job: JobIndex| {
            let inner = fractional.portions[job].iter().filter(move |it| it.gap + 1 < domain.ranges[job].end);
            inner.scan(0.0, move |done, &Portion { gap, share, .. }| {
                *done += share;
                Some((Self::By(job, gap), *done, jobs[job].length))
            })
        };
        let takers = |job: JobIndex| {
            domain.people[job]
                .iter()
                .map(move |who| (Self::Who(job, who), fractional.done_by(job, People::only(who)), jobs[job].length))
        };
        let undecided = domain.live().filter(|&job| domain.taken[job] == Inclusion::Open);
        let meetings = domain.live().filter(|&job| jobs[job].is_meeting() && fractional.done(job) > 0.5);
        let others = domain.live().filter(|&job| !jobs[job].is_meeting());
        let unassigned = others.clone().filter(|&job| domain.people[job].len() > 1);
        let whole = others.clone().filter(|&job| jobs[job].is_whole());

        best(&mut undecided.clone().map(|job| (Self::Take(job), fractional.done(job), jobs[job].length)))
            .or_else(|| best(&mut unassigned.clone().flat_map(takers)))
            .or_else(|| meetings.clone().find_map(|job| around_best_venue(job, 1.0 - TRACE, domain, fractional)))
            .or_else(|| worst_disorder(domain, fractional))
            .or_else(|| best(&mut whole.flat_map(halves)))
            .or_else(|| best(&mut others.clone().flat_map(pieces)))
            .or_else(|| undecided.clone().find(|&job| fractional.done(job) > 0.5).map(|job| (Self::Take(job), true)))
            // The solution is whole, and yet no plan. It breaks an order that only the propagator can see.
            .or_else(|| meetings.clone().find_map(|job| around_best_venue(job, f64::INFINITY, domain, fractional)))
            .or_else(|| unassigned.flat_map(takers).find(|&(_, yes, _)| yes > 0.5).map(|(branch, ..)| (branch, true)))
    }

    /// Whether each answer would take something from a domain.
    pub fn is_open(self, domain: &Domain) -> bool {
        let may_be_later = |job: JobIndex, gap: GapIndex| domain.is_live(job) && gap + 1 < domain.ranges[job].end;
        let may_be_by = |job: JobIndex, gap: GapIndex| domain.is_live(job) && domain.ranges[job].start <= gap;
        match self {
            Self::Take(job) => domain.taken[job] == Inclusion::Open,
            Self::Who(job, person) => {
                domain.is_live(job) && domain.people[job].len() > 1 && domain.people[job].contains(person)
            }
            Self::Venue(job, at) => {
                domain.is_live(job) && domain.venue_ranges[job].start < at && at < domain.venue_ranges[job].end
            }
            Self::By(job, gap) => may_be_later(job, gap) && may_be_by(job, gap),
            Self::In(job, gap) => {
                domain.piece(job, gap) == Inclusion::Open && domain.ranges[job] != GapRange::only(gap)
            }
            Self::Between { earlier, later, gap } => may_be_later(earlier, gap) && may_be_by(later, gap),
        }
    }

    /// How far a fractional solution says yes, from 0 to 1.
    pub fn support(self, domain: &Domain, fractional: &Fractional) -> f64 {
        let jobs = &domain.instance.jobs;
        let done_before = |job: JobIndex, end: GapIndex| {
            fractional.of(job, jobs[job].counted()).filter(|it| it.gap < end).map(|it| it.share).sum::<f64>()
        };
        match self {
            Self::Take(job) => fractional.done(job),
            Self::Who(job, person) => fractional.done_by(job, People::only(person)),
            Self::Venue(job, at) => {
                let mut seats = domain.instance.seats(&jobs[job], jobs[job].venues()[at]);
                seats.next().map_or(0.0, |seat| done_before(job, seat.gap))
            }
            Self::By(job, gap) => done_before(job, gap + 1),
            Self::In(job, gap) => fractional.presence(job, gap),
            Self::Between { earlier, later, gap } => {
                let (remaining, started) =
                    (fractional.done(earlier) - done_before(earlier, gap + 1), done_before(later, gap + 1));
                if remaining > TRACE { started / (started + remaining) } else { 1.0 }
            }
        }
    }

    /// The part of a domain that gives this answer.
    pub fn child<'a>(self, domain: &Domain<'a>, yes: bool) -> Domain<'a> {
        let mut child = domain.clone();
        let ranges = &mut child.ranges;
        match (self, yes) {
            (Self::Take(job), _) => child.taken[job] = if yes { Inclusion::Yes } else { Inclusion::No },
            (Self::Who(job, person), true) => child.people[job] = People::only(person),
            (Self::Who(job, person), false) => child.people[job] = child.people[job] - People::only(person),
            (Self::Venue(job, at), true) => child.keep_venues(job, domain.venue_ranges[job].start..at),
            (Self::Venue(job, at), false) => child.keep_venues(job, at..domain.venue_ranges[job].end),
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
                    child.decide_piece(job, gap, Inclusion::Yes);
                }
                child.taken[job] = Inclusion::Yes;
                child.people[job] = People::only(domain.instance.gaps.holder(gap));
            }
            (Self::In(job, gap), false) => child.decide_piece(job, gap, Inclusion::No),
        }
        child
    }
}

fn most_fractional(candidates: &mut dyn Iterator<Item = Candidate>, random: &mut Random) -> Option<(Branch, bool)> {
    let merit = |(branch, yes, room): Candidate| {
        let noise = 2 * TUNING.branch_noise + random.below(TUNING.branch_noise);
        (yes.min(1.0 - yes) * room as f64 * noise as f64, branch, yes)
    };
    let open = candidates.filter(|&(_, yes, _)| (TRACE..1.0 - TRACE).contains(&yes));
    open.map(merit).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, branch, yes)| (branch, yes >= 0.5))
}

/// Divides a meeting's venues beside the one that is best attended, unless that is attended `enough`.
fn around_best_venue(job: JobIndex, enough: f64, domain: &Domain, fractional: &Fractional) -> Option<(Branch, bool)> {
    let open = Some(domain.venue_ranges[job].clone()).filter(|open| open.len() > 1)?;
    let rated = open.clone().zip(domain.venues(job)).map(|(at, &venue)| (fractional.attendance(job, venue), at));
    let (_, best) = rated.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|&(attendance, _)| attendance < enough)?;
    let is_early = best - open.start < open.end - best - 1;
    Some((Branch::Venue(job, best + usize::from(is_early)), is_early))
}

/// The gap at which two jobs, one of them cut, are the most out of order.
fn worst_disorder(domain: &Domain, fractional: &Fractional) -> Option<(Branch, bool)> {
    let jobs = &domain.instance.jobs;
    let mut worst = (TRACE, None);
    for later in domain.live().filter(|&later| !jobs[later].is_meeting()) {
        let is_cut = |&&it: &&JobIndex| !(jobs[it].is_meeting() || jobs[it].is_whole() && jobs[later].is_whole());
        for &earlier in jobs[later].waits_for.iter().filter(is_cut) {
            let mut started = 0.0;
            for &Portion { gap, share, .. } in &fractional.portions[later] {
                let remaining: f64 =
                    fractional.portions[earlier].iter().filter(|it| it.gap > gap).map(|it| it.share).sum();
                started += share;
                if remaining.min(started) > worst.0 {
                    let branch = Branch::Between { earlier, later, gap };
                    worst = (remaining.min(started), Some((branch, remaining < started)));
                }
            }
        }
    }
    worst.1
}
