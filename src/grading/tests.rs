//! The suite, tried on solutions that each make one usual mistake.

use std::cmp::Reverse;
use std::convert::Infallible;

use super::suite::{Group, suite};
use super::*;
use crate::formats::text::{Output, Written};
use crate::model::{FreeTime, HOUR, Minutes, Placement, Sprint, Task, TaskIndex};
use crate::planner::{Plan, plan};

type Solution = fn(&Sprint) -> Plan;

/// Plans the sprint as a program that misreads it would.
fn misread(sprint: &Sprint, mistake: impl FnOnce(&mut Sprint)) -> Plan {
    let mut read = sprint.clone();
    mistake(&mut read);
    plan(&read)
}

fn reranked(sprint: &Sprint, priority: fn(&Task) -> i64) -> Plan {
    misread(sprint, |read| read.tasks.iter_mut().for_each(|task| task.priority = priority(task)))
}

fn spoiled(sprint: &Sprint, mistake: impl FnOnce(&mut Plan)) -> Plan {
    let mut plan = plan(sprint);
    mistake(&mut plan);
    plan
}

/// By priority and then by `tie`, each task takes the gap with the least `fit`.
fn greedy(sprint: &Sprint, tie: fn(Minutes) -> i64, fit: fn(Minutes) -> i64, gives_up: bool) -> Plan {
    let mut gaps = FreeTime::of(sprint).gaps;
    let mut order: Vec<TaskIndex> = sprint.task_indices().collect();
    order.sort_by_key(|&task| (Reverse(sprint.tasks[task].priority), tie(sprint.tasks[task].length)));
    let tries = order.into_iter().map(|task| {
        let length = sprint.tasks[task].length;
        let gap = gaps.iter_mut().filter(|gap| gap.length >= length).min_by_key(|gap| fit(gap.length))?;
        let placed = sprint.place(task, gap.slot);
        gap.slot = gap.slot.after(length);
        gap.length -= length;
        Some(placed)
    });
    let mut placements: Vec<Placement> = tries.take_while(|placed| placed.is_some() || !gives_up).flatten().collect();
    placements.sort();
    Plan { placements, ..plan(sprint) }
}

const MISTAKES: [(&str, Solution); 19] = [
    ("first fit in input order", |sprint| greedy(sprint, |_| 0, |_| 0, false)),
    ("first fit, longest first", |sprint| greedy(sprint, |length| -i64::from(length), |_| 0, false)),
    ("first fit, shortest first", |sprint| greedy(sprint, i64::from, |_| 0, false)),
    ("best fit, longest first", |sprint| greedy(sprint, |length| -i64::from(length), i64::from, false)),
    ("best fit, shortest first", |sprint| greedy(sprint, i64::from, i64::from, false)),
    ("stops at the first that does not fit", |sprint| greedy(sprint, i64::from, i64::from, true)),
    ("1 is the highest priority", |sprint| reranked(sprint, |task| -task.priority)),
    ("ignores priorities", |sprint| reranked(sprint, |_| 1)),
    ("compares priorities as text", |sprint| reranked(sprint, |task| task.priority.to_string().as_bytes()[0].into())),
    ("works until 18", |sprint| misread(sprint, |read| read.settings.hours.end += HOUR)),
    ("never uses the last hour", |sprint| misread(sprint, |read| read.settings.hours.end -= HOUR)),
    ("never uses the last day", |sprint| misread(sprint, |read| read.days -= 1)),
    ("blocks an hour too many", |sprint| {
        misread(sprint, |read| read.fixed.iter_mut().for_each(|it| it.length += HOUR))
    }),
    ("blocks only the first hour", |sprint| {
        misread(sprint, |read| read.fixed.iter_mut().for_each(|it| it.length = HOUR))
    }),
    ("lists by priority", |sprint| {
        spoiled(sprint, |plan| plan.placements.sort_by_key(|at| -sprint.tasks[at.task].priority))
    }),
    ("sorts days as text", |sprint| spoiled(sprint, |plan| plan.placements.sort_by_key(|at| at.slot.day.to_string()))),
    ("counts days from 0", |sprint| {
        spoiled(sprint, |plan| plan.placements.iter_mut().for_each(|at| at.slot.day.0 -= 1))
    }),
    ("keeps the event of (a) out of (b)", |sprint| {
        spoiled(sprint, |plan| plan.placements.retain(|at| at.task != TaskIndex(0)))
    }),
    ("answers (a) for the most important", |sprint| Plan {
        first_slot: misread(sprint, |read| read.tasks.sort_by_key(|task| -task.priority)).first_slot,
        ..plan(sprint)
    }),
];

fn card(seed: u64, mut program: impl FnMut(&Sprint) -> Run) -> Card {
    let Ok(card) =
        pollster::block_on(examine(&suite(seed), false, async |sprint, _| Ok::<_, Infallible>(Some(program(sprint)))));
    card
}

fn card_of(seed: u64, solution: Solution) -> Card {
    card(seed, |sprint| Run { answer: Output(sprint, &solution(sprint)).to_string(), ..Run::default() })
}

#[test]
fn a_right_solution_passes_and_each_mistake_is_caught_and_shrunk_under_any_seed() {
    for seed in [1, 2, u64::MAX] {
        assert_eq!(card_of(seed, plan).grade(), Grade::Optimal);
        for (name, solution) in MISTAKES {
            let card = card_of(seed, solution);
            assert_eq!(card.grade(), Grade::Wrong, "{name}");
            let (_, failure) = card.smallest_failure().unwrap().failure.as_ref().unwrap();
            assert!(failure.events() <= 12, "{name}: {}", Written(&failure.sprint));
        }
    }
}

#[test]
fn the_two_parts_are_counted_apart() {
    let counts = |solution| {
        let example = &card_of(1, solution).groups[0];
        (example.passed_a, example.passed_b)
    };
    assert_eq!(counts(|sprint| spoiled(sprint, |plan| plan.first_slot = None)), (0, 1));
    assert_eq!(counts(|sprint| spoiled(sprint, |plan| plan.placements.clear())), (1, 0));
}

#[test]
fn a_limit_ends_the_suite_but_the_large_sprint_decides_nothing() {
    for (most_days, grade, runs) in [(0, Grade::OverLimit, 1), (100, Grade::Optimal, 50)] {
        let mut count = 0;
        let card = card(1, |sprint| {
            count += 1;
            let ending = (sprint.days > most_days).then_some(Ending::TimedOut { seconds: 1.0 });
            Run { ending, answer: Output(sprint, &plan(sprint)).to_string(), ..Run::default() }
        });
        assert_eq!((card.grade(), count), (grade, runs));
    }
}

#[test]
fn a_seed_names_its_suite_for_good() {
    let text = |seed| suite(seed).iter().map(|test| Written(&test.sprint).to_string()).collect::<String>();
    let digest = |seed| uuid::Uuid::new_v5(&uuid::Uuid::nil(), text(seed).as_bytes()).to_string();
    assert_eq!(digest(1), "a9f66992-d45f-57fe-aaaf-374296b02c5f");
    assert_ne!(digest(1), digest(2));
    assert!(Group::ALL.iter().all(|&group| suite(1).iter().any(|test| test.group == group)));
}

#[test]
fn the_answer_is_the_likeliest_text_that_reads_as_one() {
    let chosen = |printed: &str, files: &[(&str, &str)]| {
        answer(
            printed.into(),
            files.iter().map(|&(path, text)| Source { path: path.into(), text: text.into() }).collect(),
        )
    };
    let (one, other) = ("1 9\n0\n", "2 9\n0\n");
    assert_eq!(chosen(one, &[("output.txt", other)]), other);
    assert_eq!(chosen(one, &[("output.txt", " \n")]), one);
    assert_eq!(chosen(one, &[("timeout.log", "started"), ("debug.txt", other)]), one);
    assert_eq!(chosen("Done!", &[("plan.txt", one)]), one);
    assert_eq!(chosen("Done!", &[("output.txt", "broken")]), "broken");
}
