//! The time for work in a sprint in order: a person's free time, less what nobody can use.

use super::{Day, FINEST_STEP, FreeTime, Gap, Minutes, Person, Placement, Slot, Sprint};

/// Nobody gets anything done in a shorter gap.
pub const SHORTEST_GAP: Minutes = Minutes(30);

impl Sprint {
    /// The most work in one of this person's days.
    pub fn focus(&self, person: Person) -> Option<Minutes> {
        self.team.get(usize::from(person.0)).and_then(|member| member.focus).or(self.settings.focus)
    }

    /// Where work may be planned, in order of time and beside the pins. The focus limits how much of each day is used.
    pub fn usable_gaps(&self, person: Person, pins: &[Placement]) -> Vec<Gap> {
        FreeTime::of_person(self, person, pins).gaps.into_iter().filter_map(usable).collect()
    }

    /// As much of those as the focus allows, where work goes unless a meeting or a rule needs other hours. Pins count
    /// towards their day's focus.
    pub fn time_for_work(&self, person: Person, pins: &[Placement]) -> Vec<Gap> {
        let gaps = self.usable_gaps(person, pins);
        let Some(focus) = self.focus(person) else { return gaps };
        let pinned_on = |day: Day| -> Minutes {
            pins.iter().filter(|pin| pin.slot.day == day && pin.people.contains(person)).map(|pin| pin.length).sum()
        };
        let days = gaps.chunk_by(|one, next| one.slot.day == next.slot.day);
        days.flat_map(|day| longest(day, focus - pinned_on(day[0].slot.day).min(focus))).collect()
    }
}

/// The part of a gap between 5-minute marks, if that is long enough.
fn usable(gap: Gap) -> Option<Gap> {
    let (start, end) = (gap.slot.start.rounded_up_to(FINEST_STEP), gap.end().start.rounded_down_to(FINEST_STEP));
    (start + SHORTEST_GAP <= end).then(|| Gap { slot: Slot { start, ..gap.slot }, length: end - start })
}

/// The longest gaps of one day, up to so much in all. The last one that is kept loses its end.
fn longest(gaps: &[Gap], most: Minutes) -> Vec<Gap> {
    let mut left = most.rounded_down_to(FINEST_STEP);
    let mut gaps = gaps.to_vec();
    radsort::sort_by_key(&mut gaps, |gap| u32::MAX - gap.length.0);
    for gap in &mut gaps {
        gap.length = gap.length.min(left);
        left -= gap.length;
    }
    gaps.retain(|gap| gap.length > Minutes::ZERO);
    radsort::sort_by_key(&mut gaps, |gap| gap.slot.start.0);
    gaps
}
