//! `sprintfit next`

use super::args::Next as Args;
use super::bringing::{Flags, bring_backlogs, bring_calendars, open_all};
use super::console::{Console, Reported};
use super::files;
use crate::formats::ics;
use crate::formats::text::{Limits, write_anew};
use crate::model::{Day, Slot};
use crate::operations::{advance, finish, next_sprint};

pub fn run(args: &Args, console: Console) -> Result<(), Reported> {
    let (backlogs, calendars) = open_all(&args.files, console)?;
    let (mut text, mut old) = files::read_to_edit(&args.sprint, console)?;
    let end = Slot::start_of(Day(old.days).next());
    advance(&mut old, end);
    let summaries = bring_backlogs(&mut text, &mut old, &backlogs, &Flags::default(), console)?;
    bring_calendars(&mut old, &calendars, &ics::Options { replans: true, ..ics::Options::default() }, console)?;

    let mut next = next_sprint(&old, None);
    summaries.iter().flat_map(|summary| &summary.finished_since).for_each(|id| finish(&mut next, id));
    let text = write_anew(&next, Limits::COMMAND).map_err(|trouble| console.error(&console.lang.trouble(&trouble)))?;
    files::write(None, console, |out| writeln!(out, "{}", text.trim_end()))
}
