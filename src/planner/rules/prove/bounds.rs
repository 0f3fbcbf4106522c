//! For each level, a count that no plan exceeds while each higher level has at least the count of the best plan so far.

use crate::planner::rules::problem::{Domain, Job};

#[derive(Clone)]
pub struct Bounds {
    room: u64,
    /// For each level and each count from 0, the room that so many of its shortest jobs take.
    least_room: Vec<Vec<u64>>,
    /// What a search has proven for each level.
    searched: Vec<Option<usize>>,
}

impl Bounds {
    pub fn new(possible: &Domain) -> Self {
        let instance = possible.instance;
        let mut jobs: Vec<_> = possible.live().map(|job| &instance.jobs[job]).collect();
        let room_for = |job: &Job| (instance.pad(job.length) * job.seats()) as u64;
        jobs.sort_by_key(|job| room_for(job));
        let mut least_room = vec![vec![0]; instance.levels];
        for job in jobs {
            let sums = &mut least_room[job.level];
            sums.push(sums[sums.len() - 1] + room_for(job));
        }
        let room = instance.rooms.iter().map(|&room| room as u64).sum();
        Self { room, least_room, searched: vec![None; instance.levels] }
    }

    pub fn at_most(&self, level: usize, score: &[usize]) -> usize {
        self.without_search(level, score).min(self.searched[level].unwrap_or(usize::MAX))
    }

    /// Sound: any jobs of a level take at least as much room as that many of its shortest.
    pub fn without_search(&self, level: usize, score: &[usize]) -> usize {
        let higher: u64 = self.least_room[..level].iter().zip(score).map(|(sums, &count)| sums[count]).sum();
        self.least_room[level].partition_point(|&sum| higher + sum <= self.room) - 1
    }

    pub fn record(&mut self, level: usize, at_most: usize) {
        self.searched[level] = Some(at_most.min(self.searched[level].unwrap_or(at_most)));
    }

    /// Moves on to a better plan. Sound: a bound is forgotten if any count that it took for granted has fallen.
    pub fn follow(&mut self, old: &[usize], new: &[usize]) {
        if let Some(fallen) = old.iter().zip(new).position(|(old, new)| new < old) {
            self.searched[fallen + 1..].fill(None);
        }
    }

    /// How many jobs of a level could be planned, each by itself.
    pub fn possible(&self, level: usize) -> usize {
        self.least_room[level].len() - 1
    }

    pub fn is_reached_by(&self, score: &[usize]) -> bool {
        (0..score.len()).all(|level| score[level] == self.at_most(level, score))
    }
}
