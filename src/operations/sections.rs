//! Moves items within the two sections that a team sees, Sprint and Backlog, and from one to the other.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use serde::{Deserialize, Serialize};

use super::order::put_first;
use super::pace::keeping_limit;
use crate::model::{Condition, Outcome, Spec, Sprint};
use crate::planner::{Budget, plan_within};

/// A trial gets one part in so many of the usual budget.
const TRIAL_SHARE: u64 = 10;

/// How the items are listed, by their ids.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Listing {
    /// The others are in the backlog.
    pub sprint: HashSet<CompactString>,
    /// Those that a filter hides. A step up or down passes over them.
    pub hidden: HashSet<CompactString>,
}

/// A place within an item's section.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Destination {
    Top,
    Bottom,
    Up,
    Down,
    Above(CompactString),
    Below(CompactString),
}

/// Moves some items. The order becomes the one that is listed, with the sprint first, so that a move within the backlog
/// pushes nothing out of the sprint.
pub fn rearrange(spec: &mut Spec, ids: &[CompactString], listing: &Listing, to: &Destination) {
    let sprint = spec.sprint();
    let all = sprint.items().into_iter().map(|item| item.id);
    let (inside, outside): (Vec<&str>, Vec<&str>) = all.partition(|&id| listing.sprint.contains(id));
    let ids: HashSet<&str> = ids.iter().map(CompactString::as_str).collect();
    put_first(spec, [inside, outside].into_iter().flat_map(|section| moved(section, &ids, listing, to)));
}

fn moved<'a>(section: Vec<&'a str>, ids: &HashSet<&str>, listing: &Listing, to: &Destination) -> Vec<&'a str> {
    let Some(from) = section.iter().position(|id| ids.contains(id)) else { return section };
    let (moving, mut others): (Vec<&str>, Vec<&str>) = section.iter().partition(|&id| ids.contains(id));
    let is_shown = |&id: &&str| !listing.hidden.contains(id);
    let place = match to {
        Destination::Top => Some(0),
        Destination::Bottom => Some(others.len()),
        Destination::Up => others[..from].iter().rposition(is_shown),
        Destination::Down => others[from..].iter().position(is_shown).map(|passed| from + passed + 1),
        Destination::Above(anchor) => others.iter().position(|id| id == anchor),
        Destination::Below(anchor) => others.iter().position(|id| id == anchor).map(|place| place + 1),
    };
    let Some(place) = place else { return section };
    others.splice(place..place, moving);
    others
}

/// Takes items out of this sprint, to a place in the backlog.
pub fn put_back(spec: &mut Spec, ids: &[CompactString], listing: &Listing, to: &Destination) {
    for id in ids {
        super::defer(spec, id);
    }
    let sprint = listing.sprint.iter().filter(|id| !ids.contains(id)).cloned().collect();
    rearrange(spec, ids, &Listing { sprint, ..Listing::default() }, to);
}

/// Brings items into this sprint, with the work that they wait for.
pub fn pull_in(spec: &mut Spec, ids: &[CompactString], sprint: &[CompactString], to: &Destination) {
    let mut all = with_prerequisites(&spec.sprint(), ids);
    for id in &all {
        spec.item_mut(id).for_each(|issue| issue.mark_if(Condition::Later, false));
    }
    all.retain(|id| !sprint.contains(id) || ids.contains(id));
    let sprint = sprint.iter().chain(&all).cloned().collect();
    rearrange(spec, &all, &Listing { sprint, ..Listing::default() }, to);
}

fn with_prerequisites(sprint: &Sprint, ids: &[CompactString]) -> Vec<CompactString> {
    let (demands, items) = (sprint.demands(), sprint.items());
    let mut all = ids.to_vec();
    let mut unvisited = all.clone();
    while let Some(id) = unvisited.pop() {
        let tasks = items.iter().filter(|item| item.id == id).flat_map(|item| &item.tasks);
        for awaited in tasks.flat_map(|&task| &demands[task].waits_for).map(|&task| sprint.item_id(task)) {
            if !all.iter().any(|known| known == awaited) {
                all.push(awaited.into());
                unvisited.push(awaited.into());
            }
        }
    }
    all
}

/// What pulling some items in would do. Each list has ids.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trial {
    pub to: Destination,
    /// Those of them that were not found to fit even at the top.
    pub stay_out: Vec<CompactString>,
    pub come_too: Vec<CompactString>,
    pub go_out: Vec<CompactString>,
    pub become_late: Vec<CompactString>,
}

/// Finds the lowest place at which items fit, which is the one that costs least. `sprint` has the section's items and how they
/// fare now, and at most `most_above` of them are to stay above the new ones.
pub fn try_pulling_in(
    spec: &Spec,
    ids: &[CompactString],
    sprint: &[(CompactString, Outcome)],
    most_above: usize,
) -> Trial {
    let listed: Vec<CompactString> = sprint.iter().map(|(id, _)| id.clone()).collect();
    let before: HashMap<&str, Outcome> = sprint.iter().map(|(id, outcome)| (id.as_str(), *outcome)).collect();
    let trial = |place: usize| {
        let to = listed[place..]
            .iter()
            .find(|id| !ids.contains(id))
            .cloned()
            .map_or(Destination::Bottom, Destination::Above);
        let mut spec = spec.clone();
        keeping_limit(&mut spec, |spec| pull_in(spec, ids, &listed, &to));
        let changed = spec.sprint();
        let plan = plan_within(&changed, &mut Budget::default().divided_by(TRIAL_SHARE), &mut drop);
        let after: Vec<(&str, Outcome)> =
            changed.items().iter().map(|item| item.id).zip(changed.outcomes(&plan.placements)).collect();
        let those = |is_it: &dyn Fn(bool, Outcome, Outcome) -> bool| {
            let was = |id| before.get(id).copied().unwrap_or(Outcome::Out);
            let all = after.iter().filter(|&&(id, now)| is_it(ids.iter().any(|own| own == id), was(id), now));
            all.map(|&(id, _)| id.into()).collect()
        };
        Trial {
            to,
            stay_out: those(&|is_pulled, _, now| is_pulled && !now.is_whole()),
            come_too: those(&|is_pulled, was, now| !is_pulled && !was.is_whole() && now.is_whole()),
            go_out: those(&|_, was, now| was.is_whole() && !now.is_whole()),
            become_late: those(&|_, was, now| was != Outcome::Late && now == Outcome::Late),
        }
    };
    // Whatever fits at one place fits at each above it, so bisection finds the lowest at which as much fits as at the top.
    let at_the_top = trial(0).stay_out.len();
    let places: Vec<usize> = (1..=most_above.min(listed.len())).collect();
    let fits_nowhere = at_the_top == ids.len();
    trial(if fits_nowhere { 0 } else { places.partition_point(|&place| trial(place).stay_out.len() <= at_the_top) })
}
