//! Changes and removes issues, and keeps all that names them true.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};

use super::progress::resize;
use crate::model::{Booking, Condition, Issue, Minutes, Points, Rate, Report, Size, Spec};

/// New ids, by the old ones.
pub(super) type Renaming = HashMap<CompactString, CompactString>;

/// Replaces an issue. Whatever names it follows it to its new id.
pub fn revise(spec: &mut Spec, id: &str, new: Issue) {
    set_size(spec, id, new.size);
    let Some(issue) = spec.issue_mut(id) else { return };
    let report = issue.report().filter(|_| new.report().is_some());
    issue.priority = new.priority;
    issue.set_rules(new.rules);
    issue.set_report(report);
    if new.id != id {
        rename(spec, &Renaming::from_iter([(id.into(), new.id)]));
    }
}

/// Gives an issue a size that is no longer a guess.
pub fn estimate(spec: &mut Spec, id: &str, size: Size) {
    set_size(spec, id, size);
    drop_rules(spec, id, |rule| *rule == Condition::Guessed);
}

/// Removes an issue, and the rules that would then name nothing.
pub fn remove_issue(spec: &mut Spec, id: &str) {
    if let Some(place) = spec.issues.iter().position(|issue| issue.id == id) {
        let (gone, rate) = (spec.issues.remove(place), spec.rate());
        freeze(&mut spec.agreed, &gone, rate);
        drop_loose_rules(spec);
    }
}

/// Keeps an item, or one part of a story, out of this sprint.
pub fn defer(spec: &mut Spec, id: &str) {
    spec.item_mut(id).filter(|issue| !issue.is_done()).for_each(|issue| issue.mark(Condition::Later));
}

fn set_size(spec: &mut Spec, id: &str, size: Size) {
    let rate = spec.rate();
    if let Some(issue) = spec.issues.iter_mut().find(|issue| issue.id == id && issue.size != size) {
        freeze(&mut spec.agreed, issue, rate);
        // A report that all of it is left stays one.
        let untouched = issue.report().filter(|report| report.left == issue.size);
        issue.size = size;
        if let Some(report) = untouched {
            issue.set_report(Some(Report { left: size, ..report }));
        }
    }
}

/// An issue in points stays in points: as many as that time is enough for.
pub(super) fn set_length(spec: &mut Spec, id: &str, length: Minutes) {
    let rate = spec.rate();
    let size = match spec.issue_mut(id).map(|issue| issue.size) {
        Some(own) if rate.time(own) == length => own,
        Some(Size::Points(_)) => Size::Points(rate.points(rate.weight(length.into())).max(Points(1))),
        _ => length.into(),
    };
    resize(spec, id, size);
}

pub(super) fn drop_rules(spec: &mut Spec, id: &str, is_unwanted: impl Fn(&Condition) -> bool) {
    if let Some(issue) = spec.issue_mut(id) {
        issue.rules.retain(|rule| !is_unwanted(rule));
    }
}

/// An agreed line with no length has its issue's. This gives it that length for good, before the issue changes or goes.
pub(super) fn freeze(agreed: &mut [Booking], issue: &Issue, rate: Rate) {
    for booking in agreed.iter_mut().filter(|booking| booking.id == issue.id) {
        booking.length.get_or_insert(rate.time(issue.size));
    }
}

/// Renames issues and stories, in the rules, the agreed plan and the commitment too.
pub(super) fn rename(spec: &mut Spec, renaming: &Renaming) {
    let rate = spec.rate();
    for issue in spec.issues.iter().filter(|issue| renaming.contains_key(&issue.id)) {
        freeze(&mut spec.agreed, issue, rate);
    }
    // The id is a part of what an exported event is known by, so those under the old one are cancelled.
    if !spec.settings.is_unexported {
        spec.cancelled.extend(spec.agreed.iter().filter(|booking| renaming.contains_key(&booking.id)).cloned());
    }
    let agreed = spec.agreed.iter_mut().map(|booking| &mut booking.id);
    let committed = spec.committed.iter_mut().map(|promise| &mut promise.id);
    let bystanders = spec.bystanders.iter_mut().map(|bystander| &mut bystander.id);
    follow(agreed.chain(committed).chain(bystanders), renaming);
    rename_among(&mut spec.issues, renaming);
}

/// The same within some issues and their rules.
pub(super) fn rename_among(issues: &mut [Issue], renaming: &Renaming) {
    for Issue { id, rules, .. } in issues {
        let named = rules.iter_mut().filter_map(|rule| match rule {
            Condition::After(id) | Condition::Before(id) | Condition::Of(id) => Some(id),
            _ => None,
        });
        follow(named.chain([id]), renaming);
    }
}

fn follow<'a>(ids: impl Iterator<Item = &'a mut CompactString>, renaming: &Renaming) {
    for id in ids {
        if let Some(new) = renaming.get(id) {
            id.clone_from(new);
        }
    }
}

/// Drops each `after` and `before` that names no event. Returns the id of its issue, and the one that it named.
pub(super) fn drop_loose_rules(spec: &mut Spec) -> Vec<(String, String)> {
    let meetings = spec.all_meetings().map(|meeting| meeting.id.clone());
    let known: HashSet<CompactString> = meetings.chain(spec.issues.iter().map(|issue| issue.id.clone())).collect();
    let mut dropped = Vec::new();
    for Issue { id, rules, .. } in &mut spec.issues {
        for rule in rules.extract_if(.., |rule| rule.other().is_some_and(|other| !known.contains(other))) {
            dropped.extend(rule.other().map(|other| (id.to_string(), other.to_owned())));
        }
    }
    dropped
}

/// An issue and a meeting may not have one id, so the later of them gets stars until it is free.
pub(super) fn starred(name: &str, is_taken: impl Fn(&str) -> bool) -> CompactString {
    let mut id = CompactString::from(name);
    while is_taken(&id) {
        id.push('*');
    }
    id
}

/// The name with the first number that makes it free, as in `Login (2)`.
pub(super) fn numbered(name: &str, is_taken: impl Fn(&str) -> bool) -> CompactString {
    (2..=u32::MAX).map(|number| format!("{name} ({number})")).find(|new| !is_taken(new)).unwrap_or_default().into()
}
