//! Finds the work in a document: its checklist or its tables, whichever has more rows.

use super::line::{Bullet, has_bullet, split_bullet};
use super::list::{self, heading, plain};
use super::sections::{self, Heading};
use crate::formats::backlog::columns;
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::phrase;
use crate::formats::text::clean_id;
use crate::model::Role;

type Lines<'a> = Vec<(&'a str, u32)>;

/// The line under a table's header, such as `|---|:-:|`.
fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: \t".contains(c))
}

pub fn has_table<'a>(mut lines: impl Iterator<Item = (&'a str, u32)>) -> bool {
    lines.any(|(line, _)| is_rule(line))
}

fn aside(&(line, number): &(&str, u32)) -> Option<Record> {
    line.contains(char::is_alphanumeric).then(|| Record { number, cells: vec![clean_id(line)] })
}

pub fn read<'a>(lines: impl Iterator<Item = (&'a str, u32)>) -> Table {
    let (text, hidden) = without_code(lines.collect());
    let (tables, mut rest) = split_tables(&text);
    let criteria = criteria(&text);
    rest.retain(|(_, number)| criteria.binary_search(number).is_err());
    let boxes = rest.iter().filter(|(line, _)| matches!(split_bullet(line.trim()).0, Bullet::Box { .. })).count();
    let has_bullets = rest.iter().any(|(line, _)| split_bullet(line.trim()).0 != Bullet::None);
    let best = tables.into_iter().rev().map(|rows| columns::table(rows, Some(0))).max_by_key(|table| {
        (
            table.has(Role::Title),
            table.roles.iter().filter(|&&role| role != Role::Ignored).count() > 1,
            table.rows.len(),
        )
    });
    let is_the_work = |table: &Table| if table.has(Role::Title) { table.rows.len() > boxes } else { !has_bullets };
    let Some(mut table) = best.filter(is_the_work) else {
        let left_out = text.iter().filter(|line| rest.binary_search_by_key(&line.1, |other| other.1).is_err());
        return list::read(rest.iter().copied(), hidden.iter().chain(left_out).filter_map(aside).collect());
    };
    let headings: Vec<Heading> = rest.iter().filter_map(|&(line, number)| heading(line, number)).collect();
    let is_row = |number: u32| table.rows.binary_search_by_key(&number, |row| row.number).is_ok();
    let is_aside = |&&(line, number): &&(&str, u32)| !is_row(number) && cells(line) != table.headers;
    table.asides = text.iter().filter(is_aside).filter_map(aside).collect();
    sections::apply(&mut table, &headings);
    table
}

/// Sets apart front matter, comments and fenced code. A fence around the whole text hides only itself.
fn without_code(lines: Lines) -> (Lines, Lines) {
    let is_fence = |line: &str| line.trim_start().starts_with("```");
    let filled: Vec<&str> = lines.iter().map(|&(line, _)| line).filter(|line| !line.trim().is_empty()).collect();
    if matches!(filled[..], [first, ref middle @ .., last] if is_fence(first) && is_fence(last) && !middle.iter().any(|it| is_fence(it)))
    {
        return lines.into_iter().partition(|(line, _)| !is_fence(line));
    }
    let closes = |end: &str, after: usize| lines[after..].iter().position(|(line, _)| line.trim_end().ends_with(end));
    let (mut shown, mut hidden) = (Vec::new(), Vec::new());
    let mut at = 0;
    while let Some(&(line, _)) = lines.get(at) {
        let length = match line.trim() {
            "---" if at == 0 && lines.get(1).is_some_and(|(next, _)| next.contains(": ") || next.ends_with(':')) => {
                closes("---", 1).map(|it| it + 2)
            }
            line if line.starts_with("<!--") => Some(closes("-->", at).map_or(lines.len() - at, |it| it + 1)),
            line if is_fence(line) => Some(closes("```", at + 1).map_or(lines.len() - at, |it| it + 2)),
            _ => None,
        };
        let side = if length.is_some() { &mut hidden } else { &mut shown };
        side.extend(&lines[at..at + length.unwrap_or(1)]);
        at += length.unwrap_or(1);
    }
    (shown, hidden)
}

/// The lines of the lists that say when work counts as done. They are no work themselves, unless the text has no other.
fn criteria(lines: &Lines) -> Vec<u32> {
    const NAMES: [&str; 3] = ["definition of done", "definition of ready", "acceptance criteria"];
    let (mut found, mut is_inside, mut has_other_work) = (Vec::new(), false, false);
    for &(line, number) in lines {
        if let Some(heading) = heading(line, number).filter(|heading| heading.level < list::BELOW_ALL) {
            let name = phrase(heading.text.split('(').next().unwrap_or_default());
            is_inside = NAMES.contains(&name.trim_start_matches(|c: char| !c.is_alphabetic()));
        } else if is_inside && has_bullet(line) {
            found.push(number);
        } else {
            has_other_work |= has_bullet(line) || is_rule(line);
        }
    }
    if has_other_work { found } else { Vec::new() }
}

/// The tables, each with its header first, and the other lines. Tables with one header are one table.
fn split_tables<'a>(lines: &[(&'a str, u32)]) -> (Vec<Vec<Record>>, Lines<'a>) {
    let mut tables: Vec<Vec<Record>> = Vec::new();
    let mut by_header: foldhash::HashMap<Vec<String>, usize> = foldhash::HashMap::default();
    let mut rest = Vec::new();
    let mut open: Option<usize> = None;
    for (at, &(line, number)) in lines.iter().enumerate() {
        if !line.contains('|') {
            open = None;
        } else if open.is_none() && lines.get(at + 1).is_some_and(|(next, _)| is_rule(next)) {
            open = Some(*by_header.entry(cells(line)).or_insert_with_key(|header| {
                tables.push(vec![Record { number, cells: header.clone() }]);
                tables.len() - 1
            }));
            continue;
        }
        match open {
            Some(table) => tables[table].extend(Record::new(number, cells(line))),
            None => rest.push((line, number)),
        }
    }
    (tables, rest)
}

fn cells(line: &str) -> Vec<String> {
    let line = line.trim().replace("\\|", "\0");
    let line = line.strip_prefix('|').unwrap_or(&line);
    let cells = line.strip_suffix('|').unwrap_or(line).split('|');
    cells.map(|cell| clean_id(&plain(&cell.replace('\0', "|").replace("<br>", " ")))).collect()
}
