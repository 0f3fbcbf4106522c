//! What a plan comes to for some work, without its pieces.

use super::{Day, People, Placement, Sprint, TaskIndex};

/// Who does it, and its first and last day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Course {
    pub people: People,
    pub first: Day,
    pub last: Day,
}

impl Course {
    fn and(self, other: Self) -> Self {
        Self { people: self.people | other.people, first: self.first.min(other.first), last: self.last.max(other.last) }
    }
}

/// That of each task in a plan.
pub struct Courses(Vec<Option<Course>>);

impl Courses {
    pub fn new(sprint: &Sprint, placements: &[Placement]) -> Self {
        let mut all = vec![None::<Course>; sprint.tasks.len()];
        for &Placement { slot, task, people, .. } in placements {
            let piece = Course { people, first: slot.day, last: slot.day };
            all[task] = Some(all[task].map_or(piece, |course| course.and(piece)));
        }
        Self(all)
    }

    /// None if none of these tasks is planned.
    pub fn of(&self, tasks: &[TaskIndex]) -> Option<Course> {
        tasks.iter().filter_map(|&task| self.0[task]).reduce(Course::and)
    }
}

impl Sprint {
    /// In minutes.
    pub fn length_of(&self, tasks: &[TaskIndex]) -> u64 {
        tasks.iter().map(|&task| u64::from(self.tasks[task].length)).sum()
    }
}
