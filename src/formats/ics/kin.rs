//! Guesses from a calendar file's name whose it is, and which older file it is a newer version of.

use super::options::{File, Options};
use crate::formats::text::{Input, clean_id};
use crate::model::{People, Span};

/// The words of a name, in lower case and without the marks that Romanian puts on letters.
fn words(name: &str) -> Vec<String> {
    let plain = |letter: char| match letter {
        'ă' | 'â' => 'a',
        'î' => 'i',
        'ș' | 'ş' => 's',
        'ț' | 'ţ' => 't',
        other => other,
    };
    let words = name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(|word| word.to_lowercase().chars().map(plain).collect()).collect()
}

impl File {
    /// What the input calls it: its name without the folders.
    pub fn source_name(&self) -> String {
        let name = clean_id(self.name.rsplit(['/', '\\']).next().unwrap_or_default());
        if name.is_empty() { "calendar".to_owned() } else { name }
    }

    /// The one of these people who has the most words in common with its name, or its calendar's, unless that is a tie.
    pub fn likely_owner<'a>(&self, people: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        let title = self.text.lines().take(20).find_map(|line| line.strip_prefix("X-WR-CALNAME"));
        let own = words(&format!("{} {}", self.source_name(), title.unwrap_or_default()));
        let shared = |name: &str| words(name).iter().filter(|word| word.len() > 1 && own.contains(word)).count();
        let mut rated: Vec<(usize, &str)> = people.map(|name| (shared(name), name)).filter(|it| it.0 > 0).collect();
        rated.sort_unstable();
        match rated[..] {
            [.., (second, _), (first, _)] if first == second => None,
            _ => rated.last().map(|&(_, name)| name),
        }
    }

    /// The source that it replaces: the one that the user chose, or else one for the same people whose name differs at
    /// most in its numbers. If it differs at all, the file must still have half of that one's titles.
    pub fn older<'a>(&self, Input { sprint, layout }: &'a Input, people: People, options: &Options) -> Option<&'a str> {
        if let Some(chosen) = options.older.get(&self.name) {
            return layout
                .sources
                .iter()
                .map(|source| source.name.as_str())
                .find(|&name| Some(name) == chosen.as_deref());
        }
        let name = self.source_name();
        let stem = |name: &str| words(name).into_iter().filter(|word| word != "copy").collect::<Vec<String>>();
        let events = |rows: &'a [Span]| {
            sprint.fixed.iter().filter(move |it| rows.binary_search_by_key(&it.span.start, |row| row.start).is_ok())
        };
        let is_alike = |rows| {
            let mut titles: Vec<&str> =
                events(rows).map(|event| event.id.split([',', ';', '*']).next().unwrap_or_default()).collect();
            titles.sort_unstable();
            titles.dedup();
            2 * titles.iter().filter(|&title| self.text.contains(title)).count() >= titles.len()
        };
        let theirs = layout.sources.iter().filter(|source| events(&source.rows).all(|event| event.people == people));
        let same = theirs.clone().find(|source| source.name == name);
        same.or_else(|| theirs.clone().find(|it| stem(&it.name) == stem(&name) && is_alike(&it.rows)))
            .map(|it| it.name.as_str())
    }
}
