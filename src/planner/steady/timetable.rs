//! A plan on the clock, in which one task at a time can be taken out and put back elsewhere.

use std::cmp::Reverse;

use crate::model::{
    Condition, Day, Demands, Extent, FINEST_STEP, Gap, Ledger, Minutes, People, Placement, QUARTER_HOUR, Sprint,
    TaskIndex, Window,
};
use crate::planner::budget::{Budget, steps};

pub struct Timetable<'a> {
    sprint: &'a Sprint,
    demands: Demands,
    leads_to: Vec<Vec<TaskIndex>>,
    /// The pieces that are in, and the time that pins keep.
    ledger: Ledger,
    reservations: Vec<Placement>,
    /// For each task, in order.
    pub pieces: Vec<Vec<Placement>>,
}

impl<'a> Timetable<'a> {
    /// The placements must be a valid plan, or a part of one.
    pub fn new(sprint: &'a Sprint, placements: &[Placement]) -> Self {
        let demands = sprint.demands();
        let mut leads_to = vec![Vec::new(); sprint.tasks.len()];
        for task in sprint.task_indices() {
            demands[task].waits_for.iter().for_each(|&earlier| leads_to[earlier].push(task));
        }
        let (mut ledger, reservations) = (Ledger::new(sprint), sprint.reservations());
        let mut pieces = vec![Vec::new(); sprint.tasks.len()];
        for &placed in reservations.iter().chain(placements) {
            ledger.book(placed);
        }
        for &placed in placements {
            pieces[placed.task].push(placed);
        }
        Self { sprint, demands, leads_to, ledger, reservations, pieces }
    }

    pub fn placements(&self) -> Vec<Placement> {
        let mut all = self.pieces.concat();
        all.sort_unstable();
        all
    }

    pub fn take_out(&mut self, task: TaskIndex) -> Vec<Placement> {
        let pieces = std::mem::take(&mut self.pieces[task]);
        let unpinned = pieces.iter().filter(|placed| self.reservations.binary_search(placed).is_err());
        unpinned.for_each(|&placed| self.ledger.cancel(placed));
        pieces
    }

    /// Puts in a task that is out, if its pieces break no rule beside the tasks that are in. Tells whether it did.
    pub fn put(&mut self, task: TaskIndex, pieces: &[Placement]) -> bool {
        let (sprint, length) = (self.sprint, self.sprint.tasks[task].length);
        let Some(people) = pieces.first().map(|first| first.people) else { return false };
        let is_whole = pieces.iter().map(|placed| u64::from(placed.length)).sum::<u64>() == u64::from(length);
        let mut pins = sprint.rules_of(task).filter(|rule| matches!(rule.condition, Condition::At(..)));
        if !is_whole
            || !pieces.iter().all(|&placed| placed.people == people && self.suits(placed))
            || !pins.all(|rule| sprint.pinned_by(rule).is_some_and(|pin| pieces.contains(&pin)))
        {
            return false;
        }
        self.put_some(task, pieces)
    }

    /// Whether a piece could be these people's, with the rest of its task where it is.
    pub fn may_go_to(&self, placed: Placement, people: People) -> bool {
        placed.people == people
            || self.pieces[placed.task].len() == 1 && self.options(placed.task).any(|it| it == people)
    }

    /// Gives each of two tasks' pieces the time and the people of the other, if that breaks no rule. Tells whether it did.
    pub fn swap(&mut self, one: Placement, other: Placement) -> bool {
        let old = [one, other].map(|placed| (placed.task, self.take_out(placed.task)));
        let moved = |pieces: &[Placement], from: Placement, to: Placement| {
            joined(pieces.iter().map(|&it| if it == from { Placement { task: it.task, ..to } } else { it }).collect())
        };
        let has_swapped =
            self.put(one.task, &moved(&old[0].1, one, other)) && self.put(other.task, &moved(&old[1].1, other, one));
        if !has_swapped {
            self.take_out(one.task);
            for (task, pieces) in &old {
                self.put_some(*task, pieces);
            }
        }
        has_swapped
    }

    /// As [`Self::put`], for pieces that suit their task, and need not be all of it.
    pub fn put_some(&mut self, task: TaskIndex, pieces: &[Placement]) -> bool {
        let is_repeat = |pair: &[Placement]| pair[0] == pair[1];
        let booked: Vec<Placement> = pieces.iter().copied().take_while(|&placed| self.ledger.book(placed)).collect();
        let is_in = booked.len() == pieces.len() && !pieces.windows(2).any(is_repeat);
        self.pieces[task] = booked;
        if !is_in {
            self.take_out(task);
        }
        is_in
    }

    /// Whether this could be one piece of its task, beside the tasks that are in.
    pub fn suits(&self, placed: Placement) -> bool {
        let (staffing, whole) = (self.demands[placed.task].staffing, self.sprint.tasks[placed.task].length);
        (placed.length == whole
            || placed.length >= self.least(placed.task) && placed.length.is_multiple_of(FINEST_STEP))
            && staffing.options().any(|people| people == placed.people)
            && (!staffing.is_meeting || placed.slot.start.is_multiple_of(QUARTER_HOUR))
            && self.window(placed.task, placed.people).allows(placed.slot, placed.length)
            && self.ledger.allows(placed)
    }

    /// The shortest that a piece of a task may be.
    pub fn least(&self, task: TaskIndex) -> Minutes {
        let whole = self.sprint.tasks[task].length;
        self.demands[task].split.map_or(whole, |least| least.rounded_up_to(FINEST_STEP).min(whole))
    }

    pub fn options(&self, task: TaskIndex) -> impl Iterator<Item = People> + use<> {
        self.demands[task].staffing.options()
    }

    fn window(&self, task: TaskIndex, people: People) -> Window {
        let extent = |&other: &TaskIndex| {
            let (first, last) = self.pieces[other].first().zip(self.pieces[other].last())?;
            Some(Extent { start: first.slot, end: last.end(), people: first.people })
        };
        let demand = &self.demands[task];
        let window =
            demand.waits_for.iter().filter_map(extent).fold(demand.window(people), |left, it| left.after(it, people));
        self.leads_to[task].iter().filter_map(extent).fold(window, |left, it| left.before(it, people))
    }

    /// Pieces for so much of a task that end on the earliest day that they can, which is before `limit`. They are as
    /// few as that day allows.
    pub fn soonest(
        &self,
        task: TaskIndex,
        length: Minutes,
        people: People,
        limit: Day,
        budget: &mut Budget,
    ) -> Option<Vec<Placement>> {
        let (window, least) = (self.window(task, people), self.least(task));
        let mut open: Vec<Gap> = Vec::new();
        for day in (window.earliest.day.0..limit.0.min(window.latest.day.next().0)).map(Day) {
            if !budget.spend(steps(300, people.len()) + steps(10, open.len())) {
                return None;
            }
            for gap in self.ledger.free_on(day, people).into_iter().filter_map(|gap| gap.within(window)) {
                if self.demands[task].staffing.is_meeting {
                    open.extend(gap.meeting_starts(length).next().map(|slot| Gap { slot, length }));
                } else if gap.length >= least {
                    open.push(Gap { length: gap.length.rounded_down_to(FINEST_STEP).min(length), ..gap });
                }
            }
            open.sort_by_key(|gap| Reverse(gap.length));
            open.truncate((length / least) as usize);
            if let Some(times) = spread(length, least, &open) {
                return Some(
                    times.into_iter().map(|Gap { slot, length }| Placement { slot, task, length, people }).collect(),
                );
            }
        }
        None
    }
}

/// Shares a length among the first few gaps, which are the longest. The earlier ones are filled first.
fn spread(length: Minutes, least: Minutes, gaps: &[Gap]) -> Option<Vec<Gap>> {
    let mut held = Minutes::ZERO;
    let filling = gaps.iter().position(|gap| {
        held += gap.length;
        held >= length
    })?;
    let mut pieces = gaps[..=filling].to_vec();
    pieces.sort_by_key(|gap| gap.slot);
    let mut extra = length - pieces.len() as u32 * least;
    for piece in &mut pieces {
        piece.length = piece.length.min(least + extra);
        extra -= piece.length - least;
    }
    Some(pieces)
}

/// One task's pieces in order, with any that touch made one.
fn joined(mut pieces: Vec<Placement>) -> Vec<Placement> {
    pieces.sort_unstable();
    pieces.dedup_by(|next, last| {
        let touches = last.end() == next.slot;
        if touches {
            last.length += next.length;
        }
        touches
    });
    pieces
}
