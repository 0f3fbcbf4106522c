//! Makes a sprint of several people.

use compact_str::{CompactString, format_compact};

use crate::model::{
    Condition, Crew, Day, Fixed, FreeTime, HOUR, Interval, MOST_RULED_TASKS, Member, Minutes, Off, People, Person,
    Rule, Slot, Span, Sprint, Task, TaskIndex, When,
};
use crate::random::Random;

const NAMES: [&str; 8] = ["Ana", "Bogdan", "Carmen", "Dan", "Elena", "Florin", "Gabi", "Horia"];
const GROUPS: [&str; 2] = ["backend", "web"];

/// People with hours, days off and groups, and a little more work than they have time for. Some of it is anybody's,
/// some is handed over, and some is meetings.
pub fn with_people(seed: u64, days: u32, people: u32) -> Sprint {
    let random = &mut Random::new(seed);
    let mut sprint = without_work(days, people, random);
    let free = |person| FreeTime::of_person(&sprint, person, &[]).total() as i64;
    let mut work = sprint.everybody().iter().map(free).sum::<i64>() * 105 / 100;
    while work > 0 && sprint.tasks.len() < MOST_RULED_TASKS {
        work -= add_task(&mut sprint, random);
    }
    sprint
}

/// The people and their calendars.
pub(super) fn without_work(days: u32, people: u32, random: &mut Random) -> Sprint {
    let mut sprint = Sprint { days, ..Sprint::default() };
    sprint.settings.breaks.push(Interval { start: 12 * HOUR, end: 13 * HOUR });
    sprint.team = (0..people as usize).map(|index| member(index, days, random)).collect();
    add_fixed(&mut sprint, random);
    sprint
}

fn member(index: usize, days: u32, random: &mut Random) -> Member {
    let name = match (NAMES[index % NAMES.len()], index / NAMES.len()) {
        (name, 0) => name.into(),
        (name, round) => format_compact!("{name}{}", round + 1),
    };
    let (start, end) = random.pick(&[(9, 17), (9, 17), (9, 17), (8, 16), (10, 18), (9, 14)]);
    Member {
        groups: vec![GROUPS[index % GROUPS.len()].into()],
        hours: ((start, end) != (9, 17)).then(|| Interval { start: start * HOUR, end: end * HOUR }),
        off: random.one_in(3).then(|| Off::On(When::Day(random.between(1, days).into()))).into_iter().collect(),
        ..Member::named(name)
    }
}

pub(super) fn anybody(sprint: &Sprint, random: &mut Random) -> Person {
    Person(random.below(sprint.team.len()) as u8)
}

fn add_fixed(sprint: &mut Sprint, random: &mut Random) {
    for day in sprint.each_day() {
        let at = |start: Minutes| Slot { day, start };
        sprint.fixed.push(Fixed::new("standup".into(), at(10 * HOUR), Minutes(15)));
        for person in sprint.everybody().iter() {
            if day < Day(sprint.days) && random.one_in(4) {
                let (start, length) = (random.pick(&[630, 660, 780]), random.pick(&[30, 45, 60]));
                let event = Fixed::new(format_compact!("M{}", sprint.fixed.len()), at(Minutes(start)), Minutes(length));
                sprint.fixed.push(Fixed { people: People::only(person), ..event });
            }
        }
    }
    sprint.fixed.push(Fixed::new("review".into(), Slot { day: sprint.last_day(), start: 13 * HOUR }, HOUR));
}

/// Returns the minutes of work that it adds.
fn add_task(sprint: &mut Sprint, random: &mut Random) -> i64 {
    let index = sprint.tasks.len() as u32;
    let some = |count: u32, random: &mut Random| -> Vec<CompactString> {
        let people: People = (0..count).map(|_| anybody(sprint, random)).collect();
        sprint.names(people).map(CompactString::from).collect()
    };
    let crew = match random.below(12) {
        0 => None,
        1 => Some(Crew::OneOf(sprint.team[anybody(sprint, random)].groups.clone())),
        2 => Some(Crew::OneOf(some(2, random))),
        3 => Some(Crew::AllOf(some(random.between(2, 4), random))).filter(|crew| crew.names().len() > 1),
        _ => Some(Crew::OneOf(some(1, random))),
    };
    let seats = if let Some(Crew::AllOf(names)) = &crew { names.len() } else { 1 };
    let length = random.pick(if seats > 1 { &[30, 60, 90] } else { &[30, 60, 60, 120, 120, 180, 240, 360, 480, 600] });
    let conditions = [
        crew.map(Condition::For),
        random.one_in(6).then(|| Condition::Due(When::Day(random.between(1, sprint.days).into()))),
        (index > 0 && random.one_in(5))
            .then(|| Condition::After(format_compact!("T{}", random.between(index.saturating_sub(12) + 1, index)))),
        (length > 180).then(|| Condition::Split(Minutes(random.pick(&[60, 120])))),
    ];
    let rule = |condition| Rule { task: TaskIndex(index), condition, span: Span::default() };
    sprint.rules.extend(conditions.into_iter().flatten().map(rule));
    sprint.tasks.push(Task::new(format_compact!("T{}", index + 1), Minutes(length), random.between(1, 5).into()));
    i64::from(length) * seats as i64
}
