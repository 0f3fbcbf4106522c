//! Turns any packing into one where important tasks come early.
//!
//! Each gap holds reservations: lengths that no particular task has claimed yet. Tasks claim them
//! in order of importance, and first try to swap one into an earlier gap. Every step keeps the
//! packing whole, so this cannot fail.

use crate::planner::fit::{Packing, Tally, Units, fullest};

/// How many gaps may be looked at for swaps in all: ample for a real sprint, brief for a huge one.
const EFFORT: usize = 100_000;

struct Bin {
    /// What is not yet claimed, reserved or not.
    room: Units,
    reserved: Vec<Units>,
}

/// The gap for each of `lengths`, which `packing` fits into `rooms`.
pub fn rearrange(lengths: &[Units], rooms: &[Units], packing: &Packing) -> Vec<usize> {
    let contents = packing.contents(rooms).into_iter().zip(rooms);
    let mut bins: Vec<Bin> = contents.map(|(reserved, &room)| Bin { room, reserved }).collect();

    let mut homes = Vec::with_capacity(lengths.len());
    let mut effort = EFFORT;
    homes.extend(lengths.iter().map_while(|&length| claim_early(&mut bins, length, &mut effort)));

    let mut holders: Vec<Vec<usize>> = vec![Vec::new(); rooms.iter().max().map_or(0, |room| room + 1)];
    for (gap, bin) in bins.iter().enumerate().rev() {
        bin.reserved.iter().for_each(|&length| holders[length].push(gap));
    }
    let rest = &lengths[homes.len()..];
    homes.extend(rest.iter().map(|&length| holders[length].pop().expect("each task has a reservation")));
    homes
}

/// Claims `length` in the earliest gap that has a reservation for it or can swap one in.
fn claim_early(bins: &mut [Bin], length: Units, effort: &mut usize) -> Option<usize> {
    *effort = effort.checked_sub(bins.len())?;
    let holders: Vec<usize> = (0..bins.len()).filter(|&gap| bins[gap].reserved.contains(&length)).collect();
    let first_holder = *holders.first()?;
    for gap in 0..first_holder {
        if bins[gap].room >= length {
            *effort = effort.checked_sub(holders.len())?;
            if holders.iter().any(|&holder| swap(bins, gap, holder, length)) {
                return Some(gap);
            }
        }
    }
    let bin = &mut bins[first_holder];
    bin.reserved.swap_remove(bin.reserved.iter().position(|&other| other == length)?);
    bin.room -= length;
    Some(first_holder)
}

/// Claims `holder`'s reservation of `length` in `gap`, if the two can share out the others anew.
fn swap(bins: &mut [Bin], gap: usize, holder: usize, length: Units) -> bool {
    let both = [&bins[gap].reserved[..], &bins[holder].reserved[..]].concat();
    let mut pool = Tally::of(&both, bins[gap].room.max(bins[holder].room));
    pool[length] -= 1;
    let stays = fullest(&pool, bins[gap].room - length);
    for &length in &stays {
        pool[length] -= 1;
    }
    if pool.total() > bins[holder].room as u64 {
        return false;
    }
    bins[gap] = Bin { room: bins[gap].room - length, reserved: stays };
    bins[holder].reserved = pool.each().collect();
    true
}
