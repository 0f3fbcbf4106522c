//! Names the unused columns that may hold something that a plan depends on.

use foldhash::HashSet;

use super::evidence::{Column, shown_by};
use super::headers::Header;
use super::titles::are_people;
use super::vocabulary::Concept;
use crate::formats::backlog::cells::statuses;
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::table::{Table, listed};
use crate::formats::backlog::trackers::jira::{self, Link};
use crate::model::Role;

/// The share of a column's values that raises a doubt.
const MOST: f64 = 0.5;

/// With each way that a type of link was understood, if Jira lets a team define it either way.
pub fn doubts(table: &Table) -> Vec<Guess> {
    let keys: HashSet<&str> = table.rows.iter().filter_map(|row| table.first(row, Role::Key)).collect();
    let mut suspects: Vec<(Role, &String)> = Vec::new();
    let mut guesses = Vec::new();
    for (index, name) in table.headers.iter().enumerate() {
        let column = Column { index, header: &Header::read(name), values: table.sample(index) };
        match (table.roles[index], jira::link(name)) {
            _ if column.values.is_empty() || table.tracker.has_no_use_for(name) || table.chosen.contains(&index) => {}
            (Role::Ignored, Some((_, None))) => suspects.push((Role::BlockedBy, name)),
            (Role::Ignored, None) => suspects.extend(suspicion(table, &column, &keys).map(|role| (role, name))),
            (role, Some((_, Some(Link::DependsOn)))) if role != Role::Ignored => {
                guesses.push(Guess::Link(name.clone(), role));
            }
            _ => {}
        }
    }
    for role in [Role::Status, Role::BlockedBy, Role::Estimate, Role::Priority, Role::Assignee, Role::Due] {
        let mut names: Vec<String> = suspects.iter().filter(|it| it.0 == role).map(|it| it.1.clone()).collect();
        names.dedup();
        if !names.is_empty() {
            guesses.push(Guess::MayHold(role, names));
        }
    }
    guesses
}

/// What a column may hold: one role stands for each kind.
fn suspicion(table: &Table, column: &Column, keys: &HashSet<&str>) -> Option<Role> {
    let shows = |role| column.share(|value| shown_by(value) == Some(role)) > MOST;
    let is_sheet = table.tracker.is_sheet;
    let is_link = |value: &str| listed(value).all(|name| keys.contains(name) && name.parse::<f64>().is_err());
    let repeats = HashSet::from_iter(&column.values).len() * 2 <= column.values.len();
    let may_name_people = is_sheet && !table.has(Role::Assignee) && repeats && column.header.is_unknown();
    match column.header.role() {
        _ if table.guesses.iter().any(|&(about, _)| about == column.index) => None,
        Role::Status | Role::Finished | Role::Started | Role::Resolution => Some(Role::Status),
        Role::BlockedBy | Role::Blocks | Role::Parent => Some(Role::BlockedBy),
        Role::Remaining | Role::Estimate | Role::Points => Some(Role::Estimate),
        Role::Priority | Role::Rank | Role::Order => Some(Role::Priority),
        Role::Assignee => Some(Role::Assignee),
        Role::Due => Some(Role::Due),
        _ if shows(Role::Status) || is_sheet && column.share(|value| statuses::tick(value).is_some()) > MOST => {
            Some(Role::Status)
        }
        _ if column.header.has(Concept::Foreign) => None,
        _ if is_sheet && column.header.has(Concept::Percent) => Some(Role::Status),
        _ if is_sheet && table.headers[column.index].eq_ignore_ascii_case("date") => Some(Role::Due),
        _ if shows(Role::Priority) => Some(Role::Priority),
        _ if column.share(is_link) > MOST => Some(Role::BlockedBy),
        _ if may_name_people && are_people(table, column.index) => Some(Role::Assignee),
        _ => None,
    }
}
