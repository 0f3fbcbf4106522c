//! The best score of a sprint with people, by trying every time for every task. It knows nothing of gaps.

use crate::model::{Condition, People, Slot, Sprint, TaskIndex, When};

/// A bit for each step of time. Each day has `DAY` of them, from a little before 9:00.
type Times = u64;
const DAY: u32 = 16;
const EARLY: u32 = 2;

/// One way to do a task, or a fixed event.
#[derive(Clone, Copy)]
struct Way {
    people: People,
    times: Times,
}

impl Way {
    fn first(self) -> u32 {
        self.times.trailing_zeros()
    }

    fn last(self) -> u32 {
        self.times.ilog2()
    }

    fn precedes(self, later: Self) -> bool {
        if self.people.meets(later.people) {
            self.last() < later.first()
        } else {
            self.last() / DAY < later.first() / DAY
        }
    }
}

struct Oracle<'a> {
    sprint: &'a Sprint,
    step: u32,
}

/// Every time must be a multiple of `step`, on days of ten steps at most from 9:00. A task may wait only for earlier
/// lines, and there may be no pins or breaks.
pub fn best_score(sprint: &Sprint, step: u32) -> Vec<usize> {
    let oracle = Oracle { sprint, step };
    let ways: Vec<Vec<Way>> = sprint.task_indices().map(|task| oracle.ways(task)).collect();
    let mut best = super::oracle::score(sprint, &[]);
    oracle.extend(&mut Vec::new(), &ways, &mut best);
    best
}

impl Oracle<'_> {
    fn times(&self, slot: Slot, minutes: u32) -> Times {
        ((1 << (minutes / self.step)) - 1) << ((slot.day.0 - 1) * DAY + EARLY + (slot.start.0 - 540) / self.step)
    }

    /// With the buffer on both sides.
    fn padded(&self, times: Times) -> Times {
        (0..=self.sprint.settings.buffer.0 / self.step).fold(0, |all, by| all | times << by | times >> by)
    }

    fn clash(&self, one: Way, other: Way) -> bool {
        one.people.meets(other.people) && self.padded(one.times) & other.times != 0
    }

    fn fixed(&self, is_meant: impl Fn(&str) -> bool) -> impl Iterator<Item = Way> {
        let meant = self.sprint.fixed.iter().filter(move |event| is_meant(&event.id));
        meant.map(|event| Way { people: event.people, times: self.times(event.slot, event.length.0) })
    }

    /// All the ways to do a task that the fixed events and its own rules allow.
    fn ways(&self, task: TaskIndex) -> Vec<Way> {
        let (sprint, staffing) = (self.sprint, self.sprint.staffing(task));
        let length = sprint.tasks[task].length.0 / self.step;
        let split = sprint.rules_of(task).find_map(|rule| match rule.condition {
            Condition::Split(least) => Some(least.0 / self.step),
            _ => None,
        });
        let keeps = |way: Way, condition: &Condition| match condition {
            &Condition::From(When::Day(day)) => i64::from(way.first() / DAY + 1) >= day,
            &Condition::Due(When::Day(day)) => i64::from(way.last() / DAY) < day,
            Condition::After(id) => self.fixed(|it| it == id).all(|event| event.precedes(way)),
            Condition::Before(id) => self.fixed(|it| it == id).all(|event| way.precedes(event)),
            _ => true,
        };
        let mut ways = Vec::new();
        for people in staffing.options() {
            let working = |person| {
                let days = sprint.each_day().filter_map(|day| Some((day, sprint.working_hours(person, day)?)));
                days.map(|(day, hours)| self.times(Slot { day, start: hours.start }, hours.length().0)).sum::<Times>()
            };
            let open = people.iter().map(working).fold(Times::MAX, |all, own| all & own);
            let all = cuttings(open, length, split.unwrap_or(length).min(length));
            ways.extend(all.into_iter().map(|times| Way { people, times }));
        }
        ways.retain(|&way| {
            (!staffing.is_meeting || ((way.first() % DAY - EARLY) * self.step).is_multiple_of(15))
                && !self.fixed(|_| true).any(|event| self.clash(event, way))
                && sprint.rules_of(task).all(|rule| keeps(way, &rule.condition))
        });
        ways
    }

    fn extend(&self, chosen: &mut Vec<Option<Way>>, ways: &[Vec<Way>], best: &mut Vec<usize>) {
        let sprint = self.sprint;
        let may_be_in =
            |task: &TaskIndex| chosen.get(task.0 as usize).map_or(!ways[task.0 as usize].is_empty(), Option::is_some);
        let hope = super::oracle::score(sprint, &sprint.task_indices().filter(may_be_in).collect::<Vec<_>>());
        if hope <= *best {
            return;
        }
        let Some(task) = sprint.task_indices().nth(chosen.len()) else { return *best = hope };
        let earlier: Vec<Option<Way>> = sprint
            .rules_of(task)
            .filter_map(|rule| {
                sprint.tasks.iter().position(|other| rule.condition == Condition::After(other.id.clone()))
            })
            .map(|index| chosen[index])
            .collect();
        let is_open = |way: &&Way| {
            earlier.iter().all(|other| other.is_some_and(|other| other.precedes(**way)))
                && !chosen.iter().flatten().any(|&other| self.clash(other, **way))
        };
        let open: Vec<Way> = ways[chosen.len()].iter().filter(is_open).copied().collect();
        for way in open.into_iter().map(Some).chain([None]) {
            chosen.push(way);
            self.extend(chosen, ways, best);
            chosen.pop();
        }
    }
}

/// Each way to take `length` steps of the open ones, in runs of at least `least`. The runs are a step apart, which is
/// all the buffer that a tiny team has.
fn cuttings(open: Times, length: u32, least: u32) -> Vec<Times> {
    if length == 0 {
        return vec![0];
    }
    let mut all = Vec::new();
    for (start, size) in (0..2 * DAY).flat_map(|start| (least..=length).map(move |size| (start, size))) {
        let run = ((1 << size) - 1) << start;
        if open & run == run {
            let later = open >> (start + size + 1) << (start + size + 1);
            all.extend(cuttings(later, length - size, least).into_iter().map(|rest| run | rest));
        }
    }
    all
}
