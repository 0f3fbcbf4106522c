//! Reads Jira's XML export, an RSS feed with an item for each issue. Each value gets the header that it has in Jira's CSV.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::named::{self, Fields};
use super::workbook::attribute;
use crate::formats::backlog::report::Refusal;
use crate::formats::backlog::table::Table;
use crate::formats::backlog::trackers::jira::JIRA;

/// Nothing that is read lies deeper than the key in a link.
const DEEPEST: usize = 8;

#[derive(Default)]
struct Feed {
    items: Vec<Fields>,
    item: Fields,
    /// That of the type of link, or of the custom field, whose values come next.
    name: String,
    /// How many issues the search found.
    total: Option<usize>,
}

pub fn read(text: &str) -> Result<Table, Refusal> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let damaged = |at: usize| Refusal::BadXml { row: text.get(..at).unwrap_or(text).lines().count().max(1) as u32 };
    // The elements that are open, each with the place where its content starts.
    let mut open: Vec<(BytesStart, usize)> = Vec::new();
    let mut feed = Feed::default();
    loop {
        let before = reader.buffer_position() as usize;
        match reader.read_event().map_err(|_| damaged(before))? {
            Event::Start(element) => open.push((element, reader.buffer_position() as usize)),
            Event::End(_) => {
                if let Some(&(_, start)) = open.last()
                    && open.len() <= DEEPEST
                {
                    let path: Vec<&BytesStart> = open.iter().map(|(element, _)| element).collect();
                    feed.take(&path, text.get(start..before).unwrap_or_default());
                }
                open.pop();
            }
            Event::Eof if open.is_empty() => break,
            Event::Eof => return Err(damaged(before)),
            _ => {}
        }
    }
    let has_key = |item: &Fields| item.iter().any(|(header, _)| header == "Issue key");
    if !feed.items.iter().all(has_key) {
        return Err(Refusal::OtherMarkup);
    }
    named::table(&JIRA, feed.items, feed.total)
}

impl Feed {
    /// Takes the last element of a path, with what stands between its tags.
    fn take(&mut self, path: &[&BytesStart], content: &str) {
        let names: Vec<_> = path.iter().map(|element| element.local_name()).collect();
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        match names[..] {
            [_, _, "issue"] => self.total = attribute(path[2], "total").and_then(|total| total.parse().ok()),
            [_, _, "item"] => self.items.push(std::mem::take(&mut self.item)),
            [_, _, "item", name] => self.take_field(name, path[3], content),
            [_, _, "item", "labels", "label"] => self.add("Labels", text_of(content)),
            [.., "issuelinktype", "name"] | [.., "customfieldname"] => {
                self.name = text_of(content).chars().take(100).collect();
            }
            [.., "inwardlinks", _, "issuekey"] => {
                self.add(&format!("Inward issue link ({})", self.name), text_of(content));
            }
            [.., "outwardlinks", _, "issuekey"] => {
                self.add(&format!("Outward issue link ({})", self.name), text_of(content));
            }
            [_, _, "item", _, "customfield", _, "customfieldvalue"] => {
                // The name is in the user's language, and the key is not.
                let name = match attribute(path[4], "key").unwrap_or_default().rsplit(':').next() {
                    Some("gh-sprint") => "Sprint",
                    Some("gh-lexo-rank") => "Rank",
                    Some("gh-epic-link") => "Epic Link",
                    _ => &self.name,
                };
                // Jira escapes these twice.
                self.add(&format!("Custom field ({name})"), without_midnight(&text_of(&text_of(content))));
            }
            _ => {}
        }
    }

    fn take_field(&mut self, name: &str, element: &BytesStart, content: &str) {
        // "Unassigned" and "Unresolved" are in the user's language, and this mark is not.
        if ["id", "username", "accountid"].iter().any(|id| attribute(element, id).is_some_and(|id| id == "-1")) {
            return self.add(if name == "assignee" { "Assignee" } else { "Resolution" }, String::new());
        }
        let seconds = || attribute(element, "seconds").unwrap_or_else(|| text_of(content));
        let (header, value) = match name {
            "key" => ("Issue key", text_of(content)),
            "summary" => ("Summary", text_of(content)),
            "type" => ("Issue Type", text_of(content)),
            "parent" => ("Parent", text_of(content)),
            "priority" => ("Priority", text_of(content)),
            "status" => ("Status", text_of(content)),
            "statusCategory" => match attribute(element, "key").as_deref() {
                Some("new") => ("Status Category", "To Do".into()),
                Some("indeterminate") => ("Status Category", "In Progress".into()),
                Some("done") => ("Status Category", "Done".into()),
                _ => return,
            },
            "resolution" => ("Resolution", text_of(content)),
            "assignee" => ("Assignee", text_of(content)),
            "component" => ("Components", text_of(content)),
            "updated" => ("Updated", text_of(content)),
            "resolved" => ("Resolved", text_of(content)),
            "due" => ("Due date", without_midnight(&text_of(content))),
            "timeoriginalestimate" => ("Original estimate", seconds()),
            "timeestimate" => ("Remaining Estimate", seconds()),
            "timespent" => ("Time Spent", seconds()),
            "aggregatetimeoriginalestimate" => ("Σ Original Estimate", seconds()),
            "aggregatetimeremainingestimate" => ("Σ Remaining Estimate", seconds()),
            _ => return,
        };
        self.add(header, value);
    }

    fn add(&mut self, header: &str, value: String) {
        self.item.push((header.to_owned(), value));
    }
}

fn text_of(content: &str) -> String {
    match content.trim().strip_prefix("<![CDATA[").and_then(|rest| rest.strip_suffix("]]>")) {
        Some(text) => text.to_owned(),
        None => unescape(content).map_or_else(|_| content.to_owned(), String::from),
    }
}

/// A plain date is written as midnight in the server's zone, which further west is the day before.
fn without_midnight(value: &str) -> String {
    value.split_once(" 00:00:00").map_or(value, |(date, _)| date).to_owned()
}
