//! The program in the editor. This is a stored format: see `docs/format.md`.

use serde::{Deserialize, Serialize};

use crate::grading::Source;
use crate::grading::candidates::{Candidate, Work};
use crate::grading::paths::stem;
use crate::grading::source::Language;
use crate::web::state::Saved;

/// The name of code that was typed or pasted, and so has no file.
const PASTED: &str = "solution";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Code {
    pub name: String,
    pub sources: Vec<Source>,
    /// Whether the user has typed in it.
    pub own: bool,
}

impl Default for Code {
    fn default() -> Self {
        Self { name: PASTED.to_owned(), sources: vec![Source::default()], own: false }
    }
}

impl Saved for Code {
    const KIND: &str = "code";
    const TAB: &str = "sprintfit.tab.code";

    fn read(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(|code: &Self| !code.sources.is_empty())
    }

    fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    fn is_own(&self) -> bool {
        self.own
    }
}

impl Code {
    pub fn is_blank(&self) -> bool {
        self.sources.iter().all(|source| source.text.trim().is_empty())
    }

    /// Whether a row with this name is what the editor was filled from, or its last run.
    pub fn is_from(&self, row: &str) -> bool {
        row == self.name || self.sources.len() == 1 && stem(row) == stem(&self.name)
    }

    /// One file keeps its ending, unless it has none or another language has been pasted over it.
    pub fn candidate(&self) -> Candidate {
        let mut sources = self.sources.clone();
        let mut name = self.name.clone();
        if let [source] = &mut sources[..] {
            let language = likely_language(&source.text);
            if source.path.is_empty() || self.own && language.kind() != source.kind() {
                let stem = source.path.rsplit_once('.').map_or(PASTED, |(stem, _)| stem);
                source.path = format!("{stem}.{}", language.ending());
                name.clone_from(&source.path);
            }
        }
        Candidate { name, work: Work::of(sources), ..Candidate::default() }
    }
}

fn likely_language(text: &str) -> Language {
    let is_python = |line: &str| line.starts_with("def ") || line.starts_with("import ") && !line.contains(';');
    let is_cpp = text.contains("#include") || text.contains("int main") && !text.lines().any(is_python);
    match Language::of(text) {
        Some(language) => language,
        None if is_cpp => Language::Cpp,
        None => Language::Python,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn version_1_code_opens_for_good() {
        let stored = r#"{"name":"a.py","sources":[{"path":"a.py","text":"print(1)\n"}],"own":true}"#;
        let code = Code {
            name: "a.py".into(),
            sources: vec![Source { path: "a.py".into(), text: "print(1)\n".into() }],
            own: true,
        };
        assert_eq!((code.write().as_str(), Code::read(stored)), (stored, Some(code)));
    }

    #[test]
    fn pasted_code_is_named_for_its_language() {
        for (text, name) in [
            ("print('int main')\nimport sys", "solution.py"),
            ("int main() {}", "solution.cpp"),
            ("#include <stdlib.h>\nint main() { malloc(4); }", "solution.c"),
            ("#include <bits/stdc++.h>\nint main() {}", "solution.cpp"),
        ] {
            let code = Code { sources: vec![Source { path: String::new(), text: text.into() }], ..Code::default() };
            assert_eq!(code.candidate().name, name);
        }
    }
}
