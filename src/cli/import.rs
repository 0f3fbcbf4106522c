//! `sprintfit import`

use std::iter::zip;
use std::path::Path;

use super::args::Import as Args;
use super::console::{Console, Reported};
use super::source::{Source, read_bytes};
use super::{files, zone};
use crate::capped::Capped;
use crate::formats::backlog::{
    self, Content, Guess, Layout, Refusal, SprintChoice, Sprints, Status, Table, Whose, Wishes,
};
use crate::formats::decode::{Foreign, is_calendar, recognise};
use crate::formats::ics;
use crate::formats::text::edit::Edit;
use crate::formats::text::{Brief, Input, Limits, Reading, Sectioned, Setting, Written};
use crate::model::{Settings, Sprint};

const DEFAULT_DAYS: u32 = 10;
const WRONG_CALL: u8 = 2;

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let refuse = |refusal| console.error(&lang.refusal(&refusal));
    let mut calendars = Vec::new();
    let mut backlogs = Vec::new();
    for path in &args.files {
        match open(path, console)? {
            Opened::Calendars(mut files) => calendars.append(&mut files),
            Opened::Backlog(file) => backlogs.push(file),
        }
    }
    if let Some((path, _)) = args.owner.iter().find(|(path, _)| {
        named_by(path, &calendars).next().is_none() && !args.files.iter().any(|file| file.ends_with(path))
    }) {
        console.error(&lang.not_among_the_files(&path.to_string_lossy()));
        return Ok(WRONG_CALL);
    }
    let into = args.into.as_ref().map(|path| files::read_to_edit(path, console)).transpose()?;
    let is_in_order = args.in_order || into.as_ref().is_some_and(|(_, input)| input.sprint.is_in_order);
    if !is_in_order && (args.by_rank || args.focus.is_some()) {
        console.error(lang.flags_need_order());
        return Ok(WRONG_CALL);
    }
    let (mut text, mut input) = if let Some(into) = into {
        into
    } else {
        let Some(empty) = empty_sprint(args, !backlogs.is_empty(), console) else { return Ok(WRONG_CALL) };
        if backlogs.is_empty() && args.owner.is_empty() {
            let (fixed, summary) =
                ics::import(&empty, &calendars, &calendar_options(args, &calendars, &empty)).map_err(refuse)?;
            lang.import_report(&summary).iter().for_each(|line| console.note(line));
            return files::write(None, console, |out| write!(out, "{}", Written(&Sprint { fixed, ..empty })))
                .map(|()| 0);
        }
        let text = Sectioned(&empty).to_string();
        files::reread(&text, console).map(|input| (text, input))?
    };
    if args.into.is_some() && (args.in_order || args.focus.is_some()) {
        let settings = args.focus.iter().map(|&most| (Setting::Focus, vec![Brief(most).to_string()])).collect();
        text = Edit { settings, ..Edit::kind(&input.sprint, true) }.apply(&text, &input);
        input = files::reread(&text, console)?;
    }
    if !backlogs.is_empty() {
        (text, input) = with_backlogs(text, input, &backlogs, args, console)?;
    }
    if !calendars.is_empty() {
        let summary;
        (text, summary) = ics::merge(&text, &input, &calendars, &calendar_options(args, &calendars, &input.sprint))
            .map_err(refuse)?;
        lang.import_report(&summary).iter().for_each(|line| console.note(line));
        summary.guessed_owners.first().iter().for_each(|_| console.note(lang.how_to_name_owners()));
        files::reread(&text, console)?;
    }
    files::write(None, console, |out| writeln!(out, "{}", text.trim_end())).map(|()| 0)
}

/// None if the call lacks dates that cannot be assumed.
fn empty_sprint(args: &Args, has_backlogs: bool, console: Console) -> Option<Sprint> {
    let start = args.start.unwrap_or_else(|| chrono::Local::now().date_naive());
    let days = args.days.unwrap_or(DEFAULT_DAYS);
    if args.start.is_none() || args.days.is_none() {
        if !has_backlogs {
            console.error(console.lang.calendars_need_dates());
            return None;
        }
        console.note(&console.lang.assumed_dates(start, days));
    }
    let zone = args.zone.clone().or_else(zone::of_this_machine);
    let settings = Settings {
        start: Some(start),
        weekdays: args.weekdays,
        zone,
        hours: args.hours,
        focus: args.focus,
        ..Settings::default()
    };
    Some(Sprint { settings, days, is_in_order: args.in_order, ..Sprint::default() })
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
        _ => {}
    }
    let source = Source::of(name, bytes.clone());
    let decoding = source.read(|_, _| Reading { result: Ok(()), notes: Capped::default() });
    decoding.result.map_err(|problems| console.problems(&source, &problems))?;
    if is_calendar(&source.name, &source.text) {
        console.notes(&source, &decoding.notes);
        return Ok(Opened::Calendars(vec![ics::File { name: source.name, text: source.text }]));
    }
    let legacy = bytes.filter(|_| source.has_assumed_code_page());
    backlog(source.name, legacy.map_or(Content::Text(source.text), Content::Legacy))
}

fn with_backlogs(
    mut text: String,
    mut input: Input,
    backlogs: &[backlog::File],
    args: &Args,
    console: Console,
) -> Result<(String, Input), Reported> {
    let lang = console.lang;
    if input.sprint.settings.start.is_none() {
        return Err(console.error(lang.backlogs_need_a_start()));
    }
    let given = args;
    let args = &given.after(&input.layout.choices).map_err(|why| console.error(&lang.bad_choice(&why)))?;
    let remembered = input.layout.choices.lines.iter().map(ToString::to_string).reduce(|all, next| all + ", " + &next);
    if let Some(choices) = remembered {
        console.note(&lang.remembered(&choices));
    }
    let refuse =
        |name: &str, refusal: Refusal| console.error(&(lang.backlog_refusal(name, &refusal) + remedy(&refusal)));
    let layout = Layout { sheet: args.sheet.clone(), header_row: args.header_row, encoding: args.encoding.clone() };
    let read = |file: &backlog::File| {
        backlog::read(&file.content, &layout, Limits::COMMAND).map_err(|refusal| refuse(&file.name, refusal))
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
    // Each file is judged by the sprint as it was before any of them.
    let mut options: Vec<backlog::Options> =
        tables.iter_mut().map(|table| wishes(args, table).settle(table, &input)).collect();
    let has_sprints = |table: &Table| !Sprints::of(table).names().is_empty();
    if tables.iter().any(has_sprints) {
        zip(&tables, &mut options)
            .filter(|(table, _)| !has_sprints(table))
            .for_each(|(_, options)| options.sprint = None);
    }
    // A status that the last import knew need not be in this file.
    for value in given.not_started.iter().chain(&given.started).chain(&given.finished) {
        if let (Err(refusal), true) =
            (tables[0].find_status(value), tables.iter().all(|table| table.find_status(value).is_err()))
        {
            return Err(refuse(&backlogs[0].name, refusal));
        }
    }
    for (backlog::File { name, .. }, (table, options)) in zip(backlogs, zip(&tables, &options)) {
        if let (Some(likely), None) = (&options.assignee, &args.assignee) {
            console.note(&lang.assumed_assignee(likely));
        }
        let summary;
        (text, input, summary) =
            backlog::import(&text, &input, table, options, Limits::COMMAND).map_err(|refusal| refuse(name, refusal))?;
        lang.backlog_report(name, table, &summary, flag).iter().for_each(|line| console.note(line));
    }
    Ok((text, input))
}

/// What the flags say about one table.
fn wishes(args: &Args, table: &Table) -> Wishes {
    let meanings =
        [(&args.not_started, Status::Waiting), (&args.started, Status::Started), (&args.finished, Status::Finished)];
    Wishes {
        roles: args.column.iter().filter_map(|(role, header)| Some((table.column(header).ok()?, *role))).collect(),
        meanings: meanings
            .into_iter()
            .flat_map(|(values, status)| values.iter().map(move |it| (it.clone(), status)))
            .collect(),
        sprint: args.sprint.clone().map_or(SprintChoice::All, SprintChoice::Named),
        whose: args.assignee.clone().map(Whose::One).or(args.team.then_some(Whose::Team)),
        is_previewed: false,
        options: backlog::Options {
            point: args.point.unwrap_or(backlog::Options::default().point),
            table_flags: args.table_flags(),
            date_order: args.date_order,
            by_rank: args.by_rank,
            priorities: args.priorities,
            ..backlog::Options::default()
        },
    }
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
        Guess::RankUnused(_) => " (--in-order)",
        Guess::Ordered { by_rank: false, .. } => " (--by-rank)",
        Guess::LargerIsHigher(_) => " (--priorities one-first)",
        _ => "",
    }
}

/// The files that `--owner` means by a path: that path, any with that name, or all in that zip.
fn named_by<'a>(path: &Path, files: &'a [ics::File]) -> impl Iterator<Item = &'a ics::File> {
    let is_zip = |part: &Path| part.extension().is_some_and(|it| it.eq_ignore_ascii_case("zip"));
    let is_meant =
        move |file: &Path| file.ends_with(path) || file.parent().is_some_and(|it| is_zip(it) && it.ends_with(path));
    files.iter().filter(move |file| is_meant(Path::new(&file.name)))
}

fn calendar_options(args: &Args, files: &[ics::File], sprint: &Sprint) -> ics::Options {
    let owners =
        args.owner.iter().flat_map(|(path, name)| named_by(path, files).map(|it| (it.name.clone(), name.clone())));
    ics::Options {
        me: args.me.clone(),
        all_day: args.all_day,
        replans: !sprint.tasks.is_empty() || args.into.is_some(),
        owners: owners.collect(),
        ..ics::Options::default()
    }
}
