//! Changes to a row of the backlog. They name it by its id, so they hold for the text as it is when they arrive, even
//! while the plan is behind.

use compact_str::CompactString;

use super::State;
use crate::formats::text::edit::Edit;
use crate::model::{Event, Minutes, Sprint};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rework {
    /// To a place in the list, or to its end.
    MoveTo(usize),
    MoveBy(isize),
    Estimate(Minutes),
    /// To the person with this name, or to anybody.
    Assign(Option<CompactString>),
    Finish,
    Reopen,
    Remove,
}

impl Rework {
    /// None if there is nothing to do.
    fn edit(&self, sprint: &Sprint, id: &str) -> Option<Edit> {
        let task = || sprint.task_indices().find(|&task| sprint.tasks[task].id == id);
        let moving = |to: &dyn Fn(usize) -> usize| {
            let items = sprint.items();
            let from = items.iter().position(|item| item.id == id)?;
            let to = to(from).min(items.len() - 1);
            (to != from).then(|| Edit::moving(sprint, from, to))
        };
        match self {
            Self::MoveTo(place) => moving(&|_| *place),
            Self::MoveBy(step) => moving(&|from| from.saturating_add_signed(*step)),
            Self::Estimate(length) => Some(Edit::estimate(sprint, task()?, *length)),
            Self::Assign(Some(name)) => Some(Edit::handing(sprint, task()?, sprint.person(name)?)),
            Self::Assign(None) => Some(Edit::releasing(sprint, task()?)),
            Self::Finish => Some(Edit::done(sprint, task()?)),
            Self::Reopen => Some(Edit::undone(sprint, id)),
            Self::Remove => Some(Edit::removal(sprint, Event::Task(task()?))),
        }
    }
}

impl State {
    pub(super) fn rework(&mut self, id: &str, rework: &Rework) {
        if let Some(edit) = self.parsed().and_then(|parsed| rework.edit(&parsed.input.sprint, id)) {
            self.edit(&edit);
        }
    }
}
