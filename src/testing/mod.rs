//! What the unit tests share: small random sprints, and an oracle for them.

pub mod backlog_oracle;
pub mod clock_oracle;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod exports;
pub mod oracle;
mod planted;
mod planted_team;
mod sprints;
pub mod team_oracle;
mod tiny_backlog;
mod tiny_team;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
pub mod tracker;

use std::cell::RefCell;

pub use planted::{Planted, Scale, planted};
pub use planted_team::planted_team;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};
pub use sprints::{small_sprint, team_sprint, tiny_sprint_with_rules};
pub use tiny_backlog::{tiny_backlog, tiny_backlog_with_pace};
pub use tiny_team::tiny_team;

use crate::formats::text::{Limits, Written, read_input, read_spec, rewrite};
use crate::model::{Spec, Sprint};
use crate::operations::{CalendarFile, commit};
use crate::planner::plan;

pub fn sprint(text: &str) -> Sprint {
    read_input(text, Limits::COMMAND).result.unwrap().sprint
}

pub fn spec(text: &str) -> Spec {
    read_spec(text, Limits::COMMAND).unwrap_or_else(|trouble| panic!("{text}: {trouble:?}"))
}

/// An input as it would be written back.
pub fn tidy(text: &str) -> String {
    let reading = read_input(text, Limits::COMMAND);
    Written(&reading.result.unwrap_or_else(|problems| panic!("{text:?}: {problems:?}")).sprint).to_string()
}

/// An input after a change, which is also given the sprint as it was.
pub fn edited(text: &str, change: impl FnOnce(&mut Spec, &Sprint)) -> String {
    let mut spec = spec(text);
    let sprint = spec.sprint();
    change(&mut spec, &sprint);
    rewrite(text, &spec, Limits::COMMAND).unwrap_or_else(|trouble| panic!("{text}: {trouble:?}\n{spec:?}"))
}

/// An input with its best plan agreed.
pub fn agreed(text: &str) -> String {
    edited(text, |spec, sprint| commit(spec, sprint, &plan(sprint).placements, CalendarFile::Unknown))
}

/// Tries a property on the same `cases` values in every run, and shrinks the first that fails.
pub fn for_all<S: Strategy>(cases: u32, values: S, property: impl FnMut(S::Value)) {
    let config = Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let property = RefCell::new(property);
    let outcome = TestRunner::new(config).run(&values, |value| {
        property.borrow_mut()(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}
