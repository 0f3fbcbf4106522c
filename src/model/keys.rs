//! An imported issue's id is its tracker's key and then its title, as in `PAY-12 Refunds` or `api#12 Refunds`. The key is
//! what the issue is known by. The title is a label, which may change.

use compact_str::{CompactString, format_compact};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Keyed<'a> {
    pub key: Option<Key<'a>>,
    pub title: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key<'a>(pub &'a str);

impl<'a> Key<'a> {
    /// The key as its own repository has it: `12` for both `api#12` and `#12`, and `PAY-12` for itself.
    pub fn local(self) -> &'a str {
        self.0.rsplit('#').next().unwrap_or(self.0)
    }

    pub fn repository(self) -> Option<&'a str> {
        self.0.rsplit_once('#').map(|(repository, _)| repository).filter(|repository| !repository.is_empty())
    }

    /// Whether two keys can be the same issue's. One may lack the repository, or its owner.
    pub fn may_be(self, other: Self) -> bool {
        let is_in = |name: &str, path: &str| path.strip_suffix(name).is_some_and(|owner| owner.ends_with('/'));
        match (self.repository(), other.repository()) {
            (None, None) => self == other,
            (Some(one), Some(two)) if one != two && !is_in(one, two) && !is_in(two, one) => false,
            _ => self.local() == other.local(),
        }
    }

    /// For a part such as `PAY-12/2`: the issue's key, and the part's number.
    fn part(self) -> Option<(Self, u32)> {
        let (whole, number) = self.0.rsplit_once('/')?;
        Some((Self(whole), part_number(number)?))
    }

    /// The key that the tracker knows.
    pub fn whole(self) -> Self {
        self.part().map_or(self, |(whole, _)| whole)
    }

    /// Whether it has a form that trackers give: `PAY-12`, `#12` or `api#12`.
    fn is_trackers(self) -> bool {
        let is_project = |name: &str| {
            name.starts_with(|c: char| c.is_ascii_uppercase())
                && name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
        };
        let is_number = |number: &str| !number.is_empty() && number.bytes().all(|it| it.is_ascii_digit());
        match (self.0.rsplit_once('#'), self.0.split_once('-')) {
            // `C#9` is no issue.
            (Some((repository, number)), _) => !matches!(repository, "C" | "F") && is_number(number),
            (None, Some((project, number))) => is_project(project) && is_number(number),
            (None, None) => false,
        }
    }
}

impl<'a> Keyed<'a> {
    /// Takes the first word for a key, as it is if an export has that key. A sheet's keys may look like anything.
    pub fn split(id: &'a str) -> (Key<'a>, &'a str) {
        let (first, title) = id.split_once(' ').unwrap_or((id, ""));
        (Key(first), title)
    }

    /// With no export at hand, only a word in the form of a tracker's key is one.
    pub fn of(id: &'a str) -> Self {
        match Self::split(id) {
            (key, title) if key.whole().is_trackers() => Self { key: Some(key), title },
            _ => Self { key: None, title: id },
        }
    }

    /// The key, or else the title.
    pub fn short(self) -> &'a str {
        self.key.map_or(self.title, |key| key.0)
    }

    /// The key without its project or repository.
    pub fn number(self) -> Option<&'a str> {
        self.key?.local().rsplit('-').next()
    }
}

/// A part of an issue that was split. Its id is like `PAY-12/2 Refunds` or, without a key, `Refunds (2/3)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part<'a> {
    /// The issue's key, or else its title.
    pub whole: &'a str,
    /// From 1.
    pub number: u32,
}

impl<'a> Part<'a> {
    pub const MOST: u32 = 20;

    pub fn of(id: &'a str) -> Option<Self> {
        if let Some(key) = Keyed::of(id).key {
            return key.part().map(|(Key(whole), number)| Self { whole, number });
        }
        let (whole, share) = id.strip_suffix(')')?.rsplit_once(" (")?;
        Some(Self { whole, number: part_number(share.split_once('/')?.0)? })
    }

    /// That of one of so many parts of the issue with this id.
    pub fn id(whole: &str, number: u32, count: u32) -> CompactString {
        match Keyed::of(whole) {
            Keyed { key: Some(Key(key)), title } => format_compact!("{key}/{number} {title}").trim_end().into(),
            Keyed { key: None, title } => format_compact!("{title} ({number}/{count})"),
        }
    }
}

fn part_number(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|number| (1..=Part::MOST).contains(number))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_first_word_in_the_form_of_a_key_is_one() {
        for id in ["PAY-12 a b", "#7 a b", "A1_B-3 a b", "my-api#12 a b", "r#1 a b", "o/api#12 a b"] {
            assert_eq!(Keyed::of(id), Keyed { key: id.strip_suffix(" a b").map(Key), title: "a b" });
        }
        for id in ["pay-12 a", "PAY-1x a", "Fix PAY-12", "PAY- a", "1-2 a", "C#9 a"] {
            assert_eq!(Keyed::of(id), Keyed { key: None, title: id });
        }
    }

    #[test]
    fn a_part_tells_its_issue() {
        for (id, whole) in [("PAY-12 Refunds", "PAY-12"), ("o/api#7", "o/api#7"), ("Refunds (all)", "Refunds (all)")] {
            assert_eq!((Part::of(id), Part::of(&Part::id(id, 2, 3))), (None, Some(Part { whole, number: 2 })));
        }
    }

    #[test]
    fn a_number_in_another_repository_is_another_issue() {
        let may_be =
            ["api#12", "#12", "o/api#12", "web#12", "openapi#12", "api#13"].map(|it| Key("api#12").may_be(Key(it)));
        assert_eq!(may_be, [true, true, true, false, false, false]);
    }
}
