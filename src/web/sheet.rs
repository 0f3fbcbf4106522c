//! A chart, and all that it takes to label its blocks.

use crate::chart::{Block, Chart, Colour, Palette};
use crate::checker::{Entry, Report};
use crate::formats::text::Clock;
use crate::model::{Event, Interval, Level, Slot, Span, Sprint, rank};
use crate::planner::Plan;
use crate::web::jobs::{Job, Solved};
use crate::web::shared::Shared;
use crate::web::state::{Answered, Pane};
use crate::wording::{Lang, brief};

pub struct Sheet {
    pub solved: Solved,
    pub chart: Chart,
    pub first_slot: Option<Slot>,
    /// The answer that is drawn, if it is not a plan of ours.
    pub answer: Option<Shared<Answered>>,
}

pub struct Look<'a> {
    pub id: &'a str,
    pub caption: String,
    pub colour: Option<Colour>,
}

impl Sheet {
    pub fn of_plan(solved: &Solved, plan: &Plan) -> Self {
        let chart = Chart::of_plan(solved.job.sprint(), &plan.placements);
        Self { solved: solved.clone(), chart, first_slot: plan.first_slot, answer: None }
    }

    /// None if the answer cannot be read.
    pub fn of_answer(solved: &Solved, answer: &Shared<Answered>, report: &Report) -> Option<Self> {
        let chart = Chart::of_answer(solved.job.sprint(), answer.reading.result.as_ref().ok()?, report);
        Some(Self { solved: solved.clone(), chart, first_slot: None, answer: Some(answer.clone()) })
    }

    /// Whether a block is drawn when only so many priorities are.
    pub fn is_shown(&self, block: &Block, step: usize) -> bool {
        let Some(Event::Task(task)) = block.event else { return true };
        rank(self.score(), self.sprint().tasks[task].priority) < step
    }

    /// The time of part (a), if it is on this day.
    pub fn first_slot_on(&self, day: i64) -> Option<Interval> {
        let start = self.first_slot.filter(|slot| i64::from(slot.day) == day)?.start;
        Some(Interval { start, end: start + self.sprint().tasks.first()?.length })
    }

    pub fn sprint(&self) -> &Sprint {
        self.solved.job.sprint()
    }

    pub fn score(&self) -> &[Level] {
        &self.solved.output.score
    }

    fn entry(&self, block: &Block) -> Option<&Entry> {
        self.answer.as_ref()?.reading.result.as_ref().ok()?.entries.get(block.entry? as usize)
    }

    pub fn look(&self, block: &Block) -> Look<'_> {
        let plain = |id, caption| Look { id, caption, colour: None };
        match block.event {
            Some(Event::Task(task)) => {
                let task = &self.sprint().tasks[task];
                let caption = format!("P{} · {}", task.priority, brief(task.length));
                Look { id: &task.id, caption, colour: Some(Palette(self.score()).colour(task.priority)) }
            }
            Some(Event::Fixed(event)) => {
                plain(self.sprint().fixed[event].id.as_str(), brief(self.sprint().fixed[event].length))
            }
            None => plain(self.entry(block).map_or("", |entry| &entry.id), "?".to_owned()),
        }
    }

    /// All about a block but its id.
    pub fn describe(&self, block: &Block, day: i64, lang: Lang) -> String {
        let sprint = self.sprint();
        let what = match block.event {
            Some(Event::Task(task)) => lang.length_and_priority(sprint.tasks[task].length, sprint.tasks[task].priority),
            Some(Event::Fixed(event)) => lang.length_and_fixed(sprint.fixed[event].length),
            None => lang.unknown_id().to_owned(),
        };
        let from = Clock(block.time.start);
        let to = Clock(block.time.end);
        let fault = if block.faulty { lang.breaks_a_rule() } else { "" };
        format!("{}, {from}–{to}, {what}{fault}", lang.dated_day(&sprint.settings, day))
    }

    /// Where a block was written.
    pub fn source(&self, block: &Block) -> (Pane, Span) {
        match self.entry(block) {
            Some(entry) => (Pane::Answer, entry.span),
            None => (Pane::Input, block.event.map(|event| self.sprint().span(event)).unwrap_or_default()),
        }
    }
}
