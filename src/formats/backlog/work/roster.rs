//! The people of an input, and those that a backlog adds.

use compact_str::CompactString;

use crate::formats::backlog::words::folded;
use crate::model::{Condition, Crew, MOST_PEOPLE, Member, Sprint, TaskIndex};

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
