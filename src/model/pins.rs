//! The `at` rule. A pin on free time keeps that time for its task, even if the task is then left out.

use std::collections::BTreeMap;

use super::{Condition, FreeTime, Placement, Rule, Slot, Sprint};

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
        let Some(free) = pins.peek().map(|_| FreeTime::of(self)) else { return Vec::new() };
        let mut by_gap: BTreeMap<usize, Vec<Placement>> = BTreeMap::new();
        let ends_before = |a: &Placement, b: &Placement| a.slot.after(free.pad(a.length)) <= b.slot;
        for pin in pins {
            let Some(others) = free.gap_with(pin.slot, pin.length).map(|gap| by_gap.entry(gap).or_default()) else {
                continue;
            };
            if others.iter().all(|other| ends_before(other, &pin) || ends_before(&pin, other)) {
                others.insert(others.partition_point(|other| other.slot < pin.slot), pin);
            }
        }
        by_gap.into_values().flatten().collect()
    }
}
