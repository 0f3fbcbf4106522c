//! Reads Trello's export of a board, and GitHub's issues as `gh` or its API gives them.

use foldhash::HashMap;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::error::Category;

use super::github_project::Project;
use crate::formats::backlog::cells::lengths::number;
use crate::formats::backlog::report::{Guess, Refusal};
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::trackers::{GITHUB_ISSUES, TRELLO, Tracker};
use crate::formats::text::clean_id;
use crate::model::Role;

/// How many issues `gh` and the API give unless they are asked for more.
const DEFAULT_LIMIT: usize = 30;

/// `[P1] Report` and `[ ] Report` are typed lines.
pub fn is_json(text: &str) -> bool {
    let start: String = text.chars().filter(|c| !c.is_whitespace()).take(2).collect();
    matches!(start.as_str(), "{\"" | "[{")
        || start.starts_with(['{', '[']) && serde_json::from_str::<IgnoredAny>(text).is_ok()
}

pub fn read(text: &str) -> Result<Table, Refusal> {
    let table = if text.trim_start().starts_with('[') {
        serde_json::from_str(text).map(of_issues)
    } else if let Ok(project) = serde_json::from_str::<Project>(text) {
        return project.table();
    } else {
        serde_json::from_str(text).map(of_board)
    };
    match table {
        Ok(table) => table.ok_or(Refusal::OtherJson),
        Err(error) if error.classify() == Category::Data => Err(Refusal::OtherJson),
        Err(error) => Err(Refusal::BadJson { row: error.line() as u32 }),
    }
}

/// Rows are numbered by their place, since an export is often one line. A column that no row uses is not there.
fn table<const N: usize>(
    tracker: &'static Tracker,
    columns: [(&str, Role); N],
    rows: impl Iterator<Item = [String; N]>,
) -> Table {
    let rows = rows.zip(1..).map(|(cells, number)| Record { number, cells: cells.map(|cell| clean_id(&cell)).into() });
    let mut table = Table { tracker, ..Table::of_columns(&columns, rows.collect()) };
    for column in 1..N {
        if table.values(column).next().is_none() {
            table.roles[column] = Role::Ignored;
        }
    }
    table
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Named {
    #[serde(default)]
    id: serde_json::Value,
    name: Option<String>,
    full_name: Option<String>,
    login: Option<String>,
    #[serde(default)]
    closed: bool,
}

impl Named {
    fn name(&self) -> &str {
        [&self.login, &self.full_name, &self.name].into_iter().find_map(Option::as_deref).unwrap_or_default()
    }
}

fn names<'a>(all: impl IntoIterator<Item = &'a Named>) -> String {
    all.into_iter().map(Named::name).collect::<Vec<&str>>().join(", ")
}

fn tick(is_ticked: bool) -> String {
    if is_ticked { "yes" } else { "" }.into()
}

#[derive(Deserialize)]
struct Issue {
    title: String,
    number: Option<u64>,
    url: Option<String>,
    html_url: Option<String>,
    state: Option<String>,
    closed: Option<bool>,
    labels: Option<Vec<Named>>,
    assignees: Option<Vec<Named>>,
    milestone: Option<Milestone>,
    #[serde(alias = "closedAt")]
    closed_at: Option<String>,
    #[serde(alias = "stateReason")]
    state_reason: Option<String>,
    /// The API lists pull requests among the issues.
    pull_request: Option<IgnoredAny>,
}

#[derive(Deserialize)]
struct Milestone {
    title: Option<String>,
    #[serde(alias = "dueOn")]
    due_on: Option<String>,
}

fn of_issues(issues: Vec<Issue>) -> Option<Table> {
    let is_githubs = |issue: &Issue| {
        issue.number.is_some()
            || issue.url.as_ref().is_some_and(|url| url.contains("/issues/"))
            || issue.state.is_some()
    };
    if !issues.iter().all(is_githubs) {
        return None;
    }
    let columns = [
        ("title", Role::Title),
        ("number", Role::Key),
        ("state", Role::Status),
        ("closed", Role::Finished),
        ("labels", Role::Labels),
        ("assignees", Role::Assignee),
        ("milestone", Role::Due),
        ("url", Role::Ignored),
        ("closed at", Role::Ignored),
        ("state reason", Role::Ignored),
        ("epic", Role::Ignored),
        ("type", Role::Type),
    ];
    let cells = |issue: Issue| {
        let (milestone, due) = issue.milestone.map(|it| (it.title, it.due_on)).unwrap_or_default();
        [
            issue.title,
            issue.number.map(|number| number.to_string()).or(issue.url.clone()).unwrap_or_default(),
            issue.state.unwrap_or_default(),
            tick(issue.closed == Some(true)),
            names(issue.labels.iter().flatten()),
            names(issue.assignees.iter().flatten()),
            due.unwrap_or_default(),
            issue.html_url.or(issue.url).unwrap_or_default(),
            issue.closed_at.unwrap_or_default(),
            issue.state_reason.unwrap_or_default(),
            milestone.unwrap_or_default(),
            if issue.pull_request.is_some() { "PullRequest" } else { "" }.into(),
        ]
    };
    let mut table = table(&GITHUB_ISSUES, columns, issues.into_iter().map(cells));
    if table.rows.len() == DEFAULT_LIMIT {
        table.doubts.push(Guess::DefaultLimit(DEFAULT_LIMIT));
    }
    Some(table)
}

#[derive(Deserialize)]
struct Board {
    cards: Vec<Card>,
    #[serde(default)]
    lists: Vec<Named>,
    #[serde(default)]
    members: Vec<Named>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Card {
    name: Option<String>,
    closed: Option<bool>,
    start: Option<String>,
    due: Option<String>,
    due_complete: bool,
    date_completed: Option<String>,
    date_last_activity: Option<String>,
    is_template: bool,
    id_list: Option<String>,
    id_members: Vec<String>,
    labels: Vec<Named>,
}

fn by_id(all: &[Named]) -> HashMap<&str, &Named> {
    all.iter().filter_map(|named| Some((named.id.as_str()?, named))).collect()
}

fn of_board(Board { cards, lists, members }: Board) -> Option<Table> {
    let is_trellos = |card: &Card| card.name.is_some() && (card.closed.is_some() || card.id_list.is_some());
    if !cards.iter().all(is_trellos) {
        return None;
    }
    let (lists, members) = (by_id(&lists), by_id(&members));
    let columns = [
        ("name", Role::Title),
        ("points", Role::Points),
        ("list", Role::Status),
        ("archived or complete", Role::Finished),
        ("start", Role::Start),
        ("due", Role::Due),
        ("labels", Role::Labels),
        ("members", Role::Assignee),
        ("closed at", Role::Ignored),
        ("last activity", Role::Ignored),
    ];
    // A list's name and a member's are copied into each card.
    let short = |name: String| name.chars().take(200).collect::<String>();
    let cells = |card: Card| {
        let name = card.name.unwrap_or_default();
        let list = card.id_list.as_deref().and_then(|id| lists.get(id).copied());
        // Scrum boards put the points first, as in "(3) Login".
        let pointed =
            name.strip_prefix('(').and_then(|it| it.split_once(')')).filter(|(points, _)| number(points).is_some());
        let (points, title) = pointed.filter(|(_, title)| !title.trim().is_empty()).unwrap_or(("", &name));
        [
            title.to_owned(),
            points.to_owned(),
            short(names(list)),
            tick(card.closed == Some(true) || card.due_complete || list.is_some_and(|list| list.closed)),
            card.start.unwrap_or_default(),
            card.due.unwrap_or_default(),
            names(&card.labels),
            short(names(card.id_members.iter().take(20).filter_map(|id| members.get(id.as_str()).copied()))),
            card.date_completed.unwrap_or_default(),
            card.date_last_activity.unwrap_or_default(),
        ]
    };
    Some(table(&TRELLO, columns, cards.into_iter().filter(|card| !card.is_template).map(cells)))
}
