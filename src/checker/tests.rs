use std::collections::HashMap;

use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::formats::text::{Limits, Output, read_answer};
use crate::model::{Day, FINEST_STEP, HOUR, Minutes, Slot};
use crate::planner::plan;
use crate::testing::{for_all, oracle, small_sprint, sprint, team_sprint};

fn answer(text: &str) -> Answer {
    read_answer(text, Limits::COMMAND).result.unwrap()
}

fn written(sprint: &Sprint, placements: &[Placement]) -> Answer {
    let plan = Plan { first_slot: oracle::first_slot(sprint), placements: placements.to_vec(), proof: Proof::Complete };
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
    let right = Some(Slot { day: Day(1), start: 11 * HOUR });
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

/// How to spoil a plan: which of its placements to keep, and where to try each task, as a day and a step.
#[derive(Debug)]
struct Mutation {
    keeps: Vec<bool>,
    tries: Vec<Vec<(u32, u32)>>,
    /// It puts a task where it is first tried, even if it cannot go there.
    is_careless: bool,
}

fn mutation() -> impl Strategy<Value = Mutation> {
    let tries = vec(vec((0..6_u32, 0..=12_u32), 30), 8);
    (vec(weighted(0.33), 8), tries, weighted(0.2)).prop_map(|(keeps, tries, is_careless)| Mutation {
        keeps,
        tries,
        is_careless,
    })
}

fn mutated(sprint: &Sprint, mut placed: Vec<Placement>, mutation: &Mutation) -> Vec<Placement> {
    let step = if sprint.is_whole_hours() { HOUR } else { Minutes(15) };
    placed.retain(|at| mutation.keeps[at.task]);
    for task in sprint.by_priority(sprint.task_indices()) {
        for &(day, steps) in &mutation.tries[task] {
            let slot = Slot { day: Day(1 + day % sprint.days), start: 9 * HOUR + steps * step };
            let allowed = mutation.is_careless || oracle::is_free(sprint, &placed, slot, sprint.tasks[task].length);
            if allowed && !oracle::tasks(&placed).contains(&task) {
                placed.push(sprint.place(task, slot));
            }
        }
    }
    placed.sort();
    placed
}

fn exhaustive_verdict(sprint: &Sprint, placed: &[Placement]) -> Verdict {
    let score = oracle::score(sprint, &oracle::tasks(placed));
    let is_full = |(rank, priority): (usize, Priority)| {
        let level: Vec<TaskIndex> =
            sprint.task_indices().filter(|&task| sprint.tasks[task].priority == priority).collect();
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
    let better = &report.better.as_ref().unwrap().placements;
    let shortfall = report.shortfall.as_ref().unwrap();
    let [ours, theirs] = [placed, better].map(|plan| oracle::score(sprint, &oracle::tasks(plan)));
    let rank = oracle::priorities(sprint).iter().position(|&priority| priority == shortfall.priority).unwrap();
    assert_eq!((&ours[..rank], ours[rank], theirs[rank]), (&theirs[..rank], shortfall.has, shortfall.could_have));
    assert!(shortfall.has < shortfall.could_have);

    let higher = placed.iter().filter(|at| sprint.tasks[at.task].priority > shortfall.priority);
    let changed: Vec<TaskIndex> = higher.filter(|at| !better.contains(at)).map(|at| at.task).collect();
    assert_eq!(shortfall.changed.items, changed);
    assert_eq!(changed.is_empty(), report.verdict == Verdict::Wrong);
}

#[test]
fn verdicts_agree_with_an_exhaustive_grader_and_every_proof_holds() {
    let mut seen: HashMap<Verdict, usize> = HashMap::new();
    let sprints = prop_oneof![2 => small_sprint(HOUR), 1 => small_sprint(Minutes(15))];
    for_all(4_000, (sprints, mutation()), |(sprint, mutation)| {
        let best = plan(&sprint);
        assert_eq!(check(&sprint, &best, &written(&sprint, &best.placements)).verdict, Verdict::Optimal);

        let placed = mutated(&sprint, best.placements.clone(), &mutation);
        let report = check(&sprint, &best, &written(&sprint, &placed));
        assert_eq!(report.verdict, exhaustive_verdict(&sprint, &placed));
        assert_eq!(report.faults.is_empty(), oracle::is_valid(&sprint, &placed));
        assert!(report.better.iter().all(|better| oracle::is_valid(&sprint, &better.placements)));
        if report.faults.is_empty() && report.verdict != Verdict::Optimal {
            assert_proof(&sprint, &placed, &report);
        }
        *seen.entry(report.verdict).or_default() += 1;
    });
    assert!(seen.len() == 3 && seen.values().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn without_a_proof_nothing_is_called_optimal() {
    let mut unproven = 0;
    for_all(40, team_sprint(FINEST_STEP), |sprint| {
        let hurried = plan_around(&sprint, &[], &mut Budget::of(0));
        let answer = written(&sprint, &hurried.placements);
        let report = check_within(&sprint, &hurried, &answer, &mut Budget::of(0));
        let truth = check(&sprint, &plan(&sprint), &answer);
        assert!([truth.verdict, Verdict::Unproven].contains(&report.verdict));
        for strict in [false, true] {
            assert!([truth.passes(strict), None].contains(&report.passes(strict)));
        }
        unproven += usize::from(report.verdict == Verdict::Unproven);
    });
    assert!(unproven > 0);
}

#[test]
fn each_new_rule_has_its_fault_and_there_is_no_lenient_reading() {
    let tasks = "A 1 3 from 2 due 3\nB 3 2 split 1 before G\nC 1 1 after B after F";
    let sprint = sprint(&format!("buffer 10m\nnow 1 10\ndays 4\nfixed:\nF 2 12 1\nG 4 12 1\nto plan:\n{tasks}"));
    let graded = |rows: &str| {
        let text = format!("2 9\n{}\n{}", rows.split(", ").count(), rows.replace(", ", "\n"));
        let report = check(
            &sprint,
            &plan(&sprint),
            &read_answer(&text, Limits::COMMAND.for_answers_to(&sprint)).result.unwrap(),
        );
        (report.verdict, report.faults.items.iter().map(|fault| fault.rule.name()).collect::<Vec<_>>().join(" "))
    };
    assert_eq!(graded("B 1 10 1h, B 1 12 2h, A 2 9, C 3 9"), (Verdict::Optimal, String::new()));
    for (rows, rule) in [
        ("B 1 10, A 2 9", ""),
        ("B 1 9", "before_now"),
        ("A 1 10", "before_from"),
        ("A 4 9", "past_due"),
        ("C 3 9", "without_earlier"),
        ("C 3 9, B 3 11", "too_soon"),
        ("B 1 10, C 2 9", "too_soon"),
        ("B 1 10 2h, B 4 14 1h", "too_late"),
        ("A 2 11", "in_buffer"),
        ("A 3 9, B 3 10:05", "in_buffer"),
        ("A 2 9 30m", "not_splittable"),
        ("A 2 9, A 3 9", "repeated_id"),
        ("B 1 10 30m, B 1 12 2h30", "bad_piece"),
        ("B 1 10 2h", "wrong_total"),
    ] {
        assert_eq!(graded(rows), (Verdict::Wrong, rule.to_owned()), "{rows}");
    }
}

#[test]
fn a_buffer_alone_keeps_the_lenient_reading() {
    let sprint = sprint("buffer 15m\n1\n0\n2\nA 2 2\nB 5h45 1");
    let verdict = |text| check(&sprint, &plan(&sprint), &answer(text)).verdict;
    assert_eq!(
        ["1 9\n2\nA 1 9\nB 1 11:15", "1 9\n1\nA 1 9:05", "1 9\n1\nA 1 9"].map(verdict),
        [Verdict::Optimal, Verdict::Accepted, Verdict::Wrong]
    );
}

#[test]
fn a_pin_holds_its_event_and_keeps_its_time() {
    let sprint = sprint("days 1\nto plan:\nA 1 1 at 1 12:00\nB 2 2");
    let broken = |text| {
        let report = check(&sprint, &plan(&sprint), &answer(text));
        report.faults.items.iter().map(|fault| fault.rule.name()).collect::<Vec<_>>().join(" ")
    };
    let answers = ["1 9\n2\nB 1 9\nA 1 12", "1 9\n2\nB 1 9\nA 1 13", "1 9\n1\nB 1 11"];
    assert_eq!(answers.map(broken), ["", "not_at_pin", "in_pinned_time"]);
}
