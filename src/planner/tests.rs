use std::collections::HashSet;
use std::mem::discriminant;

use proptest::prelude::*;

use super::*;
use crate::model::{FINEST_STEP, HOUR, Minutes, Sprint, TaskIndex};
use crate::testing::{for_all, oracle, small_sprint, sprint, team_sprint};

fn assert_best(sprint: &Sprint, plan: &Plan) {
    assert_eq!(plan.proof, Proof::Complete);
    assert!(oracle::is_valid(sprint, &plan.placements) && plan.placements.is_sorted());
    assert_eq!(oracle::score(sprint, &oracle::tasks(&plan.placements)), oracle::best_score_of_all(sprint));
    assert_eq!(plan.first_slot, oracle::first_slot(sprint));
}

#[test]
fn whole_hours_give_the_named_plan_and_the_best_score() {
    for_all(2_000, small_sprint(HOUR), |sprint| {
        let plan = plan(&sprint);
        assert_best(&sprint, &plan);
        assert_eq!(plan.placements, oracle::named_plan(&sprint));
    });
}

#[test]
fn minutes_give_the_best_score() {
    let sprints = prop_oneof![2 => small_sprint(FINEST_STEP), 1 => small_sprint(Minutes(15))];
    for_all(3_000, sprints, |sprint| assert_best(&sprint, &plan(&sprint)));
}

/// Checks a proof by weighting with nothing but the numbers that it cites.
fn assert_proves(
    weight: impl Fn(Minutes) -> i64,
    weights: Weights,
    gaps: &[Minutes],
    peers: &[Minutes],
    length: Minutes,
) {
    let total = |lengths: &[Minutes]| lengths.iter().map(|&length| weight(length)).sum();
    assert_eq!(weights, Weights { held: total(gaps), taken: total(peers), needed: weight(length) });
    assert!(weights.taken + weights.needed > weights.held);
}

#[test]
fn every_reason_is_true_and_the_simplest() {
    let mut kinds = HashSet::new();
    for_all(7_500, prop_oneof![4 => small_sprint(HOUR), 1 => small_sprint(Minutes(15))], |sprint| {
        let plan = plan(&sprint);
        let mut gaps = oracle::gaps(&sprint, &[]);
        let left_out = left_out(&sprint, &plan);
        assert_eq!(left_out.len() + plan.placements.len(), sprint.tasks.len());
        for out in left_out {
            let task = &sprint.tasks[out.task];
            let mut peers = oracle::tasks(&plan.placements);
            peers.retain(|&other| sprint.tasks[other].priority >= task.priority);
            let peers = oracle::lengths(&sprint, &peers);

            let step = if sprint.is_whole_hours() { HOUR } else { FINEST_STEP };
            let mut fits = |length: &Minutes| oracle::packs(&[&peers[..], &[*length]].concat(), &mut gaps);
            let longest_fit = (1..=task.length / step).rev().map(|steps| steps * step).find(&mut fits);
            assert_eq!((out.fits_at, out.fits_at_quality), (longest_fit.unwrap_or_default(), Quality::Proven));
            assert!(out.fits_at < task.length);

            let day = sprint.settings.hours.length();
            let longest = gaps.iter().copied().max().unwrap_or_default();
            let left = gaps.iter().copied().sum::<Minutes>() - peers.iter().copied().sum::<Minutes>();
            kinds.insert(discriminant(&out.reason));
            match out.reason {
                reason if task.length > day => assert_eq!(reason, Reason::LongerThanDay { day }),
                reason if task.length > longest => assert_eq!(reason, Reason::LongerThanGaps { longest }),
                reason if task.length > left => assert_eq!(reason, Reason::TooLittleTime { left }),
                Reason::TooFewBlocks { block, weights } => {
                    assert_proves(|length| (length / block).into(), weights, &gaps, &peers, task.length);
                }
                Reason::TooFewPoints { unit, points, weights } => {
                    assert_proves(
                        |length| points[(length / unit - 1) as usize].into(),
                        weights,
                        &gaps,
                        &peers,
                        task.length,
                    );
                }
                reason => assert!(reason == Reason::NoArrangement && step != HOUR, "{reason:?}"),
            }
        }
    });
    assert_eq!(kinds.len(), 6, "the sprints should bring up every reason that a proven plan can have");
}

#[test]
fn a_spent_budget_gives_a_valid_plan_that_claims_no_proof() {
    let mut unproven = 0;
    for_all(40, team_sprint(FINEST_STEP), |sprint| {
        let hurried = plan_around(&sprint, &[], &mut Budget::of(0));
        assert!(oracle::is_valid(&sprint, &hurried.placements));
        let [found, best] = [&hurried, &plan(&sprint)].map(|plan| sprint.score(&plan.placements));
        match hurried.proof {
            Proof::Complete => assert_eq!(found, best),
            Proof::Partial(_) | Proof::DownTo(_) => unproven += 1,
        }
        for (&ours, theirs) in found.iter().zip(&best) {
            assert!((theirs.planned..=ours.asked).contains(&hurried.proof.at_most(ours)));
            if theirs.planned < ours.planned {
                break;
            }
        }
    });
    assert!(unproven > 0);
}

#[test]
fn team_sprints_are_proven() {
    for_all(150, prop_oneof![Just(5), Just(15), Just(30)].prop_flat_map(|step| team_sprint(Minutes(step))), |sprint| {
        let plan = plan(&sprint);
        assert!(oracle::is_valid(&sprint, &plan.placements));
        assert_eq!(plan.proof, Proof::Complete);
    });
}

#[test]
fn with_minutes_a_high_priority_comes_first_if_it_can() {
    let sprint = sprint("2\n0\n3\nlow 7h55 1\nfiller 5m 2\nurgent 7h50 9");
    assert_eq!(oracle::tasks(&plan(&sprint).placements), [2, 1, 0].map(TaskIndex));
}
