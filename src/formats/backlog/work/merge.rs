//! Merges items into an input. An event that is there already is updated, and keeps the rules that its user added.

use foldhash::{HashMap, HashSet};

use super::Backlog;
use super::item::{Item, Work};
use super::roster::Roster;
use super::twins::twins;
use crate::formats::backlog::options::{Lengths, Options};
use crate::formats::backlog::report::{Absence, Guess, Remark, Summary, Unestimated};
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::Table;
use crate::formats::text::Brief;
use crate::formats::text::edit::{Edit, Revision, Rewording};
use crate::model::{
    Condition, Crew, Event, HOUR, LONGEST_WHOLE, Minutes, PIECE, Priority, Sprint, Task, TaskIndex, When,
};

/// `sprint` has the tasks that are done among the others.
/// Also gives the ids of the open items in order, each with whether it is new.
pub fn edit(
    backlog: &Backlog,
    table: &Table,
    sprint: &Sprint,
    options: &Options,
    summary: &mut Summary,
) -> (Edit, Vec<(String, bool)>) {
    let Backlog { items, order } = backlog;
    // An id to plan may not be a fixed id too.
    let fixed: HashSet<&str> = sprint.fixed.iter().map(|event| event.id.as_str()).collect();
    let unclashing = |item: &Item| {
        (0..=fixed.len()).map(|stars| item.id.clone() + &"*".repeat(stars)).find(|id| !fixed.contains(id.as_str()))
    };
    let ids: Vec<String> = items.iter().map(|item| unclashing(item).unwrap_or_default()).collect();
    let known = twins(items, &ids, table.tracker, sprint, summary);
    // What becomes of each id that the backlog speaks for: a new one, or none.
    let fate = |index: usize| match items[index].work {
        Ok(_) => Some(ids[index].as_str()),
        Err(Absence::Finished | Absence::NothingLeft) => known.get(&index).map(|&task| sprint.tasks[task].id.as_str()),
        Err(_) => None,
    };
    let fates: HashMap<&str, Option<&str>> =
        known.iter().map(|(&index, &task)| (sprint.tasks[task].id.as_str(), fate(index))).collect();
    let carried = |condition: &Condition| match (condition, condition.other().and_then(|id| fates.get(id))) {
        (_, None) => Some(condition.clone()),
        (Condition::After(_), Some(fate)) => fate.map(|id| Condition::After(id.into())),
        (_, Some(fate)) => fate.map(|id| Condition::Before(id.into())),
    };
    let has = |role| table.has(role);
    let assigns = options.team && has(Role::Assignee);
    let has_stories = has(Role::Parent) || items.iter().flat_map(|item| &item.work).any(|work| work.story.is_some());
    let is_users = |condition: &&Condition| match condition {
        Condition::From(_) => !has(Role::Start),
        Condition::Due(_) => !has(Role::Due),
        Condition::After(id) => {
            !fates.contains_key(id.as_str()) || ![Role::BlockedBy, Role::Blocks, Role::Relations].into_iter().any(has)
        }
        Condition::For(_) => !assigns,
        Condition::Of(_) => !has_stories,
        Condition::Started => !has(Role::Status),
        Condition::Guessed => false,
        _ => true,
    };

    let priorities = items.iter().filter_map(|item| item.work.as_ref().ok()?.priority);
    let mut gaps =
        Gaps { lengths: &options.lengths, lowest: priorities.min(), is_any_known: false, assumed: Vec::new() };
    let (mut edit, mut roster) = (Edit::default(), Roster::of(sprint));
    let mut new_rows: HashMap<usize, String> = HashMap::default();
    let is_done = |task| sprint.rules_of(task).any(|rule| rule.condition == Condition::Done);
    for (index, item) in items.iter().enumerate() {
        let old = known.get(&index).copied();
        let Ok(work) = &item.work else {
            match old {
                Some(task) if fate(index).is_none() => {
                    edit = edit.and(Edit {
                        remove: vec![Event::Task(task)],
                        ..Edit::following(sprint, task, &sprint.tasks[task].id)
                    });
                }
                Some(task) if !is_done(task) => {
                    summary.finished += 1;
                    edit = edit.and(Edit::done(sprint, task));
                }
                _ => {}
            }
            continue;
        };
        let kept = old.iter().flat_map(|&task| sprint.rules_of(task)).map(|rule| &rule.condition).filter(is_users);
        let crew = assigns.then(|| roster.rule(&item.people, old)).flatten();
        let mut conditions: Vec<Condition> =
            crew.into_iter().chain(stated(work, &ids, sprint.is_in_order)).chain(kept.filter_map(carried)).collect();
        if old.is_some_and(is_done) {
            summary.note(item.row, &item.id, Remark::StaysDone);
        }
        let task = old.map(|task| &sprint.tasks[task]);
        let length = gaps.length(item, work, task, summary);
        let was_guessed = |task| sprint.rules_of(task).any(|rule| rule.condition == Condition::Guessed);
        conditions.extend(
            (sprint.is_in_order && work.length.is_none() && old.is_none_or(was_guessed)).then_some(Condition::Guessed),
        );
        conditions.dedup();
        if !sprint.is_in_order
            && length > LONGEST_WHOLE
            && !conditions
                .iter()
                .any(|condition| matches!(condition, Condition::Split(_) | Condition::For(Crew::AllOf(_))))
        {
            conditions.push(Condition::Split(PIECE));
            summary.note(item.row, &item.id, Remark::Split);
        }
        let priority = gaps.priority(item, work, task, summary);
        let revision = Revision {
            id: &ids[index],
            length: Brief(length).to_string(),
            priority: priority.to_string(),
            rules: conditions.iter().map(Condition::to_string).collect(),
        };
        match old {
            Some(task) => edit = edit.and(revision.of(sprint, task)),
            None => _ = new_rows.insert(index, revision.row()),
        }
        summary.updated += usize::from(old.is_some());
    }
    gaps.report(summary);
    edit.add_tasks = order.iter().filter_map(|index| new_rows.remove(index)).collect();
    summary.added = edit.add_tasks.len();
    summary.removed = edit.remove.len();
    edit.add_people = roster.added.iter().map(ToString::to_string).collect();
    summary.people = edit.add_people.len();

    let is_rewritten = |index: usize| items[index].work.is_ok() || fate(index).is_none();
    let rewritten: HashSet<TaskIndex> =
        known.iter().filter(|&(&index, _)| is_rewritten(index)).map(|(_, &task)| task).collect();
    for rule in sprint.rules.iter().filter(|rule| !rewritten.contains(&rule.task)) {
        match rule.condition.other().and_then(|id| Some((id, *fates.get(id)?))) {
            Some((old, Some(new))) if old != new => edit.words.push(Rewording::renamed(rule, new)),
            Some((_, None)) => edit.words.push(Rewording::DropRule(rule.span)),
            _ => {}
        }
    }
    (edit, order.iter().map(|index| (ids[*index].clone(), !known.contains_key(index))).collect())
}

fn stated(work: &Work, ids: &[String], is_in_order: bool) -> impl Iterator<Item = Condition> {
    let days = [work.from.map(When::Date).map(Condition::From), work.due.map(When::Date).map(Condition::Due)];
    let blockers = work.after.iter().map(|&blocker| Condition::After(ids[blocker].as_str().into()));
    let story = work.story.as_deref().map(|story| Condition::Of(story.into()));
    days.into_iter()
        .flatten()
        .chain(blockers)
        .chain(story)
        .chain((is_in_order && work.is_started).then_some(Condition::Started))
}

/// Fills in what a row leaves blank: from the event that it is already, or else from the user, or else by a guess.
struct Gaps<'a> {
    lengths: &'a Lengths,
    /// The lowest priority in the file.
    lowest: Option<Priority>,
    is_any_known: bool,
    /// The items whose length is a guess.
    assumed: Vec<&'a Item>,
}

impl<'a> Gaps<'a> {
    fn length(&mut self, item: &'a Item, work: &Work, old: Option<&Task>, summary: &mut Summary) -> Minutes {
        let known = work.length.or(old.map(|task| task.length)).or_else(|| {
            summary.unestimated.push(Unestimated { row: item.row, id: item.id.clone(), kind: item.kind.clone() });
            summary.unestimated_kinds.insert(item.kind.clone());
            self.lengths.of(item.row, &item.kind)
        });
        self.is_any_known |= known.is_some();
        self.assumed.extend(known.is_none().then_some(item));
        summary.work += u64::from(known.unwrap_or(HOUR));
        summary.guessed_work += known.map_or(HOUR.into(), |_| 0);
        known.unwrap_or(HOUR)
    }

    /// A new item without a priority goes below all that have one.
    fn priority(&self, item: &Item, work: &Work, old: Option<&Task>, summary: &mut Summary) -> Priority {
        work.priority.or(old.map(|task| task.priority)).unwrap_or_else(|| {
            match self.lowest {
                Some(_) => summary.note(item.row, &item.id, Remark::NoPriority),
                None => summary.guess(Guess::NoPriorities),
            }
            self.lowest.map_or(1, |lowest| lowest.saturating_sub(1))
        })
    }

    fn report(self, summary: &mut Summary) {
        summary.has_no_estimates = !self.is_any_known && !self.assumed.is_empty();
        for item in self.assumed.into_iter().filter(|_| self.is_any_known) {
            summary.note(item.row, &item.id, Remark::NoLength);
        }
    }
}
