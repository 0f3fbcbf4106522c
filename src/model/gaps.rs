//! The free working time of a sprint.

use super::{Day, Interval, Minutes, Placement, Settings, Slot, Sprint, sort_by_time};

/// A longest stretch of free working time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    pub slot: Slot,
    pub length: Minutes,
}

impl Gap {
    /// With room for the buffer after its last task, since each task is counted with one.
    pub fn padded(self, buffer: Minutes) -> Self {
        Self { length: self.length + buffer, ..self }
    }

    pub fn longest(gaps: &[Self]) -> Minutes {
        gaps.iter().map(|gap| gap.length).max().unwrap_or_default()
    }
}

/// The gaps that the fixed events, the breaks, the buffer, `now` and the `pinned` tasks leave, in order of time.
pub fn gaps(sprint: &Sprint, pinned: &[Placement]) -> Vec<Gap> {
    let settings = &sprint.settings;
    let widened = |slot: Slot, length: Minutes, within: Interval| {
        let start = slot.start.max(within.start + settings.buffer) - settings.buffer;
        (Slot { start, ..slot }, within.end.min(slot.start + length + settings.buffer) - start)
    };
    let unbounded = Interval { start: Minutes::ZERO, end: Minutes(u32::MAX) };
    let fixed = sprint.fixed.iter().map(|event| widened(event.slot, event.length, unbounded));
    // The buffer of a planned event does not reach across a break.
    let stretch_of = |slot: Slot| {
        working_stretches(settings, settings.hours_on(slot.day)).into_iter().find(|it| slot.start < it.end)
    };
    let pinned = pinned.iter().map(|pin| widened(pin.slot, pin.length, stretch_of(pin.slot).unwrap_or(unbounded)));
    let mut busy: Vec<(Slot, Minutes)> = fixed.chain(pinned).collect();
    sort_by_time(&mut busy, |&(slot, _)| slot);
    let mut busy = busy.into_iter().peekable();

    let usual = working_stretches(settings, settings.hours);
    let now = settings.not_before().unwrap_or(Slot { day: Day::FIRST, start: Minutes::ZERO });
    let mut gaps = Vec::new();
    for day in sprint.each_day().filter(|&day| day >= now.day) {
        let mut free_from = if day == now.day { now.start } else { Minutes::ZERO };
        let hours = settings.hours_on(day);
        let unusual = (hours != settings.hours).then(|| working_stretches(settings, hours));
        for stretch in unusual.as_ref().unwrap_or(&usual) {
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
fn working_stretches(settings: &Settings, hours: Interval) -> Vec<Interval> {
    let mut stretches = vec![hours];
    for pause in &settings.breaks {
        let around = |whole: &Interval| [whole.clip(Minutes::ZERO, pause.start), whole.clip(pause.end, whole.end)];
        stretches = stretches.iter().flat_map(around).flatten().collect();
    }
    stretches
}
