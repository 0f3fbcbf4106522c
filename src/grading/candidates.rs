//! Sorts what a grader drops into candidates: each loose source file, folder or zip is one.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::archive;
use super::suite::{Test, is_test_name};
use crate::formats::decode::{Foreign, decode};
use crate::formats::text::{Limits, Written, read_input};

/// The most that one candidate's sources and outputs may take, in bytes.
pub const MOST_UNPACKED: usize = 16 << 20;
pub const MOST_ZIPPED: usize = 128 << 20;
/// What editors and build tools leave beside the sources. Names that start with a dot are skipped too.
const CLUTTER: [&str; 9] =
    ["__macosx", "__pycache__", "cmakefiles", "debug", "release", "x64", "venv", "node_modules", "site-packages"];

/// A file, with its path from the dropped folder down.
#[derive(Serialize, Deserialize)]
pub struct Dropped {
    pub path: String,
    pub bytes: Result<Vec<u8>, Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    NoSource,
    NotText(Foreign),
    BadZip,
    TooLarge,
    Unreadable,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub name: String,
    pub work: Work,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Work {
    Program(Program),
    /// By the names of their tests.
    Outputs(BTreeMap<String, String>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Program {
    pub sources: Vec<Source>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub path: String,
    pub text: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// C or C++ that is compiled by itself.
    Unit,
    Header,
    Python,
    Output,
    Zip,
    Other,
}

fn kind(path: &str) -> Kind {
    let path = path.to_lowercase();
    let name = file_name(&path);
    match name.rsplit_once('.').map(|(_, extension)| extension) {
        _ if path.split('/').any(|part| CLUTTER.contains(&part) || part.starts_with('.') && part != ".") => Kind::Other,
        Some("c" | "cc" | "cpp" | "cxx" | "c++") => Kind::Unit,
        Some("h" | "hh" | "hpp" | "hxx" | "inl" | "tpp") => Kind::Header,
        Some("py") => Kind::Python,
        Some("zip") => Kind::Zip,
        _ if is_test_name(stem(name)) => Kind::Output,
        _ => Kind::Other,
    }
}

fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

fn stem(path: &str) -> &str {
    file_name(path).split('.').next().unwrap_or_default()
}

/// Whether a file inside a folder or a zip is worth reading.
pub fn is_wanted(path: &str) -> bool {
    !matches!(kind(path), Kind::Other | Kind::Zip)
}

/// How many bytes of a dropped file may be read, if any need be.
pub fn size_limit(path: &str) -> Option<usize> {
    if kind(path) == Kind::Zip && !path.contains('/') {
        Some(MOST_ZIPPED)
    } else {
        is_wanted(path).then_some(MOST_UNPACKED)
    }
}

impl Program {
    pub fn is_python(&self) -> bool {
        self.sources.iter().all(|source| kind(&source.path) == Kind::Python)
    }

    /// The files to compile or, for Python, the one to start.
    pub fn units(&self) -> Vec<&str> {
        let paths = self.sources.iter().map(|source| source.path.as_str());
        if !self.is_python() {
            return paths.filter(|path| kind(path) == Kind::Unit).collect();
        }
        let is_imported = |path: &str| {
            let lines = self.sources.iter().flat_map(|source| source.text.lines());
            let imports = lines.filter(|line| line.starts_with("import ") || line.starts_with("from "));
            imports.flat_map(|line| line.split([' ', ',', '.'])).any(|word| word == stem(path))
        };
        let likelihood = |Source { path, text }: &&Source| {
            let is_test = stem(path).starts_with("test");
            (
                matches!(stem(path), "main" | "__main__"),
                !is_test && !is_imported(path),
                text.contains("__main__"),
                text.len(),
            )
        };
        self.sources.iter().max_by_key(likelihood).map(|source| source.path.as_str()).into_iter().collect()
    }
}

/// Each candidate or refusal, with its name, in the order dropped. Loose outputs together are one, named `loose`.
pub fn sort_out(
    files: Vec<Dropped>,
    loose: &str,
    windows_1250: fn(&[u8]) -> String,
) -> Vec<(String, Result<Work, Refusal>)> {
    let is_header = |file: &Dropped| !file.path.contains('/') && kind(&file.path) == Kind::Header;
    let has_units = files.iter().any(|file| !file.path.contains('/') && kind(&file.path) == Kind::Unit);
    let (headers, files): (Vec<Dropped>, Vec<Dropped>) =
        files.into_iter().partition(|file| has_units && is_header(file));

    let mut bundles: Vec<(String, Result<Vec<Dropped>, Refusal>)> = Vec::new();
    for Dropped { path, bytes } in files {
        let (name, inner) = match (path.split_once('/'), kind(&path)) {
            (Some((folder, inner)), _) => (folder, inner),
            (None, Kind::Output) => (loose, path.as_str()),
            (None, Kind::Zip) => {
                bundles.push((path, bytes.and_then(|bytes| unpacked(&bytes))));
                continue;
            }
            (None, kind) => {
                let shared = headers.iter().filter(|_| kind == Kind::Unit);
                let shared = shared.map(|header| Dropped { path: header.path.clone(), bytes: header.bytes.clone() });
                bundles.push((path.clone(), Ok([Dropped { path, bytes }].into_iter().chain(shared).collect())));
                continue;
            }
        };
        let file = Dropped { path: inner.to_owned(), bytes };
        match bundles.iter_mut().find(|(other, _)| other == name) {
            Some((_, Ok(files))) => files.push(file),
            _ => bundles.push((name.to_owned(), Ok(vec![file]))),
        }
    }
    bundles.into_iter().map(|(name, files)| (name, files.and_then(|files| work(files, windows_1250)))).collect()
}

fn unpacked(zip: &[u8]) -> Result<Vec<Dropped>, Refusal> {
    match archive::unpack(zip, is_wanted, MOST_UNPACKED) {
        Ok(files) => Ok(files.into_iter().map(|(path, bytes)| Dropped { path, bytes: Ok(bytes) }).collect()),
        Err(archive::BadZip::Damaged) => Err(Refusal::BadZip),
        Err(archive::BadZip::TooLarge) => Err(Refusal::TooLarge),
    }
}

fn work(files: Vec<Dropped>, windows_1250: fn(&[u8]) -> String) -> Result<Work, Refusal> {
    let has = |wanted: &Kind| files.iter().any(|file| kind(&file.path) == *wanted);
    let main = [Kind::Unit, Kind::Python, Kind::Output].into_iter().find(has).ok_or(Refusal::NoSource)?;
    let belongs = |file: &Dropped| kind(&file.path) == main || main == Kind::Unit && kind(&file.path) == Kind::Header;

    let mut sources = Vec::new();
    let mut room = MOST_UNPACKED;
    for Dropped { path, bytes } in files.into_iter().filter(belongs) {
        let bytes = bytes?;
        room = room.checked_sub(bytes.len()).ok_or(Refusal::TooLarge)?;
        let text = match decode(bytes, windows_1250) {
            Ok(decoded) => decoded.text.replace("\r\n", "\n").replace('\r', "\n"),
            // An output that is no text is graded as unreadable.
            Err(_) if main == Kind::Output => String::new(),
            Err(foreign) => return Err(Refusal::NotText(foreign)),
        };
        sources.push(Source { path: path.trim_start_matches("./").trim_start_matches('/').to_owned(), text });
    }
    if main != Kind::Output {
        return Ok(Work::Program(Program { sources }));
    }
    // The inputs often come back beside the outputs.
    sources.retain(|file| read_input(&file.text, Limits::PAGE).result.is_err());
    let outputs: BTreeMap<_, _> =
        sources.into_iter().map(|file| (stem(&file.path).to_lowercase(), file.text)).collect();
    if outputs.is_empty() { Err(Refusal::NoSource) } else { Ok(Work::Outputs(outputs)) }
}

/// The suite's inputs, for a program in any other language.
pub fn zip_of(tests: &[Test]) -> Option<Vec<u8>> {
    archive::pack(tests.iter().map(|test| (format!("{}.in", test.name), Written(&test.sprint).to_string()))).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sorted(files: &[(&str, &[u8])]) -> Vec<String> {
        let files = files.iter().map(|&(path, bytes)| Dropped { path: path.into(), bytes: Ok(bytes.into()) }).collect();
        let describe = |(name, work)| match work {
            Ok(Work::Program(program)) => format!("{name}: {} of {}", program.units().join(" "), program.sources.len()),
            Ok(Work::Outputs(outputs)) => format!("{name}: {outputs:?}"),
            Err(refusal) => format!("{name}: {refusal:?}"),
        };
        sort_out(files, "outputs", |bytes| encoding_rs::WINDOWS_1250.decode(bytes).0.into())
            .into_iter()
            .map(describe)
            .collect()
    }

    fn zip(files: &[(&str, &str)]) -> Vec<u8> {
        archive::pack(files.iter().map(|&(name, text)| (name.into(), text.into()))).unwrap()
    }

    #[test]
    fn each_loose_source_folder_or_zip_is_one_candidate() {
        let project = zip(&[("P\\Main.CPP", ""), ("P\\a.h", ""), ("P\\x64\\old.cpp", ""), ("__MACOSX/._a.cpp", "\0")]);
        let found = sorted(&[
            ("a.cpp", b"// \xBAedin\xFE\xE3"),
            ("common.h", b""),
            ("py/gaps.py", b"a much longer file than the other"),
            ("py/solve.py", b"import gaps"),
            ("py/input.txt", b""),
            ("vs.zip", &project),
            ("Edge-01.out", b"1 9"),
            ("edge-01.in", b"1 0 0"),
        ]);
        assert_eq!(
            found,
            ["a.cpp: a.cpp of 2", "py: solve.py of 2", "vs.zip: P/Main.CPP of 2", r#"outputs: {"edge-01": "1 9"}"#]
        );
    }

    #[test]
    fn what_is_no_source_is_refused_by_name() {
        let large = zip(&[("a.py", &" ".repeat(MOST_UNPACKED + 1))]);
        let found = sorted(&[
            ("cv.pdf", b"%PDF-"),
            ("a.c", b"\x7FELF\0\0\0\0\0"),
            ("cut.zip", &large[..99]),
            ("large.zip", &large),
        ]);
        assert_eq!(found, ["cv.pdf: NoSource", "a.c: NotText(Binary)", "cut.zip: BadZip", "large.zip: TooLarge"]);
    }
}
