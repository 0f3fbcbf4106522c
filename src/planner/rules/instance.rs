//! A sprint with rules, as jobs to assign to gaps. Clock times come last.
//!
//! Sound, because every boundary of a rule is a boundary of a gap: each job has a range of gaps, and "A before B" means
//! that A's last gap is no later than B's first. Two pieces of one job in one gap could be joined, so a job has at most
//! one there. The time of a pin is a gap of its own, which only its job may use.

use index_vec::{IndexVec, define_index_type, index_vec};

use crate::model::{
    Condition, Demands, FINEST_STEP, FreeTime, Gap, HOUR, Level, Minutes, Placement, Slot, Sprint, TaskIndex, rank,
};
use crate::planner::budget::{Steps, steps};
use crate::planner::fit::{Unit, Units};

define_index_type! {
    /// Jobs are numbered so that each comes after all that it waits for.
    pub struct JobIndex = u32;
}

define_index_type! {
    /// Gaps are numbered in order of time.
    pub struct GapIndex = u32;
}

/// The gaps from one up to, but not including, another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GapRange {
    pub start: GapIndex,
    pub end: GapIndex,
}

impl GapRange {
    const EMPTY: Self = Self { start: GapIndex::from_raw_unchecked(0), end: GapIndex::from_raw_unchecked(0) };

    pub fn only(gap: GapIndex) -> Self {
        Self { start: gap, end: gap + 1 }
    }

    pub fn starting_at(self, first: GapIndex) -> Self {
        Self { start: self.start.max(first), ..self }
    }

    pub fn ending_with(self, last: GapIndex) -> Self {
        Self { end: self.end.min(last + 1), ..self }
    }

    pub fn contains(self, gap: GapIndex) -> bool {
        self.start <= gap && gap < self.end
    }

    pub fn covers(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn each(self) -> impl DoubleEndedIterator<Item = GapIndex> + ExactSizeIterator + Clone {
        (self.start.raw()..self.end.raw()).map(GapIndex::from_raw_unchecked)
    }
}

/// A task, in units.
pub struct Job {
    pub task: TaskIndex,
    pub length: Units,
    /// The shortest that a piece may be: the whole length, if it cannot be cut.
    pub least: Units,
    /// The rank of its priority: 0 is the highest.
    pub level: usize,
    pub gaps: GapRange,
    /// The pieces that it must have, if it is taken.
    pub pins: Vec<Piece>,
    pub waits_for: Vec<JobIndex>,
    pub leads_to: Vec<JobIndex>,
    /// All that it waits for, directly or not, in order.
    pub ancestors: Vec<JobIndex>,
    pub descendants: Vec<JobIndex>,
}

impl Job {
    pub fn is_whole(&self) -> bool {
        self.least == self.length
    }

    /// The shortest that its piece in a gap may be.
    pub fn least_in(&self, gap: GapIndex) -> Units {
        self.pins.binary_search_by_key(&gap, |pin| pin.gap).map_or(self.least, |pin| self.pins[pin].size)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Piece {
    pub gap: GapIndex,
    pub size: Units,
}

pub struct Instance {
    pub jobs: IndexVec<JobIndex, Job>,
    pub starts: IndexVec<GapIndex, Slot>,
    /// The padded length of each gap.
    pub rooms: IndexVec<GapIndex, Units>,
    /// For each gap, the job that is pinned to it.
    pub owners: IndexVec<GapIndex, Option<JobIndex>>,
    /// The size of every piece is a multiple of this.
    pub step: Units,
    pub unit: Unit,
    /// The priorities, highest first.
    pub priorities: Vec<Level>,
    pub first_slot: Option<Slot>,
    pub longest_gap: Minutes,
    padding: Units,
    size: Steps,
    set_up: Steps,
}

impl Instance {
    pub fn of(sprint: &Sprint) -> Self {
        let demands = sprint.demands();
        let reservations = sprint.reservations();
        let mut free = FreeTime::around(sprint, &reservations);
        let pinned = reservations.iter().map(|pin| Gap { slot: pin.slot, length: pin.length });
        let longest_gap = pinned.clone().fold(free.longest(), |longest, gap| longest.max(gap.length));

        let leasts: Vec<Minutes> = sprint.task_indices().map(|task| least(sprint, &demands, task)).collect();
        let shortest = leasts.iter().copied().min().unwrap_or_default();
        // Sound: no piece fits in a shorter gap.
        free.gaps.retain(|gap| gap.length >= shortest);
        free.gaps.extend(pinned);
        free.gaps.sort_by_key(|gap| gap.slot);
        let (unit, step) = unit_and_step(sprint, &leasts, &free);

        let mut instance = Self {
            jobs: IndexVec::new(),
            starts: free.gaps.iter().map(|gap| gap.slot).collect(),
            rooms: free.padded_gaps().map(|length| unit.floor(length)).collect(),
            owners: index_vec![None; free.gaps.len()],
            step,
            unit,
            priorities: sprint.score(&[]),
            first_slot: FreeTime::of(sprint).first_slot(sprint),
            longest_gap,
            padding: unit.ceil(free.padding()),
            size: steps(40, sprint.tasks.len()) + steps(8, sprint.rules.len()) + steps(4, free.gaps.len()),
            set_up: steps(300, sprint.fixed.len()) + steps(20, sprint.tasks.len().pow(2)),
        };
        let job_of = instance.add_jobs(sprint, &demands, &leasts);
        instance.add_pins(sprint, &reservations, &job_of);
        instance
    }

    /// Returns each task's job.
    fn add_jobs(&mut self, sprint: &Sprint, demands: &Demands, leasts: &[Minutes]) -> Vec<JobIndex> {
        let mut job_of = vec![JobIndex::new(0); sprint.tasks.len()];
        for task in demands.in_order().expect("the reader refuses a cycle") {
            let waits_for: Vec<JobIndex> = demands[task].waits_for.iter().map(|&earlier| job_of[earlier]).collect();
            let ancestors = self.ancestors(&waits_for);
            let index = self.jobs.next_idx();
            job_of[task] = index;
            for &earlier in &waits_for {
                self.jobs[earlier].leads_to.push(index);
            }
            for &earlier in &ancestors {
                self.jobs[earlier].descendants.push(index);
            }
            self.jobs.push(Job {
                task,
                length: self.unit.ceil(sprint.tasks[task].length),
                least: self.unit.ceil(leasts[task]),
                level: rank(&self.priorities, sprint.tasks[task].priority),
                gaps: GapRange {
                    start: self.gap_from(demands[task].earliest),
                    end: self.gap_from(demands[task].latest),
                },
                pins: Vec::new(),
                waits_for,
                leads_to: Vec::new(),
                ancestors,
                descendants: Vec::new(),
            });
        }
        job_of
    }

    fn ancestors(&self, waits_for: &[JobIndex]) -> Vec<JobIndex> {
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

    /// A job whose pins cannot all hold is left with no gaps.
    fn add_pins(&mut self, sprint: &Sprint, reservations: &[Placement], job_of: &[JobIndex]) {
        for pin in reservations {
            let gap = self.gap_from(pin.slot);
            self.owners[gap] = Some(job_of[pin.task]);
            self.jobs[job_of[pin.task]].pins.push(Piece { gap, size: self.unit.ceil(pin.length) });
        }
        for (task, &index) in sprint.task_indices().zip(job_of) {
            let job = &mut self.jobs[index];
            let is_granted = |pin: Placement| {
                let is_piece = !job.is_whole() && pin.length.is_multiple_of(FINEST_STEP);
                reservations.binary_search(&pin).is_ok() && (is_piece || pin.length == sprint.tasks[task].length)
            };
            let mut asked = sprint.rules_of(task).filter(|rule| matches!(rule.condition, Condition::At(..)));
            let all_hold = asked.all(|rule| sprint.pinned_by(rule).is_some_and(is_granted))
                && job.pins.iter().all(|pin| job.gaps.contains(pin.gap) && pin.size >= job.least);
            let rest = job.length.checked_sub(job.pins.iter().map(|pin| pin.size).sum());
            job.gaps = match (rest.filter(|_| all_hold), &job.pins[..]) {
                (Some(0), [only]) => GapRange::only(only.gap),
                (Some(rest), _) if rest == 0 || rest >= job.least => job.gaps,
                _ => GapRange::EMPTY,
            };
        }
    }

    /// The first gap that starts no earlier.
    pub fn gap_from(&self, slot: Slot) -> GapIndex {
        GapIndex::new(self.starts.raw.partition_point(|&start| start < slot))
    }

    pub fn all_gaps(&self) -> GapRange {
        GapRange { start: GapIndex::new(0), end: self.rooms.next_idx() }
    }

    pub fn levels(&self) -> usize {
        self.priorities.len()
    }

    /// The room that a piece takes.
    pub fn pad(&self, size: Units) -> Units {
        size + self.padding
    }

    /// The largest piece that so much room can take.
    pub fn holds(&self, room: Units) -> Units {
        let size = room.saturating_sub(self.padding);
        if self.step > 1 { size / self.step * self.step } else { size }
    }

    /// Whether a gap is not kept for another job.
    pub fn is_open_to(&self, job: JobIndex, gap: GapIndex) -> bool {
        self.owners[gap].is_none_or(|owner| owner == job)
    }

    /// What it costs to go once over all jobs, rules and gaps.
    pub fn size(&self) -> Steps {
        self.size
    }

    /// About what it cost to make this.
    pub fn set_up(&self) -> Steps {
        self.set_up
    }
}

/// The shortest that a piece of a task may be. One that is too short for two pieces stays whole.
fn least(sprint: &Sprint, demands: &Demands, task: TaskIndex) -> Minutes {
    let length = sprint.tasks[task].length;
    let least = demands[task].split.map(|least| least.rounded_up_to(FINEST_STEP));
    least.filter(|&least| 2 * least <= length).unwrap_or(length)
}

/// The largest unit that loses no plan, and the step of a piece's size in it.
///
/// Sound: once the gaps of all pieces are chosen, their sizes are a flow, and a flow whose bounds are all whole units
/// has a solution in whole units. Pieces can fill a gap to the brim, so the gaps are among those bounds.
fn unit_and_step(sprint: &Sprint, leasts: &[Minutes], free: &FreeTime) -> (Unit, Units) {
    let lengths = sprint.tasks.iter().map(|task| task.length);
    let is_cut = !lengths.clone().eq(leasts.iter().copied());
    let brims = free.gaps.iter().filter(|_| is_cut).map(|gap| gap.length.rounded_down_to(FINEST_STEP));
    let coarsest = if is_cut && !free.padding().is_multiple_of(FINEST_STEP) { FINEST_STEP } else { HOUR };
    let unit = Unit::dividing(lengths.chain(leasts.iter().copied()).chain(brims).chain([free.padding(), coarsest]));
    (unit, if is_cut { unit.ceil(FINEST_STEP) } else { 1 })
}
