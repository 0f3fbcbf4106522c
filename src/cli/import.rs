//! `sprintfit import`

use std::path::PathBuf;

use super::args::Import as Args;
use super::console::{Console, Reported};
use super::files::{self, Source};
use crate::capped::Capped;
use crate::formats::ics;
use crate::formats::text::{Reading, Written};
use crate::model::{Settings, Sprint};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let read = |path: &PathBuf| {
        let source = Source::open(path, console)?;
        let decoding = source.read(|_, _| Reading { result: Ok(()), notes: Capped::default() });
        console.notes(&source, &decoding.notes);
        decoding.result.map_err(|problems| console.problems(&source, &problems))?;
        Ok((source.name, source.text))
    };
    let calendars = args.files.iter().map(read).collect::<Result<Vec<_>, Reported>>()?;

    let zone = args.zone.clone().or_else(machine_zone);
    let settings =
        Settings { start: Some(args.start), weekdays: args.weekdays, zone, hours: args.hours, breaks: Vec::new() };
    let empty = Sprint { settings, days: args.days, ..Sprint::default() };
    let (fixed, summary) =
        ics::import(&empty, &calendars).map_err(|refusal| console.error(&console.lang.refusal(&refusal)))?;
    console.lang.import_report(&summary).iter().for_each(|line| console.note(line));
    files::write(None, console, |out| write!(out, "{}", Written(&Sprint { fixed, ..empty })))
}

fn machine_zone() -> Option<String> {
    let chosen = std::env::var("TZ").ok().map(|zone| zone.trim_start_matches(':').to_owned());
    chosen.filter(|zone| !zone.is_empty() && !zone.starts_with('/')).or_else(|| iana_time_zone::get_timezone().ok())
}
