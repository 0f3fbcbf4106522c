//! The working time that one person has left to plan in.

use super::{Day, Interval, MIDNIGHT, Minutes, Placement, Settings, Slot, Sprint, TaskIndex, sort_by_time};

/// A longest stretch of free working time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    pub slot: Slot,
    pub length: Minutes,
}

impl Gap {
    pub fn holds(self, slot: Slot, length: Minutes) -> bool {
        self.slot <= slot && slot.after(length) <= self.slot.after(self.length)
    }
}

/// The gaps, and the buffer that goes between two events in one of them.
///
/// Planners need not know of the buffer. They [pad](Self::pad) every event and every gap with it, and events then fit
/// in a gap exactly if their padded lengths add up to no more than its own.
pub struct FreeTime {
    /// In order of time.
    pub gaps: Vec<Gap>,
    buffer: Minutes,
}

impl FreeTime {
    /// What the hours, the breaks, `now` and the fixed events leave.
    pub fn of(sprint: &Sprint) -> Self {
        Self::around(sprint, &[])
    }

    /// The same, less the time of some tasks that are already placed.
    pub fn around(sprint: &Sprint, placed: &[Placement]) -> Self {
        let settings = &sprint.settings;
        // It never reaches into another day, so a longer one is no different.
        let buffer = settings.buffer.min(MIDNIGHT);
        let fixed = sprint.fixed.iter().map(|event| (event.slot, sprint.end_of(event)));
        let placed = placed.iter().map(|placed| (placed.slot, placed.slot.after(placed.length)));
        let mut busy: Vec<(Slot, Slot)> =
            fixed.chain(placed).map(|time| widened(time, buffer, &settings.breaks)).collect();
        sort_by_time(&mut busy, |&(start, _)| start);
        Self { gaps: gaps_between(busy, sprint), buffer }
    }

    pub fn pad(&self, length: Minutes) -> Minutes {
        length + self.buffer
    }

    /// The longest event that a padded length takes.
    pub fn unpad(&self, padded: Minutes) -> Minutes {
        padded.max(self.buffer) - self.buffer
    }

    /// What [`Self::pad`] adds.
    pub fn padding(&self) -> Minutes {
        self.buffer
    }

    /// The padded length of each task. Apart from the tasks, a million of them stay in the processor's cache.
    pub fn padded_tasks(&self, sprint: &Sprint) -> Vec<Minutes> {
        sprint.tasks.iter().map(|task| self.pad(task.length)).collect()
    }

    pub fn padded_gaps(&self) -> impl Iterator<Item = Minutes> + Clone {
        self.gaps.iter().map(|gap| self.pad(gap.length))
    }

    pub fn longest(&self) -> Minutes {
        self.gaps.iter().map(|gap| gap.length).max().unwrap_or_default()
    }

    /// In minutes.
    pub fn total(&self) -> u64 {
        self.gaps.iter().map(|gap| u64::from(gap.length)).sum()
    }

    /// The position of the gap that has all of this time in it.
    pub fn gap_with(&self, slot: Slot, length: Minutes) -> Option<usize> {
        let index = self.gaps.partition_point(|gap| gap.slot <= slot).checked_sub(1)?;
        self.gaps[index].holds(slot, length).then_some(index)
    }

    /// Part (a): the first slot that takes the first task whole, within its days and the fixed events that it names.
    pub fn first_slot(&self, sprint: &Sprint) -> Option<Slot> {
        let length = sprint.tasks.first()?.length;
        let demands = sprint.demands();
        let long_enough = self.gaps.iter().filter(|gap| gap.length >= length);
        long_enough.map(|gap| gap.slot).find(|&slot| demands[TaskIndex(0)].allows(slot, length))
    }
}

/// An event's time with the buffer on each side. A whole break stands in for the buffer, so that ends there.
fn widened((start, end): (Slot, Slot), buffer: Minutes, breaks: &[Interval]) -> (Slot, Slot) {
    let breaks_before = breaks.iter().map(|pause| pause.end).filter(|&time| time <= start.start);
    let breaks_after = breaks.iter().map(|pause| pause.start).filter(|&time| time >= end.start);
    (
        Slot { start: breaks_before.fold(start.start.max(buffer) - buffer, Minutes::max), ..start },
        Slot { start: breaks_after.fold(end.start + buffer, Minutes::min), ..end },
    )
}

/// `busy` has starts and ends, in order of the starts.
fn gaps_between(busy: Vec<(Slot, Slot)>, sprint: &Sprint) -> Vec<Gap> {
    let settings = &sprint.settings;
    let usual = working_stretches(settings, settings.hours);
    let mut busy = busy.into_iter().peekable();
    let mut free_from = settings.not_before().unwrap_or(Slot { day: Day::FIRST, start: Minutes::ZERO });
    let mut gaps = Vec::new();
    let mut leave_free = |from: Slot, to: Slot| {
        if from < to {
            gaps.push(Gap { slot: from, length: to.start - from.start });
        }
    };
    for day in sprint.each_day() {
        let hours = settings.hours_on(day);
        let unusual = (hours != settings.hours).then(|| working_stretches(settings, hours));
        for stretch in unusual.as_ref().unwrap_or(&usual) {
            let closing = Slot { day, start: stretch.end };
            free_from = free_from.max(Slot { day, start: stretch.start });
            while let Some((start, end)) = busy.next_if(|&(start, _)| start < closing) {
                leave_free(free_from, start);
                free_from = free_from.max(end);
            }
            leave_free(free_from, closing);
        }
    }
    gaps
}

/// The working day without its breaks.
fn working_stretches(settings: &Settings, hours: Interval) -> Vec<Interval> {
    let mut stretches = vec![hours];
    for pause in &settings.breaks {
        let around = |whole: &Interval| [whole.clip(Minutes::ZERO, pause.start), whole.clip(pause.end, whole.end)];
        stretches = stretches.iter().flat_map(around).flatten().collect();
    }
    stretches
}
