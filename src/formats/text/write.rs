//! Writes outputs and inputs.

use std::fmt::{Display, Formatter, Result, Write};

use compact_str::CompactString;

use super::Setting;
use super::lines::lines;
use crate::model::{Fixed, HOUR, Interval, Minutes, Placement, Sprint, WEEK, Weekdays};
use crate::planner::Plan;

/// A plan in the test's output format.
pub struct Output<'a>(pub &'a Sprint, pub &'a Plan);

impl Display for Output<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(sprint, plan) = self;
        let bare = sprint.is_whole_hours();
        match plan.first_slot {
            Some(slot) => writeln!(f, "{} {}", slot.day, Time(slot.start, bare))?,
            None => writeln!(f, "-1 -1")?,
        }
        writeln!(f, "{}", plan.placements.len())?;
        // Tasks lie all over memory. Fetching a batch of ids at once lets the waits for them overlap.
        // The rows do without `write!`, whose overhead shows at a million of them.
        for batch in plan.placements.chunks(256) {
            let ids: Vec<CompactString> = batch.iter().map(|placed| sprint.tasks[placed.task].id.clone()).collect();
            let mut rows = String::with_capacity(batch.len() * 32);
            for (id, Placement { slot, .. }) in ids.iter().zip(batch) {
                Id(id).write_to(&mut rows)?;
                rows.extend([" ", itoa::Buffer::new().format(slot.day.0), " "]);
                Time(slot.start, bare).write_to(&mut rows)?;
                rows.push('\n');
            }
            f.write_str(&rows)?;
        }
        Ok(())
    }
}

/// A sprint in the input format.
pub struct Written<'a>(pub &'a Sprint);

impl Display for Written<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(sprint) = self;
        for setting in Setting::ALL {
            setting.values(&sprint.settings).iter().try_for_each(|value| writeln!(f, "{} {value}", setting.name()))?;
        }
        writeln!(f, "{}\n{}", sprint.days, sprint.fixed.len())?;
        let bare = sprint.is_whole_hours();
        sprint.fixed.iter().try_for_each(|event| writeln!(f, "{}", fixed_row(event, bare)))?;
        writeln!(f, "{}", sprint.tasks.len())?;
        sprint
            .tasks
            .iter()
            .try_for_each(|task| writeln!(f, "{} {} {}", Id(&task.id), Length(task.length), task.priority))
    }
}

/// The line for a fixed event. With `bare`, a whole hour is written without its minutes.
pub fn fixed_row(event: &Fixed, bare: bool) -> String {
    format!("{} {} {} {}", Id(&event.id), event.slot.day, Time(event.slot.start, bare), Length(event.length))
}

/// An id, in quotes if it would not read back without them.
pub struct Id<'a>(pub &'a str);

impl Display for Id<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.write_to(f)
    }
}

impl Id<'_> {
    fn write_to(&self, f: &mut impl Write) -> Result {
        let Self(id) = *self;
        let reads_back = || lines(&format!("{id} 1 1")).any(|line| line.head.len() == 3 && line.head[0].text() == id);
        if !id.is_empty() && id.bytes().all(|byte| byte.is_ascii_alphanumeric()) || reads_back() {
            return f.write_str(id);
        }
        f.write_char('"')?;
        for c in id.chars() {
            if matches!(c, '"' | '\\') {
                f.write_char('\\')?;
            }
            f.write_char(c)?;
        }
        f.write_char('"')
    }
}

/// A time of day, as `9:30`.
pub struct Clock(pub Minutes);

impl Display for Clock {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let (hours, minutes) = self.0.on_the_clock();
        write!(f, "{hours}:{minutes:02}")
    }
}

struct Time(Minutes, bool);

impl Display for Time {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.write_to(f)
    }
}

impl Time {
    fn write_to(&self, f: &mut impl Write) -> Result {
        match *self {
            Self(time, true) if time.is_multiple_of(HOUR) => f.write_str(itoa::Buffer::new().format(time / HOUR)),
            Self(time, _) => write!(f, "{}", Clock(time)),
        }
    }
}

/// A length, as `2`, `45m` or `1h30`.
pub struct Length(pub Minutes);

impl Display for Length {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self.0.on_the_clock() {
            (hours, 0) => write!(f, "{hours}"),
            (0, minutes) => write!(f, "{minutes}m"),
            (hours, minutes) => write!(f, "{hours}h{minutes:02}"),
        }
    }
}

impl Display for Interval {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}-{}", Clock(self.start), Clock(self.end))
    }
}

impl Display for Weekdays {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let runs = WEEK.split(|&day| !self.contains(day)).filter_map(|run| match run {
            [] => None,
            [only] => Some(only.to_string()),
            [first, .., last] => Some(format!("{first}-{last}")),
        });
        f.write_str(&runs.collect::<Vec<String>>().join(",").to_ascii_lowercase())
    }
}
