//! The request that reads backlogs for the preview.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::formats::backlog::{self, DateOrder, File, Guess, Refusal, Role, Table};
use crate::formats::text::{Limits, read_input};
use crate::web::platform::worker::Request;
use crate::wording::Lang;

/// How many of the events a preview shows.
const SHOWN: usize = 100;

#[derive(Serialize, Deserialize)]
pub struct ReadBacklogs {
    pub input: Rc<str>,
    pub files: Vec<File>,
    pub choices: Choices,
    pub lang: Lang,
}

/// What the user has set in the preview.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    pub point: Option<String>,
    pub assignee: Option<String>,
    pub date_order: Option<DateOrder>,
    /// Each the index of one of the preview's columns, and its new role.
    pub roles: Vec<(usize, Role)>,
}

#[derive(Serialize, Deserialize)]
pub struct Preview {
    /// Those of all the files, in order.
    pub columns: Vec<Column>,
    pub assignees: Vec<String>,
    pub asks_date_order: bool,
    /// The lines of the first few events that are new or changed.
    pub events: String,
    pub report: Vec<String>,
    /// The input after the import, or else why there is none.
    pub outcome: Result<Rc<str>, String>,
}

#[derive(Serialize, Deserialize)]
pub struct Column {
    pub header: String,
    pub sample: String,
    pub role: Role,
    /// Whether it was given a role without the user's help.
    pub was_understood: bool,
}

impl Request for ReadBacklogs {
    type Reply = Preview;
    const MODULE: &str = "files";
    const NAME: &str = "backlogs";

    fn answer(self, _: &dyn Fn(&Preview)) -> Option<Preview> {
        let Self { input, files, choices, lang } = self;
        let mut preview = Preview {
            columns: Vec::new(),
            assignees: Vec::new(),
            asks_date_order: choices.date_order.is_some(),
            events: String::new(),
            report: Vec::new(),
            outcome: Ok(Rc::clone(&input)),
        };
        for file in &files {
            let outcome = preview.add(file, &choices, lang);
            preview.outcome = preview.outcome.and(outcome);
        }
        let old: foldhash::HashSet<&str> = input.lines().collect();
        let lines = preview.outcome.as_deref().unwrap_or_default().lines();
        let new = lines.filter(|line| !old.contains(line) && line.contains(' ') && *line != "to plan:");
        preview.events = new.take(SHOWN).collect::<Vec<&str>>().join("\n");
        Some(preview)
    }
}

impl Preview {
    /// Shows a file's columns, and returns the input with that file merged in.
    fn add(&mut self, File { name, content }: &File, choices: &Choices, lang: Lang) -> Result<Rc<str>, String> {
        let mut table = Table::read(content, Limits::PAGE).map_err(|refusal| lang.backlog_refusal(name, &refusal))?;
        for index in 0..table.roles.len() {
            let understood = table.roles[index];
            let chosen = choices.roles.iter().rfind(|&&(column, _)| column == self.columns.len());
            table.roles[index] = chosen.map_or(understood, |&(_, role)| role);
            let sample = table.rows.iter().filter_map(|row| row.cells.get(index)).find(|cell| !cell.is_empty());
            self.columns.push(Column {
                header: table.headers[index].clone(),
                sample: sample.map(|cell| cell.chars().take(40).collect()).unwrap_or_default(),
                role: table.roles[index],
                was_understood: understood != Role::Ignored,
            });
        }
        self.assignees.extend(table.assignees().into_iter().take(SHOWN));

        let text = self.outcome.clone()?;
        let input = read_input(&text, Limits::PAGE).result.map_err(|problems| lang.first_problem(&problems))?;
        let point = choices
            .point
            .as_deref()
            .map_or(Some(backlog::Options::default().point), backlog::length)
            .ok_or_else(|| lang.bad_point().to_owned())?;
        let options = backlog::Options { point, assignee: choices.assignee.clone(), date_order: choices.date_order };
        let (text, _, mut summary) =
            backlog::import(&text, &input, &table, &options, Limits::PAGE).map_err(|refusal| {
                self.asks_date_order |= matches!(refusal, Refusal::AmbiguousDate { .. });
                lang.backlog_refusal(name, &refusal)
            })?;
        // The preview shows these itself.
        table.has_header = false;
        summary.guesses.retain(|guess| !matches!(guess, Guess::Points(..)));
        self.report.extend(lang.backlog_report(name, &table, &summary));
        Ok(text.into())
    }
}
