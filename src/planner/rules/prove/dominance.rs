//! Finds the pairs in which one job is no harder to plan than another, and so can be taken first.

use crate::model::Person;
use crate::planner::rules::problem::{Domain, JobIndex};

#[derive(Clone, Copy)]
pub struct Dominance {
    pub easier: JobIndex,
    pub harder: JobIndex,
}

/// Sound: in a plan with the harder job and without the easier, the easier can take its place for the same score. The
/// relation is transitive and ties go by index, so such exchanges come to an end, in a plan that keeps every pair.
pub fn pairs(root: &Domain) -> Vec<Dominance> {
    let all = root.live().flat_map(|easier| root.live().map(move |harder| Dominance { easier, harder }));
    let holds = |&Dominance { easier, harder }: &Dominance| {
        easier != harder && can_replace(easier, harder, root) && (easier < harder || !can_replace(harder, easier, root))
    };
    all.filter(holds).collect()
}

fn can_replace(easier: JobIndex, harder: JobIndex, root: &Domain) -> bool {
    let jobs = &root.instance.jobs;
    let [new, old] = [easier, harder].map(|job| &jobs[job]);
    let window = |job: JobIndex, person: Person| root.ranges[job].within(jobs[job].windows[person]);
    new.level == old.level
        && old.is_whole()
        && new.pins.is_empty()
        && old.pins.is_empty()
        && new.length <= old.length
        && !new.is_meeting()
        && !old.is_meeting()
        && (root.people[harder] - root.people[easier]).is_empty()
        && root.people[harder].iter().all(|person| window(easier, person).covers(window(harder, person)))
        && !old.leads_to.iter().any(|&later| root.is_live(later))
        && new.waits_for.iter().all(|earlier| old.ancestors.binary_search(earlier).is_ok())
        // Through a meeting, work can pass from one person to another within a day. Without it, it cannot.
        && (new.waits_for.is_empty() || !old.ancestors.iter().any(|&earlier| jobs[earlier].is_meeting()))
}
