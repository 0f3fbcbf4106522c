//! A merged cell speaks for all its rows.

use std::ops::RangeInclusive;

use super::cells::lengths::{Unit, minutes, number};
use super::table::Table;
use crate::model::Role;

/// A cell that a workbook shows across several rows.
#[derive(Clone, Debug)]
pub struct Merged {
    /// By their numbers.
    pub rows: RangeInclusive<u32>,
    pub column: usize,
    pub text: String,
}

impl Table {
    /// Gives its text to each of its rows that names some work. A length is shared out, and a name stays where it is.
    pub(super) fn spread_merged_cells(&mut self) {
        for index in 0..self.merged.len() {
            let Merged { ref rows, column, ref text } = self.merged[index];
            let covered = self.rows.partition_point(|row| row.number < *rows.start())
                ..self.rows.partition_point(|row| row.number <= *rows.end());
            let is_below_header = self.header_row.is_none_or(|header| header < *rows.start());
            if !is_below_header {
                continue;
            }
            let Some(&role) = self.roles.get(column) else { continue };
            let work: Vec<usize> =
                covered.clone().filter(|&row| self.first(&self.rows[row], Role::Title).is_some()).collect();
            let share = |whole: f64| whole / work.len() as f64;
            let spread = match role {
                Role::Title | Role::Story | Role::Key | Role::OtherKey | Role::Ignored => None,
                _ if work.is_empty() => None,
                Role::Remaining | Role::Estimate | Role::Points => match (number(text), minutes(text, Unit::Hours)) {
                    (Some(whole), _) => Some(format!("{:.4}", share(whole))),
                    (_, Some(whole)) => Some(format!("{:.4}m", share(whole))),
                    _ => Some(text.clone()),
                },
                _ => Some(text.clone()),
            };
            for (at, row) in covered.clone().zip(&mut self.rows[covered]) {
                let cell = match &spread {
                    Some(spread) if work.binary_search(&at).is_ok() => spread.clone(),
                    None if row.number == *rows.start() => text.clone(),
                    _ => String::new(),
                };
                row.cells.resize(row.cells.len().max(column + 1), String::new());
                row.cells[column] = cell;
            }
        }
    }
}
