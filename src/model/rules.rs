//! Deadlines, order and splitting: the rules as they are written, and what they come to for each task.

use chrono::NaiveDate;
use compact_str::CompactString;
use foldhash::HashMap;

use super::{Day, Ids, Minutes, Slot, Span, Sprint, TaskIndex};

/// The most that a sprint with rules may have.
pub const MOST_RULED_TASKS: usize = 2_000;
pub const MOST_RULED_DAYS: u32 = 1_000;
pub const MOST_RULES: usize = 10_000;

/// A day as it is written. It need not be one of the sprint's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    Day(i64),
    Date(NaiveDate),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub task: TaskIndex,
    pub condition: Condition,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    From(When),
    Due(When),
    /// With the id of an event of either kind.
    After(CompactString),
    Before(CompactString),
    /// With the shortest that a piece may be.
    Split(Minutes),
    /// A pin: a day, a time and, for one piece of the task, a length.
    At(When, Minutes, Option<Minutes>),
}

impl Condition {
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::From(_) => "from",
            Self::Due(_) => "due",
            Self::After(_) => "after",
            Self::Before(_) => "before",
            Self::Split(_) => "split",
            Self::At(..) => "at",
        }
    }

    /// The id that it names.
    pub fn other(&self) -> Option<&str> {
        match self {
            Self::After(id) | Self::Before(id) => Some(id),
            _ => None,
        }
    }
}

/// All that the rules ask of one task.
#[derive(Clone, Debug)]
pub struct Demands {
    /// It lies between these two, by its days and by the fixed events that it names.
    pub earliest: Slot,
    pub latest: Slot,
    pub due: Option<i64>,
    pub waits_for: Vec<TaskIndex>,
    pub split: Option<Minutes>,
}

impl Sprint {
    pub fn has_rules(&self) -> bool {
        !self.rules.is_empty()
    }

    pub fn is_within_rule_limits(&self) -> bool {
        !self.has_rules()
            || self.tasks.len() <= MOST_RULED_TASKS && self.days <= MOST_RULED_DAYS && self.rules.len() <= MOST_RULES
    }

    pub fn rules_of(&self, task: TaskIndex) -> impl Iterator<Item = &Rule> {
        self.rules.iter().filter(move |rule| rule.task == task)
    }

    /// For each task. A rule that names no event asks nothing.
    pub fn demands(&self) -> Vec<Demands> {
        let start_of =
            |day: i64| Slot { day: Day(day.clamp(0, i64::from(self.days) + 1) as u32), start: Minutes::ZERO };
        let free = Demands {
            earliest: start_of(1),
            latest: start_of(i64::MAX),
            due: None,
            waits_for: Vec::new(),
            split: None,
        };
        let mut all = vec![free; self.tasks.len()];
        let ids = Ids::of(&self.tasks, |_, _| {});
        let mut extents: HashMap<&str, (Slot, Slot)> = HashMap::default();
        for event in self.fixed.iter().filter(|_| self.has_rules()) {
            let end = event.slot.after(event.length);
            let (first, last) = extents.entry(&event.id).or_insert((event.slot, end));
            *first = event.slot.min(*first);
            *last = end.max(*last);
        }
        for Rule { task, condition, .. } in &self.rules {
            let other = condition.other().and_then(|id| ids.find(id));
            let extent = condition.other().and_then(|id| extents.get(id));
            let own = &mut all[*task];
            match (condition, other, extent) {
                (&Condition::From(when), ..) => own.earliest = own.earliest.max(start_of(self.settings.day_from(when))),
                (&Condition::Due(when), ..) => {
                    let due = self.settings.day_until(when);
                    own.due = Some(own.due.map_or(due, |other| other.min(due)));
                    own.latest = own.latest.min(start_of(due.saturating_add(1)));
                }
                (&Condition::Split(least), ..) => own.split = own.split.max(Some(least)),
                (Condition::After(_), Some(earlier), _) => own.waits_for.push(earlier),
                (Condition::Before(_), Some(later), _) => all[later].waits_for.push(*task),
                (Condition::After(_), _, Some(&(_, end))) => own.earliest = own.earliest.max(end),
                (Condition::Before(_), _, Some(&(start, _))) => own.latest = own.latest.min(start),
                _ => {}
            }
        }
        for Demands { waits_for, .. } in &mut all {
            waits_for.sort_unstable();
            waits_for.dedup();
        }
        all
    }
}

/// The tasks, each after all that it waits for. Or else a cycle, in which each waits for the next.
pub fn in_order(demands: &[Demands]) -> Result<Vec<TaskIndex>, Vec<TaskIndex>> {
    let mut order = Vec::with_capacity(demands.len());
    let mut is_done = vec![false; demands.len()];
    for root in TaskIndex::all(demands.len()) {
        let mut path = vec![root];
        while let Some(&task) = path.last().filter(|_| !is_done[root]) {
            if let Some(&earlier) = demands[task].waits_for.iter().find(|&&earlier| !is_done[earlier]) {
                if let Some(start) = path.iter().position(|&on_path| on_path == earlier) {
                    return Err(path.split_off(start));
                }
                path.push(earlier);
            } else {
                is_done[task] = true;
                order.extend(path.pop());
            }
        }
    }
    Ok(order)
}
