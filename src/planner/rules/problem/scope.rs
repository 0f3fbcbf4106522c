//! What one search is about: some of a sprint's people and tasks, and what has been decided about them.

use std::rc::Rc;

use crate::model::{Demands, Level, People, Placement, Slot, Sprint, TaskIndex};
use crate::planner::rules::speed_ups::SpeedUps;

/// What is worked out once for all the searches of a sprint.
pub struct Problem<'a> {
    pub sprint: &'a Sprint,
    pub demands: Demands,
    pub reservations: Vec<Placement>,
    /// Highest first.
    pub priorities: Vec<Level>,
    pub speed_ups: Rc<SpeedUps>,
}

#[derive(Clone)]
pub struct Scope {
    pub people: People,
    /// Each comes after all that it waits for.
    pub tasks: Vec<TaskIndex>,
    /// Pins that the search has added to the user's. They are on free time, and no two clash.
    pub pins: Vec<Placement>,
    /// The starts that the search has ruled out for a meeting.
    pub barred: Vec<(TaskIndex, Slot)>,
    /// Whether a meeting without a pin is left out. If so, any assignment is a plan.
    pub is_closed: bool,
}

impl<'a> Problem<'a> {
    pub fn new(sprint: &'a Sprint) -> Self {
        Self {
            sprint,
            demands: sprint.demands(),
            reservations: sprint.reservations(),
            priorities: sprint.score(&[]),
            speed_ups: Rc::default(),
        }
    }

    pub fn whole(&self) -> Scope {
        let tasks = self.demands.in_order().expect("the reader refuses a cycle");
        Scope { people: self.sprint.everybody(), tasks, pins: Vec::new(), barred: Vec::new(), is_closed: false }
    }

    /// The groups of people that no task ties together.
    ///
    /// Sound: a plan for the sprint is any plan for each group, and their scores add up.
    pub fn groups(&self) -> Vec<Scope> {
        let whole = self.whole();
        let people = |&task: &TaskIndex| self.demands[task].staffing.people;
        let mut groups: Vec<People> = Vec::new();
        for task in &whole.tasks {
            let tied = self.demands[*task].waits_for.iter().map(people).fold(people(task), |all, more| all | more);
            let joined = groups.extract_if(.., |group| group.meets(tied)).fold(tied, |all, more| all | more);
            groups.push(joined);
        }
        groups.sort_unstable();
        let scope = |group: People| {
            let tasks = whole.tasks.iter().copied().filter(|task| people(task).meets(group)).collect();
            Scope { people: group, tasks, ..whole.clone() }
        };
        groups.into_iter().map(scope).collect()
    }
}

impl Scope {
    #[must_use]
    pub fn pinning(&self, pins: impl IntoIterator<Item = Placement>) -> Self {
        let mut pinned = self.clone();
        pinned.pins.extend(pins);
        pinned
    }

    #[must_use]
    pub fn closed(self) -> Self {
        Self { is_closed: true, ..self }
    }
}
