//! The rules that an answer must keep. They are checked on the clock, from the rules as written, so that a mistake in a
//! search cannot hide here.
//!
//! A mistake in the model can, since the planners use it too. From it come the answer to part (a), free time, which pins
//! hold, who may do a task, the span of the fixed events that a rule names, dates and working hours, and the items.

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use super::{Answer, Claim, Mark};
use crate::capped::Capped;
use crate::model::{
    Condition, FINEST_STEP, Fixed, Ids, Minutes, People, Person, Placement, Slot, Span, Sprint, TaskIndex, sort_by_time,
};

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
    FirstSlot {
        right: Option<Slot>,
    },
    UnknownId,
    RepeatedId {
        first_line: u32,
    },
    NoSuchDay {
        day: i64,
    },
    OutsideHours,
    InBreak,
    OverlapsFixed {
        other: CompactString,
    },
    OverlapsPlanned {
        other: CompactString,
        line: u32,
    },
    NotSorted {
        other: CompactString,
    },
    BeforeNow {
        now: Slot,
    },
    BeforeFrom {
        day: i64,
    },
    PastDue {
        day: i64,
    },
    WithoutEarlier {
        other: CompactString,
    },
    TooSoon {
        other: CompactString,
    },
    TooLate {
        other: CompactString,
    },
    InBuffer {
        other: CompactString,
    },
    NotSplittable {
        whole: Minutes,
    },
    BadPiece {
        least: Minutes,
    },
    WrongTotal {
        total: u64,
        whole: Minutes,
    },
    NotAtPin {
        day: i64,
        start: Minutes,
    },
    InPinnedTime {
        other: CompactString,
    },
    UnknownPerson {
        name: CompactString,
    },
    WrongPeople {
        task: TaskIndex,
    },
    ChangesHands,
    OffQuarterHour,
    DayOff {
        person: Person,
    },
    OutsideOwnHours {
        person: Person,
    },
    HandOver {
        other: CompactString,
    },
    InSpareTime {
        person: Person,
    },
    PartOfStory {
        other: CompactString,
    },
    NotAsAgreed {
        person: Person,
    },
    /// It is marked `later`.
    ForLater,
    /// With it, the answer has more work than the sprint's limit.
    PastLimit,
}

impl Rule {
    /// Its name in JSON and in the library, which is a promise.
    pub fn name(&self) -> &'static str {
        match self {
            Self::FirstSlot { .. } => "first_slot",
            Self::UnknownId => "unknown_id",
            Self::RepeatedId { .. } => "repeated_id",
            Self::NoSuchDay { .. } => "no_such_day",
            Self::OutsideHours | Self::OutsideOwnHours { .. } => "outside_hours",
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
            Self::UnknownPerson { .. } => "unknown_person",
            Self::WrongPeople { .. } => "wrong_people",
            Self::ChangesHands => "changes_hands",
            Self::OffQuarterHour => "off_quarter_hour",
            Self::DayOff { .. } => "day_off",
            Self::HandOver { .. } => "hand_over",
            Self::InSpareTime { .. } => "in_spare_time",
            Self::PartOfStory { .. } => "part_of_story",
            Self::NotAsAgreed { .. } => "not_as_agreed",
            Self::ForLater => "later",
            Self::PastLimit => "past_limit",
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
            | Self::HandOver { other }
            | Self::PartOfStory { other }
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
    let marks = vec![Mark { task: None, people: People::NOBODY, faulty: false }; answer.entries.len()];
    let findings = Findings { faults: Capped::default(), marks, placements: Vec::new(), possible: true };
    let mut least = vec![None; sprint.tasks.len()];
    for rule in &sprint.rules {
        if let Condition::Split(length) = rule.condition {
            least[rule.task] = least[rule.task].max(Some(length));
        }
    }
    if sprint.is_in_order {
        // Work flows around meetings, whatever its `split` says.
        for task in sprint.task_indices() {
            least[task] = if sprint.staffing(task).is_meeting { None } else { Some(FINEST_STEP) };
        }
    }
    let mut referee = Referee { sprint, answer, least, findings };
    referee.first_slot();
    referee.ids();
    referee.order();
    referee.times();
    let stretches = referee.stretches();
    for person in sprint.everybody().iter() {
        let own: Vec<Stretch> = stretches.iter().copied().filter(|stretch| stretch.people.contains(person)).collect();
        let diary = Diary::of(sprint, person);
        referee.overlaps(&own, &diary);
        referee.buffers(&own, &diary);
    }
    referee.conditions(&stretches);
    if sprint.is_in_order {
        referee.backlog_rules(&stretches);
    }
    referee.findings
}

/// One person's fixed events.
pub(super) struct Diary<'a> {
    in_time: Vec<&'a Fixed>,
    /// For each of those, the one that ends last among it and those that start before it.
    ends_last: Vec<&'a Fixed>,
}

impl<'a> Diary<'a> {
    fn of(sprint: &'a Sprint, person: Person) -> Self {
        let own = sprint.fixed.iter().filter(|event| event.people.contains(person));
        let mut fixed: Vec<(Slot, &Fixed)> = own.map(|event| (event.slot, event)).collect();
        sort_by_time(&mut fixed, |&(start, _)| start);
        let in_time: Vec<&Fixed> = fixed.into_iter().map(|(_, event)| event).collect();
        let mut ends_last = in_time.clone();
        for index in 1..ends_last.len() {
            if sprint.end_of(ends_last[index - 1]) > sprint.end_of(ends_last[index]) {
                ends_last[index] = ends_last[index - 1];
            }
        }
        Self { in_time, ends_last }
    }

    /// Of the events that start before a moment, the one that ends last.
    pub fn last_before(&self, moment: Slot) -> Option<&'a Fixed> {
        self.ends_last[..self.in_time.partition_point(|event| event.slot < moment)].last().copied()
    }

    pub fn first_from(&self, moment: Slot) -> Option<&'a Fixed> {
        self.in_time.get(self.in_time.partition_point(|event| event.slot < moment)).copied()
    }
}

/// A line of the answer, by its index, and the time that it takes.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub entry: usize,
    pub task: TaskIndex,
    pub start: Slot,
    pub end: Slot,
    pub people: People,
}

pub(super) struct Referee<'a> {
    pub sprint: &'a Sprint,
    pub answer: &'a Answer,
    /// For each task that may be cut, the shortest that a piece may be.
    pub least: Vec<Option<Minutes>>,
    pub findings: Findings,
}

impl Referee<'_> {
    fn record(&mut self, fault: Fault) {
        // The members of a meeting may each come upon the same fault.
        if !self.sprint.has_people() || !self.findings.faults.items.contains(&fault) {
            self.findings.faults.insert_by_key(fault, |fault| fault.span.start);
        }
    }

    pub fn fault(&mut self, entry: usize, rule: Rule) {
        self.findings.possible &= matches!(rule, Rule::NotSorted { .. });
        self.findings.marks[entry].faulty = true;
        let entry = &self.answer.entries[entry];
        self.record(Fault { span: entry.span, id: entry.id.clone(), rule });
    }

    /// The slot that a claim names, if `length` from there is in somebody's working hours on a real day.
    fn working_slot(&self, claim: Claim, length: Minutes, person: Person) -> Option<Slot> {
        let slot = Slot { day: self.sprint.day(claim.day)?, start: Minutes(claim.start.try_into().ok()?) };
        let hours = self.sprint.hours_of(person, slot.day)?;
        let in_hours = slot.start >= hours.start && slot.start <= hours.end && length <= hours.end - slot.start;
        in_hours.then_some(slot)
    }

    fn first_slot(&mut self) {
        let first = self.sprint.tasks.first();
        let right = self.sprint.first_slot();
        let named =
            |claim| self.sprint.everybody().iter().find_map(|person| self.working_slot(claim, Minutes(1), person));
        if self.answer.first_slot.and_then(named) != right {
            let id = first.map(|task| task.id.clone()).unwrap_or_default();
            self.record(Fault { span: self.answer.first_span, id, rule: Rule::FirstSlot { right } });
        }
    }

    fn ids(&mut self) {
        let ids = Ids::of(&self.sprint.tasks, |_, _| {});
        let mut firsts: Vec<Option<u32>> = vec![None; self.sprint.tasks.len()];
        for (index, entry) in self.answer.entries.iter().enumerate() {
            let Some(task) = ids.find(&entry.id) else {
                self.fault(index, Rule::UnknownId);
                continue;
            };
            let first = *firsts[task].get_or_insert(index as u32) as usize;
            let is_cut = first < index && self.least[task].is_some();
            let people = self.staff(index, task, is_cut.then(|| self.findings.marks[first].people));
            self.findings.marks[index] = Mark { task: Some(task), people, ..self.findings.marks[index] };
            if first < index && !is_cut {
                self.fault(index, Rule::RepeatedId { first_line: self.answer.entries[first].span.line });
            } else {
                let length = entry.length.unwrap_or(self.sprint.tasks[task].length);
                let slot = people.first().and_then(|person| self.working_slot(entry.claim, length, person));
                self.findings.placements.extend(slot.map(|slot| Placement { slot, task, length, people }));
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
            for person in self.findings.marks[index].people.iter() {
                let in_break = |start| settings.breaks.iter().any(|pause| pause.clip(start, start + length).is_some());
                let rule = match self.working_slot(Claim { day, ..entry.claim }, length, person) {
                    None if self.sprint.has_people() => Rule::OutsideOwnHours { person },
                    None => Rule::OutsideHours,
                    Some(slot) if self.sprint.is_off(person, slot.day) => Rule::DayOff { person },
                    Some(slot) if in_break(slot.start) => Rule::InBreak,
                    Some(_) => continue,
                };
                self.fault(index, rule);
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
            Some(Stretch {
                entry,
                task: self.task_of(entry)?,
                start: at(start.max(0))?,
                end,
                people: self.findings.marks[entry].people,
            })
        };
        let mut stretches: Vec<Stretch> = (0..self.answer.entries.len()).filter_map(stretch).collect();
        sort_by_time(&mut stretches, |stretch| stretch.start);
        stretches
    }

    fn overlaps(&mut self, stretches: &[Stretch], diary: &Diary) {
        let mut busy_until: Option<(Slot, usize)> = None;
        for &Stretch { entry, start, end, .. } in stretches {
            if let Some(other) = diary.last_before(end).filter(|other| self.sprint.end_of(other) > start) {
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
