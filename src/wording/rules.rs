//! Sentences about deadlines, order and splitting.

use super::{Lang, printable};
use crate::formats::text::{Clock, Id, near_keyword};
use crate::model::{Condition, Report, Rule, Slot, Sprint, TaskIndex, When};
use crate::planner::Remedy;

labels! {
    no_days_line: "Add a line such as “days 10” above this heading.", "Adaugă o linie precum „days 10” deasupra acestui titlu.";
    no_heading:
        "This event is in no section. Add the line “fixed:” or “to plan:” above it.",
        "Acest eveniment nu este în nicio secțiune. Adaugă deasupra lui linia „fixed:” sau „to plan:”.";
}

impl Lang {
    pub(super) fn near_heading(self, heading: &str) -> String {
        say!(
            self,
            "This is not a heading. Did you mean “{heading}”?",
            "Acesta nu este un titlu de secțiune. Ai vrut să scrii „{heading}”?"
        )
    }

    pub(super) fn unknown_rule(self, word: &str) -> String {
        if let Some(like) = near_keyword(word) {
            let word = printable(word);
            return say!(
                self,
                "“{word}” is not a rule. Did you mean {like}?",
                "„{word}” nu este o regulă. Ai vrut să scrii {like}?"
            );
        }
        let word = printable(word);
        say!(
            self,
            "“{word}” is not a rule. The rules are from, due, after, before, split, at, for and done, and in a sprint in order also of, epic, started, guessed and later. Put an id with spaces in double quotes.",
            "„{word}” nu este o regulă. Regulile sunt from, due, after, before, split, at, for și done, iar într-un sprint în ordine și of, epic, started, guessed și later. Pune un id cu spații între ghilimele drepte.",
        )
    }

    pub(super) fn no_such_event(self, id: &str, like: Option<&str>) -> String {
        let fix = match like.map(Id) {
            Some(like) => say!(self, "Did you mean {like}?", "Ai vrut să scrii {like}?"),
            None => say!(self, "Add that event, or remove this rule.", "Adaugă acel eveniment sau șterge regula."),
        };
        say!(self, "No event has the id “{id}”. {fix}", "Niciun eveniment nu are id-ul „{id}”. {fix}")
    }

    pub(super) fn cycle(self, ids: &[String]) -> String {
        let circle = ids.iter().chain(ids.first()).map(String::as_str).collect::<Vec<&str>>().join(" → ");
        say!(
            self,
            "These wait for each other in a circle: {circle}. Remove one of their “after” or “before” rules.",
            "Acestea se așteaptă în cerc: {circle}. Șterge una dintre regulile lor „after” sau „before”.",
        )
    }

    pub fn condition(self, sprint: &Sprint, condition: &Condition) -> String {
        let value = self.condition_value(sprint, condition);
        match condition {
            Condition::From(_) => say!(self, "from {value}", "din {value}"),
            Condition::Due(when) if sprint.settings.day_until(*when) < 1 => {
                say!(self, "due before the sprint", "cu termen înainte de sprint")
            }
            Condition::Due(_) => say!(self, "due {value}", "până în {value}"),
            Condition::After(_) => say!(self, "after {value}", "după {value}"),
            Condition::Before(_) => say!(self, "before {value}", "înainte de {value}"),
            Condition::For(crew) => self.for_crew(crew),
            Condition::Of(_) => say!(self, "part of {value}", "parte din {value}"),
            Condition::Done
            | Condition::Started
            | Condition::Guessed
            | Condition::Later
            | Condition::Left(_)
            | Condition::Missing => value,
            Condition::Epic(_) => say!(self, "in the epic {value}", "în epicul {value}"),
            Condition::Component(_) => say!(self, "in the component {value}", "în componenta {value}"),
            Condition::At(..) => say!(self, "pinned to {value}", "fixat în {value}"),
            Condition::Split(_) => say!(self, "in pieces of at least {value}", "în bucăți de cel puțin {value}"),
        }
    }

    pub fn condition_value(self, sprint: &Sprint, condition: &Condition) -> String {
        let settings = &sprint.settings;
        match condition {
            Condition::From(When::Date(date)) | Condition::Due(When::Date(date)) if sprint.is_in_order => {
                self.date(*date)
            }
            Condition::From(when) => self.day_in(sprint, settings.day_from(*when)),
            Condition::Due(when) => self.day_in(sprint, settings.day_until(*when)),
            Condition::After(id)
            | Condition::Before(id)
            | Condition::Of(id)
            | Condition::Epic(id)
            | Condition::Component(id) => id.to_string(),
            Condition::Split(least) => self.duration(*least),
            Condition::For(crew) => self.crew(crew),
            Condition::Done => say!(self, "done", "terminat"),
            Condition::Started => say!(self, "started", "început"),
            Condition::Guessed => say!(self, "guessed", "ghicit"),
            Condition::Later => say!(self, "for later", "pe mai târziu"),
            Condition::Missing => say!(self, "missing", "lipsește"),
            Condition::Left(Report { left, at: (when, _) }) => {
                let day = self.day_as_written(sprint, *when);
                say!(self, "{left} left on {day}", "{left} rămase în {day}")
            }
            Condition::At(when, start, _) => {
                format!("{}, {}", self.day_as_written(sprint, *when), Clock(*start))
            }
        }
    }

    /// A date that is no day of the sprint is not taken for the nearest one that is.
    pub(super) fn day_as_written(self, sprint: &Sprint, when: When) -> String {
        match (when, sprint.day_on(when)) {
            (When::Date(date), None) => self.date(date),
            _ => self.day_in(sprint, sprint.settings.day_from(when)),
        }
    }

    /// If a task has a pin that the sprint has left behind: which, and why.
    pub(super) fn lost_pin(self, sprint: &Sprint, task: TaskIndex) -> Option<String> {
        let id = &sprint.tasks[task].id;
        sprint.rules_of(task).find_map(|Rule { condition, .. }| {
            let &Condition::At(when, start, _) = condition else { return None };
            let pin = self.condition_value(sprint, condition);
            match sprint.day_on(when) {
                None => Some(say!(
                    self,
                    "{id} is pinned to {pin}, which is on no day of this sprint. Move that pin, or drop it.",
                    "{id} este fixat în {pin}, care nu este într-o zi a acestui sprint. Mută fixarea sau renunță la ea."
                )),
                Some(day) if (Slot { day, start }) < sprint.now() => Some(say!(
                    self,
                    "{id} is pinned to {pin}, which is past. Move that pin, or drop it.",
                    "{id} este fixat în {pin}, care a trecut. Mută fixarea sau renunță la ea."
                )),
                Some(_) => None,
            }
        })
    }

    /// The label of a rule's field in a form.
    pub fn rule_label(self, keyword: &str) -> &'static str {
        match keyword {
            "from" => self.pick("Starts no sooner than", "Începe cel mai devreme"),
            "due" => self.pick("Due by", "Termen"),
            "after" => self.pick("Comes after", "Urmează după"),
            "before" => self.pick("Comes before", "Este înainte de"),
            "for" => self.pick("For", "Pentru"),
            "of" => self.pick("Part of the story", "Parte din povestea"),
            "epic" => "Epic",
            "component" => self.pick("Component", "Componentă"),
            "later" => "Sprint",
            "started" => self.pick("Progress", "Stadiu"),
            "left" => self.pick("Last report", "Ultimul raport"),
            "guessed" => self.pick("Estimate", "Estimare"),
            "at" => self.pick("Pinned to", "Fixat în"),
            _ => self.pick("Shortest piece", "Cea mai scurtă bucată"),
        }
    }

    pub fn remedy(self, sprint: &Sprint, task: TaskIndex, remedy: Remedy) -> String {
        match remedy {
            Remedy::Due(day) => {
                let day = self.day_in(sprint, day);
                say!(self, "Make it due {day}", "Mută termenul în {day}")
            }
            Remedy::Split(least) => {
                let pieces = self.condition(sprint, &Condition::Split(least));
                say!(self, "Allow it {pieces}", "Permite împărțirea {pieces}")
            }
            Remedy::Shorten(length) => {
                let length = self.duration(length);
                say!(self, "Shorten it to {length}", "Scurtează-l la {length}")
            }
            Remedy::Give(person) => {
                let name = &sprint.team[person].name;
                say!(self, "Give it to {name}", "Dă-l către {name}")
            }
            Remedy::Drop(index) => {
                let rule = &sprint.rules[index];
                let as_its_own = if rule.task == task {
                    rule.condition.clone()
                } else {
                    Condition::After(sprint.tasks[rule.task].id.clone())
                };
                let rule = self.condition(sprint, &as_its_own);
                say!(self, "Drop the rule “{rule}”", "Renunță la regula „{rule}”")
            }
        }
    }

    /// Names the events that are due within the sprint, and left out.
    pub fn missed_deadlines(self, sprint: &Sprint, left_out: impl Iterator<Item = TaskIndex>) -> Option<String> {
        let demands = sprint.demands();
        let missed = left_out.filter(|&task| demands[task].due.is_some_and(|due| due <= sprint.days.into()));
        let ids = self.some_of(missed.map(|task| sprint.tasks[task].id.as_str()))?;
        Some(say!(self, "Missed deadlines: {ids}.", "Termene ratate: {ids}."))
    }

    /// The first few of some ids, if there are any.
    pub fn some_of<'a>(self, mut ids: impl Iterator<Item = &'a str>) -> Option<String> {
        let mut listed: Vec<String> = ids.by_ref().take(8).map(String::from).collect();
        listed.extend(Some(ids.count()).filter(|&more| more > 0).map(|more| self.and_more(more)));
        (!listed.is_empty()).then(|| listed.join(", "))
    }
}
