//! The time zone of this machine.

use std::fs;
use std::path::Path;

use crate::formats::ics;

/// The zone that `TZ` names, or whose file it names, or else the machine's. An unknown one is refused later.
pub fn of_this_machine() -> Option<String> {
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
