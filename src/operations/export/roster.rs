//! The people of a sprint, and those that a backlog adds.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use compact_str::CompactString;
use foldhash::HashSet;

use super::fates::Rows;
use super::learning::Group;
use super::three_way::Field;
use crate::formats::backlog::{Export, folded, words};
use crate::model::{Condition, Crew, Issue, MOST_PEOPLE, Member, People, Person, Spec};

pub struct Roster {
    /// Each name of a person or a group, after its folded form.
    names: Vec<(String, CompactString)>,
    added: Vec<Member>,
    /// Each person who turns out to have been renamed, with the tracker's name.
    renamed: Vec<(Person, CompactString)>,
}

impl Roster {
    pub fn of(spec: &Spec, export: &Export, rows: &Rows, groups: &[Group]) -> Self {
        let names = spec.team.iter().flat_map(|member| [&member.name].into_iter().chain(&member.groups));
        let mut roster = Self {
            names: names.map(|name| (folded(name), name.clone())).collect(),
            added: Vec::new(),
            renamed: Vec::new(),
        };
        let former = spec.team.iter().flat_map(|it| it.former_names.iter().map(|name| (folded(name), it.name.clone())));
        roster.names.extend(former);
        roster.names.extend(groups.iter().map(|group| (folded(&group.name), group.name.as_str().into())));
        roster.learn_renamings(spec, export, rows);
        roster
    }

    /// An assignee whom the team lacks may be somebody whom the user has renamed: a person whom the export lacks, and who
    /// has most of that assignee's issues. An issue counts if its assignee has not changed since the last export, or if
    /// the person's name is short for the assignee's.
    fn learn_renamings(&mut self, spec: &Spec, export: &Export, rows: &Rows) {
        let sprint = spec.empty_sprint();
        let mut counts: BTreeMap<(&String, Person), usize> = BTreeMap::new();
        for (row, &place) in &rows.places {
            let holders =
                spec.issues[place].crew().map(|crew| sprint.people_in(crew)).filter(|people| people.len() == 1);
            let ([name], Some(person)) = (&export.rows[*row].people[..], holders.and_then(People::first)) else {
                continue;
            };
            let (full, short) = (folded(name), folded(&spec.team[person].name));
            let is_short = words(&short).all(|part| words(&full).any(|word| word.starts_with(part)));
            if is_short || rows.news.get(row).is_some_and(|news| !news.has_changed(Field::Crew)) {
                *counts.entry((name, person)).or_default() += 1;
            }
        }
        let mut taken: HashSet<String> = export.rows.iter().flat_map(|row| &row.people).map(|it| folded(it)).collect();
        let mut likeliest: Vec<_> = counts.into_iter().collect();
        likeliest.sort_by_key(|&(_, count)| Reverse(count));
        for ((name, person), _) in likeliest {
            let (key, own) = (folded(name), &spec.team[person].name);
            if self.names.iter().all(|(known, _)| *known != key) && taken.insert(folded(own)) {
                self.names.push((key, own.clone()));
                self.renamed.push((person, name.into()));
            }
        }
    }

    /// The `for` of a row with these assignees: one of them does it. The issue that it is already, if any, keeps its own
    /// if it is a meeting, or if it is pinned and the row does not name one person.
    pub fn rule(&mut self, assignees: &[String], own: Option<&Issue>) -> Option<Condition> {
        let mut names: Vec<CompactString> = assignees.iter().map(|name| self.enlist(name)).collect();
        names.dedup();
        let is_pinned = own.is_some_and(Issue::is_pinned);
        match own.and_then(Issue::crew) {
            Some(own) if matches!(own, Crew::AllOf(_)) || is_pinned && names.len() != 1 => {
                Some(Condition::For(own.clone()))
            }
            _ => (!names.is_empty()).then_some(Condition::For(Crew::OneOf(names))),
        }
    }

    /// Adds the new people to the team, and as many of the `finishers` as there is room for. Who is in which group is the
    /// user's to say, so only a new person or a new group gets the export's word for it.
    pub fn complete(mut self, spec: &mut Spec, finishers: &[&str], groups: &[Group]) {
        for (person, name) in self.renamed.iter().filter(|_| spec.is_tracked()).cloned().collect::<Vec<_>>() {
            spec.team[person].former_names.push(name);
        }
        let team = &mut spec.team;
        for name in finishers {
            if team.len() + self.added.len() < MOST_PEOPLE {
                self.enlist(name);
            }
        }
        let old_team = team.len();
        team.append(&mut self.added);
        for group in groups {
            let Some(name) = self.known(&group.name) else { continue };
            let is_new = team.iter().all(|member| !member.groups.contains(name));
            let people: Vec<&CompactString> = group.people.iter().filter_map(|person| self.known(person)).collect();
            for member in team.iter_mut().skip(if is_new { 0 } else { old_team }) {
                if people.contains(&&member.name) && !member.groups.contains(name) {
                    member.groups.push(name.clone());
                }
            }
        }
    }

    fn known(&self, name: &str) -> Option<&CompactString> {
        let key = folded(name);
        self.names.iter().find(|(other, _)| *other == key).map(|(_, known)| known)
    }

    /// The name that somebody has in the team, however this row spells it.
    fn enlist(&mut self, name: &str) -> CompactString {
        if let Some(known) = self.known(name) {
            return known.clone();
        }
        // One past the limit is enough for the result to be refused.
        if self.added.len() <= MOST_PEOPLE {
            self.names.push((folded(name), name.into()));
            self.added.push(Member::named(name));
        }
        name.into()
    }
}
