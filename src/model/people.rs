//! Names one person, or several, by their places in the team.

use std::ops::{Index, IndexMut, Sub};

use derive_more::{BitAnd, BitAndAssign, BitOr, BitOrAssign};
use serde::{Deserialize, Serialize};

/// A set of people is one machine word.
pub const MOST_PEOPLE: usize = u64::BITS as usize;

/// It indexes the team, and any list that has an item for each of its members.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Person(pub u8);

impl Person {
    /// A sprint without people has this one alone.
    pub const FIRST: Self = Self(0);
}

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    BitAnd,
    BitAndAssign,
    BitOr,
    BitOrAssign,
)]
pub struct People(u64);

impl People {
    pub const NOBODY: Self = Self(0);
    /// Whoever is in the team, now or later.
    pub const EVERYBODY: Self = Self(u64::MAX);
    pub const FIRST: Self = Self::only(Person::FIRST);

    pub const fn only(person: Person) -> Self {
        Self(1 << person.0)
    }

    /// A team of so many: at least one.
    pub fn team_of(size: usize) -> Self {
        Self(u64::MAX >> (MOST_PEOPLE - size.clamp(1, MOST_PEOPLE)))
    }

    pub fn contains(self, person: Person) -> bool {
        self.0 >> person.0 & 1 == 1
    }

    /// Whether they have somebody in common.
    pub fn meets(self, others: Self) -> bool {
        !(self & others).is_empty()
    }

    pub fn is_empty(self) -> bool {
        self == Self::NOBODY
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn first(self) -> Option<Person> {
        (!self.is_empty()).then(|| Person(self.0.trailing_zeros() as u8))
    }

    pub fn iter(mut self) -> impl Iterator<Item = Person> + Clone {
        std::iter::from_fn(move || self.first().inspect(|_| self.0 &= self.0 - 1))
    }
}

impl Sub for People {
    type Output = Self;

    fn sub(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }
}

impl FromIterator<Person> for People {
    fn from_iter<I: IntoIterator<Item = Person>>(people: I) -> Self {
        people.into_iter().fold(Self::NOBODY, |all, person| all | Self::only(person))
    }
}

impl<T> Index<Person> for Vec<T> {
    type Output = T;

    fn index(&self, person: Person) -> &T {
        &self[usize::from(person.0)]
    }
}

impl<T> IndexMut<Person> for Vec<T> {
    fn index_mut(&mut self, person: Person) -> &mut T {
        &mut self[usize::from(person.0)]
    }
}

impl<T> Index<Person> for [T] {
    type Output = T;

    fn index(&self, person: Person) -> &T {
        &self[usize::from(person.0)]
    }
}
