//! Tells what the tracker has in this sprint, and in which sprint it finished the rest.

use std::collections::BTreeMap;

use chrono::{NaiveDate, TimeDelta};
use foldhash::HashSet;

use crate::formats::backlog::{Export, Finish, Row, Work, folded};
use crate::model::{Day, Issue, Keyed, Member, Spec};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finished {
    InThisSprint,
    InTheLastSprint,
    Earlier,
    /// Or else it is another team's.
    AtAnUnknownTime,
}

pub struct Membership {
    /// The tracker's name for this sprint, folded.
    name: Option<String>,
    /// The rows that were committed to, or are parts of a story that was, by their numbers.
    committed: HashSet<u32>,
    /// The first day of the last sprint, and of this one.
    starts: Option<(NaiveDate, NaiveDate)>,
    /// If a sprint was chosen, others in the file may be other teams'. Then these are the folded names of this one's people.
    team: Option<HashSet<String>>,
    is_over: bool,
    /// Whether open work that names another sprint has only been carried over to it.
    has_rolled_over: bool,
}

impl Membership {
    /// `own` gives the issue that a row is, by its index.
    pub fn of<'a>(spec: &'a Spec, export: &Export, own: impl Fn(usize) -> Option<&'a Issue>) -> Self {
        let (settings, sprint) = (&spec.settings, spec.empty_sprint());
        let key = |id| Keyed::of(id).short();
        let mut promised: HashSet<&str> = spec.committed.iter().map(|promise| key(&promise.id)).collect();
        let stories = spec.issues.iter().filter(|issue| promised.contains(issue.key())).filter_map(Issue::story);
        promised.extend(stories.map(key).collect::<Vec<&str>>());
        let is_committed = |&(index, row): &(usize, &Row)| {
            let story = row.work.as_ref().ok().and_then(|work| work.story.as_deref());
            let mut ids = own(index).map(|issue| issue.id.as_str()).into_iter().chain([&*row.label.id]).chain(story);
            ids.any(|id| promised.contains(Keyed::of(id).short()))
        };
        let committed: Vec<&Row> = export.rows.iter().enumerate().filter(is_committed).map(|(_, row)| row).collect();
        let starts = settings.date(Day::FIRST).zip(settings.date(sprint.last_day().next()));
        let starts = starts.map(|(first, next)| (first - (next - first).max(TimeDelta::zero()), first));
        let name = match spec.choices.sprint {
            None if spec.is_followed() => likeliest_name(export, &committed, starts.map(|(_, first)| first)),
            _ => export.sprint.as_deref(),
        };
        let team = || spec.team.iter().flat_map(Member::all_names).map(|name| folded(name)).collect();
        Self {
            name: name.map(folded),
            committed: committed.iter().map(|row| row.number).collect(),
            starts,
            team: spec.choices.sprint.is_some().then(team),
            is_over: sprint.is_over(),
            has_rolled_over: sprint.is_at_its_end() && !export.lists_old_sprints,
        }
    }

    fn is_named_by(&self, row: &Row) -> bool {
        row.sprints.iter().any(|name| Some(folded(name)) == self.name)
    }

    /// Whether the tracker's sprint has taken in the commitment, as most of the rows show that were outside it at the last
    /// export. Until then, that it lacks one of them says nothing: the team may never have put it there.
    pub fn has_taken_in<'a>(&self, awaited: impl Iterator<Item = &'a Row>) -> bool {
        let (inside, outside): (Vec<&Row>, Vec<&Row>) = awaited.partition(|row| self.is_named_by(row));
        self.name.is_none() || inside.len() > outside.len()
    }

    pub fn is_committed(&self, row: &Row) -> bool {
        self.committed.contains(&row.number)
    }

    /// Whether the tracker has an open row outside this sprint. `before` is what the last export said of it.
    ///
    /// Work is in the sprint if the tracker has put it there. Work that was not committed to is also in it once it is started.
    pub fn is_later(&self, row: &Row, work: &Work, before: Option<&Issue>) -> bool {
        if work.is_sequel {
            return before.is_none_or(Issue::is_later);
        }
        let is_committed = self.is_committed(row);
        let was_in = before.map_or(is_committed, |before| !before.is_later());
        if self.name.is_none() {
            return !was_in && (!work.is_started || before.is_some_and(Issue::is_started));
        }
        let is_in_another = !row.sprints.is_empty() && !self.is_named_by(row);
        let is_carried_over = was_in && is_in_another && self.has_rolled_over;
        let was_started_here = work.is_started && !is_committed && !(is_in_another && self.is_over);
        !(self.is_named_by(row) || is_carried_over || was_started_here)
    }

    /// `is_known` says whether the sprint has the row as an issue.
    pub fn finished(&self, row: &Row, finish: &Finish, is_known: bool) -> Finished {
        let is_theirs = |team: &HashSet<String>| row.people.iter().all(|name| team.contains(&folded(name)));
        let is_ours = is_known || self.is_named_by(row) || self.team.as_ref().is_none_or(is_theirs);
        match finish.date.zip(self.starts).filter(|_| is_ours) {
            Some((date, (_, first))) if date >= first => Finished::InThisSprint,
            Some((date, (last, _))) if date >= last => Finished::InTheLastSprint,
            Some(_) => Finished::Earlier,
            None if self.is_named_by(row) && !self.committed.is_empty() => Finished::InThisSprint,
            None => Finished::AtAnUnknownTime,
        }
    }
}

/// No export says which of its sprints this one is. It is the one that committed work has been finished in, or else the
/// one that much of it is in. One that finished most of its work before this one began is over.
fn likeliest_name<'a>(export: &'a Export, committed: &[&'a Row], start: Option<NaiveDate>) -> Option<&'a str> {
    let mut ends: BTreeMap<&str, i64> = BTreeMap::new();
    for row in &export.rows {
        // A finished part moves on with its story, so its sprint says nothing of when that one was.
        let date = row.finish.as_ref().filter(|finish| finish.story.is_none()).and_then(|finish| finish.date);
        if let (Some(name), Some(date)) = (row.sprints.last(), date) {
            *ends.entry(name).or_default() += if Some(date) < start { -1 } else { 1 };
        }
    }
    let mut counts: BTreeMap<&str, (usize, usize)> = BTreeMap::new();
    let present = committed.iter().filter_map(|row| Some((row, row.sprints.last()?)));
    for (row, name) in present.filter(|(_, name)| ends.get(name.as_str()).is_none_or(|&balance| balance >= 0)) {
        let (finished, all) = counts.entry(name).or_default();
        *finished += usize::from(row.finish.is_some());
        *all += 1;
    }
    let is_in_use = 3 * counts.values().map(|&(_, all)| all).sum::<usize>() > committed.len();
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(name, _)| name).filter(|_| is_in_use)
}
