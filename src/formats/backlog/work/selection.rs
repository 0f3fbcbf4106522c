//! Decides which rows are planned, and why each of the others is not.

use std::collections::BTreeSet;

use super::assignees::Assignees;
use super::course::Course;
use super::family::{self, Family};
use super::names;
use super::sprints::{self, Sprints};
use crate::formats::backlog::cells::kinds::Kind;
use crate::formats::backlog::cells::lengths::number;
use crate::formats::backlog::columns::is_sum;
use crate::formats::backlog::progress::Progress;
use crate::formats::backlog::report::{Absence, Guess, Refusal, Summary, Wanted};
use crate::formats::backlog::table::{Record, Table};
use crate::formats::backlog::words::folded;
use crate::model::Choices;
use crate::model::Role;

/// For each row, why it is not planned, if it is not.
pub fn absences(
    table: &Table,
    family: &Family,
    choices: &Choices,
    is_team: bool,
    course: &Course,
    summary: &mut Summary,
) -> Result<Vec<Option<Absence>>, Refusal> {
    let progress = Progress::of(table);
    let mut absences = by_themselves(table, &progress);
    if absences.iter().all(|absence| *absence == Some(Absence::NotATask)) {
        let titles = table.roles.iter().position(|&role| role == Role::Title);
        let empty = titles.filter(|&column| !table.rows.is_empty() && table.values(column).next().is_none());
        return Err(empty.map_or(Refusal::NoRows, |column| Refusal::EmptyTitles(table.headers[column].clone())));
    }
    finish_with_their_stories(table, family, &progress, &mut absences);
    course.reopen(&mut absences);
    let open: Vec<usize> = (0..absences.len()).filter(|&index| absences[index].is_none()).collect();
    for ancestor in open.iter().flat_map(|&index| family.ancestors(index)) {
        // A story's own estimate may be used up while its parts go on.
        absences[ancestor].take_if(|why| *why == Absence::NothingLeft);
        absences[ancestor].get_or_insert(Absence::Parent);
    }

    course.join_parts(&mut absences, family);
    for (index, absence) in absences.iter_mut().enumerate() {
        let is_left_out = |row: usize| table.left_out.contains(&table.rows[row].number);
        let is_open = matches!(absence, None | Some(Absence::Parent));
        if is_open && (is_left_out(index) || family.ancestors(index).any(is_left_out)) {
            *absence = Some(Absence::LeftOut);
        }
    }

    let assignees = Assignees::of(table);
    let people = |index: usize| assignees.in_row(family, index);
    let sprints =
        |index: usize| family.source_of(table, index, Role::Sprint).into_iter().flat_map(|row| sprints::of(table, row));
    if let Some(wanted) = &choices.sprint {
        let name = folded(wanted);
        // A name may have a separator in it.
        let cells = |index: usize| table.cells(&table.rows[index], Role::Sprint).map(|(_, cell)| cell);
        if !keep(
            &mut absences,
            |index| sprints(index).chain(cells(index)).any(|it| folded(it) == name),
            |index| Absence::OtherSprint(sprints(index).last().map(String::from)),
        ) {
            return Err(Refusal::NoSuch {
                what: Wanted::Sprint,
                wanted: wanted.clone(),
                known: Sprints::of(table).names(),
            });
        }
    }
    course.keep_backlog(&mut absences, people);
    if let Some(wanted) = &choices.assignee {
        let is_theirs = |index: usize| assignees.has(family, index, wanted);
        if !keep(&mut absences, is_theirs, |index| Absence::SomebodyElses(people(index).into_iter().next())) {
            return Err(Refusal::NoSuchAssignee { wanted: wanted.clone(), known: table.assignees() });
        }
    }

    let planned = || (0..absences.len()).filter(|&index| absences[index].is_none());
    if choices.sprint.is_none() && !course.is_followed() {
        let names = several(planned().filter_map(|index| sprints(index).last()));
        summary.guesses.extend(names.map(Guess::SeveralSprints));
    }
    if choices.assignee.is_none() && !is_team {
        let names: Vec<String> = planned().flat_map(people).collect();
        let names = several(names.iter().map(String::as_str));
        summary.guesses.extend(names.map(Guess::SeveralPeople));
    }
    let pairs: BTreeSet<String> = planned().flat_map(people).filter(|name| is_team && name.contains(',')).collect();
    if !pairs.is_empty() {
        summary.guess(Guess::OnePerson(pairs.into_iter().collect()));
    }
    let unknown = planned().map(|index| &table.rows[index]).filter(|row| progress.status(row).is_none());
    let statuses: BTreeSet<&str> = unknown.filter_map(|row| table.first(row, Role::Status)).collect();
    if !statuses.is_empty() {
        summary.guess(Guess::UnknownStatuses(statuses.into_iter().map(String::from).collect()));
    }
    Ok(absences)
}

/// In a sheet, people often mark only the story. A task that says how far it has come keeps its own word.
fn finish_with_their_stories(table: &Table, family: &Family, progress: &Progress, absences: &mut [Option<Absence>]) {
    if !table.tracker.is_sheet || !table.has_header {
        return;
    }
    let is_silent = |row: &Record| {
        [Role::Status, Role::Finished, Role::Started, Role::Remaining]
            .into_iter()
            .all(|role| table.first(row, role).is_none())
    };
    for (index, absence) in absences.iter_mut().enumerate() {
        let speaker =
            [index].into_iter().chain(family.ancestors(index)).map(|it| &table.rows[it]).find(|row| !is_silent(row));
        if speaker.is_some_and(|row| progress.is_finished(row)) {
            absence.get_or_insert(Absence::Finished);
        }
    }
}

/// Leaves out the open rows that are not wanted. Tells whether any row at all is wanted.
fn keep(absences: &mut [Option<Absence>], is_wanted: impl Fn(usize) -> bool, why: impl Fn(usize) -> Absence) -> bool {
    let mut is_found = false;
    for (index, absence) in absences.iter_mut().enumerate() {
        if is_wanted(index) {
            is_found = true;
        } else {
            absence.get_or_insert_with(|| why(index));
        }
    }
    is_found
}

fn several<'a>(names: impl Iterator<Item = &'a str>) -> Option<Vec<String>> {
    let names: BTreeSet<&str> = names.collect();
    (names.len() > 1).then(|| names.into_iter().map(String::from).collect())
}

/// What can be told of each row without its family or the user's choices.
fn by_themselves(table: &Table, progress: &Progress) -> Vec<Option<Absence>> {
    let mut sum = 0.0;
    let absence = |row: &Record| {
        let title = names::title(table, row);
        let hours = [Role::Estimate, Role::Points].into_iter().find_map(|role| number(table.first(row, role)?));
        // "Total for the garden" is told from "Total rewrite" by its number.
        let sums_up = |title: &str| sum > 0.0 && hours == Some(sum) && title.split(' ').any(is_sum);
        let is_frame =
            |title: &str| title.starts_with("```") || is_a_template(title) || is_sum(title) || sums_up(title);
        if table.is_other_type(row)
            || table.is_header(row)
            || title.is_none_or(is_frame)
            || table.first(row, Role::Key).is_some_and(|key| key.len() > 4 && is_sum(key))
        {
            sum = 0.0;
            return Some(Absence::NotATask);
        }
        sum += hours.unwrap_or(0.0);
        if progress.is_finished(row) {
            Some(Absence::Finished)
        } else if table.hidden.binary_search(&row.number).is_ok() {
            Some(Absence::Hidden)
        } else if progress.has_nothing_left(row) {
            Some(Absence::NothingLeft)
        } else {
            (family::kind(table, row) == Some(Kind::Epic)).then_some(Absence::Epic)
        }
    };
    table.rows.iter().map(absence).collect()
}

/// As in `As a <user>, I want <goal>`.
fn is_a_template(title: &str) -> bool {
    title.starts_with("As a <") && title.matches('<').count() > 1
}
