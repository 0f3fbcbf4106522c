//! Finds the event that each item is already. Taking other work for it would lose that event.

use foldhash::{HashMap, HashSet};

use super::item::Item;
use crate::formats::backlog::cells::{is_project_key, kinds};
use crate::formats::backlog::report::{Absence, Remark, Summary};
use crate::formats::backlog::trackers::Tracker;
use crate::formats::backlog::words::{folded, words};
use crate::model::{Sprint, TaskIndex};

/// By its id, or else by its key. Open work has the first claim.
pub fn twins(
    items: &[Item],
    ids: &[String],
    tracker: &Tracker,
    sprint: &Sprint,
    summary: &mut Summary,
) -> HashMap<usize, TaskIndex> {
    let id_of = |task: TaskIndex| sprint.tasks[task].id.as_str();
    let mut unclaimed: HashMap<&str, TaskIndex> = sprint.task_indices().map(|task| (id_of(task), task)).collect();
    let open = (0..items.len()).filter(|&index| items[index].work.is_ok());
    let is_over = |&index: &usize| {
        matches!(
            items[index].work,
            Err(Absence::Finished
                | Absence::NothingLeft
                | Absence::Parent
                | Absence::Epic
                | Absence::SomebodyElses(_)
                | Absence::OtherSprint(_))
        )
    };
    let claimants = open.chain((0..items.len()).filter(is_over));
    let mut twins: HashMap<usize, TaskIndex> =
        claimants.clone().filter_map(|index| Some((index, unclaimed.remove(ids[index].as_str())?))).collect();
    let agreeing = twins.keys().filter(|&&index| items[index].key.is_some()).count();

    let rest = sprint.task_indices().filter(|&task| unclaimed.contains_key(id_of(task)));
    let mut by_key: HashMap<&str, TaskIndex> =
        rest.filter_map(|task| Some((id_of(task).split_once(' ')?.0, task))).collect();
    let unmatched = claimants.filter(|index| !twins.contains_key(index));
    let renamed: Vec<(usize, TaskIndex)> =
        unmatched.filter_map(|index| Some((index, by_key.remove(items[index].key.as_deref()?)?))).collect();

    // Two sheets may both have a 101, and two repositories a #7. Then the titles, or most other rows, must agree.
    let is_same_backlog = agreeing > renamed.len();
    for (index, task) in renamed {
        let Item { row, id, key, title, .. } = &items[index];
        let key = key.as_deref().unwrap_or_default();
        let is_unique = tracker.name.is_some() && tracker.key_prefix.is_empty() || names_a_project(key);
        if is_unique || is_same_backlog && key.len() > 2 || resembles(title, &id_of(task)[key.len()..]) {
            twins.insert(index, task);
        } else {
            summary.note(*row, id, Remark::SameKey(id_of(task).to_owned()));
        }
    }
    twins
}

/// `PAY-1` does, and `TASK-1` and `US-1` do not.
fn names_a_project(key: &str) -> bool {
    let is_generic =
        |prefix: &str| kinds::named(prefix).is_some() || ["US", "ID", "PBI", "BUG", "REQ", "TSK"].contains(&prefix);
    is_project_key(key) && !key.split('-').take(1).any(is_generic)
}

/// Whether most words of the longer title are in the other.
fn resembles(one: &str, other: &str) -> bool {
    let (one, other) = (folded(one), folded(other));
    let (one, other): (HashSet<&str>, HashSet<&str>) = (words(&one).collect(), words(&other).collect());
    one.intersection(&other).count() * 2 > one.len().max(other.len())
}
