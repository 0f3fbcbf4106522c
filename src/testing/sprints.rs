//! Random sprints that shrink.

use compact_str::format_compact;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::model::{Day, Fixed, FreeTime, HOUR, Interval, Minutes, Priority, Slot, Sprint, Task};

const OPENING: Minutes = Minutes(9 * HOUR.0);

fn sprint_of(days: u32, fixed: Vec<(u32, Minutes, Minutes)>, tasks: Vec<(Minutes, Priority)>) -> Sprint {
    let fixed = fixed.into_iter().zip(0..).map(|((day, start, length), index)| {
        Fixed::new(format_compact!("F{index}"), Slot { day: Day(day), start }, length)
    });
    let tasks = tasks
        .into_iter()
        .zip(0..)
        .map(|((length, priority), index)| Task::new(format_compact!("T{index}"), length, priority));
    Sprint { days, fixed: fixed.collect(), tasks: tasks.collect(), ..Sprint::default() }
}

fn steps(range: std::ops::RangeInclusive<u32>, step: Minutes) -> impl Strategy<Value = Minutes> + Clone {
    range.prop_map(move |count| count * step)
}

/// A sprint that exhaustive search can handle, with every time a multiple of `step`.
/// Its fixed events may overlap, spill out of the day and lie past the last one.
pub fn small_sprint(step: Minutes) -> impl Strategy<Value = Sprint> {
    let day_length = if step == HOUR { 8..=8_u32 } else { 9..=16 };
    let shape = (1..=3_u32, day_length, 1..=3_u32, 0..100_u32, 1..=4_i64, prop::bool::weighted(0.25));
    shape.prop_flat_map(move |(days, day_length, shortest, spread, priorities, has_break)| {
        let day = prop_oneof![30 => 1..=days, 1 => Just(days + 1)];
        let start = steps(0..=day_length, step).prop_map(move |offset| OPENING - step + offset);
        let fixed = vec((day, start, steps(1..=3, step)), 0..=days as usize + 1);
        let longest = 4 + spread % (day_length - 2);
        let tasks = vec((steps(shortest..=longest, step), 1..=priorities), 0..=8);
        (fixed, tasks).prop_map(move |(fixed, tasks)| {
            let mut sprint = sprint_of(days, fixed, tasks);
            sprint.settings.hours.end = OPENING + day_length * step;
            if has_break && step != HOUR {
                sprint.settings.breaks.push(Interval { start: OPENING + 5 * step, end: OPENING + 6 * step });
            }
            sprint
        })
    })
}

/// A sprint of 5 to 20 days like a real team's, with about 15% more work than free time.
pub fn team_sprint(step: Minutes) -> impl Strategy<Value = Sprint> {
    (5..=20_u32, 1..=8_i64).prop_flat_map(move |(days, priorities)| {
        let start = steps(0..=7 * HOUR / step, step).prop_map(|offset| OPENING + offset);
        let fixed = vec((1..=days, start, steps(1..=2 * HOUR / step, step)), days as usize..=2 * days as usize);
        let tasks = vec((steps(Minutes(30) / step..=4 * HOUR / step, step), 1..=priorities), 8 * days as usize);
        (fixed, tasks).prop_map(move |(fixed, tasks)| {
            let mut sprint = sprint_of(days, fixed, tasks);
            let mut work = FreeTime::of(&sprint).total() as i64 * 115 / 100;
            sprint.tasks.retain(|task| {
                let is_needed = work > 0;
                work -= i64::from(task.length);
                is_needed
            });
            sprint
        })
    })
}

/// The text of a sprint of a few short days, with every time a multiple of half an hour.
pub fn tiny_sprint_with_rules() -> impl Strategy<Value = String> {
    let sometimes = |chance, values: std::ops::RangeInclusive<u32>| prop::option::weighted(chance, values);
    let rules = (
        sometimes(0.2, 0..=3),
        sometimes(0.3, 0..=3),
        sometimes(0.4, 0..=9),
        sometimes(0.15, 0..=9),
        sometimes(0.4, 1..=3),
    );
    let settings = (
        1..=3_u32,
        prop::bool::weighted(0.3),
        prop::bool::weighted(0.3),
        sometimes(0.15, 0..=9),
        prop::option::weighted(0.3, (1..=2_u32, 0..=6_u32, 0..=3_u32)),
    );
    (settings, vec((1..=3_u32, 0..=9_u32, 1..=2_u32), 0..=3), vec((1..=7_u32, 1..=3_u32, rules), 1..=6)).prop_map(
        |(settings, fixed, tasks)| {
            let (days, has_break, has_buffer, now, pin) = settings;
            let clock = |halves: u32| format!("{}:{:02}", 9 + halves / 2, halves % 2 * 30);
            let mut lines = vec!["hours 9-13".to_owned(), format!("days {days}")];
            if has_break {
                lines.push("break 11:00-11:30".to_owned());
            }
            if has_buffer {
                lines.push("buffer 30m".to_owned());
            }
            lines.extend(now.map(|now| format!("now 1 {}", clock(now))));
            lines.push("fixed:".to_owned());
            lines
                .extend(fixed.iter().map(|&(day, start, length)| format!("F {day} {} {}m", clock(start), 30 * length)));
            lines.push("to plan:".to_owned());
            for (&(length, priority, (from, due, after, before, split)), index) in tasks.iter().zip(0_u32..) {
                // Rules lead only from higher numbers to lower ones, so there is no cycle.
                let other = |pick: u32, among: std::ops::Range<u32>| match among
                    .clone()
                    .nth(pick as usize % among.len().max(1))
                {
                    Some(task) if pick < 7 => Some(format!("T{task}")),
                    _ => (!fixed.is_empty()).then(|| "F".to_owned()),
                };
                let own_pin = if index as usize == tasks.len() / 2 { pin } else { None };
                let rules = [
                    from.map(|day| format!(" from {day}")),
                    due.map(|day| format!(" due {day}")),
                    after.and_then(|pick| other(pick, index + 1..tasks.len() as u32)).map(|id| format!(" after {id}")),
                    before.and_then(|pick| other(pick, 0..index)).map(|id| format!(" before {id}")),
                    split.map(|least| format!(" split {}m", 30 * least)),
                    own_pin.map(|(day, start, piece)| {
                        format!(
                            " at {day} {} {}m",
                            clock(start),
                            30 * if piece > 0 && split.is_some() { piece } else { length }
                        )
                    }),
                ];
                lines.push(
                    format!("T{index} {}m {priority}", 30 * length) + &rules.into_iter().flatten().collect::<String>(),
                );
            }
            lines.join("\n")
        },
    )
}
