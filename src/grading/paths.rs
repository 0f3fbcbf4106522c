//! What a file is to a grader, by its path.

use super::suite::is_test_name;

/// What editors and build tools leave beside the sources. Names that start with a dot are clutter too.
const CLUTTER: [&str; 6] = ["__macosx", "__pycache__", "cmakefiles", "venv", "node_modules", "site-packages"];
/// A program runs in one of these, so its outputs may be there. Nothing else in them counts.
const BUILD_FOLDERS: [&str; 3] = ["debug", "release", "x64"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// C or C++ that is compiled by itself.
    Unit,
    Header,
    /// It lists the units of a program.
    Project,
    Python,
    /// A source that cannot be run here.
    OtherLanguage,
    /// It is named after a test.
    Output,
    /// It may be a source with the wrong ending.
    Text,
    Zip,
    /// One that cannot be opened here.
    Archive,
    Other,
    Clutter,
}

impl Kind {
    pub fn is_source(self) -> bool {
        matches!(self, Self::Unit | Self::Header | Self::Project | Self::Python)
    }
}

pub fn kind(path: &str) -> Kind {
    let name = file_name(path).to_lowercase();
    if clutter_in(path).is_some() {
        return Kind::Clutter;
    }
    match ending(&name) {
        "c" | "cc" | "cpp" | "cxx" | "c++" => Kind::Unit,
        "h" | "hh" | "hpp" | "hxx" | "h++" | "inl" | "inc" | "ipp" | "tpp" | "tcc" | "txx" => Kind::Header,
        "vcxproj" | "cbp" | "dev" => Kind::Project,
        _ if matches!(name.as_str(), "cmakelists.txt" | "makefile") => Kind::Project,
        "py" => Kind::Python,
        "java" | "kt" | "cs" | "js" | "ts" | "pas" | "rs" | "go" | "php" | "rb" | "swift" | "ipynb" => {
            Kind::OtherLanguage
        }
        "zip" => Kind::Zip,
        "rar" | "7z" | "tar" | "gz" | "tgz" | "xz" | "bz2" => Kind::Archive,
        _ if is_test_name(stem(&name)) => Kind::Output,
        "" | "txt" | "text" | "cp" | "ccp" | "pyw" | "py3" if !name.is_empty() => Kind::Text,
        _ => Kind::Other,
    }
}

/// The start of a path, through the first folder or file in it that is clutter.
pub fn clutter_in(path: &str) -> Option<&str> {
    let is_output = is_test_name(&stem(path).to_lowercase());
    let mut length = 0;
    for part in path.split_inclusive('/') {
        length += part.len();
        let name = part.trim_end_matches('/').to_lowercase();
        let is_hidden = name.starts_with('.') && name != ".";
        if is_hidden || CLUTTER.contains(&name.as_str()) || !is_output && BUILD_FOLDERS.contains(&name.as_str()) {
            return Some(&path[..length]);
        }
    }
    None
}

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// With its last slash.
pub fn folder(path: &str) -> &str {
    &path[..path.len() - file_name(path).len()]
}

pub fn stem(path: &str) -> &str {
    file_name(path).split('.').next().unwrap_or_default()
}

/// Without its dot. The dot in `Pop I. Ana` starts none.
pub fn ending(path: &str) -> &str {
    file_name(path)
        .rsplit_once('.')
        .map(|(_, ending)| ending)
        .filter(|ending| !ending.contains(' '))
        .unwrap_or_default()
}

/// How much of their folders two paths share.
pub fn nearness(one: &str, other: &str) -> usize {
    folder(one).split('/').zip(folder(other).split('/')).take_while(|(one, other)| one == other).count()
}
