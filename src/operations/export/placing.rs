//! Gives the items that an export adds their places in a sprint in order.

use foldhash::{HashMap, HashSet};

use crate::model::Spec;
use crate::operations::order::put_first;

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
