//! Chooses the column that names the work.

use foldhash::HashSet;

use super::headers::{Header, TitleRank};
use super::vocabulary::Concept;
use crate::formats::backlog::cells::{is_wordy, kinds, priorities, statuses};
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::Table;
use crate::formats::backlog::words::{folded, phrase, words};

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

fn are_people(table: &Table, column: usize) -> bool {
    let is_name =
        |cell: &&str| cell.split(' ').count() <= 3 && cell.split(' ').all(|it| it.starts_with(char::is_uppercase));
    table.sample(column).iter().all(is_name)
}

/// Leaves the role to one column, or to none if it is not clear which.
pub fn choose(table: &mut Table, headers: &[Header]) {
    let claimants: Vec<(usize, usize)> = (0..headers.len())
        .filter(|&column| table.roles[column] == Role::Title)
        .map(|column| (column, variety(table, column)))
        .collect();
    let rank = |column: usize| headers[column].title_rank();
    let most = claimants.iter().map(|&(_, variety)| variety).max().unwrap_or(0);
    let is_a_persons = |column: usize, variety: usize| {
        let has_rival = claimants
            .iter()
            .any(|&(other, more)| rank(other) >= Some(TitleRank::Story) && other != column && more >= variety);
        rank(column) == Some(TitleRank::Name) && has_rival && are_people(table, column)
    };
    let serious = claimants.iter().filter(|&&(column, variety)| variety * 3 >= most && !is_a_persons(column, variety));
    let best = serious.rev().max_by_key(|&&(column, _)| {
        (
            headers[column].is_exact() || rank(column) > Some(TitleRank::Description),
            rank(column),
            headers[column].is_exact(),
        )
    });
    let mut title = best.map(|&(column, _)| column);

    for &(column, variety) in claimants.iter().filter(|&&(column, _)| Some(column) != title) {
        let is_story =
            headers[column].has(Concept::Story) && title.is_some_and(|title| !headers[title].has(Concept::Story));
        table.roles[column] = match variety {
            0 if rank(column) >= Some(TitleRank::Item) => Role::Key,
            1.. if is_story && table.tracker.name.is_none() => Role::Story,
            _ => Role::Ignored,
        };
    }
    // Only a header that is understood in part lets the values decide alone.
    let is_understood = table.roles.iter().any(|role| !matches!(role, Role::Ignored | Role::Key | Role::OtherKey));
    let has_only_ids = title.is_some_and(|title| most == 0 && table.values(title).next().is_some());
    if (title.is_none() || has_only_ids)
        && is_understood
        && let [only] = likely(table)[..]
        && Some(only) != title
        && table.roles[only] != Role::Parent
    {
        if let Some(ids) = title.replace(only) {
            table.roles[ids] = Role::Key;
        }
        table.roles[only] = Role::Title;
        table.guesses.push((only, Guess::ByValues(table.headers[only].clone(), Role::Title)));
    }
}

/// The unused columns whose values could be titles, the likeliest first.
pub fn likely(table: &Table) -> Vec<usize> {
    let is_scale = |column: usize| {
        let is_step =
            |cell: &&str| cell.len() < 20 && (priorities::meaning(cell).is_some() || statuses::status(cell).is_some());
        table.sample(column).iter().all(is_step)
    };
    let unused = (0..table.roles.len())
        .filter(|&column| matches!(table.roles[column], Role::Ignored | Role::Key | Role::Parent));
    let mut rated: Vec<(usize, usize)> =
        unused.filter(|&column| !is_scale(column)).map(|column| (column, variety(table, column))).collect();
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
