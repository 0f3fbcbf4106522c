use std::collections::HashMap;

use super::*;
use crate::formats::text::{Limits, Output, read_answer};
use crate::generator::Random;
use crate::model::{HOUR, Minutes, Slot};
use crate::planner::plan;
use crate::testing::{oracle, small_sprint, sprint, team_sprint};

fn answer(text: &str) -> Answer {
    read_answer(text, Limits::COMMAND).result.unwrap()
}

fn written(sprint: &Sprint, placements: &[Placement]) -> Answer {
    let plan =
        Plan { first_slot: oracle::first_slot(sprint), placements: placements.to_vec(), quality: Quality::Proven };
    answer(&Output(sprint, &plan).to_string())
}

fn faults(text: &str) -> Vec<(u32, Rule)> {
    let sprint = sprint("break 13-14\n2\n1\nF 1 10 1\n2\nA 2 2\nB 1 1");
    let report = check(&sprint, &plan(&sprint), &answer(text));
    assert_eq!(report.verdict == Verdict::Wrong, !report.faults.is_empty());
    report.faults.items.into_iter().map(|fault| (fault.span.line, fault.rule)).collect()
}

#[test]
fn each_rule_has_its_fault() {
    let right = Some(Slot { day: 1, start: 11 * HOUR });
    assert_eq!(faults("1 11\n2\nB 1 9\nA 1 11"), []);
    for (text, line, rule) in [
        ("1 14\n2\nB 1 9\nA 1 11", 1, Rule::FirstSlot { right }),
        ("-1 -1\n2\nB 1 9\nA 1 11", 1, Rule::FirstSlot { right }),
        ("1 11\n2\nF 1 9\nA 1 11", 3, Rule::UnknownId),
        ("1 11\n3\nB 1 9\nA 1 11\nB 2 9", 5, Rule::RepeatedId { first_line: 3 }),
        ("1 11\n2\nB 1 9\nA 3 11", 4, Rule::NoSuchDay { day: 3 }),
        ("1 11\n2\nB 0 9\nA 1 11", 3, Rule::NoSuchDay { day: 0 }),
        ("1 11\n2\nB 1 8\nA 1 11", 3, Rule::OutsideHours),
        ("1 11\n2\nB 1 9\nA 1 16", 4, Rule::OutsideHours),
        ("1 11\n2\nB 1 9\nA 1 12", 4, Rule::InBreak),
        ("1 11\n2\nA 1 9\nB 2 9", 3, Rule::OverlapsFixed { other: "F".into() }),
        ("1 11\n2\nA 2 9\nB 2 10", 4, Rule::OverlapsPlanned { other: "A".into(), line: 3 }),
        ("1 11\n2\nA 1 11\nB 1 9", 4, Rule::NotSorted { other: "A".into() }),
    ] {
        assert_eq!(faults(text), [(line, rule)], "{text}");
    }
}

#[test]
fn a_long_list_of_faults_is_cut_and_counted() {
    let sprint = sprint("1\n0\n0");
    let report = check(&sprint, &plan(&sprint), &answer(&format!("-1 -1\n250\n{}", "X 1 9\n".repeat(250))));
    assert_eq!((report.faults.items.len(), report.faults.more), (100, 150));
}

/// Drops, moves and adds a few tasks, and sometimes puts one where it cannot go.
fn mutated(sprint: &Sprint, mut placed: Vec<Placement>, step: Minutes, random: &mut Random) -> Vec<Placement> {
    let careless = random.between(0, 4) == 0;
    placed.retain(|_| random.between(0, 2) == 0);
    let mut order: Vec<usize> = (0..sprint.tasks.len()).collect();
    order.sort_by_key(|&task| -sprint.tasks[task].priority);
    for task in order {
        for _ in 0..if careless { 1 } else { 30 } {
            let slot = Slot { day: random.between(1, sprint.days), start: 9 * HOUR + random.between(0, 12) * step };
            let allowed = careless || oracle::is_free(sprint, &placed, slot, sprint.tasks[task].length);
            if allowed && !oracle::tasks(&placed).contains(&task) {
                placed.push(Placement { slot, task });
            }
        }
    }
    placed.sort();
    placed
}

fn exhaustive_verdict(sprint: &Sprint, placed: &[Placement]) -> Verdict {
    let score = oracle::score(sprint, &oracle::tasks(placed));
    let is_full = |(rank, priority): (usize, Priority)| {
        let level: Vec<usize> =
            (0..sprint.tasks.len()).filter(|&task| sprint.tasks[task].priority == priority).collect();
        let higher: Vec<Placement> =
            placed.iter().copied().filter(|at| sprint.tasks[at.task].priority > priority).collect();
        oracle::best_score(sprint, &higher, &level)[rank] == score[rank]
    };
    if !oracle::is_valid(sprint, placed) || !oracle::priorities(sprint).into_iter().enumerate().all(is_full) {
        Verdict::Wrong
    } else if score == oracle::best_score_of_all(sprint) {
        Verdict::Optimal
    } else {
        Verdict::Accepted
    }
}

fn assert_proof(sprint: &Sprint, placed: &[Placement], report: &Report) {
    let (better, shortfall) = (&report.better.as_ref().unwrap().placements, report.shortfall.as_ref().unwrap());
    let [ours, theirs] = [placed, better].map(|plan| oracle::score(sprint, &oracle::tasks(plan)));
    let rank = oracle::priorities(sprint).iter().position(|&priority| priority == shortfall.priority).unwrap();
    assert_eq!((&ours[..rank], ours[rank], theirs[rank]), (&theirs[..rank], shortfall.has, shortfall.could_have));
    assert!(shortfall.has < shortfall.could_have);

    let higher = placed.iter().filter(|at| sprint.tasks[at.task].priority > shortfall.priority);
    let changed: Vec<usize> = higher.filter(|at| !better.contains(at)).map(|at| at.task).collect();
    assert_eq!(shortfall.changed.items, changed);
    assert_eq!(changed.is_empty(), report.verdict == Verdict::Wrong);
}

#[test]
fn verdicts_agree_with_an_exhaustive_grader_and_every_proof_holds() {
    let mut seen: HashMap<Verdict, usize> = HashMap::new();
    for (seed, step) in (0..4_000).zip([HOUR, HOUR, 15].into_iter().cycle()) {
        let random = &mut Random::new(seed);
        let sprint = small_sprint(random, step);
        let best = plan(&sprint);
        assert_eq!(check(&sprint, &best, &written(&sprint, &best.placements)).verdict, Verdict::Optimal, "seed {seed}");

        let placed = mutated(&sprint, best.placements.clone(), step, random);
        let report = check(&sprint, &best, &written(&sprint, &placed));
        assert_eq!(report.verdict, exhaustive_verdict(&sprint, &placed), "seed {seed}");
        assert_eq!(report.faults.is_empty(), oracle::is_valid(&sprint, &placed), "seed {seed}");
        assert!(report.better.iter().all(|better| oracle::is_valid(&sprint, &better.placements)), "seed {seed}");
        if report.faults.is_empty() && report.verdict != Verdict::Optimal {
            assert_proof(&sprint, &placed, &report);
        }
        *seen.entry(report.verdict).or_default() += 1;
    }
    assert!(seen.len() == 3 && seen.values().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn without_a_proof_nothing_is_called_optimal() {
    let mut unproven = 0;
    for seed in 0..40 {
        let sprint = team_sprint(&mut Random::new(seed), 5);
        let hurried = plan_around(&sprint, &[], &mut Budget::of(0));
        let answer = written(&sprint, &hurried.placements);
        let (report, truth) =
            (check_within(&sprint, &hurried, &answer, &mut Budget::of(0)), check(&sprint, &plan(&sprint), &answer));
        assert!([truth.verdict, Verdict::Unproven].contains(&report.verdict), "seed {seed}");
        for strict in [false, true] {
            assert!([truth.passes(strict), None].contains(&report.passes(strict)), "seed {seed}");
        }
        unproven += usize::from(report.verdict == Verdict::Unproven);
    }
    assert!(unproven > 0);
}
