//! The plan that people are following, and the work that is done.

use std::borrow::Cow;

use compact_str::CompactString;
use foldhash::HashMap;

use super::{
    Condition, Day, HOUR, Ids, MIDNIGHT, Minutes, People, Person, Placement, Rule, Slot, Span, Sprint, Task, TaskIndex,
    When, sort_by_time,
};

/// The day of a line that only says whose a task is.
const NO_DAY: When = When::Day(0);

/// A line of an agreed plan, as it was written. Nothing in it need still be true of the sprint.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Booking {
    pub id: CompactString,
    pub day: When,
    pub start: Minutes,
    /// That of a piece. A whole event needs none.
    pub length: Option<Minutes>,
    pub names: Vec<CompactString>,
}

/// A booking, with its day and its length looked up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Booked<'a> {
    pub booking: &'a Booking,
    /// That of the booking in its list.
    pub index: usize,
    pub slot: Slot,
    pub length: Minutes,
    /// Those of its names that are in the team.
    pub people: People,
    /// Its task, unless that is done or gone.
    pub task: Option<TaskIndex>,
}

/// A task that is marked `done`, with its rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Done {
    pub task: Task,
    pub rules: Vec<(Condition, Span)>,
    /// How many open tasks stand before it.
    pub place: usize,
}

/// How a plan differs from the agreed one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Changes {
    pub moved: Vec<TaskIndex>,
    pub entered: Vec<TaskIndex>,
    pub left: Vec<TaskIndex>,
}

impl Booked<'_> {
    pub fn end(&self) -> Slot {
        self.slot.after(self.length)
    }

    /// Its booking, with its length given, so that it stays true whatever becomes of its task.
    pub fn frozen(&self) -> Booking {
        let day =
            if self.slot.start == self.booking.start { self.booking.day } else { When::Day(self.slot.day.into()) };
        Booking { day, start: self.slot.start, length: Some(self.length), ..self.booking.clone() }
    }

    /// The part of it that is before a moment.
    pub fn before(self, now: Slot) -> Option<Self> {
        (self.slot < now).then(|| Self { length: self.end().min(now).start - self.slot.start, ..self })
    }

    /// The part of it that is not.
    pub fn from(self, now: Slot) -> Option<Self> {
        let slot = self.slot.max(now);
        (slot < self.end()).then(|| Self { slot, length: self.end().start - slot.start, ..self })
    }
}

impl Sprint {
    /// Moves the tasks that are marked `done` out of the way of planning.
    pub fn set_done_aside(&mut self) {
        if !self.rules.iter().any(|rule| rule.condition == Condition::Done) {
            return;
        }
        let mut rules = std::mem::take(&mut self.rules).into_iter().peekable();
        for (index, task) in self.task_indices().zip(std::mem::take(&mut self.tasks)) {
            let own: Vec<Rule> = std::iter::from_fn(|| rules.next_if(|rule| rule.task == index)).collect();
            if own.iter().any(|rule| rule.condition == Condition::Done) {
                let rules = own.into_iter().map(|rule| (rule.condition, rule.span)).collect();
                self.done.push(Done { task, rules, place: self.tasks.len() });
            } else {
                self.push_task(task, own.into_iter().map(|rule| (rule.condition, rule.span)));
            }
        }
    }

    /// The sprint with those tasks back among the others, after them, for whatever writes or shows their lines.
    pub fn with_done(&self) -> Cow<'_, Self> {
        let mut all = Cow::Borrowed(self);
        for Done { task, rules, .. } in &self.done {
            all.to_mut().done.clear();
            all.to_mut().push_task(task.clone(), rules.iter().cloned());
        }
        all
    }

    pub fn push_task(&mut self, task: Task, rules: impl IntoIterator<Item = (Condition, Span)>) {
        let index = TaskIndex(self.tasks.len() as u32);
        self.tasks.push(task);
        self.rules.extend(rules.into_iter().map(|(condition, span)| Rule { task: index, condition, span }));
    }

    /// Nothing is planned before this.
    pub fn now(&self) -> Slot {
        self.settings.not_before().unwrap_or(Slot::start_of(Day::FIRST))
    }

    /// Those of some bookings that are on a day of the sprint, in order of time. If a whole event is gone, its length
    /// is not known, and it counts as an hour.
    pub fn booked<'a>(&self, bookings: &'a [Booking]) -> Vec<Booked<'a>> {
        if bookings.is_empty() {
            return Vec::new();
        }
        let ids = Ids::of(&self.tasks, |_, _| {});
        let done: HashMap<&str, Minutes> = self.done.iter().map(|it| (it.task.id.as_str(), it.task.length)).collect();
        let booked = |(index, booking): (usize, &'a Booking)| {
            let task = ids.find(&booking.id);
            let whole =
                task.map(|task| self.whole_length(&self.tasks[task])).or(done.get(booking.id.as_str()).copied());
            let named = booking.names.iter().filter_map(|name| self.person(name)).collect();
            Some(Booked {
                booking,
                index,
                slot: Slot { day: self.day_on(booking.day)?, start: booking.start },
                length: booking.length.or(whole).unwrap_or(HOUR).min(MIDNIGHT),
                people: if self.has_people() { named } else { People::FIRST },
                task,
            })
        };
        let mut all: Vec<Booked> = bookings.iter().enumerate().filter_map(booked).collect();
        sort_by_time(&mut all, |booked| booked.slot);
        all
    }

    /// A placement, as a line of the output has it.
    pub fn booking(&self, placed: Placement) -> Booking {
        let task = &self.tasks[placed.task];
        Booking {
            id: task.id.clone(),
            day: When::Day(placed.slot.day.into()),
            start: placed.slot.start,
            length: (placed.length != self.whole_length(task)).then_some(placed.length),
            names: self.names(placed.people).map(CompactString::from).collect(),
        }
    }

    /// What has been agreed or cancelled beyond these lines: for each event and its people, as many lines as it once had
    /// more. A calendar file numbers an event's blocks, so those are the numbers that it has to cancel.
    pub fn surplus<'a>(&'a self, lines: &'a [Booking]) -> Vec<Booking> {
        if self.settings.is_unexported {
            return Vec::new();
        }
        let mut counts: HashMap<(&str, &[CompactString]), usize> = HashMap::default();
        for line in lines {
            *counts.entry((&line.id, &line.names)).or_default() += 1;
        }
        let mut surplus = Vec::new();
        for old in self.booked(&self.agreed).into_iter().chain(self.booked(&self.cancelled)) {
            match counts.get_mut(&(old.booking.id.as_str(), &old.booking.names[..])) {
                Some(count @ 1..) => *count -= 1,
                _ => surplus.push(old.frozen()),
            }
        }
        surplus
    }

    /// In a sprint in order, a task stays with the person of its last agreed line, while its `for` allows that.
    pub fn agreed_owners(&self) -> Vec<(TaskIndex, Person)> {
        let mut owners = Vec::new();
        if self.is_in_order {
            owners.resize(self.tasks.len(), None);
            for Booked { task, people, .. } in self.booked(&self.agreed) {
                if let Some(task) = task {
                    owners[task] = people.first();
                }
            }
            for line in self.agreed.iter().filter(|line| line.day == NO_DAY) {
                if let Some(task) = self.tasks.iter().position(|task| task.id == line.id) {
                    owners[task] = line.names.first().and_then(|name| self.person(name));
                }
            }
        }
        self.task_indices().zip(owners).filter_map(|(task, owner)| Some((task, owner?))).collect()
    }

    /// For each task that a plan leaves out and that was agreed for one of several people, a line that keeps it theirs.
    /// Without it, agreeing the plan would free the task and so change the plan.
    pub fn waiting_lines(&self, placements: &[Placement]) -> Vec<Booking> {
        let is_planned = self.planned(placements);
        let needs_line =
            |&(task, _): &(TaskIndex, Person)| !is_planned[task] && self.staffing(task).settled().is_none();
        let line = |(task, owner): (TaskIndex, Person)| Booking {
            id: self.tasks[task].id.clone(),
            day: NO_DAY,
            start: Minutes::ZERO,
            length: None,
            names: vec![self.team[owner].name.clone()],
        };
        self.agreed_owners().into_iter().filter(needs_line).map(line).collect()
    }

    /// What was agreed for before `now`.
    pub fn history(&self) -> Vec<Booked<'_>> {
        self.booked(&self.agreed).into_iter().filter_map(|booked| booked.before(self.now())).collect()
    }

    /// The agreed lines that stand beside a plan: history, and the lines of finished work whose time is still unused.
    pub fn record(&self, placements: &[Placement]) -> Vec<Booked<'_>> {
        let is_done = |booked: &Booked| self.done.iter().any(|done| done.task.id == booked.booking.id);
        let is_unused = |booked: &Booked| {
            let that_day = &placements[placements.partition_point(|placed| placed.slot.day < booked.slot.day)..];
            let mut earlier = that_day.iter().take_while(|placed| placed.slot < booked.end());
            !earlier.any(|placed| placed.people.meets(booked.people) && booked.slot < placed.end())
        };
        let ahead = self.booked(&self.agreed).into_iter().filter(|booked| booked.slot >= self.now());
        self.history().into_iter().chain(ahead.filter(|booked| is_done(booked) && is_unused(booked))).collect()
    }

    /// For each task, the pieces that are agreed for `now` or later.
    pub fn agreed_ahead(&self) -> Vec<Vec<Placement>> {
        let mut ahead = vec![Vec::new(); self.tasks.len()];
        for Booked { slot, length, people, task, .. } in
            self.booked(&self.agreed).iter().filter_map(|it| it.from(self.now()))
        {
            let Some(task) = task else { continue };
            // A line without people, from before there was a team, is for whoever the task is for.
            let people = if people.is_empty() { self.staffing(task).settled().unwrap_or(people) } else { people };
            ahead[task].push(Placement { slot, task, length, people });
        }
        ahead
    }

    /// A task has not moved if each of its pieces starts where an agreed one does, with the same people. In a sprint
    /// in order its hours shift freely, so there it need only end on the same day.
    pub fn changes(&self, placements: &[Placement]) -> Changes {
        let (agreed, is_planned) = (self.agreed_ahead(), self.planned(placements));
        let (mut was_agreed, mut has_moved) = (vec![false; self.tasks.len()], vec![false; self.tasks.len()]);
        self.booked(&self.agreed).iter().filter_map(|booked| booked.task).for_each(|task| was_agreed[task] = true);
        for placed in placements {
            let (old, has_moved) = (&agreed[placed.task], &mut has_moved[placed.task]);
            if self.is_in_order {
                // Its last piece decides, since that comes last.
                *has_moved =
                    old.last().is_none_or(|old| (old.slot.day, old.people) != (placed.slot.day, placed.people));
            } else {
                *has_moved |= !old.iter().any(|old| (old.slot, old.people) == (placed.slot, placed.people));
            }
        }
        let those = |is_it: &dyn Fn(TaskIndex) -> bool| self.task_indices().filter(|&task| is_it(task)).collect();
        Changes {
            moved: those(&|task| was_agreed[task] && has_moved[task]),
            entered: those(&|task| !was_agreed[task] && is_planned[task]),
            left: those(&|task| !agreed[task].is_empty() && !is_planned[task]),
        }
    }
}
