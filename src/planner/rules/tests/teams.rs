use proptest::prelude::any;

use super::{counts, verdict, whole};
use crate::checker::Verdict;
use crate::formats::text::Output;
use crate::model::{Person, TaskIndex};
use crate::planner::rules::heuristics::WarmStart;
use crate::planner::rules::problem::Solution;
use crate::planner::rules::problem::{Assignment, Problem};
use crate::planner::rules::prove::heads_and_tails::possible;
use crate::planner::rules::prove::{Answer, BranchAndPrice};
use crate::planner::rules::search::meetings;
use crate::planner::{Budget, Proof, Reason, Remedy, left_out, plan, remedies};
use crate::random::Random;
use crate::testing::{for_all, sprint, team_oracle, tiny_team};

#[test]
fn tiny_teams_get_the_best_score_proven() {
    let (mut held, mut unshared) = (0, 0);
    for_all(4_000, any::<u64>(), |seed| {
        let (text, step) = tiny_team(seed);
        let sprint = sprint(&text);
        let plan = plan(&sprint);
        assert_eq!(verdict(&sprint, &plan, &plan), Verdict::Optimal, "{text}");
        assert_eq!(
            (counts(&sprint, &plan), &plan.proof),
            (team_oracle::best_score(&sprint, step), &Proof::Complete),
            "{text}"
        );
        held += plan.placements.iter().filter(|placed| placed.people.len() > 1).count();
        unshared += left_out(&sprint, &plan).iter().filter(|out| out.reason == Reason::NoSharedTime).count();
    });
    assert!(held > 1_000 && unshared > 50, "{held} {unshared}");
}

/// The local search settles most tiny teams, so here the steps that say "no" are asked by themselves.
#[test]
fn no_search_refuses_the_best_score_and_branching_on_starts_refuses_any_more() {
    let mut refused_by_starts = 0;
    for_all(2_500, any::<u64>(), |seed| {
        let (text, step) = tiny_team(seed);
        let sprint = sprint(&text);
        let (instance, best) = (&whole(&sprint), team_oracle::best_score(&sprint, step));
        let (problem, budget) = (Problem::new(&sprint), &mut Budget::default());
        let possible = &possible(instance, budget);
        for (level, more) in (0..best.len()).flat_map(|level| [(level, 0), (level, 1)]) {
            let wanted = [&best[..level], &[best[level] + more]].concat();
            let mut tree = BranchAndPrice::new(wanted.clone(), &Assignment::empty(instance), possible, budget);
            let floats = matches!(tree.search(100_000, &mut Random::new(1), budget), Answer::Yes(_));
            let answer = meetings::reach(
                &problem,
                &problem.whole(),
                &WarmStart::default(),
                &mut Solution::default(),
                &wanted,
                budget,
            );
            assert!(matches!((answer, more), (Answer::Yes(()), 0) | (Answer::No, 1)), "{wanted:?} in {text}");
            assert!(more == 1 || floats, "{wanted:?} in {text}");
            refused_by_starts += usize::from(more == 1 && floats);
        }
    });
    assert!(refused_by_starts > 10, "{refused_by_starts}");
}

fn output(text: &str) -> String {
    let sprint = sprint(text);
    Output(&sprint, &plan(&sprint)).to_string()
}

#[test]
fn a_hand_over_waits_for_the_next_day_and_a_shared_person_does_not() {
    let team = "days 2\npeople:\nIna\nOz\nto plan:\ndraft 1h 1 for Ina\n";
    assert!(output(&format!("{team}edit 1h 1 for Oz after draft")).ends_with("edit 2 9:00 for Oz\n"));
    assert!(output(&format!("{team}talk 1h 1 for all after draft")).ends_with("talk 1 16:00 for Ina and Oz\n"));
}

#[test]
fn part_a_says_when_all_can_meet_on_a_quarter_hour() {
    let text = "days 2\npeople:\nIna\nOz hours 10-14\nfixed:\ncall 1 10:00 50m for Ina\nto plan:\ntalk 1h 1 for all";
    assert_eq!(output(text), "1 11:00\n1\ntalk 1 11:00 for Ina and Oz\n");
}

#[test]
fn free_choices_are_shared_evenly() {
    let plan = output("days 5\npeople:\nIna\nOz\nto plan:\na 2h 1\nb 2h 1\nc 2h 1\nd 2h 1");
    assert_eq!(plan.matches("for Ina").count(), 2, "{plan}");
}

#[test]
fn a_remedy_gives_the_event_to_somebody_with_room() {
    let sprint = sprint("days 1\npeople:\nIna\nOz off 1\nUma\nto plan:\nlate 8h 1 for Ina\nfirst 8h 2 for Ina");
    let mut found = Vec::new();
    remedies(&sprint, &plan(&sprint).placements, TaskIndex(0), |remedy| found.push(remedy));
    assert_eq!(found, [Remedy::Give(Person(2))]);
}

#[test]
fn the_buffer_is_kept_after_a_meeting_that_ends_as_somebodys_hours_begin() {
    let text = include_str!("../../../../tests/cases/faults/buffer-day-start.txt");
    assert_eq!(output(text), "-1 -1\n0\n");
    assert!(output(&text.replace("task 2h", "task 1h45")).ends_with("task 1 10:15 for Ana\n"));
}
