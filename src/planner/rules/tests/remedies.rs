use proptest::prelude::any;

use super::counts;
use crate::model::{FINEST_STEP, Minutes, TaskIndex, rank};
use crate::planner::{Remedy, plan, remedies};
use crate::testing::{Planted, Scale, for_all, planted, sprint};

fn found(text: &str) -> Vec<Remedy> {
    let sprint = sprint(text);
    let mut found = Vec::new();
    remedies(&sprint, &plan(&sprint).placements, TaskIndex(0), |remedy| found.push(remedy));
    found
}

#[test]
fn each_remedy_is_the_smallest_of_its_kind() {
    let late = "days 4\nfixed:\nlunch daily 12 1\nto plan:\nlate 4h 1 due 1\na 4h 2 due 2\nb 4h 2 due 2\nc 2h 2 due 1";
    assert_eq!(found(late), [Remedy::Due(3), Remedy::Shorten(Minutes(60)), Remedy::Drop(0)]);
    assert_eq!(found("1\n1\nlunch 1 12 1\n1\nlong 5 1"), [Remedy::Split(Minutes(120)), Remedy::Shorten(Minutes(240))]);
    assert_eq!(found("days 1\nto plan:\nnext 1h 1\nhuge 9h 1 before next"), [Remedy::Drop(0)]);
    assert_eq!(found("days 1\nto plan:\nlow 1h 1 due 1\nhigh 8h 2"), []);
}

#[test]
fn shorter_does_not_always_fit() {
    assert_eq!(found(include_str!("../../../../tests/cases/faults/remedy-split.txt")), [Remedy::Shorten(Minutes(360))]);
    assert_eq!(found(include_str!("../../../../tests/cases/faults/remedy-pin.txt")), [Remedy::Shorten(Minutes(480))]);
}

#[test]
fn a_shortening_is_the_longest_that_works_of_all_lengths() {
    let mut shortened = 0;
    for_all(250, any::<u64>(), |seed| {
        let Planted { mut sprint, text, .. } = planted(seed, Scale::TINY);
        let Some(task) = sprint.rules.first().map(|rule| rule.task) else { return };
        sprint.tasks[task].length += Minutes(150);
        let before = plan(&sprint);
        if sprint.planned(&before.placements)[task] {
            return;
        }
        let mut wanted = counts(&sprint, &before);
        let own = rank(&sprint.score(&[]), sprint.tasks[task].priority);
        wanted[own] += 1;
        let works = |remedy: &Remedy| {
            let changed = remedy.applied(&sprint, task);
            let after = plan(&changed);
            let counts = counts(&changed, &after);
            changed.planned(&after.placements)[task] && (0..=own).all(|level| counts[level] >= wanted[level])
        };
        let lengths = (1..sprint.tasks[task].length / FINEST_STEP).rev();
        let expected = lengths.map(|steps| Remedy::Shorten(steps * FINEST_STEP)).find(works);
        let mut offered = Vec::new();
        remedies(&sprint, &before.placements, task, |remedy| offered.push(remedy));
        assert_eq!(offered.into_iter().find(|remedy| matches!(remedy, Remedy::Shorten(_))), expected, "{text}");
        shortened += usize::from(expected.is_some());
    });
    assert!(shortened > 50, "{shortened}");
}
