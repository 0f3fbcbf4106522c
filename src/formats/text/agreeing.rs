//! The edits that agree a plan, and that keep it in step with what has happened since.

use compact_str::CompactString;
use foldhash::HashMap;

use super::edit::{Edit, Part, Rewording};
use super::input::{Input, Layout};
use super::memos::COMMITTED;
use super::settings::{Setting, UNEXPORTED};
use super::words::{Brief, Clock, Id};
use crate::model::{
    Booked, Booking, Bystander, Condition, Day, Minutes, Placement, Promise, Slot, Span, Sprint, TaskIndex, When,
    sort_by_time,
};

impl Booked<'_> {
    /// Its line, with its length written out.
    fn frozen(&self) -> Booking {
        let day =
            if self.slot.start == self.booking.start { self.booking.day } else { When::Day(self.slot.day.into()) };
        Booking { day, start: self.slot.start, length: Some(self.length), ..self.booking.clone() }
    }
}

impl Sprint {
    /// A placement, as a line of the output has it.
    pub fn booking(&self, placed: Placement) -> Booking {
        let task = &self.tasks[placed.task];
        Booking {
            id: task.id.clone(),
            day: When::Day(placed.slot.day.into()),
            start: placed.slot.start,
            length: Some(placed.length).filter(|&length| length != task.length),
            names: self.names(placed.people).map(CompactString::from).collect(),
            span: Span::default(),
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
        let old = self.booked(&self.agreed).into_iter().chain(self.booked(&self.cancelled));
        let is_surplus = |old: &Booked<'a>| {
            let count = counts.get_mut(&(old.booking.id.as_str(), &old.booking.names[..]));
            count.and_then(|count| count.checked_sub(1).map(|left| *count = left)).is_none()
        };
        old.filter(is_surplus).map(|old| old.frozen()).collect()
    }
}

impl Edit {
    /// Makes these placements the agreed plan from `now` on. With none, the sprint is planned afresh.
    pub fn agreement(Input { sprint, layout }: &Input, placements: &[Placement]) -> Self {
        let mut lines: Vec<Booking> = sprint.record(placements).iter().map(Booked::frozen).collect();
        lines.extend(placements.iter().map(|&placed| sprint.booking(placed)));
        sort_by_time(&mut lines, |line| Slot { day: sprint.day_on(line.day).unwrap_or(Day::FIRST), start: line.start });
        let cancelled = sprint.surplus(&lines);
        let emptied = [(layout.agreed, lines.is_empty()), (layout.cancelled, cancelled.is_empty())];
        let headings = emptied.into_iter().filter(|&(list, is_empty)| is_empty && list.head.line().is_some());
        let old = sprint.agreed.iter().chain(&sprint.cancelled).map(|line| line.span);
        Self {
            remove_lines: old.chain(headings.map(|(list, _)| list.head)).collect(),
            add_agreed: lines.iter().map(Booking::to_string).collect(),
            add_cancelled: cancelled.iter().map(Booking::to_string).collect(),
            ..if sprint.is_in_order { Self::planned_first(sprint, placements) } else { Self::default() }
        }
        .and(Self::commitment(sprint, layout, &lines, placements.is_empty()))
    }

    /// Keeps what was first agreed, as these lines become the agreed plan. Planning afresh forgets it, unless the sprint
    /// is under way. Where priorities count, it is written down only once it differs from the agreed plan.
    fn commitment(sprint: &Sprint, layout: &Layout, lines: &[Booking], is_afresh: bool) -> Self {
        if is_afresh && sprint.settings.now.is_none() {
            let old = sprint
                .committed
                .iter()
                .map(|promise| promise.span)
                .chain(sprint.bystanders.iter().map(|it| it.span))
                .chain([layout.committed.head]);
            return Self { remove_lines: old.filter(|span| span.line().is_some()).collect(), ..Self::default() };
        }
        let new = sprint.promises(lines);
        let first = if sprint.agreed.is_empty() { new.clone() } else { sprint.commitment() };
        let is_due = sprint.committed.is_empty() && !first.is_empty() && (sprint.is_in_order || first != new);
        let others = if sprint.is_in_order { sprint.bystanders_of(&first) } else { Vec::new() };
        let lines = first.iter().map(Promise::to_string).chain(others.iter().map(Bystander::to_string));
        let section = is_due.then(|| (COMMITTED.to_owned(), lines.collect()));
        Self { add_sections: section.into_iter().collect(), ..Self::default() }
    }

    /// Notes that a sprint which is agreed for the first time is in nobody's calendar yet, if it has the dates for one.
    pub fn first_agreement(sprint: &Sprint) -> Self {
        let is_first = sprint.agreed.is_empty() && sprint.cancelled.is_empty() && sprint.settings.start.is_some();
        if is_first { Self::unexported(true) } else { Self::default() }
    }

    /// Says whether the agreed plan is known to be in nobody's calendar.
    pub fn unexported(is_so: bool) -> Self {
        Self {
            settings: vec![(Setting::Calendar, is_so.then(|| UNEXPORTED.to_owned()).into_iter().collect())],
            ..Self::default()
        }
    }

    /// Keeps a task's agreed lines true while it gets this id, or another length, or is removed.
    pub fn following(sprint: &Sprint, task: TaskIndex, id: &str) -> Self {
        let old = &sprint.tasks[task];
        let mut edit = Self::default();
        for line in sprint.agreed.iter().filter(|line| line.id == old.id) {
            let frozen = Booking { length: line.length.or(Some(old.length)), ..line.clone() };
            if id != old.id && !sprint.settings.is_unexported {
                edit.add_cancelled.push(frozen.to_string());
            }
            if id != old.id || line.length.is_none() {
                edit.words.push(Rewording::Text(line.span, Booking { id: id.into(), ..frozen }.to_string()));
            }
        }
        let lines = sprint
            .committed
            .iter()
            .map(|it| (&it.id, it.span))
            .chain(sprint.bystanders.iter().map(|it| (&it.id, it.span)));
        let renamed = lines.filter(|&(other, _)| *other == old.id && id != old.id);
        edit.words.extend(renamed.map(|(_, span)| Rewording::Field(span, Part::Id, Id(id).to_string())));
        edit
    }

    pub fn done(sprint: &Sprint, task: TaskIndex) -> Self {
        Self::from_iter([Rewording::AddRule(sprint.tasks[task].span, Condition::Done.to_string())])
    }

    /// Takes the mark from a task that is done.
    pub fn undone(sprint: &Sprint, id: &str) -> Self {
        let rules = sprint.done.iter().filter(|done| done.task.id == id).flat_map(|done| &done.rules);
        rules.filter(|(rule, _)| *rule == Condition::Done).map(|&(_, span)| Rewording::DropRule(span)).collect()
    }

    /// Sets `now`, and how much remains of some tasks. With nothing left, one is done. A pin in the past has served.
    ///
    /// In a sprint in order, work that is shorter than was agreed has begun, and what has begun moves to the top.
    pub fn catching_up(sprint: &Sprint, now: Slot, remaining: &[(TaskIndex, Minutes)]) -> Self {
        let day = sprint.settings.date(now.day).map_or(When::Day(now.day.into()), When::Date);
        let mut edit =
            Self { settings: vec![(Setting::Now, vec![format!("{day} {}", Clock(now.start))])], ..Self::default() };
        let is_past = |rule: &&_| sprint.pinned_by(rule).is_some_and(|pin| pin.slot < now);
        edit.words.extend(sprint.rules.iter().filter(is_past).map(|rule| Rewording::DropRule(rule.span)));
        for &(index, length) in remaining {
            let task = &sprint.tasks[index];
            if length == Minutes::ZERO {
                edit = edit.and(Self::done(sprint, index));
            } else if length != task.length {
                edit.words.push(Rewording::Field(task.span, Part::TaskLength, Brief(length).to_string()));
                edit = edit.and(Self::following(sprint, index, &task.id));
            }
        }
        if sprint.is_in_order { edit.and(Self::begun_first(sprint, remaining)) } else { edit }
    }

    fn begun_first(sprint: &Sprint, remaining: &[(TaskIndex, Minutes)]) -> Self {
        let ahead = sprint.agreed_ahead();
        let left = |task: TaskIndex| {
            remaining.iter().find(|&&(other, _)| other == task).map_or(sprint.tasks[task].length, |it| it.1)
        };
        let is_shorter = |task: TaskIndex| left(task) < ahead[task].iter().map(|it| it.length).sum();
        let is_new = |&task: &TaskIndex| !sprint.is_started(task) && left(task) > Minutes::ZERO && is_shorter(task);
        let marks = remaining.iter().map(|&(task, _)| task).filter(is_new);
        let has_begun =
            |&task: &TaskIndex| sprint.is_started(task) || remaining.iter().any(|it| it.0 == task) && is_shorter(task);
        let begun = sprint.items().into_iter().filter(|item| item.tasks.iter().any(has_begun));
        Self {
            order: begun.map(|item| item.id.to_owned()).collect(),
            ..marks.map(|task| Rewording::AddRule(sprint.tasks[task].span, Condition::Started.to_string())).collect()
        }
    }
}
