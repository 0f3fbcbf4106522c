//! The preview's fields that belong to one file. A field's name says which it is, so that one handler serves them all.

use serde::{Deserialize, Serialize};

use crate::model::Role;
use crate::web::state::backlog_answers::{BacklogAnswers, FileAnswers, Layout, Rows, SprintChoice, Whose};

#[derive(Serialize, Deserialize)]
pub enum Field {
    Sheet,
    Sprint,
    Role(usize),
    Length(Rows),
    HeaderRow,
    Encoding,
    Priorities,
    /// That of this status.
    Meaning(String),
    /// The tick of the row with this number.
    Wanted(u32),
    /// With its row's number and its column.
    Cell(u32, usize),
}

impl Field {
    pub fn name(&self, file: usize) -> String {
        serde_json::to_string(&(file, self)).unwrap_or_default()
    }
}

impl BacklogAnswers {
    pub fn set(&mut self, name: &str, value: String, is_ticked: bool) {
        let Ok((file, field)) = serde_json::from_str(name) else { return };
        let own = self.files.entry(file).or_default();
        match field {
            // The other choices were about the other sheet.
            Field::Sheet => {
                *own =
                    FileAnswers { layout: Layout { sheet: Some(value), ..Layout::default() }, ..FileAnswers::default() }
            }
            Field::HeaderRow => (own.layout.header_row, own.roles) = (value.parse().ok(), Vec::new()),
            Field::Encoding => own.layout.encoding = Some(value),
            Field::Priorities => own.priorities = serde_json::from_str(&value).ok(),
            Field::Meaning(status) => {
                own.meanings.retain(|(other, _)| *other != status);
                own.meanings.extend(serde_json::from_str(&value).ok().map(|meaning| (status, meaning)));
            }
            Field::Sprint => own.sprint = if value.is_empty() { SprintChoice::All } else { SprintChoice::Named(value) },
            Field::Role(column) => {
                own.roles.retain(|&(other, _)| other != column);
                own.roles.extend(value.parse().ok().and_then(|role: usize| Some((column, *Role::OFFERED.get(role)?))));
            }
            Field::Wanted(row) => {
                own.wanted.retain(|&(other, _)| other != row);
                own.wanted.push((row, is_ticked));
            }
            Field::Cell(row, column) => {
                own.corrections.retain(|&(its_row, its_column, _)| (its_row, its_column) != (row, column));
                own.corrections.push((row, column, value));
            }
            Field::Length(rows) => {
                own.lengths.retain(|(other, _)| *other != rows);
                if !value.trim().is_empty() {
                    own.lengths.push((rows, value));
                }
            }
        }
    }
}

/// A name cannot start with a space, so that sets the team apart in a menu.
impl Whose {
    pub fn of(value: String) -> Self {
        match value.as_str() {
            " team" => Self::Team,
            "" => Self::Together,
            _ => Self::One(value),
        }
    }

    pub fn value(&self) -> &str {
        match self {
            Self::Team => " team",
            Self::Together => "",
            Self::One(name) => name,
        }
    }
}
