//! Steers an import: what the user has said, by flags or in the preview, and what is assumed where they said nothing.

use serde::{Deserialize, Serialize};

use super::work::assignees::likely_assignee;
use super::{Options, Role, Sprints, Status, Table};
use crate::formats::text::Input;
use crate::model::{MOST_PEOPLE, Sprint};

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

/// The user's choices about one table.
pub struct Wishes {
    /// Each a column, and its new role.
    pub roles: Vec<(usize, Role)>,
    /// What some statuses, lists or headings mean.
    pub meanings: Vec<(String, Status)>,
    pub sprint: SprintChoice,
    pub whose: Option<Whose>,
    /// Whether the user sees the result before it counts. Then several assignees make a team unasked, and a choice that
    /// does not suit the table is passed over in place of being refused.
    pub is_previewed: bool,
    /// The choices that need no table. Whose work it is, and which sprint, are filled in.
    pub options: Options,
}

impl Wishes {
    /// Gives a table its roles and meanings, and says how to import it into an input.
    pub fn settle(self, table: &mut Table, input: &Input) -> Options {
        table.assign(&self.roles);
        table.meanings = self.meanings.into_iter().filter(|(value, _)| table.find_status(value).is_ok()).collect();
        let sprint = match self.sprint {
            SprintChoice::Open => {
                let sprints = Sprints::of(table);
                let last = input.layout.choices.value("sprint").filter(|last| sprints.names().contains(last));
                last.or(sprints.open().map(String::from))
            }
            SprintChoice::All => None,
            SprintChoice::Named(_) if self.is_previewed && Sprints::of(table).unfinished().next().is_none() => None,
            SprintChoice::Named(name) => Some(name),
        };
        let is_absent = |whose: &Whose| matches!(whose, Whose::One(name) if !table.assignees().contains(name));
        let whose = self.whose.filter(|whose| !(self.is_previewed && is_absent(whose)));
        let (team, assignee) = match whose.unwrap_or_else(|| likely(table, &input.sprint, self.is_previewed)) {
            Whose::Team => (true, None),
            Whose::Together => (false, None),
            Whose::One(name) => (false, Some(name)),
        };
        Options { assignee, team, sprint, ..self.options }
    }
}

impl Options {
    pub fn whose(&self) -> Whose {
        match &self.assignee {
            Some(name) => Whose::One(name.clone()),
            None if self.team => Whose::Team,
            None => Whose::Together,
        }
    }
}

/// A team stays one, and one person's sprint stays theirs.
fn likely(table: &Table, sprint: &Sprint, may_start_team: bool) -> Whose {
    match likely_assignee(table, sprint) {
        _ if sprint.has_people() => Whose::Team,
        Some(name) => Whose::One(name),
        None if may_start_team && (2..=MOST_PEOPLE).contains(&table.assignees().len()) => Whose::Team,
        None => Whose::Together,
    }
}
