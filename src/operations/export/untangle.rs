//! A sprint and an export may each make sense, and contradict each other. Such an export is not refused.

use compact_str::CompactString;
use foldhash::HashSet;

use crate::model::{Condition, Spec};
use crate::operations::issues::numbered;

/// A story and an issue may not have one name, as they would if an issue that is done gained parts. The story gets a number.
pub fn tell_stories_apart(spec: &mut Spec) {
    let ids: HashSet<CompactString> = spec.issues.iter().map(|issue| issue.id.clone()).collect();
    for rule in spec.issues.iter_mut().flat_map(|issue| &mut issue.rules) {
        if let Condition::Of(story) = rule
            && ids.contains(story)
        {
            *story = numbered(story, |name| ids.contains(name));
        }
    }
}

/// Where issues wait for each other in a circle, drops a rule that the export does not have. `is_exported` is asked about
/// the ids of one that waits and of its blocker. Returns each rule that went, after the id of its issue.
pub fn break_circles(spec: &mut Spec, is_exported: impl Fn(&str, &str) -> bool) -> Vec<(CompactString, Condition)> {
    let mut dropped = Vec::new();
    while let Err(circle) = spec.sprint_with_done().demands().in_order() {
        let ids: Vec<CompactString> = circle.iter().map(|&task| spec.issues[task].id.clone()).collect();
        let mut links = ids.iter().zip(ids.iter().cycle().skip(1));
        let Some((waiting, blocker)) = links.find(|(waiting, blocker)| !is_exported(waiting, blocker)) else { break };
        for (id, unwanted) in
            [(waiting, Condition::After(blocker.clone())), (blocker, Condition::Before(waiting.clone()))]
        {
            let rules =
                spec.issue_mut(id).into_iter().flat_map(|issue| issue.rules.extract_if(.., |rule| *rule == unwanted));
            dropped.extend(rules.map(|rule| (id.clone(), rule)));
        }
    }
    dropped
}
