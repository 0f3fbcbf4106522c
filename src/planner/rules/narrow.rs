//! Draws the plain consequences of a domain: what is taken or dropped with what, and heads and tails.
//!
//! Lay the gaps end to end. A job's *head* is how far along it can start at the earliest, after all the work that
//! it waits for. Its *tail* is the same from the other end, for the taken jobs that wait for it.

use super::domain::{Choice, Domain};
use super::problem::Problem;
use crate::planner::fit::Units;

/// Fails if a job that is taken turns out to have no place.
pub fn narrow(domain: &mut Domain, problem: &Problem) -> Option<()> {
    for job in (0..problem.jobs.len()).rev() {
        if domain.taken[job] == Choice::Yes {
            problem.jobs[job].waits_for.iter().try_for_each(|&earlier| domain.decide(earlier, Choice::Yes))?;
        }
    }
    for side in [Side::Head, Side::Tail, Side::Head] {
        sweep(side, domain, problem)?;
    }
    domain.required().all(|(job, gap)| domain.piece(job, gap) == Choice::Yes).then_some(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Head,
    Tail,
}

impl Side {
    /// The index of the thing that is `step` from this side, among `count`.
    fn index(self, step: usize, count: usize) -> usize {
        if self == Self::Head { step } else { count - 1 - step }
    }
}

/// The earliest start and end of a job, in units from one side.
#[derive(Clone, Copy, Default)]
struct Reach {
    start: Units,
    end: Units,
}

fn sweep(side: Side, domain: &mut Domain, problem: &Problem) -> Option<()> {
    let count = problem.jobs.len();
    let mut reaches = vec![Reach::default(); count];
    for job in (0..count).map(|step| side.index(step, count)) {
        if !domain.is_live(job) {
            continue;
        }
        let mut before: Vec<usize> = match side {
            Side::Head => problem.jobs[job].ancestors.clone(),
            Side::Tail => {
                problem.jobs[job].descendants.iter().copied().filter(|&it| domain.taken[it] == Choice::Yes).collect()
            }
        };
        before.sort_unstable_by_key(|&other| reaches[other].start);
        let release = before.iter().fold(0, |done, &other| {
            let Reach { start, end } = reaches[other];
            end.max(done.max(start) + problem.jobs[other].length + problem.buffer)
        });
        let can_start = before.iter().all(|&other| domain.is_live(other));
        match earliest(side, job, release, domain, problem).filter(|_| can_start) {
            None => domain.decide(job, Choice::No)?,
            Some((gap, reach)) => {
                reaches[job] = reach;
                match side {
                    Side::Head => domain.spans[job].start = gap,
                    Side::Tail => domain.spans[job].end = gap + 1,
                }
            }
        }
    }
    Some(())
}

/// The first gap that can have a piece of a job from `release` on, and the job's reach.
fn earliest(side: Side, job: usize, release: Units, domain: &Domain, problem: &Problem) -> Option<(usize, Reach)> {
    let least = problem.jobs[job].least + problem.buffer;
    let mut left = problem.jobs[job].length;
    let mut first = None;
    let mut end = 0;
    for gap in (0..problem.rooms.len()).map(|step| side.index(step, problem.rooms.len())) {
        let start = release.max(end);
        end += problem.rooms[gap];
        if start + least <= end && domain.piece(job, gap) != Choice::No {
            let (first_gap, first_start) = *first.get_or_insert((gap, start));
            let held = end - start - problem.buffer;
            if left <= held {
                return Some((first_gap, Reach { start: first_start, end: start + left + problem.buffer }));
            }
            left -= held;
        }
    }
    None
}
