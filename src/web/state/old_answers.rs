//! Reads the last import's choices in their first stored form: postcard, which has no field names, packed as a link is.

use std::collections::BTreeMap;

use super::ImportAnswers;
use crate::formats::document::{MOST_BYTES, unpack};
use crate::formats::ics::{self, AllDay};
use crate::model::{DateOrder, Role};
use crate::web::state::backlog_answers::{BacklogAnswers, FileAnswers, Layout, Rows, SprintChoice, Whose};

type Names = BTreeMap<String, Option<String>>;
type OfFile = (Option<String>, SprintChoice, Vec<(usize, Role)>, Vec<(Rows, String)>);
type OfBacklogs =
    (Option<String>, Option<Whose>, Option<DateOrder>, BTreeMap<usize, OfFile>, Vec<(Vec<String>, OfFile)>);
type OfCalendars = (Option<String>, AllDay, bool, Names, Names);
type Answers = (Option<String>, Option<String>, bool, OfBacklogs, OfCalendars);

impl ImportAnswers {
    pub fn of_first_version(stored: &str) -> Option<Self> {
        let (start, days, skips_lunch, (point, whose, date_order, _, last), (me, all_day, replans, owners, older)): Answers =
            postcard::from_bytes(&unpack(stored, MOST_BYTES).ok()?).ok()?;
        let file = |(headers, (sheet, sprint, roles, lengths)): (Vec<String>, OfFile)| {
            let layout = Layout { sheet, ..Layout::default() };
            (headers, FileAnswers { layout, sprint, roles, lengths, ..FileAnswers::default() })
        };
        let backlogs = BacklogAnswers {
            point,
            whose,
            date_order,
            last: last.into_iter().map(file).collect(),
            ..BacklogAnswers::default()
        };
        let calendars = ics::Options { me, all_day, replans, shares_meetings: false, owners, older };
        Some(Self { start, days, skips_lunch, by_counts: false, backlogs, calendars })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn choices_in_either_stored_form_open() {
        let first =
            ImportAnswers::of_first_version("eJxjYGBkZDLJYGRidsxLZGAA0l75SSzBmVWpQA4jKyMDk1EGI2uiQ5JeMgMjAwMAmhMGtg")
                .unwrap();
        let second = r#"{"skips_lunch":true,"backlogs":{"point":"4h","whose":{"One":"Ana"},
            "last":[[["Job","Size"],{"roles":[[1,"Points"]],"lengths":[["All","2h"]]}]]},"calendars":{"me":"a@b.c","replans":true}}"#;
        assert!(
            first == serde_json::from_str(second).unwrap() && first.backlogs.last[0].1.roles == [(1, Role::Points)]
        );
    }
}
