//! Opens backlogs and calendar files, and brings them into a sprint, for `import` and `next`.

use std::iter::zip;
use std::path::{Path, PathBuf};

use super::console::{Console, Reported};
use super::source::{Source, read_bytes};
use crate::capped::Capped;
use crate::formats::backlog::{self, Content, Guess, Refusal, Sprints, Status, Summary, Table};
use crate::formats::decode::{Foreign, is_calendar, recognise};
use crate::formats::ics;
use crate::formats::text::{Limit, Limits, Reading, rewrite};
use crate::model::{Choices, Measure, Spec};
use crate::operations::calendars;
use crate::operations::export::{Whereabouts, Wishes, bring_export, missing_from_all, settle_missing};

/// What the call says about backlogs.
#[derive(Default)]
pub struct Flags {
    pub choices: Choices,
    pub team: bool,
}

pub fn open_all(paths: &[PathBuf], console: Console) -> Result<(Vec<backlog::File>, Vec<ics::File>), Reported> {
    let (mut backlogs, mut calendars) = (Vec::new(), Vec::new());
    for path in paths {
        match open(path, console)? {
            Opened::Calendars(mut files) => calendars.append(&mut files),
            Opened::Backlog(file) => backlogs.push(file),
        }
    }
    Ok((backlogs, calendars))
}

enum Opened {
    Backlog(backlog::File),
    Calendars(Vec<ics::File>),
}

fn open(path: &Path, console: Console) -> Result<Opened, Reported> {
    let (name, bytes) = read_bytes(path, console.lang).map_err(|why| console.error(&why))?;
    let backlog = |name, content| Ok(Opened::Backlog(backlog::File { name, content }));
    match bytes.as_deref().map(|bytes| (bytes, recognise(bytes))) {
        Some((bytes, Some(Foreign::Spreadsheet))) => return backlog(name, Content::Workbook(bytes.to_vec())),
        Some((bytes, Some(Foreign::Zip))) if let Some(files) = ics::unzip(bytes, Limits::COMMAND.bytes) => {
            // Each goes by the zip's path too, so that `--owner` can name either.
            let in_zip = |file: ics::File| ics::File { name: format!("{name}/{}", file.name), ..file };
            return Ok(Opened::Calendars(files.into_iter().map(in_zip).collect()));
        }
        None if !is_calendar(&name, "") => {
            let too_large = Refusal::PastLimit(Limit::Bytes(Limits::COMMAND.bytes));
            return Err(console.error(&console.lang.backlog_refusal(&name, &too_large)));
        }
        _ => {}
    }
    let source = Source::of(name, bytes.clone());
    let decoding = source.read(|_, _| Reading { result: Ok(()), notes: Capped::default() });
    decoding.result.map_err(|problems| console.problems(&source, &problems))?;
    if is_calendar(&source.name, &source.text) {
        console.notes(&source, &decoding.notes);
        return Ok(Opened::Calendars(vec![ics::File { name: source.name, text: source.text }]));
    }
    let legacy = if source.has_assumed_code_page() { bytes } else { None };
    backlog(source.name, legacy.map_or(Content::Text(source.text), Content::Legacy))
}

/// Each is written into the text at once, so that a sprint which cannot be written is blamed on the right file.
pub fn bring_backlogs(
    text: &mut String,
    spec: &mut Spec,
    backlogs: &[backlog::File],
    flags: &Flags,
    console: Console,
) -> Result<Vec<Summary>, Reported> {
    let lang = console.lang;
    if backlogs.is_empty() {
        return Ok(Vec::new());
    }
    if spec.settings.start.is_none() {
        return Err(console.error(lang.backlogs_need_a_start()));
    }
    if spec.choices != Choices::default() {
        console.note(&lang.remembered(&spec.choices.lines().join(", ")));
    }
    let given = &flags.choices;
    let mut choices = given.clone().or(spec.choices.clone());
    if flags.team {
        choices.assignee = None;
    }
    let refuse =
        |name: &str, refusal: Refusal| console.error(&(lang.backlog_refusal(name, &refusal) + remedy(&refusal)));
    let read = |file: &backlog::File| {
        backlog::read(&file.content, &choices, Limits::COMMAND).map_err(|refusal| refuse(&file.name, refusal))
    };
    let mut tables = backlogs.iter().map(read).collect::<Result<Vec<Table>, Reported>>()?;
    // Of several files, a column, a status or a sprint need be in only one.
    for (_, header) in &choices.columns {
        in_any(&tables, |table| table.column(header)).map_err(|it| refuse(&backlogs[0].name, it))?;
    }
    // Each file is judged by the sprint as it was before any of them.
    let settled = |table: &mut Table| {
        let as_team = (flags.team || given.learns).then_some(true);
        let mut wishes = Wishes {
            choices: choices.clone(),
            point: given.point,
            learns_anew: given.learns,
            as_team,
            ..Wishes::default()
        };
        wishes.settle(table, spec);
        wishes
    };
    let mut wishes: Vec<Wishes> = tables.iter_mut().map(settled).collect();
    let has_sprints = |table: &Table| !Sprints::of(table).names().is_empty();
    if tables.iter().any(has_sprints) {
        for (_, wishes) in zip(&tables, &mut wishes).filter(|(table, _)| !has_sprints(table)) {
            wishes.choices.sprint = None;
        }
    }
    // A status that the last import knew need not be in these files.
    for (value, _) in Status::said_in(given) {
        in_any(&tables, |table| table.find_status(&value)).map_err(|it| refuse(&backlogs[0].name, it))?;
    }
    let mut summaries = Vec::new();
    for (backlog::File { name, .. }, (table, wishes)) in zip(backlogs, zip(&tables, &wishes)) {
        if let (Some(likely), None) = (&wishes.choices.assignee, &choices.assignee) {
            console.note(&lang.assumed_assignee(likely));
        }
        let summary = bring_export(spec, table, wishes, Limits::COMMAND).map_err(|refusal| refuse(name, refusal))?;
        *text = rewrite(text, spec, Limits::COMMAND).map_err(|trouble| refuse(name, Refusal::Result(trouble)))?;
        lang.backlog_report(name, table, &summary, flag).iter().for_each(|line| console.note(line));
        if summary.has_history && !wishes.choices.learns && !spec.is_followed() {
            console.note(lang.could_learn());
        }
        if summary.seems_older() {
            console.warning(lang.seems_older());
        }
        summaries.push(summary);
    }
    for id in missing_from_all(&summaries) {
        console.note(&lang.is_missing(&id));
        settle_missing(spec, &id, Whereabouts::Stays);
    }
    Ok(summaries)
}

pub fn bring_calendars(
    spec: &mut Spec,
    calendars: &[ics::File],
    options: &ics::Options,
    console: Console,
) -> Result<(), Reported> {
    let lang = console.lang;
    if calendars.is_empty() {
        return Ok(());
    }
    let summary =
        calendars::bring_calendars(spec, calendars, options).map_err(|it| console.error(&lang.refusal(&it)))?;
    lang.import_report(&summary).iter().for_each(|line| console.note(line));
    if !summary.guessed_owners.is_empty() {
        console.note(lang.how_to_name_owners());
    }
    Ok(())
}

/// Looks for something in each table. If none has it, the refusal is the first one's.
fn in_any<T>(tables: &[Table], find: impl Fn(&Table) -> Result<T, Refusal>) -> Result<T, Refusal> {
    tables.iter().find_map(|table| find(table).ok()).map_or_else(|| find(&tables[0]), Ok)
}

/// The flag that answers a refusal.
fn remedy(refusal: &Refusal) -> &'static str {
    match refusal {
        Refusal::AmbiguousDate { .. } => " (--date-order day-first|month-first)",
        Refusal::NoTitles { .. } => " (--column title=HEADER, or --header-row N)",
        _ => "",
    }
}

/// The flag that changes a guess.
fn flag(guess: &Guess) -> &str {
    match guess {
        Guess::Sheet(..) => " (--sheet NAME)",
        Guess::SeveralSprints(_) => " (--sprint NAME)",
        Guess::SeveralPeople(_) => " (--assignee NAME)",
        Guess::HeaderRow(_) => " (--header-row N)",
        Guess::Encoding(..) => " (--encoding NAME)",
        Guess::UnknownStatuses(_) => " (--finished VALUE, --started VALUE)",
        Guess::ByValues(..) | Guess::Unfit(..) | Guess::MayHold(..) | Guess::Link(..) => " (--column ROLE=HEADER)",
        Guess::NoHistory(Measure::Points | Measure::Issues) => " (--point LENGTH)",
        Guess::MoreHoursThanTime => " (--focus LENGTH)",
        Guess::RankUnused(_) => " (--in-order)",
        Guess::Ordered { by_rank: false, .. } => " (--by-rank)",
        Guess::LargerIsHigher(_) => " (--priorities one-first)",
        _ => "",
    }
}
