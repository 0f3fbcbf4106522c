//! Reads what `gh project item-list --format json` gives. Its fields are those of the project's own export.

use serde::Deserialize;
use serde_json::{Map, Value};

use super::named::{self, Fields};
use crate::formats::backlog::report::Refusal;
use crate::formats::backlog::table::Table;
use crate::formats::backlog::trackers::GITHUB_PROJECTS;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Project {
    items: Vec<Item>,
    total_count: Option<usize>,
}

#[derive(Deserialize)]
struct Item {
    /// An item that the user may not see has none.
    content: Option<Content>,
    #[serde(flatten)]
    fields: Map<String, Value>,
}

#[derive(Deserialize)]
struct Content {
    title: String,
    /// `Issue`, `DraftIssue` or `PullRequest`.
    r#type: String,
    url: Option<String>,
}

impl Project {
    pub fn table(self) -> Result<Table, Refusal> {
        if !self.items.is_empty() && self.items.iter().all(|item| item.content.is_none()) {
            return Err(Refusal::OtherJson);
        }
        named::table(&GITHUB_PROJECTS, self.items.into_iter().map(fields).collect(), self.total_count)
    }
}

fn fields(Item { content, mut fields }: Item) -> Fields {
    if let Some(Content { title, r#type, url }) = content {
        fields.insert("title".into(), title.into());
        fields.insert("url".into(), url.into());
        if r#type == "PullRequest" {
            fields.insert("type".into(), r#type.into());
        }
    }
    fields.into_iter().map(|(name, value)| (name, text_of(&value))).collect()
}

fn text_of(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(all) => all.iter().map(text_of).collect::<Vec<String>>().join(", "),
        // An iteration or a milestone.
        Value::Object(named) => named.get("title").map(text_of).unwrap_or_default(),
        Value::Bool(_) | Value::Number(_) => value.to_string(),
    }
}
