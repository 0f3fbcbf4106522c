//! A made-up tracker that knows the truth about a team's sprints, and exports it as Jira does.

use std::collections::BTreeSet;
use std::fmt::Write;

use chrono::NaiveDate;
use proptest::prelude::*;

pub const PEOPLE: [&str; 3] = ["Ana Pop", "Dan Rus", "Eva Lind"];
const PRIORITIES: [&str; 3] = ["High", "Medium", "Low"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Waiting,
    Started,
    /// In the sprint with this number, on this date.
    Done(u32, NaiveDate),
    Abandoned(NaiveDate),
}

#[derive(Clone, Debug)]
pub struct Row {
    pub key: String,
    title: u32,
    pub hours: u32,
    pub left: u32,
    pub status: Status,
    pub person: Option<usize>,
    priority: usize,
    rank: i32,
    sprints: BTreeSet<u32>,
    parent: Option<usize>,
}

/// What the team does. The first number picks an open issue.
#[derive(Clone, Copy, Debug)]
pub enum Event {
    Start(usize),
    /// Logs so many hours, perhaps more than were left.
    Log(usize, u32),
    Finish(usize),
    Abandon(usize),
    Split(usize),
    Rename(usize),
    Rerank(usize, i32),
    Prioritise(usize, usize),
    Assign(usize, usize),
    PutIn(usize),
    TakeOut(usize),
    /// With its hours, and whether it is in the sprint.
    Add(u32, bool),
    Hotfix,
}

pub fn event() -> impl Strategy<Value = Event> {
    let issue = || 0..20_usize;
    prop_oneof![
        2 => issue().prop_map(Event::Start),
        2 => (issue(), 1..9_u32).prop_map(|(issue, hours)| Event::Log(issue, hours)),
        4 => issue().prop_map(Event::Finish),
        1 => issue().prop_map(Event::Abandon),
        1 => issue().prop_map(Event::Split),
        1 => issue().prop_map(Event::Rename),
        1 => (issue(), 0..200).prop_map(|(issue, rank)| Event::Rerank(issue, rank)),
        1 => (issue(), 0..3_usize).prop_map(|(issue, priority)| Event::Prioritise(issue, priority)),
        1 => (issue(), 0..3_usize).prop_map(|(issue, person)| Event::Assign(issue, person)),
        1 => issue().prop_map(Event::PutIn),
        1 => issue().prop_map(Event::TakeOut),
        1 => (1..9_u32, any::<bool>()).prop_map(|(hours, is_in)| Event::Add(hours, is_in)),
        1 => Just(Event::Hotfix),
    ]
}

/// The keys of a review.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Account {
    pub delivered: BTreeSet<String>,
    pub added: BTreeSet<String>,
    pub dropped: BTreeSet<String>,
    pub open: BTreeSet<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Tracker {
    pub rows: Vec<Row>,
    pub sprint: u32,
    committed: BTreeSet<String>,
    /// Those of them that no export had shown in the sprint.
    unseen: BTreeSet<String>,
}

impl Tracker {
    /// A backlog of issues with these hours. Every fourth is nobody's.
    pub fn with(hours: &[u32]) -> Self {
        let mut tracker = Self { sprint: 1, ..Self::default() };
        for (index, &hours) in hours.iter().enumerate() {
            tracker.add(hours).person = (index % 4 < PEOPLE.len()).then_some(index % 4);
        }
        tracker
    }

    fn add(&mut self, hours: u32) -> &mut Row {
        let number = self.rows.len() + 1;
        self.rows.push_mut(Row {
            key: format!("KEY-{number}"),
            title: 0,
            hours,
            left: hours,
            status: Status::Waiting,
            person: None,
            priority: 1,
            rank: (number * 37 % 101) as i32,
            sprints: BTreeSet::new(),
            parent: None,
        })
    }

    fn parts(&self, index: usize) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(move |row| row.parent == Some(index))
    }

    /// The rows that have no parts.
    pub fn work(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().zip(0..).filter(|&(_, index)| self.parts(index).next().is_none()).map(|(row, _)| row)
    }

    pub fn open(&self) -> impl Iterator<Item = &Row> {
        self.work().filter(|row| row.is_open())
    }

    pub fn apply(&mut self, event: Event, today: NaiveDate) {
        let (sprint, open) = (self.sprint, self.open().map(|row| row.key.clone()).collect::<Vec<String>>());
        let index = match event {
            Event::Add(hours, is_in) => return self.add(hours).sprints.extend(is_in.then_some(sprint)),
            Event::Hotfix => return self.add(2).status = Status::Done(sprint, today),
            _ if open.is_empty() => return,
            Event::Start(n)
            | Event::Finish(n)
            | Event::Abandon(n)
            | Event::Split(n)
            | Event::Rename(n)
            | Event::PutIn(n)
            | Event::TakeOut(n)
            | Event::Log(n, _)
            | Event::Rerank(n, _)
            | Event::Prioritise(n, _)
            | Event::Assign(n, _) => n,
        };
        let index = self.rows.iter().position(|row| row.key == open[index % open.len()]).unwrap();
        let row = &mut self.rows[index];
        // A part goes where its story does.
        let is_whole = row.parent.is_none();
        match event {
            Event::Start(_) => row.status = Status::Started,
            Event::Log(_, hours) => (row.status, row.left) = (Status::Started, row.left.saturating_sub(hours)),
            Event::Finish(_) => (row.status, row.left) = (Status::Done(sprint, today), 0),
            Event::Abandon(_) if is_whole => row.status = Status::Abandoned(today),
            Event::Rename(_) => row.title += 1,
            Event::Rerank(_, rank) => row.rank = rank,
            Event::Prioritise(_, priority) => row.priority = priority,
            Event::Assign(_, person) => row.person = Some(person),
            Event::PutIn(_) if is_whole => _ = row.sprints.insert(sprint),
            Event::TakeOut(_) if is_whole => self.take_out(index),
            Event::Split(_) if is_whole => {
                // Work that turns out to need parts once it is started is put into the sprint with them.
                row.sprints.extend((row.status == Status::Started).then_some(sprint));
                let (person, sprints) = (row.person, row.sprints.clone());
                for hours in [2, 3] {
                    let part = self.add(hours);
                    (part.parent, part.person, part.sprints) = (Some(index), person, sprints.clone());
                }
            }
            _ => {}
        }
    }

    /// A team does not take out most of what it has committed to, or of what it has only just put in. No export could
    /// tell that from a team that keeps no sprints in its tracker.
    fn take_out(&mut self, index: usize) {
        let leaves_most = |keys: &BTreeSet<String>| {
            let rows = self.rows.iter().filter(|row| keys.contains(&row.key));
            !keys.contains(&self.rows[index].key)
                || 2 * rows.filter(|row| row.sprints.contains(&self.sprint)).count() > keys.len() + 2
        };
        if leaves_most(&self.committed) && leaves_most(&self.unseen) {
            self.rows[index].sprints.remove(&self.sprint);
        }
    }

    /// The sprint gets just these issues, with their stories.
    pub fn commit(&mut self, keys: BTreeSet<String>, outside: &BTreeSet<String>) {
        let stories: Vec<usize> =
            self.rows.iter().filter(|row| keys.contains(&row.key)).filter_map(|row| row.parent).collect();
        for (index, row) in self.rows.iter_mut().enumerate() {
            row.sprints.extend((keys.contains(&row.key) || stories.contains(&index)).then_some(self.sprint));
        }
        self.unseen = &keys & outside;
        self.committed = keys;
    }

    pub fn finished_hours(&self, sprint: u32) -> u32 {
        self.work().filter(|row| matches!(row.status, Status::Done(its, _) if its == sprint)).map(|row| row.hours).sum()
    }

    pub fn account(&self) -> Account {
        let mut account = Account::default();
        let is_done = |row: &Row| matches!(row.status, Status::Done(sprint, _) if sprint == self.sprint);
        let is_in = |row: &Row| row.is_open() && row.sprints.contains(&self.sprint);
        for (index, row) in self.rows.iter().enumerate() {
            let parts: Vec<&Row> = self.parts(index).collect();
            let is_story = !parts.is_empty();
            let parts = if is_story { parts } else { vec![row] };
            let key = row.key.clone();
            if self.committed.contains(&key) {
                let list = match () {
                    () if parts.iter().all(|part| is_done(part)) => &mut account.delivered,
                    () if parts.iter().any(|part| is_in(part)) => &mut account.open,
                    () => &mut account.dropped,
                };
                list.insert(key);
            } else if !is_story && row.parent.is_none_or(|story| !self.committed.contains(&self.rows[story].key)) {
                // Started work that still names an older sprint is taken to have moved on with that one's leftovers.
                let is_open = is_in(row) || row.status == Status::Started && row.sprints.is_empty();
                account.open.extend(is_open.then(|| key.clone()));
                account.added.extend((is_open || is_done(row)).then_some(key));
            }
        }
        account
    }

    pub fn export(&self) -> String {
        let mut csv =
            "Summary,Issue key,Issue id,Issue Type,Status,Resolution,Resolved,Priority,Assignee,Original estimate,\
                       Remaining Estimate,Custom field (Rank),Parent,Sprint,Sprint,Sprint,Sprint\n"
                .to_owned();
        for (index, row) in self.rows.iter().enumerate().rev() {
            let status = match row.status {
                Status::Waiting => "To Do,,".to_owned(),
                Status::Started => "In Progress,,".to_owned(),
                Status::Done(_, date) => format!("Done,Done,{date}"),
                Status::Abandoned(date) => format!("Done,Won't Do,{date}"),
            };
            let Row { key, title, rank, .. } = row;
            let (kind, parent) = row.parent.map_or(("Task", String::new()), |it| ("Sub-task", (1000 + it).to_string()));
            let (priority, person) = (PRIORITIES[row.priority], row.person.map_or("", |person| PEOPLE[person]));
            let (id, hours, left) = (1000 + index, row.hours * 3600, row.left * 3600);
            let sprints =
                row.sprints.iter().rev().take(4).rev().fold(String::new(), |all, it| format!("{all},Sprint {it}"));
            let line = format!(
                "Work {index} v{title},{key},{id},{kind},{status},{priority},{person},{hours},{left},0|i{rank:04}:"
            );
            writeln!(csv, "{line},{parent}{sprints}").unwrap();
        }
        csv
    }
}

impl Row {
    pub fn is_open(&self) -> bool {
        matches!(self.status, Status::Waiting | Status::Started)
    }
}
