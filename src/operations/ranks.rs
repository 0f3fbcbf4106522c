//! Compares the order of a backlog with the tracker's, to tell who has moved what.

use std::cmp::Reverse;

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::order::put_first;
use crate::model::{Condition, Issue, Item, Keyed, People, Priority, Slot, Spec, Sprint};

/// Where the last export had an item: by its priority, and then by its line. Either is 0 if it tells nothing.
pub(super) type Rank = (Reverse<Priority>, usize);

/// One item of a backlog.
#[derive(Clone)]
pub(super) struct Place {
    pub id: CompactString,
    pub is_later: bool,
    pub is_started: bool,
    /// Who may have to do it.
    pub people: People,
    pub priority: Option<Priority>,
    pub rank: Option<Rank>,
    pub is_moved_by_user: bool,
}

impl Place {
    pub fn key(&self) -> &str {
        Keyed::of(&self.id).short()
    }

    /// Whether the one can keep the other from being planned.
    pub fn competes_with(&self, other: &Self) -> bool {
        !self.is_later && !other.is_later && self.people.meets(other.people)
    }
}

/// The items, in the sprint's order.
pub(super) fn places(spec: &Spec) -> Vec<Place> {
    let (sprint, choices) = (spec.sprint(), &spec.choices);
    let demands = sprint.demands();
    let is_current = |(row, _): &(&Issue, usize)| !row.is_done() && !row.rules.contains(&Condition::Missing);
    let rows = spec.last_export.iter().zip(0..).filter(is_current);
    let rows: HashMap<&str, (Priority, usize)> = rows.map(|(row, line)| (row.key(), (row.priority, line))).collect();
    let place = |Item { id, tasks, .. }: &Item| {
        let own = || tasks.iter().filter_map(|&task| rows.get(Keyed::of(&sprint.tasks[task].id).short()));
        let (priority, line) = (own().map(|row| row.0).max(), own().map(|row| row.1).min());
        let weight = if choices.is_ranked || choices.by_rank { 0 } else { priority.unwrap_or(0) };
        Place {
            id: (*id).into(),
            is_later: tasks.iter().all(|&task| sprint.has_rule(task, &Condition::Later)),
            is_started: tasks.iter().any(|&task| sprint.is_started(task)),
            people: tasks.iter().fold(People::NOBODY, |all, &task| all | demands[task].staffing.people),
            priority,
            rank: line.map(|line| (Reverse(weight), line)),
            is_moved_by_user: false,
        }
    };
    let mut places: Vec<Place> = sprint.items().iter().map(place).collect();
    // Unranked lines are in the order of the file. That was the tracker's if the backlog mostly follows it.
    let moved = find_moved(&mut places);
    if !choices.is_ranked && 4 * moved > places.len() {
        places.iter_mut().flat_map(|place| &mut place.rank).for_each(|rank| rank.1 = 0);
        find_moved(&mut places);
    }
    places
}

/// Committing sets the backlog apart, and started work goes first, so only an order within those groups tells of the user.
fn find_moved(places: &mut [Place]) -> usize {
    for is_later in [false, true] {
        let is_alike = |place: &&mut Place| place.is_later == is_later && !place.is_started && place.rank.is_some();
        let group: Vec<&mut Place> = places.iter_mut().filter(is_alike).collect();
        let ranks: Vec<Option<Rank>> = group.iter().map(|place| place.rank).collect();
        for (place, is_steady) in group.into_iter().zip(longest_ascent(&ranks)) {
            place.is_moved_by_user = !is_steady;
        }
    }
    places.iter().filter(|place| place.is_moved_by_user).count()
}

/// For each value, whether it is among the most that are in order already. The others are the fewest that can have moved.
pub(super) fn longest_ascent<T: Ord>(values: &[T]) -> Vec<bool> {
    // `ends[n]` is the smallest value that ends an ascent of `n + 1`.
    let (mut ends, mut before) = (Vec::<usize>::new(), Vec::new());
    for (index, value) in values.iter().enumerate() {
        let length = ends.partition_point(|&end| values[end] <= *value);
        before.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        if length == ends.len() { ends.push(index) } else { ends[length] = index }
    }
    let mut is_in = vec![false; values.len()];
    std::iter::successors(ends.last().copied(), |&index| before[index]).for_each(|index| is_in[index] = true);
    is_in
}

/// The ids of the items as the tracker ranks them, after the started ones. What the user has moved or added keeps its place.
pub(super) fn in_the_trackers_order(spec: &Spec) -> Vec<CompactString> {
    let (started, others): (Vec<Place>, Vec<Place>) = places(spec).into_iter().partition(|place| place.is_started);
    let follows = |place: &Place| place.rank.is_some() && !place.is_moved_by_user;
    let mut ranked: Vec<&Place> = others.iter().filter(|place| follows(place)).collect();
    ranked.sort_by_key(|place| place.rank);
    let mut ranked = ranked.into_iter();
    let others = others.iter().filter_map(|place| if follows(place) { ranked.next() } else { Some(place) });
    started.iter().chain(others).map(|place| place.id.clone()).collect()
}

/// Moves the item of an issue that has just been started above its people's other work, so that it stays planned. Started
/// work that was agreed to come sooner stays above it.
pub(super) fn lift_started(spec: &mut Spec, id: &str) {
    let (sprint, mut order) = (spec.sprint(), places(spec));
    let Some(task) = sprint.task_indices().find(|&task| sprint.tasks[task].id == id) else { return };
    let Some(from) = order.iter().position(|place| place.id == sprint.item_id(task)) else { return };
    let starts = agreed_starts(&sprint);
    let start = |place: &Place| starts.get(place.id.as_str()).ok_or(());
    let yields =
        |other: &Place| other.competes_with(&order[from]) && (!other.is_started || start(other) > start(&order[from]));
    if let Some(to) = order[..from].iter().position(yields) {
        order[to..=from].rotate_right(1);
        put_first(spec, order.iter().map(|place| place.id.as_str()));
    }
}

/// By the id of each item.
fn agreed_starts(sprint: &Sprint) -> HashMap<&str, Slot> {
    let (mut seen, lines) = (HashSet::default(), sprint.booked(&sprint.agreed));
    let starts = lines.iter().filter_map(|booked| Some((sprint.item_id(booked.task?), booked.slot)));
    starts.filter(|&(id, _)| seen.insert(id)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_one_that_jumped_is_the_one_that_moved() {
        assert_eq!(longest_ascent(&[4, 1, 2, 2, 3]), [false, true, true, true, true]);
        assert_eq!(longest_ascent(&[1, 2, 3, 0, 4]), [true, true, true, false, true]);
    }
}
