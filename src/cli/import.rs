//! `sprintfit import`

use std::iter::zip;
use std::path::Path;

use super::args::Import as Args;
use super::console::{Console, Reported};
use super::source::{Source, read_bytes};
use super::{files, zone};
use crate::capped::Capped;
use crate::formats::backlog::{self, Content, Guess, Refusal, Sprints, Status, Table};
use crate::formats::decode::{Foreign, is_calendar, recognise};
use crate::formats::ics;
use crate::formats::text::{Limits, Reading, Sectioned, Written, rewrite};
use crate::model::{Choices, HOUR, Measure, Minutes, Settings, Spec, Sprint};
use crate::operations::calendars::bring_calendars;
use crate::operations::export::{Wishes, bring_export};

const DEFAULT_DAYS: u32 = 10;
const DEFAULT_FOCUS: Minutes = Minutes(6 * HOUR.0);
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
    let is_in_order = args.in_order || args.learn || into.as_ref().is_some_and(|(_, spec)| spec.is_in_order);
    if !is_in_order && (args.by_rank || args.focus.is_some()) {
        console.error(lang.flags_need_order());
        return Ok(WRONG_CALL);
    }
    let (mut text, mut spec) = if let Some(into) = into {
        into
    } else {
        let Some(spec) = new_sprint(args, !backlogs.is_empty(), console) else { return Ok(WRONG_CALL) };
        let empty = spec.sprint();
        if backlogs.is_empty() && args.owner.is_empty() && !args.learn {
            let (fixed, summary) =
                ics::import(&empty, &calendars, &calendar_options(args, &calendars, &spec)).map_err(refuse)?;
            lang.import_report(&summary).iter().for_each(|line| console.note(line));
            return files::write(None, console, |out| write!(out, "{}", Written(&Sprint { fixed, ..empty })))
                .map(|()| 0);
        }
        (Sectioned(&empty).to_string(), spec)
    };
    spec.is_in_order = is_in_order;
    spec.settings.focus = args.focus.or(spec.settings.focus).or(args.learn.then_some(DEFAULT_FOCUS));
    if !backlogs.is_empty() {
        bring_backlogs(&mut text, &mut spec, &backlogs, args, console)?;
    }
    if !calendars.is_empty() {
        let options = calendar_options(args, &calendars, &spec);
        let summary = bring_calendars(&mut spec, &calendars, &options).map_err(refuse)?;
        lang.import_report(&summary).iter().for_each(|line| console.note(line));
        if !summary.guessed_owners.is_empty() {
            console.note(lang.how_to_name_owners());
        }
    }
    files::write_edited(None, &text, &spec, console).map(|()| 0)
}

/// None if the call lacks dates that cannot be assumed.
fn new_sprint(args: &Args, has_backlogs: bool, console: Console) -> Option<Spec> {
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
    Some(Spec { settings, days, is_in_order: args.in_order || args.learn, ..Spec::default() })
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
    let legacy = if source.has_assumed_code_page() { bytes } else { None };
    backlog(source.name, legacy.map_or(Content::Text(source.text), Content::Legacy))
}

/// Each is written into the text at once, so that a sprint which cannot be written is blamed on the right file.
fn bring_backlogs(
    text: &mut String,
    spec: &mut Spec,
    backlogs: &[backlog::File],
    args: &Args,
    console: Console,
) -> Result<(), Reported> {
    let lang = console.lang;
    if spec.settings.start.is_none() {
        return Err(console.error(lang.backlogs_need_a_start()));
    }
    if spec.choices != Choices::default() {
        console.note(&lang.remembered(&spec.choices.lines().join(", ")));
    }
    let given = args.choices();
    let mut choices = given.clone().or(spec.choices.clone());
    if args.team {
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
        let as_team = (args.team || args.learn).then_some(true);
        let mut wishes = Wishes {
            choices: choices.clone(),
            point: args.point,
            learns_anew: args.learn,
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
    for (value, _) in Status::said_in(&given) {
        in_any(&tables, |table| table.find_status(&value)).map_err(|it| refuse(&backlogs[0].name, it))?;
    }
    for (backlog::File { name, .. }, (table, wishes)) in zip(backlogs, zip(&tables, &wishes)) {
        if let (Some(likely), None) = (&wishes.choices.assignee, &choices.assignee) {
            console.note(&lang.assumed_assignee(likely));
        }
        let summary = bring_export(spec, table, wishes, Limits::COMMAND).map_err(|refusal| refuse(name, refusal))?;
        *text = rewrite(text, spec, Limits::COMMAND).map_err(|trouble| refuse(name, Refusal::Result(trouble)))?;
        lang.backlog_report(name, table, &summary, flag).iter().for_each(|line| console.note(line));
        if summary.has_history && !wishes.choices.learns {
            console.note(lang.could_learn());
        }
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

/// The files that `--owner` means by a path: that path, any with that name, or all in that zip.
fn named_by<'a>(path: &Path, files: &'a [ics::File]) -> impl Iterator<Item = &'a ics::File> {
    let is_zip = |part: &Path| part.extension().is_some_and(|it| it.eq_ignore_ascii_case("zip"));
    let is_meant =
        move |file: &Path| file.ends_with(path) || file.parent().is_some_and(|it| is_zip(it) && it.ends_with(path));
    files.iter().filter(move |file| is_meant(Path::new(&file.name)))
}

fn calendar_options(args: &Args, files: &[ics::File], spec: &Spec) -> ics::Options {
    let owners =
        args.owner.iter().flat_map(|(path, name)| named_by(path, files).map(|it| (it.name.clone(), name.clone())));
    ics::Options {
        me: args.me.clone(),
        all_day: args.all_day,
        replans: !spec.issues.is_empty() || args.into.is_some(),
        owners: owners.collect(),
        ..ics::Options::default()
    }
}
