//! Moving items within the sprint and the backlog, and between them.

use compact_str::CompactString;

use super::*;
use crate::model::{Outcome, Spec};
use crate::planner::plan;

const SMALL: &str = "days 1\nto plan in order:\na 3h 1\nhuge 9h 1\nb 4h 1\nc 2h 1 later\nd 1h 1\ne 2h 1 after c\n";

fn ids(words: &str) -> Vec<CompactString> {
    words.split_whitespace().map(Into::into).collect()
}

/// The ids in order, each that is planned with a mark.
fn order(spec: &Spec) -> String {
    let sprint = spec.sprint();
    let outcomes = sprint.outcomes(&plan(&sprint).placements);
    let each = sprint
        .items()
        .into_iter()
        .zip(outcomes)
        .map(|(it, fate)| [it.id, if fate.is_whole() { "+" } else { "" }].concat());
    each.collect::<Vec<String>>().join(" ")
}

#[test]
fn a_move_goes_by_the_order_that_is_listed_and_pushes_nothing_out() {
    let moved = |moving: &str, hidden: &str, to: Destination| {
        let listing = Listing { sprint: ids("a b d").into_iter().collect(), hidden: ids(hidden).into_iter().collect() };
        let mut spec = spec(SMALL);
        rearrange(&mut spec, &ids(moving), &listing, &to);
        order(&spec)
    };
    assert_eq!(order(&spec(SMALL)), "a+ huge b+ c d+ e");
    assert_eq!(moved("b", "", Destination::Up), "b+ a+ d+ huge c e");
    assert_eq!(moved("a", "b", Destination::Down), "b+ d+ a+ huge c e");
    assert_eq!(moved("d e", "", Destination::Top), "d+ a+ b+ e huge c");
    assert_eq!(moved("huge", "", Destination::Below("c".into())), "a+ b+ d+ c huge e");
    assert_eq!(moved("d", "", Destination::Down), "a+ b+ d+ huge c e");
}

#[test]
fn pulling_in_does_what_its_trial_says_at_the_lowest_place_that_fits() {
    let (mut spec, listed) = (spec(SMALL), ids("a b d"));
    let sprint: Vec<_> = listed.iter().map(|id| (id.clone(), Outcome::OnTime)).collect();
    let trial = try_pulling_in(&spec, &ids("e"), &sprint, 3);
    assert_eq!((&trial.come_too, &trial.go_out, &trial.stay_out), (&ids("c"), &ids("b"), &ids("")));
    assert_eq!(try_pulling_in(&spec, &ids("e"), &sprint, 0).to, Destination::Above("a".into()));
    assert_eq!(try_pulling_in(&spec, &ids("huge c"), &sprint, 3).stay_out, ids("huge"));

    pull_in(&mut spec, &ids("e"), &listed, &trial.to);
    assert_eq!(order(&spec), "a+ c+ e+ b d+ huge");
    let listing = Listing { sprint: ids("a c e d").into_iter().collect(), ..Listing::default() };
    put_back(&mut spec, &ids("a"), &listing, &Destination::Below("b".into()));
    assert_eq!(order(&spec), "c+ e+ d+ b a huge");
}
