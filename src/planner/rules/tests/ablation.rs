//! Measures what each speed-up earns, on the sprints in the folder that `SPRINTS` names. `benches/ablation.py` runs it.

use std::iter::zip;
use std::rc::Rc;

use super::counts;
use crate::model::Sprint;
use crate::planner::rules::problem::Problem;
use crate::planner::rules::solve;
use crate::planner::rules::speed_ups::{SpeedUp, SpeedUps};
use crate::planner::{Budget, Proof};
use crate::testing::{Scale, planted_team, sprint};

/// The score if it is proven, and the counts of what was used.
fn proven(sprint: &Sprint, speed_ups: SpeedUps) -> (Option<Vec<usize>>, Rc<SpeedUps>) {
    let problem = Problem { speed_ups: Rc::new(speed_ups), ..Problem::new(sprint) };
    let plan = solve(&problem, &mut Budget::default(), &mut drop);
    ((plan.proof == Proof::Complete).then(|| counts(sprint, &plan)), problem.speed_ups)
}

#[derive(Clone, Copy, Debug, Default)]
struct Earnings {
    /// The sprints in which it was used, and of those the ones that are proven only with it, and only without it.
    used: usize,
    won: usize,
    lost: usize,
}

/// How many of the sprints are proven, and what each speed-up earns. No switch may change a proven score.
fn measure(sprints: impl Iterator<Item = Sprint>) -> (usize, [Earnings; SpeedUp::ALL.len()]) {
    let (mut all_proven, mut earnings) = (0, [Earnings::default(); SpeedUp::ALL.len()]);
    for sprint in sprints {
        let (with, counted) = proven(&sprint, SpeedUps::default());
        all_proven += usize::from(with.is_some());
        for (speed_up, earned) in zip(SpeedUp::ALL, &mut earnings).filter(|&(it, _)| counted.count(it) > 0) {
            let (without, switched) = proven(&sprint, SpeedUps::without(speed_up));
            assert_eq!(switched.count(speed_up), 0);
            assert!(with.is_none() || without.is_none() || with == without, "{speed_up:?} changes a proven score");
            earned.used += 1;
            earned.won += usize::from(with.is_some() && without.is_none());
            earned.lost += usize::from(with.is_none() && without.is_some());
        }
    }
    (all_proven, earnings)
}

#[test]
fn no_switch_changes_a_proven_score() {
    let (_, earnings) = measure((0..150).map(|seed| planted_team(seed, Scale::SMALL).sprint));
    assert!(earnings.iter().filter(|it| it.used > 0).count() >= 4, "{earnings:?}");
}

#[test]
#[ignore = "a benchmark, which takes many minutes"]
fn what_each_speed_up_earns() {
    let files = std::fs::read_dir(std::env::var("SPRINTS").unwrap()).unwrap();
    let (proven, earnings) = measure(files.map(|file| sprint(&std::fs::read_to_string(file.unwrap().path()).unwrap())));
    println!("{proven} proven");
    zip(SpeedUp::ALL, earnings).for_each(|(speed_up, earned)| println!("{speed_up:?}: {earned:?}"));
}
