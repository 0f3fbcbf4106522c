//! Gives the items that an export adds or moves their places in a sprint in order.

use std::iter::zip;

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use crate::model::Spec;
use crate::operations::order::put_first;
use crate::operations::ranks::{Place, Rank, longest_ascent, places};

/// Moves each new item to just below the item that the export ranks above it. The others keep their order.
///
/// `ranked` has the ids of the export's open issues in order, and `new` those that the sprint did not have.
pub fn place(spec: &mut Spec, ranked: &[&str], new: &HashSet<&str>) {
    let sprint = spec.sprint();
    let items = sprint.items();
    let places = items.iter().enumerate().flat_map(|(place, item)| item.tasks.iter().map(move |&task| (task, place)));
    let places: HashMap<&str, usize> = places.map(|(task, place)| (sprint.tasks[task].id.as_str(), place)).collect();
    let is_new = |place: usize| items[place].tasks.iter().all(|&task| new.contains(sprint.tasks[task].id.as_str()));

    let mut order: Vec<usize> = (0..items.len()).filter(|&place| !is_new(place)).collect();
    let mut exported: Vec<usize> = ranked.iter().filter_map(|id| places.get(id).copied()).collect();
    exported.dedup();
    // An export that shares nothing with the sprint goes below it.
    let mut next = if exported.iter().all(|&place| is_new(place)) { order.len() } else { 0 };
    for place in exported {
        let at = order.iter().position(|&other| other == place);
        if at.is_none() {
            order.insert(next, place);
        }
        next = at.unwrap_or(next) + 1;
    }
    put_first(spec, order.into_iter().map(|place| items[place].id));
}

/// Moves each item that the tracker has moved since the last export, unless the user has moved it too. Returns the ids of those.
///
/// `before` has the items as they were, and `ranked` the keys of the export's open items in the tracker's order.
pub fn follow_ranks(spec: &mut Spec, before: &[Place], ranked: &[&str]) -> Vec<CompactString> {
    let old: HashMap<&str, (usize, &Place)> = before.iter().enumerate().map(|(at, it)| (it.key(), (at, it))).collect();
    let was = |place: &Place| old.get(place.key()).map(|&(_, old)| old);
    let mut order = places(spec);
    // A story that has gained parts stands where it stood.
    let known: Vec<usize> = (0..order.len()).filter(|&at| was(&order[at]).is_some()).collect();
    let mut sorted: Vec<Place> = known.iter().map(|&at| order[at].clone()).collect();
    sorted.sort_by_key(|place| old[place.key()].0);
    zip(known, sorted).for_each(|(at, place)| order[at] = place);

    let by_key: HashMap<&str, &Place> = order.iter().map(|place| (place.key(), place)).collect();
    let ranked: Vec<Place> = ranked.iter().filter_map(|key| by_key.get(key).copied().cloned()).collect();
    let has_same_priority =
        |place: &&Place| spec.choices.by_rank || was(place).is_some_and(|old| old.priority == place.priority);
    let comparable: Vec<(&Place, Rank)> =
        ranked.iter().filter(has_same_priority).filter_map(|it| Some((it, was(it)?.rank?))).collect();
    let ranks: Vec<Rank> = comparable.iter().map(|&(_, rank)| rank).collect();
    let steady = zip(&comparable, longest_ascent(&ranks)).filter(|&(_, is_steady)| is_steady);
    let steady: HashSet<&str> = steady.map(|((place, _), _)| place.key()).collect();

    let (mut kept, mut anchors) = (Vec::new(), [None::<&CompactString>; 2]);
    for place in &ranked {
        let has_moved = !steady.contains(place.key());
        let moves = match was(place) {
            // Before a commitment, new items have their places already.
            None => spec.is_followed(),
            Some(old) if old.is_later != place.is_later => true,
            Some(old) if old.is_moved_by_user => {
                kept.extend(has_moved.then(|| place.id.clone()));
                continue;
            }
            Some(old) => has_moved && old.rank.is_some() && !place.is_started,
        };
        let anchor = &mut anchors[usize::from(place.is_later)];
        if moves {
            put_below(&mut order, place, *anchor);
        }
        if !place.is_started {
            *anchor = Some(&place.id);
        }
    }
    put_first(spec, order.iter().map(|place| place.id.as_str()));
    kept
}

/// With no anchor, it becomes the first of the sprint or of the backlog. It never goes above its people's started work.
fn put_below(order: &mut Vec<Place>, place: &Place, anchor: Option<&CompactString>) {
    order.retain(|other| other.id != place.id);
    let first =
        || if place.is_later { order.iter().position(|other| other.is_later).unwrap_or(order.len()) } else { 0 };
    let wanted = order.iter().position(|other| Some(&other.id) == anchor).map_or_else(first, |at| at + 1);
    let highest = order.iter().rposition(|other| other.is_started && other.competes_with(place)).map_or(0, |at| at + 1);
    order.insert(wanted.max(highest), place.clone());
}
