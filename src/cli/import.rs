//! `sprintfit import`

use std::fs;
use std::path::{Path, PathBuf};

use super::args::Import as Args;
use super::console::{Console, Reported};
use super::files;
use crate::capped::Capped;
use crate::formats::ics;
use crate::formats::text::{Reading, Written};
use crate::model::{Settings, Sprint};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let read = |path: &PathBuf| {
        let source = files::open(path, console)?;
        let decoding = source.read(|_, _| Reading { result: Ok(()), notes: Capped::default() });
        console.notes(&source, &decoding.notes);
        decoding.result.map_err(|problems| console.problems(&source, &problems))?;
        Ok(ics::File { name: source.name, text: source.text })
    };
    let calendars = args.files.iter().map(read).collect::<Result<Vec<_>, Reported>>()?;

    let zone = args.zone.clone().or_else(machine_zone);
    let settings =
        Settings { start: Some(args.start), weekdays: args.weekdays, zone, hours: args.hours, ..Settings::default() };
    let empty = Sprint { settings, days: args.days, ..Sprint::default() };
    let options = ics::Options { me: args.me.clone(), all_day: args.all_day, replans: false };
    let (fixed, summary) =
        ics::import(&empty, &calendars, &options).map_err(|refusal| console.error(&console.lang.refusal(&refusal)))?;
    console.lang.import_report(&summary).iter().for_each(|line| console.note(line));
    files::write(None, console, |out| write!(out, "{}", Written(&Sprint { fixed, ..empty })))
}

/// The zone that `TZ` names, or whose file it names, or else the machine's. An unknown one is refused later.
fn machine_zone() -> Option<String> {
    let chosen = std::env::var("TZ").unwrap_or_default();
    match chosen.trim_start_matches(':') {
        "" => iana_time_zone::get_timezone().ok(),
        path if path.starts_with('/') => Some(zone_in_file(path).unwrap_or(path).to_owned()),
        name => Some(name.to_owned()),
    }
}

/// A zone file does not hold its name. Its path may, or the path that it links to, or the path of its twin.
fn zone_in_file(path: &str) -> Option<&'static str> {
    let linked = || ics::zone_name(fs::canonicalize(path).ok()?.to_str()?);
    let twin = || {
        let data = fs::read(Some(Path::new(path)).filter(|path| path.is_file())?).ok()?;
        ics::zone_names().find(|name| fs::read(Path::new("/usr/share/zoneinfo").join(name)).is_ok_and(|it| it == data))
    };
    ics::zone_name(path).or_else(linked).or_else(twin)
}
