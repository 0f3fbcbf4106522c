//! What is known about each tracker's export. Headers are in small letters.

use super::cells::lengths::Unit;
use super::role::Role;

#[derive(Debug)]
pub struct Tracker {
    pub name: Option<&'static str>,
    /// An export has all the headers of one of these lists.
    signatures: &'static [&'static [&'static str]],
    /// The headers that mean something else here than in any sheet.
    pub columns: &'static [(&'static str, Role)],
    /// That of an estimate that is a bare number.
    pub unit: Option<Unit>,
    /// Whether a bare 1 is the highest priority.
    pub one_is_highest: bool,
    /// Whether a bare 0 is no priority at all, rather than the one above 1.
    pub zero_is_none: bool,
    /// What people write before its numeric keys.
    pub key_prefix: &'static str,
    /// If rows of other kinds are mixed in, the type of a task.
    pub task_type: Option<&'static str>,
}

/// Any sheet with a header.
pub static SHEET: Tracker = PLAIN;
const PLAIN: Tracker = Tracker {
    name: None,
    signatures: &[],
    columns: &[],
    unit: None,
    one_is_highest: false,
    zero_is_none: false,
    key_prefix: "",
    task_type: None,
};

/// Jira translates its headers, so it is known by what they mean.
pub static JIRA: Tracker = Tracker { name: Some("Jira"), unit: Some(Unit::Seconds), one_is_highest: true, ..PLAIN };
pub static GITHUB_ISSUES: Tracker = Tracker { name: Some("GitHub"), key_prefix: "#", ..PLAIN };
pub static TRELLO: Tracker = Tracker {
    name: Some("Trello"),
    signatures: &[&["card id", "card name"]],
    columns: &[("card id", Role::OtherKey), ("list name", Role::Status)],
    ..PLAIN
};

static TRACKERS: [Tracker; 7] = [
    Tracker {
        name: Some("Linear"),
        signatures: &[&["id", "team", "title", "status"], &["id", "title", "cycle number"]],
        columns: &[
            ("estimate", Role::Points),
            ("cycle name", Role::Sprint),
            ("cycle start", Role::Ignored),
            ("cycle end", Role::Ignored),
        ],
        one_is_highest: true,
        zero_is_none: true,
        ..PLAIN
    },
    Tracker {
        name: Some("Azure DevOps"),
        signatures: &[&["work item type", "title"], &["work item type", "title 1"]],
        columns: &[
            ("title 1", Role::Title),
            ("title 2", Role::Title),
            ("title 3", Role::Title),
            ("title 4", Role::Title),
            ("title 5", Role::Title),
            ("effort", Role::Points),
            ("size", Role::Points),
            ("stack rank", Role::Order),
            ("backlog priority", Role::Rank),
            ("target date", Role::Due),
        ],
        unit: Some(Unit::Hours),
        one_is_highest: true,
        ..PLAIN
    },
    Tracker {
        name: Some("GitLab"),
        signatures: &[&["title", "issue id", "url"], &["title", "iid"], &["title", "weight", "time estimate"]],
        columns: &[
            ("iid", Role::Key),
            ("weight", Role::Points),
            ("labels", Role::Labels),
            ("closed at (utc)", Role::Finished),
        ],
        unit: Some(Unit::Seconds),
        one_is_highest: true,
        key_prefix: "#",
        ..PLAIN
    },
    Tracker {
        name: Some("GitHub Projects"),
        signatures: &[&["title", "url", "assignees"], &["title", "url", "status"]],
        columns: &[
            ("url", Role::Key),
            ("estimate", Role::Points),
            ("labels", Role::Labels),
            ("target date", Role::Due),
            ("end date", Role::Due),
        ],
        key_prefix: "#",
        ..PLAIN
    },
    Tracker {
        name: Some("Asana"),
        signatures: &[&["task id", "name", "completed at"], &["task id", "name", "section/column"]],
        columns: &[
            ("blocked by (dependencies)", Role::BlockedBy),
            ("blocking (dependencies)", Role::Blocks),
            ("section/column", Role::Status),
        ],
        ..PLAIN
    },
    Tracker {
        name: Some("Todoist"),
        signatures: &[&["type", "content", "indent"], &["type", "content", "date lang"]],
        columns: &[("content", Role::Title), ("date", Role::Due), ("duration unit", Role::Unit)],
        unit: Some(Unit::Minutes),
        task_type: Some("task"),
        one_is_highest: true,
        ..PLAIN
    },
    Tracker {
        name: Some("ClickUp"),
        signatures: &[
            &["task id", "task name", "time estimated"],
            &["task id", "task name", "list name"],
            &["task id", "task name", "time estimate"],
        ],
        columns: &[("time estimated", Role::Estimate), ("points estimate", Role::Points)],
        unit: Some(Unit::Milliseconds),
        one_is_highest: true,
        ..PLAIN
    },
];

pub fn recognise(headers: &[String]) -> Option<&'static Tracker> {
    let has_all = |signature: &&[&str]| signature.iter().all(|wanted| headers.iter().any(|header| header == wanted));
    TRACKERS.iter().chain([&TRELLO]).find(|tracker| tracker.signatures.iter().any(has_all))
}
