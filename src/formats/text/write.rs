//! Writes outputs and inputs.

use std::fmt::{Display, Formatter, Result, Write};

use compact_str::CompactString;

use super::Setting;
use super::lines::lines;
use crate::model::{Condition, Fixed, HOUR, Interval, Minutes, Placement, Sprint, Task, WEEK, Weekdays, When};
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
            for (id, Placement { slot, task, length }) in ids.iter().zip(batch) {
                Id(id).write_to(&mut rows)?;
                rows.extend([" ", itoa::Buffer::new().format(slot.day.0), " "]);
                Time(slot.start, bare).write_to(&mut rows)?;
                if sprint.has_rules() && *length != sprint.tasks[*task].length {
                    write!(rows, " {}", Brief(*length))?;
                }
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
        write_settings(f, sprint)?;
        writeln!(f, "{}\n{}", sprint.days, sprint.fixed.len())?;
        let bare = sprint.is_whole_hours();
        sprint.fixed.iter().try_for_each(|event| writeln!(f, "{}", fixed_row(event, bare)))?;
        writeln!(f, "{}", sprint.tasks.len())?;
        let mut rules = sprint.rules.iter().peekable();
        for (index, task) in sprint.task_indices().zip(&sprint.tasks) {
            write!(f, "{} {} {}", Id(&task.id), Length(task.length), task.priority)?;
            while let Some(rule) = rules.next_if(|rule| rule.task == index) {
                write!(f, " {}", rule.condition)?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

/// A sprint in the input format without counts.
pub struct Sectioned<'a>(pub &'a Sprint);

impl Display for Sectioned<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(sprint) = self;
        write_settings(f, sprint)?;
        writeln!(f, "days {}\n\nfixed:", sprint.days)?;
        for Fixed { id, slot, length, .. } in &sprint.fixed {
            writeln!(f, "{} {} {} {}", Id(id), slot.day, Clock(slot.start), Brief(*length))?;
        }
        writeln!(f, "\nto plan:")?;
        sprint.task_indices().try_for_each(|task| {
            writeln!(f, "{}", task_row(&sprint.tasks[task], sprint.rules_of(task).map(|rule| &rule.condition)))
        })
    }
}

fn write_settings(f: &mut Formatter, sprint: &Sprint) -> Result {
    for setting in Setting::ALL {
        setting.values(&sprint.settings).iter().try_for_each(|value| writeln!(f, "{} {value}", setting.name()))?;
    }
    Ok(())
}

/// The line for an event to plan.
pub fn task_row<'a>(task: &Task, conditions: impl IntoIterator<Item = &'a Condition>) -> String {
    let head = format!("{} {} {}", Id(&task.id), Brief(task.length), task.priority);
    conditions.into_iter().fold(head, |row, condition| format!("{row} {condition}"))
}

impl Condition {
    /// An id as a rule names it. At the end of a line, a comma would be taken for an empty cell.
    pub fn name(id: &str) -> String {
        if id.ends_with([',', ';']) { Quoted(id).to_string() } else { Id(id).to_string() }
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let keyword = self.keyword();
        match self {
            Self::From(day) | Self::Due(day) => write!(f, "{keyword} {day}"),
            Self::After(id) | Self::Before(id) => write!(f, "{keyword} {}", Self::name(id)),
            Self::Split(least) => write!(f, "{keyword} {}", Brief(*least)),
            Self::At(day, start, None) => write!(f, "{keyword} {day} {}", Clock(*start)),
            Self::At(day, start, Some(length)) => write!(f, "{keyword} {day} {} {}", Clock(*start), Brief(*length)),
        }
    }
}

impl Display for When {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Day(day) => day.fmt(f),
            Self::Date(date) => date.fmt(f),
        }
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
        write!(f, "{}", Quoted(id))
    }
}

struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_char('"')?;
        for c in self.0.chars() {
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

/// A length with its unit, as `2h`, `45m` or `1h30`. It is the same in both languages.
pub struct Brief(pub Minutes);

impl Display for Brief {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}{}", Length(self.0), if self.0.is_multiple_of(HOUR) { "h" } else { "" })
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
