//! Compares a row with what the last export said of it, so that only the tracker's own changes are brought in.

use foldhash::HashMap;

use super::item::{Item, Work};
use crate::formats::text::memos::{Memo, Memos};
use crate::formats::text::{Brief, Id};
use crate::model::{Condition, Crew, Minutes, Priority, Sprint, TaskIndex, When};

/// The rules that an export may give.
const KEYWORDS: [&str; 6] = ["for", "from", "due", "after", "of", "started"];

/// What an export says of one open row, by the export's own names. What it leaves blank is written as 0.
pub struct Said {
    id: String,
    length: Minutes,
    priority: Priority,
    rules: Vec<Condition>,
}

/// The rules that a row gives, but for its people. `id` gives that of another row, if it is in the sprint.
pub fn stated<'a>(work: &Work, id: impl Fn(usize) -> Option<&'a str>, is_in_order: bool) -> Vec<Condition> {
    let days = [work.from.map(When::Date).map(Condition::From), work.due.map(When::Date).map(Condition::Due)];
    let blockers = work.after.iter().filter_map(|&blocker| Some(Condition::After(id(blocker)?.into())));
    let story = work.story.as_deref().map(|story| Condition::Of(story.into()));
    let started = (is_in_order && work.is_started).then_some(Condition::Started);
    days.into_iter().flatten().chain(blockers).chain(story).chain(started).collect()
}

fn written<'a>(rules: impl Iterator<Item = &'a Condition>, keyword: &str) -> String {
    rules.filter(|rule| rule.keyword() == keyword).map(ToString::to_string).collect::<Vec<String>>().join(" ")
}

impl Said {
    pub fn of(item: &Item, work: &Work, all: &[Item]) -> Self {
        let crew = (!item.people.is_empty())
            .then(|| Condition::For(Crew::OneOf(item.people.iter().map(Into::into).collect())));
        Self {
            id: item.id.clone(),
            length: work.length.unwrap_or_default(),
            priority: work.priority.unwrap_or_default(),
            rules: crew.into_iter().chain(stated(work, |index| Some(&all[index].id), true)).collect(),
        }
    }

    pub fn line(&self) -> String {
        let head = format!("{} {} {}", Id(&self.id), Brief(self.length), self.priority);
        self.rules.iter().fold(head, |line, rule| format!("{line} {rule}"))
    }

    /// Each field by its name, with what the last export said and what this one does.
    fn fields(&self, last: &Memo) -> Vec<(&'static str, String, String)> {
        let word = |index: usize| last.words.get(index).cloned().unwrap_or_default();
        let rules = KEYWORDS.map(|keyword| (keyword, last.rules(keyword), written(self.rules.iter(), keyword)));
        let own = [(LENGTH, word(0), Brief(self.length).to_string()), (PRIORITY, word(1), self.priority.to_string())];
        own.into_iter().chain(rules).collect()
    }

    /// The names of the fields that the tracker has not changed.
    pub fn unchanged(&self, last: Option<&Memo>) -> Vec<&'static str> {
        let fields = last.into_iter().flat_map(|last| self.fields(last));
        fields.filter(|(_, old, new)| old == new).map(|(name, ..)| name).collect()
    }

    /// What the user had changed a task's fields to, where the tracker has now changed them to something else.
    pub fn overruled(&self, last: &Memo, sprint: &Sprint, task: TaskIndex) -> Vec<String> {
        let own = |name| match name {
            LENGTH => Brief(sprint.tasks[task].length).to_string(),
            PRIORITY => sprint.tasks[task].priority.to_string(),
            keyword => written(sprint.rules_of(task).map(|rule| &rule.condition), keyword),
        };
        let is_blank = |name, value: &str| {
            name == LENGTH && value == Brief(Minutes::ZERO).to_string() || name == PRIORITY && value == "0"
        };
        let changed = self.fields(last).into_iter().filter(|(name, old, new)| old != new && !is_blank(*name, new));
        let is_guess = |name| name == LENGTH && sprint.rules_of(task).any(|rule| rule.condition == Condition::Guessed);
        let users = changed.map(|(name, old, new)| (name, own(name), old, new));
        users
            .filter(|(name, own, old, new)| own != old && own != new && !own.is_empty() && !is_guess(*name))
            .map(|it| it.1)
            .collect()
    }
}

pub const LENGTH: &str = "length";
pub const PRIORITY: &str = "priority";

/// The last export's line for each row that it had: by its id or, if the row is known to be a task, by its key.
pub fn last_said<'a>(memos: &'a Memos, items: &[Item], known: &HashMap<usize, TaskIndex>) -> HashMap<usize, &'a Memo> {
    let by_id: HashMap<&str, &Memo> = memos.lines.iter().map(|memo| (memo.name.as_str(), memo)).collect();
    let by_key: HashMap<&str, &Memo> =
        memos.lines.iter().filter_map(|memo| Some((memo.name.split_once(' ')?.0, memo))).collect();
    let memo = |(index, item): (usize, &Item)| {
        let keyed = || by_key.get(item.key.as_deref().filter(|_| known.contains_key(&index))?);
        Some((index, *by_id.get(item.id.as_str()).or_else(keyed)?))
    };
    items.iter().enumerate().filter_map(memo).collect()
}
