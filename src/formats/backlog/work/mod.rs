//! Turns the rows of a table into items of work, and notes every guess.

pub mod assignees;
mod family;
mod fields;
mod item;
mod links;
pub mod merge;
mod names;
pub mod ranking;
mod roster;
mod selection;
pub mod sprints;
mod stories;
mod three_way;
mod twins;

use foldhash::{HashMap, HashSet};

use super::columns::is_sum;
use super::options::Options;
use super::progress::Progress;
use super::report::{Absence, Guess, Refusal, Remark, Summary};
use super::role::Role;
use super::table::{Record, Table};
use crate::formats::text::Limits;
use crate::model::Sprint;
use assignees::Assignees;
use family::Family;
use fields::Fields;
use item::Item;
use names::Names;
use stories::Story;

pub struct Backlog {
    /// One for each row, in order.
    pub items: Vec<Item>,
    /// The indices of the open ones, in the order in which the sprint is to have them.
    pub order: Vec<usize>,
}

pub fn backlog(
    table: &Table,
    sprint: &Sprint,
    options: &Options,
    limits: Limits,
    summary: &mut Summary,
) -> Result<Backlog, Refusal> {
    let names = Names::of(table);
    let family = Family::of(table, &names);
    let absences = selection::absences(table, &family, options, summary)?;
    let mut fields = Fields::new(table, &family, sprint, options);
    let assignees = options.team.then(|| Assignees::of(table));
    let progress = Progress::of(table);
    let mut ids = Ids::default();
    let mut items = Vec::new();
    for (index, (row, absence)) in table.rows.iter().zip(absences).enumerate() {
        let key = names::key(table, row);
        let title = names::title(table, row).unwrap_or_default().to_owned();
        let name = names::full(table, row);
        let (id, work) = if let Some(absence) = absence {
            let is_nameless = title.is_empty() && !row.filled().any(is_sum);
            summary.note(
                row.number,
                &name,
                if is_nameless { Remark::NoTitle } else { Remark::Skipped(absence.clone()) },
            );
            (name, Err(absence))
        } else {
            let id = ids.unique(&name);
            if id != name {
                summary.note(row.number, &id, Remark::SameTitle);
            }
            note_doubts(table, row, &id, summary);
            if progress.is_disputed(row) {
                summary.note(row.number, &id, Remark::Disputed);
            }
            let work = fields.work(index, &id, summary)?;
            (id, Ok(work))
        };
        let kind = table.first(row, Role::Type).unwrap_or_default().to_owned();
        let people = assignees.as_ref().map(|it| it.in_row(&family, index)).unwrap_or_default();
        items.push(Item { row: row.number, id, key, title, kind, people, work });
    }
    for aside in &table.asides {
        summary.note(aside.number, aside.cells.join(" ").trim(), Remark::Skipped(Absence::NotATask));
    }
    links::link(&mut items, table, &names, &family, limits, summary)?;
    if family.is_unknown {
        summary.guess(Guess::ParentsUnknown);
    }
    let rank = ranking::column(table).map(|column| table.headers[column].clone());
    if !sprint.is_in_order {
        summary.guesses.extend(rank.map(Guess::RankUnused));
        let order = (0..items.len()).filter(|&index| items[index].work.is_ok()).collect();
        return Ok(Backlog { items, order });
    }
    summary.guess(Guess::Ordered { rank, by_rank: options.by_rank });
    let stories: Vec<Option<Story>> = (0..items.len()).map(|index| stories::of(table, &family, index)).collect();
    let mut story_ids: HashMap<&Story, String> = HashMap::default();
    for (work, story) in
        items.iter_mut().zip(&stories).filter_map(|(item, story)| item.work.as_mut().ok().zip(story.as_ref()))
    {
        work.story = Some(story_ids.entry(story).or_insert_with(|| ids.unique(&story.name)).clone());
    }
    Ok(Backlog { order: ranking::order(table, &items, &stories, &mut fields, options.by_rank), items })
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
