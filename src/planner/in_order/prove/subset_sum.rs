//! The bound on work that has no owner yet. One person does all of a task, so some of each person's room goes to waste.
//!
//! Three people with 7 hours each have 21 in all, and yet cannot take four tasks of 4 hours.

use std::cmp::Reverse;

use super::Conflict;
use super::load::{Rooms, choices};
use crate::model::{FINEST_STEP, Minutes, People, TaskIndex};
use crate::planner::budget::{Budget, steps};
use crate::planner::in_order::instance::Instance;
use crate::planner::in_order::question::Question;

/// The cost of looking at one task, and of adding it to one person's sums.
const STEPS_PER_LOOK: u64 = 3;
const STEPS_PER_SUM: u64 = 30;

/// A task that has no owner yet, with the people who may still do it.
#[derive(Clone, Copy)]
struct UnassignedTask {
    task: TaskIndex,
    length: Minutes,
    people: People,
}

/// Tries the bound on each window, with each set of people that a task in it has, and with all those people together.
pub fn check(instance: &Instance, node: &Question, Rooms(rooms): &Rooms, budget: &mut Budget) -> Result<(), Conflict> {
    let unassigned = |task| UnassignedTask { task, length: instance.jobs[task].length, people: node[task].people };
    let mut all: Vec<UnassignedTask> = choices(instance, node).map(unassigned).collect();
    all.sort_unstable_by_key(|it| (Reverse(it.length), it.task));
    let mut theirs = Vec::new();
    for (window, rooms) in rooms {
        let is_inside = |it: &UnassignedTask| window.around(node[it.task].window) == *window;
        let inside: Vec<UnassignedTask> = all.iter().copied().filter(is_inside).collect();
        let mut sets: Vec<People> = inside.iter().map(|it| it.people).collect();
        sets.extend(sets.iter().copied().reduce(|all, more| all | more));
        sets.sort_unstable();
        sets.dedup();
        budget.spend(steps(STEPS_PER_LOOK, all.len() + sets.len() * inside.len()));
        for people in sets {
            theirs.clear();
            theirs.extend(inside.iter().filter(|it| (it.people - people).is_empty()));
            check_set(&theirs, people, rooms, budget)?;
        }
    }
    Ok(())
}

/// Sound: these tasks lie in one window, and only these people can do them. What each person takes adds up to no more
/// than their room there. The same holds for the longest few of the tasks, which come first.
fn check_set(tasks: &[UnassignedTask], people: People, rooms: &[Minutes], budget: &mut Budget) -> Result<(), Conflict> {
    let total: u64 = tasks.iter().map(|task| u64::from(task.length)).sum();
    let surely_used = people.iter().map(|person| u64::from(rooms[person]).saturating_sub(tasks[0].length.into()));
    if tasks.len() == 1 || total <= surely_used.sum() {
        return Ok(());
    }
    budget.spend(steps(STEPS_PER_SUM, tasks.len() * people.len()));
    let mut sums: Vec<Sums> = people.iter().map(|person| Sums::up_to(rooms[person])).collect();
    let mut needed = 0;
    for (count, task) in (1..).zip(tasks) {
        for (_, sums) in people.iter().zip(&mut sums).filter(|&(person, _)| task.people.contains(person)) {
            sums.add(task.length);
        }
        needed += u64::from(task.length);
        let is_last_of_its_length = tasks.get(count).is_none_or(|next| next.length < task.length);
        if is_last_of_its_length && needed > sums.iter().map(|sums| u64::from(sums.largest())).sum() {
            return Err(Conflict(tasks[..count].iter().map(|task| task.task).collect()));
        }
    }
    Ok(())
}

/// The sums of the subsets of some lengths, up to a limit. It has a bit for each 5 minutes.
struct Sums {
    words: Vec<u64>,
    /// The bits of the last word that are within the limit.
    mask: u64,
}

impl Sums {
    fn up_to(limit: Minutes) -> Self {
        let last = limit / FINEST_STEP;
        let mut words = vec![0; (last / u64::BITS) as usize + 1];
        words[0] = 1;
        Self { words, mask: u64::MAX >> (u64::BITS - 1 - last % u64::BITS) }
    }

    fn add(&mut self, length: Minutes) {
        let (words, bits) = ((length / FINEST_STEP / u64::BITS) as usize, length / FINEST_STEP % u64::BITS);
        for index in (words..self.words.len()).rev() {
            let below = (index - words).checked_sub(1).map_or(0, |below| self.words[below]);
            self.words[index] |= self.words[index - words] << bits | below.unbounded_shr(u64::BITS - bits);
        }
        if let Some(last) = self.words.last_mut() {
            *last &= self.mask;
        }
    }

    fn largest(&self) -> Minutes {
        let index = self.words.iter().rposition(|&word| word != 0).unwrap_or_default();
        (index as u32 * u64::BITS + self.words[index].ilog2()) * FINEST_STEP
    }
}
