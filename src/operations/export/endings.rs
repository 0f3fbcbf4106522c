//! Counts finished work in the sprint in which the tracker says that it was finished.

use compact_str::CompactString;

use super::fates::Fate;
use super::membership::Finished;
use crate::formats::backlog::Row;
use crate::model::{Condition, Issue, Size, Spec};

/// What a row that is over comes to. `own` is its issue, `before` its line of the last export, and `name` its id.
pub fn fate(
    spec: &Spec,
    row: &Row,
    finished: Option<Finished>,
    (own, before): (Option<&Issue>, Option<&Issue>),
    name: CompactString,
) -> Fate {
    let has_begun = spec.is_followed() || spec.has_predecessor();
    // With no date, what is carried over and turns out to be finished was the last sprint's work.
    let is_yet_to_start = spec.has_predecessor() && spec.agreed.is_empty();
    let is_abandoned = row.is_abandoned && (spec.is_tracked() || !spec.agreed.is_empty());
    match (finished, own) {
        (_, Some(_)) if is_abandoned => Fate::Abandoned,
        (Some(_), _) if before.is_some_and(Issue::is_done) => Fate::Counted,
        (Some(Finished::InThisSprint), Some(_)) => Fate::Stays(name),
        (Some(Finished::InThisSprint), None) if has_begun => Fate::AddedAndDone(name),
        (Some(Finished::InTheLastSprint), _) | (Some(Finished::Earlier), Some(_)) if spec.has_predecessor() => {
            Fate::OfTheLastSprint
        }
        (_, Some(_)) if is_yet_to_start && row.is_delivered => Fate::OfTheLastSprint,
        (_, Some(_)) if !is_yet_to_start => Fate::Stays(name),
        _ => Fate::Out,
    }
}

/// The line of the last export that says that a row has been counted.
pub fn line(row: &Row) -> Option<Issue> {
    let finish = row.finish.as_ref()?;
    let story = finish.story.as_deref().map(|story| Condition::Of(story.into()));
    Some(Issue {
        id: row.label.id.as_str().into(),
        size: finish.estimate.unwrap_or_default(),
        priority: finish.priority.unwrap_or_default(),
        rules: story.into_iter().chain([Condition::Done]).collect(),
    })
}

/// Adds work to the last sprint of the history and, if that sprint had it, to what it delivered.
pub fn credit(spec: &mut Spec, work: Size, was_in_it: bool) {
    let rate = spec.rate();
    let with_it = |sum: Size| {
        let more =
            if sum.points().is_some() { Size::Points(rate.points(rate.weight(work))) } else { rate.time(work).into() };
        sum.with_amount(sum.amount() + more.amount())
    };
    let Some(last) = spec.past.last_mut() else { return };
    last.finished = with_it(last.finished);
    if let (Some((delivered, committed)), true) = (&mut spec.settings.delivered, was_in_it) {
        *delivered = delivered.with_amount(with_it(*delivered).amount().min(committed.amount()));
    }
}
