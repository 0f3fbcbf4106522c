//! What the user has set in the preview of an import. It is stored, so a field keeps its name.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::formats::backlog::{self, DateOrder, Direction, Layout, Lengths, Role, Status};
pub use crate::formats::backlog::{SprintChoice, Whose};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    pub point: Option<String>,
    pub whose: Option<Whose>,
    pub date_order: Option<DateOrder>,
    pub by_rank: bool,
    /// By the file's index.
    pub files: BTreeMap<usize, FileChoices>,
    /// What was chosen in the last import, for any file with the same headers.
    pub last: Vec<(Vec<String>, FileChoices)>,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FileChoices {
    pub layout: Layout,
    pub priorities: Option<Direction>,
    /// What some statuses, lists or headings mean.
    pub meanings: Vec<(String, Status)>,
    pub sprint: SprintChoice,
    /// Each a column, and its new role.
    pub roles: Vec<(usize, Role)>,
    /// As they were typed.
    pub lengths: Vec<(Rows, String)>,
}

/// Some of the rows that have no estimate.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Rows {
    All,
    OfKind(String),
    One(u32),
}

impl FileChoices {
    /// These, on top of what carries over from an earlier file. Its rows and its sprint were its own.
    pub fn after(&self, last: Option<&Self>) -> Self {
        let mut all = self.clone();
        let Some(last) = last else { return all };
        let is_open =
            |(rows, _): &&(Rows, String)| !matches!(rows, Rows::One(_)) && self.lengths.iter().all(|it| it.0 != *rows);
        all.priorities = all.priorities.or(last.priorities);
        all.meanings.extend(last.meanings.iter().filter(|old| self.meanings.iter().all(|new| new.0 != old.0)).cloned());
        all.lengths.extend(last.lengths.iter().filter(is_open).cloned());
        all.roles.extend(last.roles.iter().filter(|old| self.roles.iter().all(|new| new.0 != old.0 && new.1 != old.1)));
        all
    }

    /// With the first one that cannot be read.
    pub fn lengths(&self) -> (Lengths, Option<&str>) {
        let (mut lengths, mut unreadable) = (Lengths::default(), None);
        for (rows, text) in &self.lengths {
            match (rows, backlog::length(text)) {
                (_, None) => unreadable = unreadable.or(Some(text.as_str())),
                (Rows::All, length) => lengths.all = length,
                (Rows::OfKind(kind), Some(length)) => lengths.by_kind.push((kind.clone(), length)),
                (&Rows::One(row), Some(length)) => lengths.by_row.push((row, length)),
            }
        }
        (lengths, unreadable)
    }
}
