//! Writes CSV that a spreadsheet opens as it is.

use super::text::Clock;
use crate::model::{Placement, Sprint};

/// A row for each planned event, or piece of one. Only a team has `people`, only a sprint in order the next two,
/// and the last two are there if any event has them.
pub fn of_plan(sprint: &Sprint, placements: &[Placement]) -> String {
    let header =
        ["id", "day", "date", "start", "end", "minutes", "priority", "people", "story", "late", "points", "epic"];
    let demands = sprint.demands();
    let row = |&Placement { slot, task, length, people }: &Placement| {
        [
            sprint.tasks[task].id.to_string(),
            slot.day.to_string(),
            sprint.settings.date(slot.day).map(|date| date.to_string()).unwrap_or_default(),
            Clock(slot.start).to_string(),
            Clock(slot.start + length).to_string(),
            length.0.to_string(),
            sprint.tasks[task].priority.to_string(),
            sprint.names(people).collect::<Vec<&str>>().join("; "),
            sprint.story(task).unwrap_or_default().to_owned(),
            if demands[task].due.is_some_and(|due| due < slot.day.into()) { "late" } else { "" }.to_owned(),
            sprint.points_of(&[task]).map(|points| points.to_string()).unwrap_or_default(),
            sprint.epic(&[task]).unwrap_or_default().to_owned(),
        ]
    };
    let has_epics = sprint.has_epics();
    let is_shown = |name: &str| match name {
        "people" => sprint.has_people(),
        "story" | "late" => sprint.is_in_order,
        "points" => !sprint.points.is_empty(),
        "epic" => has_epics,
        _ => true,
    };
    let shown = |row: [String; 12]| {
        row.into_iter().zip(header).filter(|(_, name)| is_shown(name)).map(|(cell, _)| cell).collect()
    };
    csv([header.map(String::from)].into_iter().chain(placements.iter().map(row)).map(shown))
}

/// With a byte-order mark, or Excel would not read it as UTF-8.
pub fn csv(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    ["\u{FEFF}".to_owned()].into_iter().chain(rows.into_iter().map(|row| line(row.into_iter().map(as_text)))).collect()
}

pub(super) fn line(cells: impl IntoIterator<Item = String>) -> String {
    cells.into_iter().map(quoted).collect::<Vec<String>>().join(",") + "\n"
}

/// A spreadsheet may split on semicolons or tabs too, which the `csv` crate would not quote.
fn quoted(cell: String) -> String {
    if cell.contains([',', ';', '\t', '"', '\n', '\r']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}

/// An apostrophe keeps a spreadsheet from taking a cell for a formula.
pub(super) fn as_text(cell: String) -> String {
    if is_formula(&cell) || cell.starts_with(['\t', '\r']) { format!("'{cell}") } else { cell }
}

pub(super) fn is_formula(cell: &str) -> bool {
    cell.trim_start().starts_with(['=', '+', '-', '@']) && cell.parse::<i64>().is_err()
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_stay_text_and_numbers_stay_numbers() {
        let row = ["=cmd.cpp", " @a", "-3", "a,\"b\""].map(String::from).to_vec();
        assert_eq!(super::csv([row]), "\u{FEFF}'=cmd.cpp,' @a,-3,\"a,\"\"b\"\"\"\n");
    }

    #[test]
    fn a_cell_stays_one_cell_whatever_the_spreadsheet_splits_on() {
        let row = ["a;=1+1", "b\t=1+1"].map(String::from).to_vec();
        assert_eq!(super::csv([row]), "\u{FEFF}\"a;=1+1\",\"b\t=1+1\"\n");
    }
}
