//! The columns that only an import that learns has a use for, and estimates that are not where a schema has them.

use foldhash::HashSet;

use super::evidence::Column;
use super::headers::Header;
use super::vocabulary::Concept;
use crate::formats::backlog::cells::{labels, lengths};
use crate::formats::backlog::report::Guess;
use crate::formats::backlog::table::{Record, Table, listed};
use crate::formats::backlog::words::phrase;
use crate::model::Role;

#[derive(Clone, Copy)]
pub enum Extra {
    Component,
    Epic,
    /// When the row was finished.
    Ended,
    Updated,
}

impl Extra {
    /// Its headers as [`phrase`]s, the surest first.
    fn headers(self) -> &'static str {
        match self {
            Self::Component => {
                "components,component s,component,componentes,componente,komponenten,komponente n,komponente,composants,\
                 subsystem,area path,area,discipline,module,modulo,team,category"
            }
            Self::Epic => "epic title,epic link summary,epics,epic,project,milestone",
            Self::Ended => {
                "finish date,finished date,closed,closed at,resolved date,completed time,actual end,actual end date,\
                 actual finish,actual finish date,status category changed,state change date,resuelta,resolvido,erledigt"
            }
            Self::Updated => {
                "updated,updated at,last updated,last modified,changed date,last activity,last activity date"
            }
        }
    }
}

/// The unused columns that hold it, the surest first.
pub fn find(table: &Table, extra: Extra) -> impl Iterator<Item = usize> {
    let name = |header: &String| {
        let custom = if Header::read(header).is_custom { header.split_once('(') } else { None };
        phrase(custom.map_or(header.as_str(), |(_, name)| name))
    };
    let names: Vec<String> = table.headers.iter().map(name).collect();
    let is_free = move |column: &usize| table.roles[*column] == Role::Ignored && !table.chosen.contains(column);
    extra.headers().split(',').filter_map(move |known| names.iter().position(|name| name == known)).filter(is_free)
}

impl Table {
    /// Gives these two roles to the likeliest columns, unless the user has. One value tells no rows apart.
    pub(in crate::formats::backlog) fn find_components_and_epics(&mut self) {
        for (role, extra) in [(Role::Component, Extra::Component), (Role::Epic, Extra::Epic)] {
            let varies = |&column: &usize| self.values(column).collect::<HashSet<&str>>().len() > 1;
            // Elsewhere, a project holds the whole backlog.
            let is_project = |column: usize| phrase(&self.headers[column]) == "project";
            let suits = |column: &usize| match role {
                Role::Epic => {
                    self.values(*column).next().is_some()
                        && (!is_project(*column) || self.tracker.name == Some("Linear"))
                }
                _ => varies(column),
            };
            let found = find(self, extra).find(suits);
            if let (Some(column), false) = (found, self.has(role)) {
                self.roles[column] = role;
            }
        }
    }

    /// A team may keep its estimates in a field of its own. A bare "Hours" could as well be those that were spent.
    pub(in crate::formats::backlog) fn find_custom_estimates(&mut self) {
        let is_estimate = |role: Role| matches!(role, Role::Remaining | Role::Estimate | Role::Points);
        let is_filled = |column: usize| self.values(column).any(|value| lengths::number(value) != Some(0.0));
        let filled = || (0..self.roles.len()).filter(|&column| is_filled(column));
        if self.tracker.is_sheet || filled().any(|column| is_estimate(self.roles[column])) {
            return;
        }
        let claim = |index: usize| {
            let header = &Header::read(&self.headers[index]);
            let is_free = self.roles[index] == Role::Ignored && !self.tracker.has_no_use_for(&self.headers[index]);
            let is_named =
                is_estimate(header.role()) && header.has_any(&[Concept::Estimate, Concept::Points, Concept::Size]);
            let suits = || Column { index, header, values: self.sample(index) }.objection().is_none();
            (is_free && is_named && suits()).then(|| (index, header.role()))
        };
        if let [(column, role)] = filled().filter_map(claim).collect::<Vec<(usize, Role)>>()[..] {
            self.roles[column] = role;
            self.guesses.push((column, Guess::CustomEstimates(self.headers[column].clone(), role)));
        }
    }

    /// Trackers with no field for points get them in labels or in titles. Then they are given a column.
    pub(in crate::formats::backlog) fn find_points(&mut self) {
        let has_points = self.rows.iter().any(|row| self.first(row, Role::Points).is_some());
        let is_list = self.tracker.is_sheet && !self.has_header;
        if has_points || is_list {
            return;
        }
        let in_labels = |row: &Record| {
            self.cells(row, Role::Labels).flat_map(|(_, cell)| listed(cell)).find_map(labels::points).map(String::from)
        };
        let in_title =
            |row: &Record| brackets(self.first(row, Role::Title)?).find_map(labels::points).map(String::from);
        let mut found: Vec<Option<String>> =
            self.rows.iter().map(|row| in_labels(row).or_else(|| in_title(row))).collect();
        if found.iter().all(Option::is_none) {
            found = self.bare_points_in_titles();
        }
        if found.iter().all(Option::is_none) {
            return;
        }
        let column = self.headers.len();
        self.add_column("points in labels and titles", Role::Points);
        self.guesses.push((column, Guess::PointsInLabels));
        for (row, points) in self.rows.iter_mut().zip(found).filter(|(row, _)| row.cells.len() <= column) {
            row.cells.resize(column, String::new());
            row.cells.extend(points);
        }
    }

    /// As in `(3) Login`. Such numbers could also count the rows, so they must repeat, and be those of planning poker.
    fn bare_points_in_titles(&self) -> Vec<Option<String>> {
        const POKER: [f64; 12] = [0.0, 0.5, 1.0, 2.0, 3.0, 5.0, 8.0, 13.0, 20.0, 21.0, 40.0, 100.0];
        let number = |row: &Record| brackets(self.first(row, Role::Title)?).find_map(lengths::number);
        let numbers: Vec<Option<f64>> = self.rows.iter().map(number).collect();
        let all = || numbers.iter().flatten();
        let repeat = 2 * all().map(|number| number.to_bits()).collect::<HashSet<u64>>().len() <= all().count();
        let are_points = repeat && 3 * all().count() >= numbers.len() && all().all(|number| POKER.contains(number));
        if are_points { numbers.iter().map(|number| number.map(|it| it.to_string())).collect() } else { Vec::new() }
    }
}

/// What stands in brackets at the start of a title, and at its end.
fn brackets(title: &str) -> impl Iterator<Item = &str> {
    let first = title.strip_prefix(['(', '[']).and_then(|rest| rest.split_once([')', ']'])).map(|(inside, _)| inside);
    let last = title.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '['])).map(|(_, inside)| inside);
    first.into_iter().chain(last)
}
