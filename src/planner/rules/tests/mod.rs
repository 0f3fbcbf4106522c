mod ablation;
mod invariance;
mod reasons;
mod remedies;
mod teams;
mod witness;

use std::collections::HashSet;
use std::iter::zip;
use std::mem::discriminant;

use proptest::prelude::*;

use crate::checker::{Fault, Report, Verdict, check};
use crate::formats::text::{Limits, Output, Written, read_answer};
use crate::generator::with_rules;
use crate::model::{Sprint, TaskIndex};
use crate::planner::rules::problem::{Assignment, Instance, Problem};
use crate::planner::rules::prove::heads_and_tails::possible;
use crate::planner::rules::prove::{Answer, BranchAndPrice};
use crate::planner::{Budget, Plan, Proof, Reason, left_out, plan, plan_within};
use crate::random::Random;
use crate::testing::{Scale, clock_oracle, for_all, planted, sprint, tiny_sprint_with_rules};

fn whole(sprint: &Sprint) -> Instance {
    let problem = Problem::new(sprint);
    Instance::new(&problem, &problem.whole())
}

fn report(sprint: &Sprint, best: &Plan, given: &Plan) -> Report {
    let answer = read_answer(&Output(sprint, given).to_string(), Limits::COMMAND.for_answers_to(sprint));
    check(sprint, best, &answer.result.unwrap())
}

fn faults(sprint: &Sprint, plan: &Plan) -> Vec<Fault> {
    report(sprint, plan, plan).faults.items
}

fn verdict(sprint: &Sprint, best: &Plan, given: &Plan) -> Verdict {
    let report = report(sprint, best, given);
    assert_eq!(report.faults.items, [], "{}", Written(sprint));
    report.verdict
}

/// Half of them are drawn rule by rule, and so are often contradictory. The others are tight around a planted plan.
fn tiny_sprints() -> impl Strategy<Value = String> {
    prop_oneof![tiny_sprint_with_rules(), any::<u64>().prop_map(|seed| planted(seed, Scale::TINY).text)]
}

fn counts(sprint: &Sprint, plan: &Plan) -> Vec<usize> {
    sprint.score(&plan.placements).iter().map(|level| level.planned).collect()
}

#[test]
fn tiny_sprints_get_the_best_score_proven_and_every_kind_of_reason() {
    let mut kinds = HashSet::new();
    let mut cut = 0;
    for_all(8_000, tiny_sprints(), |text| {
        let sprint = sprint(&text);
        let plan = plan(&sprint);
        assert_eq!((counts(&sprint, &plan), &plan.proof), (clock_oracle::best_score(&sprint), &Proof::Complete));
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
    for_all(4_000, tiny_sprints(), |text| {
        let sprint = sprint(&text);
        let (instance, best) = (&whole(&sprint), clock_oracle::best_score(&sprint));
        let (random, budget) = (&mut Random::new(1), &mut Budget::default());
        let possible = &possible(instance, budget);
        for (level, more) in (0..best.len()).flat_map(|level| [(level, 0), (level, 1)]) {
            let wanted = [&best[..level], &[best[level] + more]].concat();
            let mut tree = BranchAndPrice::new(wanted, &Assignment::empty(instance), possible, budget);
            for _ in 0..2 {
                let answer = tree.search(100_000, random, budget);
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
        if hurried.proof == Proof::Complete {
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

/// A bound on a level speaks of the plans with at least the same higher counts. Exhaustive search gives the scores of all plans.
#[test]
fn a_bound_holds_for_every_plan_that_keeps_the_higher_counts() {
    let (mut open, mut refuted) = (0, 0);
    for_all(3_000, (tiny_sprints(), 8..24_u32), |(text, effort)| {
        let sprint = sprint(&text);
        let hurried = plan_within(&sprint, &mut Budget::of(1 << effort), &mut drop);
        let (own, all) = (counts(&sprint, &hurried), clock_oracle::all_scores(&sprint));
        for (rank, level) in sprint.score(&hurried.placements).into_iter().enumerate() {
            let rivals = all.iter().filter(|score| zip(&score[..rank], &own).all(|(theirs, ours)| theirs >= ours));
            let (most, bound) = (rivals.map(|score| score[rank]).max().unwrap(), hurried.proof.at_most(level));
            assert!(most <= bound, "level {rank} of {text}");
            open += usize::from(level.planned < bound);
            refuted += usize::from(hurried.proof != Proof::Complete && bound < level.asked);
        }
    });
    assert!(open > 300 && refuted > 300, "{open} {refuted}");
}

#[test]
fn an_answer_that_beats_the_proof_passes_and_the_fault_is_ours() {
    let sprint = sprint(include_str!("../../../../tests/cases/faults/false-proof.txt"));
    let best = plan(&sprint);
    assert_eq!(counts(&sprint, &best), [3]);
    let worse = |proof| Plan { placements: best.placements[..3].to_vec(), proof, ..best.clone() };
    let beaten = report(&sprint, &worse(Proof::Complete), &best);
    assert_eq!((beaten.verdict, beaten.passes(true)), (Verdict::BeatsProof, Some(true)));
    assert!(crate::wording::Lang::En.meaning(&beaten, true).contains("Sprintfit is at fault"));
    assert_eq!(verdict(&sprint, &worse(Proof::of([(1, 1)].into_iter())), &best), Verdict::Unproven);
}
