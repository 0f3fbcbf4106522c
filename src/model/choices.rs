//! How a backlog is to be read. A sprint in order keeps the choices of its last import for the next one.

use serde::{Deserialize, Serialize};

use super::{HOUR, Minutes, Role};

/// Most fields are flags of `sprintfit import`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "each is a line of its own")]
pub struct Choices {
    /// Whether estimates keep their unit, and the pace, the epics and the groups are taken from the export.
    pub learns: bool,
    /// The name of the tracker that the last export came from, if the import learned and that was known.
    pub tracker: Option<String>,
    /// How long a story point takes, in an import that does not learn.
    pub point: Option<Minutes>,
    /// Only the work of this sprint is wanted.
    pub sprint: Option<String>,
    /// Whether the last import that learned took all open work, of an export that has sprints.
    pub takes_all_sprints: bool,
    /// Whether the rows of the last export are kept in the tracker's order, and not in that of the file.
    pub is_ranked: bool,
    /// Only this person's work is wanted.
    pub assignee: Option<String>,
    /// For the dates that the file does not settle.
    pub date_order: Option<DateOrder>,
    pub priorities: Option<Direction>,
    /// Whether the tracker's rank alone gives the order, before progress and priority.
    pub by_rank: bool,
    pub sheet: Option<String>,
    /// Its number, or 0 if there is none.
    pub header_row: Option<u32>,
    /// A name such as `windows-1252`, for a text that is not in Unicode.
    pub encoding: Option<String>,
    /// Each a role, and the header or the number of the column that has it.
    pub columns: Vec<(Role, String)>,
    /// The statuses, lists or headings that mean each of these.
    pub finished: Vec<String>,
    pub started: Vec<String>,
    pub not_started: Vec<String>,
    /// Kept lines that are none of the above. The sprint opens with them, but takes no import.
    pub unusable: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// Which way bare numbers run, as priorities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Direction {
    OneFirst,
    LargestFirst,
}

impl Choices {
    pub fn point(&self) -> Minutes {
        self.point.unwrap_or(2 * HOUR)
    }

    /// These choices, and the kept ones wherever these say nothing.
    #[must_use]
    pub fn or(self, kept: Self) -> Self {
        fn or<T>(own: Vec<T>, kept: Vec<T>) -> Vec<T> {
            if own.is_empty() { kept } else { own }
        }
        Self {
            learns: self.learns || kept.learns,
            tracker: self.tracker.or(kept.tracker),
            point: self.point.or(kept.point),
            sprint: self.sprint.or(kept.sprint),
            takes_all_sprints: self.takes_all_sprints || kept.takes_all_sprints,
            is_ranked: self.is_ranked || kept.is_ranked,
            assignee: self.assignee.or(kept.assignee),
            date_order: self.date_order.or(kept.date_order),
            priorities: self.priorities.or(kept.priorities),
            by_rank: self.by_rank || kept.by_rank,
            sheet: self.sheet.or(kept.sheet),
            header_row: self.header_row.or(kept.header_row),
            encoding: self.encoding.or(kept.encoding),
            columns: or(self.columns, kept.columns),
            finished: or(self.finished, kept.finished),
            started: or(self.started, kept.started),
            not_started: or(self.not_started, kept.not_started),
            unusable: or(self.unusable, kept.unusable),
        }
    }
}
