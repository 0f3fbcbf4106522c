//! A heading such as `High priority`, `Sprint 3` or `Done` speaks for the rows below it.

use crate::formats::backlog::cells::priorities::{Meaning, meaning};
use crate::formats::backlog::cells::statuses::{Status, status};
use crate::formats::backlog::table::{HEADING, Record, Table};
use crate::formats::backlog::words::{folded, has_digit, words};
use crate::model::Role;

const ROLES: [Role; 3] = [Role::Priority, Role::Sprint, Role::Status];
/// In bytes. It is copied into each row.
const LONGEST: usize = 60;

/// A heading, with the line that it is on. A smaller level is a larger heading.
pub struct Heading<'a> {
    pub number: u32,
    pub level: usize,
    pub text: &'a str,
}

fn role_of(heading: &str) -> Option<Role> {
    if heading.len() > LONGEST {
        return None;
    }
    let name = heading.split(['(', ':', '–', '—']).next().unwrap_or(heading);
    let text = folded(name);
    let bare = words(&text).filter(|&word| !matches!(word, "tasks" | "items")).collect::<Vec<&str>>().join(" ");
    match meaning(name) {
        Some(Meaning::Word(1..) | Meaning::Ranked(_)) => Some(Role::Priority),
        _ if bare.strip_prefix("sprint ").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) => {
            Some(Role::Sprint)
        }
        // A tick such as "x" is no heading.
        _ => (bare.len() > 3 && status(&bare) == Some(Status::Finished)).then_some(Role::Status),
    }
}

/// Adds a column for each thing that the headings say. They must be in order.
pub fn apply(table: &mut Table, headings: &[Heading]) {
    let roles: Vec<Option<Role>> = headings.iter().map(|heading| role_of(heading.text)).collect();
    // One heading such as "Media" or "Top" may be about anything.
    let priorities = headings.iter().zip(&roles).filter(|&(_, &role)| role == Some(Role::Priority));
    let is_plain = |heading: &Heading| folded(heading.text).contains("prio") || has_digit(heading.text);
    let has_scale = priorities.clone().count() > 1 || priorities.clone().any(|(heading, _)| is_plain(heading));
    for role in ROLES.into_iter().filter(|&role| roles.contains(&Some(role)) && (role != Role::Priority || has_scale)) {
        let column = table.headers.len();
        let mut ahead = headings.iter().zip(&roles).peekable();
        let mut speaker: Option<&Heading> = None;
        for row in &mut table.rows {
            while let Some((heading, &says)) = ahead.next_if(|(heading, _)| heading.number < row.number) {
                speaker =
                    if says == Some(role) { Some(heading) } else { speaker.filter(|it| it.level < heading.level) };
            }
            if let Some(heading) = speaker {
                row.cells.resize(column, String::new());
                row.cells.push(if role == Role::Status { "done" } else { heading.text }.to_owned());
            }
        }
        table.add_column(HEADING, role);
    }
    let mut above: Vec<&Heading> = Vec::new();
    for heading in headings.iter().filter(|heading| heading.text.len() <= LONGEST) {
        above.retain(|larger| larger.level < heading.level);
        above.push(heading);
        table.headings.push((heading.number, above.iter().rev().map(|it| it.text.to_owned()).collect()));
    }
}

/// In a sheet whose rows are fuller, a heading is a row with one cell.
pub fn of_sheet(table: &mut Table) {
    let is_lone = |row: &Record| row.filled().count() == 1;
    let is_bare_title = |row: &Record| table.first(row, Role::Title).is_some() && row.cells.len() > 1;
    if table.rows.iter().filter(|row| is_lone(row) && !is_bare_title(row)).count() * 2 > table.rows.len() {
        return;
    }
    // If the header has a name above it, then so has each repeat of the header.
    let first_group = table.asides.last().filter(|row| is_lone(row)).cloned();
    let names_a_group = |pair: &&[Record]| first_group.is_some() && is_lone(&pair[0]) && table.is_header(&pair[1]);
    let groups: Vec<u32> = table.rows.windows(2).filter(names_a_group).map(|pair| pair[0].number).collect();
    let is_heading = |row: &mut Record| {
        groups.binary_search(&row.number).is_ok() || is_lone(row) && row.filled().any(|cell| role_of(cell).is_some())
    };
    let is_a_cell =
        |row: &Record| ROLES.into_iter().any(|role| table.first(row, role).is_some()) && row.cells.len() > 1;
    let cells: Vec<u32> =
        table.rows.iter().filter(|row| is_lone(row) && is_a_cell(row)).map(|row| row.number).collect();
    let lone: Vec<Record> =
        table.rows.extract_if(.., |row| is_heading(row) && cells.binary_search(&row.number).is_err()).collect();
    // The first of several sprints may stand above the header.
    let is_a_sprint = |row: &&Record| is_lone(row) && row.filled().any(|cell| role_of(cell) == Some(Role::Sprint));
    let has_sprints = lone.iter().any(|row| is_a_sprint(&row));
    let first_sprint = if has_sprints { table.asides.iter().rfind(is_a_sprint).cloned() } else { None };
    let first = if groups.is_empty() { first_sprint } else { first_sprint.or(first_group) };
    let headings = first
        .iter()
        .chain(&lone)
        .filter_map(|row| Some(Heading { number: row.number, level: 0, text: row.filled().next()? }));
    apply(table, &headings.collect::<Vec<Heading>>());
    table.asides.extend(lone);
}
