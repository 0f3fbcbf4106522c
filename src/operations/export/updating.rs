//! Makes the issue of one row, from the row and from what the sprint has of it already.

use compact_str::CompactString;

use super::blanks::Blanks;
use super::endings;
use super::fates::{Fate, Rows};
use super::roster::Roster;
use super::three_way::{Field, News, waits};
use crate::formats::backlog::{Absence, Export, Remark, Row, Summary, Work};
use crate::model::{Condition, Issue, Moment, Report, Size, Spec};
use crate::operations::order::allow_pieces;

pub struct Merge<'a> {
    pub export: &'a Export,
    pub rows: &'a Rows<'a>,
    pub is_in_order: bool,
    pub is_followed: bool,
    /// None until work has begun, in this sprint or the last. Until then, what remains of an issue is its estimate.
    pub now: Option<Moment>,
    pub roster: Roster,
    pub blanks: Blanks<'a>,
    pub summary: &'a mut Summary,
}

impl Merge<'_> {
    /// For a row that is no work of this sprint. `place` is that of its issue, if it had one.
    pub fn let_go(&mut self, spec: &mut Spec, index: usize, place: Option<usize>) {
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
    pub fn done_issue(&mut self, row: &Row, id: &CompactString) -> Option<Issue> {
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
    pub fn issue(&mut self, index: usize, id: &CompactString, work: &Work, own: Option<&Issue>) -> Issue {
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
                Field::Component => export.has.components,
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
