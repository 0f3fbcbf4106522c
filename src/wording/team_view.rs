//! The words of the team view, and of the forms for people.

use super::Lang;
use crate::model::{People, Sprint, TaskIndex};

labels! {
    example_team: "A team of four", "O echipă de patru";
    team: "Team", "Echipa";
    whose_calendar_is_shown: "Whose calendar", "Calendarul cui";
    open_calendar: "Open this person’s calendar", "Deschide calendarul acestei persoane";
    team_hint:
        "Drag an event to another row to give it to that person. Click it for its hand-overs, and then ↑ or ↓ gives it away.",
        "Trage un eveniment pe alt rând ca să-l dai acelei persoane. Apasă-l ca să-i vezi predările, apoi ↑ sau ↓ îl dă altcuiva.";
    team_touch_hint:
        "Tap an event for its hand-overs, or to give it to somebody else.",
        "Atinge un eveniment ca să-i vezi predările sau ca să-l dai altcuiva.";
    meeting_has_its_people: "A meeting has several people. Select it, and press Change.", "O ședință are mai multe persoane. Selecteaz-o și apasă Modifică.";
    select_event: "Select an event…", "Selectează un eveniment…";
    give_to: "Give to", "Dă către";
    plan_for_several: "Plan for several people…", "Planifică pentru mai multe persoane…";
    add_person: "Add person", "Adaugă persoană";
    change_person: "Change the person", "Modifică persoana";
    hours_and_days_off: "Hours and days off…", "Program și zile libere…";
    own_hours: "Own hours", "Program propriu";
    groups: "Groups", "Grupuri";
    days_off: "Days off", "Zile libere";
    kind_meeting: "Meeting to plan", "Ședință de planificat";
    who: "Who", "Cine";
    who_hint:
        "One of them does the work, and all of them attend a meeting. With nobody ticked, that is the whole team.",
        "Unul dintre ei face munca, iar la o ședință vin toți. Fără nicio bifă, este vorba de toată echipa.";
    help_team_title: "Several people", "Mai multe persoane";
    help_team_sample:
        "days 10\npeople:\nAna in web off 3\nDan hours 9:00-14:00\nfixed:\ndentist 2 10:00 1h for Dan\nto plan:\nform 3h 5 for web\ntests 2h 4 for Ana or Dan after form\ndemo 1h 3 for all",
        "days 10\npeople:\nAna in web off 3\nDan hours 9:00-14:00\nfixed:\ndentist 2 10:00 1h for Dan\nto plan:\nformular 3h 5 for web\nteste 2h 4 for Ana or Dan after formular\ndemo 1h 3 for all";
    help_team:
        "Without “for”, anybody may do it. “and” or “all” makes a meeting. Work that passes to somebody else goes on no sooner than the next day.",
        "Fără „for”, îl poate face oricine. „and” sau „all” face o ședință. Munca trecută altcuiva continuă cel mai devreme a doua zi.";
}

impl Lang {
    /// How a task that `own` people do stands to another, which has `theirs` if it is planned.
    pub fn link(
        self,
        sprint: &Sprint,
        other: TaskIndex,
        theirs: Option<People>,
        own: People,
        is_earlier: bool,
    ) -> String {
        let id = &sprint.tasks[other].id;
        let who = theirs.map_or_else(|| say!(self, "left out", "pe dinafară"), |people| self.people(sprint, people));
        match (theirs.is_some_and(|people| !own.is_empty() && !people.meets(own)), is_earlier) {
            (true, true) => say!(self, "Hand-over from {who}, after {id}", "Predare de la {who}, după {id}"),
            (true, false) => say!(self, "Hand-over to {who}, for {id}", "Predare către {who}, pentru {id}"),
            (false, true) => say!(self, "After {id} ({who})", "După {id} ({who})"),
            (false, false) => say!(self, "Before {id} ({who})", "Înainte de {id} ({who})"),
        }
    }
}
