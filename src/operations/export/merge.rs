//! Merges the rows of an export into a sprint. An issue that is there already is updated, and keeps the rules that its user
//! added. In a sprint in order, it also keeps whatever the tracker has not changed since the last export.

use std::collections::BTreeMap;

use compact_str::CompactString;
use foldhash::HashSet;

use super::blanks::{Blanks, Lengths};
use super::fates::{Fate, Rows};
use super::learning::{Group, Means};
use super::membership::Finished;
use super::placing::{follow_ranks, place};
use super::roster::Roster;
use super::three_way::{Field, News};
use super::untangle::{break_circles, tell_stories_apart};
use super::updating::Merge;
use super::{course, endings};
use crate::formats::backlog::{Export, Remark, Summary, Value};
use crate::model::{Condition, Keyed, MOST_RULED_TASKS, Measure, Spec};
use crate::operations::issues::{drop_loose_rules, freeze};
use crate::operations::people::drop_empty_groups;
use crate::operations::ranks::{Place, lift_started, places};

/// What an import that learns has found out beforehand.
pub struct Lessons<'a> {
    pub measure: Measure,
    pub means: &'a Means<'a>,
    pub groups: &'a [Group],
    /// Those who are to be in the team though they may have no open work.
    pub finishers: Vec<&'a str>,
}

/// `old` is the sprint as it was before it took the import's choices.
pub fn merge(
    spec: &mut Spec,
    old: &Spec,
    export: &Export,
    lengths: &Lengths,
    lessons: Option<&Lessons>,
    summary: &mut Summary,
) {
    let order = if spec.is_tracked() { places(old) } else { Vec::new() };
    let (rows, rate) = (Rows::find(spec, export, summary), spec.rate());
    let (groups, finishers) = lessons.map(|it| (it.groups, &it.finishers[..])).unwrap_or_default();
    let has_begun = spec.is_followed() || spec.is_tracked() && spec.has_predecessor();
    let mut merge = Merge {
        export,
        rows: &rows,
        is_in_order: spec.is_in_order,
        is_followed: spec.is_followed(),
        now: has_begun.then(|| spec.empty_sprint().this_moment()),
        roster: Roster::of(spec, export, &rows, groups),
        blanks: Blanks::new(&export.rows, lengths, lessons.map(|it| (it.measure, it.means))),
        summary,
    };
    let (mut added, mut removed) = (BTreeMap::new(), HashSet::default());
    for (index, row) in export.rows.iter().enumerate() {
        let (number, id, place) = (row.number, &row.label.id, rows.places.get(&index).copied());
        match (&rows.fates[index], &row.work, place.map(|place| &mut spec.issues[place])) {
            (Fate::Stays(id), Ok(work), None) => _ = added.insert(index, merge.issue(index, id, work, None)),
            (Fate::Stays(id), Ok(work), Some(own)) => {
                let new = merge.issue(index, id, work, Some(own));
                if new.size != own.size {
                    freeze(&mut spec.agreed, own, rate);
                }
                if new == old.issues[rows.places[&index]] {
                    merge.summary.unchanged += 1;
                } else {
                    merge.summary.updated += 1;
                }
                *own = new;
            }
            (Fate::Stays(_), Err(_), Some(own)) if !own.is_done() => {
                own.mark(Condition::Done);
                merge.summary.finished += 1;
            }
            (Fate::AddedAndDone(id), ..) => added.extend(merge.done_issue(row, id).map(|issue| (index, issue))),
            (Fate::Later, _, Some(own)) if rows.lines.get(&index).is_none_or(|line| !line.is_later()) => {
                own.mark(Condition::Later);
                merge.summary.note_instead(number, id, Remark::BackInTheBacklog);
            }
            (Fate::Out | Fate::Abandoned | Fate::OfTheLastSprint, _, Some(own)) => {
                freeze(&mut spec.agreed, own, rate);
                removed.insert(own.id.clone());
                let was_finished = matches!(rows.fates[index], Fate::OfTheLastSprint);
                *(if was_finished { &mut merge.summary.finished } else { &mut merge.summary.removed }) += 1;
                merge.let_go(spec, index, place);
            }
            (Fate::OfTheLastSprint, ..) => merge.let_go(spec, index, None),
            (Fate::StaysRemoved, ..) => merge.summary.note(number, id, Remark::StaysRemoved),
            (Fate::IsItsParts(_), ..) => merge.summary.note(number, id, Remark::IsItsParts),
            _ => {}
        }
    }
    let Merge { roster, blanks, summary, .. } = merge;
    for (row, id) in export.rows.iter().zip(&rows.fates).filter_map(|(row, fate)| Some((row, fate.issue()?))) {
        summary.verdict(row.number).into_iter().for_each(|verdict| verdict.issues.push(id.clone()));
    }
    blanks.report(summary);
    roster.complete(spec, finishers, groups);
    (summary.added, summary.people) = (added.len(), spec.team.len() - old.team.len());
    spec.issues.retain(|issue| !removed.contains(&issue.id));
    spec.issues.extend(export.ranking.iter().filter_map(|index| added.remove(index)));
    // A sheet may have a finished row and an open one with the same title.
    let mut ids: HashSet<CompactString> = spec.issues.iter().map(|issue| issue.id.clone()).collect();
    spec.issues.extend(added.into_values().filter(|done| ids.insert(done.id.clone())));
    if spec.is_tracked() {
        summary.missing = course::missing(spec, &spec.last_export);
        course::enter_and_leave(spec, old, export, &rows, summary);
    }
    record(spec, export, &rows);
    drop_loose_rules(spec);
    if !groups.is_empty() {
        drop_empty_groups(spec);
    }
    // A larger sprint can have no rules and no order, and is refused if it has.
    if spec.issues.len() <= MOST_RULED_TASKS {
        tidy(spec, export, &rows, summary);
        rerank(spec, &order, export, &rows, summary);
        course::take_back_hours(spec, export, &rows);
    }
}

/// Keeps what the export says, to compare the next one with.
fn record(spec: &mut Spec, export: &Export, rows: &Rows) {
    if !spec.is_tracked() {
        let lines = rows.news.values().filter(|_| spec.is_in_order);
        return spec.last_export.extend(lines.map(|news| news.now.clone()));
    }
    spec.choices.is_ranked = true;
    spec.last_export.extend(export.ranks.iter().map(|row| rows.news[row].now.clone()));
    for (index, row) in export.rows.iter().enumerate() {
        let line = match rows.fates[index] {
            Fate::Later => rows.lines.get(&index).cloned().map(|mut line| {
                line.mark(Condition::Later);
                line
            }),
            Fate::Out if rows.finished.get(&index) != Some(&Finished::InThisSprint) => None,
            _ => endings::line(row),
        };
        spec.last_export.extend(line);
    }
}

fn tidy(spec: &mut Spec, export: &Export, rows: &Rows, summary: &mut Summary) {
    tell_stories_apart(spec);
    let is_exported = |waiting: &str, blocker: &str| {
        let Some((waiting, blocker)) = rows.of_issue(waiting).zip(rows.of_issue(blocker)) else { return false };
        export.rows[waiting].work.as_ref().is_ok_and(|work| work.after.contains(&blocker))
    };
    for (id, rule) in break_circles(spec, is_exported) {
        let number = rows.of_issue(&id).map_or(0, |row| export.rows[row].number);
        summary.note(number, &id, Remark::Overruled(vec![Value::Rule(rule)]));
    }
    if spec.is_in_order {
        let ranked = export.ranking.iter().filter_map(|&row| Some((row, rows.fates[row].id()?)));
        let new = ranked.clone().filter(|(row, _)| !rows.places.contains_key(row));
        place(spec, &ranked.map(|(_, id)| id).collect::<Vec<&str>>(), &new.map(|(_, id)| id).collect());
    }
}

/// Follows the tracker's new ranks, and keeps the work that it has started planned. `before` has the items as they were.
fn rerank(spec: &mut Spec, before: &[Place], export: &Export, rows: &Rows, summary: &mut Summary) {
    if before.is_empty() {
        return;
    }
    let issues = export.ranks.iter().filter_map(|&row| Some((row, rows.fates[row].id()?)));
    let item = |(row, id)| rows.news[&row].now.story().unwrap_or(id);
    let mut seen = HashSet::default();
    let ranked: Vec<&str> =
        issues.clone().map(|it| Keyed::of(item(it)).short()).filter(|&key| seen.insert(key)).collect();
    for id in follow_ranks(spec, before, &ranked) {
        let number = rows.of_issue(&id).map_or(0, |row| export.rows[row].number);
        summary.note(number, &id, Remark::KeepsItsPlace);
    }
    let has_started = |news: &News| news.now.is_started() && news.has_changed(Field::Started);
    issues.filter(|(row, _)| has_started(&rows.news[row])).for_each(|(_, id)| lift_started(spec, id));
}
