//! What the user has corrected of a team's history and skills: in the preview of an import, or later.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::formats::text::{Trouble, typed};
use crate::model::{PastSprint, Spec};
use crate::operations;

/// A sprint of the history is known by its place and its name.
pub type SprintKey = (usize, String);

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PaceAnswers {
    /// How much the team finishes in a sprint, as it was typed.
    pub usual: String,
    /// The sprints that were ticked or unticked.
    pub counted: Vec<(SprintKey, bool)>,
    pub finished: Vec<(SprintKey, String)>,
    /// For each person, the groups that they were put into or taken out of.
    pub skills: BTreeMap<String, BTreeMap<String, bool>>,
}

/// A field's name says which it is, so that one handler serves them all.
#[derive(Serialize, Deserialize)]
pub enum PaceField {
    Usual,
    Counts(SprintKey),
    Finished(SprintKey),
    Skill { person: String, group: String },
}

impl PaceField {
    pub fn name(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl PaceAnswers {
    /// Takes the new value of a field, and tells whether it is one of these.
    pub fn take(&mut self, name: &str, value: &str, is_ticked: bool) -> bool {
        let Ok(field) = serde_json::from_str(name) else { return false };
        match field {
            PaceField::Usual => value.trim().clone_into(&mut self.usual),
            PaceField::Counts(sprint) => {
                self.counted.retain(|(other, _)| *other != sprint);
                self.counted.push((sprint, is_ticked));
            }
            PaceField::Finished(sprint) => {
                self.finished.retain(|(other, _)| *other != sprint);
                if !value.trim().is_empty() {
                    self.finished.push((sprint, value.trim().to_owned()));
                }
            }
            PaceField::Skill { person, group } => _ = self.skills.entry(person).or_default().insert(group, is_ticked),
        }
        true
    }

    pub fn typed_for(&self, sprint: &SprintKey) -> Option<&str> {
        self.finished.iter().find(|(other, _)| other == sprint).map(|(_, typed)| typed.as_str())
    }

    /// An answer to the question stands in the history under `name_of_usual`.
    pub fn apply(&self, spec: &mut Spec, name_of_usual: &str) -> Result<(), Trouble> {
        let sprint = spec.sprint();
        // A group must not be left empty on the way, so people join before any leave.
        for joins in [true, false] {
            for (person, groups) in &self.skills {
                let changed = groups.iter().filter(|&(_, &has_it)| has_it == joins);
                changed.for_each(|(group, _)| operations::set_skill(spec, person, group, joins));
            }
        }
        let mut past = spec.past.clone();
        for (place, PastSprint { name, finished, is_out, .. }) in past.iter_mut().enumerate() {
            let key = (place, name.to_string());
            *is_out = self.counted.iter().find(|(other, _)| *other == key).map_or(*is_out, |&(_, counts)| !counts);
            if let Some(text) = self.typed_for(&key) {
                *finished = typed::finished(text, sprint.measure())?;
            }
        }
        if past != spec.past {
            operations::set_history(spec, past);
        }
        if sprint.is_pace_guessed() && !self.usual.is_empty() {
            operations::set_usual(spec, name_of_usual, typed::usual(&self.usual, sprint.measure())?);
        }
        Ok(())
    }
}
