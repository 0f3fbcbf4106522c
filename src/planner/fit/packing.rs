//! A packing, written as cuts from gaps so that its size does not grow with the sprint's.

use super::tally::{Tally, Units};

pub enum Fit {
    /// With a packing, unless the table gave the answer.
    Yes(Packing),
    No,
    /// The budget ran out.
    Unknown,
}

/// `times` tasks of one `length` each go into their own gap that has `room` left.
#[derive(Clone, Copy, Debug)]
struct Cut {
    room: Units,
    length: Units,
    times: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Packing(Vec<Cut>);

impl Packing {
    /// The lengths that go into each gap, given the room in each.
    pub fn contents(&self, rooms: &[Units]) -> Vec<Vec<Units>> {
        let mut by_room: Vec<Vec<usize>> = vec![Vec::new(); rooms.iter().max().map_or(0, |room| room + 1)];
        for (gap, &room) in rooms.iter().enumerate().rev() {
            by_room[room].push(gap);
        }
        let mut contents = vec![Vec::new(); rooms.len()];
        for cut in &self.0 {
            for _ in 0..cut.times {
                let gap = by_room[cut.room].pop().expect("each cut was made from a gap that was there");
                contents[gap].push(cut.length);
                by_room[cut.room - cut.length].push(gap);
            }
        }
        contents
    }
}

/// A packing under way, and the tasks and gaps that remain.
#[derive(Clone, Debug)]
pub struct Partial {
    pub tasks: Tally,
    pub gaps: Tally,
    pub packing: Packing,
}

impl Partial {
    pub fn new(tasks: &Tally, gaps: &Tally) -> Self {
        Self { tasks: tasks.clone(), gaps: gaps.clone(), packing: Packing::default() }
    }

    /// Goes on from a packing of some gaps, with no tasks left to pack.
    pub fn after(packing: Packing, gaps: &Tally) -> Self {
        let mut left = gaps.clone();
        for cut in &packing.0 {
            left[cut.room] -= cut.times;
            left[cut.room - cut.length] += cut.times;
        }
        Self { tasks: Tally::up_to(gaps.longest()), gaps: left, packing }
    }

    /// Packs one more task by best fit, if any gap still takes it.
    pub fn add(&mut self, length: Units) -> bool {
        let Some(room) = self.gaps.lengths().find(|&room| room >= length) else { return false };
        self.tasks[length] += 1;
        self.fill(room, &[length], 1)
    }

    pub fn is_complete(&self) -> bool {
        self.tasks.longest() == 0
    }

    /// Puts the lengths of `pattern` into each of `times` gaps, as far as tasks and gaps last.
    /// Says whether any task was packed.
    pub fn fill(&mut self, mut room: Units, pattern: &[Units], mut times: usize) -> bool {
        let cuts_before = self.packing.0.len();
        times = times.min(self.gaps[room]);
        for &length in pattern {
            if times == 0 || self.tasks[length] == 0 {
                continue;
            }
            times = times.min(self.tasks[length]);
            self.tasks[length] -= times;
            self.gaps[room] -= times;
            self.gaps[room - length] += times;
            self.packing.0.push(Cut { room, length, times });
            room -= length;
        }
        self.packing.0.len() > cuts_before
    }
}
