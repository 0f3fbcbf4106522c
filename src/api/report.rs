//! A verdict and its reasons, as callers see them.

use super::Plan;
use crate::capped::Capped;
use crate::checker::{self, Verdict};
use crate::formats::text::Diagnostic;
use crate::model;
use crate::planner::{self, Proof};
use crate::wording::Lang;

/// The verdict on an answer, and the reasons for it.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// let report = sprint.grade(&sprint.plan().to_string());
/// assert_eq!(report.verdict(), sprintfit::Verdict::Optimal);
/// assert!(report.faults().is_empty() && report.better().is_none());
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report<'a> {
    sprint: &'a model::Sprint,
    graded: Result<checker::Report, Capped<Diagnostic>>,
}

/// A rule that an answer breaks, or a reason that it cannot be read.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// let fault = &sprint.grade("1 9\n1\nreview 1 16").faults()[0];
/// assert_eq!((fault.line, fault.rule), (Some(3), "outside_hours"));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// Its line in the answer, counted from 1, or none for the text as a whole.
    pub line: Option<u32>,
    /// The rule's name, as in the package's `docs/json.md`.
    pub rule: &'static str,
    /// What is wrong, in English.
    pub message: String,
}

/// The first priority at which a better plan has more events than an answer.
///
/// In a sprint in order it is about the first item that could fare better: the priority is that of its first event, and
/// each count is 2 for on time, 1 for late and else 0.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// let short = sprint.grade("1 9\n1\nreview 1 9").shortfall().unwrap();
/// assert_eq!((short.priority, short.has, short.could_have), (5, 0, 1));
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortfall {
    /// The priority.
    pub priority: i64,
    /// How many of its events the answer plans.
    pub has: usize,
    /// How many the better plan does.
    pub could_have: usize,
}

impl<'a> Report<'a> {
    pub(super) fn new(sprint: &'a model::Sprint, graded: Result<checker::Report, Capped<Diagnostic>>) -> Self {
        Self { sprint, graded }
    }

    /// How good the answer is.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert_eq!(sprint.grade("no idea").verdict(), sprintfit::Verdict::Unreadable);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn verdict(&self) -> Verdict {
        self.graded.as_ref().map_or(Verdict::Unreadable, |report| report.verdict)
    }

    /// The first 100 faults, in order of their lines.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// let rules: Vec<_> = sprint.grade("1 10\n1\nnap 1 9").faults().iter().map(|fault| fault.rule).collect();
    /// assert_eq!(rules, ["first_slot", "unknown_id"]);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn faults(&self) -> Vec<Fault> {
        let broken = |fault: &checker::Fault| Fault {
            line: fault.span.line(),
            rule: fault.rule.name(),
            message: Lang::En.fault(self.sprint, fault),
        };
        let unreadable = |problem: &Diagnostic| Fault {
            line: problem.span.line(),
            rule: "format",
            message: Lang::En.trouble(&problem.trouble),
        };
        match &self.graded {
            Ok(report) => report.faults.map(broken).items,
            Err(problems) => problems.map(unreadable).items,
        }
    }

    /// Where the answer falls behind [`Report::better`], if it does.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// assert_eq!(sprint.grade("1 9\n0").shortfall().unwrap().priority, 9);
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn shortfall(&self) -> Option<Shortfall> {
        let &checker::Shortfall { priority, has, could_have, .. } = self.graded.as_ref().ok()?.shortfall.as_ref()?;
        Some(Shortfall { priority, has, could_have })
    }

    /// A plan that beats the answer, or a right one beside an answer that breaks a rule. It stays close to the
    /// answer, so it is not claimed to be the best.
    ///
    /// # Example
    ///
    /// ```
    /// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
    /// let better = sprint.grade("1 9\n1\nreview 1 10").better().unwrap();
    /// assert_eq!(better.to_string(), "1 9\n2\nreview 1 10\ndesign 1 13\n");
    /// # Ok::<(), sprintfit::Error>(())
    /// ```
    #[must_use]
    pub fn better(&self) -> Option<Plan<'a>> {
        let better = self.graded.as_ref().ok()?.better.clone()?;
        let proof = if self.sprint.is_in_order {
            Proof::DownTo(0)
        } else {
            Proof::none(&self.sprint.score(&better.placements))
        };
        Some(Plan::new(self.sprint, planner::Plan { proof, ..better }))
    }
}
