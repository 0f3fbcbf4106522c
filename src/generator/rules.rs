//! Makes one person's sprint, with rules.

use compact_str::format_compact;

use crate::model::{
    Condition, Day, Fixed, FreeTime, HOUR, Interval, Minutes, Rule, Slot, Span, Sprint, Task, TaskIndex, When,
};
use crate::random::Random;

/// So many stay within the limits of a sprint with rules.
pub const MOST_RULED_DAYS: u32 = 200;

/// Stand-ups and meetings, and somewhat more work than free time, with every kind of rule.
pub fn with_rules(seed: u64, days: u32) -> Sprint {
    let random = &mut Random::new(seed);
    let mut sprint = Sprint { days, ..Sprint::default() };
    sprint.settings.breaks.push(Interval { start: 12 * HOUR, end: 13 * HOUR });
    sprint.settings.buffer = pick(random, &[0, 0, 15]);
    for day in sprint.each_day() {
        let mut meet = |id, start, length| {
            sprint.fixed.push(Fixed::new(id, Slot { day, start }, length));
        };
        meet("standup".into(), Minutes(570), Minutes(15));
        if day == Day(days) {
            meet("review".into(), 15 * HOUR, HOUR);
        } else if random.between(0, 2) > 0 {
            meet(
                format_compact!("M{day}"),
                pick(random, &[600, 630, 660, 780, 840, 900, 930]),
                pick(random, &[30, 45, 60]),
            );
        }
    }

    let mut work = FreeTime::of(&sprint).total() as i64 * 115 / 100;
    while work > 0 {
        let index = sprint.tasks.len() as u32;
        let is_long = random.between(0, 5) == 0;
        let length =
            pick(random, if is_long { &[240, 300, 360, 480] } else { &[30, 45, 60, 60, 90, 120, 120, 150, 180] });
        let from = random.between(1, days);
        let has_from = random.between(0, 5) == 0;
        let conditions = [
            has_from.then_some(Condition::From(When::Day(from.into()))),
            (random.between(0, 2) == 0)
                .then(|| Condition::Due(When::Day(random.between(if has_from { from } else { 1 }, days).into()))),
            (index > 0 && random.between(0, 2) == 0)
                .then(|| Condition::After(format_compact!("T{}", random.between(index.saturating_sub(8) + 1, index)))),
            (random.between(0, 9) == 0).then(|| Condition::Before("review".into())),
            is_long.then(|| Condition::Split(pick(random, &[60, 90, 120]))),
        ];
        sprint.rules.extend(conditions.into_iter().flatten().map(|condition| Rule {
            task: TaskIndex(index),
            condition,
            span: Span::default(),
        }));
        sprint.tasks.push(Task::new(format_compact!("T{}", index + 1), length, random.between(1, 5).into()));
        work -= i64::from(length);
    }
    sprint
}

fn pick(random: &mut Random, minutes: &[u32]) -> Minutes {
    Minutes(random.pick(minutes))
}
