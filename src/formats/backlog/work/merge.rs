//! Merges items into an input. An event that is there already is updated, and keeps the rules that its user added. In a
//! sprint in order, it also keeps whatever the tracker has not changed since the last export.

use foldhash::{HashMap, HashSet};

use super::Backlog;
use super::item::{Item, Work};
use super::roster::Roster;
use super::three_way::{LENGTH, PRIORITY, Said, last_said, stated};
use super::twins::twins;
use crate::formats::backlog::options::{Lengths, Options};
use crate::formats::backlog::report::{Absence, Guess, Remark, Summary, Unestimated};
use crate::formats::backlog::role::Role;
use crate::formats::backlog::table::Table;
use crate::formats::text::edit::{Edit, Revision, Rewording};
use crate::formats::text::memos::{EXPORTED, Memo, Memos};
use crate::formats::text::{Brief, Input};
use crate::model::{Condition, Crew, Event, HOUR, LONGEST_WHOLE, Minutes, PIECE, Priority, Sprint, Task, TaskIndex};

/// Also gives the ids of the open items in order, each with whether it is new.
pub fn edit(
    backlog: &Backlog,
    table: &Table,
    input: &Input,
    options: &Options,
    summary: &mut Summary,
) -> (Edit, Vec<(String, bool)>) {
    let Backlog { items, order } = backlog;
    let sprint = &*input.sprint.with_done();
    let merge = Merge::new(items, table, sprint, &input.layout.exported, options, summary);
    let priorities = items.iter().filter_map(|item| item.work.as_ref().ok()?.priority);
    let mut gaps =
        Gaps { lengths: &options.lengths, lowest: priorities.min(), is_any_known: false, assumed: Vec::new() };
    let (mut edit, mut roster) = (Edit::default(), merge.roster());
    let mut new_rows: HashMap<usize, String> = HashMap::default();
    for (index, item) in items.iter().enumerate() {
        match (&item.work, merge.known.get(&index).copied(), &merge.fates[index]) {
            (Ok(_), None, None) => summary.note(item.row, &item.id, Remark::StaysRemoved),
            (Ok(work), Some(task), _) => {
                summary.updated += 1;
                edit = edit.and(merge.revision(index, work, &mut gaps, &mut roster, summary).of(sprint, task));
            }
            (Ok(work), None, _) => {
                _ = new_rows.insert(index, merge.revision(index, work, &mut gaps, &mut roster, summary).row());
            }
            (Err(why), Some(task), None) => {
                if matches!(why, Absence::OtherSprint(_)) {
                    summary.note(item.row, &item.id, Remark::LeftTheSprint);
                }
                edit = edit.and(Edit {
                    remove: vec![Event::Task(task)],
                    ..Edit::following(sprint, task, &sprint.tasks[task].id)
                });
            }
            (Err(_), Some(task), Some(_)) if !is_done(sprint, task) => {
                summary.finished += 1;
                edit = edit.and(Edit::done(sprint, task));
            }
            (Err(_), ..) => {}
        }
    }
    gaps.report(summary);
    edit.add_tasks = order.iter().filter_map(|index| new_rows.remove(index)).collect();
    edit.add_people = roster.added.iter().map(ToString::to_string).collect();
    (summary.added, summary.removed, summary.people) = (edit.add_tasks.len(), edit.remove.len(), edit.add_people.len());
    edit.words.extend(merge.other_rules());
    if sprint.is_in_order {
        edit = edit.and(merge.record(&input.layout.exported));
    }
    let ranked =
        order.iter().filter_map(|index| Some((merge.fates[*index].clone()?, !merge.known.contains_key(index))));
    (edit, ranked.collect())
}

fn is_done(sprint: &Sprint, task: TaskIndex) -> bool {
    sprint.rules_of(task).any(|rule| rule.condition == Condition::Done)
}

struct Merge<'a> {
    items: &'a [Item],
    table: &'a Table,
    /// With the tasks that are done among the others.
    sprint: &'a Sprint,
    assigns: bool,
    has_stories: bool,
    /// By an item's index: the task that it is already, what the last export said of it, and its id from now on if it stays.
    known: HashMap<usize, TaskIndex>,
    last: HashMap<usize, &'a Memo>,
    fates: Vec<Option<String>>,
    /// The index of the item that speaks for a task, by the task's id.
    items_by_id: HashMap<&'a str, usize>,
}

impl<'a> Merge<'a> {
    fn new(
        items: &'a [Item],
        table: &'a Table,
        sprint: &'a Sprint,
        exported: &'a Memos,
        options: &Options,
        summary: &mut Summary,
    ) -> Self {
        // An id to plan may not be a fixed id too.
        let fixed: HashSet<&str> = sprint.fixed.iter().map(|event| event.id.as_str()).collect();
        let unclashing = |item: &Item| {
            (0..=fixed.len()).map(|stars| item.id.clone() + &"*".repeat(stars)).find(|id| !fixed.contains(id.as_str()))
        };
        let ids: Vec<String> = items.iter().map(|item| unclashing(item).unwrap_or_default()).collect();
        let known = twins(items, &ids, table.tracker, sprint, summary);
        let last = if sprint.is_in_order { last_said(exported, items, &known) } else { HashMap::default() };
        // What is carried over, and turns out to be finished, was the last sprint's work.
        let is_yet_to_start = sprint.settings.delivered.is_some() && sprint.agreed.is_empty();
        let fate = |(index, id): (usize, String)| {
            let (item, task, last) = (&items[index], known.get(&index).copied(), last.get(&index));
            let own = task.map(|task| sprint.tasks[task].id.to_string());
            match &item.work {
                Ok(work)
                    if task.is_none()
                        && last.is_some_and(|last| last.to_string() == Said::of(item, work, items).line()) =>
                {
                    None
                }
                Ok(_) => own.filter(|_| last.is_some_and(|last| last.name == item.id)).or(Some(id)),
                Err(Absence::Finished | Absence::NothingLeft) => own.filter(|_| !is_yet_to_start),
                Err(Absence::OtherSprint(_)) => own.filter(|_| task.is_some_and(|task| is_done(sprint, task))),
                Err(_) => None,
            }
        };
        Self {
            items,
            table,
            sprint,
            assigns: options.team && table.has(Role::Assignee),
            has_stories: table.has(Role::Parent)
                || items.iter().flat_map(|item| &item.work).any(|work| work.story.is_some()),
            fates: ids.into_iter().enumerate().map(fate).collect(),
            items_by_id: known.iter().map(|(&index, &task)| (sprint.tasks[task].id.as_str(), index)).collect(),
            known,
            last,
        }
    }

    fn roster(&self) -> Roster<'a> {
        let holder = |(index, item): (usize, &'a Item)| {
            let ([name], Ok(work)) = (&item.people[..], &item.work) else { return None };
            let task = *self.known.get(&index)?;
            let people =
                self.sprint.crew(task).map(|crew| self.sprint.people_in(crew)).filter(|people| people.len() == 1)?;
            Some((
                name,
                people.first()?,
                Said::of(item, work, self.items).unchanged(self.last.get(&index).copied()).contains(&"for"),
            ))
        };
        let assignees: Vec<&String> = self.items.iter().flat_map(|item| &item.people).collect();
        let mut roster = Roster::of(self.sprint);
        roster.learn_renamings(&assignees, &self.items.iter().enumerate().filter_map(holder).collect::<Vec<_>>());
        roster
    }

    /// Whether the export has no say in a rule.
    fn is_users(&self, condition: &Condition) -> bool {
        let has = |role| self.table.has(role);
        match condition {
            Condition::From(_) => !has(Role::Start),
            Condition::Due(_) => !has(Role::Due),
            Condition::After(id) => {
                !self.items_by_id.contains_key(id.as_str())
                    || ![Role::BlockedBy, Role::Blocks, Role::Relations].into_iter().any(has)
            }
            Condition::For(_) => !self.assigns,
            Condition::Of(_) => !self.has_stories,
            Condition::Started => !has(Role::Status),
            Condition::Guessed => false,
            _ => true,
        }
    }

    /// A rule, with the new id of the task that it names. None if that task goes.
    fn carried(&self, condition: &Condition) -> Option<Condition> {
        match (condition, condition.other().and_then(|id| self.items_by_id.get(id)).map(|&index| &self.fates[index])) {
            (_, None) => Some(condition.clone()),
            (Condition::After(_), Some(fate)) => fate.as_ref().map(|id| Condition::After(id.into())),
            (_, Some(fate)) => fate.as_ref().map(|id| Condition::Before(id.into())),
        }
    }

    fn revision(
        &self,
        index: usize,
        work: &Work,
        gaps: &mut Gaps<'a>,
        roster: &mut Roster,
        summary: &mut Summary,
    ) -> Revision<'_> {
        let (sprint, item, old) = (self.sprint, &self.items[index], self.known.get(&index).copied());
        let (said, last) = (Said::of(item, work, self.items), old.and(self.last.get(&index).copied()));
        let unchanged = said.unchanged(last);
        let is_news = |field: &str| !unchanged.contains(&field);
        if let Some(lost) =
            last.zip(old).map(|(last, task)| said.overruled(last, sprint, task)).filter(|it| !it.is_empty())
        {
            summary.note(item.row, &item.id, Remark::Overruled(lost.join(", ")));
        }
        if old.is_some_and(|task| is_done(sprint, task)) {
            summary.note(item.row, &item.id, Remark::StaysDone);
        }

        let own = old.iter().flat_map(|&task| sprint.rules_of(task)).map(|rule| &rule.condition);
        let kept =
            own.clone().filter(|it| self.is_users(it) || !is_news(it.keyword())).filter_map(|it| self.carried(it));
        let crew = (self.assigns && is_news("for")).then(|| roster.rule(&item.people, old)).flatten();
        let stated = stated(work, |other| self.fates[other].as_deref(), sprint.is_in_order)
            .into_iter()
            .filter(|it| is_news(it.keyword()));
        let mut conditions: Vec<Condition> = crew.into_iter().chain(stated).chain(kept).collect();
        let was_guessed = old.is_none() || own.into_iter().any(|it| *it == Condition::Guessed);
        conditions.extend((sprint.is_in_order && work.length.is_none() && was_guessed).then_some(Condition::Guessed));
        conditions.dedup();

        let task = old.map(|task| &sprint.tasks[task]);
        let length = gaps.length(item, work.length.filter(|_| is_news(LENGTH)), task, summary);
        let may_not_split = |it: &Condition| matches!(it, Condition::Split(_) | Condition::For(Crew::AllOf(_)));
        if !sprint.is_in_order && length > LONGEST_WHOLE && !conditions.iter().any(may_not_split) {
            conditions.push(Condition::Split(PIECE));
            summary.note(item.row, &item.id, Remark::Split);
        }
        Revision {
            id: self.fates[index].as_deref().unwrap_or_default(),
            length: Brief(length).to_string(),
            priority: gaps.priority(item, work.priority.filter(|_| is_news(PRIORITY)), task, summary).to_string(),
            rules: conditions.iter().map(Condition::to_string).collect(),
        }
    }

    /// The rules of the tasks that are not rewritten follow the tasks that they name.
    fn other_rules(&self) -> Vec<Rewording> {
        let is_rewritten = |index: usize| self.items[index].work.is_ok() || self.fates[index].is_none();
        let rewritten: HashSet<TaskIndex> =
            self.known.iter().filter(|&(&index, _)| is_rewritten(index)).map(|(_, &task)| task).collect();
        let others = self.sprint.rules.iter().filter(|rule| !rewritten.contains(&rule.task));
        let follow = others.filter_map(|rule| match self.carried(&rule.condition) {
            Some(new) => new.other().filter(|_| new != rule.condition).map(|id| Rewording::renamed(rule, id)),
            None => Some(Rewording::DropRule(rule.span)),
        });
        follow.collect()
    }

    /// Keeps what this export says, and what the last one said of the rows that this one lacks.
    fn record(&self, exported: &Memos) -> Edit {
        let outdated: HashSet<u32> = self.last.values().map(|memo| memo.span.start).collect();
        let others = exported.lines.iter().filter(|memo| !outdated.contains(&memo.span.start)).map(Memo::to_string);
        let open =
            self.items.iter().filter_map(|item| Some(Said::of(item, item.work.as_ref().ok()?, self.items).line()));
        exported.replacement(EXPORTED, others.chain(open).collect())
    }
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
    fn length(&mut self, item: &'a Item, said: Option<Minutes>, old: Option<&Task>, summary: &mut Summary) -> Minutes {
        let known = said.or(old.map(|task| task.length)).or_else(|| {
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
    fn priority(&self, item: &Item, said: Option<Priority>, old: Option<&Task>, summary: &mut Summary) -> Priority {
        said.or(old.map(|task| task.priority)).unwrap_or_else(|| {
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
