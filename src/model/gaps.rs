//! The free working time of a sprint.

use super::{Interval, Minutes, Placement, Slot, Sprint, sort_by_time};

/// A longest stretch of free working time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    pub slot: Slot,
    pub length: Minutes,
}

impl Gap {
    pub fn longest(gaps: &[Self]) -> Minutes {
        gaps.iter().map(|gap| gap.length).max().unwrap_or_default()
    }
}

/// The gaps that the fixed events, the breaks and the `pinned` tasks leave, in order of time.
pub fn gaps(sprint: &Sprint, pinned: &[Placement]) -> Vec<Gap> {
    let fixed = sprint.fixed.iter().map(|event| (event.slot, event.length));
    let pinned = pinned.iter().map(|pin| (pin.slot, sprint.tasks[pin.task].length));
    let mut busy: Vec<(Slot, Minutes)> = fixed.chain(pinned).collect();
    sort_by_time(&mut busy, |&(slot, _)| slot);
    let mut busy = busy.into_iter().peekable();

    let stretches = working_stretches(sprint);
    let mut gaps = Vec::new();
    for day in sprint.each_day() {
        let mut free_from = Minutes::ZERO;
        for stretch in &stretches {
            let mut leave_free = |start, end| {
                if let Some(free) = stretch.clip(start, end) {
                    gaps.push(Gap { slot: Slot { day, start: free.start }, length: free.length() });
                }
            };
            let end = Slot { day, start: stretch.end };
            while let Some((slot, length)) = busy.next_if(|&(slot, _)| slot < end) {
                if slot.day == day {
                    leave_free(free_from, slot.start);
                    free_from = free_from.max(slot.start + length);
                }
            }
            leave_free(free_from, stretch.end);
        }
    }
    gaps
}

/// The working day without its breaks.
fn working_stretches(sprint: &Sprint) -> Vec<Interval> {
    let mut stretches = vec![sprint.settings.hours];
    for pause in &sprint.settings.breaks {
        let around = |whole: &Interval| [whole.clip(Minutes::ZERO, pause.start), whole.clip(pause.end, whole.end)];
        stretches = stretches.iter().flat_map(around).flatten().collect();
    }
    stretches
}
