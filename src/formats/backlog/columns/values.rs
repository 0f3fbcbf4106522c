//! Judges a column by what is in it.

use foldhash::HashSet;

use super::headers::Header;
use super::vocabulary::Concept;
use crate::formats::backlog::cells::lengths::{self, Unit};
use crate::formats::backlog::cells::priorities::{self, Meaning};
use crate::formats::backlog::cells::{dates, is_project_key, is_value, kinds, statuses};
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::Table;

/// A key that is longer would crowd out the title, so it serves only for links.
const LONGEST_KEY: usize = 20;

fn share(values: &[&str], is_it: impl Fn(&str) -> bool) -> f64 {
    values.iter().filter(|value| is_it(value)).count() as f64 / values.len().max(1) as f64
}

/// Whether a value can stand in a column with this role. `column` is the other values.
fn fits(role: Role, value: &str, column: &[&str]) -> bool {
    let amount = || lengths::amount(value);
    match role {
        Role::Remaining | Role::Estimate | Role::Points => {
            let is_date = lengths::number(&value.replace(',', "")).is_none() && dates::is_date(value);
            let is_amount = lengths::minutes(amount(), Unit::Milliseconds).or(lengths::points(amount())).is_some();
            is_amount && !is_date || lengths::size(value).is_some()
        }
        Role::Priority | Role::Rank => priorities::in_column(value, column).is_some(),
        Role::Start | Role::Due => dates::could_be_date(value),
        Role::Finished => statuses::progress(value, 1.0).is_some(),
        Role::Assignee => !is_value(value),
        Role::Depth => value.parse::<u32>().is_ok(),
        Role::Sprint => value.len() < 100 && !dates::is_date(value) || value.contains(char::is_alphabetic),
        _ => true,
    }
}

/// The numbers from 1 up, each once, are places in an order. A few could be levels.
fn is_a_ranking(values: &[&str]) -> bool {
    let places: HashSet<usize> = values.iter().filter_map(|value| value.parse().ok()).collect();
    values.len() > 5 && (1..=values.len()).all(|place| places.contains(&place))
}

/// Takes its role from a column whose values deny it.
pub fn deny_unfit(table: &mut Table, headers: &[Header]) {
    for (column, header) in headers.iter().enumerate() {
        let role = table.roles[column];
        let values = if role == Role::Ignored { continue } else { table.sample(column) };
        // "Low, Medium, High" is no shirt size, though one of them is.
        let least = if header.is_exact() && !header.has(Concept::Size) { 0.3 } else { 0.8 };
        let is_word = |value: &&str| !value.starts_with(|c: char| c.is_ascii_digit()) && lengths::size(value).is_none();
        let is_words = header.has(Concept::Size) && values.iter().any(is_word);
        if role == Role::Priority && is_a_ranking(&values) {
            table.roles[column] = Role::Rank;
        } else if role == Role::Status && share(&values, is_value) > 0.5 {
            table.roles[column] = Role::Finished;
        } else if !values.is_empty() && (is_words || share(&values, |value| fits(role, value, &values)) < least) {
            let example = values.iter().find(|value| !fits(role, value, &values)).unwrap_or(&values[0]);
            let guess = Guess::Unfit(table.headers[column].clone(), role, (*example).to_owned());
            table.guesses.extend(header.is_exact().then_some((column, guess)));
            table.roles[column] = Role::Ignored;
        }
    }
}

/// Leaves one key, the task's own. The other columns that tell rows apart serve for links.
pub fn choose_key(table: &mut Table, headers: &[Header], is_trackers: impl Fn(usize) -> bool) {
    let claimants = (0..headers.len()).filter(|&column| table.roles[column] == Role::Key);
    let (distinct, repeating): (Vec<usize>, Vec<usize>) = claimants.partition(|&column| {
        let values = table.sample(column);
        is_trackers(column) || HashSet::from_iter(&values).len() * 5 >= values.len() * 4
    });
    let is_short = |column: usize| table.sample(column).iter().all(|key| key.len() <= LONGEST_KEY);
    let is_storys = |column: usize| headers[column].has(Concept::Story) && table.has(Role::Story);
    let usable =
        distinct.iter().copied().filter(|&column| is_trackers(column) || is_short(column) && !is_storys(column));
    let best = usable.rev().max_by_key(|&column| {
        let header = &headers[column];
        (is_trackers(column), header.has(Concept::Key), header.has(Concept::Task), header.is_exact())
    });
    for column in repeating {
        table.roles[column] = Role::Ignored;
    }
    distinct.into_iter().filter(|&column| Some(column) != best).for_each(|column| table.roles[column] = Role::OtherKey);
}

/// Gives a role that no header claimed to the one column, under an unknown header, whose values leave no doubt.
pub fn fill_in(table: &mut Table, headers: &[Header]) {
    type Test = fn(&str) -> bool;
    let tests: [(Role, &[Role], Test); 5] = [
        (Role::Key, &[Role::OtherKey], is_project_key),
        (Role::Type, &[], |value| kinds::named(value).is_some()),
        (Role::Status, &[Role::Finished], |value| {
            value.len() > 3
                && !value.eq_ignore_ascii_case("true")
                && !value.eq_ignore_ascii_case("false")
                && statuses::status(value).is_some()
        }),
        (Role::Priority, &[Role::Rank], |value| {
            matches!(priorities::meaning(value), Some(Meaning::Word(1..) | Meaning::Ranked(_)))
        }),
        (Role::Estimate, &[Role::Remaining, Role::Points], |value| !value.contains(':') && lengths::has_unit(value)),
    ];
    for (role, alike, test) in tests {
        if table.tracker.name.is_some() || table.has(role) || alike.iter().any(|&role| table.has(role)) {
            continue;
        }
        let unknown = (0..headers.len()).filter(|&it| table.roles[it] == Role::Ignored && headers[it].is_unknown());
        if let [column] =
            unknown.filter(|&column| share(&table.sample(column), test) >= 0.8).collect::<Vec<usize>>()[..]
        {
            table.roles[column] = role;
            table.guesses.push((column, Guess::ByValues(table.headers[column].clone(), role)));
        }
    }
}
