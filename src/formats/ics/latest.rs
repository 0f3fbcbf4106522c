//! Settles which versions of one `UID` stand, as RFC 5546 does.
//!
//! A calendar file is one person's, and each person's is settled apart. What the organiser changed reaches
//! everybody: a message, or a higher `SEQUENCE`. What a person did to their own copy reaches nobody else.

use std::collections::{BTreeMap, BTreeSet};

use super::refusal::Skip;
use super::version::{Origin, Version};

/// For each person who has the event: the series and its overrides, as they now stand.
pub fn latest(mut versions: Vec<Version>) -> Vec<Vec<Version>> {
    let is_hearsay = |version: &Version| version.origin == Origin::Reply && version.free != Some(Skip::Declined);
    if !versions.iter().all(is_hearsay) {
        versions.retain(|version| !is_hearsay(version));
    }
    let holders: BTreeSet<usize> = versions.iter().filter_map(holder).collect();
    if holders.is_empty() {
        return vec![as_seen_by(None, &versions)];
    }
    if holders.len() > 1 {
        // Everybody's copy shows that the user declined, and only one of these files is the user's.
        for version in versions.iter_mut().filter(|version| version.has_others) {
            version.free.take_if(|why| *why == Skip::Declined);
        }
    }
    holders.into_iter().map(|file| as_seen_by(Some(file), &versions)).collect()
}

fn holder(version: &Version) -> Option<usize> {
    if let Origin::Calendar(file) = version.origin { Some(file) } else { None }
}

fn as_seen_by<'a>(file: Option<usize>, versions: &[Version<'a>]) -> Vec<Version<'a>> {
    let mut by_occurrence: BTreeMap<_, Vec<&Version>> = BTreeMap::new();
    for version in versions {
        by_occurrence.entry(version.occurrence).or_default().push(version);
    }
    let own_among = |rivals: &[&'_ Version<'a>]| {
        let own = rivals.iter().filter(|version| holder(version) == file);
        own.max_by_key(|version| version.revision).map(|&version| version.clone())
    };
    let own_series = by_occurrence.get(&None).and_then(|rivals| own_among(rivals));

    let mut standing = Vec::new();
    for rivals in by_occurrence.values() {
        let own = own_among(rivals).or_else(|| own_series.clone());
        let rivals: Vec<Version> = rivals
            .iter()
            .filter_map(|&version| match (holder(version), &own) {
                (Some(other), Some(own)) if Some(other) != file => adopted(version, own),
                _ => Some(version.clone()),
            })
            .collect();
        standing.extend(newest(&rivals, file));
    }
    standing
}

/// What somebody else's copy means to the person who holds `own`.
fn adopted<'a>(theirs: &Version<'a>, own: &Version<'a>) -> Option<Version<'a>> {
    let is_from_organiser = theirs.revision.sequence > own.revision.sequence;
    if theirs.is_cancelled() {
        return is_from_organiser.then(|| theirs.clone());
    }
    let mut adopted = theirs.clone();
    if !own.is_cancelled() && theirs.free != Some(Skip::AllDay) {
        adopted.free.clone_from(&own.free);
    }
    if let (false, Ok(adopted), Ok(own)) = (is_from_organiser, &mut adopted.event, &own.event) {
        adopted.excluded.clone_from(&own.excluded);
    }
    Some(adopted)
}

/// The newest of some versions. Those that cannot be told apart all stand, since some programs reuse a `UID`.
fn newest<'a>(rivals: &[Version<'a>], file: Option<usize>) -> Vec<Version<'a>> {
    let rank = |version: &Version| {
        let is_last_word = matches!(version.origin, Origin::Cancellation | Origin::Reply);
        (version.revision, is_last_word, holder(version) == file)
    };
    let highest = rivals.iter().map(rank).max();
    let readable = rivals.iter().filter(|version| version.event.is_ok()).max_by_key(|version| rank(version));
    let complete = |version: &Version<'a>| match readable {
        // A cancellation or a reply need not repeat the event's time.
        Some(full) if version.free.is_some() && version.event.is_err() => {
            Version { event: full.event.clone(), title: full.title.clone(), ..version.clone() }
        }
        _ => version.clone(),
    };
    rivals.iter().filter(|version| Some(rank(version)) == highest).map(complete).collect()
}
