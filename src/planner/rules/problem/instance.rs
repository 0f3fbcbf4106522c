//! A sprint with rules, as jobs to assign to gaps. Clock times come last.
//!
//! Sound, because every boundary of a rule is a boundary of a gap: each job has a range of gaps for each person, and
//! "A before B" means that A's last gap may come before B's first. Two pieces of one job in one gap could be joined, so
//! a job has at most one there. The time of a pin is a gap of its own, which only its job may use.

use std::rc::Rc;

use index_vec::{IndexVec, index_vec};

use super::gaps::{GapIndex, GapRange, Gaps};
use super::job::{Job, JobIndex, Meeting, Piece, Venue};
use crate::model::{People, Person};
use crate::planner::budget::Steps;
use crate::planner::fit::{Unit, Units};
use crate::planner::rules::speed_ups::SpeedUps;

pub struct Instance {
    pub jobs: IndexVec<JobIndex, Job>,
    pub gaps: Gaps,
    /// The padded length of each gap.
    pub rooms: IndexVec<GapIndex, Units>,
    /// For each gap, the job that is pinned to it.
    pub owners: IndexVec<GapIndex, Option<JobIndex>>,
    pub people: People,
    /// The size of every piece is a multiple of this.
    pub step: Units,
    pub unit: Unit,
    /// How many priorities the whole sprint has.
    pub levels: usize,
    pub padding: Units,
    /// What it costs to go once over all jobs, rules and gaps.
    pub size: Steps,
    /// About what it cost to make this.
    pub set_up: Steps,
    pub speed_ups: Rc<SpeedUps>,
}

impl Instance {
    /// Adds a job, and works out its ancestors and descendants from what it waits for.
    pub fn add(&mut self, mut job: Job) -> JobIndex {
        let index = self.jobs.next_idx();
        (job.ancestors, job.descendants, job.leads_to) = (self.ancestors(&job.waits_for), Vec::new(), Vec::new());
        job.waits_for.iter().for_each(|&earlier| self.jobs[earlier].leads_to.push(index));
        job.ancestors.iter().for_each(|&earlier| self.jobs[earlier].descendants.push(index));
        self.jobs.push(job)
    }

    fn ancestors(&self, waits_for: &[JobIndex]) -> Vec<JobIndex> {
        if waits_for.is_empty() {
            return Vec::new();
        }
        let mut is_ancestor: IndexVec<JobIndex, bool> = index_vec![false; self.jobs.len()];
        for &job in waits_for {
            is_ancestor[job] = true;
        }
        for (index, job) in self.jobs.iter_enumerated().rev() {
            if is_ancestor[index] {
                job.waits_for.iter().for_each(|&further| is_ancestor[further] = true);
            }
        }
        self.jobs.indices().filter(|&job| is_ancestor[job]).collect()
    }

    /// The gaps that have any room.
    pub fn open_gaps(&self) -> impl Iterator<Item = GapIndex> {
        self.rooms.indices().filter(|&gap| self.rooms[gap] > 0)
    }

    /// The room that a piece takes.
    pub fn pad(&self, size: Units) -> Units {
        size + self.padding
    }

    /// The least room that a job takes, in all its people's gaps together.
    pub fn room_for(&self, job: &Job) -> u64 {
        (self.pad(job.length) * job.seats()) as u64
    }

    /// The largest piece that so much room can take.
    pub fn holds(&self, room: Units) -> Units {
        let size = room.saturating_sub(self.padding);
        if self.step > 1 { size / self.step * self.step } else { size }
    }

    /// Whether a gap is in a job's window, and not kept for another job.
    pub fn is_open_to(&self, job: JobIndex, gap: GapIndex) -> bool {
        self.jobs[job].windows[self.gaps.holder(gap)].contains(gap) && self.owners[gap].is_none_or(|owner| owner == job)
    }

    /// A meeting's pieces at a venue, in order.
    pub fn seats(&self, job: &Job, venue: Venue) -> impl Iterator<Item = Piece> + Clone {
        let size = job.length;
        job.people.iter().map(move |person| Piece { gap: self.gaps.at(person, venue.first), size })
    }

    /// The venue that some seats are at.
    pub fn venue(&self, meeting: &Meeting, seats: &[Piece]) -> Venue {
        let first = seats.iter().map(|seat| meeting.venues_in(self.gaps[seat.gap]).start).max();
        meeting.venues[first.expect("a meeting has people")]
    }

    /// The gaps of all the days from the first venue to the last.
    pub fn days_of(&self, venues: &[Venue]) -> GapRange {
        let ends = venues.first().into_iter().chain(venues.last());
        ends.map(|venue| self.gaps.on(venue.first.day)).fold(GapRange::EMPTY, GapRange::around)
    }

    /// The gaps in which somebody may do what waits for these pieces. If none is theirs, it is a hand-over.
    pub fn after(&self, pieces: &[Piece], person: Person) -> GapRange {
        let own = pieces.iter().rfind(|piece| self.gaps.holder(piece.gap) == person).map(|piece| piece.gap);
        let start = own.or_else(|| Some(self.gaps.day_of(pieces.last()?.gap).end));
        start.map_or(self.gaps.all(), |start| self.gaps.all().starting_at(start))
    }

    /// The same for what these pieces wait for.
    pub fn before(&self, pieces: &[Piece], person: Person) -> GapRange {
        let own = pieces.iter().find(|piece| self.gaps.holder(piece.gap) == person).map(|piece| piece.gap + 1);
        let end = own.or_else(|| Some(self.gaps.day_of(pieces.first()?.gap).start));
        end.map_or(self.gaps.all(), |end| GapRange { end, ..self.gaps.all() })
    }

    /// Whether one job, with these pieces, may come before another. It may if either has none.
    pub fn is_in_order(&self, (earlier, first): (&Job, &[Piece]), (later, second): (&Job, &[Piece])) -> bool {
        let (Some(end), Some(start)) = (first.last(), second.first()) else { return true };
        match (&earlier.meeting, &later.meeting) {
            (Some(one), Some(other)) => may_follow(earlier, self.venue(one, first), later, self.venue(other, second)),
            (None, Some(_)) => self.before(second, self.gaps.holder(end.gap)).contains(end.gap),
            (_, None) => self.after(first, self.gaps.holder(start.gap)).contains(start.gap),
        }
    }
}

/// Whether a meeting at one venue leaves time for a later one at another.
pub fn may_follow(earlier: &Job, at: Venue, later: &Job, then: Venue) -> bool {
    match &earlier.meeting {
        Some(meeting) if earlier.people.meets(later.people) => at.first.after(meeting.length) <= then.last,
        _ => at.first.day < then.first.day,
    }
}
