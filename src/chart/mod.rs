//! Lays one person's sprint out as a calendar. The page, its image and the terminal all draw this.

mod burndown;
mod colour;

mod lane;
mod load;

use chrono::NaiveDate;

pub use burndown::Burndown;
pub use colour::{Colour, Palette, Tints};

pub use lane::{Bar, Lane, Stage};
pub use load::Load;

use crate::checker::{Answer, Report};
use crate::model::{
    Condition, Day, Event, Gap, HOUR, Interval, MIDNIGHT, Minutes, Person, Placement, Slot, Sprint, TaskIndex,
};

/// How many events can be drawn at one time of day, and how many in one day. The rest are counted.
const MOST_LANES: usize = 4;
const MOST_PER_ROW: usize = 300;
/// How many days outside the sprint get a row.
const MOST_STRAY_DAYS: usize = 10;

#[derive(Debug, PartialEq, Eq)]
pub struct Chart {
    /// Whose calendar it is.
    pub person: Person,
    /// The working day, widened to show whatever lies outside it.
    pub axis: Interval,
    /// The most lanes that any row has.
    pub lanes: usize,
    days: u32,
    stray_days: Vec<i64>,
    /// In a sprint in order, the time for work.
    for_work: Option<Vec<Gap>>,
    /// In order of row, then of start.
    blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    row: u32,
    pub time: Interval,
    /// `None` for a line of an answer whose id is unknown.
    pub event: Option<Event>,
    /// The line of an answer that put it here, by its index.
    pub entry: Option<u32>,
    /// The line of the agreed plan that put it here, if it is history or finished work. It then has no event.
    pub booking: Option<u32>,
    pub faulty: bool,
    /// If its event is cut: which piece this is, from 1, and of how many.
    pub piece: Option<(u16, u16)>,
    /// Events that overlap share the height of their row: this one has `lane` of `lanes`.
    pub lane: u8,
    pub lanes: u8,
}

impl Block {
    pub fn task(&self) -> Option<TaskIndex> {
        if let Some(Event::Task(task)) = self.event { Some(task) } else { None }
    }
}

pub struct Row<'a> {
    pub day: i64,
    all: &'a [Block],
}

impl<'a> Row<'a> {
    pub fn blocks(&self) -> impl Iterator<Item = &'a Block> + use<'a> {
        self.all.iter().filter(|block| usize::from(block.lane) < MOST_LANES).take(MOST_PER_ROW)
    }

    pub fn date(&self, sprint: &Sprint) -> Option<NaiveDate> {
        sprint.settings.date(Day(self.day.try_into().ok()?))
    }

    /// How many events there was no room to draw.
    pub fn hidden(&self) -> usize {
        self.all.len() - self.blocks().count()
    }
}

impl Chart {
    pub fn of_plan(sprint: &Sprint, placements: &[Placement], person: Person) -> Self {
        let mut chart = Self::of_fixed_events(sprint, person, placements);
        let own = placements.iter().filter(|placed| placed.people.contains(person));
        for &Placement { slot: Slot { day, start }, task, length, .. } in own {
            chart.add(day.into(), start.into(), length, Some(Event::Task(task)));
        }
        for booked in sprint.record(placements).into_iter().filter(|booked| booked.people.contains(person)) {
            if let Some(block) = chart.add(booked.slot.day.into(), booked.slot.start.into(), booked.length, None) {
                block.booking = Some(booked.index as u32);
            }
        }
        chart.arranged().with_pieces_numbered(sprint)
    }

    /// A line that is nobody's is on everybody's calendar.
    pub fn of_answer(sprint: &Sprint, answer: &Answer, report: &Report, person: Person) -> Self {
        let mut chart = Self::of_fixed_events(sprint, person, &[]);
        let lines = answer.entries.iter().zip(&report.marks).zip(0..);
        for ((entry, mark), index) in
            lines.filter(|((_, mark), _)| mark.people.is_empty() || mark.people.contains(person))
        {
            let length = entry.length.unwrap_or(mark.task.map_or(HOUR, |task| sprint.tasks[task].length));
            if let Some(block) = chart.add(entry.claim.day, entry.claim.start, length, mark.task.map(Event::Task)) {
                block.entry = Some(index);
                block.faulty = mark.faulty;
            }
        }
        chart.arranged().with_pieces_numbered(sprint)
    }

    fn of_fixed_events(sprint: &Sprint, person: Person, work: &[Placement]) -> Self {
        let axis = sprint.widest_hours(sprint.everybody());
        let days = sprint.days;
        let for_work = sprint.is_in_order.then(|| load::working_time(sprint, person, work));
        let mut chart = Self { person, axis, lanes: 1, days, for_work, stray_days: Vec::new(), blocks: Vec::new() };
        for (index, event) in sprint.fixed.iter().enumerate().filter(|(_, event)| event.people.contains(person)) {
            chart.add(event.slot.day.into(), event.slot.start.into(), event.length, Some(Event::Fixed(index)));
        }
        chart.add_later_days(sprint);
        chart
    }

    /// Draws the working time that fixed events take after their first day. Of several in one day, one is enough.
    fn add_later_days(&mut self, sprint: &Sprint) {
        let own = sprint.fixed.iter().enumerate().filter(|(_, event)| event.people.contains(self.person));
        let ends = own.map(|(index, event)| (event.slot.day, sprint.end_of(event), index));
        let mut overnight: Vec<(Day, Slot, usize)> = ends.filter(|&(first, end, _)| end.day > first).collect();
        radsort::sort_by_key(&mut overnight, |&(first, end, _)| (first.0, end.day.0, end.start.0));
        let mut drawn = Slot { day: Day::FIRST, start: Minutes::ZERO };
        for (first, end, index) in overnight {
            for day in (drawn.day.0.max(first.0 + 1)..=end.day.0.min(sprint.days)).map(Day) {
                let from = if day == drawn.day { drawn.start } else { Minutes::ZERO };
                let until = if day == end.day { end.start } else { MIDNIGHT };
                if let Some(time) = sprint.hours_of(self.person, day).and_then(|hours| hours.clip(from, until)) {
                    self.add(day.into(), time.start.into(), time.length(), Some(Event::Fixed(index)));
                }
            }
            drawn = drawn.max(end);
        }
    }

    fn add(&mut self, day: i64, start: i64, length: Minutes, event: Option<Event>) -> Option<&mut Block> {
        let row = self.row_of(day)?;
        // Whatever lies outside the 24 hours is drawn at their nearest end.
        let start = if start < MIDNIGHT.into() { Minutes(start.max(0) as u32) } else { MIDNIGHT - HOUR };
        let time = Interval { start, end: (start + length).min(MIDNIGHT) };
        if time.start < self.axis.start {
            self.axis.start = time.start.rounded_down_to(HOUR);
        }
        if time.end > self.axis.end {
            self.axis.end = time.end.rounded_up_to(HOUR);
        }
        Some(self.blocks.push_mut(Block {
            row,
            time,
            event,
            entry: None,
            booking: None,
            faulty: false,
            piece: None,
            lane: 0,
            lanes: 1,
        }))
    }

    fn row_of(&mut self, day: i64) -> Option<u32> {
        if (1..=self.days.into()).contains(&day) {
            return Some(day as u32 - 1);
        }
        if !self.stray_days.contains(&day) && self.stray_days.len() < MOST_STRAY_DAYS {
            self.stray_days.push(day);
        }
        Some(self.days + self.stray_days.iter().position(|&stray| stray == day)? as u32)
    }

    /// Sorts the blocks, and gives each the first lane that is free when it starts.
    fn arranged(mut self) -> Self {
        radsort::sort_by_key(&mut self.blocks, |block| (block.row, block.time.start.0));
        let mut rest = &mut self.blocks[..];
        while let Some(first) = rest.first() {
            let row = first.row;
            let mut ends = [Minutes::ZERO; MOST_LANES];
            let mut count = 0;
            for block in &mut *rest {
                if count > 0 && (block.row != row || ends.iter().all(|&end| end <= block.time.start)) {
                    break;
                }
                let lane = ends.iter().position(|&end| end <= block.time.start);
                block.lane = lane.unwrap_or(MOST_LANES) as u8;
                if let Some(lane) = lane {
                    ends[lane] = block.time.end;
                }
                count += 1;
            }
            let (overlapping, later) = rest.split_at_mut(count);
            let lanes = ends.iter().filter(|&&end| end > Minutes::ZERO).count();
            for block in overlapping {
                block.lanes = lanes as u8;
            }
            self.lanes = self.lanes.max(lanes);
            rest = later;
        }
        self
    }

    fn with_pieces_numbered(mut self, sprint: &Sprint) -> Self {
        if !sprint.is_in_order && sprint.rules.iter().all(|rule| !matches!(rule.condition, Condition::Split(_))) {
            return self;
        }
        let mut counts = vec![(0, 0); sprint.tasks.len()];
        for block in &self.blocks {
            if let Some(Event::Task(task)) = block.event {
                counts[task].1 = u16::saturating_add(counts[task].1, 1);
            }
        }
        for block in &mut self.blocks {
            if let Some(Event::Task(task)) = block.event {
                counts[task].0 = u16::saturating_add(counts[task].0, 1);
                block.piece = Some(counts[task]).filter(|&(_, all)| all > 1);
            }
        }
        self
    }

    pub fn rows(&self) -> usize {
        self.days as usize + self.stray_days.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let start_of = |row: usize| self.blocks.partition_point(|block| (block.row as usize) < row);
        Row { day: self.day_of(index), all: &self.blocks[start_of(index)..start_of(index + 1)] }
    }

    /// Each with its day.
    pub fn blocks(&self) -> impl Iterator<Item = (i64, &Block)> {
        self.blocks.iter().map(|block| (self.day_of(block.row as usize), block))
    }

    fn day_of(&self, row: usize) -> i64 {
        row.checked_sub(self.days as usize).map_or(row as i64 + 1, |stray| self.stray_days[stray])
    }

    /// The start of each hour on the axis.
    pub fn hours(&self) -> impl Iterator<Item = Minutes> + use<> {
        (self.axis.start.rounded_up_to(HOUR).0..self.axis.end.0).step_by(HOUR.0 as usize).map(Minutes)
    }

    /// The stretches of a row that are not working time.
    pub fn closed(&self, sprint: &Sprint, row: &Row) -> Vec<Interval> {
        let Some(hours) = sprint.day(row.day).and_then(|day| sprint.working_hours(self.person, day)) else {
            return vec![self.axis];
        };
        if let Some(for_work) = &self.for_work {
            let today = for_work.iter().filter(|gap| i64::from(gap.slot.day) == row.day);
            let starts = [Minutes::ZERO].into_iter().chain(today.clone().map(|gap| gap.end().start));
            let ends = today.map(|gap| gap.slot.start).chain([MIDNIGHT]);
            return starts.zip(ends).filter_map(|(start, end)| self.axis.clip(start, end)).collect();
        }
        let now = sprint.settings.not_before().filter(|now| row.day <= i64::from(now.day));
        let past = now.and_then(|now| {
            hours.clip(Minutes::ZERO, if row.day == i64::from(now.day) { now.start } else { MIDNIGHT })
        });
        let around = [self.axis.clip(Minutes::ZERO, hours.start), self.axis.clip(hours.end, MIDNIGHT), past];
        let breaks = sprint.settings.breaks.iter().map(|pause| hours.clip(pause.start, pause.end));
        around.into_iter().chain(breaks).flatten().collect()
    }

    /// The length of the shortest block.
    pub fn shortest(&self) -> Minutes {
        self.blocks.iter().map(|block| block.time.length()).min().unwrap_or(HOUR)
    }
}
