//! The weightings that decide every question about lengths up to 8.
//!
//! A weighting gives each length a number, with `w(a) + w(b) <= w(a + b)`. Whatever fits in a gap
//! then weighs no more than the gap, so tasks that outweigh the gaps cannot fit.
//!
//! **Theorem.** With lengths up to 8, tasks fit if and only if they weigh no more than the gaps
//! under each of 33 weightings: the 8 that count whole blocks, `w(s) = s / k`, and the 25 below.
//! `docs/algorithm.md` has the proof and the way to reproduce it.

use super::tally::Units;

pub const TABLE_LENGTH: Units = 8;

/// `w(1)` to `w(8)`, the rows with the smallest numbers first.
pub const POINTS: [[u8; TABLE_LENGTH]; 25] = [
    [0, 0, 0, 1, 1, 1, 2, 2],
    [0, 0, 0, 1, 1, 2, 2, 2],
    [0, 0, 0, 1, 2, 2, 2, 2],
    [0, 0, 1, 1, 2, 2, 2, 3],
    [0, 0, 1, 1, 2, 2, 3, 3],
    [0, 0, 1, 2, 2, 2, 3, 4],
    [0, 0, 1, 2, 2, 2, 4, 4],
    [0, 0, 1, 2, 3, 3, 3, 4],
    [0, 1, 1, 2, 2, 3, 4, 4],
    [0, 1, 1, 2, 3, 3, 4, 4],
    [0, 1, 2, 2, 3, 4, 4, 5],
    [0, 1, 2, 2, 3, 4, 5, 5],
    [0, 0, 2, 3, 4, 4, 5, 6],
    [0, 1, 2, 2, 4, 4, 5, 6],
    [0, 1, 2, 3, 3, 4, 5, 6],
    [0, 0, 2, 3, 4, 4, 6, 6],
    [0, 1, 2, 2, 4, 4, 6, 6],
    [0, 1, 2, 3, 3, 4, 6, 6],
    [0, 1, 2, 3, 4, 4, 5, 6],
    [0, 1, 2, 3, 4, 4, 6, 6],
    [0, 1, 2, 3, 4, 5, 5, 6],
    [0, 2, 3, 4, 5, 6, 7, 8],
    [0, 2, 3, 4, 5, 6, 8, 8],
    [0, 2, 3, 4, 6, 6, 8, 9],
    [0, 2, 3, 4, 6, 6, 9, 9],
];

#[cfg(test)]
mod tests {
    use super::super::{Scales, Tally};
    use super::*;
    use crate::model::Minutes;
    use crate::testing::oracle;

    #[test]
    fn each_row_is_a_weighting() {
        let scales = Scales::new(TABLE_LENGTH);
        let weights = |lengths: &[Units]| scales.weigh(&Tally::of(lengths, TABLE_LENGTH));
        assert_eq!(scales.count(), 33);
        for (a, b) in (1..TABLE_LENGTH).flat_map(|a| (1..=TABLE_LENGTH - a).map(move |b| (a, b))) {
            assert!(
                std::iter::zip(weights(&[a, b]), weights(&[a + b])).all(|(parts, whole)| parts <= whole),
                "{a} + {b}"
            );
        }
    }

    /// Every multiset of up to `most` lengths, longest first.
    fn multisets(most: usize, longest: Units) -> Vec<Vec<Units>> {
        if most == 0 {
            return vec![Vec::new()];
        }
        let starting_with =
            |first| multisets(most - 1, first).into_iter().map(move |rest| [vec![first], rest].concat());
        (1..=longest).flat_map(starting_with).chain([Vec::new()]).collect()
    }

    #[test]
    fn the_table_agrees_with_exhaustive_packing() {
        let scales = Scales::new(TABLE_LENGTH);
        let prepare = |lengths: Vec<Units>| {
            (
                Tally::of(&lengths, TABLE_LENGTH),
                lengths.iter().map(|&length| Minutes(length as u32)).collect::<Vec<_>>(),
            )
        };
        let all_tasks: Vec<_> = multisets(7, TABLE_LENGTH).into_iter().map(prepare).collect();
        for (room, mut gaps) in multisets(4, TABLE_LENGTH).into_iter().map(prepare) {
            for (load, tasks) in all_tasks.iter().filter(|(load, _)| load.total() <= room.total() + 1) {
                assert_eq!(scales.allow(load, &room), oracle::packs(tasks, &mut gaps), "{tasks:?} in {gaps:?}");
            }
        }
    }
}
