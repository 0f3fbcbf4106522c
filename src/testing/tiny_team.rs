//! Random sprints of two or three people that are small enough for `team_oracle`.

use std::fmt::Write;

use crate::formats::text::Clock;
use crate::model::Minutes;
use crate::random::Random;

/// The text, and the minutes that all its times are multiples of. With 5, a meeting cannot start at every one of them.
pub fn tiny_team(seed: u64) -> (String, u32) {
    let random = &mut Random::new(seed);
    let (step, days, size) = (random.pick(&[5, 15, 15]), random.between(1, 2), 2 + random.below(2));
    let steps = random.between(5, 8);
    let clock = |steps: u32| Clock(Minutes(540 + steps * step));
    let buffer = if random.one_in(5) { step } else { 0 };
    let mut text = format!("hours 9:00-{}\nbuffer {buffer}m\ndays {days}\npeople:\n", clock(steps));
    for person in 0..size {
        let group = if person > 0 { " in g" } else { "" };
        let limit = match random.below(8) {
            0 => format!(" off {}", random.between(1, days)),
            1 => format!(" hours {}-{}", clock(random.between(0, 2)), clock(steps - random.between(0, 1))),
            _ => String::new(),
        };
        writeln!(text, "P{person}{group}{limit}").unwrap();
    }
    let crew = |random: &mut Random, kinds: usize| {
        let one = random.below(size);
        let other = (one + 1) % size;
        match random.below(kinds) {
            0..=2 => format!(" for P{one}"),
            3 | 4 => format!(" for P{one} and P{other}"),
            5 => random.pick(&[" for all", " for all g"]).to_owned(),
            6 => String::new(),
            7 => " for g".to_owned(),
            _ => format!(" for P{one} or P{other}"),
        }
    };
    text += "fixed:\n";
    let fixed = random.below(4);
    for index in 0..fixed {
        let (day, start) = (random.between(1, days), clock(random.between(0, steps - 1)));
        writeln!(text, "F{index} {day} {start} {}m{}", step * random.between(1, 2), crew(random, 8)).unwrap();
    }
    text += "to plan:\n";
    for index in 0..random.between(3, 7) as usize {
        let crew = crew(random, 9);
        let is_meeting = crew.contains("and") || crew.contains("all");
        let length = step * random.between(1, if is_meeting { 3 } else { 6 });
        let rules = [
            (!is_meeting && random.one_in(4)).then(|| format!(" split {}m", step * random.between(1, 3))),
            random.one_in(10).then(|| " from 2".to_owned()),
            random.one_in(8).then(|| " due 1".to_owned()),
            (index > 0 && random.one_in(2)).then(|| format!(" after T{}", random.below(index))),
            (index > 1 && random.one_in(6)).then(|| format!(" after T{}", random.below(index))),
            (fixed > 0 && random.one_in(6))
                .then(|| format!(" {} F{}", random.pick(&["after", "before"]), random.below(fixed))),
        ];
        let rules: String = rules.into_iter().flatten().collect();
        writeln!(text, "T{index} {length}m {}{crew}{rules}", random.between(1, 3)).unwrap();
    }
    (text, step)
}
