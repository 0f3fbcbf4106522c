//! What the rules come to for each task, once their dates and ids are looked up. Nothing is ever written back from this.

use std::ops::Index;

use foldhash::HashMap;

use super::{Condition, Day, Ids, Minutes, Rule, Slot, Sprint, TaskIndex, When};

/// All that the rules ask of one task, pins aside.
#[derive(Clone, Debug)]
pub struct Demand {
    /// It lies between these two, by its days and by the fixed events that it names.
    pub earliest: Slot,
    pub latest: Slot,
    pub due: Option<i64>,
    pub waits_for: Vec<TaskIndex>,
    pub split: Option<Minutes>,
}

impl Demand {
    pub fn allows(&self, slot: Slot, length: Minutes) -> bool {
        self.earliest <= slot && slot.after(length) <= self.latest
    }
}

/// A [`Demand`] for each task. The tasks after the last one that a rule touches share one, so no rules cost nothing.
pub struct Demands {
    ruled: Vec<Demand>,
    unruled: Demand,
    tasks: usize,
}

impl Index<TaskIndex> for Demands {
    type Output = Demand;

    fn index(&self, task: TaskIndex) -> &Demand {
        self.ruled.get(task.0 as usize).unwrap_or(&self.unruled)
    }
}

impl Sprint {
    /// A rule that names no event asks nothing.
    pub fn demands(&self) -> Demands {
        let (earliest, latest) = (self.start_of(1), self.start_of(i64::MAX));
        let unruled = Demand { earliest, latest, due: None, waits_for: Vec::new(), split: None };
        let mut all = Demands { ruled: Vec::new(), unruled, tasks: self.tasks.len() };
        let has_order = self.rules.iter().any(|rule| rule.condition.other().is_some());
        let lookup = has_order.then(|| (Ids::of(&self.tasks, |_, _| {}), self.extents()));
        for Rule { task, condition, .. } in &self.rules {
            let named = condition.other().zip(lookup.as_ref());
            let other = named.and_then(|(id, (ids, _))| ids.find(id));
            let extent = named.and_then(|(id, (_, extents))| extents.get(id));
            let own = all.get_mut(*task);
            match (condition, other, extent) {
                (&Condition::From(when), ..) => {
                    own.earliest = own.earliest.max(self.start_of(self.settings.day_from(when)));
                }
                (&Condition::Due(when), ..) => {
                    let due = self.settings.day_until(when);
                    own.due = Some(own.due.map_or(due, |other| other.min(due)));
                    own.latest = own.latest.min(self.start_of(due.saturating_add(1)));
                }
                (&Condition::Split(least), ..) => own.split = own.split.max(Some(least)),
                (Condition::After(_), Some(earlier), _) => own.waits_for.push(earlier),
                (Condition::Before(_), Some(later), _) => all.get_mut(later).waits_for.push(*task),
                (Condition::After(_), _, Some(&(_, end))) => own.earliest = own.earliest.max(end),
                (Condition::Before(_), _, Some(&(start, _))) => own.latest = own.latest.min(start),
                _ => {}
            }
        }
        for Demand { waits_for, .. } in &mut all.ruled {
            waits_for.sort_unstable();
            waits_for.dedup();
        }
        all
    }

    /// For each fixed id, the start of its first event and the end of its last. An event on a day off takes no time,
    /// but its date still divides the days.
    pub fn extents(&self) -> HashMap<&str, (Slot, Slot)> {
        let fixed = self.fixed.iter().map(|event| (&event.id, event.slot, self.end_of(event)));
        let off_days = self.off_days.iter().map(|event| {
            let next_day = self.start_of(self.settings.day_from(When::Date(event.date)));
            (&event.id, next_day, next_day)
        });
        let mut extents: HashMap<&str, (Slot, Slot)> = HashMap::default();
        for (id, start, end) in fixed.chain(off_days) {
            let (first, last) = extents.entry(id).or_insert((start, end));
            *first = start.min(*first);
            *last = end.max(*last);
        }
        extents
    }

    /// The midnight that a day starts with. All days before the sprint are one, and so are all after it.
    fn start_of(&self, day: i64) -> Slot {
        Slot { day: Day(day.clamp(0, i64::from(self.days) + 1) as u32), start: Minutes::ZERO }
    }
}

impl Demands {
    fn get_mut(&mut self, task: TaskIndex) -> &mut Demand {
        self.ruled.resize(self.ruled.len().max(task.0 as usize + 1), self.unruled.clone());
        &mut self.ruled[task]
    }

    /// The tasks, each after all that it waits for. Or else a cycle, in which each waits for the next.
    pub fn in_order(&self) -> Result<Vec<TaskIndex>, Vec<TaskIndex>> {
        let mut order = Vec::with_capacity(self.tasks);
        let mut is_done = vec![false; self.tasks];
        for root in TaskIndex::all(self.tasks) {
            let mut path = vec![root];
            while let Some(&task) = path.last().filter(|_| !is_done[root]) {
                if let Some(&earlier) = self[task].waits_for.iter().find(|&&earlier| !is_done[earlier]) {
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
}
