//! A candidate's sources, and the programs that can be made of them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::paths::{Kind, file_name, is_aside, kind, stem};
use super::run::Source;

/// Past this, a folder is not one solution.
const MOST_FILES: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Program {
    pub sources: Vec<Source>,
}

/// One way to make a program: the file that starts it, and then the others that it may need.
#[derive(Debug, PartialEq, Eq)]
pub struct Build<'a> {
    pub is_python: bool,
    pub units: Vec<&'a str>,
}

impl Source {
    pub(super) fn kind(&self) -> Kind {
        kind(&self.path)
    }

    /// Its lines, less those that are commented out.
    fn code(&self) -> impl Iterator<Item = &str> {
        let outside_comments = self.text.split("*/").map(|part| part.split("/*").next().unwrap_or(part));
        outside_comments.flat_map(str::lines).map(|line| line.split("//").next().unwrap_or(line))
    }

    pub(super) fn has_main(&self) -> bool {
        let defines = |line: &str| {
            line.match_indices("main").any(|(at, _)| {
                let before = line[..at].trim_end_matches("_t").trim_end();
                let is_typed = ["int", "void", "signed", "int32_t", "auto"].iter().any(|it| before.ends_with(it));
                line[at + "main".len()..].trim_start().starts_with('(') && (is_typed || before.is_empty())
            })
        };
        self.kind() == Kind::Unit && self.code().any(defines)
    }

    /// The names of the files that it includes, or of the modules that it imports, in small letters.
    pub(super) fn needs(&self) -> Vec<String> {
        if self.kind() == Kind::Python {
            let lines = self.text.lines().map(str::trim_start);
            let imports = lines.filter(|line| line.starts_with("import ") || line.starts_with("from "));
            let words = imports.flat_map(|line| line.split([' ', ',', '.'])).filter(|word| !word.is_empty());
            return words.map(|word| word.to_lowercase() + ".py").collect();
        }
        let included =
            self.code().filter_map(|line| line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include"));
        included
            .filter_map(|rest| rest.split(['"', '<', '>']).nth(1))
            .map(|path| file_name(path).to_lowercase())
            .collect()
    }

    pub(super) fn name(&self) -> String {
        file_name(&self.path).to_lowercase()
    }
}

impl Program {
    /// The likeliest first. There is at least one.
    pub fn builds(&self) -> Vec<Build<'_>> {
        let sources = &self.sources[..self.sources.len().min(MOST_FILES)];
        let needs: Vec<Vec<String>> = sources.iter().map(Source::needs).collect();
        let is_needed = |source: &Source| {
            let name = source.name();
            sources.iter().zip(&needs).any(|(other, needs)| other.path != source.path && needs.contains(&name))
        };
        let projects = sources.iter().filter(|source| source.kind() == Kind::Project);
        let projects: Vec<String> = projects.map(|project| project.text.to_lowercase()).collect();
        let is_listed = |source: &Source| projects.iter().any(|project| lists(project, &source.name()));

        let of_kind = |wanted: Kind| sources.iter().filter(move |source| source.kind() == wanted);
        // A file that another includes is compiled as part of that one.
        let (mut entries, library): (Vec<&Source>, Vec<&Source>) =
            of_kind(Kind::Unit).filter(|unit| unit.has_main() || !is_needed(unit)).partition(|unit| unit.has_main());
        let is_script = |source: &&Source| !is_needed(source) || source.text.contains("__main__");
        entries.extend(of_kind(Kind::Python).filter(|source| source.name() != "__init__.py").filter(is_script));
        if entries.is_empty() {
            // The compiler will say what is missing.
            entries.extend(library.first().copied().or(of_kind(Kind::Python).next()).or(sources.first()));
        }
        entries.sort_by_cached_key(|entry| {
            let is_main = matches!(stem(&entry.name()), "main" | "__main__");
            Reverse((is_listed(entry), !is_aside(&entry.path), !is_needed(entry), is_main, entry.text.len()))
        });

        let build = |entry: &'_ Source| -> Vec<usize> {
            let index = |source: &Source| sources.iter().position(|other| std::ptr::eq(other, source));
            if entry.kind() == Kind::Python {
                return imported(sources, &needs, index(entry));
            }
            let mut others: Vec<&Source> = library.iter().copied().filter(|other| other.path != entry.path).collect();
            // Of two files that define one function, the first is taken.
            others.sort_by_cached_key(|other| {
                Reverse((is_listed(other), shared_length(&other.path, &entry.path), !is_aside(&other.path)))
            });
            others.retain(|other| {
                is_listed(other) || !is_listed(entry) || !projects.iter().all(|project| names_each(project))
            });
            [entry].into_iter().chain(others).filter_map(index).collect()
        };
        let paths = |indices: Vec<usize>| indices.into_iter().map(|index| sources[index].path.as_str()).collect();
        entries
            .into_iter()
            .map(|entry| Build { is_python: entry.kind() == Kind::Python, units: paths(build(entry)) })
            .collect()
    }

    /// Only what one build needs, with the headers.
    pub fn part(&self, build: &Build) -> Self {
        let is_entry = |source: &Source| source.has_main() || matches!(source.kind(), Kind::Python | Kind::Project);
        let is_kept =
            |source: &&Source| build.units.contains(&source.path.as_str()) || !build.is_python && !is_entry(source);
        Self { sources: self.sources.iter().filter(is_kept).cloned().collect() }
    }
}

/// Whether a project file names a file.
fn lists(project: &str, name: &str) -> bool {
    let is_edge = |next: Option<char>| next.is_none_or(|c| !c.is_alphanumeric() && c != '_');
    project
        .match_indices(name)
        .any(|(at, _)| is_edge(project[..at].chars().next_back()) && is_edge(project[at + name.len()..].chars().next()))
}

/// One with a pattern, or with objects, may take files that it does not name.
fn names_each(project: &str) -> bool {
    !project.contains("*.c") && !project.contains(".o ") && !project.contains("aux_source")
}

fn shared_length(one: &str, other: &str) -> usize {
    let folder = |path: &str| path.len() - file_name(path).len();
    one[..folder(one)].bytes().zip(other[..folder(other)].bytes()).take_while(|(one, other)| one == other).count()
}

/// A script, and every module that it imports, directly or not.
fn imported(sources: &[Source], needs: &[Vec<String>], script: Option<usize>) -> Vec<usize> {
    let mut found: Vec<usize> = script.into_iter().collect();
    let mut next = 0;
    while let Some(&importer) = found.get(next) {
        let new = (0..sources.len())
            .filter(|index| !found.contains(index) && needs[importer].contains(&sources[*index].name()));
        found.extend(new.collect::<Vec<usize>>());
        next += 1;
    }
    found
}
