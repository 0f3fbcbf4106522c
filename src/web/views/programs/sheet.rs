//! The table of grades, as a CSV file.

use super::finding::{Finding, doubts, standing};
use crate::formats::table;
use crate::grading::suite::Group;
use crate::grading::{self, Grade, GroupResult};
use crate::web::state::bench::Standing;
use crate::wording::Lang;

/// Counts have a column each: a spreadsheet would take `3/12` for a date.
pub fn csv(rows: &[Standing], lang: Lang) -> String {
    let headings = Group::ALL
        .into_iter()
        .flat_map(|group| ["(a)", "(b)", "max"].map(|part| format!("{} {part}", lang.group(group))));
    let head = [lang.candidate(), lang.verdict_title()].map(String::from).into_iter().chain(headings);
    let head = head
        .chain(
            [
                lang.total_a(),
                lang.total_b(),
                lang.total_tests(),
                lang.maybe_our_limit(),
                lang.reason_title(),
                lang.note_title(),
            ]
            .map(String::from),
        )
        .collect();
    let line = |row: &Standing| {
        let counts =
            |result: &GroupResult| [result.passed_a, result.passed_b, result.tests].map(|count| count.to_string());
        let groups = (0..Group::ALL.len())
            .flat_map(|index| row.card().map(|card| counts(&card.groups[index])).unwrap_or_default());
        let totals =
            row.card().map(grading::Card::totals).map(|it| [it.a, it.b, it.tests].map(|count| count.to_string()));
        let doubt = if row.may_be_our_limit() { "1" } else { "" }.to_owned();
        let reason = if row.grade().is_some() {
            String::new()
        } else {
            Finding::of(row, None, lang).map_or(standing(row, lang).to_owned(), |it| it.sentence)
        };
        let names = [row.name(), row.grade().map_or("", Grade::name)].map(String::from);
        names
            .into_iter()
            .chain(groups)
            .chain(totals.unwrap_or_default())
            .chain([doubt, reason, doubts(row, lang).join(" ")])
            .collect()
    };
    table::csv([head].into_iter().chain(rows.iter().filter(|row| !row.submission.is_trial).map(line)))
}
