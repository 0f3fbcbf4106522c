//! Teams from a seed, each of which knows what it finishes in a sprint.

use std::fmt::Write;

use chrono::{Days, NaiveDate};

use super::learning::learned;
use super::*;
use crate::model::{Measure, Volume};
use crate::planner::plan;
use crate::random::Random;

const TRADES: [&str; 3] = ["Backend", "Frontend", "QA"];

/// Its export, and what it finishes on average.
fn team(seed: u64, measure: Measure, has_sprints: bool) -> (String, f64) {
    let random = &mut Random::new(seed);
    let (people, sprints, has_names) = (random.between(2, 9), random.between(3, 6), !random.one_in(6));
    let trades = random.between(1, people.min(3));
    // In points, for one person.
    let pace = random.between(4, 16);
    let hours = random.between(20, 55) / pace;
    let mut text =
        "Issue key,Summary,Issue Type,Status,Assignee,Components,Resolved,Sprint,Story Points,Original estimate\n"
            .to_owned();
    let (mut number, mut finished) = (0, 0);
    let mut row = |random: &mut Random, person: u32, sprint: Option<u32>| {
        number += 1;
        let points = random.pick(&[1, 2, 2, 3, 3, 3, 5, 5, 8]);
        let name =
            if has_names && (sprint.is_some() || random.one_in(2)) { format!("P{person}") } else { String::new() };
        let (status, date, sprint) = sprint.map_or(("To Do", String::new(), String::new()), |sprint| {
            let day = 14 * (sprint - 1) + random.pick(&[1, 2, 3, 4, 7, 8, 9, 10, 11, 11]);
            let date = NaiveDate::from_ymd_opt(2026, 9, 28).unwrap() + Days::new(day.into());
            ("Done", date.to_string(), if has_sprints { format!("Sprint {sprint}") } else { String::new() })
        });
        let (size, estimate) = match measure {
            Measure::Issues => (1, ",".to_owned()),
            Measure::Points => (points, format!("{points},")),
            Measure::Hours => (points * hours, format!(",{}", points * hours * 3600)),
        };
        let (estimate, trade) = (if random.one_in(8) { "," } else { &estimate }, TRADES[(person % trades) as usize]);
        _ = writeln!(text, "T-{number},Work {number},Story,{status},{name},{trade},{date},{sprint},{estimate}");
        (points, size)
    };
    for sprint in 1..=sprints {
        let mut left = i64::from(people * pace * random.between(75, 125) / 100);
        while left > 1 {
            let person = random.between(0, people - 1);
            let (points, size) = row(random, person, Some(sprint));
            (left, finished) = (left - i64::from(points), finished + size);
        }
    }
    for _ in 0..people * 18 {
        let person = random.between(0, people - 1);
        row(random, person, None);
    }
    (text, f64::from(finished) / f64::from(sprints))
}

#[test]
fn nearly_every_plan_is_about_as_large_as_what_its_team_finishes() {
    let kinds = [Measure::Points, Measure::Hours, Measure::Issues].into_iter().flat_map(|it| [(it, true), (it, false)]);
    let mut misses = Vec::new();
    for (seed, (measure, has_sprints)) in (0..120).zip(kinds.cycle()) {
        let (export, velocity) = team(seed, measure, has_sprints);
        let sprint = sprint(&learned("", &export));
        assert_eq!((sprint.measure(), sprint.is_pace_guessed()), (measure, false), "{seed}");
        let Volume { planned, .. } = sprint.volume(&plan(&sprint).placements);
        let share = planned.amount() as f64 / measure.one().amount() as f64 / velocity;
        if !(0.75..=1.1).contains(&share) {
            misses.push(format!("{seed} {measure:?} {has_sprints}: {share:.2} of {velocity:.1}"));
        }
    }
    assert!(misses.len() <= 6, "{misses:#?}");
}
