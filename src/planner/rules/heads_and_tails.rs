//! Narrows each job's range of gaps by the work that must come before it and after it.
//!
//! Lay the padded gaps end to end. A job's *head* is how far along it can start at the earliest, after all the work
//! that it waits for. Its *tail* is the same from the other end, for the taken jobs that wait for it.

use index_vec::{IndexVec, index_vec};

use super::domain::{Choice, Conflict, Domain};
use super::instance::{GapIndex, Instance, JobIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;

/// All that the rules allow. The jobs that could not be planned even by themselves are dropped.
pub fn possible<'a>(instance: &'a Instance, budget: &mut Budget) -> Domain<'a> {
    let mut domain = Domain::of(instance);
    for side in [Side::Head, Side::Tail] {
        Sweep::new(side, instance).run(&mut domain, budget).expect("nothing is taken yet, so nothing can conflict");
    }
    domain
}

pub fn narrow(domain: &mut Domain, budget: &mut Budget) -> Result<(), Conflict> {
    let instance = domain.instance;
    // Sound: a job is planned only with all that it waits for.
    for (index, job) in instance.jobs.iter_enumerated().rev() {
        if domain.taken[index] == Choice::Yes {
            job.waits_for.iter().try_for_each(|&earlier| domain.decide(earlier, Choice::Yes))?;
        }
    }
    for side in [Side::Head, Side::Tail, Side::Head] {
        Sweep::new(side, instance).run(domain, budget)?;
    }
    // Sound: no plan has a piece where it cannot be.
    if domain.required().all(|(job, gap)| domain.piece(job, gap) == Choice::Yes) { Ok(()) } else { Err(Conflict) }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Head,
    Tail,
}

impl Side {
    /// The items as they are met from this side.
    fn along<T>(self, mut items: impl DoubleEndedIterator<Item = T>) -> impl Iterator<Item = T> {
        std::iter::from_fn(move || if self == Self::Head { items.next() } else { items.next_back() })
    }
}

/// A job starts and ends no sooner than this, in units from one side.
#[derive(Clone, Copy, Default)]
struct Reach {
    start: Units,
    end: Units,
}

struct Sweep {
    side: Side,
    /// How far from that side each gap begins.
    offsets: IndexVec<GapIndex, Units>,
    reaches: IndexVec<JobIndex, Reach>,
}

impl Sweep {
    fn new(side: Side, instance: &Instance) -> Self {
        let mut offsets = index_vec![0; instance.rooms.len()];
        let mut total = 0;
        for gap in side.along(instance.rooms.indices()) {
            offsets[gap] = total;
            total += instance.rooms[gap];
        }
        Self { side, offsets, reaches: index_vec![Reach::default(); instance.jobs.len()] }
    }

    fn run(mut self, domain: &mut Domain, budget: &mut Budget) -> Result<(), Conflict> {
        let instance = domain.instance;
        let mut before = Vec::new();
        for (index, job) in self.side.along(instance.jobs.iter_enumerated()) {
            if !domain.is_live(index) {
                continue;
            }
            before.clear();
            match self.side {
                Side::Head => before.extend(&job.ancestors),
                // Sound: a job that waits for this one may be left out, so only the taken ones count.
                Side::Tail => {
                    before.extend(job.descendants.iter().filter(|&&later| domain.taken[later] == Choice::Yes));
                }
            }
            budget.spend(steps(12, before.len()) + steps(2, job.descendants.len()));
            // Sound: a job cannot be planned without what it waits for, or if even all the room left is too little.
            let can_start = before.iter().all(|&other| domain.is_live(other));
            match can_start.then(|| self.earliest(index, self.release(&mut before, instance), domain, budget)).flatten()
            {
                None => domain.decide(index, Choice::No)?,
                Some((gap, reach)) => {
                    self.reaches[index] = reach;
                    let range = &mut domain.ranges[index];
                    *range = if self.side == Side::Head { range.starting_at(gap) } else { range.ending_with(gap) };
                }
            }
        }
        Ok(())
    }

    /// The soonest that some jobs can all be over.
    ///
    /// Sound, as the later of two bounds: each job has its own end, and those that start no sooner than some point take
    /// their total length from there. The two must not be chained, since one job may use a gap that another skips.
    fn release(&self, jobs: &mut [JobIndex], instance: &Instance) -> Units {
        jobs.sort_unstable_by_key(|&job| self.reaches[job].start);
        let back_to_back = jobs.iter().fold(0, |done: Units, &job| {
            done.max(self.reaches[job].start).saturating_add(instance.pad(instance.jobs[job].length))
        });
        jobs.iter().map(|&job| self.reaches[job].end).fold(back_to_back, Units::max)
    }

    /// The first gap that can have a piece of a job from `release` on, and the job's reach.
    ///
    /// Sound: it gives the job all of each gap that can hold a piece of it, and no plan gives it more.
    fn earliest(
        &self,
        job: JobIndex,
        release: Units,
        domain: &Domain,
        budget: &mut Budget,
    ) -> Option<(GapIndex, Reach)> {
        let instance = domain.instance;
        let least = instance.pad(instance.jobs[job].least);
        let mut left = instance.jobs[job].length;
        let mut first = None;
        for gap in self.side.along(domain.ranges[job].each()) {
            budget.spend(3);
            let start = release.max(self.offsets[gap]);
            let room = (self.offsets[gap] + instance.rooms[gap]).saturating_sub(start);
            if room >= least && domain.piece(job, gap) != Choice::No {
                let (first_gap, first_start) = *first.get_or_insert((gap, start));
                if instance.pad(left) <= room {
                    return Some((first_gap, Reach { start: first_start, end: start + instance.pad(left) }));
                }
                left -= instance.holds(room);
            }
        }
        None
    }
}
