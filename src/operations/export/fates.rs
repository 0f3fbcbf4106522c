//! Decides what each row of an export is to the sprint: an issue that it has or gets, or none.

use std::collections::BTreeMap;

use compact_str::{CompactString, format_compact};
use foldhash::{HashMap, HashSet};

use super::endings;
use super::identity::{Identities, has_title_of, identify};
use super::membership::{Finished, Membership};
use super::three_way::{Field, News, said, waits};
use crate::formats::backlog::{Absence, Export, Label, Remark, Row, Summary};
use crate::model::{Condition, Issue, Spec};
use crate::operations::issues::{Renaming, rename, rename_among, starred};

pub enum Fate {
    /// It is in the sprint, under this id.
    Stays(CompactString),
    /// It is no work for this sprint.
    Out,
    /// It was closed without being done.
    Abandoned,
    /// It is finished, and the sprint did not have it. It gets this id.
    AddedAndDone(CompactString),
    /// It was finished before this sprint began.
    OfTheLastSprint,
    /// It was finished in the last export too, so whatever the user has made of it stands.
    Counted,
    /// It is open in another of the tracker's sprints, and stays in the backlog.
    Later,
    /// The user removed it, and the tracker has not changed it since.
    StaysRemoved,
    /// It is a story whose parts the sprint has. These of them are open, though the export lacks them.
    IsItsParts(Vec<CompactString>),
}

impl Fate {
    pub fn id(&self) -> Option<&str> {
        if let Self::Stays(id) = self { Some(id) } else { None }
    }

    /// The same, or that of the finished issue which it adds.
    pub fn issue(&self) -> Option<&CompactString> {
        if let Self::Stays(id) | Self::AddedAndDone(id) = self { Some(id) } else { None }
    }
}

/// All that is known of each row, by its index.
pub struct Rows<'a> {
    /// The place of the issue that it is already.
    pub places: HashMap<usize, usize>,
    /// Only an open row has these.
    pub news: BTreeMap<usize, News>,
    /// What the last export said of the others.
    pub lines: HashMap<usize, Issue>,
    /// When those with a finish had it.
    pub finished: HashMap<usize, Finished>,
    pub fates: Vec<Fate>,
    /// The open rows, by the export's ids.
    pub by_label: HashMap<&'a str, usize>,
    /// The rows that are issues already or become ones, by the sprint's ids.
    by_issue: HashMap<CompactString, usize>,
}

impl<'a> Rows<'a> {
    /// Also gives the sprint the export's new titles, and takes these rows out of its last export.
    pub fn find(spec: &mut Spec, export: &'a Export, summary: &mut Summary) -> Self {
        let rows = &export.rows;
        let claimants = claimants(rows);
        let Identities { places, doubts } = identify(&claimants, &ids(&spec.issues));
        for (row, place) in doubts {
            summary.note(rows[row].number, &rows[row].label.id, Remark::SameKey(spec.issues[place].id.to_string()));
        }
        let lines =
            if spec.is_in_order { identify(&claimants, &ids(&spec.last_export)).places } else { HashMap::default() };
        let names = relabel(spec, rows, &claimants, &places, &lines);

        let mut last: Vec<Option<Issue>> = spec.last_export.drain(..).map(Some).collect();
        let lines = lines.into_iter().filter_map(|(index, line)| Some((index, last[line].take()?)));
        let mut lines: HashMap<usize, Issue> = lines.collect();
        spec.last_export = last.into_iter().flatten().collect();

        let membership = Membership::of(spec, export, |row| places.get(&row).map(|&place| &spec.issues[place]));
        let is_in_sprint = |row: &usize| places.get(row).is_some_and(|&place| !spec.issues[place].is_later());
        let awaited = lines.iter_mut().filter(|(row, line)| line.is_later() && is_in_sprint(row));
        let awaited: Vec<_> = awaited.filter(|(row, _)| membership.is_committed(&rows[**row])).collect();
        if membership.has_taken_in(awaited.iter().map(|(row, _)| &rows[**row])) {
            for (_, line) in awaited {
                line.mark_if(Condition::Later, false);
            }
        }

        let (mut news, mut finished) = (BTreeMap::new(), HashMap::default());
        for (index, row) in rows.iter().enumerate() {
            if let Ok(work) = &row.work {
                let (mut now, before) = (said(row, work, rows), lines.remove(&index));
                now.mark_if(Condition::Later, spec.is_tracked() && membership.is_later(row, work, before.as_ref()));
                news.insert(index, News { now, before });
            } else if let Some(finish) = &row.finish {
                finished.insert(index, membership.finished(row, finish, places.contains_key(&index)));
            }
        }

        let open = rows.iter().enumerate().filter(|(_, row)| row.work.is_ok());
        let by_label = open.map(|(index, row)| (row.label.id.as_str(), index)).collect();
        let by_issue = places.iter().map(|(&row, &place)| (spec.issues[place].id.clone(), row)).collect();
        let mut found = Self { places, news, lines, finished, fates: Vec::new(), by_label, by_issue };
        let mut stories = found.stories(spec, rows, &claimants);
        let fate = |(index, name)| found.fate(spec, rows, index, name, stories.remove(&index));
        found.fates = names.into_iter().enumerate().map(fate).collect();
        found.by_issue.extend(found.fates.iter().zip(0..).filter_map(|(fate, row)| Some((fate.id()?.into(), row))));
        found
    }

    /// The row of the issue with this id.
    pub fn of_issue(&self, id: &str) -> Option<usize> {
        self.by_issue.get(id).copied()
    }

    /// The issues that work has to wait for, if it waits for this row.
    pub fn waits_for(&self, row: usize) -> impl Iterator<Item = CompactString> {
        let ids = match &self.fates[row] {
            Fate::Stays(id) => std::slice::from_ref(id),
            Fate::IsItsParts(open) => open,
            _ => &[],
        };
        ids.iter().cloned()
    }

    /// `parts` are the open ones, if the row is a story in the sprint.
    fn fate(
        &self,
        spec: &Spec,
        rows: &[Row],
        index: usize,
        name: CompactString,
        parts: Option<Vec<CompactString>>,
    ) -> Fate {
        let own = self.places.get(&index).map(|&place| &spec.issues[place]);
        match (&rows[index].work, own, parts) {
            (Ok(_), None, Some(open)) => Fate::IsItsParts(open),
            (Ok(_), None, None) if !self.has_changed(index, rows) => Fate::StaysRemoved,
            (Ok(_), ..) => Fate::Stays(name),
            (Err(Absence::Finished | Absence::NothingLeft), ..) => {
                let finished = self.finished.get(&index).copied();
                endings::fate(spec, &rows[index], finished, (own, self.lines.get(&index)), name)
            }
            (Err(Absence::OtherSprint(_)), Some(own), _) if own.is_done() => Fate::Stays(name),
            (Err(Absence::OtherSprint(_)), Some(_), _) if spec.is_tracked() => Fate::Later,
            (Err(_), ..) => Fate::Out,
        }
    }

    /// Whether the tracker has changed this very row. That its blocker is finished, or has gained parts, is no such change.
    fn has_changed(&self, index: usize, rows: &[Row]) -> bool {
        let news @ News { now, before: Some(before) } = &self.news[&index] else { return true };
        let story = |id: &str| rows[self.by_label[id]].work.as_ref().ok()?.story.as_deref();
        let is_added = |id: &str| !waits(before).any(|old| old == id || Some(old) == story(id));
        let is_removed = |id: &str| self.by_label.contains_key(id) && !waits(now).any(|new| new == id);
        news.has_any_field_changed() || waits(now).any(is_added) || waits(before).any(is_removed)
    }

    /// The rows that are stories in the sprint, each with its open parts. A part that has left the story does not count.
    fn stories(&self, spec: &Spec, rows: &[Row], claimants: &[(usize, &Label)]) -> HashMap<usize, Vec<CompactString>> {
        let mut parts: HashMap<&str, Vec<CompactString>> = HashMap::default();
        for (issue, story) in spec.issues.iter().filter_map(|issue| Some((issue, issue.story()?))) {
            let (is_part, is_open) = match self.of_issue(&issue.id).map(|row| (&rows[row], self.news.get(&row))) {
                None => (true, !issue.is_done()),
                Some((_, Some(news))) => (!news.has_changed(Field::Story), !issue.is_done()),
                Some((row, None)) => (row.is_delivered || matches!(row.work, Err(Absence::NothingLeft)), false),
            };
            if is_part {
                let open = parts.entry(story).or_default();
                if is_open {
                    open.push(issue.id.clone());
                }
            }
        }
        let names =
            story_names(&spec.issues).into_iter().filter(|name| parts.contains_key(name)).collect::<Vec<&str>>();
        let places = identify(claimants, &names).places;
        places.into_iter().filter_map(|(row, place)| Some((row, parts.remove(names[place])?))).collect()
    }
}

/// The rows that may be issues, with their indices. Open work has the first claim to an id.
fn claimants(rows: &[Row]) -> Vec<(usize, &Label)> {
    let is_over = |row: &Row| row.work.as_ref().is_err_and(|why| !matches!(why, Absence::Hidden | Absence::NotATask));
    let open = rows.iter().enumerate().filter(|(_, row)| row.work.is_ok());
    let over = rows.iter().enumerate().filter(|(_, row)| is_over(row));
    open.chain(over).map(|(index, row)| (index, &row.label)).collect()
}

fn ids(issues: &[Issue]) -> Vec<&str> {
    issues.iter().map(|issue| issue.id.as_str()).collect()
}

fn story_names(issues: &[Issue]) -> Vec<&str> {
    let mut seen = HashSet::default();
    issues.iter().filter_map(Issue::story).filter(|&name| seen.insert(name)).collect()
}

/// Follows the titles that the tracker has changed, so that nothing else seems to have changed with them. `places` and
/// `lines` say where each row is among the issues and in the last export. Returns the id that each row has in the sprint.
fn relabel(
    spec: &mut Spec,
    rows: &[Row],
    claimants: &[(usize, &Label)],
    places: &HashMap<usize, usize>,
    lines: &HashMap<usize, usize>,
) -> Vec<CompactString> {
    let label = |row: usize| CompactString::from(&rows[row].label.id);
    let meetings: HashSet<&str> = spec.all_meetings().map(|meeting| meeting.id.as_str()).collect();
    let name = |(index, row): (usize, &Row)| {
        let own = places.get(&index).map(|&place| &spec.issues[place].id);
        let last = lines.get(&index).map(|&line| &spec.last_export[line].id);
        match own {
            // The user's own title stays while the tracker's does.
            Some(own) if row.work.is_err() || has_title_of(last.unwrap_or(own), &row.label) => own.clone(),
            _ => starred(&row.label.id, |id| meetings.contains(id)),
        }
    };
    let names: Vec<CompactString> = rows.iter().enumerate().map(name).collect();

    let old_stories = story_names(&spec.last_export);
    let stories = identify(claimants, &old_stories).places.into_iter();
    let stories: Renaming = stories.map(|(row, place)| (old_stories[place].into(), label(row))).collect();
    let issues = places.iter().map(|(&row, &place)| (spec.issues[place].id.clone(), names[row].clone()));
    let issues: Renaming =
        issues.chain(stories.clone()).chain(halves(spec, &stories)).filter(|(old, new)| old != new).collect();
    let exported = lines.iter().map(|(&row, &line)| (spec.last_export[line].id.clone(), label(row)));
    let exported: Renaming = exported.chain(stories).collect();
    rename(spec, &issues);
    rename_among(&mut spec.last_export, &exported);
    names
}

/// The second half of a story that a remedy has divided has the story's name and a number, and follows its new name.
fn halves(spec: &Spec, stories: &Renaming) -> Renaming {
    let renamed = |half: &str| {
        let (story, number) = half.rsplit_once(" (")?;
        Some((half.into(), format_compact!("{} ({number}", stories.get(story)?)))
    };
    story_names(&spec.issues).into_iter().filter(|&name| !stories.contains_key(name)).filter_map(renamed).collect()
}
