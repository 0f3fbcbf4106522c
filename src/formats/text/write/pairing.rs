//! Finds the old line that each new line continues, and whose comment and spelling it keeps.

use std::hash::Hash;

use foldhash::HashMap;

use super::rows::Row;
use crate::model::{Key, Keyed};

/// For each new row, the index of its old self. The most alike are paired first.
pub fn pair(old: &[&Row], new: &[&Row]) -> Vec<Option<usize>> {
    let mut pairing = Pairing { old, new, pairs: vec![None; new.len()], is_taken: vec![false; old.len()] };
    pairing.by(|row| Some((&row.fields, &row.clauses)));
    pairing.by(|row| Some(&row.fields));
    pairing.by(|row| row.fields.first());
    pairing.by(key);
    pairing.by_place();
    pairing.pairs
}

fn key(row: &Row) -> Option<Key<'_>> {
    Keyed::of(row.fields.first()?.trim_matches('"')).key
}

struct Pairing<'a> {
    old: &'a [&'a Row],
    new: &'a [&'a Row],
    pairs: Vec<Option<usize>>,
    is_taken: Vec<bool>,
}

impl<'a> Pairing<'a> {
    /// Pairs the rows that are left and have the same feature, in order.
    fn by<T: Hash + Eq>(&mut self, feature: impl Fn(&'a Row) -> Option<T>) {
        let mut free: HashMap<T, Vec<usize>> = HashMap::default();
        for (index, row) in self.old.iter().enumerate().rev() {
            if !self.is_taken[index]
                && let Some(feature) = feature(row)
            {
                free.entry(feature).or_default().push(index);
            }
        }
        for (row, pair) in self.new.iter().zip(&mut self.pairs).filter(|(_, pair)| pair.is_none()) {
            if let Some(index) = feature(row).and_then(|feature| free.get_mut(&feature)?.pop()) {
                *pair = Some(index);
                self.is_taken[index] = true;
            }
        }
    }

    /// If just one row has gone, and one has come in its place, it was renamed. Two keys are two issues, though.
    fn by_place(&mut self) {
        let gone: Vec<usize> = (0..self.old.len()).filter(|&index| !self.is_taken[index]).collect();
        let come: Vec<usize> = (0..self.new.len()).filter(|&index| self.pairs[index].is_none()).collect();
        if let [place] = gone[..]
            && come == gone
            && key(self.old[place]).and(key(self.new[place])).is_none()
        {
            self.pairs[place] = Some(place);
        }
    }
}
