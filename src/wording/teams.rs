//! Sentences about people.

use super::{Lang, printable};
use crate::chart::Load;
use crate::formats::text::{Brief, Name, Staff};
use crate::model::{Crew, Minutes, People, Sprint};

impl Lang {
    pub(super) fn staff_trouble(self, trouble: &Staff) -> String {
        match trouble {
            Staff::UnknownTrait(word) => {
                let word = printable(word);
                say!(
                    self,
                    "After a person's name come only “in”, “hours”, “focus”, “off” and “was”, and not “{word}”. Put a name with spaces in double quotes.",
                    "După numele unei persoane urmează doar „in”, „hours”, „focus”, „off” și „was”, nu „{word}”. Pune un nume cu spații între ghilimele drepte.",
                )
            }
            Staff::RepeatedHours => say!(
                self,
                "This person already has hours. Keep one “hours”.",
                "Această persoană are deja un program. Păstrează un singur „hours”."
            ),
            Staff::RepeatedName { name, first_line } => say!(
                self,
                "The name {name} is already used on line {first_line}. Give each person and each group its own.",
                "Numele {name} este deja folosit pe linia {first_line}. Dă fiecărei persoane și fiecărui grup un nume propriu.",
            ),
            Staff::NoPeople => say!(
                self,
                "“for” names people, and this sprint has none. List them under “people:”, below a line such as “days 10”.",
                "„for” numește persoane, iar acest sprint nu are niciuna. Scrie-le sub „people:”, după o linie precum „days 10”.",
            ),
            Staff::UnknownName { name, nearest } => {
                let nearest = Name(nearest);
                say!(
                    self,
                    "No person or group is named “{name}”. Did you mean {nearest}? If not, add the name under “people:”.",
                    "Nicio persoană și niciun grup nu se numește „{name}”. Ai vrut să scrii {nearest}? Dacă nu, adaugă numele sub „people:”.",
                )
            }
            Staff::NotJoined => say!(
                self,
                "Put “and” between names if all of them take part, or “or” if one of them does.",
                "Pune „and” între nume dacă participă toți, sau „or” dacă participă unul dintre ei.",
            ),
            Staff::AndWithOr => say!(
                self,
                "“or” cannot be mixed with “and” or “all”. Use only “and” for a meeting, or only “or” for a choice of one person.",
                "„or” nu se poate combina cu „and” sau „all”. Folosește doar „and” pentru o ședință, sau doar „or” pentru alegerea unei persoane.",
            ),
            Staff::ChoiceOnFixed => say!(
                self,
                "A fixed event has no choice of people. Use “and”, or name one person.",
                "Un eveniment planificat nu are persoane la alegere. Folosește „and” sau numește o singură persoană.",
            ),
            Staff::RepeatedFor => say!(
                self,
                "This event already has a “for”. Keep one, and join its names with “and” or “or”.",
                "Acest eveniment are deja un „for”. Păstrează unul și leagă numele cu „and” sau „or”.",
            ),
            Staff::SplitMeeting => say!(
                self,
                "A meeting cannot be split. Remove “split”, or make it two meetings.",
                "O ședință nu se poate împărți. Șterge „split” sau fă două ședințe.",
            ),
            Staff::PinWithChoice => say!(
                self,
                "A pin needs to know its people. Make this event “for” one person, or a meeting.",
                "Un eveniment fixat trebuie să își știe persoanele. Dă-i „for” cu o singură persoană sau fă-l ședință.",
            ),
        }
    }

    pub(super) fn and(self) -> &'static str {
        self.pick("and", "și")
    }

    pub(super) fn or(self) -> &'static str {
        self.pick("or", "sau")
    }

    /// As in `Ana, Bogdan and Carmen`.
    pub fn people(self, sprint: &Sprint, people: People) -> String {
        if sprint.team.len() > 2 && (sprint.everybody() - people).is_empty() {
            return say!(self, "everybody", "toată lumea");
        }
        listed(sprint.names(people), self.and())
    }

    /// As in `31h of 40h planned`.
    pub fn load(self, load: &Load) -> String {
        let [planned, free] = [load.planned, load.free].map(|minutes| Brief(Minutes(minutes as u32)));
        say!(self, "{planned} of {free} planned", "{planned} din {free} în plan")
    }

    /// Whether somebody has too much, or has room.
    pub fn strain(self, load: &Load) -> String {
        let [excess, spare] =
            [load.excess(), load.spare()].map(|minutes| Brief(Minutes(minutes.min(u32::MAX.into()) as u32)));
        match (load.excess(), load.spare()) {
            (0, 0) => say!(self, "full", "plin"),
            (0, _) => say!(self, "{spare} free", "{spare} libere"),
            _ => say!(self, "{excess} too much", "{excess} peste"),
        }
    }

    pub fn no_such_person<'a>(self, name: &str, known: impl Iterator<Item = &'a str>) -> String {
        match self.some_of(known) {
            Some(names) => say!(
                self,
                "Nobody is named “{name}”. The people are: {names}.",
                "Nimeni nu se numește „{name}”. Persoanele sunt: {names}."
            ),
            None => say!(
                self,
                "Nobody is named “{name}”: this sprint has no people.",
                "Nimeni nu se numește „{name}”: acest sprint nu are persoane."
            ),
        }
    }

    pub fn for_crew(self, crew: &Crew) -> String {
        let crew = self.crew(crew);
        say!(self, "for {crew}", "pentru {crew}")
    }

    pub fn crew(self, crew: &Crew) -> String {
        let names = crew.names().iter().map(compact_str::CompactString::as_str);
        match (crew, crew.names()) {
            (Crew::OneOf(_), _) => listed(names, self.or()),
            (Crew::AllOf(_), []) => say!(self, "everybody", "toată lumea"),
            (Crew::AllOf(_), [group]) => say!(self, "all of {group}", "toți din {group}"),
            (Crew::AllOf(_), _) => listed(names, self.and()),
        }
    }
}

pub(super) fn listed<'a>(names: impl Iterator<Item = &'a str>, joiner: &str) -> String {
    match &names.collect::<Vec<&str>>()[..] {
        [others @ .., last] if !others.is_empty() => format!("{} {joiner} {last}", others.join(", ")),
        few => few.concat(),
    }
}
