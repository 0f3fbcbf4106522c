//! Weighs the claims of all the columns of a sheet, the strongest first.

use std::cmp::Reverse;

use super::evidence::{Basis, Claim, Column};
use super::headers::Header;
use super::titles;
use super::vocabulary::Concept;
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::table::Table;
use crate::model::Role;

pub fn decide(table: &mut Table, headers: &[Header]) {
    let column = |(index, header)| Column { index, header, values: table.sample(index) };
    let columns: Vec<Column> = headers.iter().enumerate().map(column).collect();
    let mut claims: Vec<Claim> = columns.iter().flat_map(Column::claims).collect();
    claims.extend(titles::claims(table, &columns, &claims));
    // Whether another column is a story's depends on which one has the titles.
    claims.sort_by_key(|claim| {
        (claim.role != Role::Title, claim.role != Role::Story, Reverse(claim.strength), claim.column)
    });

    let mut granted: Vec<Claim> = Vec::new();
    for claim in &claims {
        if granted.iter().all(|other| other.column != claim.column) && is_open(claim, &granted, &claims, table, headers)
        {
            granted.push(*claim);
        }
    }
    let guess = |column: &Column| {
        let header = table.headers[column.index].clone();
        match granted.iter().find(|claim| claim.column == column.index) {
            Some(claim) => (claim.strength.basis == Basis::Values).then_some(Guess::ByValues(header, claim.role)),
            None if column.header.is_exact() => {
                column.objection().map(|value| Guess::Unfit(header, column.named_role(), value.to_owned()))
            }
            None => None,
        }
    };
    table.guesses = columns.iter().filter_map(|column| Some((column.index, guess(column)?))).collect();
    for claim in granted {
        table.roles[claim.column] = claim.role;
    }
}

/// Whether a role still has room for a claim, after the stronger ones.
fn is_open(claim: &Claim, granted: &[Claim], all: &[Claim], table: &Table, headers: &[Header]) -> bool {
    let holder = |role: Role| granted.iter().find(|other| other.role == role);
    let is_a_storys = |column: usize| headers[column].has(Concept::Story);
    match claim.role {
        Role::Title => holder(Role::Title).is_none(),
        // Values alone decide only what no header has, and only if one column has such values.
        role if claim.strength.basis == Basis::Values => {
            let is_free = |other: &&Claim| granted.iter().all(|taken| taken.column != other.column);
            let rivals = all.iter().filter(|other| other.role == role && other.strength.basis == Basis::Values);
            let is_said = granted.iter().any(|other| other.strength.has_values && says_the_same(role, other.role));
            !is_said && rivals.filter(is_free).count() == 1
        }
        Role::Story => holder(Role::Title).is_some_and(|title| !is_a_storys(title.column)),
        Role::Key => holder(Role::Key).is_none() && !(is_a_storys(claim.column) && holder(Role::Story).is_some()),
        // A row has a column for each sprint that it has been in, all with one header.
        Role::Sprint => {
            holder(Role::Sprint).is_none_or(|first| table.headers[first.column] == table.headers[claim.column])
        }
        Role::Status | Role::Priority | Role::Points | Role::Estimate | Role::Start | Role::Due | Role::Assignee => {
            holder(claim.role).is_none_or(|first| first.strength == claim.strength)
        }
        _ => true,
    }
}

/// Whether a column with the second role leaves nothing for one with the first to tell.
fn says_the_same(role: Role, other: Role) -> bool {
    role == other
        || matches!(
            (role, other),
            (Role::Key, Role::OtherKey)
                | (Role::Status, Role::Finished)
                | (Role::Priority, Role::Rank)
                | (Role::Estimate, Role::Remaining | Role::Points)
        )
}
