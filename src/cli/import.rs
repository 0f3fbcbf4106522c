//! `sprintfit import`

use std::path::Path;

use super::args::Import as Args;
use super::console::{Console, Reported};
use super::source::{Source, read_bytes};
use super::{files, zone};
use crate::capped::Capped;
use crate::formats::backlog::{self, Content, Guess, Refusal, Role, Sprints, Table};
use crate::formats::decode::{Foreign, is_calendar, recognise};
use crate::formats::ics;
use crate::formats::text::edit::Edit;
use crate::formats::text::{Limits, Reading, Sectioned, Written, fixed_row, read_input};
use crate::model::{Fixed, Settings, Sprint};

const DEFAULT_DAYS: u32 = 10;
const WRONG_CALL: u8 = 2;

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let mut calendars = Vec::new();
    let mut backlogs = Vec::new();
    for path in &args.files {
        match open(path, console)? {
            backlog::File { name, content: Content::Text(text) } if is_calendar(&name, &text) => {
                calendars.push(ics::File { name, text });
            }
            file => backlogs.push(file),
        }
    }
    let start = args.start.unwrap_or_else(|| chrono::Local::now().date_naive());
    let days = args.days.unwrap_or(DEFAULT_DAYS);
    if args.start.is_none() || args.days.is_none() {
        if backlogs.is_empty() {
            console.error(lang.calendars_need_dates());
            return Ok(WRONG_CALL);
        }
        console.note(&lang.assumed_dates(start, days));
    }
    let zone = args.zone.clone().or_else(zone::of_this_machine);
    let settings =
        Settings { start: Some(start), weekdays: args.weekdays, zone, hours: args.hours, ..Settings::default() };
    let empty = Sprint { settings, days, ..Sprint::default() };

    let text = if backlogs.is_empty() {
        Written(&Sprint { fixed: busy_time(&empty, &calendars, args, console)?, ..empty }).to_string()
    } else {
        with_backlogs(&empty, &backlogs, &calendars, args, console)?
    };
    files::write(None, console, |out| out.write_all(text.as_bytes())).map(|()| 0)
}

fn open(path: &Path, console: Console) -> Result<backlog::File, Reported> {
    let source = match read_bytes(path, console.lang).map_err(|why| console.error(&why))? {
        (name, Some(bytes)) if recognise(&bytes) == Some(Foreign::Spreadsheet) => {
            return Ok(backlog::File { name, content: Content::Workbook(bytes) });
        }
        (name, bytes) => Source::of(name, bytes),
    };
    let decoding = source.read(|_, _| Reading { result: Ok(()), notes: Capped::default() });
    console.notes(&source, &decoding.notes);
    decoding.result.map_err(|problems| console.problems(&source, &problems))?;
    Ok(backlog::File { name: source.name, content: Content::Text(source.text) })
}

fn with_backlogs(
    empty: &Sprint,
    backlogs: &[backlog::File],
    calendars: &[ics::File],
    args: &Args,
    console: Console,
) -> Result<String, Reported> {
    let lang = console.lang;
    let mut text = Sectioned(empty).to_string();
    let mut input =
        read_input(&text, Limits::COMMAND).result.map_err(|problems| console.error(&lang.first_problem(&problems)))?;
    let refuse =
        |name: &str, refusal: Refusal| console.error(&(lang.backlog_refusal(name, &refusal) + remedy(&refusal)));
    let read = |file: &backlog::File| {
        backlog::read(&file.content, args.sheet.as_deref(), Limits::COMMAND)
            .map_err(|refusal| refuse(&file.name, refusal))
    };
    let mut tables = backlogs.iter().map(read).collect::<Result<Vec<Table>, Reported>>()?;
    // Of several files, a column or a sprint need be in only one.
    for (_, header) in &args.column {
        if let (Err(refusal), true) =
            (tables[0].column(header), tables.iter().all(|table| table.column(header).is_err()))
        {
            return Err(refuse(&backlogs[0].name, refusal));
        }
    }
    for table in &mut tables {
        let chosen = args.column.iter().filter_map(|(role, header)| Some((table.column(header).ok()?, *role)));
        table.assign(&chosen.collect::<Vec<(usize, Role)>>());
    }
    let has_sprints = |table: &Table| !Sprints::of(table).names().is_empty();
    let is_any_in_sprints = tables.iter().any(has_sprints);
    for (backlog::File { name, .. }, table) in backlogs.iter().zip(&tables) {
        let options = backlog::Options {
            point: args.point,
            assignee: args.assignee.clone(),
            sprint: args.sprint.clone().filter(|_| has_sprints(table) || !is_any_in_sprints),
            date_order: args.date_order,
            ..backlog::Options::default()
        };
        let summary;
        (text, input, summary) = backlog::import(&text, &input, table, &options, Limits::COMMAND)
            .map_err(|refusal| refuse(name, refusal))?;
        lang.backlog_report(name, table, &summary, flag).iter().for_each(|line| console.note(line));
    }
    if calendars.is_empty() {
        return Ok(text);
    }
    let add_fixed =
        busy_time(&input.sprint, calendars, args, console)?.iter().map(|event| fixed_row(event, false)).collect();
    Ok(Edit { add_fixed, ..Edit::default() }.apply(&text, &input))
}

/// The flag that answers a refusal.
fn remedy(refusal: &Refusal) -> &'static str {
    match refusal {
        Refusal::AmbiguousDate { .. } => " (--date-order day-first|month-first)",
        Refusal::NoTitles { .. } => " (--column title=HEADER)",
        _ => "",
    }
}

/// The flag that changes a guess.
fn flag(guess: &Guess) -> &str {
    match guess {
        Guess::Sheet(..) => " (--sheet NAME)",
        Guess::SeveralSprints(_) => " (--sprint NAME)",
        Guess::SeveralPeople(_) => " (--assignee NAME)",
        Guess::ByValues(..) | Guess::Unfit(..) => " (--column ROLE=HEADER)",
        Guess::LargerIsHigher(_) => " (--column rank=HEADER)",
        _ => "",
    }
}

fn busy_time(sprint: &Sprint, calendars: &[ics::File], args: &Args, console: Console) -> Result<Vec<Fixed>, Reported> {
    let options = ics::Options { me: args.me.clone(), all_day: args.all_day, replans: !sprint.tasks.is_empty() };
    let (fixed, summary) =
        ics::import(sprint, calendars, &options).map_err(|refusal| console.error(&console.lang.refusal(&refusal)))?;
    console.lang.import_report(&summary).iter().for_each(|line| console.note(line));
    Ok(fixed)
}
