//! The things in one folder, each with all that it needs from the others.

use foldhash::{HashMap, HashSet};

use super::files::{File, Found};
use crate::grading::Source;
use crate::grading::links::{Links, reach};
use crate::grading::names::{Name, Student};
use crate::grading::paths::Kind;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    File,
    /// Or a zip.
    Folder,
    /// All that a learning platform has under one student's name.
    Student,
    /// The loose files that are named after tests.
    Outputs,
    /// A file or a folder, with the others that it needs.
    Joined,
}

#[derive(Clone)]
pub struct HandIn<'a> {
    pub name: String,
    pub form: Form,
    /// With their paths from the folder that it is in.
    pub files: Vec<Found<'a>>,
}

impl<'a> HandIn<'a> {
    pub fn named(&self) -> Name {
        match self.form {
            Form::Student => Name::Person,
            Form::Outputs => Name::Part,
            Form::File | Form::Folder | Form::Joined => Name::of(&self.name),
        }
    }

    pub fn has(&self, is_it: impl Fn(&File) -> bool) -> bool {
        self.files.iter().any(|found| is_it(found.file))
    }

    /// Its files, with their paths from itself if it is a folder.
    pub fn inside(&self) -> Vec<Found<'a>> {
        let is_folder = matches!(self.form, Form::Folder | Form::Student);
        let skipped = if is_folder { self.name.len() + 1 } else { 0 };
        self.files.iter().map(|found| Found { path: found.path[skipped..].to_owned(), file: found.file }).collect()
    }
}

/// In the order of their first files. Every file is in at least one, and a header that two programs include is in both.
pub fn hand_ins<'a>(files: &[Found<'a>]) -> Vec<HandIn<'a>> {
    let children = children(files);
    let leads_to = links_between(&children);
    let is_needed: HashSet<usize> = leads_to.iter().flatten().copied().collect();
    let mut is_taken = vec![false; children.len()];
    let mut wholes = Vec::new();
    // Of those that only need each other, one with a program stands for all.
    let mut order: Vec<usize> = (0..children.len()).collect();
    order.sort_by_key(|index| (is_needed.contains(index), !children[*index].has(File::is_program)));
    for start in order {
        if !is_taken[start] {
            let parts = reach(start, &leads_to);
            for &part in &parts {
                is_taken[part] = true;
            }
            wholes.push(parts);
        }
    }
    wholes.sort_unstable();
    let whole = |parts: Vec<usize>| HandIn {
        name: children[parts[0]].name.clone(),
        form: if parts.len() > 1 { Form::Joined } else { children[parts[0]].form },
        files: parts.iter().flat_map(|&part| children[part].files.clone()).collect(),
    };
    wholes.into_iter().map(whole).collect()
}

/// The files and folders one level down.
fn children<'a>(files: &[Found<'a>]) -> Vec<HandIn<'a>> {
    // Namesakes keep their numbers.
    let mut numbers: HashMap<&str, HashSet<&str>> = HashMap::default();
    for Student { name, number, .. } in files.iter().filter_map(|found| Student::in_path(&found.path)) {
        numbers.entry(name).or_default().insert(number);
    }
    let mut children: Vec<HandIn> = Vec::new();
    for found in files {
        let (name, form, path) = match (Student::in_path(&found.path), found.path.split_once('/')) {
            (Some(student), _) => {
                let needs_number = student.is_anonymous() || numbers[student.name].len() > 1;
                let name =
                    if needs_number { format!("{} {}", student.name, student.number) } else { student.name.into() };
                let is_its_twin = |other: &Found| {
                    let twin = Student::in_path(&other.path).filter(|twin| twin.number == student.number);
                    twin.is_some_and(|twin| twin.original_file() == student.original_file())
                };
                let file = match student.original_file() {
                    original if original != student.file && files.iter().filter(|it| is_its_twin(it)).count() == 1 => {
                        original
                    }
                    _ => student.file.to_owned(),
                };
                (name.clone(), Form::Student, format!("{name}/{file}"))
            }
            (None, Some((folder, _))) => (folder.to_owned(), Form::Folder, found.path.clone()),
            (None, None) if found.file.kind == Kind::Output => (String::new(), Form::Outputs, found.path.clone()),
            (None, None) => (found.path.clone(), Form::File, found.path.clone()),
        };
        let found = Found { path, file: found.file };
        match children.iter_mut().rfind(|child| form != Form::File && (&child.name, child.form) == (&name, form)) {
            Some(child) => child.files.push(found),
            None => children.push(HandIn { name, form, files: vec![found] }),
        }
    }
    children
}

/// For each child, the others that it needs.
fn links_between(children: &[HandIn]) -> Vec<Vec<usize>> {
    let owned = children.iter().enumerate().flat_map(|(index, child)| child.files.iter().map(move |it| (index, it)));
    let (owners, sources): (Vec<usize>, Vec<Source>) =
        owned.filter_map(|(owner, found)| Some((owner, found.source()?))).unzip();
    // A name alone does not lead into what may be another student's folder.
    let is_shared = |source: &Source| source.path.split_once('/').is_none_or(|(top, _)| Name::of(top) == Name::Part);
    let mut leads_to = vec![Vec::new(); children.len()];
    for (&owner, companions) in owners.iter().zip(Links::new(&sources, is_shared).companions()) {
        let others = companions.into_iter().map(|source| owners[source]).filter(|&other| other != owner);
        leads_to[owner].extend(others);
    }
    leads_to
}
