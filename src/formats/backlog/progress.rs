//! Tells how far each row's work has come.

use super::cells::lengths::number;
use super::cells::statuses::{self, Status};
use super::role::Role;
use super::table::{Record, Table};
use super::words::phrase;

pub struct Progress<'a> {
    table: &'a Table,
    /// For each column, what a bare number in it is out of.
    wholes: Vec<f64>,
    /// A burndown has no status, and counts the hours left down to zero. A tracker writes 0 for no estimate.
    ends_at_zero: bool,
}

impl<'a> Progress<'a> {
    pub fn of(table: &'a Table) -> Self {
        let columns = |role: Role| (0..table.roles.len()).filter(move |&column| table.roles[column] == role);
        let mut wholes = vec![1.0; table.roles.len()];
        columns(Role::Finished).for_each(|column| wholes[column] = statuses::whole(table.values(column)));
        let has_some_left =
            columns(Role::Remaining).flat_map(|column| table.values(column)).any(|it| number(it) != Some(0.0));
        Self { table, wholes, ends_at_zero: table.tracker.name.is_none() && !table.has(Role::Status) && has_some_left }
    }

    pub fn status(&self, row: &Record) -> Option<Status> {
        self.table.cells(row, Role::Status).find_map(|(_, cell)| statuses::status(cell))
    }

    pub fn is_started(&self, row: &Record) -> bool {
        self.status(row) == Some(Status::Started) || self.share_done(row) > 0.0
    }

    /// From 0 to 1.
    pub fn share_done(&self, row: &Record) -> f64 {
        let shares = self.table.cells(row, Role::Finished);
        shares.filter_map(|(column, cell)| statuses::progress(cell, self.wholes[column])).fold(0.0, f64::max)
    }

    pub fn is_finished(&self, row: &Record) -> bool {
        const UNRESOLVED: [&str; 8] = [
            "unresolved",
            "sin resolver",
            "nao resolvido",
            "non resolu",
            "nicht erledigt",
            "non risolto",
            "onopgelost",
            "nierozwiazane",
        ];
        let is_open =
            |cell: &str| UNRESOLVED.contains(&phrase(cell).as_str()) || statuses::status(cell) == Some(Status::Waiting);
        self.status(row) == Some(Status::Finished)
            || self.share_done(row) >= 1.0
            || self.table.first(row, Role::Resolution).is_some_and(|cell| !is_open(cell))
            || self.ends_at_zero && self.table.first(row, Role::Remaining).and_then(number) == Some(0.0)
    }
}
