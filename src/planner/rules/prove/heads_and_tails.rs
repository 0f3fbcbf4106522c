//! The propagator: narrows each job's range of gaps by the work that must come before it and after it.
//!
//! Lay the padded gaps end to end. A job's *head* is how far along it can start at the earliest, after all the work
//! that it waits for. Its *tail* is the same from the other end, for the taken jobs that wait for it.
//!
//! Sound for several people too, since a gap that may come before another lies before it on that line. Only a meeting
//! passes work back along the line, from one person to another within a day, so no sum of lengths reaches across one.

use index_vec::{IndexVec, index_vec};

use crate::model::{Day, People, Person};
use crate::planner::budget::{Budget, steps};
use crate::planner::fit::Units;
use crate::planner::rules::problem::{Conflict, Domain, GapIndex, Inclusion, Instance, JobIndex, Venue, may_follow};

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
        if domain.taken[index] == Inclusion::Yes {
            job.waits_for.iter().try_for_each(|&earlier| domain.decide(earlier, Inclusion::Yes))?;
        }
    }
    for side in [Side::Head, Side::Tail, Side::Head] {
        Sweep::new(side, instance).run(domain, budget)?;
    }
    // Sound: no plan has a piece where it cannot be.
    if domain.required().all(|(job, gap)| domain.piece(job, gap) == Inclusion::Yes) { Ok(()) } else { Err(Conflict) }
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
    /// The day of that end.
    day: Day,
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
                    before.extend(job.descendants.iter().filter(|&&later| domain.taken[later] == Inclusion::Yes));
                }
            }
            budget.spend(steps(12, before.len()) + steps(2, job.descendants.len()));
            // Sound: a job cannot be planned without what it waits for, or if even all the room left is too little.
            let can_start = before.iter().all(|&other| domain.is_live(other));
            let next = if self.side == Side::Head { &job.waits_for } else { &job.leads_to };
            let next: Vec<JobIndex> = next.iter().copied().filter(|job| before.binary_search(job).is_ok()).collect();
            if before.iter().any(|&other| instance.jobs[other].is_meeting()) {
                before = next.iter().copied().filter(|&other| !instance.jobs[other].is_meeting()).collect();
            }
            let reach = match can_start {
                false => None,
                true if job.is_meeting() => self.narrow_meeting(index, &next, domain, budget),
                true => self.narrow_job(index, self.release(&mut before, instance), &next, domain, budget),
            };
            match reach {
                Some(reach) => self.reaches[index] = reach,
                None => domain.decide(index, Inclusion::No)?,
            }
        }
        Ok(())
    }

    /// Takes from a job the people who cannot do it in time, and the gaps that none of the others can reach.
    /// `next` are the jobs that it follows directly, seen from this side.
    fn narrow_job(
        &self,
        job: JobIndex,
        release: Units,
        next: &[JobIndex],
        domain: &mut Domain,
        budget: &mut Budget,
    ) -> Option<Reach> {
        let mut best: Option<(GapIndex, Reach)> = None;
        for person in domain.people[job].iter() {
            let release = next.iter().map(|&other| self.hand_over(other, person, domain)).fold(release, Units::max);
            let Some((gap, reach)) = self.earliest(job, person, release, domain, budget) else {
                domain.people[job] = domain.people[job] - People::only(person);
                continue;
            };
            let (first, soonest) = best.unwrap_or((gap, reach));
            let sooner = if reach.end < soonest.end { reach } else { soonest };
            let first = if self.side == Side::Head { first.min(gap) } else { first.max(gap) };
            best = Some((first, Reach { start: reach.start.min(soonest.start), ..sooner }));
        }
        let (gap, reach) = best?;
        let range = &mut domain.ranges[job];
        *range = if self.side == Side::Head { range.starting_at(gap) } else { range.ending_with(gap) };
        Some(reach)
    }

    /// The soonest that somebody can go on from another job.
    ///
    /// Sound: one who has no part in it waits for the next day, and one who is in a meeting waits for their seat.
    fn hand_over(&self, other: JobIndex, person: Person, domain: &Domain) -> Units {
        let instance = domain.instance;
        if !domain.people[other].contains(person) {
            let beyond = self.side.along(instance.gaps.on(self.reaches[other].day).each()).last();
            return beyond.map_or(0, |gap| self.offsets[gap] + instance.rooms[gap]);
        }
        let seat =
            self.side.along(domain.venues(other).iter()).next().map(|venue| instance.gaps.at(person, venue.first));
        seat.map_or(0, |gap| self.offsets[gap] + instance.pad(instance.jobs[other].length))
    }

    /// Takes from a meeting the venues that come too soon.
    ///
    /// Sound: it is on no sooner a day than a job that it follows can end on, and on a later one if they share nobody.
    fn narrow_meeting(
        &self,
        index: JobIndex,
        next: &[JobIndex],
        domain: &mut Domain,
        budget: &mut Budget,
    ) -> Option<Reach> {
        let jobs = &domain.instance.jobs;
        let job = &jobs[index];
        let can_follow = |venue: Venue, other: JobIndex| {
            let is_shared = domain.people[other].meets(job.people);
            let (day, end) = (venue.first.day, self.reaches[other].day);
            match (self.side, domain.venues(other)) {
                (Side::Head, &[first, ..]) => may_follow(&jobs[other], first, job, venue),
                (Side::Tail, &[.., last]) => may_follow(job, venue, &jobs[other], last),
                (Side::Head, []) => day > end || is_shared && day == end,
                (Side::Tail, []) => day < end || is_shared && day == end,
            }
        };
        let open = domain.venue_ranges[index].clone();
        budget.spend(steps(6, open.len() * next.len()));
        let first =
            self.side.along(open.clone()).find(|&at| next.iter().all(|&other| can_follow(job.venues()[at], other)))?;
        domain.keep_venues(index, if self.side == Side::Head { first..open.end } else { open.start..first + 1 });
        Some(Reach { day: job.venues()[first].first.day, ..Reach::default() })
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

    /// The first of a person's gaps that can have a piece of a job from `release` on, and the job's reach.
    ///
    /// Sound: it gives the job all of each gap that can hold a piece of it, and no plan gives it more.
    fn earliest(
        &self,
        job: JobIndex,
        person: Person,
        release: Units,
        domain: &Domain,
        budget: &mut Budget,
    ) -> Option<(GapIndex, Reach)> {
        let instance = domain.instance;
        let least = instance.pad(instance.jobs[job].least);
        let mut left = instance.jobs[job].length;
        let mut first = None;
        for &gap in self.side.along(instance.gaps.of(person, domain.ranges[job]).iter()) {
            budget.spend(3);
            let start = release.max(self.offsets[gap]);
            let room = (self.offsets[gap] + instance.rooms[gap]).saturating_sub(start);
            if room >= least && domain.piece(job, gap) != Inclusion::No {
                let (first_gap, first_start) = *first.get_or_insert((gap, start));
                if instance.pad(left) <= room {
                    let day = instance.gaps[gap].slot.day;
                    return Some((first_gap, Reach { start: first_start, end: start + instance.pad(left), day }));
                }
                left -= instance.holds(room);
            }
        }
        None
    }
}
