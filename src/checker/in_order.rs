//! The rules and the score of a sprint in order. They are worked out here from the text's own words, minute by minute.

use compact_str::CompactString;
use foldhash::HashMap;

use super::rules::{Referee, Stretch};
use super::{Rule, Shortfall};
use crate::capped::Capped;
use crate::model::{
    Condition, Day, FINEST_STEP, FreeTime, Gap, MIDNIGHT, Minutes, Outcome, People, Person, Placement, SHORTEST_GAP,
    Size, Sprint, TaskIndex,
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

    /// Work that is on free time, and not at its pin, lies in time for work. Any other has a fault already.
    fn time_for_work(&mut self, person: Person, stretches: &[Stretch], pins: &[Placement]) {
        let free = FreeTime::of_person(self.sprint, person, pins);
        let own: Vec<&Stretch> = stretches.iter().filter(|stretch| stretch.people.contains(person)).collect();
        for today in own.chunk_by(|one, next| one.start.day == next.start.day) {
            let day = today[0].start.day;
            let pinned = pins.iter().filter(|pin| pin.slot.day == day && pin.people.contains(person));
            let most =
                self.sprint.focus(person).map(|focus| focus.0.saturating_sub(pinned.map(|pin| pin.length.0).sum()));
            let is_for_work = minutes_for_work(&free.gaps, day, most);
            for &&Stretch { entry, start, end, .. } in today {
                if free.gap_with(start, end.start - start.start).is_some()
                    && is_for_work[start.start.0 as usize..end.start.0 as usize].contains(&false)
                {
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

/// For each minute of a day, whether it is for work. `most` is the minutes that the focus leaves.
fn minutes_for_work(gaps: &[Gap], day: Day, most: Option<u32>) -> Vec<bool> {
    let step = FINEST_STEP.0;
    let on_marks = |gap: &Gap| gap.slot.start.0.div_ceil(step) * step..gap.end().start.0 / step * step;
    let usable = gaps.iter().filter(|gap| gap.slot.day == day).map(on_marks);
    let mut usable: Vec<_> = usable.filter(|minutes| minutes.len() >= SHORTEST_GAP.0 as usize).collect();
    usable.sort_unstable_by_key(|minutes| (std::cmp::Reverse(minutes.len()), minutes.start));
    let mut is_for_work = vec![false; MIDNIGHT.0 as usize];
    let most = most.map_or(MIDNIGHT, |most| Minutes(most).rounded_down_to(FINEST_STEP));
    usable.into_iter().flatten().take(most.0 as usize).for_each(|minute| is_for_work[minute as usize] = true);
    is_for_work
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
