//! Brings a tracker's export, a sheet or a list into a sprint.
//!
//! | part | its job |
//! |---|---|
//! | `wishes` | Settles the user's choices for one table. |
//! | `identity` | Finds the issue that each row is already. |
//! | `parts` | Gives each part of an issue that the user has split a row of its own. |
//! | `fates` | Decides which rows are in the sprint, and under which ids. |
//! | `membership` | Tells what the tracker has in this sprint, and when it finished the rest. |
//! | `endings` | Counts finished work in the right sprint. |
//! | `merge` | Adds, updates, finishes and removes issues. |
//! | `updating` | Makes the issue of one row. |
//! | `course` | Moves work into the sprint and out of it, and finds what is missing. |
//! | `three_way` | Tells the tracker's changes from the user's. |
//! | `blanks` | Fills in the lengths and priorities that rows lack. |
//! | `learning` | Takes the pace, the groups and the means of estimates from what was finished. |
//! | `roster` | Finds the person that each assignee is. |
//! | `placing` | Gives new items their places, and follows new ranks. |
//! | `untangle` | Settles where the tracker and the user contradict each other. |

mod blanks;
mod course;
mod endings;
mod fates;
mod identity;
mod learning;
mod membership;
mod merge;
mod parts;
mod placing;
mod roster;
mod three_way;
mod untangle;
mod updating;
mod wishes;

pub use blanks::Lengths;
pub use course::{Whereabouts, missing_from_all, settle_missing};
pub use wishes::Wishes;

use crate::formats::backlog::{self, Export, Guess, Learning, Refusal, Remark, Sprints, Summary, Table};
use crate::formats::text::{Limits, clean_id};
use crate::model::{Choices, FEWEST_SPRINTS, Measure, Role, Spec, When};
use crate::operations::next::successor;
use crate::operations::pace::{keeping_pace, set_point};
use crate::operations::people::remember_former_names;
use crate::operations::progress::follow;
use learning::Means;
use merge::Lessons;

/// Merges a table into a sprint that has a start date. The wishes must have been [settled](Wishes::settle) for it.
pub fn bring_export(spec: &mut Spec, table: &Table, wishes: &Wishes, limits: Limits) -> Result<Summary, Refusal> {
    let Wishes { choices, lengths, .. } = wishes;
    if let Some(line) = spec.choices.unusable.first() {
        return Err(Refusal::UnusableChoice(line.clone()));
    }
    if choices.learns || spec.is_tracked() {
        follow(spec);
        remember_former_names(spec);
    }
    let old = &spec.clone();
    let learning = choices.learns.then(|| how_to_learn(spec, wishes));
    let (mut export, mut summary) = backlog::export(table, choices, wishes.is_team(), learning, spec, limits)?;
    adapt(&mut export, spec, choices, &mut summary);
    let takes_history = takes_history(spec, &export, wishes);
    if spec.is_in_order {
        name_after(spec, table, choices, &export);
        spec.choices = to_keep(choices, &spec.choices, table);
    }
    let Some(measure) = export.measure else {
        parts::give_rows(&mut export, spec);
        merge::merge(spec, old, &export, lengths, None, &mut summary);
        return Ok(summary);
    };
    let groups = learning::groups(&mut export, spec);
    parts::give_rows(&mut export, spec);
    let means = Means::of(&export, measure, spec);
    let finishers = if takes_history { learning::finishers(&export) } else { Vec::new() };
    let lessons = Lessons { measure, means: &means, groups: &groups, finishers };
    keeping_pace(spec, |spec| merge::merge(spec, old, &export, lengths, Some(&lessons), &mut summary));
    let lacks_rate = spec.empty_sprint().rate().is_none() && spec.issues.iter().any(|it| it.size.points().is_some());
    if takes_history || lacks_rate {
        learning::learn(spec, &export, &means, &mut summary);
    }
    if wishes.point.is_some() {
        set_point(spec, wishes.point);
    }
    learning::report(spec, &mut summary);
    Ok(summary)
}

/// A sprint keeps its unit once it has a history or an agreed plan.
fn how_to_learn(spec: &Spec, wishes: &Wishes) -> Learning {
    let is_blank = spec.issues.is_empty() && spec.past.is_empty();
    let has_learned = spec.choices.learns || spec.issues.iter().any(|issue| issue.size.points().is_some());
    let has_history = has_learned && spec.past.len() >= FEWEST_SPRINTS && !wishes.learns_anew;
    let has_lengths = wishes.lengths != Lengths::default();
    Learning {
        measure: if is_blank { has_lengths.then_some(Measure::Hours) } else { Some(spec.sprint().measure()) },
        is_settled: !is_blank && (has_history || !spec.agreed.is_empty()),
    }
}

/// A history is learned once. After that it is the user's, and each next sprint adds to it.
fn takes_history(spec: &Spec, export: &Export, wishes: &Wishes) -> bool {
    let is_open = !spec.choices.learns && !spec.sprint().has_pace();
    let has_little = spec.past.len() < FEWEST_SPRINTS || !spec.choices.learns && spec.settings.delivered.is_some();
    let is_better = export.past.len() >= FEWEST_SPRINTS && (wishes.learns_anew || has_little && spec.agreed.is_empty());
    export.measure.is_some() && (is_open || is_better)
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
fn name_after(spec: &mut Spec, table: &Table, choices: &Choices, export: &Export) {
    let sprints = Sprints::during(table, spec);
    // If all of its sprints are over, this one follows the last.
    let last = export.past.last().filter(|last| sprints.open().is_none() && sprints.names().contains(&last.name));
    let next = last.and_then(|last| successor(&last.name));
    let is_sure = choices.sprint.is_some() || next.is_some();
    let Some(theirs) = sprints.name(choices.sprint.as_deref()).map(clean_id).or(next) else { return };
    let is_made_up = spec.issues.is_empty() && spec.settings.plain_name() == Some("Sprint");
    match &mut spec.settings.name {
        Some(name) if is_made_up && is_sure => name.replace_range(.."Sprint".len(), &theirs),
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
        tracker: if used.learns { table.tracker.name.map(String::from).or(kept.tracker.clone()) } else { None },
        point: (!used.learns).then(|| used.point()),
        sprint: or_kept(Role::Sprint, &used.sprint, &kept.sprint),
        takes_all_sprints: if table.has(Role::Sprint) {
            used.learns && used.sprint.is_none()
        } else {
            kept.takes_all_sprints
        },
        is_ranked: kept.is_ranked,
        assignee: or_kept(Role::Assignee, &used.assignee, &kept.assignee),
        sheet: used.sheet.as_ref().map(clean),
        columns: used.columns.iter().map(|(role, column)| (*role, clean(column))).collect(),
        finished: used.finished.iter().map(clean).collect(),
        started: used.started.iter().map(clean).collect(),
        not_started: used.not_started.iter().map(clean).collect(),
        ..used.clone()
    }
}
