//! An issue that is split stays one issue to the tracker.

use super::*;
use crate::formats::text::{Limits, write_anew};
use crate::model::{Choices, Part};
use crate::operations::export::Wishes;
use crate::planner::plan;
use crate::testing::exports::merged;

const BLANK: &str = "start 2027-01-04\nfocus 6h\ndays 5\nto plan in order:\n";
const LARGE: &str = "A-1 Search";

fn export(large: &str) -> String {
    let others = "Index,A-2,Story,To Do,Dan,3600,,S1,,\nDocs,A-3,Story,To Do,Dan,3600,,,,A-1\n";
    format!(
        "Summary,Issue key,Issue Type,Status,Assignee,Original Estimate,Remaining Estimate,Sprint,Resolved,Inward issue link (Blocks)\n{large},\n{others}"
    )
}

fn updated(text: &str, large: &str) -> String {
    let wishes =
        Wishes { choices: Choices { learns: true, ..Choices::default() }, as_team: Some(true), ..Wishes::default() };
    let (text, summary) = merged(text, &export(large), &wishes).unwrap();
    assert_eq!(summary.missing, [""; 0]);
    text
}

const UNTOUCHED: &str = "Search,A-1,Story,To Do,Ana,162000,,,";

fn split_up(among: Among) -> String {
    let text = updated(BLANK, UNTOUCHED);
    let sprint = sprint(&text);
    let sizes: Vec<_> = sprint.task_indices().map(|task| Gauge::of(&sprint).oversize(task)).collect();
    assert_eq!(sizes, [Some(Oversize { parts: 2, has_enough_people: true }), None, None]);
    edited(&text, |spec, _| split(spec, LARGE, 2, among))
}

/// The lines of the parts, and of the whole if it has come back.
fn parts(text: &str) -> Vec<String> {
    let own = spec(text).issues.into_iter().filter(|it| it.key() == "A-1" || Part::of(&it.id).is_some());
    own.map(|it| it.rules.iter().fold(format!("{} {}", it.id, it.size), |all, rule| format!("{all} {rule}"))).collect()
}

#[test]
fn the_same_export_changes_nothing_and_the_waits_follow_the_parts() {
    for among in [Among::People, Among::Sprints] {
        let text = split_up(among);
        assert_eq!(spec(&updated(&text, UNTOUCHED)).issues, spec(&text).issues);
        assert!(text.contains(r#"after "A-1/1 Search" after "A-1/2 Search""#), "{text}");
    }
    let side_by_side = sprint(&split_up(Among::People));
    assert_eq!(side_by_side.outcomes(&plan(&side_by_side).placements)[0], crate::model::Outcome::OnTime);
}

#[test]
fn the_parts_follow_the_trackers_title_estimate_and_assignee() {
    let text = updated(&split_up(Among::People), "Find,A-1,Story,To Do,Dan,180000,,,");
    assert_eq!(parts(&text), [r#"A-1/1 Find 25h for Dan of "A-1 Find""#, r#"A-1/2 Find 25h of "A-1 Find""#]);
}

#[test]
fn a_later_part_waits_for_its_own_sprint_and_each_part_is_counted_once() {
    let text = edited(&split_up(Among::Sprints), |spec, _| {
        let sprint = spec.sprint();
        commit(spec, &sprint, &plan(&sprint).placements, CalendarFile::NotYet);
    });
    let started = "Search,A-1,Story,In Progress,Ana,162000,,S1,";
    let text = updated(&text, started);
    assert_eq!(
        parts(&text),
        ["A-1/1 Search 23h for Ana started", r#"A-1/2 Search 22h for Ana after "A-1/1 Search" later"#]
    );

    let text = edited(&text, |spec, _| finish(spec, "A-1/1 Search"));
    let next = updated(&write_anew(&next_sprint(&spec(&text), None), Limits::PAGE).unwrap(), started);
    assert_eq!(parts(&next), ["A-1/2 Search 22h for Ana started"]);
    let done = updated(&next, "Search,A-1,Story,Done,Ana,162000,,S1,2027-01-13");
    assert_eq!(parts(&done), ["A-1/2 Search 22h for Ana started done"]);
}

#[test]
fn a_stored_sprint_with_parts_components_and_its_tracker_opens_whole() {
    let stored = "days 5\n\nto plan in order:\n\"A-1/1 Search\" 7h 1 component Web\n\n\
        last export:\n\"A-1/1 Search\" 7h 0 component Web\n\nimported with:\nlearn yes\ntracker \"Azure DevOps\"\n";
    let stored = spec(stored);
    assert_eq!((stored.issues[0].key(), stored.choices.tracker.as_deref()), ("A-1/1", Some("Azure DevOps")));
    assert_eq!([&stored.issues, &stored.last_export].map(|all| all[0].rules[0].component()), [Some("Web"); 2]);
}
