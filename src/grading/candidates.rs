//! A candidate's work: one row in the table of grades.

use serde::{Deserialize, Serialize};

use super::allowance::Allowance;
use super::outputs::Outputs;
use super::paths::{Kind, kind};
use super::program::{Build, Program};
use super::run::Source;
use crate::formats::decode::Foreign;

/// The most that one candidate's sources and outputs may take, in bytes.
pub const MOST_UNPACKED: usize = 16 << 20;
pub const MOST_ZIPPED: usize = 128 << 20;
/// A longer text is no source with the wrong ending.
const MOST_MISNAMED: usize = 256 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    NoSource,
    OtherLanguage,
    NotText(Foreign),
    BadZip,
    OtherArchive,
    TooLarge,
    Unreadable,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Candidate {
    pub name: String,
    pub work: Work,
    /// The name of what it was found in, beside others. They may all be one candidate's after all.
    pub group: Option<String>,
    /// The paths of all that was dropped for it, used or not. A folder of clutter has one path.
    pub files: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Work {
    /// It may have no sources.
    pub program: Program,
    pub outputs: Vec<Outputs>,
    /// Each file that may hold work and cannot be graded, with the reason.
    pub refused: Vec<(String, Refusal)>,
    /// What was forgiven in reading its files.
    pub allowances: Vec<Allowance>,
}

/// How many bytes of a file may be read, if any need be.
pub fn size_limit(path: &str) -> Option<usize> {
    match kind(path) {
        Kind::Zip => Some(MOST_ZIPPED),
        Kind::Text => Some(MOST_MISNAMED),
        Kind::Archive | Kind::OtherLanguage | Kind::Other | Kind::Clutter => None,
        Kind::Unit | Kind::Header | Kind::Project | Kind::Python | Kind::Output => Some(MOST_UNPACKED),
    }
}

impl Work {
    pub fn of(sources: Vec<Source>) -> Self {
        Self { program: Program { sources }, ..Self::default() }
    }

    pub fn has_program(&self) -> bool {
        !self.program.sources.is_empty()
    }

    /// Why there is nothing to grade, if so.
    pub fn refusal(&self) -> Option<Refusal> {
        let is_empty = !self.has_program() && self.outputs.is_empty();
        is_empty.then(|| self.refused.first().map_or(Refusal::NoSource, |&(_, why)| why))
    }
}

impl Candidate {
    /// A candidate for each of its programs, and for each set of its outputs.
    pub fn split(&self) -> Vec<Self> {
        let Work { program, outputs, .. } = &self.work;
        let part = |name: &str, work: Work| Self {
            name: format!("{}/{name}", self.name),
            work,
            group: Some(self.name.clone()),
            files: self.files.clone(),
        };
        let of_build = |build: &Build| part(build.units[0], Work::of(program.part(build).sources));
        let of_outputs = |set: &Outputs| part(&set.name(), Work { outputs: vec![set.clone()], ..Work::default() });
        program.builds().iter().map(of_build).chain(outputs.iter().map(of_outputs)).collect()
    }

    /// One candidate with the work of all. A part that was a folder stays one, and each gets one if two files would have
    /// one path.
    pub fn joined(name: &str, parts: &[&Self]) -> Self {
        let all = || parts.iter().flat_map(|part| &part.work.program.sources);
        let clashes = all().any(|one| all().any(|other| one.path == other.path && one.text != other.text));
        let mut whole = Self { name: name.to_owned(), ..Self::default() };
        for Self { name, work, files, .. } in parts {
            let is_folder = work.program.sources.iter().all(|source| !name.ends_with(&source.path));
            for Source { path, text } in &work.program.sources {
                let path = if clashes || is_folder { format!("{name}/{path}") } else { path.clone() };
                if whole.work.program.sources.iter().all(|other| other.path != path) {
                    whole.work.program.sources.push(Source { path, text: text.clone() });
                }
            }
            whole.work.outputs.extend_from_slice(&work.outputs);
            whole.work.refused.extend_from_slice(&work.refused);
            whole.files.extend_from_slice(files);
        }
        whole.files.sort_unstable();
        whole.files.dedup();
        whole
    }
}
