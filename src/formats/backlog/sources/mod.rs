//! Turns a file into a table, whichever kind of backlog it is.

mod delimited;
pub mod encoding;
mod fields;
mod github_project;
mod jira_xml;
mod json;
mod line;
mod list;
mod markdown;
mod marks;
mod markup;
mod monday;
mod named;
mod notion;
mod sections;
mod sheet;
mod workbook;

use super::file::Content;
use super::report::Refusal;
use super::table::Table;
use crate::formats::decode::recognise;
use crate::formats::text::{Limit, Limits, read_input};
use crate::model::Choices;

pub fn read(content: &Content, choices: &Choices, limits: Limits) -> Result<Table, Refusal> {
    let mut table = match content {
        Content::Text(text) => of_text(text, choices, limits)?,
        Content::Legacy(bytes) => {
            let (text, guess) = encoding::decode(bytes, choices.encoding.as_deref());
            let mut table = of_text(&text, choices, limits)?;
            table.doubts.insert(0, guess);
            table
        }
        Content::Workbook(bytes) => workbook::read(bytes, choices, limits)?,
    };
    table.find_custom_estimates();
    table.find_points();
    match table.rows.len() {
        // The user may choose another sheet.
        0 if table.sheets.len() <= 1 => Err(Refusal::NoRows),
        rows if rows > limits.events => Err(Refusal::PastLimit(Limit::Events(limits.events))),
        _ => Ok(table),
    }
}

fn of_text(text: &str, choices: &Choices, limits: Limits) -> Result<Table, Refusal> {
    if text.len() > limits.bytes {
        return Err(Refusal::PastLimit(Limit::Bytes(limits.bytes)));
    }
    recognise(text.as_bytes()).map_or(Ok(()), |foreign| Err(Refusal::Foreign(foreign)))?;
    let text = text.trim_end_matches('\u{1A}').replace("\r\n", "\n").replace('\r', "\n");
    if json::is_json(&text) {
        return json::read(&text);
    }
    match markup::root(&text) {
        Some("rss") => return jira_xml::read(&text),
        Some(_) => return Err(Refusal::OtherMarkup),
        None => {}
    }
    // One more than the limit is enough to refuse it, beside what is no row.
    let lines = || text.lines().zip(1..).take(limits.events.saturating_mul(2));
    match delimited::separator_of(&text, choices.header_row) {
        Some(separator) if separator != b'|' || !markdown::has_table(lines()) => {
            delimited::read(&text, separator, choices.header_row, limits)
        }
        _ if read_input(&text, limits).result.is_ok() => Err(Refusal::IsAnInput),
        _ => Ok(markdown::read(lines())),
    }
}
