//! What is left to plan if some tasks stay where they are.

use crate::model::{Condition, Demands, Fixed, Placement, Priority, Span, Sprint, Task, TaskIndex};

/// A sprint in which the tasks that stay are fixed events. A rule means the same whichever kind of event it names.
pub struct Rest {
    pub sprint: Sprint,
    /// What each of its tasks is in the whole sprint.
    originals: Vec<TaskIndex>,
    /// The tasks that must be planned, since one that stays waits for them.
    needed: Vec<TaskIndex>,
}

impl Rest {
    pub fn around(whole: &Sprint, demands: &Demands, kept: &[Placement]) -> Self {
        let stays = whole.planned(kept);
        let mut before: Vec<Vec<Condition>> = vec![Vec::new(); whole.tasks.len()];
        for later in whole.task_indices().filter(|&task| stays[task]) {
            for &earlier in &demands[later].waits_for {
                before[earlier].push(Condition::Before(whole.tasks[later].id.clone()));
            }
        }
        let as_fixed = |placed: &Placement| Fixed {
            people: placed.people,
            ..Fixed::new(whole.tasks[placed.task].id.clone(), placed.slot, placed.length)
        };
        let sprint = Sprint {
            settings: whole.settings.clone(),
            days: whole.days,
            team: whole.team.clone(),
            fixed: whole.fixed.iter().cloned().chain(kept.iter().map(as_fixed)).collect(),
            off_days: whole.off_days.clone(),
            ..Sprint::default()
        };
        let mut rest = Self { sprint, originals: whole.unplaced(kept).collect(), needed: Vec::new() };
        let mut priorities: Vec<Priority> = rest.originals.iter().map(|&task| whole.tasks[task].priority).collect();
        priorities.sort_unstable();
        for &task in &rest.originals {
            // Priorities become ranks, which leaves room above them all for the tasks that are needed.
            let is_needed = !before[task].is_empty();
            let priority =
                priorities.partition_point(|&other| is_needed || other < whole.tasks[task].priority) as Priority;
            let own = whole.rules_of(task).map(|rule| rule.condition.clone());
            let earlier = demands[task].waits_for.iter().filter(|&&earlier| stays[earlier]);
            let after = earlier.map(|&earlier| Condition::After(whole.tasks[earlier].id.clone()));
            let rules = own.chain(after).chain(before[task].drain(..)).map(|condition| (condition, Span::default()));
            rest.sprint.push_task(Task { priority, ..whole.tasks[task].clone() }, rules);
            if is_needed {
                rest.needed.push(task);
            }
        }
        rest
    }

    /// A plan for the whole sprint, given one for this, unless that lacks a task that is needed.
    pub fn joined(&self, whole: &Sprint, kept: &[Placement], placements: &[Placement]) -> Option<Vec<Placement>> {
        let original = |placed: &Placement| Placement { task: self.originals[placed.task], ..*placed };
        let mut all: Vec<Placement> = placements.iter().map(original).chain(kept.iter().copied()).collect();
        all.sort_unstable();
        let is_planned = whole.planned(&all);
        self.needed.iter().all(|&task| is_planned[task]).then_some(all)
    }
}
