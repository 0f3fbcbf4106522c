//! What a sprint is. Time is in minutes throughout, and nothing here knows about text or planning.

mod agreed;
mod choices;
mod commitment;
mod course;
mod demands;
mod free_time;
mod ids;
mod items;
mod keys;
mod meetings;
mod order;
mod pace;
mod people;
mod pins;
mod remaining;
mod role;
mod rules;
mod settings;
mod size;
mod spec;
mod team;
mod units;
mod warnings;
mod work_time;

use std::ops::Range;

use chrono::NaiveDate;
use compact_str::CompactString;
use foldhash::HashMap;
use serde::{Deserialize, Serialize};

pub use agreed::{Booked, Booking, Changes};
pub use choices::{Choices, DateOrder, Direction};
pub use commitment::{Bystander, Fate, Progress, Promise, Tally, Tracked, Was};
pub use course::{Course, Courses};
pub use demands::{Demand, Demands, Extent, Window};
pub use free_time::{FreeTime, Gap, overlaps};
pub use ids::Ids;
pub use items::{Item, Outcome};
pub use keys::{Key, Keyed, Part};
pub use meetings::{BUSY, Meeting, Recurrence};
pub use order::sort_by_time;
pub use pace::{FEWEST_SPRINTS, PastSprint, RECENT_SPRINTS, Volume};
pub use people::{MOST_PEOPLE, People, Person};
pub use pins::Ledger;
pub use remaining::{Grain, Report, SMALL_REST, UnderWay};
pub use role::Role;
pub use rules::{Condition, LONGEST_WHOLE, MOST_RULED_DAYS, MOST_RULED_TASKS, MOST_RULES, Moment, PIECE, Rule, When};
pub use settings::{Interval, Off, Settings, WEEK, Weekdays};
pub use size::{Measure, Points, Rate, Scale, Size};
pub use spec::{Calendar, Issue, Spec};
pub use team::{Crew, MOST_TEAM_DAYS, MOST_TEAM_FIXED, Member, QUARTER_HOUR, Staffing};
pub use units::{Day, FINEST_STEP, HOUR, LONGEST, MIDNIGHT, Minutes, TaskIndex};
pub use warnings::{Warning, warnings};
pub use work_time::SHORTEST_GAP;

/// A larger number is more important.
pub type Priority = i64;

/// Where something was written: a line, counted from 1, and a range of bytes in the whole text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub line: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// Its line, unless it stands for the text as a whole.
    pub fn line(self) -> Option<u32> {
        (self.line > 0).then_some(self.line)
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn through(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }

    /// The empty span where this one ends.
    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }

    /// The whole lines of `text` that this touches, without the last line end.
    pub fn line_range(self, text: &str) -> Range<usize> {
        let Range { start, end } = self.range();
        let start = text[..start].rfind(['\n', '\r']).map_or(0, |at| at + 1);
        start..text[end..].find(['\n', '\r']).map_or(text.len(), |at| end + at)
    }
}

/// A moment in the sprint. Slots are ordered as time is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Slot {
    pub day: Day,
    pub start: Minutes,
}

impl Slot {
    pub fn after(self, length: Minutes) -> Self {
        Self { start: self.start + length, ..self }
    }

    /// The midnight that a day starts with.
    pub const fn start_of(day: Day) -> Self {
        Self { day, start: Minutes::ZERO }
    }
}

/// An event that cannot move. It may lie partly or wholly outside working time, and run on into later days.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fixed {
    pub id: CompactString,
    pub slot: Slot,
    pub length: Minutes,
    /// Who is busy.
    pub people: People,
    pub span: Span,
}

impl Fixed {
    /// Whether they are the same event, whoever attends.
    pub fn coincides(&self, other: &Self) -> bool {
        (&self.id, self.slot, self.length) == (&other.id, other.slot, other.length)
    }

    /// One for everybody, that was not read from a text.
    pub fn new(id: CompactString, slot: Slot, length: Minutes) -> Self {
        Self { id, slot, length, people: People::EVERYBODY, span: Span::default() }
    }
}

/// A fixed event whose date is no working day of the sprint. Rules may still name it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OnDayOff {
    pub id: CompactString,
    pub date: NaiveDate,
    pub start: Minutes,
    pub length: Minutes,
    pub span: Span,
}

/// An event to plan.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    pub id: CompactString,
    pub length: Minutes,
    pub priority: Priority,
    pub span: Span,
}

impl Task {
    /// One that was not read from a text.
    pub fn new(id: CompactString, length: Minutes, priority: Priority) -> Self {
        Self { id, length, priority, span: Span::default() }
    }
}

/// An event of either kind, by its index in the sprint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Fixed(usize),
    Task(TaskIndex),
}

/// A task, or one piece of it, and where it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Placement {
    pub slot: Slot,
    pub task: TaskIndex,
    pub length: Minutes,
    /// One person, or all who are in a meeting.
    pub people: People,
}

impl Placement {
    pub fn end(self) -> Slot {
        self.slot.after(self.length)
    }

    pub fn time(self) -> Gap {
        Gap { slot: self.slot, length: self.length }
    }
}

/// What the planners and the checker work on. A [`Spec`] is what is changed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sprint {
    pub settings: Settings,
    /// How many there are.
    pub days: u32,
    pub team: Vec<Member>,
    pub fixed: Vec<Fixed>,
    pub off_days: Vec<OnDayOff>,
    /// Whether the order of the tasks decides what is planned, in place of their priorities.
    pub is_in_order: bool,
    pub tasks: Vec<Task>,
    /// The sizes of the tasks that are in points, open or done, by their ids. Their lengths follow from the rate.
    pub points: HashMap<CompactString, Points>,
    /// The open tasks whose lengths and points are what remains of them, by their ids.
    pub under_way: HashMap<CompactString, UnderWay>,
    /// The history, oldest first.
    pub past: Vec<PastSprint>,
    /// In order of their tasks.
    pub rules: Vec<Rule>,
    pub done: Vec<agreed::Done>,
    pub committed: Vec<Promise>,
    pub bystanders: Vec<Bystander>,
    pub agreed: Vec<Booking>,
    /// What has left an agreed plan, and may still be in somebody's calendar.
    pub cancelled: Vec<Booking>,
}

/// How one priority fares in a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Level {
    pub priority: Priority,
    pub planned: usize,
    pub asked: usize,
}

impl Sprint {
    pub fn last_day(&self) -> Day {
        Day(self.days)
    }

    pub fn each_day(&self) -> impl Iterator<Item = Day> + Clone + use<> {
        (1..=self.days).map(Day)
    }

    /// The day with this number, if the sprint has it.
    pub fn day(&self, number: i64) -> Option<Day> {
        number.try_into().ok().filter(|number| (1..=self.days).contains(number)).map(Day)
    }

    /// The day that is written so, if the sprint has it. A date that is not worked is none.
    pub fn day_on(&self, when: When) -> Option<Day> {
        let number = self.settings.day_from(when);
        let is_worked = number == self.settings.day_until(when);
        if is_worked { self.day(number) } else { None }
    }

    /// A day of the sprint, as a date if it has dates.
    pub fn when(&self, day: Day) -> When {
        self.settings.date(day).map_or(When::Day(day.into()), When::Date)
    }

    pub fn task_indices(&self) -> impl DoubleEndedIterator<Item = TaskIndex> + ExactSizeIterator + Clone + use<> {
        TaskIndex::all(self.tasks.len())
    }

    pub fn end_of(&self, event: &Fixed) -> Slot {
        self.settings.end_of(event.slot, event.length)
    }

    pub fn id(&self, event: Event) -> &str {
        match event {
            Event::Fixed(index) => &self.fixed[index].id,
            Event::Task(index) => &self.tasks[index].id,
        }
    }

    pub fn span(&self, event: Event) -> Span {
        match event {
            Event::Fixed(index) => self.fixed[index].span,
            Event::Task(index) => self.tasks[index].span,
        }
    }

    /// Whether every time and length in the sprint is a whole hour, and it has no rule and no buffer.
    pub fn is_whole_hours(&self) -> bool {
        let whole = |minutes: Minutes| minutes.is_multiple_of(HOUR);
        let mut intervals = self
            .settings
            .breaks
            .iter()
            .chain([&self.settings.hours])
            .chain(self.settings.other_hours.iter().map(|(_, hours)| hours));
        !self.has_rules()
            && self.settings.buffer == Minutes::ZERO
            && self.settings.now.is_none_or(|(_, time)| whole(time))
            && intervals.all(|interval| whole(interval.start) && whole(interval.end))
            && self.fixed.iter().all(|event| whole(event.slot.start) && whole(event.length))
            && self.tasks.iter().all(|task| whole(task.length))
    }

    /// Whether each task is among the placements.
    pub fn planned(&self, placements: &[Placement]) -> Vec<bool> {
        let mut planned = vec![false; self.tasks.len()];
        for placed in placements {
            planned[placed.task] = true;
        }
        planned
    }

    pub fn unplaced(&self, placements: &[Placement]) -> impl Iterator<Item = TaskIndex> + use<> {
        let planned = self.planned(placements);
        self.task_indices().filter(move |&task| !planned[task])
    }

    /// A whole task at a slot, in a sprint without people.
    pub fn place(&self, task: TaskIndex, slot: Slot) -> Placement {
        Placement { slot, task, length: self.tasks[task].length, people: People::FIRST }
    }

    /// The count of placed tasks per priority, highest priority first.
    pub fn score(&self, placements: &[Placement]) -> Vec<Level> {
        let order = self.by_priority(self.task_indices());
        let priorities: Vec<Priority> = order.into_iter().map(|task| self.tasks[task].priority).collect();
        let levels = priorities.chunk_by(PartialEq::eq);
        let mut score: Vec<Level> =
            levels.map(|same| Level { priority: same[0], planned: 0, asked: same.len() }).collect();
        for (task, _) in self.tasks.iter().zip(self.planned(placements)).filter(|&(_, is_planned)| is_planned) {
            let rank = rank(&score, task.priority);
            score[rank].planned += 1;
        }
        score
    }
}

/// The position of a priority in a score.
pub fn rank(score: &[Level], priority: Priority) -> usize {
    score.partition_point(|level| level.priority > priority)
}
