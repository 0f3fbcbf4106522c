//! Upper bounds on the count of a level, given the counts of the levels above it.

use std::iter::zip;
use std::rc::Rc;

use crate::planner::outcome::levels_that_hold;
use crate::planner::rules::problem::Domain;

#[derive(Clone)]
pub struct Bounds {
    room: u64,
    /// For each level and each count from 0, the room that so many of its shortest jobs take.
    least_room: Vec<Vec<u64>>,
    /// Counts, from the highest level down, that are proven not to be reachable all at once.
    refuted: Vec<Rc<[usize]>>,
}

impl Bounds {
    pub fn new(possible: &Domain) -> Self {
        let instance = possible.instance;
        let mut jobs: Vec<_> = possible.live().map(|job| &instance.jobs[job]).collect();
        jobs.sort_by_key(|job| instance.room_for(job));
        let mut least_room = vec![vec![0]; instance.levels];
        for job in jobs {
            let sums = &mut least_room[job.level];
            sums.push(sums[sums.len() - 1] + instance.room_for(job));
        }
        Self { room: instance.rooms.iter().map(|&room| room as u64).sum(), least_room, refuted: Vec::new() }
    }

    pub fn refute(&mut self, wanted: &[usize]) {
        self.refuted.push(wanted.into());
    }

    /// The most jobs that the next level can have, in a plan with at least these counts on the `higher` ones.
    pub fn at_most(&self, higher: &[usize]) -> usize {
        let level = higher.len();
        let applies = |refuted: &&Rc<[usize]>| refuted.len() == level + 1 && level < levels_that_hold(refuted, higher);
        self.refuted.iter().filter(applies).map(|refuted| refuted[level] - 1).fold(self.by_room(higher), usize::min)
    }

    /// Sound: any jobs of a level take at least as much room as that many of its shortest.
    fn by_room(&self, higher: &[usize]) -> usize {
        let taken: u64 = zip(&self.least_room, higher).map(|(sums, &count)| sums[count]).sum();
        self.least_room[higher.len()].partition_point(|&sum| taken + sum <= self.room) - 1
    }

    /// Whether it is proven that no plan beats this score.
    pub fn are_reached_by(&self, score: &[usize]) -> bool {
        (0..score.len()).all(|level| score[level] == self.at_most(&score[..level]))
    }
}
