//! Tiny sprints in order, dense in all that interacts. Every time in them is on a quarter hour.

use std::fmt::Write;

use crate::random::Random;

const NAMES: [&str; 3] = ["A", "B", "C"];

pub fn tiny_backlog(seed: u64) -> String {
    let random = &mut Random::new(seed);
    let (days, people) = (random.between(1, 3), random.pick(&[0, 2, 2, 2, 3]));
    let quarters = if days * people > 4 { random.between(3, 4) } else { random.between(4, 7) };
    let time = |quarter: u32| format!("{}:{:02}", 9 + quarter / 4, quarter % 4 * 15);
    let mut text = format!("hours 9:00-{}\n", time(quarters));
    let mut say = |one_in: usize, words: String, random: &mut Random| {
        if random.one_in(one_in) {
            _ = write!(text, "{words}");
        }
    };
    say(3, format!("focus {}m\n", 15 * random.between(2, 5)), random);
    say(6, "buffer 15m\n".into(), random);
    say(8, format!("now 1 {}\n", time(random.between(1, 3))), random);
    say(12, format!("off {}\n", random.between(1, days)), random);
    say(1, format!("days {days}\n{}", if people > 0 { "people:" } else { "" }), random);
    for name in &NAMES[..people as usize] {
        say(1, format!("\n{name}"), random);
        say(6, format!(" off {}", random.between(1, days)), random);
        say(6, format!(" focus {}m", 15 * random.between(2, 4)), random);
    }
    let somebody = |random: &mut Random| {
        if people > 0 { format!(" for {}", NAMES[random.below(people as usize)]) } else { String::new() }
    };
    let fixed = random.between(0, 2);
    say(1, "\nfixed:".into(), random);
    for event in 0..fixed {
        say(1, format!("\nF{event} {} {} 15m", random.between(1, days), time(random.between(0, quarters - 1))), random);
        say(2, somebody(random), random);
    }
    say(1, "\nto plan in order:".into(), random);
    let mut ids: Vec<u32> = (0..random.between(2, 5)).collect();
    random.sample(&mut ids, usize::MAX);
    for id in ids {
        let (length, crew) = (random.between(1, 4), if people > 0 { random.below(6) } else { 0 });
        say(1, format!("\nT{id} {}m 1", 15 * if crew == 1 { length.div_ceil(2) } else { length }), random);
        let whose = match crew {
            1 => " for A and B".into(),
            2 => " for A or B".into(),
            3 => String::new(),
            _ => somebody(random),
        };
        say(1, whose, random);
        if !matches!(crew, 2 | 3) {
            let piece = if crew != 1 && random.one_in(2) { " 15m" } else { "" };
            say(7, format!(" at {} {}{piece}", random.between(1, days), time(random.between(0, quarters - 2))), random);
        }
        say(3, format!(" due {}", random.between(0, days)), random);
        say(8, format!(" from {}", random.between(1, days)), random);
        if id > 0 {
            say(3, format!(" after T{}", random.between(0, id - 1)), random);
        }
        if fixed > 0 {
            say(5, format!(" {} F{}", random.pick(&["after", "before"]), random.between(0, fixed - 1)), random);
        }
        say(3, format!(" of S{}", random.between(1, 2)), random);
        say(5, " started".into(), random);
    }
    text
}

/// The same, with a limit and work for later. A point takes half an hour, and most lengths are in points.
pub fn tiny_backlog_with_pace(seed: u64) -> String {
    let (text, random) = (tiny_backlog(seed), &mut Random::new(!seed));
    let (head, tasks) = text.split_once("\nto plan in order:\n").expect("it is in order");
    let quarters = random.between(1, 10);
    let limit =
        if random.one_in(2) { format!("{}m", 15 * quarters) } else { format!("{}p", f64::from(quarters) / 2.0) };
    let mut text = if random.one_in(2) {
        format!("limit {limit}\npoint 30m\n{head}")
    } else {
        format!("limit {limit}\n{head}\nhistory:\nS1 0p in 1h\nS2 7p in 2h30")
    };
    text += "\nto plan in order:";
    for line in tasks.lines() {
        let mut words: Vec<String> = line.split(' ').map(String::from).collect();
        if !random.one_in(4) {
            let minutes: f64 = words[1].trim_end_matches('m').parse().expect("it is in minutes");
            words[1] = format!("{}p", minutes / 30.0);
        }
        _ = write!(text, "\n{}{}", words.join(" "), if random.one_in(6) { " later" } else { "" });
    }
    text
}
