//! Knows a tracker's export by its headers. Its schema then gives each of its own columns a role, and no other column
//! gets one.

pub mod jira;
mod schemas;

pub use schemas::{GITHUB_ISSUES, TRELLO};

use super::cells::lengths::Unit;
use super::cells::statuses::Status;
use super::words::folded;
use crate::model::Role;

#[derive(Debug)]
pub struct Tracker {
    pub name: Option<&'static str>,
    /// An export has all the headers of one of these lists.
    signatures: &'static [&'static str],
    /// Each role with its headers, the surest first. A list of headers is in small letters, and separated by commas.
    columns: &'static [(Role, &'static str)],
    /// Its other columns that look as if they mattered, and do not.
    unused: &'static str,
    /// Its codes for progress.
    pub statuses: &'static [(Status, &'static str)],
    /// That of an estimate that is a bare number.
    pub unit: Option<Unit>,
    /// Whether a bare 1 is the highest priority.
    pub one_is_highest: bool,
    /// Whether a bare 0 is no priority at all, rather than the one above 1.
    pub zero_is_none: bool,
    /// Whether a comma in a cell of assignees always lies between two people.
    pub lists_people: bool,
    /// What people write before its numeric keys.
    pub key_prefix: &'static str,
    /// The types of the rows that are no work.
    pub other_types: &'static [&'static str],
}

/// Any sheet with a header.
pub static SHEET: Tracker = PLAIN;

const PLAIN: Tracker = Tracker {
    name: None,
    signatures: &[],
    columns: &[],
    unused: "",
    statuses: &[],
    unit: None,
    one_is_highest: false,
    zero_is_none: false,
    lists_people: false,
    key_prefix: "",
    other_types: &[],
};

impl Tracker {
    /// The role of one of its own columns, and its place in the schema.
    pub fn role_of(&self, header: &str) -> Option<(Role, usize)> {
        let header = folded(header);
        let all = self.columns.iter().flat_map(|&(role, headers)| headers.split(',').map(move |known| (role, known)));
        all.enumerate().find_map(|(place, (role, known))| (known == header).then_some((role, place)))
    }

    pub fn has_no_use_for(&self, header: &str) -> bool {
        let header = folded(header);
        self.unused.split(',').any(|known| known == header)
    }

    pub fn is(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// Of the trackers that these headers could be from, the one that knows the most of them.
pub fn recognise(headers: &[String]) -> Option<&'static Tracker> {
    let headers: Vec<String> = headers.iter().map(|header| folded(header)).collect();
    let has_all = |signature: &&str| signature.split(',').all(|wanted| headers.iter().any(|header| header == wanted));
    let possible = schemas::ALL.into_iter().filter(|tracker| tracker.signatures.iter().any(has_all));
    possible.rev().max_by_key(|tracker| headers.iter().filter(|header| tracker.role_of(header).is_some()).count())
}
