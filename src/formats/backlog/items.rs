//! Turns the rows of a table into items of work, and notes every guess.

use chrono::NaiveDate;
use foldhash::{HashMap, HashSet};

use super::dates::{self, DateOrder, Reading};
use super::lengths::{self, Unit};
use super::priorities::{self, Meaning};
use super::table::{Record, Table, name_of, people};
use super::{Guess, Options, Refusal, Remark, Role, Summary, folded};
use crate::model::{FINEST_STEP, HOUR, Minutes, Priority, Settings, When};

const FINISHED: &str = "done,closed,resolved,complete,completed,finished,fixed,shipped,released,canceled,cancelled,removed,rejected,\
    duplicate,archived,won't do,won't fix,wont do,wont fix,gata,finalizat,finalizata,terminat,terminata,inchis,inchisa,anulat,anulata,\
    rezolvat,rezolvata,facut,facuta";
const NOT_YET: &str = "no,n,nu,false,fals,0,unresolved,open,to do,todo,☐";

pub struct Item {
    pub row: u32,
    /// The tracker's key, and then the title.
    pub id: String,
    pub key: Option<String>,
    pub is_finished: bool,
    /// None if the row is skipped.
    pub work: Option<Work>,
}

pub struct Work {
    pub length: Minutes,
    pub priority: Option<Priority>,
    pub from: Option<NaiveDate>,
    pub due: Option<NaiveDate>,
    /// The items that block it, by index.
    pub after: Vec<usize>,
}

pub fn read(
    table: &Table,
    settings: &Settings,
    options: &Options,
    summary: &mut Summary,
) -> Result<Vec<Item>, Refusal> {
    if !table.roles.contains(&Role::Title) {
        return Err(Refusal::NoTitles);
    }
    let mut reader = Reader {
        table,
        settings,
        options,
        summary,
        orders: HashMap::default(),
        ids: HashSet::default(),
        repeats: HashMap::default(),
    };
    if let Some(wanted) = options.assignee.clone().filter(|_| !table.rows.iter().any(|row| reader.is_wanted(row))) {
        return Err(Refusal::NoSuchAssignee { wanted, known: table.assignees() });
    }
    for title in &table.titles {
        reader.summary.note(title.number, title.cells.join(" ").trim(), Remark::NotATask);
    }
    let mut items = table.rows.iter().map(|row| reader.item(row)).collect::<Result<Vec<Item>, Refusal>>()?;
    reader.link(&mut items);
    reader.rank_the_rest(&mut items);
    Ok(items)
}

struct Reader<'a> {
    table: &'a Table,
    settings: &'a Settings,
    options: &'a Options,
    summary: &'a mut Summary,
    /// For each column of dates, the order that it shows.
    orders: HashMap<usize, Option<DateOrder>>,
    ids: HashSet<String>,
    /// How often each id has come up again.
    repeats: HashMap<String, usize>,
}

impl<'a> Reader<'a> {
    fn first(&self, row: &'a Record, role: Role) -> Option<&'a str> {
        self.table.cells(row, role).next().map(|(_, cell)| cell)
    }

    fn is_wanted(&self, row: &Record) -> bool {
        let Some(wanted) = self.options.assignee.as_deref().map(folded) else { return true };
        let is_them =
            |person: &str| person.split(['<', '>']).chain([name_of(person)]).any(|name| folded(name) == wanted);
        self.table.cells(row, Role::Assignee).any(|(_, cell)| is_them(cell) || people(cell).any(is_them))
    }

    fn is_finished(&self, row: &Record) -> bool {
        let is_among = |words: &str, cell: &str| {
            words.split(',').any(|word| word == folded(cell).trim_matches(|c: char| !c.is_alphanumeric() && c != '☐'))
        };
        let says_so =
            |cell: &str| !is_among(NOT_YET, cell) && cell.strip_suffix('%').is_none_or(|share| share.trim() == "100");
        self.table.cells(row, Role::Status).any(|(_, cell)| is_among(FINISHED, cell))
            || self.table.cells(row, Role::Finished).any(|(_, cell)| says_so(cell))
    }

    fn item(&mut self, row: &'a Record) -> Result<Item, Refusal> {
        // A key that is a link ends in the issue's number.
        let key = self
            .first(row, Role::Key)
            .and_then(|key| key.trim_end_matches('/').rsplit('/').next())
            .filter(|key| !key.is_empty());
        let key = key.map(|key| {
            format!("{}{}", self.table.tracker.key_prefix, key.trim_start_matches(self.table.tracker.key_prefix))
        });
        let title = self.first(row, Role::Title);
        let name = key.iter().map(String::as_str).chain(title).collect::<Vec<&str>>().join(" ");
        let is_finished = self.is_finished(row);
        let skip = if self.first(row, Role::Kind).is_some_and(|kind| !kind.eq_ignore_ascii_case("task"))
            || row.cells == self.table.headers
            || is_frame(&name)
        {
            Some(Remark::NotATask)
        } else if title.is_none() {
            Some(Remark::NoTitle)
        } else if is_finished {
            Some(Remark::Finished)
        } else {
            (!self.is_wanted(row)).then_some(Remark::SomebodyElses)
        };
        if let Some(remark) = skip {
            self.summary.note(row.number, &name, remark);
            return Ok(Item { row: row.number, id: name, key, is_finished, work: None });
        }
        let mut id = name.clone();
        while !self.ids.insert(id.clone()) {
            let count = self.repeats.entry(name.clone()).or_insert(1);
            *count += 1;
            id = format!("{name} ({count})");
        }
        if id != name {
            self.summary.note(row.number, &id, Remark::SameTitle);
        }
        Ok(Item { work: Some(self.work(row, &id)?), row: row.number, id, key, is_finished })
    }

    fn work(&mut self, row: &Record, id: &str) -> Result<Work, Refusal> {
        let today = self.settings.not_before().map_or(1, |now| i64::from(now.day).max(1));
        let from = self.date(row, id, Role::Start)?.filter(|&date| self.settings.day_from(When::Date(date)) > 1);
        let mut due = self.date(row, id, Role::Due)?;
        if let Some(date) = due.take_if(|date| self.settings.day_until(When::Date(*date)) < today) {
            self.summary.note(row.number, id, Remark::Overdue(date));
        }
        Ok(Work { length: self.length(row, id), priority: self.priority(row, id), from, due, after: Vec::new() })
    }

    fn unreadable(&mut self, row: &Record, id: &str, column: usize) {
        self.summary.note(
            row.number,
            id,
            Remark::Unreadable(self.table.headers[column].clone(), row.cells[column].clone()),
        );
    }

    fn length(&mut self, row: &Record, id: &str) -> Minutes {
        let table = self.table;
        let row_unit = table.cells(row, Role::Unit).find_map(|(_, cell)| Unit::named(&folded(cell)));
        for (column, cell) in
            [Role::Remaining, Role::Estimate, Role::Points].into_iter().flat_map(|role| table.cells(row, role))
        {
            let header = table.headers[column].clone();
            let points =
                lengths::points(cell).or_else(|| lengths::number(cell).filter(|_| table.roles[column] == Role::Points));
            let unit = row_unit.or(Unit::in_header(&header)).or(table.tracker.unit);
            let minutes = match points {
                Some(points) => {
                    lengths::minutes(&(points * f64::from(self.options.point.0)).to_string(), Unit::Minutes)
                }
                None => lengths::minutes(cell, unit.unwrap_or(Unit::Hours)),
            };
            match minutes {
                None => self.unreadable(row, id, column),
                // Trackers write 0 for an estimate that nobody made.
                Some(0.0) => {}
                Some(minutes) => {
                    if points.is_some() {
                        self.summary.guess(Guess::Points(header, self.options.point));
                    } else if unit.is_none() && !lengths::has_unit(cell) {
                        self.summary.guess(Guess::Hours(header));
                    }
                    let length = Minutes(((minutes - 1e-6).ceil() as u32).max(1)).rounded_up_to(FINEST_STEP);
                    if f64::from(length.0) - minutes > 1e-3 {
                        self.summary.note(row.number, id, Remark::RoundedUp(length));
                    }
                    return length;
                }
            }
        }
        self.summary.note(row.number, id, Remark::NoLength);
        HOUR
    }

    fn priority(&mut self, row: &Record, id: &str) -> Option<Priority> {
        let table = self.table;
        let stated = table.cells(row, Role::Priority).next().map(|(column, cell)| (column, priorities::meaning(cell)));
        let labelled = || {
            table.cells(row, Role::Labels).find_map(|(column, cell)| Some((column, Some(priorities::in_labels(cell)?))))
        };
        let (column, meaning) = stated.or_else(labelled)?;
        let header = table.headers[column].clone();
        match meaning {
            Some(Meaning::Word(priority) | Meaning::Ranked(priority)) => Some(priority),
            Some(Meaning::Number(0)) if table.tracker.zero_is_none => Some(0),
            Some(Meaning::Number(rank)) if table.tracker.one_is_highest => {
                self.summary.guess(Guess::OneIsHighest(header));
                Some(priorities::of_rank(rank))
            }
            Some(Meaning::Number(priority)) => {
                self.summary.guess(Guess::LargerIsHigher(header));
                Some(priority)
            }
            None => {
                self.unreadable(row, id, column);
                None
            }
        }
    }

    fn date(&mut self, row: &Record, id: &str, role: Role) -> Result<Option<NaiveDate>, Refusal> {
        let table = self.table;
        let zone = self.settings.zone.as_deref();
        // Of two, the later column is the firmer: Todoist's deadline comes after its date.
        let Some((column, cell)) = table.cells(row, role).next_back() else { return Ok(None) };
        let (day_first, month_first) = match dates::read(cell, zone) {
            Some(Reading::Sure(date) | Reading::Shows(_, date)) => return Ok(Some(date)),
            Some(Reading::Either { day_first, month_first }) => (day_first, month_first),
            None => {
                self.unreadable(row, id, column);
                return Ok(None);
            }
        };
        let shown = || dates::order_of(table.rows.iter().filter_map(|row| dates::read(row.cells.get(column)?, zone)));
        let header = table.headers[column].clone();
        let Some(order) = self.orders.entry(column).or_insert_with(shown).or(self.options.date_order) else {
            return Err(Refusal::AmbiguousDate { row: row.number, column: header, found: cell.to_owned() });
        };
        self.summary.guess(Guess::DateOrder(header, order));
        Ok(Some(if order == DateOrder::DayFirst { day_first } else { month_first }))
    }

    /// An item without a priority goes below all that have one.
    fn rank_the_rest(&mut self, items: &mut [Item]) {
        let lowest = items.iter().filter_map(|item| item.work.as_ref()?.priority).min();
        let Some(lowest) = lowest else { return self.summary.guess(Guess::NoPriorities) };
        for item in items {
            if let Some(work) = item.work.as_mut().filter(|work| work.priority.is_none()) {
                work.priority = Some(lowest.saturating_sub(1));
                self.summary.note(item.row, &item.id, Remark::NoPriority);
            }
        }
    }

    fn link(&mut self, items: &mut [Item]) {
        let table = self.table;
        let plain = |name: &str| folded(name.trim_start_matches(['#', ' ']));
        let mut by_name: HashMap<String, usize> = HashMap::default();
        for role in [Role::Title, Role::OtherKey, Role::Key] {
            by_name.extend(
                table
                    .rows
                    .iter()
                    .enumerate()
                    .rev()
                    .filter_map(|(index, row)| Some((plain(self.first(row, role)?), index))),
            );
        }
        // A cell may be one title with commas in it, or a list of keys, perhaps with more words around each.
        let find = |name: &str| by_name.get(&plain(name)).copied();
        let find_within = |name: &str| {
            find(name).or_else(|| name.split([' ', '(', ')']).filter(|it| it.contains(char::is_numeric)).find_map(find))
        };
        for (index, row) in table.rows.iter().enumerate() {
            for (role, cell) in [Role::BlockedBy, Role::Blocks]
                .into_iter()
                .flat_map(|role| table.cells(row, role).map(move |(_, cell)| (role, cell)))
            {
                let is_keys = cell.split(' ').all(|word| find(word).is_some());
                let names: Vec<&str> = if find(cell).is_some() {
                    vec![cell]
                } else if is_keys {
                    cell.split(' ').collect()
                } else {
                    people(cell).collect()
                };
                for name in names {
                    match (role, find_within(name)) {
                        (Role::BlockedBy, blocker) => self.block(items, index, blocker, name),
                        (_, Some(blocked)) => self.block(items, blocked, Some(index), &items[index].id.clone()),
                        _ => {}
                    }
                }
            }
        }
    }

    fn block(&mut self, items: &mut [Item], waiting: usize, blocker: Option<usize>, name: &str) {
        let remark = match blocker.filter(|&blocker| items[blocker].work.is_some()) {
            _ if items[waiting].work.is_none() => return,
            None => Remark::BlockerDropped(name.to_owned()),
            Some(blocker) if waits_for(items, blocker, waiting) => Remark::Cycle(items[blocker].id.clone()),
            Some(blocker) => {
                if let Some(work) = items[waiting].work.as_mut().filter(|work| !work.after.contains(&blocker)) {
                    work.after.push(blocker);
                }
                return;
            }
        };
        self.summary.note(items[waiting].row, &items[waiting].id, remark);
    }
}

/// Whether one item is another, or waits for it, directly or not.
fn waits_for(items: &[Item], item: usize, other: usize) -> bool {
    let mut seen = HashSet::default();
    let mut open = vec![item];
    // Past the limit on rules the import is refused anyway.
    while let Some(next) = open.pop().filter(|_| seen.len() <= crate::model::MOST_RULED_TASKS) {
        if next == other {
            return true;
        }
        open.extend(items[next].work.iter().flat_map(|work| &work.after).filter(|&&earlier| seen.insert(earlier)));
    }
    false
}

/// Whether a row so named is a sheet's sum, or the code fence around it.
fn is_frame(name: &str) -> bool {
    const SUMS: [&str; 6] = ["total", "totals", "subtotal", "grand total", "total general", "sum"];
    name.starts_with("```") || SUMS.contains(&folded(name).trim_end_matches(':'))
}
