//! Makes a sprint in order.

use compact_str::{CompactString, format_compact};

use super::team::{anybody, without_work};
use crate::model::{Condition, Crew, HOUR, MOST_RULED_TASKS, Minutes, People, Span, Sprint, Task, When};
use crate::random::Random;

const MOST_PARTS: u32 = 4;

/// A backlog of stories, single tasks and a few meetings, with a quarter more work than there is time for.
pub fn in_order(seed: u64, days: u32, people: Option<u32>) -> Sprint {
    let random = &mut Random::new(seed);
    let mut sprint = Sprint { is_in_order: true, ..without_work(days, people.unwrap_or(1), random) };
    sprint.settings.focus = Some(6 * HOUR);
    let time = sprint.everybody().iter().flat_map(|person| sprint.time_for_work(person, &[]));
    let mut work = time.map(|gap| i64::from(gap.length)).sum::<i64>() * 5 / 4;
    while (work > 0 || sprint.tasks.is_empty()) && sprint.tasks.len() + MOST_PARTS as usize <= MOST_RULED_TASKS {
        let first = sprint.tasks.len();
        add_item(&mut sprint, random);
        work -= sprint.tasks[first..].iter().map(|task| i64::from(task.length)).sum::<i64>();
    }
    if people.is_none() {
        sprint.team.clear();
        sprint.rules.retain(|rule| !matches!(rule.condition, Condition::For(_)));
    }
    sprint
}

fn add_item(sprint: &mut Sprint, random: &mut Random) {
    let first = sprint.tasks.len() + 1;
    let parts = if random.one_in(3) { random.between(2, MOST_PARTS) } else { 1 } as usize;
    let due = random.one_in(6).then(|| Condition::Due(When::Day(random.between(1, sprint.days).into())));
    let priority = random.pick(&[2, 3, 3, 3, 4]);
    for number in first..first + parts {
        let crew = crew(sprint, random);
        let hours: &[u32] = if let Some(Crew::AllOf(_)) = crew { &[1] } else { &[2, 4, 4, 8, 8, 12] };
        let conditions = [
            crew.map(Condition::For),
            due.clone(),
            (number > first && random.one_in(2)).then(|| Condition::After(format_compact!("T{}", number - 1))),
            (parts > 1).then(|| Condition::Of(format_compact!("S{first}"))),
        ];
        let length: Minutes = random.pick(hours) * HOUR;
        let rules = conditions.into_iter().flatten().map(|condition| (condition, Span::default()));
        sprint.push_task(Task::new(format_compact!("T{number}"), length, priority), rules);
    }
}

fn crew(sprint: &Sprint, random: &mut Random) -> Option<Crew> {
    let some = |count: u32, random: &mut Random| -> Vec<CompactString> {
        let people: People = (0..count).map(|_| anybody(sprint, random)).collect();
        sprint.names(people).map(CompactString::from).collect()
    };
    match random.below(20) {
        0..4 => None,
        4..6 => Some(Crew::OneOf(sprint.team[anybody(sprint, random)].groups.clone())),
        6 => Some(Crew::AllOf(some(3, random))).filter(|crew| crew.names().len() > 1),
        _ => Some(Crew::OneOf(some(1, random))),
    }
}
