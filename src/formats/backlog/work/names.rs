//! What a row is called, and which row a name in a link means.

use foldhash::HashMap;

use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::{Record, Table, listed};
use crate::formats::backlog::words::folded;

pub fn title<'a>(table: &'a Table, row: &'a Record) -> Option<&'a str> {
    table.first(row, Role::Title).or_else(|| table.first(row, Role::Story))
}

/// A key that is a link ends in the number.
pub fn key(table: &Table, row: &Record) -> Option<String> {
    let key = table.first(row, Role::Key)?.trim_end_matches('/').rsplit('/').next().filter(|key| !key.is_empty())?;
    let prefix = table.tracker.key_prefix;
    Some(format!("{prefix}{}", key.trim_start_matches(prefix)))
}

/// Its key, and then its title.
pub fn full(table: &Table, row: &Record) -> String {
    key(table, row).into_iter().chain(title(table, row).map(String::from)).collect::<Vec<String>>().join(" ")
}

pub struct Names(HashMap<String, usize>);

fn plain(name: &str) -> String {
    folded(name.trim_start_matches(['#', ' ']))
}

impl Names {
    /// A key beats a title, and the first row beats the later ones.
    pub fn of(table: &Table) -> Self {
        let is_used =
            [Role::Parent, Role::BlockedBy, Role::Blocks, Role::Relations].into_iter().any(|role| table.has(role));
        let rows = || table.rows.iter().enumerate().rev().filter(move |_| is_used);
        let named = |role| {
            rows().flat_map(move |(index, row)| table.cells(row, role).map(move |(_, name)| (plain(name), index)))
        };
        let keyed = rows().filter_map(|(index, row)| Some((plain(&key(table, row)?), index)));
        Self(named(Role::Title).chain(named(Role::OtherKey)).chain(named(Role::Key)).chain(keyed).collect())
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.0.get(&plain(name)).copied()
    }

    /// A cell may be one title with commas in it, or a list of keys, perhaps with more words around each.
    pub fn in_cell<'a>(&self, cell: &'a str) -> Vec<(&'a str, Option<usize>)> {
        let names: Vec<&str> = if self.find(cell).is_some() {
            vec![cell]
        } else if cell.split(' ').all(|word| self.find(word).is_some()) {
            cell.split(' ').collect()
        } else {
            listed(cell).collect()
        };
        let within = |name: &str| {
            name.split([' ', '(', ')']).filter(|it| it.contains(char::is_numeric)).find_map(|it| self.find(it))
        };
        names.into_iter().map(|name| (name, self.find(name).or_else(|| within(name)))).collect()
    }
}
