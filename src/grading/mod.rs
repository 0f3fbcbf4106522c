//! Grades programs: the suite of tests, the verdict on one run, and shrinking. The command and the page each bring
//! their own way to run a program, as an async function from an input to a [`Run`].

#[cfg(feature = "page")]
pub mod allowance;
#[cfg(feature = "page")]
pub mod archive;
#[cfg(feature = "page")]
pub mod candidates;
mod card;
#[cfg(feature = "page")]
pub mod grouping;
#[cfg(feature = "page")]
mod paths;
#[cfg(feature = "page")]
pub mod program;
mod run;
mod shrink;
pub mod suite;
#[cfg(test)]
mod tests;

pub use card::{Card, GroupResult, Step, examine};
pub use run::{Cause, Ending, Failure, Grade, MOST_OUTPUT, Run, Source, answer, judge, without_prompts};
pub use shrink::shrink;
