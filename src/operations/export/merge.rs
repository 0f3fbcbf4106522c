//! Merges the rows of an export into a sprint. An issue that is there already is updated, and keeps the rules that its user
//! added. In a sprint in order, it also keeps whatever the tracker has not changed since the last export.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::blanks::{Blanks, Lengths};
use super::fates::{Fate, Rows};
use super::learning::{Group, Means};
use super::placing::place;
use super::roster::Roster;
use super::three_way::{Field, News, waits};
use super::untangle::{break_circles, tell_stories_apart};
use crate::formats::backlog::{Absence, Export, Remark, Summary, Value, Work};
use crate::model::{Condition, Issue, MOST_RULED_TASKS, Measure, Size, Spec};
use crate::operations::issues::{drop_loose_rules, freeze};
use crate::operations::order::allow_pieces;
use crate::operations::people::drop_empty_groups;

/// What an import that learns has found out beforehand.
pub struct Lessons<'a> {
    pub measure: Measure,
    pub means: &'a Means<'a>,
    pub groups: &'a [Group],
    /// Those who are to be in the team though they may have no open work.
    pub finishers: Vec<&'a str>,
}

pub fn merge(spec: &mut Spec, export: &Export, lengths: &Lengths, lessons: Option<&Lessons>, summary: &mut Summary) {
    let old_issues = spec.issues.clone();
    let (rows, rate, old_team) = (Rows::find(spec, export, summary), spec.rate(), spec.team.len());
    let (groups, finishers) = lessons.map(|it| (it.groups, &it.finishers[..])).unwrap_or_default();
    let mut merge = Merge {
        export,
        rows: &rows,
        is_in_order: spec.is_in_order,
        roster: Roster::of(spec, export, &rows, groups),
        blanks: Blanks::new(&export.rows, lengths, lessons.map(|it| (it.measure, it.means))),
        summary,
    };
    let (mut added, mut removed) = (HashMap::default(), HashSet::default());
    for (index, row) in export.rows.iter().enumerate() {
        let (number, id) = (row.number, &row.label.id);
        let own = rows.places.get(&index).map(|&place| &mut spec.issues[place]);
        match (&rows.fates[index], &row.work, own) {
            (Fate::Stays(id), Ok(work), None) => _ = added.insert(index, merge.issue(index, id, work, None)),
            (Fate::Stays(id), Ok(work), Some(own)) => {
                let new = merge.issue(index, id, work, Some(own));
                if new.size != own.size {
                    freeze(&mut spec.agreed, own, rate);
                }
                if new == old_issues[rows.places[&index]] {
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
            (Fate::Out, why, Some(own)) => {
                if matches!(why, Err(Absence::OtherSprint(_))) {
                    merge.summary.note(number, id, Remark::LeftTheSprint);
                }
                if row.is_delivered
                    && let Some(last) = spec.past.last_mut()
                {
                    credit(&mut last.finished, own.size);
                    if let Some((delivered, committed)) = &mut spec.settings.delivered {
                        credit(delivered, own.size);
                        *delivered = delivered.with_amount(delivered.amount().min(committed.amount()));
                    }
                }
                freeze(&mut spec.agreed, own, rate);
                removed.insert(own.id.clone());
            }
            (Fate::StaysRemoved, ..) => merge.summary.note(number, id, Remark::StaysRemoved),
            (Fate::IsItsParts(_), ..) => merge.summary.note(number, id, Remark::IsItsParts),
            _ => {}
        }
    }
    let Merge { roster, blanks, summary, .. } = merge;
    blanks.report(summary);
    roster.complete(&mut spec.team, finishers, groups);
    (summary.added, summary.removed, summary.people) = (added.len(), removed.len(), spec.team.len() - old_team);
    spec.issues.retain(|issue| !removed.contains(&issue.id));
    spec.issues.extend(export.ranking.iter().filter_map(|index| added.remove(index)));
    if spec.is_in_order {
        spec.last_export.extend(rows.news.values().map(|news| news.now.clone()));
    }
    drop_loose_rules(spec);
    if !groups.is_empty() {
        drop_empty_groups(spec);
    }
    // A larger sprint can have no rules and no order, and is refused if it has.
    if spec.issues.len() <= MOST_RULED_TASKS {
        tidy(spec, export, &rows, summary);
    }
}

/// Work that was carried over, and turns out to be finished, belongs to the last sprint of the history.
fn credit(finished: &mut Size, work: Size) {
    if finished.points().is_some() == work.points().is_some() {
        *finished = finished.with_amount(finished.amount() + work.amount());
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

struct Merge<'a> {
    export: &'a Export,
    rows: &'a Rows<'a>,
    is_in_order: bool,
    roster: Roster,
    blanks: Blanks<'a>,
    summary: &'a mut Summary,
}

impl Merge<'_> {
    /// The issue of an open row, given the one that it is already.
    fn issue(&mut self, index: usize, id: &CompactString, work: &Work, own: Option<&Issue>) -> Issue {
        let row = &self.export.rows[index];
        let news = &self.rows.news[&index];
        // For an issue that is added, or added again, all is news.
        let news = if own.is_some() { news } else { &News { now: news.now.clone(), before: None } };
        if let Some(own) = own {
            let lost = news.overruled(own);
            if !lost.is_empty() {
                self.summary.note(row.number, &row.label.id, Remark::Overruled(lost));
            }
            if own.is_done() {
                self.summary.note(row.number, &row.label.id, Remark::StaysDone);
            }
        }

        let size = if news.has_changed(Field::Length) { work.size } else { None };
        // A guess in hours is made anew once the team is known to count points.
        let is_stale = |own: &&Issue| {
            own.rules.contains(&Condition::Guessed) && self.export.measure.is_some_and(|it| !it.is_unit_of(own.size))
        };
        let size = self.blanks.size(row, size.or(own.filter(|own| !is_stale(own)).map(|own| own.size)), self.summary);
        let rules = own.map(|own| own.rules.clone()).unwrap_or_default();
        let mut issue = Issue { id: id.clone(), size, priority: 0, rules };
        issue.set_rules(self.rules(index, work, news, own));
        if !self.is_in_order && allow_pieces(&mut issue) {
            self.summary.note(row.number, &row.label.id, Remark::Split);
        }
        let priority = if news.has_changed(Field::Priority) { work.priority } else { None };
        issue.priority = self.blanks.priority(row, priority.or(own.map(|own| own.priority)), self.summary);
        issue
    }

    /// Those that are news, and then those of its own that stand.
    fn rules(&mut self, index: usize, work: &Work, news: &News, own: Option<&Issue>) -> Vec<Condition> {
        let (export, rows) = (self.export, self.rows);
        let has_say = |field: Field| {
            let has_column = match field {
                Field::Crew => export.has.assignees,
                Field::From => export.has.starts,
                Field::Due => export.has.due_dates,
                Field::Story => export.has.stories,
                Field::Started => export.has.statuses,
                Field::Epic => export.has.epics,
                Field::Length | Field::Priority => true,
            };
            has_column && news.has_changed(field)
        };
        let was_waiting = |blocker: usize| {
            news.before.as_ref().is_some_and(|before| waits(before).any(|id| id == export.rows[blocker].label.id))
        };
        let mut rules = Vec::new();
        if has_say(Field::Crew) {
            rules.extend(self.roster.rule(&export.rows[index].people, own));
        }
        for rule in &news.now.rules {
            match (rule, Field::of(rule)) {
                (Condition::After(id), _) => {
                    // A wait that the sprint has had before, and lacks, is one that the user removed.
                    let blocker = rows.by_label[id.as_str()];
                    if !was_waiting(blocker) || !rows.places.contains_key(&blocker) {
                        rules.extend(rows.waits_for(blocker).map(Condition::After));
                    }
                }
                (_, Some(field)) if field != Field::Crew && news.has_changed(field) => rules.push(rule.clone()),
                _ => {}
            }
        }

        let stands = |rule: &Condition| match (rule, Field::of(rule)) {
            (Condition::After(id), _) => rows.of_issue(id).is_none_or(|blocker| {
                let is_trackers = export.has.links && (news.before.is_none() || was_waiting(blocker));
                !is_trackers || work.after.contains(&blocker)
            }),
            (Condition::Guessed, _) => work.size.is_none(),
            (_, Some(field)) => !has_say(field),
            (_, None) => true,
        };
        let kept: Vec<&Condition> = own.iter().flat_map(|own| &own.rules).filter(|rule| stands(rule)).collect();
        rules.retain(|rule| !kept.contains(&rule));
        rules.extend(kept.into_iter().cloned());
        if self.is_in_order && own.is_none() && work.size.is_none() {
            rules.push(Condition::Guessed);
        }
        rules
    }
}
