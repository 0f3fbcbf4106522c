//! The edits that dragging on a calendar makes.

use super::edit::{Edit, Part, Rewording, written_like};
use super::lines::lines;
use super::settings::fixed_day;
use super::words::{Attendance, Brief, Clock, Id};
use super::write::fixed_row;
use crate::model::{
    Condition, Event, Fixed, FreeTime, MOST_RULED_DAYS, MOST_RULED_TASKS, Minutes, People, Placement, QUARTER_HOUR,
    Rule, Slot, Span, Sprint, When,
};

/// Why an event cannot be pinned somewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// A fixed event, a break, another pin or the end of the day.
    NotFree,
    OwnRules,
    OffQuarterHour,
}

/// The fields that take something from one slot to another. `day` is how its day is written, unless it is daily.
fn moved(sprint: &Sprint, span: Span, day: Option<When>, from: Slot, to: Slot) -> impl Iterator<Item = Rewording> {
    let day = day.filter(|_| to.day != from.day).map(|old| written_like(old, to.day.into(), sprint));
    let day = day.map(|day| Rewording::Field(span, Part::Day, day.to_string()));
    day.into_iter()
        .chain((to.start != from.start).then(|| Rewording::Field(span, Part::Start, Clock(to.start).to_string())))
}

impl Edit {
    pub fn meeting(sprint: &Sprint, name: &str, slot: Slot, length: Minutes, people: People) -> Self {
        let mut id = name.to_owned();
        while sprint.tasks.iter().any(|task| task.id == id) {
            id.push('*');
        }
        let row =
            format!("{} {} {} {}{}", Id(&id), slot.day, Clock(slot.start), Brief(length), Attendance(sprint, people));
        Self { add_fixed: vec![row], ..Self::default() }
    }

    /// Gives a fixed event another time. A daily one stays daily, and a date stays a date.
    pub fn reschedule(text: &str, sprint: &Sprint, event: &Fixed, slot: Slot, length: Minutes) -> Self {
        let written = lines(&text[event.span.range()]).flat_map(|line| line.fields).nth(1);
        let day = written.and_then(|field| fixed_day(&field.text(), &sprint.settings).ok());
        let resized = (length != event.length)
            .then(|| Rewording::Field(event.span, Part::FixedLength, Brief(length).to_string()));
        moved(sprint, event.span, day, event.slot, slot).chain(resized).collect()
    }

    /// Gives a fixed event another id. The rules that name it follow, unless another line still has the old one.
    pub fn renaming(sprint: &Sprint, index: usize, id: &str) -> Self {
        let (old, all) = (&sprint.fixed[index], sprint.with_done());
        let stays = sprint.fixed.iter().any(|other| other.id == old.id && other.span != old.span);
        let rules = all.rules.iter().filter(|rule| !stays && rule.condition.other() == Some(&old.id));
        rules
            .map(|rule| Rewording::renamed(rule, id))
            .chain([Rewording::Field(old.span, Part::Id, Id(id).to_string())])
            .collect()
    }

    /// Pins a planned event, or one piece of it, at a slot.
    pub fn pin_at(sprint: &Sprint, placed: Placement, to: Slot) -> Result<Self, Obstacle> {
        let task = &sprint.tasks[placed.task];
        let mut others = sprint.reservations();
        others.retain(|other| (other.task, other.slot) != (placed.task, placed.slot));
        if FreeTime::shared(sprint, placed.people, &others).gap_with(to, placed.length).is_none() {
            return Err(Obstacle::NotFree);
        }
        if sprint.tasks.len() > MOST_RULED_TASKS || sprint.days > MOST_RULED_DAYS {
            return Ok(Self::as_fixed(sprint, Placement { slot: to, ..placed }));
        }
        let staffing = sprint.staffing(placed.task);
        if !sprint.demands()[placed.task].window(placed.people).allows(to, placed.length) {
            return Err(Obstacle::OwnRules);
        }
        if staffing.is_meeting && !to.start.is_multiple_of(QUARTER_HOUR) {
            return Err(Obstacle::OffQuarterHour);
        }
        if let Some(&Rule { span, condition: Condition::At(day, ..), .. }) = sprint.pin_of(placed) {
            return Ok(moved(sprint, span, Some(day), placed.slot, to).collect());
        }
        let day = sprint.settings.date(to.day).map_or(When::Day(to.day.into()), When::Date);
        let pin = Condition::At(day, to.start, Some(placed.length).filter(|&length| length != task.length));
        // A pin needs to know its people.
        let chosen = placed.people.first().filter(|_| staffing.settled().is_none());
        let given = chosen.map(|person| Rewording::given(sprint, placed.task, person));
        Ok(given.into_iter().chain([Rewording::AddRule(task.span, pin.to_string())]).collect())
    }

    pub fn unpin(sprint: &Sprint, placed: Placement) -> Option<Self> {
        Some(Self::from_iter([Rewording::DropRule(sprint.pin_of(placed)?.span)]))
    }

    /// Turns a task into a fixed event. That is how a sprint that is too large to have rules pins one.
    pub fn as_fixed(sprint: &Sprint, Placement { slot, task, length, .. }: Placement) -> Self {
        let original = &sprint.tasks[task];
        let pinned = Fixed::new(original.id.clone(), slot, length);
        Self {
            remove: vec![Event::Task(task)],
            add_fixed: vec![fixed_row(&pinned, sprint.is_whole_hours())],
            ..Self::default()
        }
    }
}
