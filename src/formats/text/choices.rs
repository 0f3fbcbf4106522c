//! Reads and writes the lines under `imported with:`. Each is a flag of `sprintfit import`, and its value.

use super::lines::Line;
use super::values;
use super::words::{Brief, Id, Quoted};
use crate::model::{Choices, DateOrder, Direction, FINEST_STEP, Role};

const DATE_ORDERS: [(DateOrder, &str); 2] =
    [(DateOrder::DayFirst, "day-first"), (DateOrder::MonthFirst, "month-first")];
const DIRECTIONS: [(Direction, &str); 2] =
    [(Direction::OneFirst, "one-first"), (Direction::LargestFirst, "largest-first")];
const ROLES: [(Role, &str); 22] = [
    (Role::Ignored, "ignored"),
    (Role::Title, "title"),
    (Role::Key, "key"),
    (Role::Remaining, "remaining"),
    (Role::Estimate, "estimate"),
    (Role::Points, "points"),
    (Role::Priority, "priority"),
    (Role::Rank, "rank"),
    (Role::Start, "start"),
    (Role::Due, "due"),
    (Role::BlockedBy, "blocked-by"),
    (Role::Blocks, "blocks"),
    (Role::Status, "status"),
    (Role::Finished, "finished"),
    (Role::Assignee, "assignee"),
    (Role::Parent, "parent"),
    (Role::Type, "type"),
    (Role::Sprint, "sprint"),
    (Role::Order, "order"),
    (Role::Started, "started"),
    (Role::Component, "component"),
    (Role::Epic, "epic"),
];

fn meaning<T: Copy>(words: &[(T, &str)], word: &str) -> Option<T> {
    words.iter().find(|(_, known)| known.eq_ignore_ascii_case(word)).map(|&(meaning, _)| meaning)
}

fn word<T: PartialEq>(words: &[(T, &'static str)], meaning: &T) -> Option<String> {
    words.iter().find(|(known, _)| known == meaning).map(|&(_, word)| word.to_owned())
}

impl Role {
    /// The names of those that a user may give to a column.
    pub fn names() -> [&'static str; 22] {
        ROLES.map(|(_, name)| name)
    }

    /// Reads a role and its column, as in `title=Summary`.
    pub fn with_column(text: &str) -> Option<(Self, String)> {
        let (role, column) = text.split_once('=')?;
        Some((meaning(&ROLES, role.trim())?, column.to_owned()))
    }
}

impl Choices {
    pub(super) fn read(&mut self, line: &Line) {
        let value = line.head.get(1).map(|value| value.text().into_owned()).unwrap_or_default();
        if self.set(&line.head[0].text(), value).is_none() {
            self.unusable.push(line.whole().raw.to_owned());
        }
    }

    fn set(&mut self, flag: &str, value: String) -> Option<()> {
        match flag {
            "learn" => self.learns = true,
            "tracker" => self.tracker = Some(value),
            "point" => self.point = Some(values::length(&value).ok()?.rounded_up_to(FINEST_STEP)),
            "sprint" => self.sprint = Some(value),
            "all-sprints" => self.takes_all_sprints = true,
            "ranked" => self.is_ranked = true,
            "assignee" => self.assignee = Some(value),
            "date-order" => self.date_order = Some(meaning(&DATE_ORDERS, &value)?),
            "priorities" => self.priorities = Some(meaning(&DIRECTIONS, &value)?),
            "by-rank" => self.by_rank = true,
            "sheet" => self.sheet = Some(value),
            "header-row" => self.header_row = Some(value.parse().ok()?),
            "encoding" => self.encoding = Some(value),
            "column" => self.columns.push(Role::with_column(&value)?),
            "finished" => self.finished.push(value),
            "started" => self.started.push(value),
            "not-started" => self.not_started.push(value),
            _ => return None,
        }
        Some(())
    }

    pub fn lines(&self) -> Vec<String> {
        let single = [
            ("learn", self.learns.then(|| "yes".to_owned())),
            ("tracker", self.tracker.clone()),
            ("point", self.point.map(|point| Brief(point).to_string())),
            ("sprint", self.sprint.clone()),
            ("all-sprints", self.takes_all_sprints.then(|| "yes".to_owned())),
            ("ranked", self.is_ranked.then(|| "yes".to_owned())),
            ("assignee", self.assignee.clone()),
            ("date-order", self.date_order.and_then(|order| word(&DATE_ORDERS, &order))),
            ("priorities", self.priorities.and_then(|direction| word(&DIRECTIONS, &direction))),
            ("by-rank", self.by_rank.then(|| "yes".to_owned())),
            ("sheet", self.sheet.clone()),
            ("header-row", self.header_row.map(|row| row.to_string())),
            ("encoding", self.encoding.clone()),
        ];
        let columns =
            self.columns.iter().map(|(role, column)| ("column", word(&ROLES, role).map(|it| it + "=" + column)));
        let statuses = [("finished", &self.finished), ("started", &self.started), ("not-started", &self.not_started)];
        let statuses = statuses.into_iter().flat_map(|(flag, all)| all.iter().map(move |it| (flag, Some(it.clone()))));
        let flags = single.into_iter().chain(columns).chain(statuses);
        let lines = flags.filter_map(|(flag, value)| Some(format!("{flag} {}", last_word(&value?))));
        lines.chain(self.unusable.iter().cloned()).collect()
    }
}

/// Without quotes, a comma or a semicolon would make two cells of a line of two words.
fn last_word(value: &str) -> String {
    if value.contains([',', ';']) { Quoted(value).to_string() } else { Id(value).to_string() }
}
