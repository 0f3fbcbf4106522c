//! `sprintfit import`

use std::path::Path;

use super::args::Import as Args;
use super::console::{Console, Reported};
use super::source::{Source, read_bytes};
use super::{files, zone};
use crate::capped::Capped;
use crate::formats::backlog::{self, Content, Table};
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
    let options = backlog::Options { point: args.point, assignee: args.assignee.clone(), date_order: args.date_order };
    let mut text = Sectioned(empty).to_string();
    let mut input =
        read_input(&text, Limits::COMMAND).result.map_err(|problems| console.error(&lang.first_problem(&problems)))?;
    for backlog::File { name, content } in backlogs {
        let refuse = |refusal| {
            let hint = if matches!(refusal, backlog::Refusal::AmbiguousDate { .. }) {
                " (--date-order day-first|month-first)"
            } else {
                ""
            };
            console.error(&(lang.backlog_refusal(name, &refusal) + hint))
        };
        let table = Table::read(content, Limits::COMMAND).map_err(refuse)?;
        let summary;
        (text, input, summary) = backlog::import(&text, &input, &table, &options, Limits::COMMAND).map_err(refuse)?;
        lang.backlog_report(name, &table, &summary).iter().for_each(|line| console.note(line));
    }
    if calendars.is_empty() {
        return Ok(text);
    }
    let add_fixed =
        busy_time(&input.sprint, calendars, args, console)?.iter().map(|event| fixed_row(event, false)).collect();
    Ok(Edit { add_fixed, ..Edit::default() }.apply(&text, &input))
}

fn busy_time(sprint: &Sprint, calendars: &[ics::File], args: &Args, console: Console) -> Result<Vec<Fixed>, Reported> {
    let options = ics::Options { me: args.me.clone(), all_day: args.all_day, replans: !sprint.tasks.is_empty() };
    let (fixed, summary) =
        ics::import(sprint, calendars, &options).map_err(|refusal| console.error(&console.lang.refusal(&refusal)))?;
    console.lang.import_report(&summary).iter().for_each(|line| console.note(line));
    Ok(fixed)
}
