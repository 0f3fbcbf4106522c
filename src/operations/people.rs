//! Changes the team, and who does what.

use std::collections::BTreeMap;

use compact_str::CompactString;
use foldhash::HashMap;

use super::issues::drop_loose_rules;
use crate::model::{Calendar, Condition, Crew, Fixed, Issue, Meeting, Member, People, Person, Spec};

/// Gives an issue to somebody, or to anybody. Its pins were on another's calendar, so they go. Of a story, it gives each open
/// part that is no meeting.
pub fn assign(spec: &mut Spec, id: &str, name: Option<&str>) {
    let is_work = |issue: &Issue| !issue.is_done() && !matches!(issue.crew(), Some(Crew::AllOf(_)));
    for issue in spec.item_mut(id).filter(|issue| issue.id == id || is_work(issue)) {
        issue.rules.retain(|rule| !rule.is_pin());
        set_owner(issue, name);
    }
}

/// Gives an issue to the person so many places further down the team. If it is not one person's, that counts from `shown`.
pub fn pass_on(spec: &mut Spec, id: &str, shown: Person, places: i8) {
    let sprint = spec.empty_sprint();
    let owners = spec.issue_mut(id).and_then(|issue| issue.crew()).map(|crew| sprint.people_in(crew));
    let Person(from) = owners.filter(|people| people.len() == 1).and_then(People::first).unwrap_or(shown);
    if let Some(heir) = from.checked_add_signed(places).and_then(|to| sprint.team.get(usize::from(to))) {
        assign(spec, id, Some(&heir.name));
    }
}

pub(super) fn set_owner(issue: &mut Issue, name: Option<&str>) {
    let others = issue.rules.iter().filter(|rule| rule.crew().is_none()).cloned();
    let owner = name.map(|name| Condition::For(Crew::OneOf(vec![name.into()])));
    issue.set_rules(others.chain(owner).collect());
}

/// Replaces the person with this name. Whatever names them follows them to their new name.
pub fn change_person(spec: &mut Spec, name: &str, new: Member) {
    let Some(member) = spec.team.iter_mut().find(|member| member.name == name) else { return };
    let new_name = new.name.clone();
    *member = Member { former_names: std::mem::take(&mut member.former_names), ..new };
    if new_name == name {
        return;
    }
    // Only a file can bring the old name back.
    member.former_names.retain(|former| *former != new_name);
    if !spec.last_export.is_empty() || !spec.calendars.is_empty() || !spec.agreed.is_empty() {
        member.former_names.push(name.into());
    }
    follow_name(spec, name, &new_name);
}

/// Makes one person of two. The one who stays gets the other's work, meetings, groups and days off, and their names as
/// former ones.
pub fn merge_people(spec: &mut Spec, name: &str, into: &str) {
    let sprint = spec.sprint();
    let Some((gone, heir)) = sprint.person(name).zip(sprint.person(into)).filter(|(gone, heir)| gone != heir) else {
        return;
    };
    let (old, member) = (&sprint.team[gone], &mut spec.team[heir]);
    add_new(&mut member.groups, &old.groups);
    add_new(&mut member.off, &old.off);
    add_new(&mut member.former_names, &old.all_names().cloned().collect::<Vec<CompactString>>());
    (member.hours, member.focus) = (member.hours.or(old.hours), member.focus.or(old.focus));
    spec.team.retain(|member| member.name != name);

    // A meeting that each has in a calendar is kept once.
    let is_the_heirs = |event: Fixed| sprint.fixed.iter().any(|it| it.coincides(&event) && it.people.contains(heir));
    let is_repeat = |meeting: &Meeting| {
        let mut events = sprint.events_of(meeting).peekable();
        sprint.attendees(meeting) == People::only(gone) && events.peek().is_some() && events.all(is_the_heirs)
    };
    spec.meeting_lists().for_each(|meetings| meetings.retain(|meeting| !is_repeat(meeting)));
    spec.calendars.retain(|calendar| !calendar.meetings.is_empty());
    follow_name(spec, name, &into.into());
}

fn add_new<T: Clone + PartialEq>(all: &mut Vec<T>, more: &[T]) {
    for value in more {
        if !all.contains(value) {
            all.push(value.clone());
        }
    }
}

/// Has all that names one person name another.
fn follow_name(spec: &mut Spec, name: &str, new_name: &CompactString) {
    // The name is a part of what an exported event is known by, so those under the old one are cancelled.
    if !spec.settings.is_unexported {
        spec.cancelled.extend(spec.agreed.iter().filter(|booking| booking.names.iter().any(|it| it == name)).cloned());
    }

    let follow = |names: &mut Vec<CompactString>| {
        if names.contains(new_name) {
            names.retain(|other| other != name);
        }
        names.iter_mut().filter(|other| **other == name).for_each(|other| other.clone_from(new_name));
    };
    let follow_in = |crew: &mut Crew| {
        let had_several = crew.names().len() > 1;
        follow(crew.names_mut());
        if had_several && crew.names().len() == 1 {
            *crew = Crew::OneOf(crew.names().to_vec());
        }
    };
    spec.agreed.iter_mut().for_each(|booking| follow(&mut booking.names));
    for rule in spec.issues.iter_mut().flat_map(|issue| &mut issue.rules) {
        if let Condition::For(crew) = rule {
            follow_in(crew);
        }
    }
    let imported = spec.calendars.iter_mut().chain(&mut spec.later).flat_map(|calendar| &mut calendar.meetings);
    for crew in imported.chain(&mut spec.meetings).filter_map(|meeting| meeting.crew.as_mut()) {
        follow_in(crew);
    }
}

/// Finds who was renamed in the text: the last export has a name that the team lacks, and most of that assignee's issues are
/// with a person whom it lacks.
pub(super) fn remember_former_names(spec: &mut Spec) {
    let sprint = spec.empty_sprint();
    let only = |issue: &Issue| if let [name] = issue.crew()?.names() { Some(name.clone()) } else { None };
    let holders: HashMap<&str, CompactString> =
        spec.issues.iter().filter_map(|it| Some((it.key(), only(it)?))).collect();
    let mut held: BTreeMap<CompactString, Vec<Option<&CompactString>>> = BTreeMap::new();
    for (name, row) in spec.last_export.iter().filter_map(|row| Some((only(row)?, row))) {
        held.entry(name).or_default().push(holders.get(row.key()));
    }
    for (name, holders) in &held {
        let is_known = spec.team.iter().flat_map(Member::all_names).any(|known| known.eq_ignore_ascii_case(name));
        let is_them = |member: &&mut Member| {
            let theirs = holders.iter().filter(|&&holder| holder == Some(&member.name)).count();
            2 * theirs > holders.len() && member.all_names().all(|own| !held.contains_key(own))
        };
        if !is_known
            && sprint.people_named(name).is_empty()
            && let Some(member) = spec.team.iter_mut().find(is_them)
        {
            member.former_names.push(name.clone());
        }
    }
}

/// Puts somebody into a group, or takes them out. Work for a group that is left empty becomes anybody's.
pub fn set_skill(spec: &mut Spec, name: &str, group: &str, has_it: bool) {
    if let Some(member) = spec.team.iter_mut().find(|member| member.name == name) {
        let place = member.groups.iter().position(|own| own == group);
        match place {
            None if has_it => member.groups.push(group.into()),
            Some(place) if !has_it => _ = member.groups.remove(place),
            _ => {}
        }
    }
    drop_empty_groups(spec);
}

/// Takes out of each issue's `for` the groups that have nobody.
pub(super) fn drop_empty_groups(spec: &mut Spec) {
    let sprint = spec.empty_sprint();
    let is_gone = |name: &CompactString| sprint.people_named(name).is_empty();
    drop_names(&mut spec.issues, is_gone);
}

/// An issue that is then for nobody becomes anybody's, and loses its pins.
fn drop_names(issues: &mut [Issue], is_gone: impl Fn(&CompactString) -> bool) {
    for issue in issues {
        if issue.crew().is_some_and(|crew| !crew.names().is_empty() && crew.names().iter().all(&is_gone)) {
            issue.rules.retain(|rule| !rule.is_pin() && rule.crew().is_none());
        }
        for rule in &mut issue.rules {
            if let Condition::For(crew) = rule {
                crew.names_mut().retain(|name| !is_gone(name));
            }
        }
    }
}

/// Takes somebody out of the team, with their own meetings. Work that was theirs alone becomes anybody's.
pub fn remove_person(spec: &mut Spec, name: &str) {
    let sprint = spec.empty_sprint();
    let Some(person) = sprint.person(name) else { return };
    spec.team.retain(|member| member.name != name);
    // A group of one goes with its member.
    let is_gone = |name: &CompactString| sprint.people_named(name) == People::only(person);

    let still_happens = |meeting: &mut Meeting| {
        let Some(crew) = meeting.crew.as_ref().filter(|crew| crew.names().iter().any(is_gone)) else { return true };
        meeting.crew = Crew::together(crew.names().iter().filter(|name| !is_gone(name)).cloned().collect());
        meeting.crew.is_some()
    };
    let is_still_needed = |calendar: &mut Calendar| {
        let was_empty = calendar.meetings.is_empty();
        calendar.meetings.retain_mut(still_happens);
        was_empty || !calendar.meetings.is_empty()
    };
    spec.meetings.retain_mut(still_happens);
    spec.calendars.retain_mut(is_still_needed);
    spec.later.retain_mut(is_still_needed);

    drop_names(&mut spec.issues, is_gone);
    drop_loose_rules(spec);
}
