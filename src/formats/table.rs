//! Writes CSV that a spreadsheet opens as it is.

use super::text::Clock;
use crate::model::{Placement, Sprint};

/// A row for each planned event, or piece of one.
pub fn of_plan(sprint: &Sprint, placements: &[Placement]) -> String {
    let header = ["id", "day", "date", "start", "end", "minutes", "priority"].map(String::from).to_vec();
    let row = |&Placement { slot, task, length }: &Placement| {
        vec![
            sprint.tasks[task].id.to_string(),
            slot.day.to_string(),
            sprint.settings.date(slot.day).map(|date| date.to_string()).unwrap_or_default(),
            Clock(slot.start).to_string(),
            Clock(slot.start + length).to_string(),
            length.0.to_string(),
            sprint.tasks[task].priority.to_string(),
        ]
    };
    csv([header].into_iter().chain(placements.iter().map(row)))
}

/// With a byte-order mark, or Excel would not read it as UTF-8.
pub fn csv(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::from("\u{FEFF}"));
    for row in rows {
        writer
            .write_record(row.into_iter().map(as_text))
            .expect("the rows are equally long, and memory takes any bytes");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// An apostrophe keeps a spreadsheet from taking a cell for a formula.
fn as_text(cell: String) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']) && cell.parse::<i64>().is_err();
    if is_formula || cell.starts_with(['\t', '\r']) { format!("'{cell}") } else { cell }
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_stay_text_and_numbers_stay_numbers() {
        let row = ["=cmd.cpp", " @a", "-3", "a,\"b\""].map(String::from).to_vec();
        assert_eq!(super::csv([row]), "\u{FEFF}'=cmd.cpp,' @a,-3,\"a,\"\"b\"\"\"\n");
    }
}
