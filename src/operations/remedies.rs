//! Makes the changes that the planner suggests for work that is late or left out.

use compact_str::CompactString;

use super::issues::{drop_rules, numbered, set_length};
use super::meetings::in_the_form_of;
use super::order::{move_item, put_first};
use super::people::{assign, set_owner};
use super::ranks::places;
use crate::model::{Condition, Day, Item, Person, Placement, Spec, Sprint, TaskIndex};
use crate::planner::{Change, Remedy};

/// For a task in a sprint that counts priorities.
pub fn apply_remedy(spec: &mut Spec, sprint: &Sprint, task: TaskIndex, remedy: Remedy) {
    let id = &sprint.tasks[task].id;
    let Some(issue) = spec.issue_mut(id) else { return };
    match remedy {
        Remedy::Due(day) => {
            for rule in &mut issue.rules {
                if let Condition::Due(due) = rule
                    && sprint.settings.day_until(*due) < day
                {
                    *due = in_the_form_of(*due, Day(day as u32), sprint);
                }
            }
        }
        Remedy::Split(least) => {
            for rule in &mut issue.rules {
                if let Condition::Split(own) = rule {
                    *own = least.min(*own);
                }
            }
            issue.mark(Condition::Split(least));
        }
        Remedy::Shorten(length) => set_length(spec, id, length),
        Remedy::Give(person) => set_owner(issue, Some(&sprint.team[person].name)),
        Remedy::Drop(rule) => {
            let unwanted = &sprint.rules[rule];
            drop_rules(spec, &sprint.tasks[unwanted.task].id, |rule| *rule == unwanted.condition);
        }
    }
}

/// For the item at a place in a sprint in order.
pub fn apply_fix(spec: &mut Spec, sprint: &Sprint, place: usize, change: &Change) {
    match *change {
        Change::Give(task, person) => assign(spec, &sprint.tasks[task].id, Some(&sprint.team[person].name)),
        Change::PullIn(to) => {
            let item = &sprint.items()[place];
            item.tasks.iter().for_each(|&task| drop_rules(spec, &sprint.tasks[task].id, |it| *it == Condition::Later));
            move_item(spec, item.id, |_| to);
        }
        Change::Unpin(task) => drop_rules(spec, &sprint.tasks[task].id, Condition::is_pin),
        Change::PlanOnly(ref parts) => divide(spec, sprint, place, parts),
    }
}

/// The next item of the backlog, for somebody whose work in the sprint has run out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub person: Person,
    pub item: CompactString,
}

/// One for each person who has nothing planned after today, and the time for an item that is theirs or anybody's.
pub fn offers(sprint: &Sprint, placements: &[Placement]) -> Vec<Offer> {
    let (demands, mut backlog) = (sprint.demands(), sprint.items());
    let is_ready = |item: &Item, task: TaskIndex| {
        let waits = demands[task].waits_for.iter().any(|earlier| !item.tasks.contains(earlier));
        sprint.has_rule(task, &Condition::Later) && !waits && !demands[task].staffing.is_meeting
    };
    backlog.retain(|item| item.tasks.iter().all(|&task| is_ready(item, task)));
    let mut offers = Vec::new();
    for person in sprint.everybody().iter().filter(|_| sprint.is_followed()) {
        let own = || placements.iter().filter(|placed| placed.people.contains(person));
        if own().any(|placed| placed.slot.day > sprint.now().day) {
            continue;
        }
        let time: u64 = sprint.time_for_work(person, &[]).iter().map(|gap| u64::from(gap.length)).sum();
        let spare = time.saturating_sub(own().map(|placed| u64::from(placed.length)).sum());
        let suits = |item: &Item| {
            item.tasks.iter().all(|&task| demands[task].staffing.people.contains(person))
                && sprint.length_of(&item.tasks) <= spare
        };
        let next = backlog.iter().position(suits).map(|place| backlog.remove(place));
        offers.extend(next.map(|item| Offer { person, item: item.id.into() }));
    }
    offers
}

/// Brings an item into the sprint, below all that is there, as this person's.
pub fn take_offer(spec: &mut Spec, item: &str, name: Option<&str>) {
    for issue in spec.item_mut(item).filter(|issue| !issue.is_done()) {
        issue.mark_if(Condition::Later, false);
        set_owner(issue, name);
    }
    let places = places(spec);
    let sprint = places.iter().filter(|place| !place.is_later && place.id != item);
    put_first(spec, sprint.map(|place| place.id.as_str()).chain([item]));
}

/// Makes a story of the other parts of an item, right below it.
fn divide(spec: &mut Spec, sprint: &Sprint, place: usize, kept: &[TaskIndex]) {
    let items = sprint.items();
    let is_taken = |name: &str| spec.issues.iter().any(|issue| issue.id == name || issue.story() == Some(name));
    let rest = numbered(items[place].id, is_taken);
    for &task in items[place].tasks.iter().filter(|task| !kept.contains(task)) {
        for rule in spec.issue_mut(&sprint.tasks[task].id).into_iter().flat_map(|issue| &mut issue.rules) {
            if let Condition::Of(story) = rule {
                story.clone_from(&rest);
            }
        }
    }
    put_first(spec, items[..=place].iter().map(|item| item.id).chain([rest.as_str()]));
}
