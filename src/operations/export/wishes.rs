//! Steers an import: what the user has said, by flags or in the preview, and what is assumed where they said nothing.

use std::collections::BTreeMap;

use super::blanks::Lengths;
use super::identity::identify;
use crate::formats::backlog::{Sprints, Table};
use crate::model::{Choices, MOST_PEOPLE, Minutes, Spec};

/// The choices that a sprint keeps, and what holds for this import alone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Wishes {
    pub choices: Choices,
    pub lengths: Lengths,
    /// For an import that learns: how long a point takes, whatever the history says.
    pub point: Option<Minutes>,
    /// Whether the export's history is wanted in place of the one that the sprint has.
    pub learns_anew: bool,
    /// Whether each assignee becomes a person, if the user has said. That counts only if no assignee is chosen.
    pub as_team: Option<bool>,
    /// With no sprint chosen, whether only the one under way is wanted, in place of all.
    pub takes_open_sprint: bool,
    /// Whether the user sees the result before it counts. Then several assignees make a team unasked, and a choice that
    /// does not suit the table is passed over in place of being refused.
    pub is_previewed: bool,
}

impl Wishes {
    /// Gives a table its roles and meanings, and decides which sprint and whose work is wanted from it.
    pub fn settle(&mut self, table: &mut Table, spec: &Spec) {
        // A sprint that has learned goes on that way. So does one that was written in points.
        let has_points = spec.issues.iter().any(|issue| issue.size.points().is_some());
        self.choices.learns = spec.is_in_order && (self.choices.learns || spec.choices.learns || has_points);
        table.follow(&self.choices);
        let sprints = Sprints::during(table, spec);
        let Choices { learns, ref mut sprint, ref mut assignee, .. } = self.choices;
        if self.is_previewed {
            assignee.take_if(|name| !table.assignees().contains(name));
            if sprints.unfinished().next().is_none() && !spec.is_followed() {
                *sprint = None;
            }
        }
        if sprint.is_none() && self.takes_open_sprint && !spec.choices.takes_all_sprints {
            let last = spec.choices.sprint.as_deref().and_then(|last| sprints.name(Some(last)));
            // A few leftovers are no sprint's worth of work, so the backlog is wanted too.
            let open = sprints.open().filter(|open| !learns || sprints.is_full(open));
            // Once there is a commitment, that says which sprint is meant. And one with finished work is not the next.
            let is_past = |open: &str| spec.has_predecessor() && sprints.has_finished_work(open);
            let open = open.filter(|open| !(spec.is_in_order && spec.is_followed() || is_past(open)));
            *sprint = last.or(open).map(String::from);
        }
        // A team stays one, and one person's sprint stays theirs.
        if assignee.is_none() && self.as_team.is_none() {
            if spec.team.is_empty() {
                *assignee = likely_assignee(table, spec);
            }
            let starts_team = self.is_previewed && (2..=MOST_PEOPLE).contains(&table.assignees().len());
            self.as_team = Some(starts_team || !spec.team.is_empty());
        }
    }

    pub fn is_team(&self) -> bool {
        self.choices.assignee.is_none() && self.as_team == Some(true)
    }
}

/// The person whose work a sprint of one person seems to be: they have over two thirds of its rows, and others have rows
/// that it lacks.
fn likely_assignee(table: &Table, spec: &Spec) -> Option<String> {
    let (labels, assignees): (Vec<_>, Vec<_>) = table.labels_and_assignees().unzip();
    let ids: Vec<&str> = spec.issues.iter().map(|issue| issue.id.as_str()).collect();
    let known = identify(&labels.iter().enumerate().collect::<Vec<_>>(), &ids).places;
    let mut counts: BTreeMap<&Option<String>, usize> = BTreeMap::new();
    for &row in known.keys() {
        *counts.entry(&assignees[row]).or_default() += 1;
    }
    let (name, _) = counts.into_iter().find(|&(_, count)| 3 * count > 2 * known.len())?;
    let is_anothers = |row: usize| assignees[row].is_some() && assignees[row] != *name;
    let lacks_others = (0..labels.len()).any(|row| !known.contains_key(&row) && is_anothers(row));
    if lacks_others { name.clone() } else { None }
}
