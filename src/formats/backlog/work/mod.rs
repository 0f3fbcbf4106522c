//! Works out what the rows of a table say, and notes every guess.

mod assignees;
mod belonging;
mod estimates;
mod family;
mod fields;
mod links;
mod names;
mod notes;
mod past;
mod ranking;
pub mod row;
mod selection;
pub mod sprints;
mod stories;

use foldhash::{HashMap, HashSet};

use super::columns::{self, is_sum};
use super::progress::Progress;
use super::report::{Absence, Guess, Refusal, Remark, Summary};
use super::table::{Record, Table};
use crate::formats::text::{Limits, clean_id};
use crate::model::{Choices, FEWEST_SPRINTS, Measure, RECENT_SPRINTS, Role, Spec};
use assignees::Assignees;
use estimates::Estimates;
use family::Family;
use fields::Fields;
use names::Names;
use past::Past;
use row::{Columns, Export, PastWork, Row, Work};
use stories::Story;

/// What an import that learns knows of the team's unit beforehand.
#[derive(Clone, Copy)]
pub struct Learning {
    /// It holds unless most rows have another.
    pub measure: Option<Measure>,
    /// Whether it holds even then.
    pub is_settled: bool,
}

/// What a table says. The sprint gives the zone and the year of its dates, and the lengths of a day and of a sprint.
pub fn export(
    table: &Table,
    choices: &Choices,
    is_team: bool,
    learning: Option<Learning>,
    spec: &Spec,
    limits: Limits,
) -> Result<(Export, Summary), Refusal> {
    let mut report = Summary { tracker: table.tracker.name, ..Summary::default() };
    let summary = &mut report;
    columns::report(table, summary)?;
    let names = Names::of(table);
    let family = Family::of(table, &names);
    let absences = selection::absences(table, &family, choices, is_team, summary)?;
    let (assignees, progress) = (Assignees::of(table), Progress::of(table));
    let is_delivered = |(row, absence)| absence == &Some(Absence::Finished) && !progress.is_abandoned(row);
    let is_delivered: Vec<bool> = table.rows.iter().zip(&absences).map(is_delivered).collect();
    let is_wanted = |&index: &usize| choices.assignee.as_ref().is_none_or(|name| assignees.has(&family, index, name));
    let delivered: Vec<usize> = (0..absences.len()).filter(|&index| is_delivered[index]).filter(is_wanted).collect();
    let (measure, past) =
        learn(&Past { table, family: &family, choices, spec }, learning, &delivered, &absences, summary);
    let mut fields = Fields::new(table, &family, &spec.settings, choices, measure);
    let mut ids = Ids::default();
    let mut rows = Vec::new();
    for (index, (row, absence)) in table.rows.iter().zip(absences).enumerate() {
        let mut label = names::label(table, row);
        let work = if let Some(absence) = absence {
            let is_nameless = label.title.is_empty() && !row.filled().any(is_sum);
            let remark = if is_nameless { Remark::NoTitle } else { Remark::Skipped(absence.clone()) };
            summary.note(row.number, &label.id, remark);
            Err(absence)
        } else {
            let id = ids.unique(&label.id);
            if id != label.id {
                summary.note(row.number, &id, Remark::SameTitle);
                label.id = id;
            }
            note_doubts(table, row, &label.id, summary);
            if progress.is_disputed(row) {
                summary.note(row.number, &label.id, Remark::Disputed);
            }
            let epic = if choices.learns { belonging::epic(table, &family, index) } else { None };
            Ok(Work { epic, ..fields.work(index, &label.id, summary)? })
        };
        let kind = table.first(row, Role::Type).unwrap_or_default().to_owned();
        let people = if is_team { assignees.in_row(&family, index) } else { Vec::new() };
        let component = if is_team && choices.learns { belonging::component(table, &family, index) } else { None };
        rows.push(Row { number: row.number, label, kind, people, component, is_delivered: is_delivered[index], work });
    }
    for aside in &table.asides {
        summary.note(aside.number, aside.cells.join(" ").trim(), Remark::Skipped(Absence::NotATask));
    }
    links::link(&mut rows, table, &names, &family, limits, summary)?;
    if family.is_unknown {
        summary.guess(Guess::ParentsUnknown);
    }
    let stories: Vec<Option<Story>> = (0..rows.len()).map(|index| stories::of(table, &family, index)).collect();
    let mut story_ids: HashMap<&Story, String> = HashMap::default();
    for (work, story) in
        rows.iter_mut().zip(&stories).filter_map(|(row, story)| row.work.as_mut().ok().zip(story.as_ref()))
    {
        work.story = Some(story_ids.entry(story).or_insert_with(|| ids.unique(&story.name)).clone());
    }
    let has = Columns {
        assignees: is_team && table.has(Role::Assignee),
        starts: table.has(Role::Start),
        due_dates: table.has(Role::Due),
        links: [Role::BlockedBy, Role::Blocks, Role::Relations].into_iter().any(|role| table.has(role)),
        stories: table.has(Role::Parent) || !story_ids.is_empty(),
        statuses: table.has(Role::Status),
        epics: choices.learns && (table.has(Role::Epic) || table.has(Role::Parent)),
    };
    let ranking = ranking::order(table, &rows, &stories, &mut fields, choices.by_rank);
    let rank_column = ranking::column(table).map(|column| table.headers[column].clone());
    let is_anonymous = table.rows.iter().all(|row| table.first(row, Role::Assignee).is_none());
    Ok((Export { rows, ranking, rank_column, has, measure, past, is_anonymous }, report))
}

/// The team's unit and its past sprints. An import that does not learn only notes whether there are any.
fn learn(
    past: &Past,
    learning: Option<Learning>,
    delivered: &[usize],
    absences: &[Option<Absence>],
    summary: &mut Summary,
) -> (Option<Measure>, Vec<PastWork>) {
    let is_open = |&index: &usize| matches!(absences[index], None | Some(Absence::OtherSprint(_)));
    let open: Vec<usize> = (0..absences.len()).filter(is_open).collect();
    let (sprints, guess) = past.sprints(delivered, &open);
    summary.has_history = sprints.len() >= FEWEST_SPRINTS;
    let Some(Learning { measure: known, is_settled }) = learning else { return (None, Vec::new()) };
    summary.guesses.extend(guess);

    let estimates = |measure| Estimates::new(past.table, past.family, &past.spec.settings, past.choices, Some(measure));
    let recent = sprints.iter().rev().take(if summary.has_history { RECENT_SPRINTS } else { 0 });
    let finished: Vec<usize> = recent.flat_map(|(_, rows)| rows).copied().collect();
    let usual = if is_settled { None } else { estimates::usual_measure(estimates, &open, &finished) };
    let measure = usual.or(known).unwrap_or(Measure::Issues);
    let mut estimates = estimates(measure);
    let mut sized = |(name, rows): past::Stretch| PastWork {
        name: clean_id(&name),
        rows: rows.into_iter().map(|row| (row, estimates.whole(row))).collect(),
    };
    (Some(measure), sprints.into_iter().map(&mut sized).collect())
}

fn note_doubts(table: &Table, row: &Record, id: &str, summary: &mut Summary) {
    // In a workbook no cell can shift.
    if table.has_header && table.sheets.is_empty() && row.cells.len() > table.headers.len() {
        summary.note(row.number, id, Remark::ExtraCells);
    }
    if let (None, Some((column, _))) = (table.first(row, Role::Title), table.cells(row, Role::Story).next()) {
        summary.guess(Guess::Stories(table.headers[column].clone()));
    }
}

#[derive(Default)]
struct Ids {
    taken: HashSet<String>,
    /// How often each name has come up.
    repeats: HashMap<String, usize>,
}

impl Ids {
    fn unique(&mut self, name: &str) -> String {
        let mut id = name.to_owned();
        while !self.taken.insert(id.clone()) {
            let count = self.repeats.entry(name.to_owned()).or_insert(1);
            *count += 1;
            id = format!("{name} ({count})");
        }
        id
    }
}
