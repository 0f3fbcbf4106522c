//! What an import is given: a file, and the user's choices.

use serde::{Deserialize, Serialize};

use super::cells::dates::DateOrder;
use crate::formats::text::Brief;
use crate::model::{HOUR, Minutes};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Content {
    Text(String),
    /// The bytes of an `.xlsx`, `.xls` or `.ods` file.
    Workbook(Vec<u8>),
    /// The bytes of a text that is not in Unicode.
    Legacy(Vec<u8>),
}

/// What the user has settled about how a file is laid out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layout {
    pub sheet: Option<String>,
    /// Its number, or 0 if there is none.
    pub header_row: Option<u32>,
    /// A name such as `windows-1252`, for a text that is not in Unicode.
    pub encoding: Option<String>,
}

/// Which way bare numbers run, as priorities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Direction {
    OneFirst,
    LargestFirst,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    /// How long a story point takes.
    pub point: Minutes,
    pub assignee: Option<String>,
    /// Whether each assignee becomes a person.
    pub team: bool,
    pub sprint: Option<String>,
    /// For the dates that the file does not settle.
    pub date_order: Option<DateOrder>,
    pub priorities: Option<Direction>,
    pub lengths: Lengths,
    /// In a sprint in order, whether the rank alone decides, before progress and priority.
    pub by_rank: bool,
    /// The command's flags that have shaped the table, each with its value.
    pub table_flags: Vec<(&'static str, String)>,
}

impl Options {
    /// The command's flags that give these options, each with its value. A sprint in order keeps them for its next import.
    pub(super) fn flags(&self) -> impl Iterator<Item = (&'static str, String)> {
        let order = |order| if order == DateOrder::DayFirst { "day-first" } else { "month-first" };
        let direction = |way| if way == Direction::OneFirst { "one-first" } else { "largest-first" };
        let own = [
            ("point", Some(Brief(self.point).to_string())),
            ("sprint", self.sprint.clone()),
            ("assignee", self.assignee.clone()),
            ("date-order", self.date_order.map(order).map(String::from)),
            ("priorities", self.priorities.map(direction).map(String::from)),
            ("by-rank", self.by_rank.then(|| "yes".to_owned())),
        ];
        own.into_iter().filter_map(|(flag, value)| Some((flag, value?))).chain(self.table_flags.iter().cloned())
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            point: 2 * HOUR,
            assignee: None,
            team: false,
            sprint: None,
            date_order: None,
            priorities: None,
            lengths: Lengths::default(),
            by_rank: false,
            table_flags: Vec::new(),
        }
    }
}

/// For the rows that have no estimate. The most particular one counts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lengths {
    pub all: Option<Minutes>,
    pub by_kind: Vec<(String, Minutes)>,
    pub by_row: Vec<(u32, Minutes)>,
}

impl Lengths {
    pub(super) fn of(&self, row: u32, kind: &str) -> Option<Minutes> {
        let of_row = self.by_row.iter().find(|&&(number, _)| number == row).map(|&(_, length)| length);
        let of_kind = self.by_kind.iter().find(|(name, _)| name == kind).map(|&(_, length)| length);
        of_row.or(of_kind).or(self.all)
    }
}
