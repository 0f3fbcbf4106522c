//! Settles what the known weightings leave open.
//!
//! Rounding the relaxation nearly always finds a packing if there is one. Where it does not, the
//! search branches on which gap takes the longest task. That leaves out no packing, so a search
//! that ends within its budget is a proof.

use std::cmp::Reverse;

use foldhash::HashSet;

use super::greedy;
use super::packing::{Fit, Packing, Partial};
use super::relaxation::{Relaxation, Usage, relax};
use super::scales::{Scales, Weighting};
use super::tally::{Tally, Units};
use crate::planner::budget::{Budget, steps};

/// Keeps the recursion within the browser's small stack.
const DEEPEST: usize = 500;
/// Beyond this many weightings, checking them all costs more than it saves.
const MOST_WEIGHTINGS: usize = 2_000;

pub fn search(tasks: &Tally, gaps: &Tally, scales: &mut Scales, budget: &mut Budget) -> Fit {
    Search { scales, budget, dead_ends: HashSet::default() }.branch(Partial::new(tasks, gaps), 0)
}

struct Search<'a> {
    scales: &'a mut Scales,
    budget: &'a mut Budget,
    dead_ends: HashSet<Vec<(Units, usize)>>,
}

impl Search<'_> {
    fn branch(&mut self, mut partial: Partial, depth: usize) -> Fit {
        simplify(&mut partial);
        let state: Vec<(Units, usize)> = partial.tasks.counts().chain([(0, 0)]).chain(partial.gaps.counts()).collect();
        let affordable =
            self.budget.spend(steps((self.scales.count() + 4 * self.scales.longest()) as u64, state.len()));
        if self.dead_ends.contains(&state) || !self.scales.allow(&partial.tasks, &partial.gaps) {
            return Fit::No;
        }
        if let Some(packing) = greedy::finish(&partial) {
            return Fit::Yes(packing);
        }
        if !affordable || depth > DEEPEST {
            return Fit::Unknown;
        }
        let usages = match self.relax(&partial) {
            Relaxation::Fits(usages) => usages,
            Relaxation::Undecided => Vec::new(),
            Relaxation::Overflows(weights) => {
                if self.scales.count() < MOST_WEIGHTINGS {
                    self.scales.add(Weighting::Learned, &|length| weights[length]);
                }
                return Fit::No;
            }
        };
        if let Some(packing) = self.dive(partial.clone(), &usages) {
            return Fit::Yes(packing);
        }

        let longest = partial.tasks.longest();
        for room in rooms_to_try(&partial.gaps, longest, &usages) {
            let mut next = partial.clone();
            next.fill(room, &[longest], 1);
            match self.branch(next, depth + 1) {
                Fit::No => {}
                settled => return settled,
            }
        }
        self.dead_ends.insert(state);
        Fit::No
    }

    fn relax(&mut self, partial: &Partial) -> Relaxation {
        relax(&partial.tasks, &partial.gaps, self.scales.longest(), self.budget)
    }

    /// Rounds the relaxation and solves what remains, again and again, never looking back.
    fn dive(&mut self, mut partial: Partial, usages: &[Usage]) -> Option<Packing> {
        if !round(&mut partial, usages) {
            return None;
        }
        loop {
            simplify(&mut partial);
            if !self.scales.allow(&partial.tasks, &partial.gaps) {
                return None;
            }
            if let Some(packing) = greedy::finish(&partial) {
                return Some(packing);
            }
            let Relaxation::Fits(usages) = self.relax(&partial) else { return None };
            if !round(&mut partial, &usages) {
                return None;
            }
        }
    }
}

/// Makes the moves that cannot be wrong: a task takes a gap of its own length, and gaps too short
/// for any task are dropped.
fn simplify(partial: &mut Partial) {
    for length in 1..=partial.tasks.longest() {
        partial.fill(length, &[length], partial.tasks[length]);
    }
    for room in 1..partial.tasks.lengths().next().unwrap_or(0) {
        partial.gaps[room] = 0;
    }
}

/// Uses each pattern its whole number of times or, failing that, the most used pattern once. Tells whether that
/// packed anything.
fn round(partial: &mut Partial, usages: &[Usage]) -> bool {
    let mut packed_any = false;
    for usage in usages {
        packed_any |= partial.fill(usage.room, &usage.pattern, (usage.times + 1e-4) as usize);
    }
    let Some(most_used) = usages.iter().max_by(|a, b| a.times.total_cmp(&b.times)) else { return false };
    packed_any || partial.fill(most_used.room, &most_used.pattern, 1)
}

/// The gap lengths that can take a task, those where the relaxation puts it first.
fn rooms_to_try(gaps: &Tally, length: Units, usages: &[Usage]) -> Vec<Units> {
    let favour = |room: Units| {
        let holding = usages.iter().filter(|usage| usage.room == room && usage.pattern.contains(&length));
        (holding.map(|usage| usage.times).sum::<f64>() * 1e3) as u64
    };
    let mut rooms: Vec<Units> = gaps.lengths().filter(|&room| room >= length).collect();
    rooms.sort_by_key(|&room| Reverse(favour(room)));
    rooms
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;

    use super::*;
    use crate::model::Minutes;
    use crate::testing::{for_all, oracle};

    /// Gaps with next to no room to spare are where the relaxation and the branching are needed.
    #[test]
    fn tight_packings_agree_with_exhaustive_search() {
        let mut answers = [0, 0];
        for_all(3_000, (vec(10..=40_u32, 2..=5), vec(5..=22_u32, 11)), |(gaps, wishes)| {
            let mut room: u32 = gaps.iter().sum();
            let mut lengths = Vec::new();
            for wish in wishes {
                if room >= 5 {
                    room -= *lengths.push_mut(wish.min(room));
                }
            }
            lengths.sort_unstable_by(|a, b| b.cmp(a));
            let units = |lengths: &[u32]| lengths.iter().map(|&length| length as Units).collect::<Vec<_>>();
            let tasks = Tally::of(&units(&lengths), 40);
            let rooms = units(&gaps);

            let answer = search(&tasks, &Tally::of(&rooms, 40), &mut Scales::new(40), &mut Budget::default());
            let minutes = |lengths: &[u32]| lengths.iter().copied().map(Minutes).collect::<Vec<_>>();
            let fits = oracle::packs(&minutes(&lengths), &mut minutes(&gaps));
            answers[usize::from(fits)] += 1;
            match answer {
                Fit::Yes(packing) => {
                    let contents = packing.contents(&rooms);
                    assert!(contents.iter().zip(&rooms).all(|(held, &room)| held.iter().sum::<Units>() <= room));
                    assert_eq!(Tally::of(&contents.concat(), 40), tasks);
                }
                Fit::No => assert!(!fits, "{lengths:?} in {gaps:?}"),
                Fit::Unknown => panic!("{lengths:?} in {gaps:?}"),
            }
        });
        assert!(answers.iter().all(|&count| count > 500), "{answers:?}");
    }
}
