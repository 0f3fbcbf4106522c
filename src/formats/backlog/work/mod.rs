//! Works out what the rows of a table say, and notes every guess.

mod assignees;
mod family;
mod fields;
mod links;
mod names;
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
use crate::formats::text::Limits;
use crate::model::{Choices, Role, Settings};
use assignees::Assignees;
use family::Family;
use fields::Fields;
use names::Names;
use row::{Columns, Export, Row};
use stories::Story;

/// What a table says. The settings give the zone and the year of its dates, and the length of a day.
pub fn export(
    table: &Table,
    choices: &Choices,
    is_team: bool,
    settings: &Settings,
    limits: Limits,
) -> Result<(Export, Summary), Refusal> {
    let mut report = Summary { tracker: table.tracker.name, ..Summary::default() };
    let summary = &mut report;
    columns::report(table, summary)?;
    let names = Names::of(table);
    let family = Family::of(table, &names);
    let absences = selection::absences(table, &family, choices, is_team, summary)?;
    let mut fields = Fields::new(table, &family, settings, choices);
    let assignees = is_team.then(|| Assignees::of(table));
    let progress = Progress::of(table);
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
            Ok(fields.work(index, &label.id, summary)?)
        };
        let kind = table.first(row, Role::Type).unwrap_or_default().to_owned();
        let people = assignees.as_ref().map(|it| it.in_row(&family, index)).unwrap_or_default();
        rows.push(Row { number: row.number, label, kind, people, work });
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
    };
    let ranking = ranking::order(table, &rows, &stories, &mut fields, choices.by_rank);
    let rank_column = ranking::column(table).map(|column| table.headers[column].clone());
    Ok((Export { rows, ranking, rank_column, has }, report))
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
