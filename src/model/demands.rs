//! What the rules come to for each task, once their dates and ids are looked up. Nothing is ever written back from this.

use std::ops::Index;
use std::rc::Rc;

use foldhash::HashMap;

use super::{Condition, Day, Ids, Minutes, People, Rule, Slot, Sprint, Staffing, TaskIndex, When};

/// All that the rules ask of one task, pins aside.
#[derive(Clone, Debug)]
pub struct Demand {
    days: Window,
    /// The fixed events that it names.
    after: Vec<Rc<[Extent]>>,
    before: Vec<Rc<[Extent]>>,
    pub due: Option<i64>,
    pub waits_for: Vec<TaskIndex>,
    pub split: Option<Minutes>,
    pub staffing: Staffing,
}

/// The time that a task must lie within.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    pub earliest: Slot,
    pub latest: Slot,
}

/// The fixed events with one id and the same people, from the start of the first to the end of the last.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    pub start: Slot,
    pub end: Slot,
    pub people: People,
}

impl Window {
    pub const ALWAYS: Self = Self { earliest: Slot::start_of(Day(0)), latest: Slot::start_of(Day(u32::MAX)) };

    /// The time that is in both.
    #[must_use]
    pub fn within(self, other: Self) -> Self {
        Self { earliest: self.earliest.max(other.earliest), latest: self.latest.min(other.latest) }
    }

    /// From the earlier start to the later end.
    #[must_use]
    pub fn around(self, other: Self) -> Self {
        Self { earliest: self.earliest.min(other.earliest), latest: self.latest.max(other.latest) }
    }

    pub fn allows(self, slot: Slot, length: Minutes) -> bool {
        self.earliest <= slot && slot.after(length) <= self.latest
    }

    /// What is left for these people after another event. If they have no part in that, it is a hand-over.
    #[must_use]
    pub fn after(self, other: Extent, people: People) -> Self {
        let earliest = if other.people.meets(people) { other.end } else { Slot::start_of(other.end.day.next()) };
        Self { earliest: self.earliest.max(earliest), ..self }
    }

    #[must_use]
    pub fn before(self, other: Extent, people: People) -> Self {
        let latest = if other.people.meets(people) { other.start } else { Slot::start_of(other.start.day) };
        Self { latest: self.latest.min(latest), ..self }
    }
}

impl Demand {
    /// What its days, and the fixed events that it names, leave to these people.
    pub fn window(&self, people: People) -> Window {
        self.narrowed(self.days, people)
    }

    /// The same, if it may end after its due day.
    pub fn window_if_late(&self, people: People) -> Window {
        self.narrowed(Window { latest: Window::ALWAYS.latest, ..self.days }, people)
    }

    fn narrowed(&self, days: Window, people: People) -> Window {
        let window = self.after.iter().flat_map(|all| &**all).fold(days, |left, &other| left.after(other, people));
        self.before.iter().flat_map(|all| &**all).fold(window, |left, &other| left.before(other, people))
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
        let unruled = Demand {
            days: Window { earliest: self.start_of(1), latest: self.start_of(i64::MAX) },
            after: Vec::new(),
            before: Vec::new(),
            due: None,
            waits_for: Vec::new(),
            split: None,
            staffing: Staffing { people: self.everybody(), is_meeting: false },
        };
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
                    own.days.earliest = own.days.earliest.max(self.start_of(self.settings.day_from(when)));
                }
                (&Condition::Due(when), ..) => {
                    let due = self.settings.day_until(when);
                    own.due = Some(own.due.map_or(due, |other| other.min(due)));
                    own.days.latest = own.days.latest.min(self.start_of(due.saturating_add(1)));
                }
                (&Condition::Split(least), ..) => own.split = own.split.max(Some(least)),
                (Condition::After(_), Some(earlier), _) => own.waits_for.push(earlier),
                (Condition::Before(_), Some(later), _) => all.get_mut(later).waits_for.push(*task),
                (Condition::After(_), _, Some(extents)) => own.after.push(Rc::clone(extents)),
                (Condition::Before(_), _, Some(extents)) => own.before.push(Rc::clone(extents)),
                (Condition::For(_), ..) => own.staffing = self.staffing(*task),
                _ => {}
            }
        }
        for Demand { waits_for, .. } in &mut all.ruled {
            radsort::sort_by_key(waits_for, |task| task.0);
            waits_for.dedup();
        }
        for (task, owner) in self.agreed_owners() {
            let Staffing { people, is_meeting } = &mut all.get_mut(task).staffing;
            if !*is_meeting && people.contains(owner) {
                *people = People::only(owner);
            }
        }
        all
    }

    /// Those of each fixed id that a rule names. An event on a day off takes no time, but its date still divides the days.
    pub fn extents(&self) -> HashMap<&str, Rc<[Extent]>> {
        let fixed = self.fixed.iter().map(|event| (&event.id, event.slot, self.end_of(event), event.people));
        let off_days = self.off_days.iter().map(|event| {
            let next_day = self.start_of(self.settings.day_from(When::Date(event.date)));
            (&event.id, next_day, next_day, People::EVERYBODY)
        });
        let named = self.rules.iter().filter_map(|rule| rule.condition.other());
        let mut extents: HashMap<&str, Vec<Extent>> = named.map(|id| (id, Vec::new())).collect();
        let mut places: HashMap<(&str, People), usize> = HashMap::default();
        for (id, start, end, people) in fixed.chain(off_days) {
            let Some(own) = extents.get_mut(id.as_str()) else { continue };
            let place = *places.entry((id, people)).or_insert(own.len());
            match own.get_mut(place) {
                Some(all) => *all = Extent { start: start.min(all.start), end: end.max(all.end), people },
                None => own.push(Extent { start, end, people }),
            }
        }
        extents.into_iter().map(|(id, own)| (id, own.into())).collect()
    }

    /// The midnight that a day starts with. All days before the sprint are one, and so are all after it.
    fn start_of(&self, day: i64) -> Slot {
        Slot::start_of(Day(day.clamp(0, i64::from(self.days) + 1) as u32))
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
            if is_done[root] {
                continue;
            }
            let mut path = vec![root];
            while let Some(&task) = path.last() {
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
