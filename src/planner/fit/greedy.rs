//! Quick ways to finish a packing. When they fail, nothing is proven.

use super::packing::{Packing, Partial};
use super::tally::{Tally, Units};

pub fn finish(partial: &Partial) -> Option<Packing> {
    best_fit_decreasing(partial.clone()).or_else(|| fill_short_gaps_first(partial.clone()))
}

fn best_fit_decreasing(mut partial: Partial) -> Option<Packing> {
    for length in (1..=partial.tasks.longest()).rev() {
        while partial.tasks[length] > 0 {
            let room = partial.gaps.lengths().find(|&room| room >= length)?;
            let per_gap = (room / length).min(partial.tasks[length]);
            partial.fill(room, &vec![length; per_gap], partial.tasks[length] / per_gap);
        }
    }
    Some(partial.packing)
}

/// Short gaps have the fewest ways to be filled well, so they pick first.
fn fill_short_gaps_first(mut partial: Partial) -> Option<Packing> {
    for room in 1..=partial.gaps.longest() {
        while partial.gaps[room] > 0 {
            let pattern = fullest(&partial.tasks, room);
            let runs = pattern.chunk_by(PartialEq::eq);
            let Some(times) = runs.map(|same| partial.tasks[same[0]] / same.len()).min() else { break };
            partial.fill(room, &pattern, times);
        }
    }
    partial.is_complete().then_some(partial.packing)
}

/// The tasks that leave the least of `room` empty, preferring long ones. Equal lengths are adjacent.
pub fn fullest(tasks: &Tally, room: Units) -> Vec<Units> {
    // For each total that can be reached: the last length added, and how many of that length.
    let mut reached: Vec<Option<(Units, usize)>> = vec![None; room + 1];
    reached[0] = Some((0, 0));
    for (length, count) in tasks.counts().rev() {
        if reached[room].is_some() {
            break;
        }
        for total in length..=room {
            if let (None, Some((last, used))) = (reached[total], reached[total - length]) {
                let used = if last == length { used + 1 } else { 1 };
                reached[total] = (used <= count).then_some((length, used));
            }
        }
    }
    let mut total = reached.iter().rposition(Option::is_some).unwrap_or(0);
    let mut pattern = Vec::new();
    while let Some((length @ 1.., _)) = reached[total] {
        pattern.push(length);
        total -= length;
    }
    pattern
}
