//! A sprint with rules, as an assignment to gaps. Clock times come last.
//!
//! Every boundary of a rule is a boundary of a gap, so each job has a range of gaps. "A before B" means that A's last
//! gap is no later than B's first. The buffer is added to each gap and to each piece. Two pieces of one job in one gap
//! could be joined, so a job has at most one there. The time of a pin is a gap of its own, which only its job may use.

use std::ops::Range;
use std::rc::Rc;

use super::pins;
use crate::model::{FINEST_STEP, Gap, HOUR, Minutes, Sprint, TaskIndex, in_order, rank};
use crate::planner::fit::{Unit, Units};

/// A task, in units. Jobs are numbered so that each comes after all that it waits for.
pub struct Job {
    pub task: TaskIndex,
    pub length: Units,
    /// The shortest that a piece may be: the whole length, if it cannot be cut.
    pub least: Units,
    /// The rank of its priority: 0 is the highest.
    pub level: usize,
    pub gaps: Range<usize>,
    /// The pieces that it must have, if it is taken.
    pub pins: Vec<Piece>,
    pub waits_for: Vec<usize>,
    pub leads_to: Vec<usize>,
    /// All that it waits for, directly or not, in order.
    pub ancestors: Vec<usize>,
    pub descendants: Vec<usize>,
}

impl Job {
    pub fn is_whole(&self) -> bool {
        self.least == self.length
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Piece {
    pub gap: usize,
    pub size: Units,
}

pub struct Problem {
    pub jobs: Vec<Job>,
    pub gaps: Vec<Gap>,
    /// The length of each gap, with the buffer.
    pub rooms: Vec<Units>,
    /// For each gap, the job that is pinned to it.
    pub owners: Rc<[Option<usize>]>,
    pub buffer: Units,
    /// The size of every piece is a multiple of this.
    pub step: Units,
    pub unit: Unit,
    pub levels: usize,
}

impl Problem {
    pub fn of(sprint: &Sprint) -> Self {
        let reservations = sprint.reservations();
        let gaps = pins::gaps_with(sprint, &reservations);
        let demands = sprint.demands();
        let buffer = sprint.settings.buffer;
        let least = |task: TaskIndex| {
            let length = sprint.tasks[task].length;
            demands[task].split.map(|least| least.rounded_up_to(FINEST_STEP)).filter(|&least| 2 * least <= length)
        };
        // Pieces can fill a gap to the brim, so then the gaps must be whole units too.
        let is_cut = sprint.task_indices().any(|task| least(task).is_some());
        let brims = gaps.iter().filter(|_| is_cut).map(|gap| gap.length.rounded_down_to(FINEST_STEP));
        let lengths = sprint.tasks.iter().map(|task| task.length).chain(sprint.task_indices().filter_map(least));
        let unit = Unit::dividing(
            lengths
                .chain(brims)
                .chain([buffer, if is_cut && !buffer.is_multiple_of(FINEST_STEP) { FINEST_STEP } else { HOUR }]),
        );

        let order = in_order(&demands).expect("the reader refuses a cycle");
        let mut number = vec![0; order.len()];
        order.iter().enumerate().for_each(|(job, &task)| number[task] = job);
        let score = sprint.score(&[]);
        let mut jobs: Vec<Job> = Vec::new();
        for task in order {
            let length: Minutes = sprint.tasks[task].length;
            let first = gaps.partition_point(|gap| gap.slot < demands[task].earliest);
            let end = gaps.partition_point(|gap| gap.slot < demands[task].latest);
            let waits_for: Vec<usize> = demands[task].waits_for.iter().map(|&other| number[other]).collect();
            jobs.push(Job {
                task,
                length: unit.ceil(length),
                least: unit.ceil(least(task).unwrap_or(length)),
                level: rank(&score, sprint.tasks[task].priority),
                gaps: first..end.max(first),
                pins: Vec::new(),
                ancestors: ancestors(&waits_for, &jobs),
                waits_for,
                leads_to: Vec::new(),
                descendants: Vec::new(),
            });
        }
        for job in 0..jobs.len() {
            jobs[job].waits_for.clone().into_iter().for_each(|earlier| jobs[earlier].leads_to.push(job));
            jobs[job].ancestors.clone().into_iter().for_each(|earlier| jobs[earlier].descendants.push(job));
        }
        let rooms = gaps.iter().map(|gap| unit.floor(gap.length + buffer)).collect();
        let mut problem = Self {
            jobs,
            owners: Rc::default(),
            gaps,
            rooms,
            buffer: unit.ceil(buffer),
            step: if is_cut { unit.ceil(FINEST_STEP) } else { 1 },
            unit,
            levels: score.len(),
        };
        problem.pin(sprint, &reservations, &number);
        problem
    }

    /// The largest piece that so much room can take.
    pub fn holds(&self, room: Units) -> Units {
        let size = room.saturating_sub(self.buffer);
        if self.step > 1 { size / self.step * self.step } else { size }
    }

    /// Whether a job bears on the score down to `level`: by its own priority, or by one that waits for it.
    pub fn matters(&self, job: usize, level: usize) -> bool {
        let job = &self.jobs[job];
        job.level <= level || job.descendants.iter().any(|&later| self.jobs[later].level <= level)
    }
}

fn ancestors(waits_for: &[usize], earlier: &[Job]) -> Vec<usize> {
    let mut is_ancestor = vec![false; earlier.len()];
    for &job in waits_for {
        is_ancestor[job] = true;
    }
    for job in (0..earlier.len()).rev() {
        if is_ancestor[job] {
            earlier[job].waits_for.iter().for_each(|&further| is_ancestor[further] = true);
        }
    }
    (0..earlier.len()).filter(|&job| is_ancestor[job]).collect()
}
