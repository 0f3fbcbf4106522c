//! Sprints that are built around a plan, so that one valid plan is known however large they are.
//!
//! They are dense in what interacts: short gaps, pieces, several prerequisites, pins and buffers. The plan leaves next to
//! no time free, and its rules are as tight as it allows.

use std::fmt::Write;

use crate::formats::text::Clock;
use crate::model::{Day, Minutes, Placement, Slot, Sprint};
use crate::random::Random;

#[derive(Clone, Copy)]
pub struct Scale {
    pub days: u32,
    /// Every time and length is a multiple of this many minutes.
    pub step: u32,
    /// The day starts at 9, and has a break at 11 half of the time.
    pub closing_hour: u32,
}

impl Scale {
    /// Small enough for the oracle.
    pub const TINY: [Self; 2] =
        [Self { days: 1, step: 30, closing_hour: 15 }, Self { days: 2, step: 30, closing_hour: 12 }];
    pub const SMALL: [Self; 2] =
        [Self { days: 2, step: 30, closing_hour: 17 }, Self { days: 2, step: 15, closing_hour: 13 }];
    pub const LARGE: [Self; 2] =
        [Self { days: 8, step: 30, closing_hour: 17 }, Self { days: 3, step: 5, closing_hour: 13 }];
}

pub struct Planted {
    pub text: String,
    pub sprint: Sprint,
    pub plan: Vec<Placement>,
}

/// A start and a length.
type Time = (Slot, Minutes);

pub fn planted(seed: u64, scales: [Scale; 2]) -> Planted {
    let random = &mut Random::new(seed);
    let scale = random.pick(&scales);
    let Scale { days, step, closing_hour } = scale;
    let has_break = random.one_in(2);
    let buffer = random.pick(&[0, 0, 0, step, step, 2 * step, if step == 5 { 7 } else { 0 }]);
    let (meetings, tasks) = timeline(scale, has_break, buffer, random);

    let pause = if has_break { "break 11:00-11:30" } else { "" };
    let mut text = format!("hours 9-{closing_hour}\n{pause}\nbuffer {buffer}m\ndays {days}\nfixed:\n");
    for (index, (slot, length)) in meetings.iter().enumerate() {
        writeln!(text, "M{index} {} {} {}m", slot.day, Clock(slot.start), length.0).unwrap();
    }
    let mut lines: Vec<String> = (0..tasks.len()).map(|task| line(task, &tasks, &meetings, random)).collect();
    for extra in 0..random.below(2 + tasks.len() / 4) {
        let split = if random.one_in(3) { format!(" split {}m", step * random.between(1, 2)) } else { String::new() };
        let after = (!tasks.is_empty() && random.one_in(2)).then(|| format!(" after T{}", random.below(tasks.len())));
        let (length, priority) = (step * random.between(1, 6), random.between(1, 3));
        lines.push(format!("X{extra} {length}m {priority}{split}{}", after.unwrap_or_default()));
    }
    random.sample(&mut lines, usize::MAX);
    write!(text, "to plan:\n{}", lines.join("\n")).unwrap();

    let sprint = super::sprint(&text);
    let mut plan = Vec::new();
    for task in sprint.task_indices() {
        let pieces = sprint.tasks[task].id.strip_prefix('T').map(|number| &tasks[number.parse::<usize>().unwrap()]);
        plan.extend(
            pieces.into_iter().flatten().map(|&(slot, length)| Placement { length, ..sprint.place(task, slot) }),
        );
    }
    plan.sort();
    Planted { text, sprint, plan }
}

/// Fills the days with meetings, and with the pieces of tasks.
fn timeline(scale: Scale, has_break: bool, buffer: u32, random: &mut Random) -> (Vec<Time>, Vec<Vec<Time>>) {
    let closing = scale.closing_hour * 60;
    let stretches = if has_break { vec![(540, 660), (690, closing)] } else { vec![(540, closing)] };
    let (mut meetings, mut tasks) = (Vec::new(), Vec::<Vec<Time>>::new());
    for day in (1..=scale.days).map(Day) {
        for &(mut now, end) in &stretches {
            while now + scale.step <= end {
                let is_meeting = random.one_in(3);
                let steps = random.between(1, if is_meeting { 1 } else { 4 }).min((end - now) / scale.step);
                let time = (Slot { day, start: Minutes(now) }, Minutes(steps * scale.step));
                let recent = tasks.len().checked_sub(1 + random.below(3));
                let continues = recent.is_some() && random.one_in(2);
                match recent {
                    _ if is_meeting => meetings.push(time),
                    _ if random.one_in(15) => {}
                    Some(task) if continues => tasks[task].push(time),
                    _ => tasks.push(vec![time]),
                }
                now += time.1.0 + buffer;
            }
        }
    }
    (meetings, tasks)
}

/// A task's line, with rules that its pieces keep.
fn line(task: usize, tasks: &[Vec<Time>], meetings: &[Time], random: &mut Random) -> String {
    let pieces = &tasks[task];
    let (first, last) = (pieces[0].0, pieces[pieces.len() - 1].0);
    let lengths = pieces.iter().map(|&(_, length)| length.0);
    let (pin, pinned) = random.pick(pieces);
    let own = [
        (pieces.len() > 1).then(|| format!("split {}m", lengths.clone().min().unwrap())),
        random.one_in(6).then(|| format!("from {}", first.day)),
        random.one_in(5).then(|| format!("due {}", last.day)),
        random.one_in(10).then(|| format!("at {} {} {}m", pin.day, Clock(pin.start), pinned.0)),
    ];
    let mut rules: Vec<String> = own.into_iter().flatten().collect();
    if let Some(earlier) = meetings.iter().rposition(|it| it.0 < first)
        && random.one_in(10)
    {
        rules.push(format!("after M{earlier}"));
    }
    if let Some(later) = meetings.iter().position(|it| it.0 > last)
        && random.one_in(10)
    {
        rules.push(format!("before M{later}"));
    }
    let over = (0..task).rev().filter(|&other| tasks[other].iter().all(|piece| piece.0 < first));
    let waits = !random.one_in(3);
    for other in over.take(4) {
        if waits && !random.one_in(4) {
            rules.push(format!("after T{other}"));
        }
    }
    let head = format!("T{task} {}m {}", lengths.sum::<u32>(), random.between(1, 3));
    rules.into_iter().fold(head, |line, rule| line + " " + &rule)
}
