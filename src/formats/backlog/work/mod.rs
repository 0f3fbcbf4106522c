//! Turns the rows of a table into items of work, and notes every guess.

pub mod assignees;
mod family;
mod fields;
mod item;
mod links;
pub mod merge;
mod names;
mod roster;
mod selection;
pub mod sprints;
mod twins;

use foldhash::{HashMap, HashSet};

use super::columns::is_sum;
use super::options::Options;
use super::report::{Absence, Guess, Refusal, Remark, Summary};
use super::role::Role;
use super::table::{Record, Table};
use crate::formats::text::Limits;
use crate::model::Settings;
use assignees::Assignees;
use family::Family;
use fields::Fields;
use item::Item;
use names::Names;

/// One for each row, in order.
pub fn items(
    table: &Table,
    settings: &Settings,
    options: &Options,
    limits: Limits,
    summary: &mut Summary,
) -> Result<Vec<Item>, Refusal> {
    let names = Names::of(table);
    let family = Family::of(table, &names);
    let absences = selection::absences(table, &family, options, summary)?;
    let mut fields = Fields::new(table, &family, settings, options);
    let assignees = options.team.then(|| Assignees::of(table));
    let mut ids = Ids::default();
    let mut items = Vec::new();
    for (index, (row, absence)) in table.rows.iter().zip(absences).enumerate() {
        let key = names::key(table, row);
        let title = names::title(table, row).unwrap_or_default().to_owned();
        let name =
            key.iter().chain(Some(&title).filter(|it| !it.is_empty())).cloned().collect::<Vec<String>>().join(" ");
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
    Ok(items)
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
