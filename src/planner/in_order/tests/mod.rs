mod advice;
mod agreeing;
mod focus;
mod limits;
mod manners;
mod witness;

use crate::checker::{Verdict, check};
use crate::formats::text::{Limits, Output, Sectioned, read_answer};
use crate::generator;
use crate::model::{Outcome, Sprint};
use crate::planner::{Budget, Plan, Proof, plan, plan_within};
use crate::testing::{backlog_oracle, sprint, tiny_backlog};

/// The checker's verdict on a plan, which must break no rule.
fn verdict(sprint: &Sprint, best: &Plan, given: &Plan) -> Verdict {
    let answer =
        read_answer(&Output(sprint, given).to_string(), Limits::COMMAND.for_answers_to(sprint)).result.unwrap();
    let report = check(sprint, best, &answer);
    assert_eq!(report.faults.items, [], "{}", Sectioned(sprint));
    report.verdict
}

fn score(sprint: &Sprint) -> Vec<Outcome> {
    let best = plan(sprint);
    assert_eq!(verdict(sprint, &best, &best), Verdict::Optimal, "{}", Sectioned(sprint));
    sprint.outcomes(&best.placements)
}

/// The text of a generated team's sprint.
fn team(seed: u64) -> String {
    Sectioned(&generator::in_order(seed, 5, Some(2 + seed as u32 % 4))).to_string()
}

#[test]
fn tiny_sprints_get_the_score_of_exhaustive_search() {
    let mut seen = Vec::new();
    for text in (0..3_000).map(tiny_backlog) {
        let sprint = sprint(&text);
        let score = score(&sprint);
        assert_eq!(score, backlog_oracle::best_score(&sprint), "{text}");
        seen.extend(score);
    }
    for outcome in [Outcome::Out, Outcome::Partial, Outcome::Late, Outcome::OnTime] {
        assert!(seen.iter().filter(|&&seen| seen == outcome).count() > 20, "{outcome:?} is too rare");
    }
}

#[test]
fn the_score_is_the_same_whoever_is_listed_first_and_never_falls_with_more_time() {
    for text in (0..30).map(team) {
        let (head, rest) = text.split_once("people:\n").unwrap();
        let (people, rest) = rest.split_once("\n\n").unwrap();
        let reversed = format!("{head}people:\n{}\n{rest}", people.lines().rev().collect::<Vec<&str>>().join("\n"));
        let best = score(&sprint(&text));
        assert_eq!(score(&sprint(&reversed)), best, "{text}");
        assert!(score(&sprint(&text.replace("\nstandup", "\n# standup"))) >= best, "{text}");
    }
}

#[test]
fn a_search_that_runs_out_gives_a_valid_plan_and_claims_only_what_is_true() {
    let mut doubts = 0;
    for (seed, steps) in (0..40).zip([0, 30_000, 300_000, 1_000_000].into_iter().cycle()) {
        let sprint = sprint(&team(seed));
        let (best, hasty) = (plan(&sprint), plan_within(&sprint, &mut Budget::of(steps), &mut drop));
        let [ours, theirs] = [&hasty, &best].map(|plan| sprint.outcomes(&plan.placements));
        let proven = hasty.proof.items_proven().unwrap_or(ours.len());
        assert_eq!(ours[..proven], theirs[..proven]);
        assert_eq!(verdict(&sprint, &best, &hasty), if ours == theirs { Verdict::Optimal } else { Verdict::Wrong });
        if hasty.proof != Proof::Complete {
            assert_eq!(verdict(&sprint, &hasty, &best), Verdict::Unproven);
            doubts += 1;
        }
    }
    assert!(doubts > 10);
}
