//! The backlog of a sprint in order. An item is one task, or a story: all the tasks that have the same `of`.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use super::{Condition, Placement, Sprint, TaskIndex};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item<'a> {
    /// The story's name, or else the task's id.
    pub id: &'a str,
    pub is_story: bool,
    /// Those that are not done, in the order of their lines: at least one.
    pub tasks: Vec<TaskIndex>,
}

/// What a plan does with an item of a sprint in order, from the worst to the best. A plan's score is the list of these.
///
/// # Example
///
/// ```
/// let sprint: sprintfit::Sprint = "days 2\nto plan in order:\naudit 12h 1 due 1".parse()?;
/// assert_eq!(sprint.plan().items()[0].outcome, sprintfit::Outcome::Late);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Outcome {
    /// None of it is planned.
    Out,
    /// The parts of a story that are `started` are planned, and the others are not.
    Partial,
    /// All of it is planned, and some ends after its due day.
    Late,
    /// All of it is planned, and on time.
    OnTime,
}

impl Outcome {
    /// Its name in JSON, which is a promise.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Out => "out",
            Self::Partial => "partial",
            Self::Late => "late",
            Self::OnTime => "in",
        }
    }

    pub(crate) fn is_whole(self) -> bool {
        self >= Self::Late
    }
}

impl Condition {
    /// The story that it names.
    pub fn story(&self) -> Option<&str> {
        if let Self::Of(story) = self { Some(story) } else { None }
    }
}

impl Sprint {
    pub fn story(&self, task: TaskIndex) -> Option<&str> {
        self.rules_of(task).find_map(|rule| rule.condition.story())
    }

    /// The id of the item that a task belongs to.
    pub fn item_id(&self, task: TaskIndex) -> &str {
        self.story(task).unwrap_or(&self.tasks[task].id)
    }

    pub fn is_started(&self, task: TaskIndex) -> bool {
        self.has_rule(task, &Condition::Started)
    }

    pub fn has_epics(&self) -> bool {
        self.rules.iter().any(|rule| rule.condition.epic().is_some())
    }

    /// That of the first of these tasks that has one.
    pub fn epic(&self, tasks: &[TaskIndex]) -> Option<&str> {
        tasks.iter().flat_map(|&task| self.rules_of(task)).find_map(|rule| rule.condition.epic())
    }

    /// The same for a component.
    pub fn component(&self, tasks: &[TaskIndex]) -> Option<&str> {
        tasks.iter().flat_map(|&task| self.rules_of(task)).find_map(|rule| rule.condition.component())
    }

    /// The most important first. A story stands where its first line does, even when that part is done.
    pub fn items(&self) -> Vec<Item<'_>> {
        let done = self
            .done
            .iter()
            .filter_map(|done| Some((done.place, done.rules.iter().find_map(|(rule, _)| rule.story())?, true, None)));
        let open = self.task_indices().zip(&self.tasks).map(|(index, task)| {
            let story = self.story(index);
            (index.0 as usize, story.unwrap_or(&task.id), story.is_some(), Some(index))
        });
        let mut lines: Vec<_> = done.chain(open).collect();
        radsort::sort_by_key(&mut lines, |&(place, ..)| place);

        let mut items: Vec<Item> = Vec::new();
        let mut places: HashMap<&str, usize> = HashMap::default();
        for (_, id, is_story, task) in lines {
            let place = *places.entry(id).or_insert(items.len());
            if place == items.len() {
                items.push(Item { id, is_story, tasks: Vec::new() });
            }
            items[place].tasks.extend(task);
        }
        items.retain(|item| !item.tasks.is_empty());
        items
    }

    /// That of each item, in a valid plan.
    pub fn outcomes(&self, placements: &[Placement]) -> Vec<Outcome> {
        let (demands, is_planned) = (self.demands(), self.planned(placements));
        let mut is_late = vec![false; self.tasks.len()];
        for placed in placements {
            is_late[placed.task] |= demands[placed.task].due.is_some_and(|due| due < placed.slot.day.into());
        }
        let outcome = |Item { tasks, .. }: &Item| match tasks.iter().filter(|&&task| is_planned[task]).count() {
            0 => Outcome::Out,
            planned if planned < tasks.len() => Outcome::Partial,
            _ if tasks.iter().any(|&task| is_late[task]) => Outcome::Late,
            _ => Outcome::OnTime,
        };
        self.items().iter().map(outcome).collect()
    }
}
