//! What a backlog says, once its rows are understood.

use chrono::NaiveDate;

use crate::formats::backlog::report::Absence;
use crate::model::{Measure, Priority, Size};

pub struct Export {
    /// In the order of the file.
    pub rows: Vec<Row>,
    /// The indices of the open ones, the most important first.
    pub ranking: Vec<usize>,
    /// The same, with no precedence for started work.
    pub ranks: Vec<usize>,
    /// The header of the column that ranks them.
    pub rank_column: Option<String>,
    /// The sprint that was chosen, or else the one that seems to be under way.
    pub sprint: Option<String>,
    /// Whether a row still names the sprints that it was carried over from, as in Jira.
    pub lists_old_sprints: bool,
    pub has: Columns,
    /// What the team counts, in an import that learns.
    pub measure: Option<Measure>,
    /// The sprints that are over, oldest first, in such an import.
    pub past: Vec<PastWork>,
    /// Whether no row names anybody.
    pub is_anonymous: bool,
}

pub struct PastWork {
    pub name: String,
    /// The index of each row that it finished, with its estimate.
    pub rows: Vec<(usize, Option<Size>)>,
}

/// What the file has a column for. There a blank means "none", and elsewhere the file says nothing.
#[expect(clippy::struct_excessive_bools, reason = "each is a column that is there or not")]
pub struct Columns {
    pub assignees: bool,
    pub starts: bool,
    pub due_dates: bool,
    pub links: bool,
    pub stories: bool,
    pub statuses: bool,
    pub epics: bool,
    pub components: bool,
}

#[derive(Clone)]
pub struct Row {
    pub number: u32,
    pub label: Label,
    /// Its type, in the file's words.
    pub kind: String,
    /// Its assignees, if the import is for a team.
    pub people: Vec<String>,
    pub component: Option<String>,
    /// Whether it is finished, and was not abandoned.
    pub is_delivered: bool,
    pub is_abandoned: bool,
    /// Each that it names, the present one last. Only a tracked sprint asks for these, and for the next.
    pub sprints: Vec<String>,
    /// Of delivered work that has no parts to stand for it.
    pub finish: Option<Finish>,
    pub work: Result<Work, Absence>,
}

impl Row {
    /// Whether it is work that is still to be done, in this sprint or another.
    pub fn is_open(&self) -> bool {
        matches!(self.work, Ok(_) | Err(Absence::OtherSprint(_)))
    }
}

#[derive(Clone)]
pub struct Finish {
    pub date: Option<NaiveDate>,
    pub estimate: Option<Size>,
    pub priority: Option<Priority>,
    pub story: Option<String>,
}

/// What a row is called.
#[derive(Clone)]
pub struct Label {
    /// The key, and then the title.
    pub id: String,
    pub key: Option<String>,
    /// Whether no other backlog would have this key, as none has `PAY-1` or `api#12`. Any may have `#12` or `TASK-1`.
    pub is_key_unique: bool,
    pub title: String,
}

/// Only what the file says. The merge fills in the rest.
#[derive(Clone)]
pub struct Work {
    /// What remains of it.
    pub size: Option<Size>,
    pub estimate: Option<Size>,
    /// Whether the file says how much remains, and not only how much there was.
    pub says_what_remains: bool,
    pub priority: Option<Priority>,
    pub from: Option<NaiveDate>,
    pub due: Option<NaiveDate>,
    /// The open rows that block it, by index.
    pub after: Vec<usize>,
    pub is_started: bool,
    /// The name of its story.
    pub story: Option<String>,
    pub epic: Option<String>,
    /// Whether it is a later part of a split issue, of which it says nothing that the tracker has the issue in a sprint.
    pub is_sequel: bool,
}
