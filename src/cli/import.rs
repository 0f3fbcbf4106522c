//! `sprintfit import`

use std::path::Path;

use super::args::Import as Args;
use super::bringing::{Flags, bring_backlogs, bring_calendars, open_all};
use super::console::{Console, Reported};
use super::{files, zone};
use crate::formats::ics;
use crate::formats::text::{Sectioned, Written};
use crate::model::{HOUR, Minutes, Moment, Settings, Spec, Sprint, When};
use crate::operations::advance;

const DEFAULT_DAYS: u32 = 10;
const DEFAULT_FOCUS: Minutes = Minutes(6 * HOUR.0);
const WRONG_CALL: u8 = 2;

pub fn run(args: &Args, console: Console) -> Result<u8, Reported> {
    let lang = console.lang;
    let refuse = |refusal| console.error(&lang.refusal(&refusal));
    let (backlogs, calendars) = open_all(&args.files, console)?;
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
    if let Some(now) = args.now {
        move_on(&mut spec, now, console)?;
    }
    bring_backlogs(&mut text, &mut spec, &backlogs, &Flags { choices: args.choices(), team: args.team }, console)?;
    let options = calendar_options(args, &calendars, &spec);
    bring_calendars(&mut spec, &calendars, &options, console)?;
    files::write_edited(None, &text, &spec, console).map(|()| 0)
}

fn move_on(spec: &mut Spec, now: Moment, console: Console) -> Result<(), Reported> {
    if matches!(now, (When::Date(_), _)) && spec.settings.start.is_none() {
        return Err(console.error(console.lang.now_needs_a_start()));
    }
    let now = spec.settings.slot(now);
    if spec.settings.not_before().is_some_and(|own| now < own) {
        return Err(console.error(console.lang.now_is_past()));
    }
    advance(spec, now);
    Ok(())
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
