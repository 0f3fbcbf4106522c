//! How much one person has to do, beside the time that they have.

use crate::model::{Day, FreeTime, Gap, People, Person, Placement, Sprint, TaskIndex, sort_by_time};

/// All in minutes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Load {
    /// What their hours and the fixed events leave or, in a sprint in order, their time for work.
    pub free: u64,
    pub planned: u64,
    /// The tasks that are left out and could not be done without them, highest priority first.
    pub left_out: Vec<TaskIndex>,
    pub left_out_length: u64,
}

impl Load {
    pub fn of(sprint: &Sprint, placements: &[Placement], person: Person) -> Self {
        let own = placements.iter().filter(|placed| placed.people.contains(person));
        let needs_them = |people: People| people.contains(person);
        let left_out =
            sprint.unplaced(placements).filter(|&task| sprint.staffing(task).settled().is_some_and(needs_them));
        let left_out = sprint.by_priority(left_out);
        Self {
            free: working_time(sprint, person, &[]).into_iter().map(|gap| u64::from(gap.length)).sum(),
            planned: own.map(|placed| u64::from(placed.length)).sum(),
            left_out_length: left_out.iter().map(|&task| u64::from(sprint.tasks[task].length)).sum(),
            left_out,
        }
    }

    /// The planned and the free time of the whole team.
    pub fn of_all(sprint: &Sprint, placements: &[Placement]) -> (u64, u64) {
        let each = sprint.everybody().iter().map(|person| Self::of(sprint, placements, person));
        each.fold((0, 0), |(planned, free), load| (planned + load.planned, free + load.free))
    }

    /// By how much their work is more than their time.
    pub fn excess(&self) -> u64 {
        (self.planned + self.left_out_length).saturating_sub(self.free)
    }

    pub fn spare(&self) -> u64 {
        self.free.saturating_sub(self.planned)
    }
}

/// All the time in which somebody's work may be planned, in order and with that of their pins. On a day when some of `work` is
/// outside their usual hours, that takes its hours first.
pub(super) fn working_time(sprint: &Sprint, person: Person, work: &[Placement]) -> Vec<Gap> {
    if !sprint.is_in_order {
        return FreeTime::of_person(sprint, person, &[]).gaps;
    }
    let mut pins = sprint.reservations();
    let usual = sprint.time_for_work(person, &pins);
    let is_own = |it: &Placement| it.people.contains(person) && it.slot >= sprint.now() && !pins.contains(it);
    let own: Vec<Placement> = work.iter().copied().filter(is_own).collect();
    let is_unusual = |it: &&Placement| !usual.iter().any(|gap| gap.holds(it.slot, it.length));
    let unusual_days: Vec<Day> = own.iter().filter(is_unusual).map(|it| it.slot.day).collect();
    pins.extend(own.iter().filter(|it| unusual_days.contains(&it.slot.day)));
    pins.sort_unstable();
    let pinned = pins.iter().filter(|pin| pin.people.contains(person)).map(|pin| pin.time());
    let mut all: Vec<Gap> = sprint.time_for_work(person, &pins).into_iter().chain(pinned).collect();
    sort_by_time(&mut all, |gap| gap.slot);
    all
}
