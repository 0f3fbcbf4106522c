//! Learns a team from its export: what a missing estimate is, who can do what, and how much it finishes.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use compact_str::format_compact;
use foldhash::HashMap;

use crate::formats::backlog::{Export, Guess, Row, Summary, folded};
use crate::model::{MOST_PEOPLE, Measure, Member, People, RECENT_SPRINTS, Size, Spec};
use crate::operations::pace::learn_history;

/// A type of issue has a mean of its own if so many of its rows have an estimate.
const ENOUGH_FOR_A_MEAN: usize = 5;
/// A component with fewer rows that name people is anybody's.
const ENOUGH_FOR_A_GROUP: usize = 3;
/// Only the components with the most rows become groups.
const MOST_GROUPS: usize = 40;

/// What a row with no estimate is taken to be.
pub struct Means<'a> {
    pub all: Size,
    by_kind: HashMap<&'a str, Size>,
}

impl<'a> Means<'a> {
    /// From the open rows and the history. If none of those has an estimate, the sprint's own issues count.
    pub fn of(export: &'a Export, measure: Measure, spec: &Spec) -> Self {
        let open = export.rows.iter().filter_map(|row| Some((row, row.work.as_ref().ok()?.size?)));
        let finished = export.past.iter().flat_map(|past| &past.rows);
        let finished = finished.filter_map(|&(row, size)| Some((&export.rows[row], size?)));
        let mut by_kind: HashMap<&str, Vec<Size>> = HashMap::default();
        for (row, size) in open.chain(finished).filter(|&(_, size)| measure.is_unit_of(size)) {
            by_kind.entry(&row.kind).or_default().push(size);
        }
        let own = spec.issues.iter().map(|issue| issue.size).filter(|&size| measure.is_unit_of(size));
        let all = match mean(by_kind.values().flatten().copied()) {
            _ if measure == Measure::Issues => None,
            of_rows => of_rows.or_else(|| mean(own)),
        };
        let common = by_kind.into_iter().filter(|(_, sizes)| sizes.len() >= ENOUGH_FOR_A_MEAN);
        let by_kind = common.filter_map(|(kind, sizes)| Some((kind, mean(sizes.into_iter())?))).collect();
        Self { all: all.unwrap_or(measure.one()), by_kind }
    }

    pub fn for_row(&self, row: &Row) -> Size {
        self.by_kind.get(row.kind.as_str()).copied().unwrap_or(self.all)
    }
}

fn mean(sizes: impl Iterator<Item = Size>) -> Option<Size> {
    let sizes: Vec<Size> = sizes.collect();
    let sum: u64 = sizes.iter().map(|size| size.amount()).sum();
    Some(sizes.first()?.with_amount(sum / sizes.len() as u64).rounded())
}

/// The finished rows that the pace is taken from.
fn recent_rows(export: &Export) -> impl Iterator<Item = &Row> {
    let recent = export.past.iter().rev().take(RECENT_SPRINTS);
    recent.flat_map(|past| &past.rows).map(|&(row, _)| &export.rows[row])
}

/// Those who finished something in the recent sprints, the busiest first.
pub fn finishers(export: &Export) -> Vec<&str> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for name in recent_rows(export).flat_map(|row| &row.people) {
        *counts.entry(name).or_default() += 1;
    }
    let mut names: Vec<&str> = counts.keys().copied().collect();
    names.sort_by_key(|name| Reverse(counts[name]));
    names
}

/// A component, and those who have finished or hold work in it, by the export's names.
pub struct Group {
    pub name: String,
    pub people: BTreeSet<String>,
}

/// Finds the groups, and gives each open row that has no assignee to that of its component.
pub fn groups(export: &mut Export, spec: &Spec) -> Vec<Group> {
    let mut rows: BTreeMap<&String, Vec<&Row>> = BTreeMap::new();
    let held = export.rows.iter().filter(|row| row.is_open()).chain(recent_rows(export));
    for (component, row) in
        held.filter(|row| !row.people.is_empty()).filter_map(|row| Some((row.component.as_ref()?, row)))
    {
        rows.entry(component).or_default().push(row);
    }
    // A name means a person or a group, and never both.
    let assignees = export.rows.iter().flat_map(|row| &row.people).map(String::as_str);
    let people: BTreeSet<String> = assignees.chain(spec.team.iter().map(|it| it.name.as_str())).map(folded).collect();
    let mut rows: Vec<(&String, Vec<&Row>)> = rows.into_iter().collect();
    rows.retain(|(name, rows)| rows.len() >= ENOUGH_FOR_A_GROUP && !people.contains(&folded(name)));
    rows.sort_by_key(|(_, rows)| Reverse(rows.len()));
    let group = |(name, rows): (&String, Vec<&Row>)| Group {
        name: name.clone(),
        people: rows.iter().flat_map(|row| &row.people).cloned().collect(),
    };
    let groups: Vec<Group> = rows.into_iter().take(MOST_GROUPS).map(group).collect();

    let known =
        groups.iter().map(|it| it.name.as_str()).chain(spec.team.iter().flat_map(|it| &it.groups).map(AsRef::as_ref));
    let known: BTreeSet<String> = known.map(folded).collect();
    for row in export.rows.iter_mut().filter(|row| row.work.is_ok() && row.people.is_empty()) {
        row.people.extend(row.component.clone().filter(|name| known.contains(&folded(name))));
    }
    groups
}

/// Gives a sprint the export's history. A sprint in it that has one of those names stays as the user may have corrected it.
pub fn learn(spec: &mut Spec, export: &Export, means: &Means, summary: &mut Summary) {
    let finished = |name: &str, rows: &[(usize, Option<Size>)]| {
        let is_comparable = |size: &Size| size.points().is_some() == means.all.points().is_some();
        let own = spec.past.iter().find(|past| past.name == name).map(|past| past.finished).filter(is_comparable);
        let size = |&(row, size): &(usize, Option<Size>)| {
            size.filter(is_comparable).unwrap_or(means.for_row(&export.rows[row]))
        };
        own.unwrap_or(means.all.with_amount(rows.iter().map(|row| size(row).amount()).sum()))
    };
    let past: Vec<(String, Size)> =
        export.past.iter().map(|it| (it.name.clone(), finished(&it.name, &it.rows))).collect();
    let rows = export.past.iter().rev().take(RECENT_SPRINTS).flat_map(|past| &past.rows);
    let guessed = rows.filter(|(_, size)| size.is_none()).count();
    if guessed > 0 && export.measure != Some(Measure::Issues) {
        summary.guess(Guess::FinishedWithoutEstimates(guessed));
    }
    learn_history(spec, past.clone());

    // Hours stay as they are, so one calendar cannot hold a team's.
    let sprint = spec.sprint();
    if let (Some(Size::Time(usual)), true) = (sprint.settings.limit, export.is_anonymous && spec.team.is_empty()) {
        let people =
            u64::from(usual).div_ceil(u64::from(sprint.capacity(People::EVERYBODY)).max(1)).min(MOST_PEOPLE as u64);
        if people > 1 {
            spec.team = (1..=people).map(|number| Member::named(format_compact!("Person {number}"))).collect();
            learn_history(spec, past);
            summary.guess(Guess::UnnamedPeople(spec.team.len()));
        }
    }
}

/// Says first what the pace is, and what it rests on.
pub fn report(spec: &Spec, summary: &mut Summary) {
    let sprint = spec.sprint();
    let measure = sprint.measure();
    let guess = match sprint.usual() {
        _ if sprint.is_pace_guessed() => Guess::NoHistory(measure),
        Some(usual) if sprint.has_enough_history() => {
            if let (Some(point), Some(_)) = (sprint.settings.point, sprint.settings.limit) {
                summary.guesses.insert(0, Guess::ShorterPoint(measure, point));
            }
            if measure == Measure::Hours && usual.amount() > sprint.ordinary_capacity(People::EVERYBODY).into() {
                summary.guesses.insert(0, Guess::MoreHoursThanTime);
            }
            Guess::Learned { sprints: sprint.recent().count(), measure, usual }
        }
        _ => return,
    };
    summary.guesses.insert(0, guess);
}
