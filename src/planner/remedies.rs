//! Finds the smallest changes to one task that let it into the plan, at no cost to its own priority or a higher one.
//!
//! Each kind of change is a ladder, from the mildest to the strongest. Bisection finds the first rung that improves the
//! score at all, since a stronger change never makes that worse. The first rung from there that costs nothing is offered.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::budget::Budget;
use super::method::best_score_within;
use crate::model::{
    Condition, Crew, FINEST_STEP, FreeTime, HOUR, Minutes, Person, Placement, Rule, Span, Sprint, TaskIndex, When, rank,
};

/// The shortest pieces to offer, the mildest first.
const PIECES: [u32; 7] = [240, 180, 120, 90, 60, 30, 15];
/// A trial plan gets this part of the usual budget. What is offered is then verified with all of it.
const TRIAL_SHARE: u64 = 25;
/// How many rungs are tried from the first that improves the score, and how many of those are verified.
const MOST_TRIED: usize = 200;
const MOST_VERIFIED: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// A day's number.
    Due(i64),
    Split(Minutes),
    Shorten(Minutes),
    Give(Person),
    /// One of the sprint's rules, by its index.
    Drop(usize),
}

impl Remedy {
    pub(super) fn applied(self, sprint: &Sprint, task: TaskIndex) -> Sprint {
        let mut changed = sprint.clone();
        let mut replace = |condition: Condition| {
            changed.rules.retain(|rule| rule.task != task || rule.condition.keyword() != condition.keyword());
            let place = changed.rules.partition_point(|rule| rule.task <= task);
            changed.rules.insert(place, Rule { task, condition, span: Span::default() });
        };
        match self {
            Self::Due(day) => replace(Condition::Due(When::Day(day))),
            Self::Split(least) => replace(Condition::Split(least)),
            Self::Give(person) => replace(Condition::For(Crew::OneOf(vec![sprint.team[person].name.clone()]))),
            Self::Shorten(length) => changed.tasks[task].length = length,
            Self::Drop(index) => drop(changed.rules.remove(index)),
        }
        changed
    }
}

/// Gives `on_found` the smallest change of each kind that works. The plan with these placements leaves the task out.
pub fn remedies(sprint: &Sprint, placements: &[Placement], task: TaskIndex, mut on_found: impl FnMut(Remedy)) {
    let trials = Trials::new(sprint, placements, task);
    let length = sprint.tasks[task].length;
    let demands = sprint.demands();
    let demand = &demands[task];
    let mut offer = |found: Option<Remedy>| {
        if let Some(remedy) = found {
            on_found(remedy);
        }
    };
    let mildest = |ladder: Vec<Remedy>| {
        let first = trials.first_improving(ladder.len(), |rung| ladder[rung]);
        trials.first_free(ladder[first..].iter().copied())
    };

    if let Some(due) = demand.due {
        offer(mildest((due.max(0).saturating_add(1)..=sprint.days.into()).map(Remedy::Due).collect()));
    }
    let is_new = |&least: &Minutes| 2 * least <= length && demand.split.is_none_or(|now| least < now);
    if !demand.staffing.is_meeting {
        offer(mildest(PIECES.map(Minutes).into_iter().filter(is_new).map(Remedy::Split).collect()));
        // Whoever has the most time left is asked first.
        let mut others: Vec<Person> = (sprint.everybody() - demand.staffing.people).iter().collect();
        others.sort_by_cached_key(|&person| Reverse(FreeTime::of_person(sprint, person, placements).total()));
        offer(trials.first_free(others.into_iter().map(Remedy::Give)));
    }
    offer(trials.shortening(demand.split));
    for (index, rule) in sprint.rules.iter().enumerate() {
        let binds_it = match &rule.condition {
            Condition::Split(_) | Condition::For(_) => false,
            Condition::Before(id) if *id == sprint.tasks[task].id => true,
            _ => rule.task == task,
        };
        if binds_it {
            offer(trials.first_free([Remedy::Drop(index)]));
        }
    }
}

struct Trials<'a> {
    sprint: &'a Sprint,
    task: TaskIndex,
    /// The counts to beat, from the highest priority down to the task's own.
    counts: Vec<usize>,
}

impl<'a> Trials<'a> {
    fn new(sprint: &'a Sprint, placements: &[Placement], task: TaskIndex) -> Self {
        let score = sprint.score(placements);
        let own = rank(&score, sprint.tasks[task].priority);
        Self { sprint, task, counts: score[..=own].iter().map(|level| level.planned).collect() }
    }

    /// The same counts after a change, and whether the task is then planned.
    fn run(&self, remedy: Remedy, budget: &mut Budget) -> Option<(Vec<usize>, bool)> {
        let changed = Some(remedy.applied(self.sprint, self.task)).filter(Sprint::is_within_rule_limits)?;
        let placements = best_score_within(&changed, budget, &mut drop).placements;
        let counts = changed.score(&placements).iter().take(self.counts.len()).map(|level| level.planned).collect();
        Some((counts, changed.planned(&placements)[self.task]))
    }

    fn improves(&self, remedy: Remedy) -> bool {
        self.run(remedy, &mut Budget::default().divided_by(TRIAL_SHARE)).is_some_and(|(counts, _)| counts > self.counts)
    }

    fn is_free(&self, remedy: Remedy, budget: &mut Budget) -> bool {
        self.run(remedy, budget).is_some_and(|(counts, is_planned)| {
            is_planned
                && counts.last() > self.counts.last()
                && counts.iter().zip(&self.counts).all(|(new, old)| new >= old)
        })
    }

    /// The first of so many rungs that improves the score, or else their number.
    fn first_improving(&self, rungs: usize, remedy: impl Fn(usize) -> Remedy) -> usize {
        // Most ladders do not help at all, which the last rung shows at once.
        let Some(last) = rungs.checked_sub(1).filter(|&last| self.improves(remedy(last))) else { return rungs };
        let (mut low, mut high) = (0, last);
        while low < high {
            let middle = low.midpoint(high);
            if self.improves(remedy(middle)) { high = middle } else { low = middle + 1 }
        }
        high
    }

    fn first_free(&self, rungs: impl IntoIterator<Item = Remedy>) -> Option<Remedy> {
        // These trials share one budget, so many easy ones are made, but not many hard ones.
        let mut budget = Budget::default();
        let seems_free = |&remedy: &Remedy| {
            let mut part = budget.set_aside(TRIAL_SHARE);
            let is_free = self.is_free(remedy, &mut part);
            budget.take_back(part);
            is_free
        };
        let likely = rungs.into_iter().take(MOST_TRIED).filter(seems_free);
        likely.take(MOST_VERIFIED).find(|&remedy| self.is_free(remedy, &mut Budget::default()))
    }

    /// The longest length that works.
    ///
    /// Shorter does not always fit: in days of 2 hours with `split 2h`, 6 hours do and 5 do not. But take the lengths
    /// that are the pinned pieces and a whole number of shortest pieces. If one of those fits, so does each shorter one.
    /// And between two of them, if a length fits, so does each shorter one. So it bisects twice.
    fn shortening(&self, split: Option<Minutes>) -> Option<Remedy> {
        let step = if self.sprint.is_whole_hours() { HOUR } else { FINEST_STEP };
        let longest = self.sprint.tasks[self.task].length - step;
        let pieces = self.sprint.rules_of(self.task).filter_map(|rule| match rule.condition {
            Condition::At(_, _, piece) => Some(piece),
            _ => None,
        });
        // A pin without a length is for the whole task, whatever that is.
        let pinned: Option<Minutes> = pieces.sum();
        let piece = match split {
            Some(least) if pinned.is_some() => least.rounded_up_to(step),
            _ => longest + step,
        };
        let base = pinned.unwrap_or_default().rounded_up_to(step);
        if base.max(step) > longest {
            return None;
        }

        let anchors = ((longest - base) / piece) as usize + 1;
        let anchor = |rung: usize| base + (anchors - 1 - rung) as u32 * piece;
        let found = self.first_improving(anchors, |rung| Remedy::Shorten(anchor(rung).max(step)));
        if found >= anchors {
            return None;
        }
        let anchor = anchor(found);

        let top = longest.min(anchor + piece - step);
        let shorter = |rung: usize| Remedy::Shorten(top - rung as u32 * step);
        let found = self.first_improving(((top - anchor.max(step)) / step) as usize + 1, shorter);
        self.first_free((found..(top / step) as usize).map(shorter))
    }
}
