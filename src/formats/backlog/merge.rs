//! Merges items into an input. An event that is there already is updated, and keeps the rules that its user added.

use foldhash::{HashMap, HashSet};

use super::items::{Item, Work};
use super::{Remark, Role, Summary, Table};
use crate::formats::text::Brief;
use crate::formats::text::edit::{Edit, Revision, Rewording};
use crate::model::{Condition, Event, HOUR, Minutes, Sprint, TaskIndex, When};

/// Longer work may be cut into pieces of [`PIECE`].
const LONGEST_WHOLE: Minutes = Minutes(4 * HOUR.0);
const PIECE: Minutes = Minutes(2 * HOUR.0);

pub fn edit(items: &[Item], table: &Table, sprint: &Sprint, summary: &mut Summary) -> Edit {
    // An id to plan may not be a fixed id too.
    let fixed: HashSet<&str> = sprint.fixed.iter().map(|event| event.id.as_str()).collect();
    let unclashing = |item: &Item| {
        (0..=fixed.len()).map(|stars| item.id.clone() + &"*".repeat(stars)).find(|id| !fixed.contains(id.as_str()))
    };
    let ids: Vec<String> = items.iter().map(|item| unclashing(item).unwrap_or_default()).collect();
    let known = twins(items, &ids, sprint);
    // What becomes of each id that the backlog speaks for: a new one, or none.
    let fate = |index: usize| items[index].work.as_ref().map(|_| ids[index].as_str());
    let fates: HashMap<&str, Option<&str>> =
        known.iter().map(|(&index, &task)| (sprint.tasks[task].id.as_str(), fate(index))).collect();
    let carried = |condition: &Condition| match (condition, condition.other().and_then(|id| fates.get(id))) {
        (_, None) => Some(condition.clone()),
        (Condition::After(_), Some(fate)) => fate.map(|id| Condition::After(id.into())),
        (_, Some(fate)) => fate.map(|id| Condition::Before(id.into())),
    };
    let has = |role| table.roles.contains(&role);
    let is_users = |condition: &&Condition| match condition {
        Condition::From(_) => !has(Role::Start),
        Condition::Due(_) => !has(Role::Due),
        Condition::After(id) => !fates.contains_key(id.as_str()) || !has(Role::BlockedBy) && !has(Role::Blocks),
        _ => true,
    };

    let mut edit = Edit::default();
    for (index, item) in items.iter().enumerate() {
        let old = known.get(&index).copied();
        let Some(work) = &item.work else {
            edit.remove.extend(old.map(Event::Task));
            continue;
        };
        let kept = old.iter().flat_map(|&task| sprint.rules_of(task)).map(|rule| &rule.condition).filter(is_users);
        let mut conditions: Vec<Condition> = stated(work, &ids).chain(kept.filter_map(carried)).collect();
        if work.length > LONGEST_WHOLE && !conditions.iter().any(|condition| matches!(condition, Condition::Split(_))) {
            conditions.push(Condition::Split(PIECE));
            summary.note(item.row, &item.id, Remark::Split);
        }
        let priority = work.priority.or(old.map(|task| sprint.tasks[task].priority)).unwrap_or(1);
        let revision = Revision {
            id: &ids[index],
            length: Brief(work.length).to_string(),
            priority: priority.to_string(),
            rules: conditions.iter().map(Condition::to_string).collect(),
        };
        match old {
            Some(task) => edit.words.extend(revision.of(sprint, task)),
            None => edit.add_tasks.push(revision.row()),
        }
        summary.updated += usize::from(old.is_some());
    }
    summary.added = edit.add_tasks.len();
    summary.removed = edit.remove.len();

    for rule in sprint.rules.iter().filter(|rule| !fates.contains_key(sprint.tasks[rule.task].id.as_str())) {
        match rule.condition.other().and_then(|id| Some((id, *fates.get(id)?))) {
            Some((old, Some(new))) if old != new => edit.words.push(Rewording::renamed(rule, new)),
            Some((_, None)) => edit.words.push(Rewording::DropRule(rule.span)),
            _ => {}
        }
    }
    edit
}

fn stated(work: &Work, ids: &[String]) -> impl Iterator<Item = Condition> {
    let days = [work.from.map(When::Date).map(Condition::From), work.due.map(When::Date).map(Condition::Due)];
    days.into_iter().flatten().chain(work.after.iter().map(|&blocker| Condition::After(ids[blocker].as_str().into())))
}

/// The task that each item is already, by its id or else by its key. Open work has the first claim.
fn twins(items: &[Item], ids: &[String], sprint: &Sprint) -> HashMap<usize, TaskIndex> {
    let mut unclaimed: HashMap<&str, TaskIndex> =
        sprint.task_indices().map(|task| (sprint.tasks[task].id.as_str(), task)).collect();
    let open = (0..items.len()).filter(|&index| items[index].work.is_some());
    let claimants = open.chain((0..items.len()).filter(|&index| items[index].is_finished));
    let mut twins: HashMap<usize, TaskIndex> =
        claimants.clone().filter_map(|index| Some((index, unclaimed.remove(ids[index].as_str())?))).collect();

    // A row's number is a key only within its sheet, and two sheets may both have a 1.
    let mut by_key: HashMap<&str, TaskIndex> = HashMap::default();
    for task in sprint.task_indices().filter(|&task| unclaimed.contains_key(sprint.tasks[task].id.as_str())) {
        let key = sprint.tasks[task].id.split(' ').next().filter(|key| key.len() > 2 || key.starts_with('#'));
        by_key.extend(key.map(|key| (key, task)));
    }
    for index in claimants {
        if !twins.contains_key(&index) {
            twins.extend(items[index].key.as_deref().and_then(|key| by_key.remove(key)).map(|task| (index, task)));
        }
    }
    twins
}
