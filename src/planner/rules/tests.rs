use std::collections::HashSet;
use std::mem::discriminant;

use crate::checker::{Verdict, check};
use crate::formats::text::{Limits, Output, Written, read_answer};
use crate::generator::with_rules;
use crate::model::{Minutes, Sprint, TaskIndex};
use crate::planner::{Budget, Plan, Quality, Reason, Remedy, left_out, plan, plan_within, remedies};
use crate::testing::{clock_oracle, for_all, sprint, tiny_sprint_with_rules};

fn verdict(sprint: &Sprint, best: &Plan, given: &Plan) -> Verdict {
    let answer =
        read_answer(&Output(sprint, given).to_string(), Limits::COMMAND.for_answers_to(sprint)).result.unwrap();
    let report = check(sprint, best, &answer);
    assert_eq!(report.faults.items, [], "{}", Written(sprint));
    report.verdict
}

fn counts(sprint: &Sprint, plan: &Plan) -> Vec<usize> {
    sprint.score(&plan.placements).iter().map(|level| level.planned).collect()
}

#[test]
fn tiny_sprints_get_the_best_score_proven_and_every_kind_of_reason() {
    let mut kinds = HashSet::new();
    let mut cut = 0;
    for_all(4_000, tiny_sprint_with_rules(), |text| {
        let sprint = sprint(&text);
        let plan = plan(&sprint);
        assert_eq!((counts(&sprint, &plan), plan.quality), (clock_oracle::best_score(&sprint), Quality::Proven));
        assert_eq!(verdict(&sprint, &plan, &plan), Verdict::Optimal);
        let left_out = left_out(&sprint, &plan);
        assert_eq!(left_out.len() + counts(&sprint, &plan).iter().sum::<usize>(), sprint.tasks.len());
        kinds.extend(left_out.iter().map(|out| discriminant(&out.reason)));
        cut += usize::from(plan.placements.iter().any(|placed| placed.length < sprint.tasks[placed.task].length));
    });
    let expected = [Reason::NoTimeWithinRules, Reason::NoRoom, Reason::WaitsFor { task: TaskIndex(0), id: "".into() }];
    assert!(cut > 100 && expected.iter().all(|reason| kinds.contains(&discriminant(reason))), "{cut} {kinds:?}");
}

/// The local search settles most tiny sprints, so here the branching has to find and prove each count by itself.
#[test]
fn the_branching_alone_agrees_with_exhaustive_search() {
    use super::{Answer, Domain, Draft, Improver, Problem, Question, Random};
    for_all(2_000, tiny_sprint_with_rules(), |text| {
        let sprint = sprint(&text);
        let (problem, best) = (&Problem::of(&sprint), clock_oracle::best_score(&sprint));
        let improver = &mut Improver { problem, possible: &Domain::of(problem), random: Random::new(1) };
        for (level, more) in (0..best.len()).flat_map(|level| [(level, 0), (level, 1)]) {
            let wanted = [&best[..level], &[best[level] + more]].concat();
            let mut question = Question::new(wanted, &Draft::empty(problem), improver);
            for _ in 0..2 {
                let answer = question.ask(100_000, improver, &mut Budget::default());
                assert!(matches!((answer, more), (Answer::Yes(_), 0) | (Answer::No, 1)), "level {level} and {more}");
            }
        }
    });
}

#[test]
fn a_spent_budget_gives_valid_plans_that_only_get_better_and_claim_no_proof() {
    let mut unproven = 0;
    for seed in 0..12 {
        let sprint = with_rules(seed, 8);
        let mut seen = Vec::new();
        let best = plan_within(&sprint, &mut Budget::default().divided_by(20), &mut |plan| seen.push(plan));
        assert!(seen.is_sorted_by(|a, b| counts(&sprint, a) < counts(&sprint, b)));
        for early in &seen {
            _ = verdict(&sprint, &best, early);
        }
        let hurried = plan_within(&sprint, &mut Budget::of(0), &mut drop);
        if hurried.quality == Quality::Proven {
            assert_eq!(counts(&sprint, &hurried), counts(&sprint, &best));
        } else {
            assert_eq!(verdict(&sprint, &hurried, &best), Verdict::Unproven);
            unproven += 1;
        }
    }
    assert!(unproven > 0);
}

#[test]
fn with_room_to_spare_there_are_few_pieces_and_high_priorities_come_first() {
    let sprint = sprint(
        "days 2\nfixed:\nstandup daily 9:00 15m\nreview 2 15:00 2h\nto plan:\nform 2h 5 after api\napi 10h 1 split 2h",
    );
    assert_eq!(
        Output(&sprint, &plan(&sprint)).to_string(),
        "1 9:15\n3\napi 1 9:15 7h45\napi 2 9:15 2h15\nform 2 11:30\n"
    );
    let sprint = crate::testing::sprint("buffer 10m\ndays 2\nto plan:\nlow 1h 1\nhigh 4h 2 split 30m");
    assert_eq!(Output(&sprint, &plan(&sprint)).to_string(), "1 9:00\n2\nhigh 1 9:00\nlow 1 13:10\n");
}

#[test]
fn each_remedy_is_the_smallest_of_its_kind() {
    let found = |text: &str| {
        let sprint = sprint(text);
        let mut found = Vec::new();
        remedies(&sprint, &plan(&sprint), TaskIndex(0), |remedy| found.push(remedy));
        found
    };
    let late = "days 4\nfixed:\nlunch daily 12 1\nto plan:\nlate 4h 1 due 1\na 4h 2 due 2\nb 4h 2 due 2\nc 2h 2 due 1";
    assert_eq!(found(late), [Remedy::Due(3), Remedy::Shorten(Minutes(60)), Remedy::Drop(0)]);
    assert_eq!(found("1\n1\nlunch 1 12 1\n1\nlong 5 1"), [Remedy::Split(Minutes(120)), Remedy::Shorten(Minutes(240))]);
    assert_eq!(found("days 1\nto plan:\nnext 1h 1\nhuge 9h 1 before next"), [Remedy::Drop(0)]);
    assert_eq!(found("days 1\nto plan:\nlow 1h 1 due 1\nhigh 8h 2"), []);
}
