//! Finds the repository of each row that has a link to its issue, as GitHub's and GitLab's have.

use foldhash::HashMap;

use super::table::{Record, Table};
use crate::model::Role;

impl Table {
    /// The path of the row's repository, such as `acme/api`, and the issue's number there.
    pub(super) fn repository_of<'a>(&'a self, row: &'a Record) -> Option<(&'a str, &'a str)> {
        self.links_of(row).find_map(in_link)
    }

    /// Whether a tracker's row is something else than an issue, such as a test plan or a pull request.
    pub(super) fn is_other_type(&self, row: &Record) -> bool {
        let is_pull = |link: &str| in_link(link).is_some() && link.rsplit('/').nth(1) == Some("pull");
        self.has_type(row, self.tracker.other_types) || !self.tracker.is_sheet && self.links_of(row).any(is_pull)
    }

    fn links_of<'a>(&'a self, row: &'a Record) -> impl Iterator<Item = &'a str> {
        let is_link =
            |column: usize| self.roles[column] == Role::Key || self.headers[column].eq_ignore_ascii_case("url");
        let cells = row.cells.iter().take(self.roles.len()).enumerate();
        cells.filter(move |&(column, _)| is_link(column)).map(|(_, cell)| cell.as_str())
    }

    /// Gives each repository its short name, or its whole path if two have that name.
    pub(super) fn name_repositories(&mut self) {
        let mut paths: HashMap<&str, Vec<&str>> = HashMap::default();
        for (path, _) in self.rows.iter().filter_map(|row| self.repository_of(row)) {
            let namesakes = paths.entry(path.rsplit('/').next().unwrap_or(path)).or_default();
            if !namesakes.contains(&path) {
                namesakes.push(path);
            }
        }
        let named = paths.iter().flat_map(|(&name, paths)| {
            paths.iter().map(move |&path| (path.to_owned(), if paths.len() == 1 { name } else { path }.to_owned()))
        });
        self.repositories = named.collect();
    }
}

/// Reads `https://github.com/acme/api/issues/12` and `https://gitlab.com/acme/api/-/work_items/12`.
fn in_link(link: &str) -> Option<(&str, &str)> {
    let (_host, path) = link.trim_end_matches('/').split_once("://")?.1.split_once('/')?;
    let (path, number) = path.rsplit_once('/')?;
    let (path, kind) = path.rsplit_once('/')?;
    let is_issue = matches!(kind, "issues" | "work_items" | "pull") && number.parse::<u64>().is_ok();
    (is_issue && !path.contains([' ', '#'])).then(|| (path.trim_end_matches("/-"), number))
}
