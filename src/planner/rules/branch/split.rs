//! Divides a domain in two, so that neither half allows the present blend.
//!
//! It decides first which jobs are taken, then where the whole ones go, and last where the pieces go.

use crate::planner::rules::domain::{Choice, Domain};
use crate::planner::rules::improve::Improver;
use crate::planner::rules::rows::Blend;

/// Less than this is rounding.
const TRACE: f64 = 1e-3;

#[derive(Clone, Copy)]
enum Fork {
    Take(usize),
    /// A whole job is in this gap or an earlier one, or else later.
    By(usize, usize),
    /// A job has a piece in this gap, or has none there.
    In(usize, usize),
    /// The earlier job ends by this gap, or else the later one starts after it.
    Between {
        earlier: usize,
        later: usize,
        gap: usize,
    },
}

/// The two halves, the likelier first. `to_prove` prefers even forks, which make for a small tree, to nearly
/// settled ones, which lead to a plan soonest.
pub fn split(domain: &Domain, blend: &Blend, to_prove: bool, improver: &mut Improver) -> Option<[Domain; 2]> {
    let problem = improver.problem;
    let jobs = &problem.jobs;
    let mut choose = |forks: &mut dyn Iterator<Item = (Fork, f64, usize)>| {
        let open = forks.filter(|&(_, yes, _)| (TRACE..1.0 - TRACE).contains(&yes));
        let merit = |(fork, yes, weight): (Fork, f64, usize)| {
            let appeal = if to_prove { yes.min(1.0 - yes) } else { yes * yes };
            (appeal * (weight * (16 + improver.below(8))) as f64, fork, yes)
        };
        open.map(merit).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, fork, yes)| (fork, yes >= 0.5 || !to_prove))
    };
    let open_pieces = |job: usize| domain.spans[job].clone().filter(move |&gap| domain.piece(job, gap) == Choice::Open);
    let pieces =
        |job: usize| open_pieces(job).map(move |gap| (Fork::In(job, gap), blend.presence[job][gap], jobs[job].least));
    let ranges = |job: usize| {
        let gaps = domain.spans[job].start..domain.spans[job].end - 1;
        gaps.scan(0.0, move |done, gap| {
            *done += blend.shares[job][gap];
            Some((Fork::By(job, gap), *done, jobs[job].length))
        })
    };
    let undecided = domain.live().filter(|&job| domain.taken[job] == Choice::Open);
    let whole = domain.live().filter(|&job| jobs[job].is_whole());

    let (fork, yes_first) =
        choose(&mut undecided.clone().map(|job| (Fork::Take(job), blend.done(job), jobs[job].length)))
            .or_else(|| undecided.clone().find(|&job| blend.done(job) > 0.5).map(|job| (Fork::Take(job), true)))
            .or_else(|| disorder(domain, blend, jobs).filter(|_| to_prove))
            .or_else(
                || if to_prove { choose(&mut whole.flat_map(ranges)) } else { choose(&mut whole.flat_map(pieces)) },
            )
            .or_else(|| disorder(domain, blend, jobs))
            .or_else(|| choose(&mut domain.live().flat_map(pieces)))?;

    let mut yes = domain.clone();
    let mut no = domain.clone();
    match fork {
        Fork::Take(job) => {
            yes.taken[job] = Choice::Yes;
            no.taken[job] = Choice::No;
        }
        Fork::By(job, gap) => {
            yes.spans[job].end = gap + 1;
            no.spans[job].start = gap + 1;
        }
        Fork::In(job, gap) => {
            if jobs[job].is_whole() {
                yes.spans[job] = gap..gap + 1;
            } else {
                yes.decide_piece(job, gap, Choice::Yes);
            }
            yes.taken[job] = Choice::Yes;
            no.decide_piece(job, gap, Choice::No);
        }
        Fork::Between { earlier, later, gap } => {
            yes.spans[earlier].end = gap + 1;
            no.spans[later].start = gap + 1;
        }
    }
    Some(if yes_first { [yes, no] } else { [no, yes] })
}

/// The gap at which two jobs, one of them cut, are the most out of order.
fn disorder(domain: &Domain, blend: &Blend, jobs: &[crate::planner::rules::problem::Job]) -> Option<(Fork, bool)> {
    let mut worst = (TRACE, None);
    for later in domain.live() {
        for &earlier in
            jobs[later].waits_for.iter().filter(|&&earlier| !(jobs[earlier].is_whole() && jobs[later].is_whole()))
        {
            let mut remaining = blend.done(earlier);
            let mut started = 0.0;
            for gap in 0..blend.shares[later].len() {
                remaining -= blend.shares[earlier][gap];
                started += blend.shares[later][gap];
                if remaining.min(started) > worst.0 {
                    worst =
                        (remaining.min(started), Some((Fork::Between { earlier, later, gap }, remaining < started)));
                }
            }
        }
    }
    worst.1
}
