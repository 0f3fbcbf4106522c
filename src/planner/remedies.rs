//! Finds the smallest changes to one task that let it into the plan, at no cost to its own priority or a higher one.

use serde::{Deserialize, Serialize};

use super::{Budget, Plan, plan_within};
use crate::model::{Condition, FINEST_STEP, HOUR, Level, Minutes, Rule, Span, Sprint, TaskIndex, When, rank};

/// The shortest pieces to offer, the mildest first.
const PIECES: [u32; 7] = [240, 180, 120, 90, 60, 30, 15];
/// A trial plan gets this part of the usual budget. What is offered is then verified with all of it.
const TRIAL_SHARE: u64 = 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// A day's number.
    Due(i64),
    Split(Minutes),
    Shorten(Minutes),
    /// One of the sprint's rules, by its index.
    Drop(usize),
}

impl Remedy {
    fn applied(self, sprint: &Sprint, task: TaskIndex) -> Sprint {
        let mut changed = sprint.clone();
        let mut replace = |condition: Condition| {
            changed.rules.retain(|rule| rule.task != task || rule.condition.keyword() != condition.keyword());
            changed.rules.push(Rule { task, condition, span: Span::default() });
        };
        match self {
            Self::Due(day) => replace(Condition::Due(When::Day(day))),
            Self::Split(least) => replace(Condition::Split(least)),
            Self::Shorten(length) => changed.tasks[task].length = length,
            Self::Drop(index) => drop(changed.rules.remove(index)),
        }
        changed
    }
}

/// Gives `on_found` the smallest change of each kind that works. `plan` leaves the task out.
pub fn remedies(sprint: &Sprint, plan: &Plan, task: TaskIndex, mut on_found: impl FnMut(Remedy)) {
    let score = sprint.score(&plan.placements);
    let works_within = |remedy: Remedy, mut budget: Budget| {
        let changed = remedy.applied(sprint, task);
        changed.is_within_rule_limits()
            && costs_nothing(&changed, &plan_within(&changed, &mut budget, &mut drop), task, &score)
    };
    // Each list goes from the mildest change to the strongest, and a stronger one works if a milder one does.
    let mut offer_mildest = |options: Vec<Remedy>| {
        let fails = |&remedy: &Remedy| !works_within(remedy, Budget::default().divided_by(TRIAL_SHARE));
        if options.last().is_some_and(|strongest| !fails(strongest)) {
            let mildest = options[..options.len() - 1].partition_point(fails);
            options[mildest..]
                .iter()
                .take(2)
                .find(|&&remedy| works_within(remedy, Budget::default()))
                .inspect(|&&remedy| on_found(remedy));
        }
    };

    let length = sprint.tasks[task].length;
    let demands = &sprint.demands()[task];
    if let Some(due) = demands.due {
        offer_mildest((due.max(0) + 1..=sprint.days.into()).map(Remedy::Due).collect());
    }
    let is_new = |&least: &Minutes| 2 * least <= length && demands.split.is_none_or(|now| least < now);
    offer_mildest(PIECES.map(Minutes).into_iter().filter(is_new).map(Remedy::Split).collect());
    let step = if sprint.is_whole_hours() { HOUR } else { FINEST_STEP };
    offer_mildest((1..length.min(1_000 * HOUR) / step).rev().map(|steps| Remedy::Shorten(steps * step)).collect());
    for (index, rule) in sprint.rules.iter().enumerate() {
        let binds_it = match &rule.condition {
            Condition::Split(_) => false,
            Condition::Before(id) if *id == sprint.tasks[task].id => true,
            _ => rule.task == task,
        };
        if binds_it {
            offer_mildest(vec![Remedy::Drop(index)]);
        }
    }
}

fn costs_nothing(changed: &Sprint, plan: &Plan, task: TaskIndex, before: &[Level]) -> bool {
    let own = rank(before, changed.tasks[task].priority);
    let after = changed.score(&plan.placements);
    changed.planned(&plan.placements)[task]
        && (0..=own).all(|level| after[level].planned >= before[level].planned + usize::from(level == own))
}
