//! Brings a tracker's export, a sheet or a list into a sprint.
//!
//! | part | its job |
//! |---|---|
//! | `wishes` | Settles the user's choices for one table. |
//! | `identity` | Finds the issue that each row is already. |
//! | `fates` | Decides which rows are in the sprint, and under which ids. |
//! | `merge` | Adds, updates, finishes and removes issues. |
//! | `three_way` | Tells the tracker's changes from the user's. |
//! | `blanks` | Fills in the lengths and priorities that rows lack. |
//! | `roster` | Finds the person that each assignee is. |
//! | `placing` | Gives new items their places. |
//! | `untangle` | Settles where the tracker and the user contradict each other. |

mod blanks;
mod fates;
mod identity;
mod merge;
mod placing;
mod roster;
mod three_way;
mod untangle;
mod wishes;

pub use blanks::Lengths;
pub use wishes::Wishes;

use crate::formats::backlog::{self, Export, Guess, Refusal, Remark, Sprints, Summary, Table};
use crate::formats::text::{Limits, clean_id};
use crate::model::{Choices, Role, Spec, When};

/// Merges a table into a sprint that has a start date. The wishes must have been [settled](Wishes::settle) for it.
pub fn bring_export(spec: &mut Spec, table: &Table, wishes: &Wishes, limits: Limits) -> Result<Summary, Refusal> {
    let Wishes { choices, lengths, .. } = wishes;
    if let Some(line) = spec.choices.unusable.first() {
        return Err(Refusal::UnusableChoice(line.clone()));
    }
    let (mut export, mut summary) = backlog::export(table, choices, wishes.is_team(), &spec.settings, limits)?;
    adapt(&mut export, spec, choices, &mut summary);
    if spec.is_in_order {
        name_after(spec, table, choices);
        spec.choices = to_keep(choices, &spec.choices, table);
    }
    merge::merge(spec, &export, lengths, &mut summary);
    Ok(summary)
}

/// Takes from an export what this sprint has no use for.
fn adapt(export: &mut Export, spec: &Spec, choices: &Choices, summary: &mut Summary) {
    let settings = &spec.settings;
    for row in &mut export.rows {
        let Ok(work) = &mut row.work else { continue };
        work.from.take_if(|date| settings.day_from(When::Date(*date)) <= 1);
        if let Some(date) = work.due.filter(|&date| settings.is_past(date)) {
            // Only in a sprint in order can work be planned late.
            summary.note(row.number, &row.label.id, Remark::Overdue { date, is_kept: spec.is_in_order });
            if !spec.is_in_order {
                work.due = None;
            }
        }
        if !spec.is_in_order {
            (work.story, work.is_started) = (None, false);
        }
    }
    let rank = export.rank_column.take();
    if spec.is_in_order {
        summary.guess(Guess::Ordered { rank, by_rank: choices.by_rank });
    } else {
        summary.guesses.extend(rank.map(Guess::RankUnused));
        export.ranking.sort_unstable();
    }
}

/// A sprint takes the tracker's name for it, unless the user has named it. A made-up name keeps its random end.
fn name_after(spec: &mut Spec, table: &Table, choices: &Choices) {
    let Some(theirs) = Sprints::of(table).name(choices.sprint.as_deref()).map(clean_id) else { return };
    let is_made_up = spec.issues.is_empty() && spec.settings.plain_name() == Some("Sprint");
    match &mut spec.settings.name {
        Some(name) if is_made_up && choices.sprint.is_some() => name.replace_range(.."Sprint".len(), &theirs),
        Some(_) => {}
        None => spec.settings.name = Some(theirs),
    }
}

/// What the next import starts from. A table without sprints or assignees says nothing of which are wanted.
fn to_keep(used: &Choices, kept: &Choices, table: &Table) -> Choices {
    let clean = |text: &String| clean_id(text);
    let or_kept = |role: Role, used: &Option<String>, kept: &Option<String>| {
        if table.has(role) { used.as_ref() } else { used.as_ref().or(kept.as_ref()) }.map(clean)
    };
    Choices {
        point: Some(used.point()),
        sprint: or_kept(Role::Sprint, &used.sprint, &kept.sprint),
        assignee: or_kept(Role::Assignee, &used.assignee, &kept.assignee),
        sheet: used.sheet.as_ref().map(clean),
        columns: used.columns.iter().map(|(role, column)| (*role, clean(column))).collect(),
        finished: used.finished.iter().map(clean).collect(),
        started: used.started.iter().map(clean).collect(),
        not_started: used.not_started.iter().map(clean).collect(),
        ..used.clone()
    }
}
