//! Starts the sprint that follows another.

use chrono::NaiveDate;
use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::ahead::carry_meetings;
use super::issues::{drop_loose_rules, remove_issue};
use super::order::put_first;
use super::pace;
use super::people::{remember_former_names, set_owner};
use super::ranks::in_the_trackers_order;
use crate::model::{
    Choices, Condition, Day, Issue, Member, Minutes, Off, Progress, Report, Settings, Size, Spec, Sprint, TaskIndex,
    When,
};

/// A name for a first sprint. Its random end keeps its exported events apart from those of a colleague's sprint.
pub fn new_name(random: u32) -> String {
    with_end("Sprint", random)
}

/// After a sprint such as `Sprint 41 #1a2b3` comes `Sprint 42`, with another end. The same sprint always leads to the same.
pub fn next_name(old: &Spec) -> String {
    let plain = old.settings.plain_name().unwrap_or("Sprint");
    // A name is a sprint's own. Without one, its people and its first issues have to tell it from a colleague's.
    let people = old.team.iter().map(|member| member.name.as_str());
    let marks =
        old.settings.name.clone().unwrap_or_else(|| people.chain(old.issues.iter().map(Issue::key).min()).collect());
    let seed = marks + &old.settings.start.map(|date| date.to_string()).unwrap_or_default();
    let end = seed.bytes().fold(FNV_BASIS, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(FNV_PRIME));
    with_end(successor(plain).as_deref().unwrap_or(plain), end)
}

const FNV_BASIS: u32 = 0x811c_9dc5;
const FNV_PRIME: u32 = 0x0100_0193;

fn with_end(name: &str, end: u32) -> String {
    format!("{name} #{:05x}", end % (1 << 20))
}

/// The name with the next number, if it ends in one.
pub(super) fn successor(name: &str) -> Option<String> {
    let (stem, number) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    Some(format!("{stem}{}", u64::from(number.parse::<u32>().ok()?) + 1))
}

/// The unfinished work, the people, the history and the repeating meetings of a sprint, from the next working day or from `start`.
pub fn next_sprint(old: &Spec, start: Option<NaiveDate>) -> Spec {
    let mut old = old.clone();
    remember_former_names(&mut old);
    let (old, sprint) = (&old, &old.sprint());
    let turn = Turn { old: sprint, start: start.or(sprint.settings.date(sprint.last_day().next())) };
    let settings = Settings {
        name: Some(next_name(old)),
        goal: None,
        start: turn.start,
        off: turn.days_off(&old.settings.off),
        now: None,
        since: None,
        delivered: delivered(sprint),
        is_unexported: false,
        ..old.settings.clone()
    };
    let mut next = Spec {
        settings,
        days: old.days,
        team: old.team.iter().map(|member| Member { off: turn.days_off(&member.off), ..member.clone() }).collect(),
        past: old.past.clone(),
        is_in_order: old.is_in_order,
        issues: turn.issues(old),
        last_export: last_export(old),
        choices: Choices { sprint: None, unusable: Vec::new(), ..old.choices.clone() },
        ..Spec::default()
    };
    if next.is_in_order {
        put_first(&mut next, in_the_trackers_order(old).iter().map(CompactString::as_str));
    }
    carry_meetings(&mut next, old, sprint);
    pace::record(&mut next, sprint, &old.last_export);
    next
}

/// Brings a sprint that was made by [`next_sprint`] up to date with what has been ticked in the old one since.
pub fn carry_again(next: &mut Spec, old: &Spec) {
    let fresh = next_sprint(old, next.settings.start);
    for finished in old.issues.iter().filter(|issue| issue.is_done()) {
        remove_issue(next, &finished.id);
    }
    let was_counted = |key: &str| next.last_export.iter().any(|row| row.is_done() && row.key() == key);
    let is_reopened =
        |issue: &&Issue| was_counted(issue.key()) && next.issues.iter().all(|own| own.key() != issue.key());
    let reopened: Vec<Issue> = fresh.issues.iter().filter(is_reopened).cloned().collect();
    let counted = fresh.last_export.iter().filter(|row| row.is_done() && !was_counted(row.key()));
    let counted: Vec<Issue> = counted.cloned().collect();
    next.last_export.retain(|row| reopened.iter().chain(&counted).all(|other| other.key() != row.key()));
    next.last_export.extend(counted);
    next.issues.splice(..0, reopened);
    drop_loose_rules(next);

    next.settings.delivered = fresh.settings.delivered;
    if let Some(last) = fresh.past.last() {
        next.past.iter_mut().filter(|own| own.name == last.name).for_each(|own| own.clone_from(last));
    }
}

/// The other way: finishes in the old sprint what an export, brought into the next one, has counted as the old one's.
pub fn hand_back(old: &mut Spec, next: &Spec) {
    let known: HashSet<&str> = next.issues.iter().map(Issue::key).collect();
    for row in next.last_export.iter().filter(|row| row.is_done() && !known.contains(row.key())) {
        let was_counted = old.last_export.iter().any(|line| line.is_done() && line.key() == row.key());
        match old.issues.iter_mut().find(|issue| issue.key() == row.key()) {
            Some(issue) => issue.mark(Condition::Done),
            None if !was_counted && row.size.amount() > 0 => old.issues.push(row.clone()),
            None => {}
        }
    }
}

/// The open rows, and a row for all that the old sprint counted as finished, so that no export counts it again. What was
/// in the old sprint, or was committed to, is not `later`.
fn last_export(old: &Spec) -> Vec<Issue> {
    let issues: HashMap<&str, &Issue> = old.issues.iter().map(|issue| (issue.key(), issue)).collect();
    let open = old.last_export.iter().filter(|row| !issues.get(row.key()).unwrap_or(row).is_done());
    let mut rows: Vec<Issue> = open.cloned().collect();
    let is_committed = |own: &Issue| old.committed.iter().any(|promise| promise.id == own.id);
    let was_in = |row: &&mut Issue| {
        old.is_followed() && issues.get(row.key()).is_some_and(|own| !own.is_later() || is_committed(own))
    };
    rows.iter_mut().filter(was_in).for_each(|row| row.mark_if(Condition::Later, false));
    let counted = old.issues.iter().filter(|issue| issue.is_done() && old.is_in_order);
    rows.extend(counted.map(|issue| Issue { rules: vec![Condition::Done], ..issue.clone() }));
    rows
}

/// From one sprint to the next.
struct Turn<'a> {
    old: &'a Sprint,
    start: Option<NaiveDate>,
}

impl Turn<'_> {
    /// A date keeps its meaning, and a number is counted from the new start. None if it is past by then.
    fn day(&self, when: When) -> Option<When> {
        match (when, self.start) {
            (When::Date(date), Some(start)) => (date >= start).then_some(when),
            (When::Day(day), Some(_)) => self.day(When::Date(self.old.settings.date(Day(day.try_into().ok()?))?)),
            (When::Day(day), None) => {
                Some(day.saturating_sub(self.old.days.into())).filter(|&day| day > 0).map(When::Day)
            }
            (When::Date(_), None) => None,
        }
    }

    fn days_off(&self, all: &[Off]) -> Vec<Off> {
        let first_day = self.start.map_or(When::Day(1), When::Date);
        let ahead = |&off: &Off| match off {
            Off::On(day) => self.day(day).map(Off::On),
            Off::Through(first, last) => Some(Off::Through(self.day(first).unwrap_or(first_day), self.day(last)?)),
            Off::Every(_) => Some(off),
        };
        all.iter().filter_map(ahead).collect()
    }

    /// The open ones. Started work stays with its person, and has what remained of it.
    fn issues(&self, spec: &Spec) -> Vec<Issue> {
        let old = self.old;
        let open: HashSet<&str> = old.tasks.iter().map(|task| task.id.as_str()).collect();
        let (demands, grain) = (old.demands(), old.grain());
        let carried = |(issue, task): (&Issue, TaskIndex)| {
            let rules = issue.rules.iter().filter_map(|rule| self.rule(rule, &open)).collect();
            let mut carried = Issue { rules, ..issue.clone() };
            let left = match issue.report() {
                _ if issue.is_started() && old.is_assumed(&old.tasks[task]) => grain.round(old.size(&old.tasks[task])),
                report => report.map_or(issue.size, |report| report.left),
            };
            carried.set_report((left != issue.size).then_some(Report { left, at: (self.eve(), Minutes::ZERO) }));
            let staffing = demands[task].staffing;
            if issue.is_started() && staffing != old.staffing(task) {
                set_owner(&mut carried, old.names(staffing.people).next());
            }
            carried
        };
        spec.issues.iter().filter(|issue| !issue.is_done()).zip(old.task_indices()).map(carried).collect()
    }

    /// The day before the new sprint.
    fn eve(&self) -> When {
        self.start.and_then(|start| start.pred_opt()).map_or(When::Day(0), When::Date)
    }

    /// In order, work that was due stays late.
    fn due(&self, when: When) -> Option<When> {
        let date = match when {
            When::Date(date) => Some(date),
            When::Day(day) => day.try_into().ok().and_then(|day| self.old.settings.date(Day(day))),
        };
        self.day(when).or(self.old.is_in_order.then(|| date.map_or(When::Day(0), When::Date)))
    }

    /// None if it is about the old sprint or a day that is past, or about an event that is not among the `open` ones.
    fn rule(&self, rule: &Condition, open: &HashSet<&str>) -> Option<Condition> {
        match *rule {
            Condition::Later => None,
            Condition::From(day) => self.day(day).map(Condition::From),
            Condition::Due(day) => self.due(day).map(Condition::Due),
            Condition::At(day, time, length) => self.day(day).map(|day| Condition::At(day, time, length)),
            _ => rule.other().is_none_or(|id| open.contains(id)).then(|| rule.clone()),
        }
    }
}

fn delivered(sprint: &Sprint) -> Option<(Size, Size)> {
    let Progress { scale, committed, .. } = Progress::of(sprint, &[])?;
    Some((scale.total(sprint.delivered()), scale.total(committed.iter().map(|it| it.size))))
}
