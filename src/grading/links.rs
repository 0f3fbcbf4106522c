//! The evidence that sources belong together: includes, imports, declarations and project files.

use foldhash::HashMap;

use super::paths::{Kind, file_name, folder, nearness, stem};
use super::run::Source;
use super::source::Import;

/// Some sources, which name each other by their indices.
pub struct Links<'a> {
    sources: &'a [Source],
    /// In small letters, as are the names.
    by_path: HashMap<String, usize>,
    /// Those that may be found by their name alone.
    by_name: HashMap<String, Vec<usize>>,
}

impl<'a> Links<'a> {
    /// A file that is not where an include or an import says is looked for by its name, among those that `may_serve`.
    pub fn new(sources: &'a [Source], may_serve: impl Fn(&Source) -> bool) -> Self {
        let mut by_name: HashMap<String, Vec<usize>> = HashMap::default();
        for (index, source) in sources.iter().enumerate().filter(|(_, source)| may_serve(source)) {
            by_name.entry(source.name()).or_default().push(index);
        }
        Self { sources, by_path: sources.iter().map(|it| it.path.to_lowercase()).zip(0..).collect(), by_name }
    }

    /// What a source includes or imports.
    pub fn needs(&self, index: usize) -> Vec<usize> {
        let source = &self.sources[index];
        let mut found: Vec<usize> = match source.kind() {
            Kind::Python => source.imports().iter().flat_map(|import| self.imported(source, import)).collect(),
            Kind::Unit | Kind::Header => source.includes().filter_map(|path| self.included(source, path)).collect(),
            _ => Vec::new(),
        };
        found.retain(|&other| other != index);
        found
    }

    /// For each source, what has to go with it: what it needs, the units that define what it declares, and its project.
    pub fn companions(&self) -> Vec<Vec<usize>> {
        let mut all: Vec<Vec<usize>> = (0..self.sources.len()).map(|index| self.needs(index)).collect();
        let serving: Vec<(usize, &Source)> =
            self.by_name.values().flatten().map(|&it| (it, &self.sources[it])).collect();
        for &(index, own) in &serving {
            let is_library = own.kind() == Kind::Unit && !own.has_main();
            if !is_library && own.kind() != Kind::Project {
                continue;
            }
            let included = self.needs(index);
            let defined: Vec<&str> = own.functions().filter(|(_, is_declared)| !is_declared).map(|it| it.0).collect();
            for (other, source) in self.sources.iter().enumerate() {
                let is_namesake = self.may_serve(other) && stem(&source.name()) == stem(&own.name());
                let is_its_header = source.kind() == Kind::Header && (included.contains(&other) || is_namesake);
                let declares = || source.functions().any(|(name, is_declared)| is_declared && defined.contains(&name));
                if is_library && (is_its_header || source.kind() != Kind::Python && declares()) {
                    all[other].push(index);
                } else if self.may_serve(other) && own.lists(source) {
                    all[other].push(index);
                    all[index].push(other);
                }
            }
        }
        all
    }

    fn may_serve(&self, index: usize) -> bool {
        self.by_name.get(&self.sources[index].name()).is_some_and(|alike| alike.contains(&index))
    }

    fn included(&self, from: &Source, path: &str) -> Option<usize> {
        let path = path.to_lowercase().replace('\\', "/");
        let rest = path.trim_start_matches("../");
        let base = folders_above(&from.path).nth((path.len() - rest.len()) / "../".len());
        let exact = base.and_then(|base| self.by_path.get(&(base + rest.trim_start_matches("./"))));
        exact.copied().or_else(|| self.nearest(from, file_name(&path)))
    }

    /// An editor puts a project's root on Python's path, and that may be any folder above the file.
    fn imported(&self, from: &Source, Import { dots, module, names }: &Import) -> Vec<usize> {
        let packages = module.match_indices('/').map(|(at, _)| module[..at].to_owned());
        let inner = names.iter().map(|name| format!("{module}/{name}").trim_start_matches('/').to_owned());
        let paths: Vec<String> = packages.chain([module.clone()]).chain(inner).collect();
        let under = |base: String| {
            let files = paths.iter().flat_map(|path| [format!("{base}{path}.py"), format!("{base}{path}/__init__.py")]);
            files.filter_map(|file| self.by_path.get(&file).copied()).collect::<Vec<usize>>()
        };
        let found = folders_above(&from.path).skip(dots.saturating_sub(1)).map(under).find(|found| !found.is_empty());
        found.unwrap_or_else(|| self.nearest(from, &format!("{}.py", file_name(module))).into_iter().collect())
    }

    fn nearest(&self, from: &Source, name: &str) -> Option<usize> {
        self.by_name.get(name)?.iter().copied().max_by_key(|&other| nearness(&from.path, &self.sources[other].path))
    }
}

/// The folder of a file, and each one around that, in small letters.
fn folders_above(path: &str) -> impl Iterator<Item = String> {
    std::iter::successors(Some(folder(path)), |inner| inner.strip_suffix('/').map(folder)).map(str::to_lowercase)
}

/// One index, and all that it leads to, directly or not.
pub fn reach(start: usize, leads_to: &[Vec<usize>]) -> Vec<usize> {
    let mut found = vec![start];
    let mut next = 0;
    while let Some(&index) = found.get(next) {
        for &other in &leads_to[index] {
            if !found.contains(&other) {
                found.push(other);
            }
        }
        next += 1;
    }
    found
}
