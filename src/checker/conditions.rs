//! Checks the pieces of each event, its rules, `now` and the buffer. It reads them as written, on the clock.

use super::Rule;
use super::rules::{Diary, Referee, Stretch};
use crate::model::{Condition, Extent, FINEST_STEP, Ids, Minutes, Placement, Settings, Slot, TaskIndex};

impl Referee<'_> {
    pub(super) fn conditions(&mut self, stretches: &[Stretch]) {
        let sprint = self.sprint;
        if let Some(now) = sprint.settings.not_before() {
            for stretch in stretches.iter().take_while(|stretch| stretch.start < now) {
                self.fault(stretch.entry, Rule::BeforeNow { now });
            }
        }
        if sprint.has_rules() {
            self.pieces();
            self.rules(stretches);
        }
    }

    fn rules(&mut self, stretches: &[Stretch]) {
        let sprint = self.sprint;
        let mut by_task: Vec<Vec<Stretch>> = vec![Vec::new(); sprint.tasks.len()];
        for &stretch in stretches {
            by_task[stretch.task].push(stretch);
        }
        for pin in sprint.reservations().into_iter().filter(|pin| by_task[pin.task].is_empty()) {
            self.kept_free(pin, stretches);
        }

        let ids = Ids::of(&sprint.tasks, |_, _| {});
        let extents = sprint.extents();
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
                (condition, _, own) => {
                    let named = condition.other().and_then(|id| extents.get(id));
                    self.in_time(condition, named.map_or(&[], |extents| extents), own[0], own[own.len() - 1]);
                }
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
        } else if by_task[earlier]
            .iter()
            .any(|piece| !piece.people.meets(first.people) && piece.end.day == first.start.day)
        {
            self.fault(first.entry, Rule::HandOver { other });
        }
    }

    /// Checks a rule that is about days or fixed events, given the extent of those and the first and the last piece.
    fn in_time(&mut self, condition: &Condition, named: &[Extent], first: Stretch, last: Stretch) {
        let settings = &self.sprint.settings;
        let mut of_others = named.iter().filter(|fixed| !fixed.people.meets(first.people));
        match *condition {
            Condition::From(when) if i64::from(first.start.day) < settings.day_from(when) => {
                self.fault(first.entry, Rule::BeforeFrom { day: settings.day_from(when) });
            }
            Condition::Due(when) if !self.sprint.is_in_order && i64::from(last.end.day) > settings.day_until(when) => {
                self.fault(last.entry, Rule::PastDue { day: settings.day_until(when) });
            }
            Condition::After(ref other) if named.iter().any(|fixed| fixed.end > first.start) => {
                self.fault(first.entry, Rule::TooSoon { other: other.clone() });
            }
            Condition::Before(ref other) if named.iter().any(|fixed| fixed.start < last.end) => {
                self.fault(last.entry, Rule::TooLate { other: other.clone() });
            }
            Condition::After(ref other) if of_others.any(|fixed| fixed.end.day == first.start.day) => {
                self.fault(first.entry, Rule::HandOver { other: other.clone() });
            }
            Condition::Before(ref other) if of_others.any(|fixed| fixed.start.day == last.end.day) => {
                self.fault(last.entry, Rule::HandOver { other: other.clone() });
            }
            _ => {}
        }
    }

    /// The time of a pin stays free, with its buffer, while its task is left out.
    fn kept_free(&mut self, pin: Placement, stretches: &[Stretch]) {
        let sprint = self.sprint;
        let is_clear =
            |end: Slot, start: Slot| end <= start && (sprint.is_in_order || !is_too_near(&sprint.settings, end, start));
        let that_day = &stretches[stretches.partition_point(|stretch| stretch.start.day < pin.slot.day)..];
        for stretch in that_day.iter().take_while(|stretch| stretch.start.day == pin.slot.day) {
            if stretch.people.meets(pin.people)
                && !is_clear(stretch.end, pin.slot)
                && !is_clear(pin.end(), stretch.start)
            {
                self.fault(stretch.entry, Rule::InPinnedTime { other: sprint.tasks[pin.task].id.clone() });
            }
        }
    }

    /// Among one person's events. Overlaps are faults of their own, so these are only the near misses.
    pub(super) fn buffers(&mut self, stretches: &[Stretch], diary: &Diary) {
        let sprint = self.sprint;
        let is_near = |end: Slot, start: Slot| is_too_near(&sprint.settings, end, start);
        if sprint.settings.buffer == Minutes::ZERO {
            return;
        }
        for (index, &Stretch { entry, start, end, .. }) in stretches.iter().enumerate() {
            let before = diary.last_before(start).filter(|event| is_near(sprint.end_of(event), start));
            let after = diary.first_from(end);
            if let Some(event) = before.or(after.filter(|event| is_near(end, event.slot))) {
                self.fault(entry, Rule::InBuffer { other: event.id.clone() });
            }
            if let Some(before) =
                stretches[..index].last().filter(|before| !sprint.is_in_order && is_near(before.end, start))
            {
                self.fault(entry, Rule::InBuffer { other: self.answer.entries[before.entry].id.clone() });
            }
        }
    }
}

/// Whether one event ends and another then starts on the same day, with neither the buffer nor a whole break between.
fn is_too_near(settings: &Settings, end: Slot, start: Slot) -> bool {
    let has_break = settings.breaks.iter().any(|pause| end.start <= pause.start && pause.end <= start.start);
    end.day == start.day && end <= start && start.start - end.start < settings.buffer && !has_break
}
