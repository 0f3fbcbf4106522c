//! Chooses the tasks to plan: by priority, then length, each one that fits beside those taken.
//!
//! The weightings propose a choice, refusing only what provably cannot fit. If the proposal packs,
//! it is the answer. If not, the packer has learned a weighting that improves the next proposal, or
//! else bisection finds the first task that does not fit.

use super::Quality;
use super::fit::{Fit, Packer, Packing, Scales, Tally, Unit, Units};
use crate::model::{Minutes, Sprint, TaskIndex};

pub struct Choice {
    /// Whether each task of the sprint is chosen.
    pub is_chosen: Vec<bool>,
    /// A way to fit the tasks, where the weightings alone do not show one.
    pub packing: Packing,
    pub quality: Quality,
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
) -> Choice {
    let order = sprint.by_priority_then_length(candidates);
    let mut runs: Vec<Run> = order
        .chunk_by(|&a, &b| lengths[a] == lengths[b])
        .map(|tasks| Run { length: unit.ceil(lengths[tasks[0]]), tasks, allowed: tasks.len(), taken: 0 })
        .collect();

    let mut quality = Quality::Proven;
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
        if settled == proposed {
            let mut is_chosen = vec![false; lengths.len()];
            runs.iter().flat_map(|run| &run.tasks[..run.taken]).for_each(|&task| is_chosen[task] = true);
            return Choice { is_chosen, packing, quality };
        }
        if refused - settled == 1 {
            refuse_after(settled, &mut runs);
            if doubtful {
                quality = Quality::BestFound;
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
fn refuse_after(mut count: usize, runs: &mut [Run]) {
    for run in runs {
        if count < run.taken {
            run.allowed = count;
            return;
        }
        count -= run.taken;
    }
}
