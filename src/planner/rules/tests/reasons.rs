//! Each reason is checked by planning only what it cites.

use proptest::prelude::*;

use super::tiny_sprints;
use crate::model::{Condition, Sprint, TaskIndex};
use crate::planner::{Reason, left_out, plan};
use crate::testing::{Scale, for_all, planted_team, sprint};
use crate::wording::Lang;

fn said(text: &str) -> Vec<String> {
    let sprint = sprint(text);
    left_out(&sprint, &plan(&sprint)).iter().map(|out| Lang::En.reason(&sprint, out)).collect()
}

#[test]
fn a_reason_names_the_pin_or_the_prerequisite_and_the_true_longest_gap() {
    let cases = [
        (
            include_str!("../../../../tests/cases/faults/reason-gap-number.txt"),
            "The time that is pinned for T0 is in its way. The longest gap that is left has 1 hour 19 minutes.",
        ),
        (
            include_str!("../../../../tests/cases/faults/reason-pin-gap.txt"),
            "The time that is pinned for call is in its way. The longest gap that is left has 4 hours.",
        ),
        (
            include_str!("../../../../tests/cases/faults/reason-pin-own-rules.txt"),
            "The time that is pinned for call is in its way.",
        ),
        (
            include_str!("../../../../tests/cases/faults/reason-prerequisite.txt"),
            "It would fit by itself, but too little time is left after design, which it waits for.",
        ),
        (
            "days 1\nto plan:\nfirst 2h 1 at 1 9:00\nsecond 2h 9 at 1 10:00\nfar 1h 1 at 1 15:00",
            "The time that is pinned for first is in its way.",
        ),
        (
            "days 2\nto plan:\nlong 8h 9 split 2h due 1\ncall 1h 1 at 1 9:00\nlater 1h 1 at 2 9:00",
            "The time that is pinned for call is in its way.",
        ),
        (
            "days 1\nfixed:\nlunch 1 12 1\nto plan:\ncall 4h 1 at 1 13:00\nlong 5h 9",
            "It is longer than every gap: the longest has 3 hours.",
        ),
    ];
    for (text, reason) in cases {
        assert_eq!(said(text), [reason]);
    }
}

/// Whether a task is planned if it is the only one.
fn fits_by_itself(whole: &Sprint, task: TaskIndex) -> bool {
    let mut alone = Sprint { tasks: Vec::new(), rules: Vec::new(), ..whole.clone() };
    let names_a_task =
        |condition: &Condition| condition.other().is_some_and(|id| whole.tasks.iter().any(|it| it.id == id));
    let rules = whole.rules_of(task).filter(|rule| !names_a_task(&rule.condition));
    alone.push_task(whole.tasks[task].clone(), rules.map(|rule| (rule.condition.clone(), rule.span)));
    !plan(&alone).placements.is_empty()
}

#[test]
fn only_a_task_that_does_not_fit_by_itself_is_blamed_on_its_own_rules() {
    let mut seen = [0; 3];
    let teams = any::<u64>().prop_map(|seed| planted_team(seed, Scale::TINY).text);
    for_all(4_000, prop_oneof![tiny_sprints(), teams], |text| {
        let sprint = sprint(&text);
        for out in left_out(&sprint, &plan(&sprint)) {
            let is_pinned = sprint.rules_of(out.task).any(|rule| matches!(rule.condition, Condition::At(..)));
            let kind = match out.reason {
                Reason::NoTimeWithinRules | Reason::NoSharedTime | Reason::LongerThanGaps { .. } => 0,
                // A pin that clashes with another may have other faults too.
                Reason::Pinned { .. } if !is_pinned => 1,
                Reason::NoTimeAfter { .. } => 2,
                _ => continue,
            };
            assert_eq!(fits_by_itself(&sprint, out.task), kind > 0, "{out:?} in {text}");
            seen[kind] += 1;
        }
    });
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}
