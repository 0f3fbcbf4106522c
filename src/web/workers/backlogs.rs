//! The request that reads backlogs for the preview.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::capped::Capped;
use crate::formats::backlog::{
    self, Direction, File, Guess, Refusal, Role, Sprints, Table, Unestimated, Whose, Wishes,
};
use crate::formats::ics;
use crate::formats::text::edit::Edit;
use crate::formats::text::{Input, Limits, Quoted, Setting, clean_id, read_input};
use crate::web::platform::worker::Request;
use crate::web::state::choices::{Choices, FileChoices};
use crate::wording::Lang;

/// How many events, people, sprints or types a preview shows.
const SHOWN: usize = 100;
/// How many unknown statuses it asks about.
const MOST_ASKED: usize = 12;

#[derive(Serialize, Deserialize)]
pub struct ReadBacklogs {
    pub input: Rc<str>,
    pub files: Vec<File>,
    pub choices: Choices,
    pub lang: Lang,
}

#[derive(Serialize, Deserialize)]
pub struct Preview {
    pub files: Vec<FilePreview>,
    pub assignees: Vec<String>,
    /// The user's choice, or else what suits the input and the files.
    pub whose: Option<Whose>,
    pub asks_date_order: bool,
    /// The lines of the first few events that are new or changed.
    pub events: String,
    pub report: Vec<String>,
    /// The input after the import, or else why there is none.
    pub outcome: Result<Rc<str>, String>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct FilePreview {
    pub name: String,
    /// The one that was read comes first.
    pub sheets: Vec<String>,
    /// Those with work left, each with its count of open rows.
    pub sprints: Vec<(String, usize)>,
    pub sprint: Option<String>,
    /// The user's choices, with those that were remembered.
    pub choices: FileChoices,
    pub columns: Vec<Column>,
    /// The column that likely holds the titles, if the user has to say.
    pub asks_at: Option<usize>,
    pub unestimated: Capped<Unestimated>,
    pub unestimated_kinds: Vec<String>,
    pub has_no_estimates: bool,
    pub open: Open,
}

/// What the reader had to guess about a file, and the user may settle.
#[derive(Default, Serialize, Deserialize)]
pub struct Open {
    pub header_row: Option<u32>,
    /// With a word of the file, as that encoding gives it.
    pub encoding: Option<(String, String)>,
    pub priorities: Option<Direction>,
    pub statuses: Vec<String>,
}

impl Open {
    fn note(&mut self, guess: &Guess) {
        match guess {
            Guess::HeaderRow(row) => self.header_row = Some(*row),
            Guess::Encoding(name, word) => self.encoding = Some((name.clone(), word.clone())),
            Guess::LargerIsHigher(_) => self.priorities = Some(Direction::LargestFirst),
            Guess::UnknownStatuses(names) => self.statuses.extend(names.iter().take(MOST_ASKED).cloned()),
            _ => {}
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Column {
    pub header: String,
    pub sample: String,
    pub role: Role,
    /// Whether it is shown at once. The others are shown on request.
    pub is_shown: bool,
}

impl Request for ReadBacklogs {
    type Reply = Preview;
    const MODULE: &str = "files";
    const NAME: &str = "backlogs";

    fn answer(self, _: &dyn Fn(&Preview)) -> Option<Preview> {
        let Self { input, files, choices, lang } = self;
        let mut preview = Preview {
            files: Vec::new(),
            assignees: Vec::new(),
            whose: None,
            asks_date_order: choices.date_order.is_some(),
            events: String::new(),
            report: Vec::new(),
            outcome: Ok(Rc::clone(&input)),
        };
        for (index, file) in files.iter().enumerate() {
            let mut shown = FilePreview { name: file.name.clone(), ..FilePreview::default() };
            let own = choices.files.get(&index).cloned().unwrap_or_default();
            let outcome = preview.add(&input, file, &mut shown, (&choices, &own), lang);
            preview.outcome = preview.outcome.and(outcome);
            preview.files.push(shown);
        }
        let old: foldhash::HashSet<&str> = input.lines().collect();
        let text = preview.outcome.as_deref().unwrap_or_default();
        let tasks = read_input(text, Limits::PAGE)
            .result
            .map(|input| input.sprint.with_done().tasks.clone())
            .unwrap_or_default();
        let new = tasks.iter().map(|task| &text[task.span.line_range(text)]).filter(|line| !old.contains(line));
        preview.events = new.take(SHOWN).collect::<Vec<&str>>().join("\n");
        Some(preview)
    }
}

impl Preview {
    /// Fills in what is shown of a file, and returns the input with that file merged in.
    fn add(
        &mut self,
        base: &Rc<str>,
        File { name, content }: &File,
        shown: &mut FilePreview,
        (choices, own): (&Choices, &FileChoices),
        lang: Lang,
    ) -> Result<Rc<str>, String> {
        let refuse = |refusal: &Refusal| lang.backlog_refusal(name, refusal);
        // What was asked stays on the screen, also if the answer is refused.
        (shown.choices, shown.open.header_row) = (own.clone(), own.layout.header_row);
        let mut table = backlog::read(content, &own.layout, Limits::PAGE).map_err(|it| refuse(&it))?;
        let own = &own.after(choices.last.iter().find(|(headers, _)| *headers == table.headers).map(|(_, last)| last));
        // If an earlier file was refused, this one is still shown.
        let text = self.outcome.clone().unwrap_or_else(|_| Rc::clone(base));
        let input = read_input(&text, Limits::PAGE).result.map_err(|problems| lang.first_problem(&problems))?;
        // A length that cannot be read must not hide the field that it is in, so it is refused last.
        let (lengths, unreadable) = own.lengths();
        let point = choices.point.as_deref().map_or(Some(backlog::Options::default().point), backlog::length);
        let understood = table.roles.clone();
        let wishes = Wishes {
            roles: own.roles.clone(),
            meanings: own.meanings.clone(),
            sprint: own.sprint.clone(),
            whose: self.whose.clone().or(choices.whose.clone().filter(|_| !input.sprint.has_people())),
            is_previewed: true,
            options: backlog::Options {
                point: point.unwrap_or_default(),
                date_order: choices.date_order,
                lengths,
                by_rank: choices.by_rank,
                priorities: own.priorities,
                ..backlog::Options::default()
            },
        };
        let options = wishes.settle(&mut table, &input);
        shown.show(&table, &understood, own, options.sprint.clone());
        self.assignees.extend(table.assignees().into_iter().take(SHOWN));
        self.whose.get_or_insert(options.whose());
        self.outcome.clone()?;
        point.ok_or_else(|| lang.bad_point().to_owned())?;

        let is_new = input.sprint.is_in_order && input.sprint.with_done().tasks.is_empty();
        let (text, input, mut summary) =
            backlog::import(&text, &input, &table, &options, Limits::PAGE).map_err(|refusal| {
                self.asks_date_order |= matches!(refusal, Refusal::AmbiguousDate { .. });
                if let Refusal::NoTitles { likely } = &refusal {
                    shown.open.header_row = Some(table.header_row.unwrap_or(0));
                    shown.asks_at = likely.first().map(|&(column, _)| column);
                    for &(column, _) in likely {
                        shown.columns[column].is_shown = true;
                    }
                }
                refuse(&refusal)
            })?;
        let text = shown.sprint.as_ref().filter(|_| is_new).and_then(|name| named(&text, &input, name)).unwrap_or(text);
        // The preview shows these itself.
        table.has_header = false;
        summary.guesses.iter().for_each(|guess| shown.open.note(guess));
        shown.open.statuses.sort_unstable();
        summary.guesses.retain(|guess| !matches!(guess, Guess::Points(..) | Guess::Sheet(..)));
        self.report.extend(lang.backlog_report(name, &table, &summary, |_| ""));
        shown.has_no_estimates =
            summary.unestimated.items.len() + summary.unestimated.more == summary.added + summary.updated;
        shown.unestimated = summary.unestimated;
        shown.unestimated_kinds =
            summary.unestimated_kinds.into_iter().filter(|it| !it.is_empty()).take(SHOWN).collect();
        unreadable.map_or_else(|| Ok(text.into()), |length| Err(lang.bad_length(length)))
    }
}

/// Gives a sprint the tracker's name for it, unless the user has named it. It keeps its random end.
fn named(text: &str, input: &Input, name: &str) -> Option<String> {
    let settings = &input.sprint.settings;
    let end = settings.name.as_deref()?.strip_prefix("Sprint").filter(|_| settings.plain_name() == Some("Sprint"))?;
    let name = Quoted(&(clean_id(name) + end)).to_string();
    Some(Edit { settings: vec![(Setting::Name, vec![name])], ..Edit::default() }.apply(text, input))
}

impl FilePreview {
    /// Takes from a table what there is to choose. `understood` has its roles as they were before the user changed any.
    fn show(&mut self, table: &Table, understood: &[Role], own: &FileChoices, sprint: Option<String>) {
        table.doubts.iter().for_each(|guess| self.open.note(guess));
        self.open.statuses = table.meanings.iter().map(|(value, _)| value.clone()).collect();
        self.open.priorities = own.priorities;
        self.choices = own.clone();
        let has_titles = understood.contains(&Role::Title);
        for (index, header) in table.headers.iter().enumerate() {
            let sample = table.values(index).next();
            let is_answer = !has_titles && own.roles.iter().any(|&(column, _)| column == index);
            // Jira repeats a column for each link, and exports many that are empty.
            let is_repeat = index > 0 && table.headers[index - 1] == *header;
            self.columns.push(Column {
                header: header.clone(),
                sample: sample.map(|cell| cell.chars().take(40).collect()).unwrap_or_default(),
                role: table.roles[index],
                is_shown: is_answer || understood[index] != Role::Ignored && sample.is_some() && !is_repeat,
            });
        }
        let sprints = Sprints::of(table);
        self.sheets.clone_from(&table.sheets);
        self.sprints = sprints.unfinished().take(SHOWN).map(|(name, open)| (name.to_owned(), open)).collect();
        self.sprint = sprint;
    }
}

/// The bytes of a zip of calendar files.
#[derive(Serialize, Deserialize)]
pub struct Unzip(pub Vec<u8>);

impl Request for Unzip {
    type Reply = Vec<ics::File>;
    const MODULE: &str = "files";
    const NAME: &str = "unzip";

    fn answer(self, _: &dyn Fn(&Self::Reply)) -> Option<Self::Reply> {
        ics::unzip(&self.0, Limits::PAGE.bytes)
    }
}
