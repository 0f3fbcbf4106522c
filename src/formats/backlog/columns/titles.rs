//! The evidence for which column names the work.

use foldhash::HashSet;

use super::evidence::{Basis, Claim, Column};
use super::headers::{Header, TitleRank};
use super::vocabulary::Concept;
use crate::formats::backlog::cells::{is_wordy, kinds, priorities, statuses};

use crate::formats::backlog::table::Table;
use crate::formats::backlog::words::{folded, phrase, words};
use crate::model::Role;

/// A column with fewer titles than one in so many of the richest column's names groups, and not tasks.
const LEAST_VARIETY: usize = 3;

/// How many different titles a column has. It has none if most of its values are ids, numbers, or words of a scale.
fn variety(table: &Table, column: usize) -> usize {
    let is_numbered = |cell: &str| {
        cell.rsplit_once(' ')
            .is_some_and(|(kind, number)| number.parse::<f64>().is_ok() && kinds::named(kind).is_some())
    };
    let values = table.sample(column);
    let titles: Vec<&str> = values.iter().copied().filter(|cell| is_wordy(cell) && !is_numbered(cell)).collect();
    if titles.len() * 3 < values.len() { 0 } else { HashSet::from_iter(titles).len() }
}

pub fn are_people(table: &Table, column: usize) -> bool {
    let is_name =
        |cell: &&str| cell.split(' ').count() <= 3 && cell.split(' ').all(|it| it.starts_with(char::is_uppercase));
    table.sample(column).iter().all(is_name)
}

/// The claims of the columns that could name the work. `others` are all the other claims.
pub fn claims(table: &Table, columns: &[Column], others: &[Claim]) -> Vec<Claim> {
    let named = columns.iter().filter(|column| column.header.role() == Role::Title);
    let named: Vec<(&Column, usize)> = named.map(|column| (column, variety(table, column.index))).collect();
    let most = named.iter().map(|&(_, variety)| variety).max().unwrap_or(0);
    let is_a_persons = |column: &Column, variety: usize| {
        let is_rival = |&(other, more): &(&Column, usize)| {
            other.index != column.index && other.header.title_rank() >= Some(TitleRank::Story) && more >= variety
        };
        column.header.title_rank() == Some(TitleRank::Name)
            && named.iter().any(is_rival)
            && are_people(table, column.index)
    };
    let by_values =
        (most == 0 && named.iter().all(|(column, _)| !column.values.is_empty())).then(|| only_likely(table, others));
    let by_values = by_values.flatten().filter(|&only| named.iter().all(|(column, _)| column.index != only));

    let mut claims = Vec::from_iter(by_values.map(|only| columns[only].claim(Role::Title, Basis::Values, 0)));
    for &(column, variety) in &named {
        let (header, rank) = (column.header, column.header.title_rank().unwrap_or(TitleRank::Description));
        if variety * LEAST_VARIETY >= most && !is_a_persons(column, variety) && by_values.is_none() {
            let is_clear = header.is_exact() || rank > TitleRank::Description;
            claims.push(column.claim(Role::Title, Basis::Header, rank as u8 + u8::from(is_clear)));
        }
        if variety > 0 && header.has(Concept::Story) {
            claims.push(column.claim(Role::Story, Basis::Fallback, 0));
        } else if variety == 0 && (rank >= TitleRank::Item || by_values.is_some()) {
            claims.extend(column.key_claims());
        }
    }
    claims
}

/// The one column whose values could be titles. They may decide alone only under a header that is understood in part.
fn only_likely(table: &Table, claims: &[Claim]) -> Option<usize> {
    let named = claims
        .iter()
        .filter(|claim| claim.strength.basis == Basis::Header && !matches!(claim.role, Role::Key | Role::OtherKey));
    let role_of = |column: usize| named.clone().find(|claim| claim.column == column).map(|claim| claim.role);
    named.clone().next()?;
    match likely(table, |column| matches!(role_of(column), None | Some(Role::Parent)))[..] {
        [only] if role_of(only).is_none() => Some(only),
        _ => None,
    }
}

/// The unused columns whose values could be titles, the likeliest first.
pub fn likely(table: &Table, is_unused: impl Fn(usize) -> bool) -> Vec<usize> {
    let is_scale = |column: usize| {
        let is_step =
            |cell: &&str| cell.len() < 20 && (priorities::meaning(cell).is_some() || statuses::status(cell).is_some());
        table.sample(column).iter().all(is_step)
    };
    let unused = (0..table.roles.len()).filter(|&column| is_unused(column) && !is_scale(column));
    let mut rated: Vec<(usize, usize)> = unused.map(|column| (column, variety(table, column))).collect();
    let most = rated.iter().map(|&(_, variety)| variety).max().unwrap_or(0);
    rated.retain(|&(_, variety)| variety * 2 > most);
    rated.sort_by_key(|&(_, variety)| std::cmp::Reverse(variety));
    rated.into_iter().map(|(column, _)| column).collect()
}

/// Whether a text is only a header such as `Tasks`. `Name` is too weak to tell a backlog from a roster.
pub fn names_titles(text: &str, at_least_a_task: bool) -> bool {
    let header = Header::read(text);
    header.role() == Role::Title
        && if at_least_a_task { header.title_rank() != Some(TitleRank::Name) } else { header.is_exact() }
}

/// Whether a row so named is a sheet's sum, such as `Total hours` or `Remaining effort`. `Total rewrite` is not.
pub fn is_sum(name: &str) -> bool {
    let is_total = |word: &str| {
        matches!(
            word,
            "total" | "totals" | "subtotal" | "sum" | "suma" | "summe" | "gesamt" | "totale" | "totaal" | "итого"
        )
    };
    let is_filler =
        |word: &str| matches!(word, "grand" | "general" | "ideal" | "burndown") || word.parse::<u32>().is_ok();
    if name.len() > 50 {
        return false;
    }
    let name = folded(name);
    let rest =
        Header::read(&words(&name).filter(|word| !is_total(word) && !is_filler(word)).collect::<Vec<&str>>().join(" "));
    let is_left = rest.has(Concept::Remaining) && rest.has_any(&[Concept::Time, Concept::Estimate, Concept::Points]);
    rest.is_exact() && (words(&name).any(is_total) || is_left || phrase(&name).starts_with("ideal"))
}
