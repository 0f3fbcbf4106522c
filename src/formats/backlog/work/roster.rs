//! The people of an input, and those that a backlog adds.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use compact_str::CompactString;
use foldhash::HashSet;

use crate::formats::backlog::words::{folded, words};
use crate::model::{Condition, Crew, MOST_PEOPLE, Member, Person, Sprint, TaskIndex};

pub struct Roster<'a> {
    sprint: &'a Sprint,
    /// Each name of a person or a group, after its folded form.
    names: Vec<(String, CompactString)>,
    pub added: Vec<Member>,
}

impl<'a> Roster<'a> {
    pub fn of(sprint: &'a Sprint) -> Self {
        let names = sprint.team.iter().flat_map(|member| [&member.name].into_iter().chain(&member.groups));
        Self { sprint, names: names.map(|name| (folded(name), name.clone())).collect(), added: Vec::new() }
    }

    /// Learns who has been renamed, given each assignee with a person who has one of their tasks, and whether the last export
    /// had that assignee there too. A name that the team lacks means somebody whom the export lacks, and who has most of its
    /// work: if it was the same in the last export, or if their name is short for it.
    pub fn learn_renamings(&mut self, assignees: &[&String], holders: &[(&String, Person, bool)]) {
        let mut taken: HashSet<String> = assignees.iter().map(|name| folded(name)).collect();
        let mut counts: BTreeMap<(&String, Person), usize> = BTreeMap::new();
        for &(name, person, was_same) in holders {
            let (full, short) = (folded(name), folded(&self.sprint.team[person].name));
            let is_short = words(&short).all(|part| words(&full).any(|word| word.starts_with(part)));
            *counts.entry((name, person)).or_default() += usize::from(was_same || is_short);
        }
        let mut likeliest: Vec<_> = counts.into_iter().filter(|&(_, count)| count > 0).collect();
        likeliest.sort_by_key(|&(_, count)| Reverse(count));
        for ((name, person), _) in likeliest {
            let (key, own) = (folded(name), &self.sprint.team[person].name);
            if self.names.iter().all(|(known, _)| *known != key) && taken.insert(folded(own)) {
                self.names.push((key, own.clone()));
            }
        }
    }

    /// The `for` of a row with these assignees: one of them does it. The event that it is already, if any, keeps its own
    /// if it is a meeting, or if it is pinned and the row does not name one person.
    pub fn rule(&mut self, assignees: &[String], old: Option<TaskIndex>) -> Option<Condition> {
        let mut names: Vec<CompactString> = assignees.iter().map(|name| self.enlist(name)).collect();
        names.dedup();
        let is_pinned =
            old.iter().flat_map(|&task| self.sprint.rules_of(task)).any(|it| matches!(it.condition, Condition::At(..)));
        match old.and_then(|task| self.sprint.crew(task)) {
            Some(own) if matches!(own, Crew::AllOf(_)) || is_pinned && names.len() != 1 => {
                Some(Condition::For(own.clone()))
            }
            _ => (!names.is_empty()).then_some(Condition::For(Crew::OneOf(names))),
        }
    }

    /// The name that somebody has in the team, however this row spells it.
    fn enlist(&mut self, name: &str) -> CompactString {
        let key = folded(name);
        if let Some((_, known)) = self.names.iter().find(|(other, _)| *other == key) {
            return known.clone();
        }
        // One past the limit is enough for the result to be refused.
        if self.added.len() <= MOST_PEOPLE {
            self.names.push((key, name.into()));
            self.added.push(Member::named(name));
        }
        name.into()
    }
}
