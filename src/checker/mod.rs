//! Grades somebody's answer: first by the rules, then against the best score.
//!
//! No verdict rests on the planner's word alone. An answer is said to fall short only if a better plan can be shown, and
//! is optimal only if the best score is proven. If it beats what was proven, the verdict says so.

mod conditions;
mod in_order;
mod people;
mod rules;
mod shortfall;
#[cfg(test)]
mod tests;

use compact_str::CompactString;
use serde::{Deserialize, Serialize};

use crate::capped::Capped;
use crate::model::{Level, Minutes, Outcome, People, Placement, Priority, Span, Sprint, TaskIndex};
use crate::planner::{Budget, Fit, Method, Plan, Proof, plan_around};
pub use rules::{Fault, Rule};

/// An answer as it was written. Nothing in it need be true of the sprint.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    /// Part (a), if the first line has a day and a time.
    pub first_slot: Option<Claim>,
    pub first_span: Span,
    pub entries: Vec<Entry>,
}

/// A day, and minutes from its midnight, that need not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Claim {
    pub day: i64,
    pub start: i64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub id: CompactString,
    pub claim: Claim,
    /// The length of a piece. A whole event has none.
    pub length: Option<Minutes>,
    /// The names after its `for`.
    pub people: Box<[CompactString]>,
    pub span: Span,
}

/// How good an answer is.
///
/// # Example
///
/// ```
/// # let sprint: sprintfit::Sprint = "1\n1\nlunch 1 12 1\n3\nreview 2 9\ndesign 4 5\ndocs 3 1".parse()?;
/// assert_eq!(sprint.check("1 9\n2\nreview 1 10\ndesign 1 13"), sprintfit::Verdict::Optimal);
/// # Ok::<(), sprintfit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Verdict {
    /// It breaks no rule and has the best score.
    Optimal,
    /// It breaks no rule, and each priority has as many events as fit around the higher ones
    /// where it put them. Other choices for the higher ones would give a better score.
    Accepted,
    /// It breaks a rule, or some priority could have more events without touching the higher ones.
    Wrong,
    /// It is not in the output format.
    Unreadable,
    /// It breaks no rule, but the search ran out of budget before it could say more.
    Unproven,
    /// It breaks no rule, and beats a score that Sprintfit had proven out of reach. It passes: the fault is Sprintfit's.
    BeatsProof,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub verdict: Verdict,
    /// Whether it is proven that the answer is not wrong.
    pub acceptable: bool,
    pub faults: Capped<Fault>,
    /// For each entry of the answer: its task, if the id is known, and whether a fault involves it.
    pub marks: Vec<Mark>,
    /// The entries that count towards the score: known tasks, once each, in working hours.
    pub placements: Vec<Placement>,
    pub shortfall: Option<Shortfall>,
    /// A plan that beats the answer, or a right one beside an answer that breaks a rule.
    pub better: Option<Plan>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    pub task: Option<TaskIndex>,
    /// The people that the entry names, or else those whom the task is for.
    pub people: People,
    pub faulty: bool,
}

/// The first priority at which the better plan has more events than the answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shortfall {
    pub priority: Priority,
    pub has: usize,
    pub could_have: usize,
    /// The answer's tasks of higher priority that the better plan moves or leaves out.
    pub changed: Capped<TaskIndex>,
    /// In a sprint in order: the place of the item that falls short, and its outcome in the answer and in the better plan.
    pub item: Option<(usize, Outcome, Outcome)>,
}

/// Grades an answer, given the planner's plan for the sprint.
pub fn check(sprint: &Sprint, best: &Plan, answer: &Answer) -> Report {
    check_within(sprint, best, answer, &mut Budget::default())
}

fn check_within(sprint: &Sprint, best: &Plan, answer: &Answer, budget: &mut Budget) -> Report {
    let rules::Findings { faults, marks, placements, possible } = rules::apply(sprint, answer);
    let Grade { verdict, acceptable, better } = match Method::of(sprint) {
        _ if !possible => Grade::wrong(None),
        Method::InOrder => grade_in_order(sprint, best, &placements),
        Method::Packing | Method::Rules => grade(sprint, best, &placements, budget),
    };
    let shortfall = if sprint.is_in_order { in_order::shortfall } else { shortfall::between };
    let verdict = if faults.is_empty() { verdict } else { Verdict::Wrong };
    let better = if better.is_none() && verdict == Verdict::Wrong { Some(best.clone()) } else { better };
    Report {
        shortfall: better.as_ref().and_then(|plan| shortfall(sprint, &placements, &plan.placements)),
        better: better.map(|plan| Plan { first_slot: best.first_slot, ..plan }),
        acceptable: acceptable && faults.is_empty(),
        verdict,
        faults,
        marks,
        placements,
    }
}

struct Grade {
    verdict: Verdict,
    acceptable: bool,
    better: Option<Plan>,
}

impl Grade {
    fn wrong(better: Option<Plan>) -> Self {
        Self { verdict: Verdict::Wrong, acceptable: false, better }
    }
}

/// Grades placements that could all be held, and finds the plan that proves a shortfall.
fn grade(sprint: &Sprint, best: &Plan, given: &[Placement], budget: &mut Budget) -> Grade {
    let score = sprint.score(given);
    let best_score = sprint.score(&best.placements);
    let beaten_at = first_behind(&score, &best_score);
    if first_behind(&best_score, &score).is_some_and(|rank| score[rank].planned > best.proof.at_most(best_score[rank]))
    {
        return Grade { verdict: Verdict::BeatsProof, acceptable: true, better: None };
    }
    if beaten_at.is_none() && best.proof == Proof::Complete {
        return Grade { verdict: Verdict::Optimal, acceptable: true, better: None };
    }
    if Method::of(sprint) == Method::Rules {
        // An event may have to move aside for one that waits for it, so there is no lenient reading.
        let unproven = Grade { verdict: Verdict::Unproven, acceptable: false, better: None };
        return if beaten_at.is_some() { Grade::wrong(Some(best.clone())) } else { unproven };
    }
    let mut certain = true;
    for (priority, fit) in shortfall::room_for_one_more(sprint, given, &score, budget) {
        if let Fit::Yes(_) = fit {
            let plan = plan_around(sprint, &shortfall::above(priority, sprint, given), budget);
            if first_behind(&score, &sprint.score(&plan.placements)).is_some() {
                return Grade::wrong(Some(plan));
            }
        }
        certain = false;
    }
    let better = beaten_at.map(|rank| shortfall::closest_better(sprint, given, score[rank].priority, best, budget));
    let verdict = if certain && better.is_some() { Verdict::Accepted } else { Verdict::Unproven };
    Grade { verdict, acceptable: certain, better }
}

fn grade_in_order(sprint: &Sprint, best: &Plan, given: &[Placement]) -> Grade {
    let is_proven = |place: usize| best.proof.items_proven().is_none_or(|proven| place < proven);
    let verdict = match in_order::first_difference(sprint, given, &best.placements) {
        Some((_, ours, theirs)) if ours < theirs => return Grade::wrong(Some(best.clone())),
        Some((place, ..)) if is_proven(place) => Verdict::BeatsProof,
        None if best.proof == Proof::Complete => Verdict::Optimal,
        _ => Verdict::Unproven,
    };
    Grade { verdict, acceptable: verdict != Verdict::Unproven, better: None }
}

/// The rank of the priority that decides between two scores, if `ours` loses there.
fn first_behind(ours: &[Level], theirs: &[Level]) -> Option<usize> {
    let rank = ours.iter().zip(theirs).position(|(ours, theirs)| ours != theirs)?;
    (ours[rank].planned < theirs[rank].planned).then_some(rank)
}

impl Report {
    /// Whether the answer passes, or `None` if a search that ran out leaves that open.
    pub fn passes(&self, strict: bool) -> Option<bool> {
        match self.verdict {
            Verdict::Optimal | Verdict::BeatsProof => Some(true),
            _ if self.acceptable && !strict => Some(true),
            Verdict::Unproven if !strict || self.shortfall.is_none() => None,
            _ => Some(false),
        }
    }
}
