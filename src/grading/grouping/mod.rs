//! Sorts what a grader drops into candidates, with two guarantees.
//!
//! - Every file belongs to a candidate, or is listed as passed over.
//! - Sources make one program only on evidence, such as an include. Whatever else is in one candidate's folder is an
//!   entry point of its own, and each of those is graded.
//!
//! Only names can tell a class from one student's folder, and they may mislead. Then a student has two rows, or a row
//! shows the verdicts of two students. Nobody's verdict is lost either way.

mod files;
mod hand_ins;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use files::Dropped;

use super::candidates::Candidate;
use super::names::{Name, bare};
use super::paths::{Kind, kind};
use files::{File, Found};
use hand_ins::{Form, HandIn, hand_ins};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sorted {
    /// In the order dropped, and within a class by name.
    pub candidates: Vec<Candidate>,
    pub passed_over: Vec<PassedOver>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PassedOver {
    pub path: String,
    /// Whether an editor or a build left it. Otherwise it holds no solution, and is not named as a student's would be.
    pub is_clutter: bool,
}

/// The names of the candidates that loose outputs are, and that loose sources would be.
pub struct LooseNames<'a> {
    pub outputs: &'a str,
    pub sources: &'a str,
}

pub fn sort_out(dropped: Vec<Dropped>, loose: &LooseNames, windows_1250: fn(&[u8]) -> String) -> Sorted {
    let files = files::open(dropped, windows_1250);
    let found: Vec<Found> = files.iter().map(|file| Found { path: file.origin.clone(), file }).collect();
    let mut sorted = Sorted::default();
    for hand_in in hand_ins(&found) {
        let mut own = Sorter { loose, rows: Vec::new(), passed_over: &mut sorted.passed_over };
        own.sort(&hand_in, &[]);
        sorted.candidates.extend(named(&own.rows));
    }
    sorted.passed_over.dedup();
    sorted
}

struct Sorter<'a> {
    loose: &'a LooseNames<'a>,
    /// Each with the folders that it is in, the outermost first.
    rows: Vec<(Vec<String>, Candidate)>,
    passed_over: &'a mut Vec<PassedOver>,
}

impl Sorter<'_> {
    fn sort(&mut self, hand_in: &HandIn, folders: &[String]) {
        if holds_several_students(hand_in, false) {
            let mut inner = hand_ins(&hand_in.inside());
            inner.sort_by_cached_key(|it| it.name.to_lowercase());
            let folders = [folders, std::slice::from_ref(&hand_in.name)].concat();
            return inner.iter().for_each(|it| self.sort(it, &folders));
        }
        let mut listed: Vec<String> = hand_in.files.iter().map(|found| found.file.listed().to_owned()).collect();
        listed.dedup();
        let is_clutter = kind(&hand_in.name) == Kind::Clutter && !hand_in.has(File::is_work);
        let may_be_a_students = folders.is_empty() || matches!(hand_in.named(), Name::Person | Name::Unknown);
        let work = files::work(hand_in.inside());
        let is_empty = work.refusal().is_some() && work.refused.is_empty();
        if is_clutter || is_empty && !may_be_a_students {
            return self.passed_over.extend(listed.into_iter().map(|path| PassedOver { path, is_clutter }));
        }
        let name = if hand_in.form == Form::Outputs { self.loose.outputs } else { &hand_in.name };
        let is_loose = matches!(hand_in.form, Form::File | Form::Joined);
        let group = folders.last().cloned().or(is_loose.then(|| self.loose.sources.to_owned()));
        self.rows.push((folders.to_vec(), Candidate { name: name.to_owned(), work, group, files: listed }));
    }
}

/// Whether a folder is a class or a group, or has one in it. Within what is `somebodys`, only people's names count.
fn holds_several_students(folder: &HandIn, is_somebodys: bool) -> bool {
    if folder.form != Form::Folder {
        return false;
    }
    let is_somebodys = is_somebodys || folder.named() == Name::Person;
    let inner = hand_ins(&folder.inside());
    let workers = inner.iter().filter(|it| it.has(File::is_work)).count();
    // Two files of other languages may well be one project. Beside a program of ours, they are two students' work.
    let has_named_program = inner.iter().any(|it| it.named() != Name::Part && it.has(File::is_program));
    let is_a_students = |it: &&HandIn| match it.named() {
        Name::Person => bare(&it.name) != bare(&folder.name),
        Name::Part => false,
        Name::Group | Name::Unknown => {
            let is_class_file = it.form == Form::File && it.has(|file| file.kind == Kind::OtherLanguage);
            !is_somebodys && it.has(File::is_work) && (has_named_program || !is_class_file)
        }
    };
    let mut students: Vec<&HandIn> = inner.iter().filter(is_a_students).collect();
    students.dedup_by_key(|it| bare(&it.name).to_owned());
    let is_class = match students[..] {
        [] => false,
        [only] if only.form == Form::Student => true,
        [only] => {
            let is_clear = only.named() == Name::Person || folder.named() == Name::Group;
            // A report with a student's name on it, beside `main.py`, is that program's.
            let is_beside_work = workers > 0 && !only.has(File::is_work);
            !is_somebodys && is_clear && !is_beside_work
        }
        _ => true,
    };
    is_class
        || inner.iter().any(|it| holds_several_students(it, is_somebodys || it.named() == Name::Part && workers > 1))
}

/// A name that is no person's, or that two share, gets the folders that tell it from the others.
fn named(rows: &[(Vec<String>, Candidate)]) -> impl Iterator<Item = Candidate> {
    let is_shared = |depth: &usize| rows.iter().all(|(folders, _)| folders.get(*depth) == rows[0].0.get(*depth));
    let shared = (0..rows.first().map_or(0, |(folders, _)| folders.len())).take_while(is_shared).count();
    rows.iter().map(move |(folders, candidate)| {
        let is_unique = rows.iter().filter(|(_, other)| other.name == candidate.name).count() == 1;
        let shown = if is_unique && Name::of(&candidate.name) == Name::Person { &[] } else { &folders[shared..] };
        Candidate { name: [shown, std::slice::from_ref(&candidate.name)].concat().join("/"), ..candidate.clone() }
    })
}
