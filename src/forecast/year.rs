//! All that is known beforehand: who has time when, what the plan says, and the order of the rest.

use crate::model::{
    Condition, Day, Demands, FreeTime, Gap, MIDNIGHT, Meeting, People, Person, Placement, Slot, Sprint, TaskIndex,
    WEEK, overlaps,
};

/// Minutes since day 0 began. Only working days have any.
pub type Time = u32;

pub const NEVER: Time = Time::MAX;
const DAY: Time = MIDNIGHT.0;
const WEEKS: u32 = 52;

pub fn time(slot: Slot) -> Time {
    slot.day.0.saturating_mul(DAY).saturating_add(slot.start.0)
}

/// The day of work that ends then.
pub fn day_ending(end: Time) -> Option<Day> {
    (end < NEVER).then(|| Day(end.saturating_sub(1) / DAY))
}

pub fn next_morning(end: Time) -> Time {
    end.div_ceil(DAY).saturating_mul(DAY)
}

/// A gap in somebody's time for work.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub start: Time,
    pub end: Time,
    /// Counted from this one.
    pub sprint: usize,
}

/// A task.
pub struct Job {
    pub people: People,
    pub minutes: f64,
    /// A meeting keeps its length.
    pub is_meeting: bool,
    pub earliest: Time,
    /// The end of the sprint, or of its due day if that is earlier.
    pub deadline: Time,
    pub due: Time,
    pub waits_for: Vec<TaskIndex>,
    /// The work outside the plan that waits for it, by rank.
    pub holds_up: Vec<usize>,
}

/// A piece of the plan.
pub struct Step {
    pub placed: Placement,
    /// A meeting or a pin takes place when it is planned. Other work starts sooner or later, as it may.
    pub is_set: bool,
    /// Where the plan waits though nothing makes it, so do people.
    pub not_before: Time,
}

pub struct Year {
    pub now: Time,
    pub sprints: usize,
    /// For each person, in order.
    pub stretches: Vec<Vec<Stretch>>,
    pub jobs: Vec<Job>,
    /// In order of time.
    pub plan: Vec<Step>,
    /// The other tasks. A task's place here is its rank.
    pub backlog: Vec<TaskIndex>,
}

impl Year {
    /// `ahead` has the meetings that are known after the sprint.
    pub fn of(sprint: &Sprint, placements: &[Placement], ahead: &[Meeting]) -> Self {
        let week = WEEK.into_iter().filter(|&day| sprint.settings.weekdays.contains(day)).count() as u32;
        let mut long = Sprint { days: sprint.days.max(WEEKS * week), ..sprint.clone() };
        // A rule that names a meeting means this sprint's, so the later ones come in after this.
        let demands = long.demands();
        let events = ahead.iter().flat_map(|meeting| long.events_of(meeting));
        let later: Vec<_> = events.filter(|event| event.slot.day > sprint.last_day()).collect();
        long.fixed.extend(later);

        let pins = sprint.reservations();
        let is_set = |placed: &Placement| pins.contains(placed) || demands[placed.task].staffing.is_meeting;
        let set: Vec<Placement> = placements.iter().copied().filter(is_set).collect();
        let stretches = |person: Person| {
            let gaps = overlaps(&long.time_for_work(person, &pins), &FreeTime::of_person(&long, person, &set).gaps);
            let number = |day: Day| day.index() / sprint.days as usize;
            let stretch =
                |gap: Gap| Stretch { start: time(gap.slot), end: time(gap.end()), sprint: number(gap.slot.day) };
            gaps.into_iter().map(stretch).collect()
        };

        let backlog = backlog(sprint, &demands, placements);
        let mut jobs: Vec<Job> = sprint.task_indices().map(|task| job(sprint, &demands, task)).collect();
        for (rank, &task) in backlog.iter().enumerate() {
            demands[task].waits_for.iter().for_each(|&earlier| jobs[earlier].holds_up.push(rank));
        }
        let step = |placed: &Placement| Step { placed: *placed, is_set: is_set(placed), not_before: 0 };
        Self {
            now: time(sprint.now()),
            sprints: long.days.div_ceil(sprint.days) as usize,
            stretches: sprint.everybody().iter().map(stretches).collect(),
            jobs,
            plan: placements.iter().map(step).collect(),
            backlog,
        }
    }
}

fn job(sprint: &Sprint, demands: &Demands, task: TaskIndex) -> Job {
    let demand = &demands[task];
    let window = demand.window(demand.staffing.people);
    let pins = sprint.rules_of(task).filter_map(|rule| match rule.condition {
        Condition::At(day, start, None) => Some(sprint.settings.slot((day, start))),
        _ => None,
    });
    Job {
        people: demand.staffing.people,
        minutes: sprint.tasks[task].length.0.into(),
        is_meeting: demand.staffing.is_meeting,
        earliest: time(pins.fold(window.earliest, Slot::max)),
        deadline: time(window.latest.min(Slot::start_of(sprint.last_day().next()))),
        due: demand.due.map_or(NEVER, |_| time(window.latest)),
        waits_for: demand.waits_for.clone(),
        holds_up: Vec::new(),
    }
}

/// The tasks that are not planned, in the order of their items. What an item waits for is as urgent as that item.
fn backlog(sprint: &Sprint, demands: &Demands, placements: &[Placement]) -> Vec<TaskIndex> {
    let mut places = vec![0; sprint.tasks.len()];
    for (place, item) in sprint.items().iter().enumerate() {
        item.tasks.iter().for_each(|&task| places[task] = place);
    }
    let mut order = demands.in_order().expect("the reader refuses a circle");
    for &task in order.iter().rev() {
        for &earlier in &demands[task].waits_for {
            places[earlier] = places[earlier].min(places[task]);
        }
    }
    let is_planned = sprint.planned(placements);
    order.retain(|&task| !is_planned[task]);
    radsort::sort_by_key(&mut order, |&task| places[task]);
    order
}
