#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod calendars;
mod course;
mod edits;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod exports;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod learning;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod made_up_teams;
mod people;
mod privacy;
mod sections;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod simulation;
#[cfg(any(feature = "cli", feature = "_page-logic"))]
mod splitting;

use super::issues::estimate;
use super::order::move_item;
use super::progress::report;
use super::*;
use crate::model::{Day, Minutes, Slot, TaskIndex};
use crate::testing::{agreed, edited, spec, sprint, tidy};

fn slot(day: u32, hour: u32) -> Slot {
    Slot { day: Day(day), start: Minutes(hour * 60) }
}
