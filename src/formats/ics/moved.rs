//! A meeting that its organiser has moved is moved for everybody, though only one person's newer calendar says so.

use super::import::Busy;
use crate::model::Fixed;

fn is_same(one: &Fixed, other: &Fixed) -> bool {
    (&one.id, one.slot, one.length) == (&other.id, other.slot, other.length)
}

/// Each event among `others` that has moved, with its new self. `old` and `new` are one person's, in order of time.
///
/// The text has no `UID`s. So an event has moved if as many with its title have gone as have come revised.
pub fn moves<'a>(old: &[&Fixed], new: &'a [Busy], others: &'a [Fixed]) -> Vec<(&'a Fixed, &'a Fixed)> {
    let gone: Vec<&Fixed> = old.iter().copied().filter(|old| new.iter().all(|new| !is_same(old, &new.event))).collect();
    let come = new.iter().filter(|new| new.is_revised && old.iter().all(|old| !is_same(old, &new.event)));
    let come: Vec<&Fixed> = come.map(|new| &new.event).collect();
    let moved = |other: &'a Fixed| {
        let gone: Vec<&&Fixed> = gone.iter().filter(|it| it.id == other.id).collect();
        let come: Vec<&Fixed> = come.iter().copied().filter(|it| it.id == other.id).collect();
        let place = gone.iter().position(|it| is_same(it, other)).filter(|_| gone.len() == come.len())?;
        Some((other, come[place]))
    };
    others.iter().filter_map(moved).collect()
}
