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
use super::three_way::{Field, News, waits};
use super::untangle::{break_circles, tell_stories_apart};
use super::{course, endings};
use crate::formats::backlog::{Absence, Export, Remark, Row, Summary, Value, Work};
use crate::model::{Condition, Issue, Keyed, MOST_RULED_TASKS, Measure, Moment, Report, Size, Spec};
use crate::operations::issues::{drop_loose_rules, freeze};
use crate::operations::order::allow_pieces;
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

struct Merge<'a> {
    export: &'a Export,
    rows: &'a Rows<'a>,
    is_in_order: bool,
    is_followed: bool,
    /// None until work has begun, in this sprint or the last. Until then, what remains of an issue is its estimate.
    now: Option<Moment>,
    roster: Roster,
    blanks: Blanks<'a>,
    summary: &'a mut Summary,
}

impl<'a> Merge<'a> {
    /// For a row that is no work of this sprint. `place` is that of its issue, if it had one.
    fn let_go(&mut self, spec: &mut Spec, index: usize, place: Option<usize>) {
        let (row, own) = (&self.export.rows[index], place.map(|place| spec.issues[place].clone()));
        match (&self.rows.fates[index], &row.work) {
            (Fate::Abandoned, _) => self.summary.note_instead(row.number, &row.label.id, Remark::Abandoned),
            (Fate::OfTheLastSprint, _) => {
                let estimate = own.as_ref().map(|own| own.size).or_else(|| row.finish.as_ref()?.estimate);
                let was_in_it = own.is_some() && self.rows.lines.get(&index).is_none_or(|line| !line.is_later());
                endings::credit(spec, estimate.unwrap_or(self.blanks.guess(row)), was_in_it);
                spec.committed.retain(|promise| own.as_ref().is_none_or(|own| own.id != promise.id));
                self.summary.note_instead(row.number, &row.label.id, Remark::CountedInTheLastSprint);
            }
            (_, Err(Absence::OtherSprint(_))) => self.summary.note(row.number, &row.label.id, Remark::LeftTheSprint),
            _ => {}
        }
    }

    /// That of a row that came and went between two exports.
    fn done_issue(&mut self, row: &Row, id: &CompactString) -> Option<Issue> {
        let mut issue = Issue { id: id.clone(), ..endings::line(row)? };
        if issue.size.amount() == 0 {
            issue.size = self.blanks.guess(row);
            issue.rules.insert(0, Condition::Guessed);
        }
        self.summary.note_instead(row.number, &row.label.id, Remark::AddedAndDone);
        Some(issue)
    }

    /// An issue's estimate and its report. An estimate stays once work has begun, and a remaining time that has changed
    /// is then a report.
    fn sizes(&self, work: &Work, news: &News, own: Option<&Issue>) -> (Option<Size>, Option<Report>) {
        // A guess in hours is made anew once the team is known to count points.
        let is_guess = |own: &&Issue| own.rules.contains(&Condition::Guessed);
        let is_stale = |own: &&Issue| is_guess(own) && self.export.measure.is_some_and(|it| !it.is_unit_of(own.size));
        let (estimate, report) = (own.filter(|own| !is_stale(own)).map(|own| own.size), own.and_then(Issue::report));
        // With no last export to compare with, a size is news if the issue has never had it.
        let is_known =
            |size: &Size| news.before.is_none() && [estimate, report.map(|it| it.left)].contains(&Some(*size));
        let Some(size) = work.size.filter(|size| news.has_changed(Field::Length) && !is_known(size)) else {
            return (estimate, report);
        };
        let is_what_remains = work.says_what_remains && (work.is_started || Some(size) != work.estimate);
        let has_new_unit = estimate.is_some_and(|own| own.points().is_some() != size.points().is_some());
        match self.now {
            Some(at) if is_what_remains => {
                let estimate = own.filter(|own| !is_guess(own)).map(|own| own.size).or(work.estimate);
                (estimate.or(Some(size)), Some(Report { left: size, at }))
            }
            _ => (Some(size), report.filter(|_| has_new_unit && !is_what_remains)),
        }
    }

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
                self.summary.reopened += usize::from(news.is_reopened());
                let remark = if news.is_reopened() { Remark::Reopened } else { Remark::StaysDone };
                self.summary.note(row.number, &row.label.id, remark);
            }
        }

        let (size, report) = self.sizes(work, news, own);
        let size = self.blanks.size(row, size, self.summary);
        let rules = own.map(|own| own.rules.clone()).unwrap_or_default();
        let mut issue = Issue { id: id.clone(), size, priority: 0, rules };
        issue.set_rules(self.rules(index, work, news, own));
        issue.set_report(report);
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
                    let is_new = !rows.places.contains_key(&blocker);
                    // The team committed without the backlog that only now comes in, so that holds nothing up.
                    let is_outside =
                        self.is_followed && is_new && rows.news[&blocker].now.is_later() && !news.now.is_later();
                    if (is_new || !was_waiting(blocker)) && !is_outside {
                        rules.extend(rows.waits_for(blocker).map(Condition::After));
                    }
                }
                (Condition::Started | Condition::Of(_), _) if !self.is_in_order => {}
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
            (Condition::Done, _) => !news.is_reopened(),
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
