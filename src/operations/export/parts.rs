//! An issue that the user has split is still one row to the tracker. This gives each part a row of its own, so that the
//! merge treats it as it does any issue.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::{HashMap, HashSet};

use super::three_way::waits;
use crate::formats::backlog::{Absence, Export, Label, Row, Work};
use crate::model::{Issue, Keyed, Part, Size, Spec};

/// What the sprint has of one part.
#[derive(Clone, Copy, Default)]
struct Known<'a> {
    issue: Option<&'a Issue>,
    /// Its row in the last export.
    line: Option<&'a Issue>,
}

impl Known<'_> {
    fn is_open(self) -> bool {
        self.issue.or(self.line).is_some_and(|it| !it.is_done())
    }
}

/// The parts of one issue, by their numbers.
type Parts<'a> = BTreeMap<u32, Known<'a>>;

pub fn give_rows(export: &mut Export, spec: &Spec) {
    let split = split_issues(export, spec);
    let mut rows_of: HashMap<usize, Vec<usize>> = HashMap::default();
    for index in 0..export.rows.len() {
        let whole = &export.rows[index];
        let Some(parts) = split.get(Keyed::of(&whole.label.id).short()) else { continue };
        // A part that an earlier sprint finished is not reopened by the issue's being open.
        let wanted = parts.iter().filter(|(_, known)| known.issue.is_some() || known.is_open() || !whole.is_open());
        let rows: Vec<Row> = wanted.map(|(&number, _)| row_of(whole, number, parts)).collect();
        rows_of.insert(index, (export.rows.len()..).take(rows.len()).collect());
        export.rows.extend(rows);
        (export.rows[index].work, export.rows[index].finish) = (Err(Absence::Parent), None);
    }
    if rows_of.is_empty() {
        return;
    }
    let blockers = export.rows.iter_mut().filter_map(|row| Some(&mut row.work.as_mut().ok()?.after));
    for list in blockers.chain([&mut export.ranking, &mut export.ranks]) {
        *list = list.iter().flat_map(|row| rows_of.get(row).cloned().unwrap_or_else(|| vec![*row])).collect();
    }
}

/// By the key or the title of the whole. What only looks like a part, and is a row itself, is none.
fn split_issues<'a>(export: &Export, spec: &'a Spec) -> HashMap<&'a str, Parts<'a>> {
    let rows: HashSet<&str> = export.rows.iter().map(|row| Keyed::of(&row.label.id).short()).collect();
    let wholes: BTreeSet<&str> = spec.issues.iter().map(Issue::key).collect();
    let part = |issue: &'a Issue| {
        Part::of(&issue.id).filter(|part| !rows.contains(issue.key()) && !wholes.contains(part.whole))
    };
    let mut split: HashMap<&str, Parts> = HashMap::default();
    for (issue, Part { whole, number }) in spec.issues.iter().filter_map(|issue| Some((issue, part(issue)?))) {
        split.entry(whole).or_default().entry(number).or_default().issue = Some(issue);
    }
    for (line, Part { whole, number }) in spec.last_export.iter().filter_map(|line| Some((line, part(line)?))) {
        split.entry(whole).or_default().entry(number).or_default().line = Some(line);
    }
    split
}

fn row_of(whole: &Row, number: u32, parts: &Parts) -> Row {
    let (Known { issue, line }, count) = (parts[&number], parts.keys().copied().max().unwrap_or(number));
    let share = |size: Option<Size>| size.map(|size| size.share(number, count));
    let id = Part::id(&whole.label.id, number, count);
    let Keyed { key, title } = Keyed::of(&id);
    let label = Label { key: key.map(|key| key.0.into()), title: title.into(), id: id.to_string(), ..whole.label };
    let mut row = Row { label, ..whole.clone() };
    if let Some(finish) = &mut row.finish {
        finish.estimate = share(finish.estimate);
    }
    let Ok(work) = &mut row.work else { return row };

    let name = Keyed::of(&whole.label.id).short();
    let story = line.or(issue).and_then(Issue::story);
    let is_sequel = issue.into_iter().flat_map(waits).filter_map(Part::of).any(|awaited| awaited.whole == name);
    let is_somebody_elses = number > 1 && issue.and_then(Issue::story).is_some();
    if is_somebody_elses {
        row.people.clear();
    }
    if story.is_some_and(|story| Keyed::of(story).short() == name) {
        work.story = Some(whole.label.id.clone());
    }
    work.size = if work.says_what_remains { what_remains(work, number, count, parts) } else { share(work.size) };
    work.estimate = share(work.estimate);
    work.is_started &= !is_sequel;
    work.is_sequel = is_sequel;
    row
}

/// The open parts share what remains of the whole, once the tracker has changed that from the estimate.
fn what_remains(work: &Work, number: u32, count: u32, parts: &Parts) -> Option<Size> {
    let open: Vec<u32> = parts.iter().filter(|(_, known)| known.is_open()).map(|(&number, _)| number).collect();
    match open.iter().position(|&other| other == number) {
        Some(place) if work.size != work.estimate => Some(work.size?.share(place as u32 + 1, open.len() as u32)),
        _ => Some(work.estimate.or(work.size)?.share(number, count)),
    }
}
