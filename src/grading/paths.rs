//! What a file is to a grader, by its path.

use super::suite::is_test_name;

/// What editors and build tools leave beside the sources. Names that start with a dot are skipped too.
const CLUTTER: [&str; 9] =
    ["__macosx", "__pycache__", "cmakefiles", "debug", "release", "x64", "venv", "node_modules", "site-packages"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// C or C++ that is compiled by itself.
    Unit,
    Header,
    /// It lists the units of a program.
    Project,
    Python,
    Output,
    Zip,
    /// One that cannot be opened here.
    Archive,
    Other,
    Clutter,
}

pub fn kind(path: &str) -> Kind {
    let path = path.to_lowercase();
    let name = file_name(&path);
    match name.rsplit_once('.').map(|(_, extension)| extension) {
        _ if path.split('/').any(|part| CLUTTER.contains(&part) || part.starts_with('.') && part != ".") => {
            Kind::Clutter
        }
        Some("c" | "cc" | "cpp" | "cxx" | "c++") => Kind::Unit,
        Some("h" | "hh" | "hpp" | "hxx" | "inl" | "tpp") => Kind::Header,
        Some("vcxproj" | "cbp" | "dev") => Kind::Project,
        _ if matches!(name, "cmakelists.txt" | "makefile") => Kind::Project,
        Some("py") => Kind::Python,
        Some("zip") => Kind::Zip,
        Some("rar" | "7z" | "tar" | "gz" | "tgz" | "xz" | "bz2") => Kind::Archive,
        _ if is_test_name(stem(name)) => Kind::Output,
        _ => Kind::Other,
    }
}

/// Whether a file that cannot be graded may still be what a student handed in.
pub fn may_be_handed_in(path: &str) -> bool {
    const ENDINGS: [&str; 11] = ["pdf", "doc", "docx", "odt", "java", "cs", "js", "pas", "rs", "go", "ipynb"];
    path.rsplit_once('.').is_some_and(|(_, ending)| ENDINGS.contains(&ending.to_lowercase().as_str()))
}

/// The student whom a learning platform names at the start of a path, their number there, and the rest of the path.
pub fn student_in(path: &str) -> Option<(&str, &str, String)> {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    // Moodle: `Ana Pop_123_assignsubmission_file_/main.py`
    if let Some((student, rest)) = path.split_once("_assignsubmission_").filter(|(student, _)| !student.contains('/')) {
        let (name, number) = student.rsplit_once('_').unwrap_or((student, ""));
        return Some((name, number, rest.split_once(['_', '/'])?.1.trim_start_matches('/').to_owned()));
    }
    // Canvas: `popana_LATE_101_9001_main-1.py`, where `-1` marks a second upload.
    let (name, rest) =
        path.split_once('_').filter(|(name, _)| name.chars().all(char::is_lowercase) && !path.contains('/'))?;
    let [number, upload, file] = rest.strip_prefix("LATE_").unwrap_or(rest).splitn(3, '_').collect::<Vec<&str>>()[..]
    else {
        return None;
    };
    let is_from_canvas = is_number(number) && is_number(upload) && upload.len() > 3 && !names_a_part(name);
    if !is_from_canvas {
        return None;
    }
    let (stem, ending) = file.rsplit_once('.')?;
    let stem = stem.rsplit_once('-').filter(|(_, end)| is_number(end)).map_or(stem, |(first, _)| first);
    Some((name, number, format!("{stem}.{ending}")))
}

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

pub fn stem(path: &str) -> &str {
    file_name(path).split('.').next().unwrap_or_default()
}

/// Whether a file or a folder is named for a part of a project, as a person's would not be.
pub fn names_a_part(name: &str) -> bool {
    const PARTS: [&str; 27] = [
        "main",
        "solution",
        "solve",
        "sol",
        "source",
        "src",
        "app",
        "program",
        "code",
        "lib",
        "include",
        "util",
        "helper",
        "doc",
        "example",
        "tool",
        "script",
        "old",
        "backup",
        "v",
        "solutie",
        "rezolvare",
        "problem",
        "problema",
        "task",
        "part",
        "project",
    ];
    let name = stem(name).to_lowercase();
    let word = name.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty()).unwrap_or_default();
    is_aside(&name) || PARTS.contains(&word) || word.strip_suffix('s').is_some_and(|word| PARTS.contains(&word))
}

/// Whether its path says that it is not the solution.
pub fn is_aside(path: &str) -> bool {
    const ASIDES: [&str; 20] = [
        "test",
        "tests",
        "teste",
        "testare",
        "unittest",
        "gen",
        "generator",
        "generate",
        "scratch",
        "brute",
        "check",
        "checker",
        "old",
        "backup",
        "copy",
        "docs",
        "tmp",
        "temp",
        "draft",
        "setup",
    ];
    path.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| ASIDES.contains(&word))
}
