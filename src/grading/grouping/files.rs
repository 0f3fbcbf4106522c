//! Opens what was dropped. A zip becomes a folder, and a source gets the ending of its language.

use serde::{Deserialize, Serialize};

use crate::formats::decode::decode;
use crate::grading::allowance::{Allowance, Habit};
use crate::grading::archive;
use crate::grading::candidates::{MOST_UNPACKED, MOST_ZIPPED, Refusal, Work, size_limit};
use crate::grading::outputs::Outputs;
use crate::grading::paths::{Kind, clutter_in, file_name, folder, kind};
use crate::grading::run::Source;
use crate::grading::source::Language;

/// How many zips may be inside each other.
const DEEPEST: usize = 4;

/// A file, with its path from the dropped folder down. The path of an empty folder ends in a slash.
#[derive(Serialize, Deserialize)]
pub struct Dropped {
    pub path: String,
    pub bytes: Result<Vec<u8>, Refusal>,
}

pub struct File {
    /// Its path as it was dropped, with the zips that it was in.
    pub origin: String,
    /// A zip is one that could not be opened.
    pub kind: Kind,
    pub text: Result<String, Refusal>,
    /// Its language, if its ending does not say so.
    misnamed: Option<Language>,
}

/// A file, and its path from the folder that is being looked at.
#[derive(Clone)]
pub struct Found<'a> {
    pub path: String,
    pub file: &'a File,
}

pub fn open(dropped: Vec<Dropped>, windows_1250: fn(&[u8]) -> String) -> Vec<File> {
    let (mut files, mut room) = (Vec::new(), 2 * MOST_ZIPPED);
    let mut waiting: Vec<(Dropped, usize)> = dropped.into_iter().rev().map(|file| (file, 0)).collect();
    while let Some((Dropped { path, bytes }, depth)) = waiting.pop() {
        if kind(&path) != Kind::Zip {
            let text = bytes.and_then(|bytes| decode(bytes, windows_1250).map_err(Refusal::NotText));
            files.push(File::new(path, text.map(|it| it.text.replace("\r\n", "\n").replace('\r', "\n"))));
            continue;
        }
        let bytes = if depth < DEEPEST { bytes } else { Err(Refusal::BadZip) };
        match bytes.and_then(|bytes| archive::unpack(&bytes, size_limit, &mut room)) {
            Ok(inner) if inner.is_empty() => files.push(File::new(path + "/", Err(Refusal::NoSource))),
            Ok(inner) => {
                let inside = |(name, bytes)| (Dropped { path: format!("{path}/{name}"), bytes }, depth + 1);
                waiting.extend(inner.into_iter().rev().map(inside));
            }
            Err(refusal) => files.push(File::new(path, Err(refusal))),
        }
    }
    files
}

impl File {
    fn new(origin: String, text: Result<String, Refusal>) -> Self {
        let named = kind(&origin);
        let may_be_program = matches!(named, Kind::Text | Kind::Unit | Kind::Python);
        let language = if may_be_program { text.as_deref().ok().and_then(Language::of) } else { None };
        let misnamed = language.filter(|language| language.kind() != named);
        Self { origin, kind: misnamed.map_or(named, Language::kind), text, misnamed }
    }

    /// The path that it is listed under.
    pub fn listed(&self) -> &str {
        clutter_in(&self.origin).unwrap_or(&self.origin)
    }

    pub fn is_program(&self) -> bool {
        matches!(self.kind, Kind::Unit | Kind::Python)
    }

    /// Whether it is a solution, or may hold one.
    pub fn is_work(&self) -> bool {
        self.is_program() || matches!(self.kind, Kind::Output | Kind::OtherLanguage | Kind::Zip | Kind::Archive)
    }

    fn refusal(&self) -> Option<Refusal> {
        match self.kind {
            Kind::OtherLanguage => Some(Refusal::OtherLanguage),
            Kind::Archive => Some(Refusal::OtherArchive),
            Kind::Zip | Kind::Unit | Kind::Header | Kind::Python => self.text.as_ref().err().copied(),
            _ => None,
        }
    }
}

impl Found<'_> {
    pub fn source(&self) -> Option<Source> {
        if !self.file.kind.is_source() {
            return None;
        }
        let path = self.file.misnamed.map_or(self.path.clone(), |it| format!("{}.{}", self.path, it.ending()));
        Some(Source { path, text: self.file.text.clone().ok()? })
    }
}

/// The work in one candidate's files.
pub fn work(mut files: Vec<Found>) -> Work {
    files.retain(|found| found.file.kind != Kind::Clutter);
    let used = files.iter().filter(|found| found.file.kind != Kind::Text);
    if used.filter_map(|found| found.file.text.as_ref().ok()).map(String::len).sum::<usize>() > MOST_UNPACKED {
        return Work { refused: vec![(String::new(), Refusal::TooLarge)], ..Work::default() };
    }
    drop_zipped_copies(&mut files);
    unwrap_zip(&mut files);

    let mut work = Work::of(files.iter().filter_map(Found::source).collect());
    let has = |sources: &[Source], kind: Kind| sources.iter().any(|source| source.kind() == kind);
    if !has(&work.program.sources, Kind::Unit) {
        work.program.sources.retain(|source| source.kind() == Kind::Python);
    }
    work.program.sources.sort_by_key(|source| source.kind() == Kind::Project);
    // An output that is no text is graded as unreadable.
    let outputs = files.iter().filter(|found| found.file.kind == Kind::Output);
    let origin = outputs.clone().next().map_or("", |found| folder(&found.file.origin));
    let as_text =
        |found: &Found| Source { path: found.path.clone(), text: found.file.text.clone().unwrap_or_default() };
    work.outputs = Outputs::among(outputs.map(as_text), origin);
    for Found { path, file } in files {
        work.refused.extend(file.refusal().map(|why| (path.clone(), why)));
        if file.misnamed.is_some() {
            work.allowances.push(Allowance { kind: Habit::Ending, subject: file_name(&path).to_owned() });
        }
    }
    work
}

/// The innermost zip that a path is in, with its slash.
fn zip_of(path: &str) -> Option<&str> {
    path.rmatch_indices('/').map(|(at, _)| &path[..=at]).find(|folder| kind(folder.trim_end_matches('/')) == Kind::Zip)
}

/// Many hand in their sources twice: loose, and zipped.
fn drop_zipped_copies(files: &mut Vec<Found>) {
    let all = files.clone();
    let is_loose_too = |zipped: &Found| {
        all.iter().any(|other| {
            zip_of(&other.path).is_none() && other.file.text == zipped.file.text && other.file.text.is_ok()
        })
    };
    let is_copy = |zip: &str| {
        let mut inside = all.iter().filter(|found| zip_of(&found.path) == Some(zip));
        inside.all(|found| !found.file.is_work() && !found.file.kind.is_source() || is_loose_too(found))
    };
    let mut zips: Vec<&str> = all.iter().filter_map(|found| zip_of(&found.path)).collect();
    zips.dedup();
    zips.retain(|zip| is_copy(zip));
    files.retain(|found| zip_of(&found.path).is_none_or(|zip| !zips.contains(&zip)));
}

/// If all the work is in one zip, its paths start there.
fn unwrap_zip(files: &mut [Found]) {
    let mut work = files.iter().filter(|found| found.file.is_work());
    let Some(zip) = work.next().and_then(|first| zip_of(&first.path)).map(String::from) else { return };
    if work.all(|found| found.path.starts_with(&zip)) {
        for found in files {
            found.path = found.path.strip_prefix(&zip).unwrap_or(&found.path).to_owned();
        }
    }
}
