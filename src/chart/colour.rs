//! The colours of priorities, and of the epics of a sprint in order.
//!
//! The scale of priorities runs from deep blue to pale yellow and gets lighter all the way, so its order can be
//! read with any colour vision, and in grey.

use std::collections::BTreeSet;
use std::fmt;

use compact_str::CompactString;

use crate::model::{Condition, Keyed, Level, Priority, Sprint, rank};

const STOPS: [[u8; 3]; 5] = [[52, 62, 168], [34, 114, 190], [58, 174, 196], [150, 216, 178], [245, 231, 158]];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub [u8; 3]);

/// Spreads the priorities of a score evenly over the scale, however far apart their numbers are.
#[derive(Clone, Copy)]
pub struct Palette<'a>(pub &'a [Level]);

impl Palette<'_> {
    pub fn colour(self, priority: Priority) -> Colour {
        Colour::along(rank(self.0, priority), self.0.len().saturating_sub(1).max(2))
    }
}

/// Soft colours, each far from its neighbours in the list.
const TINTS: [[u8; 3]; 10] = [
    [84, 122, 212],
    [62, 178, 150],
    [214, 158, 62],
    [176, 102, 204],
    [218, 102, 116],
    [70, 170, 214],
    [140, 176, 72],
    [228, 134, 80],
    [132, 118, 220],
    [212, 112, 176],
];
const NO_EPIC: Colour = Colour([140, 148, 168]);

/// Gives each epic of a sprint in order a colour or, if it has none, each item. No change to the plan shifts one.
#[derive(Debug)]
pub struct Tints {
    /// In the order of their keys' numbers, so that a new one takes no other's colour.
    epics: Vec<CompactString>,
}

impl Tints {
    pub fn of(sprint: &Sprint) -> Self {
        let done = sprint.done.iter().flat_map(|done| &done.rules).map(|(rule, _)| rule);
        let all = sprint.rules.iter().map(|rule| &rule.condition).chain(done).filter_map(Condition::epic);
        let epics: BTreeSet<(Option<usize>, &str)> = all.map(|epic| (number_of(epic), epic)).collect();
        Self { epics: epics.into_iter().map(|(_, epic)| epic.into()).collect() }
    }

    pub fn of_epic(&self, epic: &str) -> Colour {
        self.epics.iter().position(|other| other == epic).map_or(NO_EPIC, |place| Colour(TINTS[place % TINTS.len()]))
    }

    pub fn of_item(&self, id: &str, epic: Option<&str>) -> Colour {
        if !self.epics.is_empty() {
            return epic.map_or(NO_EPIC, |epic| self.of_epic(epic));
        }
        let hashed = || id.bytes().fold(0_u16, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into())).into();
        Colour(TINTS[number_of(id).unwrap_or_else(hashed) % TINTS.len()])
    }
}

fn number_of(id: &str) -> Option<usize> {
    Keyed::of(id).key?.whole().local().rsplit('-').next()?.parse::<u32>().ok()?.try_into().ok()
}

impl Colour {
    /// The colour at `step` of `steps` along the scale.
    pub fn along(step: usize, steps: usize) -> Self {
        let position = step as f32 / steps as f32 * (STOPS.len() - 1) as f32;
        let below = (position as usize).min(STOPS.len() - 2);
        let from = STOPS[below];
        let to = STOPS[below + 1];
        let share = position - below as f32;
        Self([0, 1, 2].map(|at| (f32::from(from[at]) * (1.0 - share) + f32::from(to[at]) * share).round() as u8))
    }

    /// Black or white, whichever reads better on this colour.
    pub fn ink(self) -> Self {
        Self(if self.luminance() > 0.179 { [0; 3] } else { [255; 3] })
    }

    /// As WCAG defines it, for colours that are not nearly black.
    fn luminance(self) -> f32 {
        let [red, green, blue] = self.0.map(|value| ((f32::from(value) / 255.0 + 0.055) / 1.055).powf(2.4));
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{:06x}", u32::from_be_bytes([0, red, green, blue]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scale_gets_lighter_and_every_label_has_enough_contrast() {
        let colours: Vec<_> = (0..=100).map(|step| Colour::along(step, 100)).collect();
        assert!(colours.is_sorted_by(|a, b| a.luminance() < b.luminance()));
        for colour in colours {
            let fill = colour.luminance() + 0.05;
            let contrast = if colour.ink() == Colour([0; 3]) { fill / 0.05 } else { 1.05 / fill };
            assert!(contrast >= 4.5, "{colour} has {contrast}");
        }
    }
}
