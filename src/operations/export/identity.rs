//! Finds the id that each row of an export goes by already: in the sprint, in the last export, or as a story.
//!
//! An issue is known by its tracker's key, or by its id if it has none. Taking other work for it would lose it, so a key
//! that two backlogs may share needs more evidence.

use std::collections::hash_map::Entry;

use foldhash::{HashMap, HashSet};

use crate::formats::backlog::{Label, folded, words};
use crate::model::{Key, Keyed};

#[derive(Default)]
pub struct Identities {
    /// By a row's index, the place of its id.
    pub places: HashMap<usize, usize>,
    /// Each row that was not taken for an id with its key, and that id's place.
    pub doubts: Vec<(usize, usize)>,
}

/// Each row comes with its index. Where two could have an id, the earlier one gets it.
pub fn identify(rows: &[(usize, &Label)], ids: &[&str]) -> Identities {
    let mut found = Identities::default();
    let mut by_id: HashMap<&str, usize> = ids.iter().copied().zip(0..).collect();
    found.places.extend(rows.iter().filter_map(|&(row, label)| Some((row, by_id.remove(label.id.as_str())?))));
    // An id gets stars if a meeting has its name.
    let mut by_id: HashMap<&str, usize> =
        by_id.into_iter().map(|(id, place)| (id.trim_end_matches('*'), place)).collect();
    for &(row, label) in rows {
        if !found.places.contains_key(&row)
            && let Some(place) = by_id.remove(label.id.as_str())
        {
            found.places.insert(row, place);
        }
    }
    by_key(rows, ids, &mut found);
    found
}

fn by_key(rows: &[(usize, &Label)], ids: &[&str], found: &mut Identities) {
    let mut taken: HashSet<usize> = found.places.values().copied().collect();
    let mut by_number: HashMap<&str, Vec<usize>> = HashMap::default();
    for place in (0..ids.len()).filter(|place| !taken.contains(place)) {
        by_number.entry(Keyed::split(ids[place]).0.local()).or_default().push(place);
    }
    let candidates = |key: Key| {
        let places = by_number.get(key.local()).into_iter().flatten().copied();
        places.filter(|&place| key.may_be(Keyed::split(ids[place]).0)).collect::<Vec<usize>>()
    };
    let keyed = rows.iter().filter_map(|&(row, label)| Some((row, label, Key(label.key.as_deref()?))));

    // An id from before its repository was known still has the title.
    let (mut agreeing, mut renamed) = (Vec::new(), Vec::new());
    for (row, label, key) in keyed {
        if let Entry::Vacant(unmatched) = found.places.entry(row) {
            let mut places = candidates(key);
            places.retain(|place| !taken.contains(place));
            let Some(&place) = places.iter().find(|&&place| has_title_of(ids[place], label)) else {
                renamed.extend(places.first().map(|&place| (row, label, key, place)));
                continue;
            };
            unmatched.insert(place);
            taken.insert(place);
        }
        agreeing.push(key.repository());
    }

    // Two sheets may both have a 101, and two repositories a #7. Then the titles, or most other rows, must agree.
    let most_agree = agreeing.len() > renamed.len();
    let repositories: HashSet<Option<&str>> = agreeing.into_iter().collect();
    for (row, label, key, place) in renamed {
        let (own, title) = Keyed::split(ids[place]);
        let is_same_backlog = most_agree && repositories.len() == 1 && repositories.contains(&key.repository());
        let is_sure =
            own == key && label.is_key_unique || is_same_backlog && key.0.len() > 2 || resembles(&label.title, title);
        if taken.contains(&place) {
            continue;
        }
        if is_sure {
            found.places.insert(row, place);
            taken.insert(place);
        } else {
            found.doubts.push((row, place));
        }
    }
    found.doubts.retain(|(_, place)| !taken.contains(place));
}

/// Whether an id of a row's issue has the title that the row has.
pub fn has_title_of(id: &str, row: &Label) -> bool {
    id == row.id || row.key.is_some() && Keyed::split(id).1 == row.title
}

/// Whether most words of the longer title are in the other.
fn resembles(one: &str, other: &str) -> bool {
    let (one, other) = (folded(one), folded(other));
    let (one, other): (HashSet<&str>, HashSet<&str>) = (words(&one).collect(), words(&other).collect());
    one.intersection(&other).count() * 2 > one.len().max(other.len())
}
