//! What one column of a sheet could be, by its header and by its values. Nothing is decided here.

use foldhash::HashSet;

use super::headers::Header;
use super::vocabulary::Concept;
use crate::formats::backlog::cells::lengths::{self, Unit};
use crate::formats::backlog::cells::priorities::{self, Meaning};
use crate::formats::backlog::cells::{dates, is_project_key, is_value, kinds, statuses};
use crate::model::Role;

/// The share of its values that must suit a role, if a header names that role in words that are all known.
const UNDER_A_CLEAR_HEADER: f64 = 0.3;
/// The same under any other header, and where the values must speak for themselves.
const NEARLY_ALL: f64 = 0.8;
/// So many rows or fewer could have each level of a scale once, so their numbers need not be places in an order.
const MOST_LEVELS: usize = 5;
/// A key that is longer would crowd out the title, so it serves only for links.
const LONGEST_KEY: usize = 20;

/// A column's case for having a role.
#[derive(Clone, Copy)]
pub struct Claim {
    pub column: usize,
    pub role: Role,
    pub strength: Strength,
}

/// The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Strength {
    pub basis: Basis,
    pub has_values: bool,
    /// How well the header's words name this role, beside other headers that name it.
    pub preference: u8,
    pub is_exact: bool,
}

/// From the weakest up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// The header says nothing of this role, and the values do.
    Values,
    /// It is what the column is good for, should another take the role that its header names.
    Fallback,
    Header,
}

pub struct Column<'a> {
    pub index: usize,
    pub header: &'a Header,
    /// Its first few that are not blank.
    pub values: Vec<&'a str>,
}

/// Whether a value can stand in a column with this role. `column` is the other values.
pub fn fits(role: Role, value: &str, column: &[&str]) -> bool {
    let amount = || lengths::amount(value);
    match role {
        Role::Remaining | Role::Estimate | Role::Points | Role::Spent => {
            let is_date = lengths::number(&value.replace(',', "")).is_none() && dates::is_date(value);
            let is_amount = lengths::minutes(amount(), Unit::Milliseconds).or(lengths::points(amount())).is_some();
            is_amount && !is_date || lengths::size(value).is_some()
        }
        Role::Priority | Role::Rank => priorities::in_column(value, column).is_some(),
        Role::Order => lengths::number(value).is_some(),
        Role::Start | Role::Due => dates::could_be_date(value),
        Role::Finished | Role::Started => statuses::progress(value, 1.0).is_some(),
        Role::Assignee => !is_value(value),
        Role::Depth => value.parse::<u32>().is_ok(),
        Role::Sprint => value.len() < 100 && !dates::is_date(value) || value.contains(char::is_alphabetic),
        _ => true,
    }
}

/// The role that a value shows by itself, under any header.
pub fn shown_by(value: &str) -> Option<Role> {
    // A bare yes may answer any question, so a tick shows no status.
    let is_status = || statuses::tick(value).is_none() && statuses::status(value).is_some();
    if is_project_key(value) {
        Some(Role::Key)
    } else if kinds::named(value).is_some() {
        Some(Role::Type)
    } else if is_status() {
        Some(Role::Status)
    } else if matches!(priorities::meaning(value), Some(Meaning::Word(1..) | Meaning::Ranked(_))) {
        Some(Role::Priority)
    } else if !value.contains(':') && lengths::has_unit(value) {
        Some(Role::Estimate)
    } else {
        None
    }
}

impl Column<'_> {
    pub fn share(&self, is_it: impl Fn(&str) -> bool) -> f64 {
        self.values.iter().filter(|value| is_it(value)).count() as f64 / self.values.len().max(1) as f64
    }

    pub fn claim(&self, role: Role, basis: Basis, preference: u8) -> Claim {
        let strength =
            Strength { basis, has_values: !self.values.is_empty(), preference, is_exact: self.header.is_exact() };
        Claim { column: self.index, role, strength }
    }

    /// The role that its header names, in the form that its values have.
    pub fn named_role(&self) -> Role {
        let is_share =
            |value: &str| value.ends_with('%') || lengths::number(value).is_none_or(|it| !(1.1..10.0).contains(&it));
        match self.header.role() {
            Role::Priority if self.is_a_ranking() => Role::Rank,
            // Small numbers such as 2 and 3 are codes, which only the user can explain.
            Role::Status if self.share(is_value) > 0.5 && self.values.iter().all(|it| is_share(it)) => Role::Finished,
            Role::Resolution => Role::Status,
            role => role,
        }
    }

    /// The numbers from 1 up, each once.
    fn is_a_ranking(&self) -> bool {
        let places: HashSet<usize> = self.values.iter().filter_map(|value| value.parse().ok()).collect();
        self.values.len() > MOST_LEVELS && (1..=self.values.len()).all(|place| places.contains(&place))
    }

    /// One of its values, if they deny it the role that its header names.
    pub fn objection(&self) -> Option<&str> {
        let (role, is_size) = (self.named_role(), self.header.has(Concept::Size));
        let least = if self.header.is_exact() && !is_size { UNDER_A_CLEAR_HEADER } else { NEARLY_ALL };
        let suits = |value: &str| fits(role, value, &self.values);
        // "Low, Medium, High" is no shirt size, though one of them is.
        let is_word = |value: &&str| !value.starts_with(|c: char| c.is_ascii_digit()) && lengths::size(value).is_none();
        let is_denied = self.share(suits) < least || is_size && self.values.iter().any(is_word);
        if !is_denied {
            return None;
        }
        self.values.iter().find(|value| !suits(value)).or(self.values.first()).copied()
    }

    /// All but its claims to hold the titles, which depend on the other columns.
    pub fn claims(&self) -> Vec<Claim> {
        let header = self.header;
        let mut claims = match self.named_role() {
            Role::Ignored | Role::Title => Vec::new(),
            _ if self.objection().is_some() => Vec::new(),
            Role::Key => self.key_claims(),
            role => {
                // A team names its own statuses, and their category says which of them are finished.
                let is_the_thing_itself = !header.has_any(&[Concept::Severity, Concept::Size]);
                vec![self.claim(
                    role,
                    Basis::Header,
                    2 * u8::from(header.has(Concept::Category)) + u8::from(is_the_thing_itself),
                )]
            }
        };
        let shown = [Role::Key, Role::Type, Role::Status, Role::Priority, Role::Estimate]
            .into_iter()
            .find(|&role| self.share(|value| shown_by(value) == Some(role)) >= NEARLY_ALL);
        // People write "Done" under any header. Other values count only under one that means nothing else.
        let is_heard = |&role: &Role| {
            header.is_unknown() || role == Role::Status && !header.has_any(&[Concept::Epic, Concept::Parent])
        };
        claims.extend(shown.filter(is_heard).map(|role| self.claim(role, Basis::Values, 0)));
        claims
    }

    /// Keys tell rows apart. Those that are not the task's own still serve for links.
    pub fn key_claims(&self) -> Vec<Claim> {
        if (HashSet::from_iter(&self.values).len() as f64) < NEARLY_ALL * self.values.len() as f64 {
            return Vec::new();
        }
        let preference = 2 * u8::from(self.header.has(Concept::Key)) + u8::from(self.header.has(Concept::Task));
        let for_links = self.claim(Role::OtherKey, Basis::Fallback, 0);
        if self.values.iter().all(|key| key.len() <= LONGEST_KEY) {
            vec![self.claim(Role::Key, Basis::Header, preference), for_links]
        } else {
            vec![for_links]
        }
    }
}
