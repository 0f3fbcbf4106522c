//! The fields of the preview of an import, as the user has set them. They are stored, so each keeps its name.
//!
//! They start from the [`Choices`] that the sprint keeps, and give those of the new import.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::pace_answers::PaceAnswers;
use crate::formats::backlog::{self, Status, Table};
use crate::formats::text::Brief;
use crate::model::{Choices, DateOrder, Direction, Role};
use crate::operations::export::{Lengths, Whereabouts};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BacklogAnswers {
    pub point: Option<String>,
    pub whose: Option<Whose>,
    pub date_order: Option<DateOrder>,
    pub by_rank: bool,
    pub pace: PaceAnswers,
    /// By the file's index.
    pub files: BTreeMap<usize, FileAnswers>,
    /// What was chosen in the last import, for any file with the same headers.
    pub last: Vec<(Vec<String>, FileAnswers)>,
    /// By the id of each issue that the files lack. An empty id stands for all the others.
    pub missing: BTreeMap<String, Whereabouts>,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FileAnswers {
    pub layout: Layout,
    pub priorities: Option<Direction>,
    /// What some statuses, lists or headings mean.
    pub meanings: Vec<(String, Status)>,
    pub sprint: SprintChoice,
    /// Each a column, and its new role.
    pub roles: Vec<(usize, Role)>,
    /// As they were typed.
    pub lengths: Vec<(Rows, String)>,
    /// Each the number of a row, and whether it is wanted.
    pub wanted: Vec<(u32, bool)>,
    /// Each the number of a row, a column, and the value that its cell should have.
    pub corrections: Vec<(u32, usize, String)>,
}

/// How a file is laid out.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layout {
    pub sheet: Option<String>,
    pub header_row: Option<u32>,
    pub encoding: Option<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Whose {
    /// Each assignee becomes a person.
    Team,
    /// All the work goes onto one calendar.
    Together,
    One(String),
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub enum SprintChoice {
    /// That of the last import if the file has it, or else the one that is under way.
    #[default]
    Open,
    All,
    Named(String),
}

/// Some of the rows that have no estimate.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Rows {
    All,
    OfKind(String),
    One(u32),
}

impl BacklogAnswers {
    pub fn whereabouts(&self, id: &str) -> Whereabouts {
        self.missing.get(id).or(self.missing.get("")).copied().unwrap_or_default()
    }

    /// Sets the fields that hold for all files. A point must take as long as it did, or every estimate would seem to have
    /// changed.
    pub fn start_from(&mut self, kept: &Choices) {
        if *kept != Choices::default() {
            self.point = Some(Brief(kept.point()).to_string());
            self.whose = kept.assignee.clone().map(Whose::One).or(self.whose.take());
            self.date_order = kept.date_order.or(self.date_order);
            self.by_rank = kept.by_rank;
        }
    }
}

impl Layout {
    pub fn choices(&self) -> Choices {
        let Self { sheet, header_row, encoding } = self.clone();
        Choices { sheet, header_row, encoding, ..Choices::default() }
    }

    /// This one, and the kept choices where it says nothing. Those were about the kept sheet.
    pub fn or_kept(&self, kept: &Choices) -> Self {
        if self.sheet.is_some() && self.sheet != kept.sheet {
            return self.clone();
        }
        let Choices { sheet, header_row, encoding, .. } = self.choices().or(kept.clone());
        Self { sheet, header_row, encoding }
    }
}

impl FileAnswers {
    /// What some kept choices say about a table.
    pub fn of(kept: &Choices, table: &Table) -> Self {
        Self {
            priorities: kept.priorities,
            meanings: Status::said_in(kept).collect(),
            roles: kept.columns.iter().filter_map(|(role, header)| Some((table.column(header).ok()?, *role))).collect(),
            ..Self::default()
        }
    }

    /// The choices that these make for a table. What is kept about other kinds of file stays.
    pub fn choices(&self, table: &Table, kept: &Choices) -> Choices {
        let name = |column: usize| {
            let header = table.headers.get(column)?;
            Some(if table.column(header) == Ok(column) { header.clone() } else { (column + 1).to_string() })
        };
        let columns = self.roles.iter().filter_map(|&(column, role)| Some((role, name(column)?)));
        let absent = kept.columns.iter().filter(|(_, header)| table.column(header).is_err()).cloned();
        let meaning = |status| self.meanings.iter().filter(|it| it.1 == status).map(|(word, _)| word.clone()).collect();
        Choices {
            sprint: if let SprintChoice::Named(name) = &self.sprint { Some(name.clone()) } else { None },
            priorities: self.priorities,
            columns: columns.chain(absent).collect(),
            finished: meaning(Status::Finished),
            started: meaning(Status::Started),
            not_started: meaning(Status::Waiting),
            ..self.layout.or_kept(kept).choices()
        }
    }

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

    /// Leaves out and corrects the rows of a table, and tells whether that changed anything.
    pub fn correct(&self, table: &mut Table) -> bool {
        table.left_out = self.wanted.iter().filter(|(_, is_wanted)| !is_wanted).map(|&(row, _)| row).collect();
        self.corrections.iter().for_each(|(row, column, value)| table.correct(*row, *column, value));
        !table.left_out.is_empty() || !self.corrections.is_empty()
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
