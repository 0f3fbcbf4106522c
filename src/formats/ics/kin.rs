//! Guesses from a calendar file's name whose it is, and which older file it is a newer version of.

use super::lines::{address, attendees};
use super::options::{File, Options};
use crate::formats::text::{Input, clean_id};
use crate::model::{People, Person, Span, Sprint};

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

/// Words that tell of a calendar for many, and words that tell nothing of whose it is.
const FOR_MANY: &str = "all everybody everyone team teams squad group shared company office public holiday holidays \
    sprint scrum ceremonies meetings events release releases echipa echipei toti sarbatori sedinte birou firma";
const NEUTRAL: &str = "calendar calendars calendarul cal ical ics icalexport basic export exported copy new old newer day \
    week work personal main default my mine me own of the google outlook invite invitation meu munca zi";

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| words(word) == [known])
}

/// How many words of a person's name another name has. Two full names that share only one word are two people.
fn likeness(name: &str, other: &str) -> usize {
    let [name, other] =
        [name, other].map(|it| words(it).into_iter().filter(|word| word.len() > 1).collect::<Vec<String>>());
    let shared = name.iter().filter(|word| other.contains(word)).count();
    if shared == 1 && name.len() > 1 && other.len() > 1 { 0 } else { shared }
}

/// The one with the highest rating, unless that is 0 or a tie.
fn best<T: Ord>(rated: impl Iterator<Item = (usize, T)>) -> Option<T> {
    let mut rated: Vec<(usize, T)> = rated.filter(|(rating, _)| *rating > 0).collect();
    rated.sort_unstable();
    rated.dedup();
    let (rating, first) = rated.pop()?;
    rated.last().is_none_or(|(second, _)| *second < rating).then_some(first)
}

impl File {
    /// What the input calls it: its name without the folders.
    pub fn source_name(&self) -> String {
        let name = clean_id(self.name.rsplit(['/', '\\']).next().unwrap_or_default());
        if name.is_empty() { "calendar".to_owned() } else { name }
    }

    /// The calendar's own name, which may be an address.
    fn title(&self) -> Option<&str> {
        Some(self.text.lines().take(20).find_map(|line| line.strip_prefix("X-WR-CALNAME"))?.split_once(':')?.1.trim())
    }

    /// The name that its owner would get as a new person: from the calendar's name, or else the file's. None if it seems
    /// to be for many, or tells nothing.
    pub fn owner_name(&self) -> Option<String> {
        let source = self.source_name();
        let names = [self.title().unwrap_or_default(), &source].map(|name| name.split('@').next().unwrap_or(name));
        let parts = names.map(|name| name.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() > 1));
        let capitalised = |word: &str| {
            let mut letters = word.chars();
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
        };
        let is_for_many = parts.iter().cloned().flatten().any(|word| is_among(FOR_MANY, word));
        let own =
            parts.map(|all| all.filter(|word| !is_among(NEUTRAL, word)).map(capitalised).collect::<Vec<String>>());
        own.into_iter().find(|words| !is_for_many && (1..=4).contains(&words.len())).map(|words| words.join(" "))
    }

    /// The one of these people who has the most words in common with its name, or its calendar's, unless that is a tie.
    pub fn likely_owner<'a>(&self, people: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        let source = self.source_name();
        let own = words(&format!("{source} {}", self.title().unwrap_or_default()));
        // `ana.pop.ics` has a full name, and `ana-trips.ics` has not.
        let full = self.owner_name().filter(|_| self.title().is_some() || source.matches('.').count() > 1);
        let shared = |name: &str| words(name).iter().filter(|word| word.len() > 1 && own.contains(word)).count();
        let is_namesake = |name: &str| {
            shared(name) == 1 && full.as_ref().is_some_and(|full| full.contains(' ') && likeness(name, full) == 0)
        };
        best(people.filter(|name| !is_namesake(name)).map(|name| (shared(name), name)))
    }

    /// The one of the team who has its name or, since they may have been renamed, its older version.
    pub(super) fn known_owner<'a>(&self, input: &'a Input, options: &Options) -> Option<&'a str> {
        let sprint = &input.sprint;
        let has_older = |&person: &Person| {
            !options.older.contains_key(&self.name) && self.older(input, People::only(person), options).is_some()
        };
        let former = || sprint.names(People::only(sprint.everybody().iter().find(has_older)?)).next();
        self.likely_owner(sprint.names(sprint.everybody())).or_else(|| self.owner_name().and_then(|_| former()))
    }

    /// Whose it is taken to be, unless the user says otherwise: one of the team, or somebody new. A sprint that has work
    /// and no people is one person's already, and the newer version of everybody's file is everybody's.
    pub fn guessed_owner(&self, input: &Input, options: &Options) -> Option<String> {
        let sprint = &input.sprint;
        let takes_people = (sprint.has_people() || sprint.is_in_order && sprint.tasks.is_empty())
            && self.older(input, People::EVERYBODY, options).is_none();
        let names = || sprint.names(sprint.everybody());
        let is_new = |new: &String| {
            takes_people && sprint.people_named(new).is_empty() && names().all(|name| likeness(name, new) == 0)
        };
        self.known_owner(input, options).map(String::from).or_else(|| self.owner_name().filter(is_new))
    }

    /// The address that a person has in their own calendar: its name, or else that of the attendee who is most like them.
    pub(super) fn address_of(&self, name: &str, sprint: &Sprint) -> Option<String> {
        if let Some(title) = self.title().filter(|title| title.contains('@')) {
            return Some(address(title));
        }
        let rated = attendees(&self.text).into_iter().filter_map(|(address, shown)| {
            let known_as = shown.as_deref().unwrap_or(&address).split('@').next()?;
            let likest = best(sprint.names(sprint.everybody()).map(|other| (likeness(other, known_as), other)))?;
            (likest == name).then(|| likeness(name, known_as)).map(|rating| (rating, address.clone()))
        });
        best(rated)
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
