//! A chart, and all that it takes to label its blocks.

use crate::chart::{Block, Chart, Colour, Palette};
use crate::checker::{Entry, Report};
use crate::formats::text::{Brief, Clock};
use crate::model::{
    Booking, Condition, Day, Demand, Demands, Event, FreeTime, HOUR, Interval, Level, People, Person, Rule, Slot, Span,
    Sprint, TaskIndex, rank,
};
use crate::planner::Plan;
use crate::web::queries::{Query, Solved};
use crate::web::shared::Shared;
use crate::web::state::{Answered, Pane};
use crate::wording::Lang;

pub struct Sheet {
    pub solved: Solved,
    pub chart: Chart,
    demands: Demands,
    pub first_slot: Option<Slot>,
    /// The answer that is drawn, if it is not a plan of ours.
    pub answer: Option<Shared<Answered>>,
}

pub struct Look<'a> {
    pub id: &'a str,
    pub caption: String,
    pub colour: Option<Colour>,
}

/// That of a task's item or, where priorities count, of its priority.
pub fn colour(solved: &Solved, task: TaskIndex) -> Colour {
    let sprint = solved.query.sprint();
    if sprint.is_in_order {
        solved.query.0.tints().of_item(sprint.item_id(task), sprint.epic(&[task]))
    } else {
        Palette(&solved.output.score).colour(sprint.tasks[task].priority)
    }
}

impl Sheet {
    pub fn of_plan(solved: &Solved, plan: &Plan, person: Person) -> Self {
        let chart = Chart::of_plan(solved.query.sprint(), &plan.placements, person);
        let first_slot = if solved.query.0.input.layout.has_counts { plan.first_slot } else { None };
        Self::new(solved, chart, first_slot, None)
    }

    /// None if the answer cannot be read.
    pub fn of_answer(solved: &Solved, answer: &Shared<Answered>, report: &Report, person: Person) -> Option<Self> {
        let chart = Chart::of_answer(solved.query.sprint(), answer.reading.result.as_ref().ok()?, report, person);
        Some(Self::new(solved, chart, None, Some(answer.clone())))
    }

    fn new(solved: &Solved, chart: Chart, first_slot: Option<Slot>, answer: Option<Shared<Answered>>) -> Self {
        let sprint = solved.query.sprint();
        let demands = sprint.demands();
        Self { solved: solved.clone(), chart, demands, first_slot, answer }
    }

    fn demands_of(&self, block: &Block) -> Option<&Demand> {
        Some(&self.demands[block.task()?])
    }

    /// Who is at the event of a block.
    pub fn people(&self, block: &Block) -> People {
        match (block.event, self.demands_of(block)) {
            (Some(Event::Fixed(event)), _) => self.sprint().fixed[event].people,
            (_, Some(demand)) if demand.staffing.is_meeting => demand.staffing.people,
            _ => People::only(self.chart.person),
        }
    }

    /// Where a new meeting of an hour goes when only its day is known. If it can, it moves no planned work.
    pub fn first_free(&self, day: Day) -> Slot {
        let first = [&self.solved.output.plan.placements[..], &[]].into_iter().find_map(|work| {
            let free = FreeTime::of_person(self.sprint(), self.chart.person, work).gaps;
            free.into_iter().find(|gap| gap.slot.day == day && gap.length >= HOUR).map(|gap| gap.slot)
        });
        first.unwrap_or(Slot { day, start: self.sprint().settings.hours_on(day).start })
    }

    /// The line of the agreed plan that a block shows, if it is past or done.
    pub fn booking(&self, block: &Block) -> Option<&Booking> {
        Some(&self.sprint().agreed[block.booking? as usize])
    }

    /// The id of a block's event, if that is marked as done.
    pub fn done(&self, block: &Block) -> Option<&str> {
        let id = self.booking(block)?.id.as_str();
        self.sprint().done.iter().any(|done| done.task.id == id).then_some(id)
    }

    /// Whether the rules of a block's event keep it off a day.
    pub fn bars(&self, block: &Block, day: i64) -> bool {
        let starts = self.sprint().day(day).map(|day| Slot { day, start: self.sprint().settings.hours_on(day).start });
        let window = self.demands_of(block).map(|demand| demand.window(self.people(block)));
        window.zip(starts).is_some_and(|(window, starts)| starts.day < window.earliest.day || starts >= window.latest)
    }

    /// Whether the event of one block waits for that of another.
    pub fn waits_for(&self, block: &Block, other: &Block) -> bool {
        let (Some(task), Some(event)) = (block.task(), other.event) else { return false };
        let is_named = |rule: &Rule| matches!(&rule.condition, Condition::After(id) if id == self.sprint().id(event));
        let is_earlier =
            self.demands_of(block).zip(other.task()).is_some_and(|(demands, it)| demands.waits_for.contains(&it));
        is_earlier || self.sprint().rules_of(task).any(is_named)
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
        self.solved.query.sprint()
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
                let (sprint, own) = (self.sprint(), &self.sprint().tasks[task]);
                let piece = block.piece.map(|(number, all)| format!("{number}/{all} · ")).unwrap_or_default();
                let priority = if sprint.is_in_order { String::new() } else { format!("★{} · ", own.priority) };
                let length = Brief(if block.piece.is_some() { block.time.length() } else { own.length });
                Look {
                    id: &own.id,
                    caption: format!("{piece}{priority}{length}"),
                    colour: Some(colour(&self.solved, task)),
                }
            }
            Some(Event::Fixed(event)) => {
                plain(self.sprint().fixed[event].id.as_str(), Brief(self.sprint().fixed[event].length).to_string())
            }
            None if let Some(booking) = self.booking(block) => {
                let mark = if self.done(block).is_some() { "✓ " } else { "" };
                plain(booking.id.as_str(), format!("{mark}{}", Brief(block.time.length())))
            }
            None => plain(self.entry(block).map_or("", |entry| &entry.id), "?".to_owned()),
        }
    }

    /// All about a block but its id.
    pub fn describe(&self, block: &Block, day: i64, lang: Lang) -> String {
        let sprint = self.sprint();
        let what = match block.event {
            Some(Event::Task(task)) => lang.size(sprint, &sprint.tasks[task]),
            Some(Event::Fixed(event)) => lang.length_and_fixed(sprint.fixed[event].length),
            None if self.done(block).is_some() => lang.is_done().to_owned(),
            None if block.booking.is_some() => lang.is_past().to_owned(),
            None => lang.unknown_id().to_owned(),
        };
        let attends = block.event.filter(|event| matches!(event, Event::Fixed(_)) && sprint.has_people());
        let what = attends.map_or(what.clone(), |_| format!("{what}, {}", lang.people(sprint, self.people(block))));
        let from = Clock(block.time.start);
        let to = Clock(block.time.end);
        let fault = if block.faulty { lang.breaks_a_rule() } else { "" };
        let rules = block.task().into_iter().flat_map(|task| sprint.rules_of(task));
        let start = format!("{}, {from}–{to}, {what}", lang.day_in(sprint, day));
        rules.fold(start, |all, rule| all + ", " + &lang.condition(sprint, &rule.condition)) + fault
    }

    /// Where a block was written.
    pub fn source(&self, block: &Block) -> (Pane, Span) {
        match self.entry(block) {
            Some(entry) => (Pane::Answer, entry.span),
            None if let Some(line) = block.booking => {
                (Pane::Input, self.solved.query.0.input.layout.agreed.rows[line as usize])
            }
            None => (Pane::Input, block.event.map(|event| self.sprint().span(event)).unwrap_or_default()),
        }
    }
}
