//! A candidate's work, and what it is made from.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::paths::{Kind, kind, stem};
use super::program::{Build, Program};
use super::run::Source;
use crate::formats::decode::Foreign;
use crate::formats::text::{Limits, read_input};

/// The most that one candidate's sources and outputs may take, in bytes.
pub const MOST_UNPACKED: usize = 16 << 20;
pub const MOST_ZIPPED: usize = 128 << 20;
const HELPER_LINES: usize = 40;
const CODE: &[Kind] = &[Kind::Unit, Kind::Python];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    NoSource,
    NotText(Foreign),
    BadZip,
    OtherArchive,
    TooLarge,
    Unreadable,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Candidate {
    pub name: String,
    pub work: Work,
    /// The name of what it was found in, beside others. They may all be one candidate's after all.
    pub group: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Work {
    Program(Program),
    /// By the names of their tests.
    Outputs(BTreeMap<String, String>),
    Refused(Refusal),
}

/// How many bytes of a file may be read, if any need be.
pub fn size_limit(path: &str) -> Option<usize> {
    match kind(path) {
        Kind::Zip => Some(MOST_ZIPPED),
        Kind::Archive | Kind::Other | Kind::Clutter => None,
        _ => Some(MOST_UNPACKED),
    }
}

impl Work {
    /// The work in one candidate's files. Each file comes with its text or the reason why it has none.
    pub(super) fn of(files: &[(String, Result<String, Refusal>)]) -> Self {
        let of_kinds = |kinds: &'static [Kind]| files.iter().filter(move |(path, _)| kinds.contains(&kind(path)));
        let sources = |kinds| {
            of_kinds(kinds).filter_map(|(path, text)| Some(Source { path: path.clone(), text: text.clone().ok()? }))
        };
        let refusal = |kinds| of_kinds(kinds).find_map(|(_, text)| text.as_ref().err().copied());

        if files.iter().filter_map(|(_, text)| text.as_ref().ok()).map(String::len).sum::<usize>() > MOST_UNPACKED {
            return Self::Refused(Refusal::TooLarge);
        }
        if let Some(refusal) =
            refusal(CODE).filter(|&it| !matches!(it, Refusal::NotText(_)) || sources(CODE).next().is_none())
        {
            return Self::Refused(refusal);
        }
        // A script that only runs a program in another language is no solution, and its outputs are.
        let is_helper = |source: Source| {
            ["subprocess", "os.system("].iter().any(|call| source.text.contains(call))
                && source.text.lines().count() < HELPER_LINES
        };
        let has_outputs = of_kinds(&[Kind::Output]).next().is_some();
        if sources(CODE).any(|source| !(has_outputs && is_helper(source))) {
            let has_units = of_kinds(&[Kind::Unit]).next().is_some();
            let kinds: &[Kind] =
                if has_units { &[Kind::Unit, Kind::Header, Kind::Python, Kind::Project] } else { CODE };
            let mut sources: Vec<Source> = sources(kinds).collect();
            sources.sort_by_key(|source| source.kind() == Kind::Project);
            return Self::Program(Program { sources });
        }
        // An output that is no text is graded as unreadable. The inputs often come back beside the outputs.
        let outputs =
            of_kinds(&[Kind::Output]).map(|(path, text)| (stem(path).to_lowercase(), text.clone().unwrap_or_default()));
        let outputs: BTreeMap<String, String> =
            outputs.filter(|(_, text)| read_input(text, Limits::PAGE).result.is_err()).collect();
        if !outputs.is_empty() {
            Self::Outputs(outputs)
        } else if of_kinds(&[Kind::Archive]).next().is_some() {
            Self::Refused(Refusal::OtherArchive)
        } else {
            Self::Refused(refusal(&[Kind::Zip]).unwrap_or(Refusal::NoSource))
        }
    }

    pub fn program(&self) -> Option<&Program> {
        if let Self::Program(program) = self { Some(program) } else { None }
    }
}

impl Candidate {
    /// A candidate for each of its programs.
    pub fn split(&self) -> Vec<Self> {
        let Some(program) = self.work.program() else { return vec![self.clone()] };
        let part = |build: &Build| Self {
            name: format!("{}/{}", self.name, build.units[0]),
            work: Work::Program(program.part(build)),
            group: Some(self.name.clone()),
        };
        program.builds().iter().map(part).collect()
    }

    /// One candidate with the sources of all. A part that was a folder stays one, and each gets one if two files would have one path.
    pub fn joined(name: &str, parts: &[&Self]) -> Self {
        let all = || {
            parts.iter().flat_map(|part| {
                part.work.program().into_iter().flat_map(|it| &it.sources).map(move |it| (&part.name, it))
            })
        };
        let clashes = all().any(|(_, one)| all().any(|(_, other)| one.path == other.path && one.text != other.text));
        let mut sources: Vec<Source> = Vec::new();
        for (folder, Source { path, text }) in all() {
            let is_folder = parts.iter().any(|part| {
                part.name == *folder
                    && part
                        .work
                        .program()
                        .is_some_and(|it| it.sources.iter().all(|source| !folder.ends_with(&source.path)))
            });
            let path = if clashes || is_folder { format!("{folder}/{path}") } else { path.clone() };
            if sources.iter().all(|other| other.path != path) {
                sources.push(Source { path, text: text.clone() });
            }
        }
        Self { name: name.to_owned(), work: Work::Program(Program { sources }), group: None }
    }
}
