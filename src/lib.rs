//! Finds the provably best plan for a sprint, says why anything was left out, and grades answers.
//!
//! The input and output formats are described in the package's `docs/format.md`.
//!
//! ```
//! use sprintfit::{Sprint, Verdict};
//!
//! // One day, with a meeting from 12 to 13, and three events to plan.
//! let sprint: Sprint = "1\n1\nmeeting 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
//! let plan = sprint.plan();
//! assert_eq!(plan.to_string(), "1 9\n2\nreview 1 9\ndesign 1 13\n");
//!
//! let left_out = plan.left_out().next().unwrap();
//! assert_eq!((left_out.id(), left_out.fits_at_minutes()), ("docs", Some(60)));
//!
//! assert_eq!(sprint.check("1 9\n1\nreview 1 9"), Verdict::Wrong);
//! # Ok::<(), sprintfit::Error>(())
//! ```

// Each shell uses its own part of the core, so only a build with both can tell what is unused.
#![cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]

mod api;
mod capped;
mod chart;
mod checker;
mod forecast;
mod formats;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod generator;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod grading;
mod model;
mod operations;
mod planner;
mod random;
#[cfg(test)]
mod testing;
mod wording;

// The shells are reachable only so that this package's binaries can start them. They are no part of the API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "_page-logic")]
#[doc(hidden)]
pub mod web;

pub use api::{
    Builder, Detail, Error, Fault, Forecast, Item, LeftOut, Level, Outlook, Plan, Planned, Problem, Report, Rule,
    Shortfall, Size, Sprint,
};
pub use checker::Verdict;
pub use model::Outcome;
