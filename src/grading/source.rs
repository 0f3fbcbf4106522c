//! What can be told from the text of one source, without compiling it.

use super::paths::{Kind, file_name, kind};
use super::run::Source;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    Cpp,
    Python,
}

impl Language {
    /// That of a text which clearly is a program. What may be either C or C++ is C, which is tried as C++ if it fails.
    pub fn of(text: &str) -> Option<Self> {
        let source = Source { path: String::new(), text: text.to_owned() };
        let is_python = |line: &str| {
            let is_block = ["def ", "class ", "for ", "with ", "while "].iter().any(|it| line.starts_with(it));
            is_block && line.trim_end().ends_with(':')
        };
        let includes: Vec<&str> = source.includes().collect();
        let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
        if !includes.is_empty() && source.defines_main() {
            let has_cpp_header = includes.iter().any(|name| !name.contains(".h") || name.contains("++"));
            let is_cpp = has_cpp_header || words.any(|word| matches!(word, "std" | "template" | "class" | "namespace"));
            Some(if is_cpp { Self::Cpp } else { Self::C })
        } else if includes.is_empty()
            && text.lines().any(is_python)
            && ["print(", ".write("].iter().any(|it| text.contains(it))
        {
            Some(Self::Python)
        } else {
            None
        }
    }

    pub fn ending(self) -> &'static str {
        match self {
            Self::C => "c",
            Self::Cpp => "cpp",
            Self::Python => "py",
        }
    }

    pub fn kind(self) -> Kind {
        if self == Self::Python { Kind::Python } else { Kind::Unit }
    }
}

/// A module that a Python file imports.
pub struct Import {
    /// How many dots it starts with.
    pub dots: usize,
    /// With slashes for its other dots.
    pub module: String,
    /// What is taken from it. Each may be a module too.
    pub names: Vec<String>,
}

impl Source {
    pub fn kind(&self) -> Kind {
        kind(&self.path)
    }

    /// That of its file, in small letters.
    pub(super) fn name(&self) -> String {
        file_name(&self.path).to_lowercase()
    }

    /// The lines of C or C++, less those that are commented out.
    fn code(&self) -> impl Iterator<Item = &str> {
        let outside_comments = self.text.split("*/").map(|part| part.split("/*").next().unwrap_or(part));
        outside_comments.flat_map(str::lines).map(|line| line.split("//").next().unwrap_or(line))
    }

    fn defines_main(&self) -> bool {
        let defines = |line: &str| {
            line.match_indices("main").any(|(at, _)| {
                let before = line[..at].trim_end_matches("_t").trim_end();
                let is_typed = ["int", "void", "signed", "int32_t", "auto"].iter().any(|it| before.ends_with(it));
                line[at + "main".len()..].trim_start().starts_with('(') && (is_typed || before.is_empty())
            })
        };
        self.code().any(defines)
    }

    pub(super) fn has_main(&self) -> bool {
        self.kind() == Kind::Unit && self.defines_main()
    }

    /// Whether it is Python that does more than define things.
    pub(super) fn is_script(&self) -> bool {
        const DEFINING: [&str; 9] = ["def ", "class ", "import ", "from ", "@", "#", ")", "]", "}"];
        let outside_strings = self.text.split("\"\"\"").step_by(2).flat_map(str::lines);
        let mut at_the_margin = outside_strings.filter(|line| line.starts_with(|c: char| !c.is_whitespace()));
        let acts = |line: &str| !DEFINING.iter().any(|start| line.starts_with(start)) && line.contains(['(', ':']);
        self.kind() == Kind::Python && self.name() != "__init__.py" && at_the_margin.any(acts)
    }

    /// The paths that C or C++ includes, as they are written.
    pub(super) fn includes(&self) -> impl Iterator<Item = &str> {
        let rests =
            self.code().filter_map(|line| line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include"));
        rests.filter_map(|rest| rest.split(['"', '<', '>']).nth(1))
    }

    /// In small letters.
    pub(super) fn imports(&self) -> Vec<Import> {
        let listed = |list: &str| -> Vec<String> {
            let items = list.split(',').filter_map(|item| item.trim_start_matches([' ', '(']).split([' ', ')']).next());
            items.filter(|item| !item.is_empty()).map(String::from).collect()
        };
        let import = |module: &str, names: Vec<String>| {
            let path = module.trim_start_matches('.');
            Import { dots: module.len() - path.len(), module: path.replace('.', "/"), names }
        };
        let mut imports = Vec::new();
        for statement in self.text.to_lowercase().split(['\n', ';']).map(str::trim) {
            if let Some(modules) = statement.strip_prefix("import ") {
                imports.extend(listed(modules).iter().map(|module| import(module, Vec::new())));
            } else if let Some((module, names)) =
                statement.strip_prefix("from ").and_then(|it| it.split_once(" import"))
            {
                imports.push(import(module.trim(), listed(names)));
            }
        }
        imports
    }

    /// The functions on lines at the margin, such as `int solve(int);`, each with whether that line only declares it.
    pub(super) fn functions(&self) -> impl Iterator<Item = (&str, bool)> {
        self.code().filter(|line| line.starts_with(char::is_alphabetic)).filter_map(|line| {
            let (head, _) = line.split_once('(').filter(|(head, _)| !head.contains('='))?;
            let (_, name) = head.trim_end().rsplit_once([' ', '*', '&'])?;
            Some((name, line.trim_end().ends_with(");") && !line.contains('{')))
        })
    }

    /// Whether it is a project file that names a file.
    pub(super) fn lists(&self, other: &Self) -> bool {
        if self.kind() != Kind::Project {
            return false;
        }
        let (project, name) = (self.text.to_lowercase(), other.name());
        let is_edge = |next: Option<char>| next.is_none_or(|c| !c.is_alphanumeric() && c != '_');
        project.match_indices(&name).any(|(at, _)| {
            is_edge(project[..at].chars().next_back()) && is_edge(project[at + name.len()..].chars().next())
        })
    }
}
