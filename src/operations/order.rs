//! The order of a backlog, and whether that order or the priorities decide.

use std::iter::zip;

use foldhash::HashMap;

use crate::model::{Condition, Crew, Issue, LONGEST_WHOLE, PIECE, Priority, Report, Settings, Size, Spec, TaskIndex};

/// Moves an item. `to` is given its place, counted from 0, and gives the new one. Any that is too far means the last.
pub(super) fn move_item(spec: &mut Spec, id: &str, to: impl FnOnce(usize) -> usize) {
    let sprint = spec.sprint();
    let mut order: Vec<&str> = sprint.items().iter().map(|item| item.id).collect();
    let Some(from) = order.iter().position(|&other| other == id) else { return };
    let to = to(from).min(order.len() - 1);
    if to != from {
        order.remove(from);
        order.insert(to, id);
        put_first(spec, order);
    }
}

/// Moves an epic's items above all others, except started work and a sprint that has been committed to.
pub fn put_epic_first(spec: &mut Spec, epic: &str) {
    let sprint = spec.sprint();
    let is_settled = |&task: &TaskIndex| {
        if sprint.is_followed() { !sprint.has_rule(task, &Condition::Later) } else { sprint.is_started(task) }
    };
    let items = sprint.items();
    let settled = items.iter().filter(|item| item.tasks.iter().any(is_settled));
    let own = items.iter().filter(|item| sprint.epic(&item.tasks) == Some(epic));
    put_first(spec, settled.chain(own).map(|item| item.id));
}

/// Makes it a sprint in order. The priorities give the first order.
pub fn order_by_priority(spec: &mut Spec) {
    spec.is_in_order = true;
    let mut open: Vec<Issue> = spec.issues.iter().filter(|issue| !issue.is_done()).cloned().collect();
    radsort::sort_by_key(&mut open, |issue| Priority::MAX.abs_diff(issue.priority));
    put_first(spec, open.iter().map(|issue| issue.id.as_str()));
}

/// Makes it a sprint that counts priorities, which has no use for a focus, for stories or for a pace. Points become hours.
pub fn count_priorities(spec: &mut Spec) {
    let rate = spec.rate();
    let promised = spec.committed.iter_mut().map(|promise| &mut promise.size);
    for size in spec.issues.iter_mut().map(|issue| &mut issue.size).chain(promised) {
        *size = rate.time(*size).into();
    }
    spec.is_in_order = false;
    spec.past.clear();
    spec.choices.learns = false;
    spec.settings = Settings {
        focus: None,
        goal: None,
        point: None,
        is_point_guessed: false,
        limit: None,
        ..spec.settings.clone()
    };
    for member in &mut spec.team {
        member.focus = None;
    }
    for issue in &mut spec.issues {
        issue.set_report(issue.report().map(|report| Report { left: rate.time(report.left).into(), ..report }));
        issue.rules.retain(|rule| !rule.needs_order());
        if !issue.is_pinned() {
            allow_pieces(issue);
        }
    }
}

/// In order, any work may be interrupted. Where priorities count, long work needs a rule for that. Tells if it got one.
pub(super) fn allow_pieces(issue: &mut Issue) -> bool {
    let is_settled = |rule: &Condition| matches!(rule, Condition::Split(_) | Condition::For(Crew::AllOf(_)));
    let is_long = matches!(issue.size, Size::Time(length) if length > LONGEST_WHOLE);
    let needs_rule = is_long && !issue.rules.iter().any(is_settled);
    if needs_rule {
        issue.rules.push(Condition::Split(PIECE));
    }
    needs_rule
}

/// Puts the items or the issues with these ids first, and the others after them as they were. Work that is done stays
/// where it is, unless its story moves.
pub(super) fn put_first<'a>(spec: &mut Spec, ids: impl IntoIterator<Item = &'a str>) {
    let sprint = spec.sprint();
    let mut ranks: HashMap<&str, usize> = HashMap::default();
    for id in ids {
        let next = ranks.len();
        ranks.entry(id).or_insert(next);
    }
    for item in sprint.items() {
        let next = ranks.len();
        ranks.entry(item.id).or_insert(next);
    }
    let rank = |issue: &Issue| ranks.get(issue.id.as_str()).or_else(|| ranks.get(issue.story()?)).copied();
    let places: Vec<usize> = (0..spec.issues.len()).filter(|&place| rank(&spec.issues[place]).is_some()).collect();
    let mut moving: Vec<Issue> = places.iter().map(|&place| spec.issues[place].clone()).collect();
    radsort::sort_by_cached_key(&mut moving, |issue| rank(issue).unwrap_or_default());
    for (place, issue) in zip(places, moving) {
        spec.issues[place] = issue;
    }
}
