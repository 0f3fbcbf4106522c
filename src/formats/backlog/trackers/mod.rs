//! Knows a tracker's export by its headers. Its schema then gives each of its own columns a role, and no other column
//! gets one.

pub mod jira;
mod schemas;

pub use schemas::{GITHUB_ISSUES, GITHUB_PROJECTS, MONDAY, NOTION, TRELLO};

use super::cells::lengths::Unit;
use super::cells::statuses::Status;
use super::words::folded;
use crate::model::{Minutes, Role};

#[derive(Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a habit that a tracker has or lacks")]
pub struct Tracker {
    pub name: Option<&'static str>,
    /// Whether people name its columns, so that those which the schema lacks get their roles by evidence.
    pub is_sheet: bool,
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
    /// How long `1d` is, if the tracker writes hours that way. Otherwise it is a day of the sprint.
    pub day: Option<Minutes>,
    /// Whether a parent's hours are work beside its children's, and not their sum.
    pub adds_up_hours: bool,
    /// The header under which a parent goes by an id that is no key. A key that looks the same is another row's.
    pub parent_id: Option<&'static str>,
    /// The headers of the first and the last day of a row's sprint.
    pub sprint_dates: Option<[&'static str; 2]>,
    /// The header of a row's place in its sprint, if that is not its place in the backlog.
    pub sprint_order: Option<&'static str>,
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
    /// Its other names for an epic.
    pub epic_types: &'static [&'static str],
}

/// Any sheet with a header.
pub static SHEET: Tracker = Tracker { is_sheet: true, ..PLAIN };

const PLAIN: Tracker = Tracker {
    name: None,
    is_sheet: false,
    signatures: &[],
    columns: &[],
    unused: "",
    statuses: &[],
    unit: None,
    day: None,
    adds_up_hours: false,
    parent_id: None,
    sprint_dates: None,
    sprint_order: None,
    one_is_highest: false,
    zero_is_none: false,
    lists_people: false,
    key_prefix: "",
    other_types: &[],
    epic_types: &[],
};

impl Tracker {
    /// The role of one of its own columns, and its place in the schema.
    pub fn role_of(&self, header: &str) -> Option<(Role, usize)> {
        let header = plain(header);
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

/// A header as a schema has it. People add to Azure's titles what each level holds, as in `Title 2 (Story)`.
fn plain(header: &str) -> String {
    let header = folded(header);
    let is_level = |name: &str| name.strip_prefix("title ").is_some_and(|level| level.parse::<u8>().is_ok());
    match header.split_once(" (") {
        Some((name, _)) if is_level(name) => name.to_owned(),
        _ => header,
    }
}

/// Of the trackers that these headers could be from, the one that knows the most of them.
pub fn recognise(headers: &[String]) -> Option<&'static Tracker> {
    let headers: Vec<String> = headers.iter().map(|header| plain(header)).collect();
    let has_all = |signature: &&str| signature.split(',').all(|wanted| headers.iter().any(|header| header == wanted));
    let possible = schemas::ALL.into_iter().filter(|tracker| tracker.signatures.iter().any(has_all));
    possible.rev().max_by_key(|tracker| headers.iter().filter(|header| tracker.role_of(header).is_some()).count())
}
