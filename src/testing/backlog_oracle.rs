//! Solves a tiny sprint in order by trying all that each person could do in each quarter hour.
//!
//! It takes the free time and the pins that hold from the model, and has its own code for short gaps and for the focus.

use foldhash::HashSet;

use crate::model::{
    Condition, FreeTime, Minutes, Outcome, People, Person, Placement, QUARTER_HOUR, Rule, Size, Slot, Sprint, TaskIndex,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Progress {
    /// In quarter hours, with the pins.
    done: u8,
    /// Those of today that are not pinned, if its people have a focus.
    today: u8,
    people: People,
    has_ended_today: bool,
    is_late: bool,
}

type State = Vec<Progress>;

struct Oracle<'a> {
    sprint: &'a Sprint,
    pins: Vec<Placement>,
}

pub fn best_score(sprint: &Sprint) -> Vec<Outcome> {
    let oracle = Oracle { sprint, pins: sprint.reservations() };
    let time: Vec<_> =
        sprint.everybody().iter().map(|person| FreeTime::of_person(sprint, person, &oracle.pins).gaps).collect();
    let untouched = Progress { done: 0, today: 0, people: People::NOBODY, has_ended_today: false, is_late: false };
    let mut states: HashSet<State> = [vec![untouched; sprint.tasks.len()]].into_iter().collect();
    let hours = sprint.settings.hours;
    for day in sprint.each_day() {
        // One more than the day has, so that no meeting runs through the night.
        for start in (hours.start.0..=hours.end.0).step_by(QUARTER_HOUR.0 as usize) {
            let now = Slot { day, start: Minutes(start) };
            let is_free = |&person: &Person| {
                time[person].iter().any(|gap| gap.length >= 2 * QUARTER_HOUR && gap.holds(now, QUARTER_HOUR))
            };
            let free: People = sprint.everybody().iter().filter(is_free).collect();
            states = states.iter().flat_map(|state| oracle.next(state, now, free)).collect();
        }
        let overnight =
            |state: State| state.into_iter().map(|it| Progress { today: 0, has_ended_today: false, ..it }).collect();
        states = states.into_iter().map(overnight).collect();
    }
    states.iter().filter_map(|state| oracle.score(state)).max().unwrap()
}

impl Oracle<'_> {
    fn quarters(&self, task: TaskIndex) -> u8 {
        (self.sprint.tasks[task].length / QUARTER_HOUR) as u8
    }

    /// Whether somebody's focus allows one more quarter hour today.
    fn may_go_on(&self, state: &State, person: Person, now: Slot) -> bool {
        let pins = self.pins.iter().filter(|pin| pin.slot.day == now.day && pin.people.contains(person));
        let worked: u32 = state.iter().filter(|it| it.people.contains(person)).map(|it| u32::from(it.today)).sum();
        let all = (worked + 1) * QUARTER_HOUR + pins.map(|pin| pin.length).sum();
        self.sprint.focus(person).is_none_or(|focus| all <= focus)
    }

    /// Every way to spend the quarter hour from `now`.
    fn next(&self, state: &State, now: Slot, free: People) -> Vec<State> {
        let free: People = free.iter().filter(|&person| self.may_go_on(state, person, now)).collect();
        let mut ways = vec![(state.clone(), free)];
        for task in self.sprint.task_indices() {
            let (staffing, progress) = (self.sprint.staffing(task), state[task]);
            let own_pins = || self.pins.iter().filter(|pin| pin.task == task);
            let is_pinned = own_pins().any(|pin| pin.time().holds(now, QUARTER_HOUR));
            // A task that has begun must keep its pins, and a meeting must go on.
            let must = progress.done > 0 && (is_pinned || staffing.is_meeting && progress.done < self.quarters(task));
            let has_missed_a_pin = progress.done == 0 && own_pins().any(|pin| pin.slot < now);
            let mut worked = Vec::new();
            for people in staffing.options().filter(|&people| !has_missed_a_pin && self.may(state, task, people, now)) {
                let done = progress.done + 1;
                let counts = !is_pinned && people.iter().any(|person| self.sprint.focus(person).is_some());
                let today = progress.today + u8::from(counts);
                let is_missed = |rule: &Condition| matches!(*rule, Condition::Due(due) if self.sprint.settings.day_until(due) < now.day.into());
                let is_late = self.sprint.rules_of(task).any(|rule| is_missed(&rule.condition));
                for (way, free) in ways.iter().filter(|(_, free)| is_pinned || (people - *free).is_empty()) {
                    let mut way = way.clone();
                    way[task] = Progress { done, today, people, has_ended_today: done == self.quarters(task), is_late };
                    worked.push((way, if is_pinned { *free } else { *free - people }));
                }
            }
            if must {
                ways.clear();
            }
            ways.append(&mut worked);
        }
        ways.into_iter().map(|(way, _)| way).collect()
    }

    fn may(&self, state: &State, task: TaskIndex, people: People, now: Slot) -> bool {
        let sprint = self.sprint;
        let holds = |rule: &Rule| match &rule.condition {
            &Condition::From(day) => sprint.settings.day_from(day) <= now.day.into(),
            Condition::At(..) => sprint.pinned_by(rule).is_some_and(|pin| self.pins.contains(&pin)),
            Condition::After(id)
                if let Some(earlier) = sprint.task_indices().find(|&it| sprint.tasks[it].id == *id) =>
            {
                let earlier_is_whole = state[earlier].done == self.quarters(earlier);
                earlier_is_whole && (state[earlier].people.meets(people) || !state[earlier].has_ended_today)
            }
            Condition::After(id) | Condition::Before(id) => {
                sprint.fixed.iter().filter(|it| it.id == *id).all(|event| {
                    let is_in_order = (event.slot < now) == matches!(rule.condition, Condition::After(_));
                    is_in_order && (event.people.meets(people) || event.slot.day != now.day)
                })
            }
            _ => true,
        };
        state[task].done < self.quarters(task)
            && (state[task].done == 0 || state[task].people == people)
            && sprint.rules_of(task).all(holds)
    }

    /// None if a task or a story is left half done, or if there is work that the sprint may not have.
    fn score(&self, state: &State) -> Option<Vec<Outcome>> {
        let is_half_done = |task: TaskIndex| ![0, self.quarters(task)].contains(&state[task].done);
        if self.sprint.task_indices().any(is_half_done) {
            return None;
        }
        let planned = || self.sprint.task_indices().filter(|&task| state[task].done > 0);
        // In these sprints, a point takes half an hour.
        let most = self.sprint.settings.limit.map(|limit| match limit {
            Size::Time(most) => most,
            Size::Points(hundredths) => Minutes(hundredths.0 * 30 / 100),
        });
        let work: Minutes = planned().map(|task| self.sprint.tasks[task].length).sum();
        if most.is_some_and(|most| work > most) || planned().any(|task| self.sprint.has_rule(task, &Condition::Later)) {
            return None;
        }
        let outcome = |tasks: &[TaskIndex]| match tasks.iter().filter(|&&task| state[task].done > 0).count() {
            0 => Some(Outcome::Out),
            all if all == tasks.len() && tasks.iter().any(|&task| state[task].is_late) => Some(Outcome::Late),
            all if all == tasks.len() => Some(Outcome::OnTime),
            _ => tasks
                .iter()
                .all(|&task| (state[task].done > 0) == self.sprint.is_started(task))
                .then_some(Outcome::Partial),
        };
        self.sprint.items().iter().map(|item| outcome(&item.tasks)).collect()
    }
}
