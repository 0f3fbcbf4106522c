//! An item of a sprint in order, as callers see it.

use super::Size;
use crate::model::{self, Outcome};
use crate::planner::{self, Standing};
use crate::wording::Lang;

/// An event or a story of a sprint in order, and how a plan treats it.
///
/// # Example
///
/// ```
/// let sprint: sprintfit::Sprint = "days 1\nto plan in order:\napi 5h 1 of cards\nform 2h 1 of cards\ndocs 3h 1".parse()?;
/// let items = sprint.plan().items();
/// assert_eq!((items[0].id, &items[0].events[..], items[0].is_at_risk), ("cards", &["api", "form"][..], true));
/// assert_eq!(items[1].reason.as_deref(), Some("There is 1h left after the work above, and this needs 3h."));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item<'a> {
    /// The story's name, or else the event's id.
    pub id: &'a str,
    /// The ids of its events that are not done.
    pub events: Vec<&'a str>,
    /// What the plan does with it.
    pub outcome: Outcome,
    /// Whether every best plan gives this item, and each above it, the same outcome.
    pub is_proven: bool,
    /// Whether it is planned, and would be late or out should all work take a quarter longer.
    pub is_at_risk: bool,
    /// Why it is not on time, in English.
    pub reason: Option<String>,
    /// The epic of its first event that has one.
    pub epic: Option<&'a str>,
    size: model::Size,
}

impl<'a> Item<'a> {
    /// That of its open events together, in the unit that most of the sprint has.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint: sprintfit::Sprint = "point 2h\ndays 1\nto plan in order:\napi 3p 1 epic Cards".parse()?;
    /// let item = &sprint.plan().items()[0];
    /// assert_eq!((item.size(), item.epic), (sprintfit::Size::Points(3.0), Some("Cards")));
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn size(&self) -> Size {
        Size::of(self.size)
    }

    pub(super) fn all(sprint: &'a model::Sprint, plan: &planner::Plan) -> Vec<Self> {
        let scale = sprint.scale();
        let public = |((item, standing), is_at_risk): ((model::Item<'a>, Standing), bool)| Self {
            id: item.id,
            events: item.tasks.iter().map(|&task| sprint.tasks[task].id.as_str()).collect(),
            epic: sprint.epic(&item.tasks),
            size: sprint.size_of(scale, &item.tasks),
            outcome: standing.outcome,
            is_proven: standing.is_proven,
            is_at_risk,
            reason: standing.cause.map(|cause| Lang::En.cause(sprint, &cause)),
        };
        let items = sprint.items().into_iter().zip(planner::standings(sprint, plan));
        items.zip(planner::at_risk(sprint, &plan.placements)).map(public).collect()
    }
}
