//! Checks whom each line of an answer is for.

use super::Rule;
use super::rules::Referee;
use crate::model::{People, QUARTER_HOUR, TaskIndex};

impl Referee<'_> {
    /// Finds the people of an entry. `earlier` are those of the task's first piece, if this is another.
    pub(super) fn staff(&mut self, index: usize, task: TaskIndex, earlier: Option<People>) -> People {
        let sprint = self.sprint;
        if !sprint.has_people() {
            return People::FIRST;
        }
        let entry = &self.answer.entries[index];
        let staffing = sprint.staffing(task);
        let named: People = entry.people.iter().filter_map(|name| sprint.person(name)).collect();
        if let Some(name) = entry.people.iter().find(|name| sprint.person(name).is_none()) {
            self.fault(index, Rule::UnknownPerson { name: name.clone() });
        } else if !staffing.options().any(|people| people == named) {
            self.fault(index, Rule::WrongPeople { task });
        } else if earlier.is_some_and(|earlier| earlier != named) {
            self.fault(index, Rule::ChangesHands);
        }
        if staffing.is_meeting && entry.claim.start % i64::from(QUARTER_HOUR) != 0 {
            self.fault(index, Rule::OffQuarterHour);
        }
        if named.is_empty() { staffing.settled().unwrap_or(named) } else { named }
    }
}
