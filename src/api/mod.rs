//! The public API: thin wrappers that let everything behind them change.

mod builder;
mod error;
mod item;
mod plan;
mod report;
mod size;

use std::str::FromStr;

pub use builder::{Builder, Detail, Rule};
pub use error::{Error, Problem};
pub use item::Item;
pub use plan::{LeftOut, Level, Plan, Planned};
pub use report::{Fault, Report, Shortfall};
pub use size::Size;

use crate::checker::{self, Verdict};
use crate::formats::text::{Limits, read_answer, read_input};
use crate::{model, planner};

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
pub struct Sprint(model::Sprint);

impl FromStr for Sprint {
    type Err = Error;

    /// Reads an input, as tolerantly and within the same limits as the command line.
    ///
    /// # Errors
    ///
    /// If the text is not in the input format. The error lists every problem.
    fn from_str(text: &str) -> Result<Self, Error> {
        let input = read_input(text, Limits::COMMAND).result.map_err(|problems| Error::of(&problems))?;
        Ok(Self(input.sprint))
    }
}

impl Sprint {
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
        self.0.usual().map(Size::of)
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
        self.0.settings.goal.as_deref()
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
        Plan::new(&self.0, planner::plan(&self.0))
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
        let answer = read_answer(answer, Limits::COMMAND.for_answers_to(&self.0)).result;
        Report::new(&self.0, answer.map(|answer| checker::check(&self.0, &planner::plan(&self.0), &answer)))
    }
}
