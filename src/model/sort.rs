//! The one sort: a radix sort on only those digits in which the keys differ.
//!
//! Days, times and priorities have few, so it is faster than a comparison sort, and a smaller download.

use std::iter::zip;
use std::ops::BitOr;

/// Something to sort by.
pub type Key = u128;

const DIGIT_BITS: usize = 11;
const DIGIT_MASK: Key = (1 << DIGIT_BITS) - 1;
const DIGITS_PER_ITEM: usize = 3;
const INDEX_BITS: usize = 64 - DIGITS_PER_ITEM * DIGIT_BITS;

/// Sorts indices by a key. Those with equal keys stay in the order given.
pub fn sorted_by<I: Iterator<Item = usize>, F: Fn(usize) -> Key>(
    indices: I,
    key: F,
) -> impl DoubleEndedIterator<Item = usize> + use<I, F> {
    radix_sort(indices.map(|index| index as u64).collect(), &key).into_iter().map(index)
}

fn radix_sort(mut items: Vec<u64>, key: &dyn Fn(usize) -> Key) -> Vec<u64> {
    let first = items.first().map_or(0, |&item| key(index(item)));
    let mut differing = items.iter().fold(0, |bits, &item| bits | (key(index(item)) ^ first));
    let mut shifts = Vec::new();
    while differing != 0 {
        differing &= !(DIGIT_MASK << *shifts.push_mut(differing.trailing_zeros()));
    }

    let mut spare = vec![0; items.len()];
    // An item carries its next few digits above its index, so that a pass reads memory in order.
    for shifts in shifts.chunks(DIGITS_PER_ITEM) {
        let places = (INDEX_BITS..).step_by(DIGIT_BITS).take(shifts.len());
        for item in &mut items {
            let key = key(index(*item));
            let digits =
                zip(shifts, places.clone()).map(|(shift, place)| (((key >> shift) & DIGIT_MASK) as u64) << place);
            *item = digits.fold(index(*item) as u64, BitOr::bitor);
        }
        for place in places {
            counting_sort(&items, &mut spare, place);
            std::mem::swap(&mut items, &mut spare);
        }
    }
    items
}

fn counting_sort(items: &[u64], sorted: &mut [u64], place: usize) {
    let digit = |item: u64| (item >> place) as usize & DIGIT_MASK as usize;
    let mut next = [0_u32; 1 << DIGIT_BITS];
    for &item in items {
        next[digit(item)] += 1;
    }
    next.iter_mut().fold(0, |start, count| start + std::mem::replace(count, start));
    for &item in items {
        sorted[next[digit(item)] as usize] = item;
        next[digit(item)] += 1;
    }
}

fn index(item: u64) -> usize {
    item as usize & ((1 << INDEX_BITS) - 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generator::Random;

    #[test]
    fn it_agrees_with_a_stable_comparison_sort_on_keys_of_any_width() {
        let mut random = Random::new(1);
        for _ in 0..500 {
            let bits: Vec<u32> = (0..random.between(0, 16)).map(|_| random.between(0, 127)).collect();
            let count = random.between(0, 200) as usize;
            let mut key = || bits.iter().fold(0, |key, bit| key | Key::from(random.between(0, 1)) << bit);
            let keys: Vec<Key> = (0..count).map(|_| key()).collect();

            let mut expected: Vec<usize> = (0..count).rev().collect();
            expected.sort_by_key(|&index| keys[index]);
            assert_eq!(sorted_by((0..count).rev(), |index| keys[index]).collect::<Vec<_>>(), expected);
        }
    }
}
