//! Chooses the tasks to plan: by priority, then length, each one that fits beside those taken.
//!
//! The weightings propose a selection, refusing only what provably cannot fit. If the proposal packs,
//! it is the answer. If not, the packer has learned a weighting that improves the next proposal, or
//! else bisection finds the first task that does not fit.

use crate::model::{Minutes, Priority, Sprint, TaskIndex};
use crate::planner::fit::{Fit, Packer, Packing, Partial, Scales, Tally, Unit, Units};
use crate::planner::outcome::Proof;

/// The tasks that go into the plan, before they have their times.
pub struct Selection {
    /// Whether each task of the sprint is chosen.
    pub is_chosen: Vec<bool>,
    /// A way to fit the tasks, where the weightings alone do not show one.
    pub packing: Packing,
    pub proof: Proof,
}

/// Tasks of one length that are next to each other in the order of choosing.
struct Run<'a> {
    length: Units,
    tasks: &'a [TaskIndex],
    /// How many have not been refused by a search.
    allowed: usize,
    taken: usize,
}

pub fn choose(
    sprint: &Sprint,
    lengths: &[Minutes],
    candidates: impl Iterator<Item = TaskIndex>,
    unit: Unit,
    gaps: &Tally,
    packer: &mut Packer,
) -> Selection {
    let order = sprint.by_priority_then_length(candidates);
    let mut runs: Vec<Run> = order
        .chunk_by(|&a, &b| lengths[a] == lengths[b])
        .map(|tasks| Run { length: unit.ceil(lengths[tasks[0]]), tasks, allowed: tasks.len(), taken: 0 })
        .collect();

    // The highest priority at which a task was refused for want of budget.
    let mut doubted: Option<Priority> = None;
    // The first `settled` tasks of every proposal are the same, and `packing` fits them.
    let mut settled = 0;
    let mut packing = Packing::default();
    loop {
        let proposed = propose(&mut runs, packer.scales(), gaps);
        packer.charge_for_weighing(runs.len());
        // The first `refused` tasks are known not to fit, or not known to fit.
        let mut refused = proposed + 1;
        let mut doubtful = false;
        let mut asked = proposed;
        while refused - settled > 1 {
            let load = first(asked, &runs, gaps);
            match packer.fit(&load, gaps) {
                Fit::Yes(found) => (settled, packing) = (asked, found),
                Fit::No if !packer.scales().allow(&load, gaps) => break,
                answer => (refused, doubtful) = (asked, matches!(answer, Fit::Unknown)),
            }
            asked = settled.midpoint(refused);
        }
        let gives_up = settled < proposed && packer.is_exhausted();
        if gives_up {
            doubted = doubted.max(refuse_after(settled, &mut runs).map(|task| sprint.tasks[task].priority));
            packing = finish_by_best_fit(settled, &mut runs, Partial::after(packing, gaps));
        }
        if settled == proposed || gives_up {
            let mut is_chosen = vec![false; lengths.len()];
            runs.iter().flat_map(|run| &run.tasks[..run.taken]).for_each(|&task| is_chosen[task] = true);
            let proof = doubted.map_or(Proof::Complete, |doubted| {
                let room = Room { scales: packer.scales(), slacks: packer.scales().weigh(gaps) };
                room.proof(sprint, &order, |task| (unit.ceil(lengths[task]), is_chosen[task]), doubted)
            });
            return Selection { is_chosen, packing, proof };
        }
        if refused - settled == 1 {
            let task = refuse_after(settled, &mut runs);
            if doubtful {
                doubted = doubted.max(task.map(|task| sprint.tasks[task].priority));
            }
        }
    }
}

/// Takes every task that no known weighting rules out, and counts them.
fn propose(runs: &mut [Run], scales: &Scales, gaps: &Tally) -> usize {
    let mut slacks = scales.weigh(gaps);
    // Once a length is refused, so is every longer one.
    let mut too_long = gaps.longest() + 1;
    for run in &mut *runs {
        run.taken = 0;
        if run.length < too_long {
            run.taken = scales.take(&mut slacks, run.length, run.allowed);
            if run.taken < run.tasks.len() {
                too_long = run.length;
            }
        }
    }
    runs.iter().map(|run| run.taken).sum()
}

/// Keeps the first `count` tasks taken, which are packed, and takes each later one that fits in what they leave.
fn finish_by_best_fit(mut count: usize, runs: &mut [Run], mut partial: Partial) -> Packing {
    let mut too_long = Units::MAX;
    for run in runs {
        run.taken = run.taken.min(count);
        count -= run.taken;
        while run.taken < run.tasks.len() && run.length < too_long {
            if count == 0 && partial.add(run.length) { run.taken += 1 } else { too_long = run.length }
        }
    }
    partial.packing
}

/// The lengths of the first `count` tasks taken.
fn first(mut count: usize, runs: &[Run], gaps: &Tally) -> Tally {
    let mut load = Tally::up_to(gaps.longest());
    for run in runs.iter().filter(|run| run.taken > 0) {
        let here = run.taken.min(count);
        load[run.length] += here;
        count -= here;
    }
    load
}

/// Refuses the task that comes after the first `count` taken.
fn refuse_after(mut count: usize, runs: &mut [Run]) -> Option<TaskIndex> {
    for run in runs {
        if count < run.taken {
            run.allowed = count;
            return Some(run.tasks[count]);
        }
        count -= run.taken;
    }
    None
}

/// What the gaps can still take, by the weightings.
#[derive(Clone)]
struct Room<'a> {
    scales: &'a Scales,
    slacks: Vec<i64>,
}

impl Room<'_> {
    fn allows(&self, length: Units) -> bool {
        length <= self.scales.longest() && self.scales.simplest_overflow(&self.slacks, length).is_none()
    }

    fn take(&mut self, length: Units) -> bool {
        length <= self.scales.longest() && self.scales.take(&mut self.slacks, length, 1) == 1
    }

    /// Bounds each priority from `doubted` down. `about` gives a task's length, and whether it is chosen.
    ///
    /// Sound: the chosen tasks are the shortest of their priorities, so no others leave more slack. A priority can have
    /// no more tasks than the slack then allows of its shortest.
    fn proof(
        mut self,
        sprint: &Sprint,
        order: &[TaskIndex],
        about: impl Fn(TaskIndex) -> (Units, bool),
        doubted: Priority,
    ) -> Proof {
        let priority = |task: TaskIndex| sprint.tasks[task].priority;
        Proof::of(order.chunk_by(|&a, &b| priority(a) == priority(b)).map(|level| {
            let mut tasks = level.iter().map(|&task| about(task)).peekable();
            while let Some((length, _)) = tasks.next_if(|&(_, is_chosen)| is_chosen) {
                self.take(length);
            }
            let is_open = priority(level[0]) <= doubted && tasks.peek().is_some_and(|&(length, _)| self.allows(length));
            let more = if is_open {
                let mut room = self.clone();
                tasks.take_while(|&(length, _)| room.take(length)).count()
            } else {
                0
            };
            (priority(level[0]), more)
        }))
    }
}
