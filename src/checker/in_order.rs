//! The rules and the score of a sprint in order. They are worked out here from the text's own words.

use compact_str::CompactString;
use foldhash::HashMap;

use super::rules::{Referee, Stretch};
use super::{Rule, Shortfall};
use crate::capped::Capped;
use crate::model::{
    Condition, Day, FINEST_STEP, FreeTime, Minutes, Outcome, People, Person, Placement, SHORTEST_GAP, Size, Sprint,
    TaskIndex,
};

impl Referee<'_> {
    pub(super) fn backlog_rules(&mut self, stretches: &[Stretch]) {
        let sprint = self.sprint;
        let pins = sprint.reservations();
        for person in sprint.everybody().iter() {
            self.time_for_work(person, stretches, &pins);
        }
        let mut firsts: Vec<Option<Stretch>> = vec![None; sprint.tasks.len()];
        stretches.iter().rev().for_each(|&stretch| firsts[stretch.task] = Some(stretch));
        self.whole_stories(&firsts);
        self.agreed_people(&firsts);
        for first in firsts.iter().flatten().filter(|first| sprint.has_rule(first.task, &Condition::Later)) {
            self.fault(first.entry, Rule::ForLater);
        }
        self.limit(&firsts);
    }

    /// Adds up the tasks in the order in which they start, and blames the first that goes past the limit.
    fn limit(&mut self, firsts: &[Option<Stretch>]) {
        let sprint = self.sprint;
        let Some(limit) = sprint.limit() else { return };
        let rate = sprint.scale().rate;
        let is_too_much = |work: &[Size]| match limit {
            Size::Time(most) => work.iter().map(|&size| u64::from(rate.time(size))).sum::<u64>() > most.into(),
            Size::Points(most) => {
                let (points, times): (Vec<Size>, Vec<Size>) = work.iter().partition(|size| size.points().is_some());
                let [points, minutes] = [points, times].map(|all| all.into_iter().map(Size::amount).sum::<u64>());
                // The points that are left must be worth the minutes.
                u64::from(most.0).checked_sub(points).is_none_or(|left| {
                    u128::from(left) * u128::from(rate.minutes) < u128::from(minutes) * u128::from(rate.hundredths)
                })
            }
        };
        let mut firsts: Vec<&Stretch> = firsts.iter().flatten().collect();
        firsts.sort_by_key(|first| first.start);
        let mut work = sprint.delivered();
        for first in firsts {
            work.push(sprint.size(&sprint.tasks[first.task]));
            if is_too_much(&work) {
                return self.fault(first.entry, Rule::PastLimit);
            }
        }
    }

    /// Work that is on free time, and not at its pin, lies in a usable gap and within the focus. Any other has a fault already.
    fn time_for_work(&mut self, person: Person, stretches: &[Stretch], pins: &[Placement]) {
        let free = FreeTime::of_person(self.sprint, person, pins);
        let own: Vec<&Stretch> = stretches.iter().filter(|stretch| stretch.people.contains(person)).collect();
        for today in own.chunk_by(|one, next| one.start.day == next.start.day) {
            let day = today[0].start.day;
            let pinned = pins.iter().filter(|pin| pin.slot.day == day && pin.people.contains(person));
            let mut worked: Minutes = pinned.map(|pin| pin.length).sum();
            for &&Stretch { entry, start, end, .. } in today {
                let Some(gap) = free.gap_with(start, end.start - start.start).map(|gap| free.gaps[gap]) else {
                    continue;
                };
                let (first, last) =
                    (gap.slot.start.rounded_up_to(FINEST_STEP), gap.end().start.rounded_down_to(FINEST_STEP));
                let is_usable = first + SHORTEST_GAP <= last && first <= start.start && end.start <= last;
                worked += end.start - start.start;
                if !is_usable || self.sprint.focus(person).is_some_and(|focus| worked > focus) {
                    self.fault(entry, Rule::InSpareTime { person });
                }
            }
        }
    }

    /// A story is planned whole, or just its started parts are.
    fn whole_stories(&mut self, firsts: &[Option<Stretch>]) {
        let sprint = self.sprint;
        for parts in sprint.items().iter().filter(|item| item.is_story).map(|story| &story.tasks) {
            let planned = || parts.iter().filter_map(|&part| firsts[part]);
            let needs_all = planned().any(|stretch| !sprint.is_started(stretch.task));
            let missing = parts.iter().find(|&&part| firsts[part].is_none() && (needs_all || sprint.is_started(part)));
            if let Some((first, &missing)) = planned().next().zip(missing) {
                self.fault(first.entry, Rule::PartOfStory { other: sprint.tasks[missing].id.clone() });
            }
        }
    }

    fn agreed_people(&mut self, firsts: &[Option<Stretch>]) {
        let sprint = self.sprint;
        let lines = sprint.booked(&sprint.agreed);
        let last: HashMap<&CompactString, People> = lines.iter().map(|line| (&line.booking.id, line.people)).collect();
        for &Stretch { entry, task, people, .. } in firsts.iter().flatten() {
            let staffing = sprint.staffing(task);
            let agreed = last.get(&sprint.tasks[task].id).and_then(|people| people.first());
            if let Some(person) =
                agreed.filter(|&it| !staffing.is_meeting && staffing.people.contains(it) && !people.contains(it))
            {
                self.fault(entry, Rule::NotAsAgreed { person });
            }
        }
    }
}

/// The first item that fares differently in two plans: its place, and its outcome in each.
pub fn first_difference(
    sprint: &Sprint,
    ours: &[Placement],
    theirs: &[Placement],
) -> Option<(usize, Outcome, Outcome)> {
    let (ours, theirs) = (last_days(sprint, ours), last_days(sprint, theirs));
    let outcomes =
        |(place, tasks): (usize, &[TaskIndex])| (place, outcome(sprint, tasks, &ours), outcome(sprint, tasks, &theirs));
    sprint.items().iter().map(|item| &item.tasks[..]).enumerate().map(outcomes).find(|(_, ours, theirs)| ours != theirs)
}

/// Where `given` first falls behind `better`, if it does.
pub fn shortfall(sprint: &Sprint, given: &[Placement], better: &[Placement]) -> Option<Shortfall> {
    let (place, has, could_have) = first_difference(sprint, given, better).filter(|(_, ours, theirs)| ours < theirs)?;
    let value = |outcome: Outcome| usize::from(outcome.is_whole()) + usize::from(outcome == Outcome::OnTime);
    Some(Shortfall {
        priority: sprint.tasks[sprint.items()[place].tasks[0]].priority,
        has: value(has),
        could_have: value(could_have),
        changed: Capped::default(),
        item: Some((place, has, could_have)),
    })
}

fn last_days(sprint: &Sprint, placements: &[Placement]) -> Vec<Option<Day>> {
    let mut days = vec![None; sprint.tasks.len()];
    for placed in placements {
        days[placed.task] = days[placed.task].max(Some(placed.slot.day));
    }
    days
}

fn outcome(sprint: &Sprint, tasks: &[TaskIndex], last_days: &[Option<Day>]) -> Outcome {
    let is_late = |task: TaskIndex, day: Day| {
        let is_missed =
            |rule: &Condition| matches!(*rule, Condition::Due(due) if sprint.settings.day_until(due) < day.into());
        sprint.rules_of(task).any(|rule| is_missed(&rule.condition))
    };
    let each = tasks.iter().map(|&task| match last_days[task] {
        None => Outcome::Out,
        Some(day) if is_late(task, day) => Outcome::Late,
        Some(_) => Outcome::OnTime,
    });
    match (each.clone().min(), each.max()) {
        (Some(Outcome::Out), Some(Outcome::Late | Outcome::OnTime)) => Outcome::Partial,
        (worst, _) => worst.unwrap_or(Outcome::Out),
    }
}
