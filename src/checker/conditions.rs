//! Checks the pieces of each event, its rules, `now` and the buffer. It reads them as written, on the clock.

use super::Rule;
use super::rules::{Referee, Stretch};
use crate::model::{Condition, FINEST_STEP, Ids, Minutes, Placement, Slot, TaskIndex};

impl Referee<'_> {
    pub(super) fn conditions(&mut self, stretches: &[Stretch]) {
        let sprint = self.sprint;
        if !sprint.has_rules() && sprint.settings.buffer == Minutes::ZERO && sprint.settings.now.is_none() {
            return;
        }
        let mut by_task: Vec<Vec<Stretch>> = vec![Vec::new(); sprint.tasks.len()];
        for &stretch in stretches {
            by_task[stretch.task].push(stretch);
            if let Some(now) = sprint.settings.not_before().filter(|&now| stretch.start < now) {
                self.fault(stretch.entry, Rule::BeforeNow { now });
            }
        }
        self.pieces();
        self.buffers(stretches);

        for pin in sprint.reservations().into_iter().filter(|pin| by_task[pin.task].is_empty()) {
            self.kept_free(pin, stretches);
        }

        let ids = Ids::of(&sprint.tasks, |_, _| {});
        for rule in &sprint.rules {
            let other = rule.condition.other().and_then(|id| ids.find(id));
            match (&rule.condition, other, by_task[rule.task].as_slice()) {
                (Condition::After(_), Some(earlier), _) => self.in_order(earlier, rule.task, &by_task),
                (Condition::Before(_), Some(later), _) => self.in_order(rule.task, later, &by_task),
                (_, _, []) => {}
                (&Condition::At(when, start, _), _, own) => {
                    let is_at = |pin: Placement| {
                        own.iter().any(|piece| piece.start == pin.slot && piece.end == pin.slot.after(pin.length))
                    };
                    if !sprint.pinned_by(rule).is_some_and(is_at) {
                        self.fault(own[0].entry, Rule::NotAtPin { day: sprint.settings.day_from(when), start });
                    }
                }
                (condition, _, own) => self.in_time(condition, own[0], own[own.len() - 1]),
            }
        }
    }

    fn pieces(&mut self) {
        // For each task that may be cut: its first entry, and the length of all its pieces.
        let mut totals: Vec<Option<(usize, u64)>> = vec![None; self.sprint.tasks.len()];
        for (index, entry) in self.answer.entries.iter().enumerate() {
            let Some(task) = self.task_of(index) else { continue };
            let whole = self.sprint.tasks[task].length;
            let length = entry.length.unwrap_or(whole);
            match self.least[task] {
                None if length != whole => self.fault(index, Rule::NotSplittable { whole }),
                None => {}
                Some(least) => {
                    if length != whole && (length < least || !length.is_multiple_of(FINEST_STEP)) {
                        self.fault(index, Rule::BadPiece { least });
                    }
                    totals[task].get_or_insert((index, 0)).1 += u64::from(length);
                }
            }
        }
        for task in self.sprint.task_indices() {
            let Some((first, total)) = totals[task] else { continue };
            let whole = self.sprint.tasks[task].length;
            if total != u64::from(whole) {
                self.fault(first, Rule::WrongTotal { total, whole });
                self.findings.placements.retain(|placed| placed.task != task);
            }
        }
    }

    fn in_order(&mut self, earlier: TaskIndex, later: TaskIndex, by_task: &[Vec<Stretch>]) {
        let Some(first) = by_task[later].first() else { return };
        let other = self.sprint.tasks[earlier].id.clone();
        if by_task[earlier].is_empty() {
            self.fault(first.entry, Rule::WithoutEarlier { other });
        } else if by_task[earlier].iter().any(|piece| piece.end > first.start) {
            self.fault(first.entry, Rule::TooSoon { other });
        }
    }

    /// Checks a rule that is about days or fixed events, given the first and the last piece.
    fn in_time(&mut self, condition: &Condition, first: Stretch, last: Stretch) {
        let settings = &self.sprint.settings;
        let mut named = self.sprint.fixed.iter().filter(|event| Some(event.id.as_str()) == condition.other());
        match *condition {
            Condition::From(when) if i64::from(first.start.day) < settings.day_from(when) => {
                self.fault(first.entry, Rule::BeforeFrom { day: settings.day_from(when) });
            }
            Condition::Due(when) if i64::from(last.end.day) > settings.day_until(when) => {
                self.fault(last.entry, Rule::PastDue { day: settings.day_until(when) });
            }
            Condition::After(ref other) if named.any(|event| event.slot.after(event.length) > first.start) => {
                self.fault(first.entry, Rule::TooSoon { other: other.clone() });
            }
            Condition::Before(ref other) if named.any(|event| event.slot < last.end) => {
                self.fault(last.entry, Rule::TooLate { other: other.clone() });
            }
            _ => {}
        }
    }

    /// The time of a pin stays free, with its buffer, while its task is left out.
    fn kept_free(&mut self, pin: Placement, stretches: &[Stretch]) {
        let settings = &self.sprint.settings;
        let is_clear = |end: Slot, start: Slot| {
            let has_break = settings.breaks.iter().any(|pause| pause.clip(end.start, start.start).is_some());
            end.after(settings.buffer) <= start || end <= start && has_break
        };
        for stretch in stretches.iter().filter(|stretch| stretch.start.day == pin.slot.day) {
            if !is_clear(stretch.end, pin.slot) && !is_clear(pin.slot.after(pin.length), stretch.start) {
                self.fault(stretch.entry, Rule::InPinnedTime { other: self.sprint.tasks[pin.task].id.clone() });
            }
        }
    }

    /// Overlaps are faults of their own, so these are only the near misses.
    fn buffers(&mut self, stretches: &[Stretch]) {
        let settings = &self.sprint.settings;
        let is_near =
            |end: Slot, start: Slot| end.day == start.day && end <= start && start.start - end.start < settings.buffer;
        for (index, &Stretch { entry, start, end, .. }) in
            stretches.iter().enumerate().filter(|_| settings.buffer > Minutes::ZERO)
        {
            let from = self.fixed_in_time.partition_point(|event| event.slot.day < start.day);
            let mut that_day = self.fixed_in_time[from..].iter().take_while(|event| event.slot.day == start.day);
            if let Some(event) =
                that_day.find(|event| is_near(event.slot.after(event.length), start) || is_near(end, event.slot))
            {
                self.fault(entry, Rule::InBuffer { other: event.id.clone() });
            }
            let Some(before) = index.checked_sub(1).map(|index| stretches[index]) else { continue };
            let has_break = settings.breaks.iter().any(|pause| pause.clip(before.end.start, start.start).is_some());
            if is_near(before.end, start) && !has_break {
                self.fault(entry, Rule::InBuffer { other: self.answer.entries[before.entry].id.clone() });
            }
        }
    }
}
