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
}

impl Field {
    pub fn name(&self, file: usize) -> String {
        serde_json::to_string(&(file, self)).unwrap_or_default()
    }
}

impl BacklogAnswers {
    pub fn set(&mut self, name: &str, value: String) {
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
