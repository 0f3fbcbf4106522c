//! A sentence for each rule that an answer can break. The match has no catch-all, so a new rule needs its sentence to compile.

use super::Lang;
use super::teams::listed;
use crate::checker::{Fault, Rule};
use crate::formats::text::Clock;
use crate::model::Sprint;

impl Lang {
    #[expect(clippy::too_many_lines, reason = "a sentence for each rule, in two languages")]
    pub fn fault(self, sprint: &Sprint, Fault { id, rule, .. }: &Fault) -> String {
        let day = |day: &i64| self.dated_day(&sprint.settings, *day);
        match rule {
            Rule::FirstSlot { right: Some(slot) } => {
                let slot = self.slot(&sprint.settings, *slot);
                say!(
                    self,
                    "Part (a) is wrong: the first slot for {id} is {slot}.",
                    "Punctul (a) este greșit: primul interval pentru {id} este {slot}."
                )
            }
            Rule::FirstSlot { right: None } => say!(
                self,
                "Part (a) names a slot, but there is none to name. Write -1 -1.",
                "Punctul (a) indică un interval, dar nu există niciunul. Scrie -1 -1.",
            ),
            Rule::UnknownId => {
                say!(self, "{id} is not one of the events to plan.", "{id} nu este printre evenimentele de planificat.")
            }
            Rule::RepeatedId { first_line } => {
                say!(self, "{id} is already planned on line {first_line}.", "{id} apare deja pe linia {first_line}.")
            }
            Rule::NoSuchDay { day } => {
                let last = sprint.days;
                say!(
                    self,
                    "{id} is on day {day}, but the days run from 1 to {last}.",
                    "{id} este în ziua {day}, dar zilele sunt de la 1 la {last}."
                )
            }
            Rule::OutsideHours if !sprint.settings.other_hours.is_empty() => {
                say!(
                    self,
                    "{id} runs outside that day's working hours.",
                    "{id} iese din programul de lucru al acelei zile."
                )
            }
            Rule::OutsideHours => {
                let hours = sprint.settings.hours;
                say!(
                    self,
                    "{id} runs outside the working hours, {hours}.",
                    "{id} iese din programul de lucru, {hours}."
                )
            }
            Rule::InBreak => say!(self, "{id} runs into a break.", "{id} intră într-o pauză."),
            Rule::OverlapsFixed { other } => {
                say!(
                    self,
                    "{id} overlaps the fixed event {other}.",
                    "{id} se suprapune cu evenimentul planificat {other}."
                )
            }
            Rule::OverlapsPlanned { other, line } => {
                say!(self, "{id} overlaps {other} (line {line}).", "{id} se suprapune cu {other} (linia {line}).")
            }
            Rule::NotSorted { other } => say!(
                self,
                "{id} starts before {other} but is listed after it. Sort by day, then by start.",
                "{id} începe înainte de {other}, dar apare după el. Sortează după zi, apoi după oră.",
            ),
            Rule::InSpareTime { .. } => say!(
                self,
                "{id} is not in time for work: that leaves out gaps under 30 minutes, odd minutes, and what is past the day's focus.",
                "{id} nu este în timpul de lucru: din el lipsesc intervalele sub 30 de minute, minutele răzlețe și ce trece de „focus”.",
            ),
            Rule::PartOfStory { other } => say!(
                self,
                "{id} is planned without {other}, but a story is planned whole or not at all.",
                "{id} este în plan fără {other}, dar o poveste se planifică întreagă sau deloc.",
            ),
            Rule::NotAsAgreed { person } => {
                let name = &sprint.team[*person].name;
                say!(
                    self,
                    "{id} was agreed for {name}, and stays with them.",
                    "{id} a fost stabilit pentru {name} și rămâne acolo."
                )
            }
            Rule::ForLater => say!(
                self,
                "{id} is marked for later, so it may not be planned.",
                "{id} este lăsat pe mai târziu, deci nu poate fi planificat."
            ),
            Rule::PastLimit => {
                let limit = self.work(sprint.measure(), sprint.settings.limit.unwrap_or_default());
                say!(
                    self,
                    "With {id}, the work is past the limit of {limit}.",
                    "Cu {id}, munca trece de limita de {limit}."
                )
            }
            Rule::NotSplittable { .. } if sprint.is_in_order => {
                say!(
                    self,
                    "{id} is a meeting, so it must be in one piece.",
                    "{id} este o ședință, deci trebuie să fie dintr-o bucată."
                )
            }
            Rule::BadPiece { .. } if sprint.is_in_order => say!(
                self,
                "Each piece of {id} must be a multiple of 5 minutes.",
                "Fiecare bucată din {id} trebuie să fie multiplu de 5 minute."
            ),
            Rule::BeforeNow { now } => {
                let now = self.slot(&sprint.settings, *now);
                say!(self, "{id} starts before “now”, which is {now}.", "{id} începe înainte de „now”, adică {now}.")
            }
            Rule::BeforeFrom { day: from } => {
                let from = day(from);
                say!(
                    self,
                    "{id} breaks its “from” rule: it may not start before {from}.",
                    "{id} încalcă regula „from”: nu poate începe înainte de {from}."
                )
            }
            Rule::PastDue { day: due } => {
                let due = day(due);
                say!(
                    self,
                    "{id} breaks its “due” rule: it must end by {due}.",
                    "{id} încalcă regula „due”: trebuie să se termine până în {due}."
                )
            }
            Rule::WithoutEarlier { other } => {
                say!(
                    self,
                    "{id} must come after {other}, which is not planned.",
                    "{id} trebuie să fie după {other}, care nu este în plan."
                )
            }
            Rule::TooSoon { other } => {
                say!(
                    self,
                    "{id} must come after {other}, but starts before that ends.",
                    "{id} trebuie să fie după {other}, dar începe înainte ca acela să se termine."
                )
            }
            Rule::TooLate { other } => {
                say!(
                    self,
                    "{id} must come before {other}, but ends after that starts.",
                    "{id} trebuie să fie înainte de {other}, dar se termină după ce acela începe."
                )
            }
            Rule::InBuffer { other } => {
                let buffer = self.duration(sprint.settings.buffer);
                say!(
                    self,
                    "{id} is closer to {other} than the buffer of {buffer}.",
                    "{id} este mai aproape de {other} decât rezerva de {buffer}."
                )
            }
            Rule::NotSplittable { whole } => {
                let whole = self.duration(*whole);
                say!(
                    self,
                    "{id} has no “split” rule, so it must take {whole} in one piece.",
                    "{id} nu are regula „split”, deci trebuie să dureze {whole} dintr-o bucată."
                )
            }
            Rule::BadPiece { least } => {
                let least = self.duration(*least);
                say!(
                    self,
                    "{id} breaks its “split” rule: a piece takes at least {least}, in steps of 5 minutes.",
                    "{id} încalcă regula „split”: o bucată durează cel puțin {least}, din 5 în 5 minute.",
                )
            }
            Rule::WrongTotal { total, whole } => {
                let [total, whole] = [*total, (*whole).into()].map(|length| self.duration(length));
                say!(
                    self,
                    "The pieces of {id} add up to {total}, but it takes {whole}.",
                    "Bucățile din {id} însumează {total}, dar el durează {whole}."
                )
            }
            Rule::NotAtPin { day: pinned, start } => {
                let pinned = format!("{}, {}", day(pinned), Clock(*start));
                say!(
                    self,
                    "{id} breaks its “at” rule: it is pinned to {pinned}.",
                    "{id} încalcă regula „at”: este fixat în {pinned}."
                )
            }
            Rule::InPinnedTime { other } => {
                say!(
                    self,
                    "{id} takes time that is kept for {other}, which is pinned there.",
                    "{id} ocupă timp păstrat pentru {other}, care este fixat acolo."
                )
            }
            Rule::UnknownPerson { name } => {
                say!(
                    self,
                    "{id} is for {name}, who is not in the team.",
                    "{id} este pentru {name}, care nu este în echipă."
                )
            }
            Rule::WrongPeople { task } => {
                let staffing = sprint.staffing(*task);
                let joiner = if staffing.is_meeting { self.and() } else { self.or() };
                let people = listed(sprint.names(staffing.people), joiner);
                say!(
                    self,
                    "{id} must be for {people}. End its line with “for” and the right people.",
                    "{id} trebuie să fie pentru {people}. Încheie linia cu „for” și persoanele potrivite.",
                )
            }
            Rule::ChangesHands => say!(
                self,
                "The pieces of {id} are for different people, but one person must do all of it.",
                "Bucățile din {id} sunt pentru persoane diferite, dar una singură trebuie să îl facă pe tot.",
            ),
            Rule::OffQuarterHour => say!(
                self,
                "{id} is a meeting, so it must start on a quarter hour.",
                "{id} este o ședință, deci trebuie să înceapă la un sfert de oră."
            ),
            Rule::DayOff { .. } if !sprint.has_people() => {
                say!(self, "{id} is on a day off.", "{id} este într-o zi liberă.")
            }
            Rule::DayOff { person } => {
                let name = &sprint.team[*person].name;
                say!(self, "{id} is on a day that {name} has off.", "{id} este într-o zi în care {name} are liber.")
            }
            Rule::OutsideOwnHours { person } => {
                let name = &sprint.team[*person].name;
                say!(
                    self,
                    "{id} runs outside the working hours of {name}.",
                    "{id} iese din programul de lucru pentru {name}."
                )
            }
            Rule::HandOver { other } => say!(
                self,
                "{id} and {other} share no person, so this is a hand-over: the later one must start on a later day.",
                "{id} și {other} nu au nicio persoană comună, deci este o predare: al doilea trebuie să înceapă într-o zi ulterioară.",
            ),
        }
    }
}
