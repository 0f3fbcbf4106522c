//! A candidate's sources, and the programs that can be made of them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::links::{Links, reach};
use super::names::is_aside;
use super::paths::{Kind, nearness, stem};
use super::run::Source;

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

impl Program {
    /// One for each entry point, the likeliest first. If there are sources, there is at least one.
    pub fn builds(&self) -> Vec<Build<'_>> {
        let sources = &self.sources;
        let links = Links::new(sources, |_| true);
        let needs: Vec<Vec<usize>> = (0..sources.len()).map(|index| links.needs(index)).collect();
        let is_needed = |index: usize| needs.iter().flatten().any(|&needed| needed == index);
        let is_listed = |index: usize| sources.iter().any(|project| project.lists(&sources[index]));
        let of_kind = |wanted: Kind| (0..sources.len()).filter(move |&index| sources[index].kind() == wanted);

        // A file that another includes is compiled as part of that one.
        let (mut entries, mut library): (Vec<usize>, Vec<usize>) =
            of_kind(Kind::Unit).partition(|&unit| sources[unit].has_main());
        library.retain(|&unit| !is_needed(unit));
        let starts = |&index: &usize| !is_needed(index) || sources[index].text.contains("__main__");
        entries.extend(of_kind(Kind::Python).filter(|&index| sources[index].is_script()).filter(starts));
        if entries.is_empty() {
            // The compiler will say what is missing.
            let mut likeliest = library.iter().copied().chain(of_kind(Kind::Python).filter(starts));
            entries.extend(likeliest.next().or((0..sources.len()).next()));
        }
        entries.sort_by_cached_key(|&index| {
            let entry = &sources[index];
            let is_main = matches!(stem(&entry.name()), "main" | "__main__");
            let is_wanted = (is_listed(index), !is_aside(&entry.path), !is_needed(index), is_main);
            (Reverse(is_wanted), entry.path.matches('/').count(), Reverse(entry.text.len()))
        });

        let lists_all = of_kind(Kind::Project).all(|project| names_each(&sources[project].text));
        let with_library = |entry: usize| {
            let is_wanted = |&other: &usize| other != entry && (is_listed(other) || !is_listed(entry) || !lists_all);
            let mut others: Vec<usize> = library.iter().copied().filter(is_wanted).collect();
            // Of two files that define one function, the first is taken.
            others.sort_by_cached_key(|&other| {
                let path = &sources[other].path;
                Reverse((nearness(path, &sources[entry].path), is_listed(other), !is_aside(path)))
            });
            [vec![entry], others].concat()
        };
        let build = |entry: usize| {
            let is_python = sources[entry].kind() == Kind::Python;
            let units = if is_python { reach(entry, &needs) } else { with_library(entry) };
            Build { is_python, units: units.into_iter().map(|index| sources[index].path.as_str()).collect() }
        };
        entries.into_iter().map(build).collect()
    }

    /// Only what one build needs, with the headers.
    pub fn part(&self, build: &Build) -> Self {
        let is_entry = |source: &Source| source.has_main() || matches!(source.kind(), Kind::Python | Kind::Project);
        let is_kept =
            |source: &&Source| build.units.contains(&source.path.as_str()) || !build.is_python && !is_entry(source);
        Self { sources: self.sources.iter().filter(is_kept).cloned().collect() }
    }
}

/// One with a pattern, or with objects, may take files that it does not name.
fn names_each(project: &str) -> bool {
    !["*.c", ".o ", "aux_source"].iter().any(|sign| project.to_lowercase().contains(sign))
}
