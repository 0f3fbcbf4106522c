//! What must be true of proven scores, and needs no oracle.

use proptest::prelude::any;

use super::counts;
use crate::formats::text::Written;
use crate::model::{Condition, Day, Interval, MIDNIGHT, Minutes, Rule, Slot, Sprint, TaskIndex, When};
use crate::planner::{Proof, plan};
use crate::random::Random;
use crate::testing::{Planted, Scale, for_all, planted, sprint};

fn proven(sprint: &Sprint) -> Vec<usize> {
    let plan = plan(sprint);
    assert_eq!(plan.proof, Proof::Complete, "{}", Written(sprint));
    counts(sprint, &plan)
}

fn for_all_planted(mut property: impl FnMut(&Planted, &mut Random)) {
    for_all(600, any::<u64>(), |seed| property(&planted(seed, Scale::SMALL), &mut Random::new(seed)));
}

#[test]
fn the_order_of_the_lines_does_not_matter() {
    for_all_planted(|planted, random| {
        let (head, tasks) = planted.text.split_once("to plan:\n").unwrap();
        let mut lines: Vec<&str> = tasks.lines().collect();
        random.sample(&mut lines, usize::MAX);
        assert_eq!(proven(&sprint(&format!("{head}to plan:\n{}", lines.join("\n")))), proven(&planted.sprint));
    });
}

/// `split` is no restriction, so it stays. A planted sprint's pins are all on free time, so none gains any by this.
#[test]
fn the_score_never_falls_when_a_rule_or_a_meeting_goes() {
    for_all_planted(|Planted { sprint, text, .. }, random| {
        let score = proven(sprint);
        let mut looser = sprint.clone();
        looser.rules.retain(|rule| matches!(rule.condition, Condition::Split(_)) || !random.one_in(5));
        let mut freer = sprint.clone();
        freer.fixed.retain(|_| !random.one_in(3));
        assert!(proven(&looser) >= score && proven(&freer) >= score, "{text}");
    });
}

/// Time runs backwards. A planted sprint has no dates, and each of its pins has a length.
fn mirrored(sprint: &Sprint) -> Sprint {
    let day = |day: i64| When::Day(i64::from(sprint.days) + 1 - day);
    let flipped = |time: Interval| Interval { start: MIDNIGHT - time.end, end: MIDNIGHT - time.start };
    let start = |start: Minutes, length: Minutes| MIDNIGHT - start - length;
    let mut mirror = sprint.clone();
    mirror.settings.hours = flipped(sprint.settings.hours);
    mirror.settings.breaks = sprint.settings.breaks.iter().copied().map(flipped).collect();
    for event in &mut mirror.fixed {
        event.slot =
            Slot { day: Day(sprint.days + 1 - event.slot.day.0), start: start(event.slot.start, event.length) };
    }
    for Rule { condition, .. } in &mut mirror.rules {
        *condition = match condition.clone() {
            Condition::From(When::Day(first)) => Condition::Due(day(first)),
            Condition::Due(When::Day(last)) => Condition::From(day(last)),
            Condition::After(id) => Condition::Before(id),
            Condition::Before(id) => Condition::After(id),
            Condition::At(When::Day(on), time, Some(length)) => {
                Condition::At(day(on), start(time, length), Some(length))
            }
            split => split,
        };
    }
    mirror
}

/// Order between two tasks is not symmetric: the later one needs the earlier, but the earlier can do without the later.
/// So with order, it is fitting a given set of tasks that a mirror cannot change.
#[test]
fn a_mirror_in_time_changes_neither_the_score_nor_what_fits() {
    for_all_planted(|Planted { sprint, text, plan }, _| {
        let mut unordered = sprint.clone();
        unordered.rules.retain(|rule| !rule.condition.other().is_some_and(|id| id.starts_with('T')));
        assert_eq!(proven(&mirrored(&unordered)), proven(&unordered), "{text}");

        let lines: Vec<&str> = text.lines().filter(|line| !line.starts_with('X')).collect();
        let fitting = mirrored(&crate::testing::sprint(&lines.join("\n")));
        let tasks: std::collections::HashSet<TaskIndex> = plan.iter().map(|placed| placed.task).collect();
        assert_eq!(proven(&fitting).iter().sum::<usize>(), tasks.len(), "{text}");
    });
}
