//! What a sprint that has begun changes about which rows are open work.

use chrono::NaiveDate;
use foldhash::{HashMap, HashSet};

use super::family::Family;
use super::past::Past;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::Absence;
use crate::formats::backlog::words::folded;
use crate::model::{Day, MOST_RULED_TASKS, Member, Spec};

/// A larger backlog is left out of a sprint that was chosen by name, or it could not be planned.
const LARGEST_BACKLOG: usize = MOST_RULED_TASKS * 3 / 4;

pub struct Course<'a> {
    spec: &'a Spec,
    pub is_tracked: bool,
    /// When each delivered row was finished. It is empty unless the sprint is tracked.
    pub dates: HashMap<usize, NaiveDate>,
}

impl<'a> Course<'a> {
    pub fn of(past: &Past<'a>) -> Self {
        let (spec, progress) = (past.spec, Progress::of(past.table));
        let is_tracked = past.choices.learns || spec.is_tracked();
        let rows = past.table.rows.iter().zip(0..).filter(|_| is_tracked);
        let delivered = rows.filter(|(row, _)| progress.is_finished(row) && !progress.is_abandoned(row));
        Self { spec, is_tracked, dates: past.finish_dates(&delivered.map(|(_, index)| index).collect::<Vec<usize>>()) }
    }

    pub fn is_followed(&self) -> bool {
        self.is_tracked && self.spec.is_followed()
    }

    /// A remaining time of 0 finishes nothing. And work that was finished after this sprint was open at its end.
    pub fn reopen(&self, absences: &mut [Option<Absence>]) {
        if self.is_tracked || !self.spec.agreed.is_empty() {
            for absence in &mut *absences {
                absence.take_if(|why| *why == Absence::NothingLeft);
            }
        }
        let next_start = self.spec.settings.date(Day(self.spec.days).next()).filter(|_| self.is_followed());
        for (&index, _) in self.dates.iter().filter(|&(_, &date)| next_start.is_some_and(|start| date >= start)) {
            absences[index].take_if(|why| *why == Absence::Finished);
        }
    }

    /// A story is its parts. If they were finished in this sprint or one that led to it, nothing of it remains, whatever its
    /// own row says.
    pub fn join_parts(&self, absences: &mut [Option<Absence>], family: &Family) {
        let start = self.spec.settings.start.filter(|_| self.is_followed());
        let start = if self.spec.has_predecessor() { Some(NaiveDate::MIN) } else { start };
        for (&part, _) in self.dates.iter().filter(|&(_, &date)| start.is_some_and(|start| date >= start)) {
            for story in family.ancestors(part) {
                if matches!(absences[story], None | Some(Absence::Finished)) {
                    absences[story] = Some(Absence::Parent);
                }
            }
        }
    }

    /// The rows outside the tracker's sprint are this one's backlog, unless they are another team's.
    pub fn keep_backlog(&self, absences: &mut [Option<Absence>], assignees: impl Fn(usize) -> Vec<String>) {
        let is_elsewhere = |absence: &Option<Absence>| matches!(absence, Some(Absence::OtherSprint(_)));
        if !self.is_followed() || absences.iter().filter(|it| is_elsewhere(it)).count() > LARGEST_BACKLOG {
            return;
        }
        let team: HashSet<String> = self.spec.team.iter().flat_map(Member::all_names).map(|it| folded(it)).collect();
        for (index, absence) in absences.iter_mut().enumerate().filter(|(_, absence)| is_elsewhere(absence)) {
            let names = assignees(index);
            if team.is_empty() || names.is_empty() || names.iter().any(|name| team.contains(&folded(name))) {
                *absence = None;
            }
        }
    }
}
