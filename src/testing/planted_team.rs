//! Sprints of several people that are built around a plan, with meetings, hand-overs and choices of people.

use std::fmt::Write;

use super::{Planted, Scale};
use crate::formats::text::Clock;
use crate::model::{Day, Minutes, People, Person, Placement, Slot, TaskIndex};
use crate::random::Random;

/// The pieces of a task or of a fixed event. Their `task` means nothing yet.
type Pieces = Vec<Placement>;

pub fn planted_team(seed: u64, scales: [Scale; 2]) -> Planted {
    let random = &mut Random::new(seed);
    let scale = random.pick(&scales);
    let Scale { days, step, closing_hour } = scale;
    let team = People::team_of(2 + random.below(2));
    let buffer = random.pick(&[0, 0, 0, step]);
    let (fixed, tasks) = timelines(scale, team, buffer, random);

    let mut text =
        format!("hours 9-{closing_hour}\nbuffer {buffer}m\ndays {days}\npeople:\n{}\nfixed:\n", names(team, "\n"));
    for (index, Placement { slot, length, people, .. }) in fixed.iter().enumerate() {
        writeln!(text, "M{index} {} {} {}m for {}", slot.day, Clock(slot.start), length.0, names(*people, " and "))
            .unwrap();
    }
    text += "to plan:\n";
    for task in 0..tasks.len() {
        writeln!(text, "{}", line(task, &tasks, &fixed, team, random)).unwrap();
    }
    for extra in 0..random.below(2 + tasks.len() / 3) {
        let crew = random.pick(&["", " for P0", " for P1", " for P0 and P1", " split 30m"]);
        let after = (!tasks.is_empty() && random.one_in(2)).then(|| format!(" after T{}", random.below(tasks.len())));
        let (length, priority) = (step * random.between(1, 6), random.between(1, 3));
        writeln!(text, "X{extra} {length}m {priority}{crew}{}", after.unwrap_or_default()).unwrap();
    }
    let numbered =
        |(pieces, task): (Pieces, u32)| pieces.into_iter().map(move |it| Placement { task: TaskIndex(task), ..it });
    let mut plan: Vec<Placement> = tasks.into_iter().zip(0..).flat_map(numbered).collect();
    plan.sort();
    Planted { sprint: super::sprint(&text), text, plan }
}

fn names(people: People, joint: &str) -> String {
    people.iter().map(|person| format!("P{}", person.0)).collect::<Vec<_>>().join(joint)
}

/// Fills everybody's days. Whoever is free first takes the next event, at times with all who are free just then.
fn timelines(scale: Scale, team: People, buffer: u32, random: &mut Random) -> (Pieces, Vec<Pieces>) {
    let closing = scale.closing_hour * 60;
    let (mut fixed, mut tasks) = (Vec::new(), Vec::<Pieces>::new());
    for day in (1..=scale.days).map(Day) {
        let mut free_at = vec![540; team.len()];
        while let Some(now) = free_at.iter().copied().min().filter(|now| now + scale.step <= closing) {
            let free: People = team.iter().filter(|&person| free_at[person] == now).collect();
            let people = if now % 15 == 0 && random.one_in(2) { free } else { free.iter().take(1).collect() };
            let is_fixed = random.one_in(4);
            let steps = random.between(1, if is_fixed { 1 } else { 4 }).min((closing - now) / scale.step);
            let slot = Slot { day, start: Minutes(now) };
            let placed = Placement { slot, task: TaskIndex(0), length: Minutes(steps * scale.step), people };
            let last_own = tasks.iter_mut().rfind(|pieces| pieces[0].people == people && people.len() == 1);
            let continues = last_own.is_some() && random.one_in(3);
            match last_own {
                _ if is_fixed => fixed.push(placed),
                _ if random.one_in(15) => {}
                Some(pieces) if continues => pieces.push(placed),
                _ => tasks.push(vec![placed]),
            }
            people.iter().for_each(|person| free_at[person] = now + placed.length.0 + buffer);
        }
    }
    (fixed, tasks)
}

fn precedes(earlier: &Placement, later: &Placement) -> bool {
    if earlier.people.meets(later.people) { earlier.end() <= later.slot } else { earlier.slot.day < later.slot.day }
}

/// A task's line, with rules that its pieces keep.
fn line(task: usize, tasks: &[Pieces], fixed: &Pieces, team: People, random: &mut Random) -> String {
    let pieces = &tasks[task];
    let (first, last, pin) = (pieces[0], pieces[pieces.len() - 1], random.pick(pieces));
    let lengths = pieces.iter().map(|placed| placed.length.0);
    let choice = first.people | People::only(Person(random.below(team.len()) as u8));
    let has_choice = first.people.len() == 1 && random.one_in(2);
    let own = [
        Some(format!("for {}", if has_choice { names(choice, " or ") } else { names(first.people, " and ") })),
        (pieces.len() > 1).then(|| format!("split {}m", lengths.clone().min().unwrap())),
        random.one_in(6).then(|| format!("from {}", first.slot.day)),
        random.one_in(5).then(|| format!("due {}", last.slot.day)),
        (!has_choice && random.one_in(10))
            .then(|| format!("at {} {} {}m", pin.slot.day, Clock(pin.slot.start), pin.length.0)),
    ];
    let mut rules: Vec<String> = own.into_iter().flatten().collect();
    if let Some(earlier) = fixed.iter().rposition(|it| precedes(it, &first))
        && random.one_in(8)
    {
        rules.push(format!("after M{earlier}"));
    }
    if let Some(later) = fixed.iter().position(|it| precedes(&last, it))
        && random.one_in(8)
    {
        rules.push(format!("before M{later}"));
    }
    let over = (0..task).rev().filter(|&other| tasks[other].iter().all(|piece| precedes(piece, &first)));
    for other in over.take(5) {
        if random.one_in(3) {
            rules.push(format!("after T{other}"));
        }
    }
    let head = format!("T{task} {}m {}", lengths.sum::<u32>(), random.between(1, 3));
    rules.into_iter().fold(head, |line, rule| line + " " + &rule)
}
