//! The `at` rule. A pin on free time keeps that time for its task, even if the task is then left out.

use super::{Condition, Placement, Rule, Slot, Sprint, gaps};

impl Sprint {
    /// What a rule pins, if it is a pin on one of the sprint's days.
    pub fn pinned_by(&self, rule: &Rule) -> Option<Placement> {
        let Condition::At(when, start, length) = rule.condition else { return None };
        let number = self.settings.day_from(when);
        let day = self.day(number).filter(|_| number == self.settings.day_until(when))?;
        Some(Placement {
            slot: Slot { day, start },
            task: rule.task,
            length: length.unwrap_or(self.tasks[rule.task].length),
        })
    }

    pub fn pin_of(&self, placed: Placement) -> Option<&Rule> {
        self.rules_of(placed.task).find(|rule| self.pinned_by(rule) == Some(placed))
    }

    /// The pins that lie on free time, in order. Of two that clash, the one that is written first has it.
    pub fn reservations(&self) -> Vec<Placement> {
        let mut pins = self.rules.iter().filter_map(|rule| self.pinned_by(rule)).peekable();
        let gaps = if pins.peek().is_some() { gaps(self, &[]) } else { Vec::new() };
        let mut by_gap: Vec<Vec<Placement>> = vec![Vec::new(); gaps.len()];
        let ends_before = |a: &Placement, b: &Placement| a.slot.after(a.length + self.settings.buffer) <= b.slot;
        for pin in pins {
            let Some(index) = gaps.partition_point(|gap| gap.slot <= pin.slot).checked_sub(1) else { continue };
            let is_inside = pin.slot.after(pin.length) <= gaps[index].slot.after(gaps[index].length);
            if is_inside && by_gap[index].iter().all(|other| ends_before(other, &pin) || ends_before(&pin, other)) {
                let place = by_gap[index].partition_point(|other| other.slot < pin.slot);
                by_gap[index].insert(place, pin);
            }
        }
        by_gap.concat()
    }
}
