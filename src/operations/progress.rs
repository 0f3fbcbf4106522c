//! Follows a sprint from its commitment on: moves `now`, and takes people's word for what is done and what is left.

use foldhash::HashSet;

use super::issues::{drop_rules, estimate};
use super::ranks::lift_started;
use crate::model::{Condition, Day, Issue, Report, Size, Slot, Spec, Was};

/// Finishes an issue, or all the parts of a story.
pub fn finish(spec: &mut Spec, id: &str) {
    spec.item_mut(id).for_each(|issue| issue.mark(Condition::Done));
}

pub fn reopen(spec: &mut Spec, id: &str) {
    spec.item_mut(id).for_each(|issue| issue.mark_if(Condition::Done, false));
}

/// Says how much is left of an issue now. If that is less than its estimate, it has been started.
pub fn report(spec: &mut Spec, id: &str, left: Size) {
    let (at, rate, is_in_order) = (spec.empty_sprint().this_moment(), spec.rate(), spec.is_in_order);
    let Some(issue) = spec.issue_mut(id) else { return };
    issue.set_report(Some(Report { left, at }));
    if is_in_order && rate.weight(left) < rate.weight(issue.size) && !issue.is_started() {
        issue.mark(Condition::Started);
        lift_started(spec, id);
    }
}

/// Gives an issue a new size: what is left of it if it has begun, and else its estimate.
pub fn resize(spec: &mut Spec, id: &str, size: Size) {
    let sprint = spec.sprint();
    let has_begun = sprint.task_indices().any(|task| sprint.tasks[task].id == id && sprint.has_begun(task));
    if has_begun { report(spec, id, size) } else { estimate(spec, id, size) }
}

/// Moves on to a later moment. Nothing is finished by that, and no length changes. A pin in the past has served.
pub fn advance(spec: &mut Spec, now: Slot) {
    follow(spec);
    let sprint = spec.sprint_with_done();
    if now <= sprint.now() {
        return;
    }
    spec.settings.now = Some(sprint.moment(now));
    for pin in sprint.rules.iter().filter(|rule| sprint.pinned_by(rule).is_some_and(|pin| pin.slot < now)) {
        drop_rules(spec, &sprint.tasks[pin.task].id, |rule| *rule == pin.condition);
    }
}

/// From here on, what remains follows `now`, and the backlog is apart from the sprint. It needs an agreed plan.
pub fn follow(spec: &mut Spec) {
    if spec.is_followed() || spec.agreed.is_empty() {
        return;
    }
    let sprint = spec.sprint();
    spec.settings.since = Some(sprint.this_moment());
    if !spec.is_in_order {
        return;
    }
    if spec.committed.is_empty() {
        spec.committed = sprint.commitment();
        spec.bystanders = sprint.bystanders_of(&spec.committed);
    }
    set_backlog_apart(spec, sprint.now().day > Day::FIRST);
    if spec.has_predecessor() {
        // The last sprint kept its own finished work, so any that is here is this one's.
        spec.bystanders.retain(|it| it.was != Was::Done);
    }
}

fn set_backlog_apart(spec: &mut Spec, has_begun: bool) {
    let agreed: HashSet<&str> = spec.agreed.iter().map(|line| line.id.as_str()).collect();
    let left_out = spec.bystanders.iter().filter(|it| it.was != Was::Done).map(|it| it.id.as_str());
    let left_out: HashSet<&str> = left_out.filter(|id| !agreed.contains(id)).collect();
    for issue in spec.issues.iter_mut().filter(|issue| left_out.contains(issue.id.as_str())) {
        let has_entered = issue.is_done() || has_begun && issue.is_started();
        if !has_entered {
            issue.mark(Condition::Later);
        }
    }

    // If the tracker's sprint is not known to have anything else, it has just what was committed to.
    if !spec.choices.is_ranked && spec.choices.sprint.is_none() {
        let backlog: HashSet<&str> = spec.issues.iter().filter(|it| it.is_later()).map(Issue::key).collect();
        let rows = spec.last_export.iter_mut().filter(|row| !row.is_done() && backlog.contains(row.key()));
        rows.for_each(|row| row.mark(Condition::Later));
    }
}
