//! Writes an output, or a whole input from a sprint.

use std::fmt::{Display, Formatter, Result, Write};

use compact_str::CompactString;

use crate::formats::text::headings::tasks_heading;
use crate::formats::text::settings::Setting;
use crate::formats::text::words::{Attendance, Brief, Clock, Id, Length, Time};
use crate::model::{Fixed, Minutes, OnDayOff, Placement, Sprint, TaskIndex};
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
        // Tasks lie all over memory. Copying a batch of ids at once lets the waits for them overlap.
        // The rows do without `write!`, whose overhead shows at a million of them.
        for batch in plan.placements.chunks(256) {
            let tasks = batch.iter().map(|placed| &sprint.tasks[placed.task]);
            let fetched: Vec<(CompactString, Minutes)> = tasks.map(|task| (task.id.clone(), task.length)).collect();
            let mut rows = String::with_capacity(batch.len() * 32);
            for ((id, whole), Placement { slot, length, people, .. }) in fetched.iter().zip(batch) {
                Id(id).write_to(&mut rows)?;
                rows.extend([" ", itoa::Buffer::new().format(slot.day.0), " "]);
                Time(slot.start, bare).write_to(&mut rows)?;
                if length != whole {
                    write!(rows, " {}", Brief(*length))?;
                }
                if sprint.has_people() {
                    write!(rows, "{}", Attendance(sprint, *people))?;
                }
                rows.push('\n');
            }
            f.write_str(&rows)?;
        }
        Ok(())
    }
}

/// A sprint in the input format: with counts, unless it has what only the other form can say.
pub struct Written<'a>(pub &'a Sprint);

impl Display for Written<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(sprint) = self;
        if sprint.is_in_order
            || sprint.has_people()
            || sprint.is_followed()
            || !sprint.agreed.is_empty()
            || !sprint.cancelled.is_empty()
            || !sprint.committed.is_empty()
        {
            return Sectioned(sprint).fmt(f);
        }
        let sprint = &*sprint.with_done();
        write_settings(f, sprint)?;
        writeln!(f, "{}\n{}", sprint.days, sprint.fixed.len() + sprint.off_days.len())?;
        write_off_days(f, sprint)?;
        let bare = sprint.is_whole_hours();
        sprint.fixed.iter().try_for_each(|event| writeln!(f, "{}", fixed_row(event, bare)))?;
        writeln!(f, "{}", sprint.tasks.len())?;
        let mut rules = sprint.rules.iter().peekable();
        for (index, task) in sprint.task_indices().zip(&sprint.tasks) {
            write!(f, "{} {} {}", Id(&task.id), Length(sprint.whole_length(task)), task.priority)?;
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
        let sprint = &*self.0.with_done();
        write_settings(f, sprint)?;
        writeln!(f, "days {}", sprint.days)?;
        if sprint.has_people() {
            writeln!(f, "\npeople:")?;
            sprint.team.iter().try_for_each(|member| writeln!(f, "{member}"))?;
        }
        if !sprint.past.is_empty() {
            writeln!(f, "\nhistory:")?;
            sprint.past.iter().try_for_each(|past| writeln!(f, "{past}"))?;
        }
        writeln!(f, "\nfixed:")?;
        write_off_days(f, sprint)?;
        for &Fixed { ref id, slot, length, people, .. } in &sprint.fixed {
            writeln!(
                f,
                "{} {} {} {}{}",
                Id(id),
                slot.day,
                Clock(slot.start),
                Brief(length),
                Attendance(sprint, people)
            )?;
        }
        writeln!(f, "\n{}", tasks_heading(sprint.is_in_order))?;
        let mut tasks: Vec<TaskIndex> = sprint.task_indices().collect();
        if sprint.is_in_order {
            // Work that is done holds its story's place.
            radsort::sort_by_key(&mut tasks, |&task| sprint.tasks[task].span.start);
        }
        tasks.into_iter().try_for_each(|task| writeln!(f, "{}", task_row(sprint, task)))?;
        for (heading, bookings) in [("agreed", &sprint.agreed), ("cancelled", &sprint.cancelled)] {
            if !bookings.is_empty() {
                writeln!(f, "\n{heading}:")?;
            }
            bookings.iter().try_for_each(|booking| writeln!(f, "{booking}"))?;
        }
        if !sprint.committed.is_empty() {
            writeln!(f, "\ncommitted:")?;
        }
        sprint.committed.iter().try_for_each(|promise| writeln!(f, "{promise}"))?;
        sprint.bystanders.iter().try_for_each(|bystander| writeln!(f, "{bystander}"))
    }
}

fn write_off_days(f: &mut Formatter, sprint: &Sprint) -> Result {
    sprint.off_days.iter().try_for_each(|OnDayOff { id, date, start, length, .. }| {
        writeln!(f, "{} {date} {} {}", Id(id), Clock(*start), Brief(*length))
    })
}

fn write_settings(f: &mut Formatter, sprint: &Sprint) -> Result {
    for setting in Setting::ALL {
        setting.values(&sprint.settings).iter().try_for_each(|value| writeln!(f, "{} {value}", setting.name()))?;
    }
    Ok(())
}

/// The line for an event to plan.
fn task_row(sprint: &Sprint, index: TaskIndex) -> String {
    let task = &sprint.tasks[index];
    let head = format!("{} {} {}", Id(&task.id), sprint.estimate(task), task.priority);
    sprint.rules_of(index).fold(head, |row, rule| format!("{row} {}", rule.condition))
}

/// The line for a fixed event. With `bare`, a whole hour is written without its minutes.
pub fn fixed_row(event: &Fixed, bare: bool) -> String {
    format!("{} {} {} {}", Id(&event.id), event.slot.day, Time(event.slot.start, bare), Length(event.length))
}
