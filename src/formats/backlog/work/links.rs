//! Turns "blocked by" into what each row waits for. A parent's links are its open children's.

use foldhash::{HashMap, HashSet};

use super::family::Family;
use super::names::Names;
use super::row::Row;
use crate::formats::backlog::report::{Absence, Refusal, Remark, Summary};
use crate::formats::backlog::table::{Table, listed};
use crate::formats::text::{Limit, Limits};
use crate::model::MOST_RULED_TASKS;
use crate::model::Role;

pub fn link(
    rows: &mut [Row],
    table: &Table,
    names: &Names,
    family: &Family,
    limits: Limits,
    summary: &mut Summary,
) -> Result<(), Refusal> {
    // For each row, the open rows that stand for it: itself, or those below it.
    let mut members: HashMap<usize, Vec<usize>> = HashMap::default();
    let is_open = |row: &Row| matches!(row.work, Ok(_) | Err(Absence::SomebodyElses(_) | Absence::OtherSprint(_)));
    for index in (0..rows.len()).filter(|&index| is_open(&rows[index])) {
        family.ancestors(index).for_each(|ancestor| members.entry(ancestor).or_default().push(index));
    }
    let members = |index: usize| members.get(&index).cloned().unwrap_or_else(|| vec![index]);

    let mut seen = HashSet::default();
    // Each link is written out with its blocker's id, and two parents' children multiply.
    let mut room = limits.bytes;
    // A subtask that blocks its parent holds up none of its siblings.
    let is_kin = |one: usize, other: usize| family.ancestors(one).any(|ancestor| ancestor == other);
    let is_within_family = |waiting: usize, blocker: usize| is_kin(waiting, blocker) || is_kin(blocker, waiting);
    for (waiting, blocker) in stated(table, names) {
        if blocker.is_ok_and(|blocker| is_within_family(waiting, blocker)) {
            continue;
        }
        for waiting in members(waiting) {
            let blockers = match blocker {
                _ if rows[waiting].work.is_err() => continue,
                Ok(blocker) => members(blocker),
                Err(name) => {
                    let remark = Remark::BlockerDropped(name.to_owned(), Absence::NotInFile);
                    summary.note(rows[waiting].number, &rows[waiting].label.id, remark);
                    continue;
                }
            };
            for blocker in blockers.into_iter().filter(|&blocker| seen.insert((waiting, blocker))) {
                let bytes = rows[blocker].label.id.len() + size_of::<(usize, usize)>();
                room = room.checked_sub(bytes).ok_or(Refusal::PastLimit(Limit::Bytes(limits.bytes)))?;
                block(rows, waiting, blocker, summary);
            }
        }
    }
    Ok(())
}

/// Each row that waits, with its blocker's row, or else the name that no row has.
fn stated<'a>(table: &'a Table, names: &Names) -> Vec<(usize, Result<usize, &'a str>)> {
    let mut links = Vec::new();
    for (index, row) in table.rows.iter().enumerate() {
        let under = |role| table.cells(row, role).flat_map(|(_, cell)| names.in_cell(cell));
        let is_nothing = |name: &str| ["none", "no", "nil"].iter().any(|word| name.eq_ignore_ascii_case(word));
        let blockers = under(Role::BlockedBy).filter(|&(name, found)| found.is_some() || !is_nothing(name));
        links.extend(blockers.map(|(name, blocker)| (index, blocker.ok_or(name))));
        // Redmine's words, in its English export.
        for relation in table.cells(row, Role::Relations).flat_map(|(_, cell)| listed(cell)) {
            let Some((kind, name)) = relation.rfind('#').map(|at| relation.split_at(at)) else { continue };
            let is = |words: [&str; 2]| words.iter().any(|word| kind.starts_with(word));
            if is(["Blocked by", "Follows"]) {
                links.push((index, names.find(name).ok_or(name)));
            } else if is(["Blocks", "Precedes"]) {
                links.extend(names.find(name).map(|waiting| (waiting, Ok(index))));
            }
        }
        links.extend(under(Role::Blocks).filter_map(|(_, waiting)| Some((waiting?, Ok(index)))));
    }
    links
}

fn block(rows: &mut [Row], waiting: usize, blocker: usize, summary: &mut Summary) {
    let remark = match &rows[blocker].work {
        Err(absence) => Remark::BlockerDropped(rows[blocker].label.id.clone(), absence.clone()),
        Ok(_) if waits_for(rows, blocker, waiting) => Remark::Cycle(rows[blocker].label.id.clone()),
        Ok(_) => return rows[waiting].work.iter_mut().for_each(|work| work.after.push(blocker)),
    };
    summary.note(rows[waiting].number, &rows[waiting].label.id, remark);
}

/// Whether one row is another, or waits for it, directly or not.
fn waits_for(rows: &[Row], row: usize, other: usize) -> bool {
    let mut seen = HashSet::default();
    let mut open = vec![row];
    // Past the limit on rules the import is refused anyway.
    while seen.len() <= MOST_RULED_TASKS
        && let Some(next) = open.pop()
    {
        if next == other {
            return true;
        }
        open.extend(rows[next].work.iter().flat_map(|work| &work.after).filter(|&&earlier| seen.insert(earlier)));
    }
    false
}
