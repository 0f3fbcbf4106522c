//! Decides whose a calendar file is, and which older file it is a newer version of: by the user's word, or by its name.

use crate::formats::ics::{File, Options, Refusal, Summary, address, attendees};
use crate::model::{BUSY, Calendar, Issue, MOST_PEOPLE, Member, People, Spec, Sprint};

/// Plain letters, each with the Latin letters that an address spells so.
const ACCENTED: [(char, &str); 15] = [
    ('a', "àáâãäåăąā"),
    ('c', "çćč"),
    ('d', "ďđ"),
    ('e', "èéêëęěē"),
    ('g', "ğ"),
    ('i', "ìíîïıī"),
    ('l', "łľ"),
    ('n', "ñńň"),
    ('o', "òóôõöøő"),
    ('r', "ř"),
    ('s', "șşśš"),
    ('t', "țţť"),
    ('u', "ùúûüůűū"),
    ('y', "ýÿ"),
    ('z', "źżž"),
];

/// The words of a name, in lower case and without accents.
fn words(name: &str) -> Vec<String> {
    let plain = |letter: char| ACCENTED.iter().find(|(_, marked)| marked.contains(letter)).map_or(letter, |it| it.0);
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

/// Whether a login such as `twojcik` or `tomaszw` is made of a person's first and last name.
pub fn is_login_of(login: &str, name: &str) -> bool {
    let (login, name) = (words(login).concat(), words(name));
    let [first, .., last] = &name[..] else { return false };
    let joins =
        |one: &str, other: &str| login.strip_prefix(one) == Some(other) || login.strip_prefix(other) == Some(one);
    let initial = |word: &str| word.chars().take(1).collect::<String>();
    joins(first, last) || joins(&initial(first), last) || joins(first, &initial(last))
}

/// The one with the highest rating, unless that is 0 or a tie.
fn best<T: Ord>(rated: impl Iterator<Item = (usize, T)>) -> Option<T> {
    let mut rated: Vec<(usize, T)> = rated.filter(|(rating, _)| *rating > 0).collect();
    rated.sort_unstable();
    rated.dedup();
    let (rating, first) = rated.pop()?;
    rated.last().is_none_or(|(second, _)| *second < rating).then_some(first)
}

fn names(spec: &Spec) -> impl Iterator<Item = &str> {
    spec.team.iter().map(|member| member.name.as_str())
}

/// The name that its owner would get as a new person: from the calendar's name, or else the file's. None if it seems
/// to be for many, or tells nothing.
pub fn owner_name(file: &File) -> Option<String> {
    let source = file.source_name();
    let names = [file.title().unwrap_or_default(), &source].map(|name| name.split('@').next().unwrap_or(name));
    let parts = names.map(|name| name.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() > 1));
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    let is_for_many = parts.iter().cloned().flatten().any(|word| is_among(FOR_MANY, word));
    let own = parts.map(|all| all.filter(|word| !is_among(NEUTRAL, word)).map(capitalised).collect::<Vec<String>>());
    own.into_iter().find(|words| !is_for_many && (1..=4).contains(&words.len())).map(|words| words.join(" "))
}

/// The person who has the most words in common with its name, or its calendar's, unless that is a tie.
fn likely_owner<'a>(file: &File, spec: &'a Spec) -> Option<&'a str> {
    let source = file.source_name();
    let own = words(&format!("{source} {}", file.title().unwrap_or_default()));
    // `ana.pop.ics` has a full name, and `ana-trips.ics` has not.
    let has_full_name = file.title().is_some() || source.matches('.').count() > 1;
    let full = owner_name(file).filter(|name| has_full_name && name.contains(' '));
    let shared = |name: &str| words(name).iter().filter(|word| word.len() > 1 && own.contains(word)).count();
    let is_namesake = |name: &str| shared(name) == 1 && full.as_ref().is_some_and(|full| likeness(name, full) == 0);
    let rating = |member: &Member| member.all_names().filter(|name| !is_namesake(name)).map(|name| shared(name)).max();
    best(spec.team.iter().filter_map(|member| Some((rating(member)?, member.name.as_str()))))
}

/// A first name will do, if only one person has it.
fn by_first_name<'a>(name: &str, spec: &'a Spec) -> Option<&'a str> {
    likely_owner(&File { name: name.to_owned(), text: String::new() }, spec)
}

/// The one of the team whose login its name seems to be.
fn by_login<'a>(file: &File, spec: &'a Spec) -> Option<&'a str> {
    let login = owner_name(file)?;
    best(names(spec).map(|name| (usize::from(is_login_of(&login, name)), name)))
}

/// Whether a team has nobody whose it plainly is, so that the user has to say.
pub fn is_owner_in_doubt(file: &File, spec: &Spec) -> bool {
    let options = &Options::default();
    let is_for_many = words(&file.source_name()).iter().any(|word| is_among(FOR_MANY, word));
    let is_known =
        known_owner(file, spec, options).is_some() || older(file, spec, People::EVERYBODY, options).is_some();
    !spec.team.is_empty() && !is_known && !is_for_many
}

/// The one of the team who has its name or, since they may have been renamed, its older version.
fn known_owner<'a>(file: &File, spec: &'a Spec, options: &Options) -> Option<&'a str> {
    let by_name = likely_owner(file, spec);
    if by_name.is_some() || owner_name(file).is_none() || options.older.contains_key(&file.name) {
        return by_name;
    }
    let mut people = People::team_of(spec.team.len()).iter().zip(names(spec));
    people.find(|&(person, _)| older(file, spec, People::only(person), options).is_some()).map(|(_, name)| name)
}

/// Whose it is taken to be, unless the user says otherwise: one of the team, or somebody new. A sprint that has work
/// and no people is one person's already, and the newer version of everybody's file is everybody's.
pub fn guessed_owner(file: &File, spec: &Spec, options: &Options) -> Option<String> {
    let is_new_sprint = spec.is_in_order && spec.issues.iter().all(Issue::is_done);
    let takes_people =
        (!spec.team.is_empty() || is_new_sprint) && older(file, spec, People::EVERYBODY, options).is_none();
    let is_new = |new: &String| {
        takes_people
            && spec.empty_sprint().people_named(new).is_empty()
            && names(spec).all(|name| likeness(name, new) == 0)
    };
    known_owner(file, spec, options)
        .or_else(|| by_login(file, spec))
        .map(String::from)
        .or_else(|| owner_name(file).filter(is_new))
}

/// Adds a person for each calendar whose owner is not in the team yet, and returns their names.
pub(super) fn enlist(spec: &mut Spec, files: &[File], options: &Options) -> Result<Vec<String>, Refusal> {
    let is_short_for_somebody = |name: &str| !name.contains(' ') && by_first_name(name, spec).is_some();
    let owner = |file: &File| match options.owners.get(&file.name) {
        Some(said) => {
            said.clone().filter(|name| owner_name(file).as_ref() == Some(name) && !is_short_for_somebody(name))
        }
        None => guessed_owner(file, spec, options),
    };
    let mut new = Vec::new();
    for name in files.iter().filter_map(owner).collect::<Vec<String>>() {
        if spec.empty_sprint().people_named(&name).is_empty() {
            if spec.team.len() == MOST_PEOPLE {
                return Err(Refusal::NoRoomFor(name));
            }
            spec.team.push(Member::named(name.as_str()));
            new.push(name);
        }
    }
    Ok(new)
}

/// Who is busy with its events.
pub(super) fn owner(file: &File, spec: &Spec, options: &Options, summary: &mut Summary) -> Result<People, Refusal> {
    let name = match options.owners.get(&file.name) {
        Some(Some(name)) => {
            let unknown =
                || Refusal::NoSuchPerson { name: name.clone(), known: names(spec).map(String::from).collect() };
            Some(names(spec).find(|other| other == name).or_else(|| by_first_name(name, spec)).ok_or_else(unknown)?)
        }
        None if !spec.team.is_empty() => {
            let likely = known_owner(file, spec, options).or_else(|| by_login(file, spec));
            summary.guessed_owners.push((file.source_name(), likely.map(String::from)));
            likely
        }
        Some(None) | None => None,
    };
    Ok(name.map_or(People::EVERYBODY, |name| spec.empty_sprint().people_named(name)))
}

/// The address whose declined meetings are free in some people's files. In a team, that is their owner's own.
pub(super) fn decliner(sprint: &Sprint, files: &[&File], people: People, said: Option<String>) -> Option<String> {
    match sprint.names(people).next() {
        None => said,
        Some(name) if people.len() == 1 => {
            said.or_else(|| files.iter().find_map(|file| address_of(file, name, sprint)))
        }
        Some(_) => None,
    }
}

/// The address that a person has in their own calendar: its name, or else that of the attendee who is most like them.
fn address_of(file: &File, name: &str, sprint: &Sprint) -> Option<String> {
    if let Some(title) = file.title().filter(|title| title.contains('@')) {
        return Some(address(title));
    }
    let rated = attendees(&file.text).into_iter().filter_map(|(address, shown)| {
        let known_as = shown.as_deref().unwrap_or(&address).split('@').next()?;
        let likest = best(sprint.names(sprint.everybody()).map(|other| (likeness(other, known_as), other)))?;
        (likest == name).then(|| likeness(name, known_as)).map(|rating| (rating, address.clone()))
    });
    best(rated)
}

/// The calendar that it replaces: the one that the user chose, or else one for the same people whose name differs at
/// most in its numbers. If it differs at all, the file must still have half of that one's titles.
pub fn older<'a>(file: &File, spec: &'a Spec, people: People, options: &Options) -> Option<&'a str> {
    let mut calendars = spec.calendars.iter();
    if let Some(chosen) = options.older.get(&file.name) {
        return calendars.find(|calendar| Some(&calendar.name) == chosen.as_ref()).map(|calendar| &*calendar.name);
    }
    let (name, sprint) = (file.source_name(), spec.empty_sprint());
    let stem = |name: &str| words(name).into_iter().filter(|word| word != "copy").collect::<Vec<String>>();
    let is_alike = |calendar: &Calendar| {
        let mut titles: Vec<&str> =
            calendar.meetings.iter().map(|it| it.id.split([',', ';', '*']).next().unwrap_or_default()).collect();
        titles.retain(|&title| title != BUSY);
        titles.sort_unstable();
        titles.dedup();
        2 * titles.iter().filter(|&title| file.text.contains(title)).count() >= titles.len()
    };
    let mut theirs = calendars.filter(|calendar| is_only_for(calendar, people, &sprint));
    let same = theirs.clone().find(|calendar| calendar.name == name);
    same.or_else(|| theirs.find(|it| stem(&it.name) == stem(&name) && is_alike(it))).map(|calendar| &*calendar.name)
}

pub(super) fn is_only_for(calendar: &Calendar, people: People, sprint: &Sprint) -> bool {
    calendar.meetings.iter().all(|meeting| sprint.attendees(meeting) == people)
}
