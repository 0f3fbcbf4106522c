//! Grades programs: the suite of tests, the verdict on one run, and shrinking. The command and the page each bring
//! their own way to run a program, as an async function from an input to a [`Run`].

#[cfg(feature = "_page-logic")]
pub mod allowance;
#[cfg(feature = "_page-logic")]
pub mod archive;
#[cfg(feature = "_page-logic")]
pub mod candidates;
mod card;
#[cfg(feature = "_page-logic")]
pub mod grouping;
#[cfg(feature = "_page-logic")]
mod links;
#[cfg(feature = "_page-logic")]
mod names;
#[cfg(feature = "_page-logic")]
pub mod outputs;
#[cfg(feature = "_page-logic")]
pub mod paths;
#[cfg(feature = "_page-logic")]
pub mod program;
mod prompts;
mod run;
mod shrink;
#[cfg(feature = "_page-logic")]
pub mod source;
pub mod suite;
#[cfg(test)]
mod tests;
#[cfg(feature = "_page-logic")]
pub mod turn;

pub use card::{Card, GroupResult, Step, examine};
pub use run::{Cause, Ending, Failure, Grade, MOST_OUTPUT, Run, Source, answer, judge};
pub use shrink::shrink;
