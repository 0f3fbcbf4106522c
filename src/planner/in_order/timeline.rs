//! One person's time for work, with the gaps laid end to end.
//!
//! Work flows around whatever lies between the gaps. So all that matters about a moment is its *position*: how much
//! time for work comes before it. A focus caps each day's work, and leaves open which hours that takes. Then a moment has
//! two positions: the least that can lie before it if its day is worked in full, and the most.

use std::ops::Range;

use crate::model::{Day, FINEST_STEP, Gap, MIDNIGHT, Minutes, Slot, Window};

const STEPS_PER_DAY: usize = (MIDNIGHT.0 / FINEST_STEP.0) as usize;

/// How positions are counted.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Ruler {
    /// Each day is as long as its focus allows.
    #[default]
    Focus,
    /// All usable time counts.
    Clock,
}

pub struct Timeline {
    /// All that is usable, and the part of it in which work goes if nothing needs other hours.
    pub gaps: Vec<Gap>,
    pub usual: Vec<Gap>,
    /// The start of each 5 minutes in the gaps.
    steps: Vec<Slot>,
    /// The position on the clock of each 5-minute mark, up to the end of the last gap.
    positions: Vec<Minutes>,
    /// By the day's number, up to that of the last gap.
    days: Vec<Workday>,
}

/// Where a day lies on each ruler.
#[derive(Clone)]
pub struct Workday {
    pub clock: Range<Minutes>,
    focus: Range<Minutes>,
}

impl Workday {
    /// The most work in it.
    pub fn most(&self) -> Minutes {
        self.focus.end - self.focus.start
    }
}

impl Timeline {
    /// The gaps are in order, and lie between 5-minute marks.
    pub fn new(gaps: Vec<Gap>, usual: Vec<Gap>) -> Self {
        let in_gap =
            |&Gap { slot, length }: &Gap| (0..length / FINEST_STEP).map(move |step| slot.after(step * FINEST_STEP));
        let steps: Vec<Slot> = gaps.iter().flat_map(in_gap).collect();
        let mut positions = Vec::new();
        for (&step, before) in steps.iter().zip(0..) {
            positions.resize(mark(step) + 1, before * FINEST_STEP);
        }
        let mut last = Workday { clock: Range::default(), focus: Range::default() };
        let next_day = |day: Day| {
            let [all, most] = [&gaps, &usual].map(|gaps| on(gaps, day).iter().map(|gap| gap.length).sum::<Minutes>());
            last =
                Workday { clock: last.clock.end..last.clock.end + all, focus: last.focus.end..last.focus.end + most };
            last.clone()
        };
        let days = (0..=gaps.last().map_or(0, |gap| gap.slot.day.0)).map(Day).map(next_day).collect();
        Self { gaps, usual, steps, positions, days }
    }

    /// One in which every gap may be worked.
    pub fn without_focus(gaps: Vec<Gap>) -> Self {
        Self::new(gaps.clone(), gaps)
    }

    pub fn gaps_on(&self, day: Day) -> &[Gap] {
        on(&self.gaps, day)
    }

    pub fn days(&self) -> &[Workday] {
        &self.days
    }

    pub fn most_on(&self, day: Day) -> Minutes {
        self.days.get(day.0 as usize).map_or(Minutes::ZERO, Workday::most)
    }

    /// The most work in all.
    pub fn total(&self) -> Minutes {
        self.days.last().map_or(Minutes::ZERO, |day| day.focus.end)
    }

    /// Whether the focus leaves any usable time unused.
    pub fn is_capped(&self) -> bool {
        self.days.last().is_some_and(|day| day.focus.end < day.clock.end)
    }

    /// The least work that lies before a moment, if every day is worked in full.
    pub fn start_of(&self, moment: Slot) -> Minutes {
        self.stretch(Window { earliest: moment, latest: moment }, Ruler::Focus).start
    }

    /// On the clock.
    pub fn position(&self, moment: Slot) -> Minutes {
        self.positions.get(mark(moment)).copied().unwrap_or(self.steps.len() as u32 * FINEST_STEP)
    }

    /// The 5 minutes that start at a position on the clock.
    pub fn step_at(&self, position: Minutes) -> Slot {
        self.steps[(position / FINEST_STEP) as usize]
    }

    /// The positions that work within a window lies between.
    ///
    /// Sound: fill each day of a plan up to its focus, with any of its usable time, and lay those minutes end to end. A
    /// minute then has no more before it in its day than the clock has, and no more after it.
    pub fn stretch(&self, Window { earliest, latest }: Window, ruler: Ruler) -> Range<Minutes> {
        let [from, to] = [earliest, latest].map(|moment| self.position(moment));
        if ruler == Ruler::Clock {
            return from..to;
        }
        let [first, last] = [earliest, latest].map(|moment| self.days.get(moment.day.0 as usize));
        let start = first.map_or(self.total(), |day| day.focus.end - day.most().min(day.clock.end - from));
        start..last.map_or(self.total(), |day| day.focus.start + day.most().min(to - day.clock.start))
    }

    /// The earliest that work ends which is done up to a position above zero, if the focus allows that much.
    pub fn end_at(&self, position: Minutes) -> Option<Slot> {
        let day = self.days.get(self.days.partition_point(|day| day.focus.end < position))?;
        Some(self.step_at(day.clock.start + (position - day.focus.start) - FINEST_STEP).after(FINEST_STEP))
    }

    /// The latest that work starts which is done from a position below the total.
    fn start_at(&self, position: Minutes) -> Slot {
        let day = &self.days[self.days.partition_point(|day| day.focus.end <= position)];
        self.step_at(day.clock.end - (day.focus.end - position))
    }

    /// The earliest end and the latest start of some work within a window, if it fits there.
    pub fn extremes(&self, window: Window, length: Minutes) -> Option<(Slot, Slot)> {
        let [clock, focus] = [Ruler::Clock, Ruler::Focus].map(|ruler| self.stretch(window, ruler));
        if clock.start + length > clock.end || focus.start + length > focus.end {
            return None;
        }
        let end = self.step_at(clock.start + length - FINEST_STEP).after(FINEST_STEP);
        let start = self.step_at(clock.end - length);
        Some((end.max(self.end_at(focus.start + length)?), start.min(self.start_at(focus.end - length))))
    }
}

fn on(gaps: &[Gap], day: Day) -> &[Gap] {
    let from_then = &gaps[gaps.partition_point(|gap| gap.slot.day < day)..];
    &from_then[..from_then.partition_point(|gap| gap.slot.day == day)]
}

/// The number of the last 5-minute mark that is no later than a moment.
fn mark(moment: Slot) -> usize {
    (moment.day.0 as usize).saturating_mul(STEPS_PER_DAY).saturating_add((moment.start / FINEST_STEP) as usize)
}
