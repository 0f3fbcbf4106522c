//! The request that reads backlogs for the preview.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::read_rows::ReadRow;
use crate::capped::Capped;
use crate::formats::backlog::{self, Content, File, Guess, Refusal, Sprints, Summary, Table, Unestimated};
use crate::formats::ics;
use crate::formats::text::{Limits, Trouble, date, read_spec, rewrite};
use crate::model::{Choices, Direction, Issue, Keyed, Measure, Progress, Role, Settings, Spec};
use crate::operations::export::{Wishes, bring_export, missing_from_all, settle_missing};
use crate::operations::set_dates;
use crate::web::platform::worker::Request;
use crate::web::state::Parsed;
use crate::web::state::backlog_answers::{BacklogAnswers, FileAnswers, Layout, SprintChoice, Whose};
use crate::web::state::pace_answers::PaceAnswers;
use crate::wording::Lang;

/// How many people, sprints or types a preview shows.
const SHOWN: usize = 100;
/// How many unknown statuses it asks about.
const MOST_ASKED: usize = 12;

#[derive(Serialize, Deserialize)]
pub struct ReadBacklogs {
    pub input: Rc<str>,
    /// If the input is over, the files go into it first, and then into the sprint that follows.
    pub turn: Option<Turn>,
    pub files: Vec<File>,
    pub answers: BacklogAnswers,
    pub lang: Lang,
}

/// The sprint that follows one that is over.
#[derive(Serialize, Deserialize)]
pub struct Turn {
    pub start: String,
    pub days: u32,
    pub zone: Option<String>,
    /// Its text, if it has been made before.
    pub known: Option<Rc<str>>,
}

impl Turn {
    fn after(&self, old: &Parsed) -> Result<Rc<str>, Trouble> {
        let start = date(&self.start).ok();
        let next =
            Parsed::read(&old.next_sprint(self.known.as_ref(), start)?).result.map_err(|_| Trouble::Unwritable)?;
        let settings = Settings { start, zone: self.zone.clone(), ..next.spec().settings.clone() };
        next.changed(|spec| set_dates(spec, settings, self.days))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Preview {
    /// The sprint that is over, with the files in it, and its review in a line.
    pub closed: Option<(Rc<str>, String)>,
    /// The ids of the issues that the last export had and these files lack.
    pub missing: Vec<String>,
    pub seems_older: bool,
    pub files: Vec<FilePreview>,
    pub assignees: Vec<String>,
    /// The user's choice, or else what suits the input and the files.
    pub whose: Option<Whose>,
    pub asks_date_order: bool,
    /// For when the import is done. It leaves out the rows that were only skipped.
    pub report: Vec<String>,
    /// If the import learns: the input after it, before the user's corrections to the history and the groups.
    pub learned: Option<Rc<str>>,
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
    pub answers: FileAnswers,
    pub columns: Vec<Column>,
    pub rows: Vec<ReadRow>,
    /// How many more the file has.
    pub unlisted: usize,
    /// A headline, and then what was guessed about the file as a whole.
    pub report: Vec<String>,
    /// The column that likely holds the titles, if the user has to say.
    pub asks_at: Option<usize>,
    pub unestimated: Capped<Unestimated>,
    pub unestimated_kinds: Vec<String>,
    pub has_no_estimates: bool,
    pub learns: bool,
    /// Whether those rows may be given hours, as they may not in a team that counts points.
    pub takes_lengths: bool,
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
    pub is_empty: bool,
    /// The role that the reader gave it, whatever the user has chosen since.
    pub first_role: Role,
    pub role: Role,
    /// Whether it is shown at once. The others are shown on request.
    pub is_shown: bool,
}

impl Request for ReadBacklogs {
    type Reply = Preview;
    const MODULE: &str = "files";
    const NAME: &str = "backlogs";

    fn answer(self, _: &dyn Fn(&Preview)) -> Option<Preview> {
        let Self { input, turn, files, answers, lang } = self;
        let Some(turn) = turn else { return Some(Preview::of(&input, &files, &answers, lang)) };
        // What is chosen of the export and of the pace is about the new sprint.
        let mut for_old = BacklogAnswers { pace: PaceAnswers::default(), ..answers.clone() };
        for_old.files.values_mut().for_each(|own| own.sprint = SprintChoice::Open);
        let read = |text: &Rc<str>| Parsed::read(text).result.ok();
        let closing =
            (!read(&input)?.input.sprint.agreed.is_empty()).then(|| Preview::of(&input, &files, &for_old, lang));
        let closed = closing.as_ref().map(|closing| closing.outcome.clone());
        let old = read(closed.as_ref().and_then(|text| text.as_ref().ok()).unwrap_or(&input))?;
        let mut preview = match turn.after(&old) {
            Ok(next) => Preview::of(&next, &files, &answers, lang),
            Err(trouble) => {
                Preview { outcome: Err(lang.trouble(&trouble)), ..Preview::of(&input, &[], &answers, lang) }
            }
        };
        if let (Some(closing), Some(closed)) = (closing, closed) {
            let review =
                Progress::of(&old.input.sprint, &[]).map(|progress| lang.closing(&old.input.sprint, &progress));
            preview.outcome = preview.outcome.and_then(|text| closed.map(|_| text));
            preview.closed = Some((Rc::clone(&old.text), review.unwrap_or_default()));
            (preview.missing, preview.seems_older) = (closing.missing, closing.seems_older);
        }
        Some(preview)
    }
}

impl Preview {
    fn of(input: &Rc<str>, files: &[File], answers: &BacklogAnswers, lang: Lang) -> Self {
        let mut summaries = Vec::new();
        let mut preview = Preview {
            closed: None,
            missing: Vec::new(),
            seems_older: false,
            files: Vec::new(),
            assignees: Vec::new(),
            whose: None,
            asks_date_order: answers.date_order.is_some(),
            report: Vec::new(),
            learned: None,
            outcome: Ok(Rc::clone(input)),
        };
        for (index, file) in files.iter().enumerate() {
            let mut shown = FilePreview { name: file.name.clone(), ..FilePreview::default() };
            let own = answers.files.get(&index).cloned().unwrap_or_default();
            let outcome = preview.add(input, file, &mut shown, (answers, &own), &mut summaries, lang);
            preview.outcome = preview.outcome.and(outcome);
            preview.files.push(shown);
        }
        preview.missing = missing_from_all(&summaries);
        preview.seems_older = summaries.iter().any(backlog::Summary::seems_older);
        preview.outcome = preview.outcome.clone().and_then(|text| preview.corrected(&text, answers, lang));
        preview
    }

    fn corrected(&mut self, text: &Rc<str>, answers: &BacklogAnswers, lang: Lang) -> Result<Rc<str>, String> {
        let refuse = |trouble| lang.trouble(&trouble);
        let mut spec = read_spec(text, Limits::PAGE).map_err(refuse)?;
        self.missing.iter().for_each(|id| settle_missing(&mut spec, id, answers.whereabouts(id)));
        if !self.files.is_empty() && spec.choices.learns {
            self.learned = Some(Rc::clone(text));
            answers.pace.apply(&mut spec, lang.usual_sprint()).map_err(refuse)?;
        }
        rewrite(text, &spec, Limits::PAGE).map(Rc::from).map_err(refuse)
    }

    /// Fills in what is shown of a file, and returns the input with that file merged in.
    fn add(
        &mut self,
        base: &Rc<str>,
        File { name, content }: &File,
        shown: &mut FilePreview,
        (answers, own): (&BacklogAnswers, &FileAnswers),
        summaries: &mut Vec<Summary>,
        lang: Lang,
    ) -> Result<Rc<str>, String> {
        let refuse = |refusal: &Refusal| lang.backlog_refusal(name, refusal);
        // What was asked stays on the screen, also if the answer is refused.
        (shown.answers, shown.open.header_row) = (own.clone(), own.layout.header_row);
        // If an earlier file was refused, this one is still shown.
        let text = self.outcome.clone().unwrap_or_else(|_| Rc::clone(base));
        let mut spec = read_spec(&text, Limits::PAGE).map_err(|trouble| lang.trouble(&trouble))?;
        let kept = &spec.choices;
        let (mut table, layout) = read(content, &own.layout, kept).map_err(|it| refuse(&it))?;
        shown.open.header_row = layout.header_row;
        let last = answers.last.iter().find(|(headers, _)| *headers == table.headers).map(|(_, last)| last);
        let own = &FileAnswers { layout, ..own.after(Some(&FileAnswers::of(kept, &table))).after(last) };

        // A length that cannot be read must not hide the field that it is in, so it is refused last.
        let (lengths, unreadable) = own.lengths();
        // A sprint that was committed to without learning keeps its estimates to its end.
        let learns = spec.is_in_order && (spec.agreed.is_empty() || spec.choices.learns);
        let point = if learns { None } else { answers.point.as_deref().map(backlog::length) };
        let said = if spec.team.is_empty() { answers.whose.clone() } else { None };
        let (assignee, as_team) = match self.whose.clone().or(said) {
            Some(Whose::One(name)) => (Some(name), None),
            whose => (None, whose.map(|whose| whose == Whose::Team)),
        };
        let BacklogAnswers { date_order, by_rank, .. } = *answers;
        let choices =
            Choices { learns, point: point.flatten(), assignee, date_order, by_rank, ..own.choices(&table, kept) };
        let takes_open_sprint = own.sprint == SprintChoice::Open;
        let mut wishes =
            Wishes { choices, lengths, as_team, takes_open_sprint, is_previewed: true, ..Wishes::default() };
        let understood = table.roles.clone();
        wishes.settle(&mut table, &spec);
        take_back(&mut spec, &table, own);
        let as_exported = table.clone();
        let is_corrected = own.correct(&mut table);
        let last_export = if is_corrected { exported_lines(&spec, &as_exported, &wishes) } else { None };
        let before = spec.issues.clone();
        shown.rows = ReadRow::of_each(&table, &before, None, lang);
        shown.learns = wishes.choices.learns;
        shown.show(&table, &understood, own, wishes.choices.sprint.clone());
        if spec.is_in_order && spec.is_followed() {
            // The commitment says which of them is meant.
            shown.sprints.clear();
        }
        self.assignees.extend(table.assignees().into_iter().take(SHOWN));
        let everybody = if wishes.is_team() { Whose::Team } else { Whose::Together };
        self.whose.get_or_insert(wishes.choices.assignee.clone().map_or(everybody, Whose::One));
        self.outcome.clone()?;
        if point == Some(None) {
            return Err(lang.bad_point().to_owned());
        }

        let mut summary = bring_export(&mut spec, &table, &wishes, Limits::PAGE).map_err(|refusal| {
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
        spec.last_export = last_export.unwrap_or(spec.last_export);
        shown.rows = ReadRow::of_each(&table, &before, Some((&summary, &spec)), lang);
        let text = rewrite(&text, &spec, Limits::PAGE).map_err(|trouble| refuse(&Refusal::Result(trouble)))?;
        self.report.extend(shown.tell(&mut table, &mut summary, lang));
        summaries.push(summary);
        unreadable.map_or_else(|| Ok(text.into()), |length| Err(lang.bad_length(length)))
    }
}

/// What the file says, without the user's corrections. Kept as the last export, it makes those corrections the user's own
/// changes, which hold until the tracker changes the same field.
fn exported_lines(spec: &Spec, table: &Table, wishes: &Wishes) -> Option<Vec<Issue>> {
    let mut spec = spec.clone();
    bring_export(&mut spec, table, wishes, Limits::PAGE).ok().map(|_| spec.last_export)
}

/// A row that the user removed stays out while the last export has it. So that forgets the rows that are wanted again.
fn take_back(spec: &mut Spec, table: &Table, own: &FileAnswers) {
    let labels = table.rows.iter().zip(table.labels_and_assignees());
    for (_, (label, _)) in labels.filter(|(row, _)| own.wanted.contains(&(row.number, true))) {
        let key = Keyed::of(&label.id).short();
        if spec.issues.iter().all(|issue| issue.key() != key) {
            spec.last_export.retain(|line| line.key() != key);
        }
    }
}

/// Reads a file with the layout that the sprint keeps, if that gives the kept columns and some titles. Otherwise it is
/// another kind of file, and only the user's own layout counts.
fn read(content: &Content, own: &Layout, kept: &Choices) -> Result<(Table, Layout), Refusal> {
    let read = |layout: Layout| Ok((backlog::read(content, &layout.choices(), Limits::PAGE)?, layout));
    let suits = |table: &Table| {
        let has_titles = table.has(Role::Title) || kept.columns.iter().any(|&(role, _)| role == Role::Title);
        has_titles && kept.columns.iter().all(|(_, header)| table.column(header).is_ok())
    };
    let layout = own.or_kept(kept);
    if layout != *own
        && let Ok((table, layout)) = read(layout)
        && suits(&table)
    {
        return Ok((table, layout));
    }
    read(own.clone())
}

impl FilePreview {
    /// Takes from an import what there is to say and to ask. Returns the report for when it is done.
    fn tell(&mut self, table: &mut Table, summary: &mut Summary, lang: Lang) -> Vec<String> {
        summary.guesses.iter().for_each(|guess| self.open.note(guess));
        self.open.statuses.sort_unstable();
        self.takes_lengths =
            summary.guesses.iter().all(|it| !matches!(it, Guess::Means { measure: Measure::Points, .. }));
        self.unestimated = std::mem::take(&mut summary.unestimated);
        self.has_no_estimates =
            self.unestimated.items.len() + self.unestimated.more == summary.added + summary.updated + summary.unchanged;
        self.unestimated_kinds =
            summary.unestimated_kinds.iter().filter(|it| !it.is_empty()).take(SHOWN).cloned().collect();

        // The preview shows the columns, and these guesses, in its own way.
        table.has_header = false;
        summary.guesses.retain(|guess| {
            !matches!(guess, Guess::Points(..) | Guess::Sheet(..) | Guess::Learned { .. } | Guess::NoHistory(_))
        });
        let mut notes = std::mem::take(&mut summary.notes);
        let overdue = std::mem::take(&mut summary.overdue);
        self.report = lang.backlog_report(&self.name, table, summary, |_| "");

        // Those come last, so any that were cut off are such too.
        if notes.items.extract_if(.., |note| note.remark.is_routine()).count() > 0 {
            notes.more = 0;
        }
        (summary.notes, summary.overdue) = (notes, overdue);
        lang.backlog_report(&self.name, table, summary, |_| "")
    }

    /// Takes from a table what there is to choose. `understood` has its roles as they were before the user changed any.
    fn show(&mut self, table: &Table, understood: &[Role], own: &FileAnswers, sprint: Option<String>) {
        table.doubts.iter().for_each(|guess| self.open.note(guess));
        self.open.statuses = table.meanings.iter().map(|(value, _)| value.clone()).collect();
        self.open.priorities = own.priorities;
        self.answers = own.clone();
        self.unlisted = table.rows.len().saturating_sub(Summary::MOST_LISTED);
        for (index, header) in table.headers.iter().enumerate() {
            let is_empty = table.values(index).next().is_none();
            let is_answer = own.roles.iter().any(|&(column, _)| column == index);
            let is_used =
                understood[index] != Role::Ignored || matches!(table.roles[index], Role::Component | Role::Epic);
            // Jira repeats a column for each link, and exports many that are empty.
            let is_repeat = index > 0 && table.headers[index - 1] == *header;
            self.columns.push(Column {
                header: header.clone(),
                is_empty,
                first_role: understood[index],
                role: table.roles[index],
                is_shown: is_answer || is_used && !is_empty && !is_repeat,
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
