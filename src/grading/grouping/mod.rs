//! Sorts what a grader drops into candidates. A folder or a zip is one candidate, unless it holds a class.
//!
//! Taking a class for one candidate hides all its verdicts but one, and the opposite mistake only adds a row. So when in
//! doubt, it is a class.

use foldhash::{HashMap, HashSet};
use serde::{Deserialize, Serialize};

use super::archive;
use super::candidates::{Candidate, MOST_ZIPPED, Refusal, Work, size_limit};
use super::paths::{Kind, file_name, kind, may_be_handed_in, names_a_part, stem, student_in};
use super::run::Source;
use crate::formats::decode::decode;

/// How many zips may be inside each other.
const DEEPEST: usize = 4;
/// What Moodle calls each student, if they are graded anonymously.
const ANONYMOUS: &str = "Participant";

/// A file, with its path from the dropped folder down.
#[derive(Serialize, Deserialize)]
pub struct Dropped {
    pub path: String,
    pub bytes: Result<Vec<u8>, Refusal>,
}

/// The names of the candidates that loose outputs are, and that loose sources would be.
pub struct LooseNames<'a> {
    pub outputs: &'a str,
    pub sources: &'a str,
}

/// In the order dropped.
pub fn sort_out(files: Vec<Dropped>, loose: &LooseNames, windows_1250: fn(&[u8]) -> String) -> Vec<Candidate> {
    let mut sorter = Sorter { windows_1250, outputs: loose.outputs, room: 2 * MOST_ZIPPED, found: Vec::new() };
    sorter.each_of(files, loose.sources, 0);
    sorter.found
}

/// A file or a folder, one level down.
enum Child {
    File(Dropped),
    Folder(String, Vec<Dropped>),
}

fn children(files: Vec<Dropped>) -> Vec<Child> {
    // Namesakes keep their numbers.
    let mut numbers: HashMap<String, HashSet<String>> = HashMap::default();
    for (name, number, _) in files.iter().filter_map(|file| student_in(&file.path)) {
        numbers.entry(name.to_owned()).or_default().insert(number.to_owned());
    }
    let mut children = Vec::new();
    let mut places: HashMap<String, usize> = HashMap::default();
    for Dropped { path, bytes } in files {
        let (folder, inner) = match (student_in(&path), path.split_once('/')) {
            (Some((name, number, inner)), _) if numbers[name].len() > 1 || name == ANONYMOUS => {
                (format!("{name} {number}"), inner)
            }
            (Some((name, _, inner)), _) => (name.to_owned(), inner),
            (None, Some((folder, inner))) => (folder.to_owned(), inner.to_owned()),
            (None, None) => {
                children.push(Child::File(Dropped { path, bytes }));
                continue;
            }
        };
        let place = *places.entry(folder.clone()).or_insert_with(|| {
            children.push(Child::Folder(folder, Vec::new()));
            children.len() - 1
        });
        if let Child::Folder(_, files) = &mut children[place] {
            files.push(Dropped { path: inner, bytes });
        }
    }
    children
}

struct Sorter<'a> {
    windows_1250: fn(&[u8]) -> String,
    outputs: &'a str,
    /// How many more bytes may be unpacked.
    room: usize,
    found: Vec<Candidate>,
}

impl Sorter<'_> {
    /// Makes a candidate of each file and folder. At depth 0 they are the grader's own choice, so none is passed over.
    fn each_of(&mut self, files: Vec<Dropped>, group: &str, depth: usize) {
        let is_loose = |file: &&Dropped| !file.path.contains('/') && student_in(&file.path).is_none();
        let loose: Vec<Source> = files.iter().filter(is_loose).filter_map(|file| self.source(file)).collect();
        let mut outputs: Option<(usize, Vec<Dropped>)> = None;
        for child in children(files) {
            match child {
                Child::Folder(name, _) if depth > 0 && kind(&format!("{name}/")) == Kind::Clutter => {}
                Child::Folder(name, files) => self.bundle(name, files, group, depth),
                Child::File(file) => match kind(&file.path) {
                    Kind::Zip => match self.unpacked(&file) {
                        Ok(files) => self.bundle(file.path, files, group, depth),
                        Err(refusal) => self.add(file.path, Work::Refused(refusal), None),
                    },
                    Kind::Output => outputs.get_or_insert((self.found.len(), Vec::new())).1.push(file),
                    Kind::Other if may_be_handed_in(&file.path) => self.loose(&file, &loose, group),
                    Kind::Other | Kind::Clutter | Kind::Project
                        if depth > 0 || !loose.is_empty() && kind(&file.path) == Kind::Project => {}
                    _ => self.loose(&file, &loose, group),
                },
            }
        }
        if let Some((place, files)) = outputs {
            let work = self.work(files, depth);
            self.found.insert(place, Candidate { name: self.outputs.to_owned(), work, group: None });
        }
    }

    fn add(&mut self, name: String, work: Work, group: Option<&str>) {
        self.found.push(Candidate { name, work, group: group.map(String::from) });
    }

    /// A loose file is a candidate, with the loose files that serve it, unless it serves another itself.
    fn loose(&mut self, file: &Dropped, loose: &[Source], group: &str) {
        let mains = loose.iter().filter(|source| source.has_main()).count();
        let has_header =
            |unit: &Source| loose.iter().any(|it| it.kind() == Kind::Header && stem(&it.name()) == stem(&unit.name()));
        let serves = |helper: &Source, main: &Source| match helper.kind() {
            _ if helper.path == main.path => false,
            Kind::Header | Kind::Project => main.kind() == Kind::Unit,
            Kind::Unit => {
                main.has_main()
                    && !helper.has_main()
                    && (mains == 1 || has_header(helper) || main.needs().contains(&helper.name()))
            }
            _ => main.kind() == Kind::Python && main.needs().contains(&helper.name()),
        };
        let own = loose.iter().find(|source| source.path == file.path);
        // Of two modules that import each other, neither may be lost.
        if own.is_some_and(|own| loose.iter().any(|main| serves(own, main) && !serves(main, own))) {
            return;
        }
        let mut helpers: Vec<&Source> = own.into_iter().collect();
        let mut next = 0;
        while let Some(&main) = helpers.get(next) {
            let new = loose.iter().filter(|helper| serves(helper, main) && !helpers.contains(helper));
            helpers.extend(new.collect::<Vec<&Source>>());
            next += 1;
        }
        let helpers = helpers.into_iter().skip(1).map(|helper| (helper.path.clone(), Ok(helper.text.clone())));
        let work = Work::of(&[(file.path.clone(), self.text(file))].into_iter().chain(helpers).collect::<Vec<_>>());
        self.add(file.path.clone(), work, Some(group));
    }

    fn bundle(&mut self, name: String, files: Vec<Dropped>, group: &str, depth: usize) {
        let wrapper = wrapper(&files);
        let inner: Vec<(&str, &Dropped)> =
            files.iter().filter_map(|file| Some((file.path.strip_prefix(&wrapper)?, file))).collect();
        let mut filled = inner.iter().filter(|(_, file)| !matches!(kind(&file.path), Kind::Other | Kind::Clutter));
        if let (Some((_, zip)), None) = (filled.next(), filled.next())
            && kind(&zip.path) == Kind::Zip
            && depth < DEEPEST
        {
            return match self.unpacked(zip) {
                Ok(files) => self.bundle(name, files, group, depth + 1),
                Err(refusal) => self.add(name, Work::Refused(refusal), None),
            };
        }
        if depth < DEEPEST && self.is_class(&inner, depth) {
            let strip =
                |Dropped { path, bytes }| Some(Dropped { path: path.strip_prefix(&wrapper)?.to_owned(), bytes });
            let mut files: Vec<Dropped> = files.into_iter().filter_map(strip).collect();
            files.sort_by_cached_key(|file| file.path.to_lowercase());
            self.each_of(files, &name, depth + 1);
        } else {
            let work = self.work(files, depth);
            let group = if depth > 0 { Some(group) } else { None };
            self.add(name, work, group);
        }
    }

    /// Whether two or more of its files and folders are whole submissions, named as people are and not as parts are.
    fn is_class(&self, files: &[(&str, &Dropped)], depth: usize) -> bool {
        let top = |path: &'_ str| path.split('/').next().unwrap_or_default().to_owned();
        let is_entry = |file: &Dropped| match kind(&file.path) {
            Kind::Python | Kind::Zip | Kind::Archive | Kind::Output => true,
            _ => self.source(file).is_some_and(|source| source.has_main()),
        };
        let loose: Vec<Source> =
            files.iter().filter(|(path, _)| !path.contains('/')).filter_map(|(_, file)| self.source(file)).collect();
        let imported: Vec<String> = loose.iter().flat_map(Source::needs).collect();
        // A package is a part of a project, and so is a folder that a file outside it imports.
        let modules: Vec<(String, Vec<String>)> = files
            .iter()
            .filter(|(path, _)| kind(path) == Kind::Python)
            .filter_map(|(path, file)| Some((top(path), self.source(file)?.needs())))
            .collect();
        let is_package = |folder: &str| {
            let module = folder.to_lowercase() + ".py";
            files.iter().any(|(path, _)| *path == format!("{folder}/__init__.py"))
                || modules.iter().any(|(own, needs)| own != folder && needs.contains(&module))
        };
        let is_own = |path: &str, file: &Dropped| {
            let is_part = imported.contains(&path.to_lowercase()) || kind(path) == Kind::Output && !path.contains('/');
            is_entry(file) && !is_part && !is_package(&top(path))
        };
        let mut names: Vec<String> =
            files.iter().filter(|(path, file)| is_own(path, file)).map(|(path, _)| top(path)).collect();
        names.sort_unstable();
        names.dedup();
        // GitHub Classroom starts each name with the assignment's.
        let shared = |first: &String| {
            first
                .rmatch_indices('-')
                .map(|(at, _)| at + 1)
                .find(|&end| names.iter().all(|it| it.starts_with(&first[..end])))
        };
        let assignment = names.first().and_then(shared).unwrap_or(0);
        let is_part = |name: &str| names_a_part(name) || assignment > 0 && !stem(name).contains(char::is_alphabetic);
        let people = names.iter().filter(|name| !is_part(&name[assignment..])).count();
        let is_a_project = files.iter().any(|(path, _)| {
            let name = top(path).to_lowercase();
            kind(&name) == Kind::Project
                || name.rsplit('.').next() == Some("sln")
                || matches!(name.as_str(), "main.py" | "main.cpp")
        });
        // Within a class, a candidate's two programs are two tries, unless there are many.
        let least = if depth == 0 { 2 } else { 4 };
        files.iter().any(|(path, _)| student_in(path).is_some())
            || people >= least && people * 2 > names.len() && (!is_a_project || people > 4)
    }

    fn unpacked(&mut self, zip: &Dropped) -> Result<Vec<Dropped>, Refusal> {
        let files = archive::unpack(zip.bytes.as_ref().map_err(|&refusal| refusal)?, size_limit, &mut self.room)?;
        Ok(files.into_iter().map(|(path, bytes)| Dropped { path, bytes }).collect())
    }

    fn text(&self, file: &Dropped) -> Result<String, Refusal> {
        let decoded = decode(file.bytes.clone()?, self.windows_1250).map_err(Refusal::NotText)?;
        Ok(decoded.text.replace("\r\n", "\n").replace('\r', "\n"))
    }

    fn source(&self, file: &Dropped) -> Option<Source> {
        if !matches!(kind(&file.path), Kind::Unit | Kind::Header | Kind::Project | Kind::Python) {
            return None;
        }
        Some(Source { path: file_name(&file.path).to_owned(), text: self.text(file).ok()? })
    }

    /// A zip beside the sources is a copy of them. Without sources, it is opened.
    fn work(&mut self, mut files: Vec<Dropped>, depth: usize) -> Work {
        let has_code = files.iter().any(|file| matches!(kind(&file.path), Kind::Unit | Kind::Python));
        let zips: Vec<Dropped> = files.extract_if(.., |file| kind(&file.path) == Kind::Zip).collect();
        if !has_code && depth < DEEPEST {
            for zip in zips {
                let inside = |Dropped { path, bytes }| Dropped { path: format!("{}/{path}", stem(&zip.path)), bytes };
                match self.unpacked(&zip) {
                    Ok(inner) => files.extend(inner.into_iter().map(inside)),
                    Err(refusal) => files.push(Dropped { path: zip.path, bytes: Err(refusal) }),
                }
            }
        }
        Work::of(&files.iter().map(|file| (file.path.clone(), self.text(file))).collect::<Vec<_>>())
    }
}

/// The folders that every file is in, such as `class/`.
fn wrapper(files: &[Dropped]) -> String {
    let mut paths = files.iter().map(|file| file.path.as_str()).filter(|path| kind(path) != Kind::Clutter);
    let first = paths.next().unwrap_or_default();
    let folders = first
        .match_indices('/')
        .map(|(at, _)| &first[..=at])
        .take_while(|folder| !folder.contains("_assignsubmission_"));
    folders
        .take_while(|folder| paths.clone().all(|path| path.starts_with(folder)))
        .last()
        .unwrap_or_default()
        .to_owned()
}

#[cfg(test)]
mod tests;
