//! The program in the editor. This is a stored format: see `docs/format.md`.

use serde::{Deserialize, Serialize};

use crate::grading::Source;
use crate::grading::candidates::{Candidate, Work};
use crate::grading::program::Program;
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

    /// One file takes the extension of the language that it now seems to be in: anything can be pasted over it.
    pub fn candidate(&self) -> Candidate {
        let mut sources = self.sources.clone();
        let mut name = self.name.clone();
        if let [Source { path, text }] = &mut sources[..] {
            let (stem, extension) = path.rsplit_once('.').unwrap_or((PASTED, ""));
            let guess = extension_for(text);
            if extension.is_empty() || self.own && extension != guess && (extension != "cpp" || guess == "py") {
                *path = format!("{stem}.{guess}");
                name.clone_from(path);
            }
        }
        Candidate { name, work: Work::Program(Program { sources }), group: None }
    }
}

/// C that is also C++ counts as C++, which forgives more.
fn extension_for(text: &str) -> &'static str {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    let has_any = |wanted: &[&str]| words.clone().any(|word| wanted.contains(&word));
    let is_python = |line: &str| line.starts_with("def ") || line.starts_with("import ") && !line.contains(';');
    if !text.contains("#include") && (!text.contains("int main") || text.lines().any(is_python)) {
        "py"
    } else if has_any(&["malloc", "calloc", "realloc", "qsort"])
        && !has_any(&["std", "iostream", "template", "cstdlib"])
    {
        "c"
    } else {
        "cpp"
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
            ("#include <stdlib.h>\nint *p = malloc(4);", "solution.c"),
        ] {
            let code = Code { sources: vec![Source { path: String::new(), text: text.into() }], ..Code::default() };
            assert_eq!(code.candidate().name, name);
        }
    }
}
