//! The working time that one person has left to plan in.

use std::borrow::Borrow;

use super::{
    Day, Interval, MIDNIGHT, Minutes, People, Person, Placement, QUARTER_HOUR, Settings, Slot, Sprint, TaskIndex,
    Window, sort_by_time,
};

/// A longest stretch of free working time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    pub slot: Slot,
    pub length: Minutes,
}

impl Gap {
    pub fn holds(self, slot: Slot, length: Minutes) -> bool {
        self.slot <= slot && slot.after(length) <= self.end()
    }

    pub fn end(self) -> Slot {
        self.slot.after(self.length)
    }

    /// The part of it that is in a window.
    pub fn within(self, window: Window) -> Option<Self> {
        let (slot, end) = (self.slot.max(window.earliest), self.end().min(window.latest));
        (slot < end).then(|| Self { slot, length: end.start - slot.start })
    }

    /// Each time at which a meeting of this length can start in it.
    pub fn meeting_starts(self, length: Minutes) -> impl Iterator<Item = Slot> + Clone {
        let first = Slot { start: self.slot.start.rounded_up_to(QUARTER_HOUR), ..self.slot };
        (0..).map(move |count| first.after(count * QUARTER_HOUR)).take_while(move |&slot| self.holds(slot, length))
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
    /// What the hours, the breaks, `now` and the fixed events leave, in a sprint without people.
    pub fn of(sprint: &Sprint) -> Self {
        Self::around(sprint, &[])
    }

    /// The same, less the time of some tasks that are already placed.
    pub fn around(sprint: &Sprint, placed: &[Placement]) -> Self {
        Self::of_person(sprint, Person::FIRST, placed)
    }

    /// The time that some people all have free, beside the placements.
    pub fn shared(sprint: &Sprint, people: People, placed: &[Placement]) -> Self {
        let each = people.iter().map(|person| Self::of_person(sprint, person, placed));
        let shared = each.reduce(|all, next| Self { gaps: overlaps(&all.gaps, &next.gaps), ..all });
        shared.unwrap_or(Self { gaps: Vec::new(), buffer: Minutes::ZERO })
    }

    pub fn of_person(sprint: &Sprint, person: Person, placed: &[Placement]) -> Self {
        let settings = &sprint.settings;
        // It never reaches into another day, so a longer one is no different.
        let buffer = settings.buffer.min(MIDNIGHT);
        // In a sprint in order, it is kept beside fixed events only.
        let between_tasks = if sprint.is_in_order { Minutes::ZERO } else { buffer };
        let fixed = sprint.fixed.iter().filter(|event| event.people.contains(person));
        let fixed = fixed.map(|event| widened((event.slot, sprint.end_of(event)), buffer, &settings.breaks));
        let placed = placed.iter().filter(|placed| placed.people.contains(person));
        let placed = placed.map(|placed| widened((placed.slot, placed.end()), between_tasks, &settings.breaks));
        let mut busy: Vec<(Slot, Slot)> = fixed.chain(placed).collect();
        sort_by_time(&mut busy, |&(start, _)| start);
        Self { gaps: gaps_between(busy, sprint, person), buffer: between_tasks }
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

    /// What is left of one day's gaps around some times in them, which are in order.
    pub fn left_on(&self, day: Day, taken: impl Iterator<Item = Gap>) -> Vec<Gap> {
        let mut taken = taken.peekable();
        let mut left = Vec::new();
        let first = self.gaps.partition_point(|gap| gap.slot.day < day);
        for gap in self.gaps[first..].iter().take_while(|gap| gap.slot.day == day) {
            let mut earliest = gap.slot;
            while let Some(time) = taken.next_if(|time| time.slot < gap.end()) {
                left.extend(gap.within(Window { earliest, latest: Slot { day, start: self.unpad(time.slot.start) } }));
                earliest = time.slot.after(self.pad(time.length));
            }
            left.extend(gap.within(Window { earliest, latest: gap.end() }));
        }
        left
    }

    /// The first slot that takes a task whole, within a window.
    pub fn first_slot(&self, length: Minutes, window: Window, is_meeting: bool) -> Option<Slot> {
        let mut long_enough = self.gaps.iter().filter_map(|gap| gap.within(window)).filter(|gap| gap.length >= length);
        long_enough.find_map(|gap| if is_meeting { gap.meeting_starts(length).next() } else { Some(gap.slot) })
    }
}

impl Sprint {
    /// Part (a): the first slot that takes the first task whole, for anybody who may do it. It keeps to the task's days
    /// and to the fixed events that it names.
    pub fn first_slot(&self) -> Option<Slot> {
        self.first_slot_in(|people| FreeTime::shared(self, people, &[]))
    }

    /// The same, given the time that some people have free.
    pub fn first_slot_in<F: Borrow<FreeTime>>(&self, free: impl Fn(People) -> F) -> Option<Slot> {
        let length = self.tasks.first()?.length;
        let demand = &self.demands()[TaskIndex(0)];
        let first =
            |people| free(people).borrow().first_slot(length, demand.window(people), demand.staffing.is_meeting);
        demand.staffing.options().filter_map(first).min()
    }
}

/// The stretches that are in a gap of each list. Both are in order of time.
pub fn overlaps(ours: &[Gap], theirs: &[Gap]) -> Vec<Gap> {
    let mut theirs = theirs;
    let mut shared = Vec::new();
    for gap in ours {
        theirs = &theirs[theirs.iter().take_while(|other| other.end() <= gap.slot).count()..];
        shared.extend(theirs.iter().map_while(|other| other.within(Window { earliest: gap.slot, latest: gap.end() })));
    }
    shared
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
fn gaps_between(busy: Vec<(Slot, Slot)>, sprint: &Sprint, person: Person) -> Vec<Gap> {
    let settings = &sprint.settings;
    let usual = working_stretches(settings, settings.hours);
    let mut busy = busy.into_iter().peekable();
    let mut free_from = settings.not_before().unwrap_or(Slot::start_of(Day::FIRST));
    let mut gaps = Vec::new();
    let mut leave_free = |from: Slot, to: Slot| {
        if from < to {
            gaps.push(Gap { slot: from, length: to.start - from.start });
        }
    };
    for day in sprint.each_day() {
        let Some(hours) = sprint.working_hours(person, day) else { continue };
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
