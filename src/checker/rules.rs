//! The rules that an answer must keep. They are checked on the clock, with nothing from the planner, so that a mistake
//! there cannot hide here. Only part (a) and which pins hold come from the model's free time, which the planner uses too.

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use super::{Answer, Claim, Mark};
use crate::capped::Capped;
use crate::model::{Condition, Fixed, FreeTime, Ids, Minutes, Placement, Slot, Span, Sprint, TaskIndex, sort_by_time};

/// A broken rule, and the line of the answer that breaks it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    pub span: Span,
    /// The event on that line or, for part (a), the first event to plan.
    pub id: CompactString,
    pub rule: Rule,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    FirstSlot { right: Option<Slot> },
    UnknownId,
    RepeatedId { first_line: u32 },
    NoSuchDay { day: i64 },
    OutsideHours,
    InBreak,
    OverlapsFixed { other: CompactString },
    OverlapsPlanned { other: CompactString, line: u32 },
    NotSorted { other: CompactString },
    BeforeNow { now: Slot },
    BeforeFrom { day: i64 },
    PastDue { day: i64 },
    WithoutEarlier { other: CompactString },
    TooSoon { other: CompactString },
    TooLate { other: CompactString },
    InBuffer { other: CompactString },
    NotSplittable { whole: Minutes },
    BadPiece { least: Minutes },
    WrongTotal { total: u64, whole: Minutes },
    NotAtPin { day: i64, start: Minutes },
    InPinnedTime { other: CompactString },
}

impl Rule {
    /// Its name in JSON and in the library, which is a promise.
    pub fn name(&self) -> &'static str {
        match self {
            Self::FirstSlot { .. } => "first_slot",
            Self::UnknownId => "unknown_id",
            Self::RepeatedId { .. } => "repeated_id",
            Self::NoSuchDay { .. } => "no_such_day",
            Self::OutsideHours => "outside_hours",
            Self::InBreak => "in_break",
            Self::OverlapsFixed { .. } => "overlaps_fixed",
            Self::OverlapsPlanned { .. } => "overlaps_planned",
            Self::NotSorted { .. } => "not_sorted",
            Self::BeforeNow { .. } => "before_now",
            Self::BeforeFrom { .. } => "before_from",
            Self::PastDue { .. } => "past_due",
            Self::WithoutEarlier { .. } => "without_earlier",
            Self::TooSoon { .. } => "too_soon",
            Self::TooLate { .. } => "too_late",
            Self::InBuffer { .. } => "in_buffer",
            Self::NotSplittable { .. } => "not_splittable",
            Self::BadPiece { .. } => "bad_piece",
            Self::WrongTotal { .. } => "wrong_total",
            Self::NotAtPin { .. } => "not_at_pin",
            Self::InPinnedTime { .. } => "in_pinned_time",
        }
    }

    pub fn is_about_part_a(&self) -> bool {
        matches!(self, Self::FirstSlot { .. })
    }

    /// The other event that it involves.
    pub fn other(&self) -> Option<&str> {
        match self {
            Self::OverlapsFixed { other }
            | Self::OverlapsPlanned { other, .. }
            | Self::NotSorted { other }
            | Self::WithoutEarlier { other }
            | Self::TooSoon { other }
            | Self::TooLate { other }
            | Self::InPinnedTime { other }
            | Self::InBuffer { other } => Some(other),
            _ => None,
        }
    }
}

pub struct Findings {
    pub faults: Capped<Fault>,
    pub marks: Vec<Mark>,
    /// The first mention of each known task, or each piece of it, if it is on a day of the sprint and in working hours.
    pub placements: Vec<Placement>,
    /// Whether the events could really be held as written. Order and part (a) do not affect that.
    pub possible: bool,
}

pub fn apply(sprint: &Sprint, answer: &Answer) -> Findings {
    let marks = vec![Mark { task: None, faulty: false }; answer.entries.len()];
    let findings = Findings { faults: Capped::default(), marks, placements: Vec::new(), possible: true };
    let mut least = vec![None; sprint.tasks.len()];
    for rule in &sprint.rules {
        if let Condition::Split(length) = rule.condition {
            least[rule.task] = least[rule.task].max(Some(length));
        }
    }
    let mut fixed: Vec<(Slot, &Fixed)> = sprint.fixed.iter().map(|event| (event.slot, event)).collect();
    sort_by_time(&mut fixed, |&(start, _)| start);
    let fixed_in_time = fixed.into_iter().map(|(_, event)| event).collect();
    let mut ends_last: Vec<&Fixed> = Vec::clone(&fixed_in_time);
    for index in 1..ends_last.len() {
        if sprint.end_of(ends_last[index - 1]) > sprint.end_of(ends_last[index]) {
            ends_last[index] = ends_last[index - 1];
        }
    }
    let mut referee = Referee { sprint, answer, least, fixed_in_time, ends_last, findings };
    referee.first_slot();
    referee.ids();
    referee.order();
    referee.times();
    let stretches = referee.stretches();
    referee.overlaps(&stretches);
    referee.conditions(&stretches);
    referee.findings
}

/// A line of the answer, by its index, and the time that it takes.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub entry: usize,
    pub task: TaskIndex,
    pub start: Slot,
    pub end: Slot,
}

pub(super) struct Referee<'a> {
    pub sprint: &'a Sprint,
    pub answer: &'a Answer,
    /// For each task that may be cut, the shortest that a piece may be.
    pub least: Vec<Option<Minutes>>,
    pub fixed_in_time: Vec<&'a Fixed>,
    /// For each of those, the one that ends last among it and those that start before it.
    ends_last: Vec<&'a Fixed>,
    pub findings: Findings,
}

impl<'a> Referee<'a> {
    fn record(&mut self, fault: Fault) {
        self.findings.faults.insert_by_key(fault, |fault| fault.span.start);
    }

    pub fn fault(&mut self, entry: usize, rule: Rule) {
        self.findings.possible &= matches!(rule, Rule::NotSorted { .. });
        self.findings.marks[entry].faulty = true;
        let entry = &self.answer.entries[entry];
        self.record(Fault { span: entry.span, id: entry.id.clone(), rule });
    }

    /// The slot that a claim names, if `length` from there is in working hours on a real day.
    fn working_slot(&self, claim: Claim, length: Minutes) -> Option<Slot> {
        let slot = Slot { day: self.sprint.day(claim.day)?, start: Minutes(claim.start.try_into().ok()?) };
        let hours = self.sprint.settings.hours_on(slot.day);
        let in_hours = slot.start >= hours.start && slot.start <= hours.end && length <= hours.end - slot.start;
        in_hours.then_some(slot)
    }

    fn first_slot(&mut self) {
        let first = self.sprint.tasks.first();
        let right = FreeTime::of(self.sprint).first_slot(self.sprint);
        if self.answer.first_slot.and_then(|claim| self.working_slot(claim, Minutes(1))) != right {
            let id = first.map(|task| task.id.clone()).unwrap_or_default();
            self.record(Fault { span: self.answer.first_span, id, rule: Rule::FirstSlot { right } });
        }
    }

    fn ids(&mut self) {
        let ids = Ids::of(&self.sprint.tasks, |_, _| {});
        let mut first_lines: Vec<Option<u32>> = vec![None; self.sprint.tasks.len()];
        for (index, entry) in self.answer.entries.iter().enumerate() {
            let Some(task) = ids.find(&entry.id) else {
                self.fault(index, Rule::UnknownId);
                continue;
            };
            self.findings.marks[index].task = Some(task);
            if let Some(first_line) = first_lines[task].filter(|_| self.least[task].is_none()) {
                self.fault(index, Rule::RepeatedId { first_line });
            } else {
                first_lines[task] = Some(entry.span.line);
                let length = entry.length.unwrap_or(self.sprint.tasks[task].length);
                let slot = self.working_slot(entry.claim, length);
                self.findings.placements.extend(slot.map(|slot| Placement { slot, task, length }));
            }
        }
    }

    fn order(&mut self) {
        for (index, pair) in self.answer.entries.windows(2).enumerate() {
            if pair[1].claim < pair[0].claim {
                self.fault(index + 1, Rule::NotSorted { other: pair[0].id.clone() });
            }
        }
    }

    fn times(&mut self) {
        let settings = &self.sprint.settings;
        for (index, entry) in self.answer.entries.iter().enumerate() {
            if self.sprint.day(entry.claim.day).is_none() {
                self.fault(index, Rule::NoSuchDay { day: entry.claim.day });
            }
            let Some(length) = self.length(index) else { continue };
            let day = self.sprint.day(entry.claim.day).map_or(1, i64::from);
            let Some(slot) = self.working_slot(Claim { day, ..entry.claim }, length) else {
                self.fault(index, Rule::OutsideHours);
                continue;
            };
            if settings.breaks.iter().any(|pause| pause.clip(slot.start, slot.start + length).is_some()) {
                self.fault(index, Rule::InBreak);
            }
        }
    }

    fn length(&self, entry: usize) -> Option<Minutes> {
        self.task_of(entry).map(|task| self.answer.entries[entry].length.unwrap_or(self.sprint.tasks[task].length))
    }

    pub fn task_of(&self, entry: usize) -> Option<TaskIndex> {
        self.findings.marks[entry].task
    }

    /// The entries that are known tasks and reach into a day of the sprint, in order of time.
    fn stretches(&self) -> Vec<Stretch> {
        let stretch = |entry: usize| {
            let Claim { day, start } = self.answer.entries[entry].claim;
            let day = self.sprint.day(day)?;
            let at = |minute: i64| Some(Slot { day, start: Minutes(minute.try_into().ok()?) });
            let end = at(start + i64::from(self.length(entry)?))?;
            Some(Stretch { entry, task: self.task_of(entry)?, start: at(start.max(0))?, end })
        };
        let mut stretches: Vec<Stretch> = (0..self.answer.entries.len()).filter_map(stretch).collect();
        stretches.sort_by_key(|stretch| stretch.start);
        stretches
    }

    /// Of the fixed events that start before a moment, the one that ends last.
    pub fn last_fixed_before(&self, moment: Slot) -> Option<&'a Fixed> {
        self.ends_last[..self.fixed_in_time.partition_point(|event| event.slot < moment)].last().copied()
    }

    fn overlaps(&mut self, stretches: &[Stretch]) {
        let mut busy_until: Option<(Slot, usize)> = None;
        for &Stretch { entry, start, end, .. } in stretches {
            if let Some(other) = self.last_fixed_before(end).filter(|other| self.sprint.end_of(other) > start) {
                self.fault(entry, Rule::OverlapsFixed { other: other.id.clone() });
            }
            if let Some((_, other)) = busy_until.filter(|&(until, _)| until > start) {
                self.findings.marks[other].faulty = true;
                let other = &self.answer.entries[other];
                self.fault(entry, Rule::OverlapsPlanned { other: other.id.clone(), line: other.span.line });
            }
            busy_until = busy_until.max(Some((end, entry)));
        }
    }
}
