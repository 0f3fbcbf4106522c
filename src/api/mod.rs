//! The public API: thin wrappers that let everything behind them change.

mod builder;
mod error;
mod forecast;
mod item;
mod plan;
mod report;
mod size;

use std::str::FromStr;

pub use builder::{Builder, Detail, Rule};
pub use error::{Error, Problem};
pub use forecast::{Forecast, Outlook};
pub use item::Item;
pub use plan::{LeftOut, Level, Plan, Planned};
pub use report::{Fault, Report, Shortfall};
pub use size::Size;

use crate::checker::{self, Verdict};
use crate::formats::text::{Limits, read_answer, read_input, read_spec};
use crate::{model, operations, planner};

/// The fixed events of a sprint and the events to plan. Make one with [`str::parse`] or [`Sprint::builder`].
///
/// The other examples in these docs use this sprint.
///
/// # Example
///
/// ```
/// // One day, with lunch from 12 to 13, and three events to plan: each an id, hours and a priority.
/// let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// assert_eq!(sprint.plan().planned().count(), 2);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sprint {
    model: model::Sprint,
    /// The meetings after a sprint in order, for its forecast.
    ahead: Vec<model::Meeting>,
}

impl FromStr for Sprint {
    type Err = Error;

    /// Reads an input, as tolerantly and within the same limits as the command line.
    ///
    /// # Errors
    ///
    /// If the text is not in the input format. The error lists every problem.
    fn from_str(text: &str) -> Result<Self, Error> {
        let input = read_input(text, Limits::COMMAND).result.map_err(|problems| Error::of(&problems))?;
        Ok(Self::new(input.sprint, text))
    }
}

impl Sprint {
    fn new(model: model::Sprint, text: &str) -> Self {
        let spec = model.is_in_order.then(|| read_spec(text, Limits::COMMAND).ok()).flatten();
        Self { model, ahead: spec.as_ref().map(operations::meetings_ahead).unwrap_or_default() }
    }

    /// Starts a sprint of so many working days, to be built from values.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(1).event("review", 120, 9).build()?;
    /// assert_eq!(sprint.plan().to_string(), "1 9\n1\nreview 1 9\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    pub fn builder(days: u32) -> Builder {
        Builder::new(days)
    }

    /// What the last six sprints of its history finished, on average. None if it has no history.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint: sprintfit::Sprint = "days 5\nhistory:\nA 17p in 40h\nB 21p in 40h\nto plan in order:\napi 5p 1".parse()?;
    /// assert_eq!(sprint.usual(), Some(sprintfit::Size::Points(19.0)));
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn usual(&self) -> Option<Size> {
        self.model.usual().map(Size::of)
    }

    /// What its `goal` line says.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint = sprintfit::Sprint::builder(5).in_order(None).goal("Saved cards in production").build()?;
    /// assert_eq!(sprint.goal(), Some("Saved cards in production"));
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn goal(&self) -> Option<&str> {
        self.model.settings.goal.as_deref()
    }

    /// Finds the best plan: the most events of the highest priority, then of the next, and so on. In a sprint in
    /// order, it is the best outcome for the first item, then for the second, and so on.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert_eq!(sprint.plan().to_string(), "1 9\n2\nreview 1 9\ndesign 1 13\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn plan(&self) -> Plan<'_> {
        Plan::new(&self.model, planner::plan(&self.model))
    }

    /// Says how sure the best plan is, and when the rest of the backlog will be done. None unless the sprint is in order.
    ///
    /// # Example
    ///
    /// ```
    /// let sprint: sprintfit::Sprint = "days 5\nto plan in order:\napi 10h 1\nform 28h 1".parse()?;
    /// let items = sprint.forecast().unwrap().items;
    /// assert!(items[0].chance > Some(0.9) && items[1].chance < Some(0.7));
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn forecast(&self) -> Option<Forecast> {
        self.model.is_in_order.then(|| Forecast::of(&self.model, &self.ahead))
    }

    /// Grades an answer that is given in the output format. [`Sprint::grade`] also says why.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert_eq!(sprint.check("1 9\n1\nreview 1 9"), sprintfit::Verdict::Wrong);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn check(&self, answer: &str) -> Verdict {
        self.grade(answer).verdict()
    }

    /// Grades an answer that is given in the output format, with the reasons for the verdict.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// let report = sprint.grade("1 9\n1\nreview 1 11");
    /// assert_eq!(report.faults()[0].message, "review overlaps the fixed event lunch.");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn grade(&self, answer: &str) -> Report<'_> {
        let answer = read_answer(answer, Limits::COMMAND.for_answers_to(&self.model)).result;
        Report::new(&self.model, answer.map(|answer| checker::check(&self.model, &planner::plan(&self.model), &answer)))
    }
}
