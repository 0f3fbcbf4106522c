//! What the unit tests share: small random sprints, and an oracle for them.

pub mod oracle;

use compact_str::format_compact;

use crate::formats::text::{Limits, read_input};
use crate::generator::Random;
use crate::model::{Fixed, HOUR, Interval, Minutes, Slot, Span, Sprint, Task};

pub fn sprint(text: &str) -> Sprint {
    read_input(text, Limits::COMMAND).result.unwrap().sprint
}

/// A sprint that exhaustive search can handle, with every time a multiple of `step`.
/// Its fixed events may overlap, spill out of the day and lie past the last one.
pub fn small_sprint(random: &mut Random, step: Minutes) -> Sprint {
    let mut sprint = Sprint { days: random.between(1, 3), ..Sprint::default() };
    let steps = if step == HOUR { 8 } else { random.between(9, 16) };
    sprint.settings.hours.end = 9 * HOUR + steps * step;
    if step != HOUR && random.between(0, 3) == 0 {
        sprint.settings.breaks.push(Interval { start: 9 * HOUR + 5 * step, end: 9 * HOUR + 6 * step });
    }
    for index in 0..random.between(0, sprint.days + 1) {
        let last_day = sprint.days + u32::from(random.between(0, 9) == 0);
        let slot = Slot { day: random.between(1, last_day), start: 9 * HOUR - step + random.between(0, steps) * step };
        let length = random.between(1, 3) * step;
        sprint.fixed.push(Fixed { id: format_compact!("F{index}"), slot, length, span: Span::default() });
    }
    let (shortest, longest, priorities) = (random.between(1, 3), random.between(4, steps + 1), random.between(1, 4));
    for index in 0..random.between(0, 8) {
        let (length, priority) = (random.between(shortest, longest) * step, random.between(1, priorities).into());
        sprint.tasks.push(Task { id: format_compact!("T{index}"), length, priority, span: Span::default() });
    }
    sprint
}

/// A sprint of 5 to 20 days like a real team's, with about 15% more work than free time.
pub fn team_sprint(random: &mut Random, step: Minutes) -> Sprint {
    let mut sprint = Sprint { days: random.between(5, 20), ..Sprint::default() };
    for day in 1..=sprint.days {
        for _ in 0..random.between(0, 3) {
            let slot = Slot { day, start: 9 * HOUR + random.between(0, 7 * HOUR / step) * step };
            let length = random.between(1, 2 * HOUR / step) * step;
            sprint.fixed.push(Fixed { id: "busy".into(), slot, length, span: Span::default() });
        }
    }
    let mut work = crate::model::gaps(&sprint, &[]).iter().map(|gap| gap.length).sum::<Minutes>() * 115 / 100;
    let priorities = random.between(1, 8);
    while work > 0 {
        let (length, priority) =
            (random.between(30 / step, 4 * HOUR / step) * step, random.between(1, priorities).into());
        sprint.tasks.push(Task {
            id: format_compact!("T{}", sprint.tasks.len()),
            length,
            priority,
            span: Span::default(),
        });
        work = work.saturating_sub(length);
    }
    sprint
}
