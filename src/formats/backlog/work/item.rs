//! A row, once it is understood.

use chrono::NaiveDate;

use crate::formats::backlog::report::Absence;
use crate::model::{Minutes, Priority};

pub struct Item {
    pub row: u32,
    /// The tracker's key, and then the title.
    pub id: String,
    pub key: Option<String>,
    pub title: String,
    /// Its type, in the file's words.
    pub kind: String,
    /// Its assignees, if the import is for a team.
    pub people: Vec<String>,
    pub work: Result<Work, Absence>,
}

/// Only what the file says. The merge fills in the rest.
pub struct Work {
    pub length: Option<Minutes>,
    pub priority: Option<Priority>,
    pub from: Option<NaiveDate>,
    pub due: Option<NaiveDate>,
    /// The items that block it, by index.
    pub after: Vec<usize>,
    pub is_started: bool,
    /// The name of its story.
    pub story: Option<String>,
}
