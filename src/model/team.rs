//! The people of a sprint, and whom an event is `for`. A sprint without people is planned as a team of one.

use compact_str::CompactString;

use super::{Day, Interval, Minutes, Off, People, Person, Sprint, TaskIndex};

/// The most days that a sprint with people may have, and the most fixed events.
pub const MOST_TEAM_DAYS: u32 = 200;
pub const MOST_TEAM_FIXED: usize = 50_000;
/// A meeting starts at a multiple of this.
pub const QUARTER_HOUR: Minutes = Minutes(15);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Member {
    pub name: CompactString,
    pub groups: Vec<CompactString>,
    pub hours: Option<Interval>,
    pub focus: Option<Minutes>,
    pub off: Vec<Off>,
    /// The names that the tracker and the calendars may still have for them.
    pub former_names: Vec<CompactString>,
}

impl Member {
    pub fn named(name: impl Into<CompactString>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    pub fn all_names(&self) -> impl Iterator<Item = &CompactString> {
        [&self.name].into_iter().chain(&self.former_names)
    }
}

/// What follows `for`: the names of people or groups.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Crew {
    OneOf(Vec<CompactString>),
    /// A meeting. With no names, it is everybody's.
    AllOf(Vec<CompactString>),
}

impl Crew {
    /// That of a meeting of these people. None if there are none.
    pub fn together(names: Vec<CompactString>) -> Option<Self> {
        match names.len() {
            0 => None,
            1 => Some(Self::OneOf(names)),
            _ => Some(Self::AllOf(names)),
        }
    }

    pub fn names_mut(&mut self) -> &mut Vec<CompactString> {
        let (Self::OneOf(names) | Self::AllOf(names)) = self;
        names
    }

    pub fn names(&self) -> &[CompactString] {
        let (Self::OneOf(names) | Self::AllOf(names)) = self;
        names
    }
}

/// Who may do a task or, for a meeting, who must be there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Staffing {
    pub people: People,
    pub is_meeting: bool,
}

impl Staffing {
    /// Each set of people that the task could be given to.
    pub fn options(self) -> impl Iterator<Item = People> + Clone {
        let each =
            self.people.iter().map(move |person| if self.is_meeting { self.people } else { People::only(person) });
        each.take(if self.is_meeting { 1 } else { usize::MAX })
    }

    /// Its people, unless there is a choice of them.
    pub fn settled(self) -> Option<People> {
        (self.is_meeting || self.people.len() == 1).then_some(self.people)
    }
}

impl Sprint {
    pub fn has_people(&self) -> bool {
        !self.team.is_empty()
    }

    pub fn everybody(&self) -> People {
        People::team_of(self.team.len())
    }

    pub fn person(&self, name: &str) -> Option<Person> {
        self.team.iter().position(|member| member.name == name).map(|index| Person(index as u8))
    }

    /// The person or the group with this name.
    pub fn people_named(&self, name: &str) -> People {
        let is_meant = |member: &Member| member.name == name || member.groups.iter().any(|group| group == name);
        self.everybody()
            .iter()
            .zip(&self.team)
            .filter(|(_, member)| is_meant(member))
            .map(|(person, _)| person)
            .collect()
    }

    /// By name.
    pub fn groups(&self) -> Vec<&str> {
        let mut groups: Vec<&str> = self.team.iter().flat_map(|member| &member.groups).map(AsRef::as_ref).collect();
        groups.sort_unstable();
        groups.dedup();
        groups
    }

    pub fn names(&self, people: People) -> impl Iterator<Item = &str> + Clone {
        people.iter().map_while(|person| self.team.get(usize::from(person.0))).map(|member| member.name.as_str())
    }

    /// Their first name, unless somebody else has it too.
    pub fn short_name(&self, person: Person) -> &str {
        let name = self.names(People::only(person)).next().unwrap_or_default();
        let first = name.split(' ').next().unwrap_or(name);
        let namesakes = self.team.iter().filter(|other| other.name.split(' ').next() == Some(first));
        if namesakes.count() > 1 { name } else { first }
    }

    pub fn people_in(&self, crew: &Crew) -> People {
        let named = crew.names().iter().map(|name| self.people_named(name));
        named.reduce(|all, more| all | more).unwrap_or(self.everybody())
    }

    pub fn crew(&self, task: TaskIndex) -> Option<&Crew> {
        self.rules_of(task).find_map(|rule| rule.condition.crew())
    }

    pub fn staffing(&self, task: TaskIndex) -> Staffing {
        let crew = self.crew(task);
        Staffing {
            people: crew.map_or(self.everybody(), |crew| self.people_in(crew)),
            is_meeting: matches!(crew, Some(Crew::AllOf(_))),
        }
    }

    pub fn is_off(&self, person: Person, day: Day) -> bool {
        let own = self.team.get(usize::from(person.0)).into_iter().flat_map(|member| &member.off);
        own.chain(&self.settings.off).any(|&off| self.settings.covers(off, day))
    }

    /// When somebody works on a day that they are not off. A weekday with hours of its own limits everybody's.
    pub fn hours_of(&self, person: Person, day: Day) -> Option<Interval> {
        match (self.team.get(usize::from(person.0)).and_then(|member| member.hours), self.settings.other_hours_on(day))
        {
            (Some(own), Some(weekday)) => own.clip(weekday.start, weekday.end),
            (own, weekday) => own.or(weekday).or(Some(self.settings.hours)),
        }
    }

    /// The same, and none on a day off.
    pub fn working_hours(&self, person: Person, day: Day) -> Option<Interval> {
        if self.is_off(person, day) { None } else { self.hours_of(person, day) }
    }

    /// Each stretch that is the working day of one of these people, on some weekday.
    fn working_days(&self, people: People) -> impl Iterator<Item = Interval> {
        let usual = self.settings.other_hours.iter().map(|&(_, hours)| hours).chain([self.settings.hours]);
        people.iter().flat_map(move |person| {
            let own = self.team.get(usize::from(person.0)).and_then(|member| member.hours);
            usual.clone().map(move |hours| own.unwrap_or(hours))
        })
    }

    /// From the earliest start of any of their days to the latest end.
    pub fn widest_hours(&self, people: People) -> Interval {
        self.working_days(people).reduce(Interval::around).unwrap_or(self.settings.hours)
    }

    pub fn longest_day(&self, people: People) -> Minutes {
        self.working_days(people).map(Interval::length).max().unwrap_or_default()
    }
}
