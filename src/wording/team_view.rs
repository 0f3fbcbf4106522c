//! The words of the team view, and of the forms for people.

use super::Lang;
use crate::chart::{Bar, Load, Stage};
use crate::model::{Measure, People, Sprint, Task, TaskIndex};

labels! {
    example_team: "A team of four", "O echipă de patru";
    team: "Team", "Echipa";
    whose_calendar_is_shown: "Whose calendar", "Calendarul cui";
    open_calendar: "Open this person’s calendar", "Deschide calendarul acestei persoane";
    team_hint: "Drag a bar to another lane to give it to that person, or click it. A name opens that person’s hours and meetings.",
        "Trage o bară pe alt rând ca să o dai acelei persoane sau apas-o. Un nume deschide programul și ședințele persoanei.";
    team_touch_hint: "Tap a bar to give it to somebody else. A name opens that person’s hours and meetings.",
        "Atinge o bară ca să o dai altcuiva. Un nume deschide programul și ședințele persoanei.";
    meeting_has_its_people: "A meeting has several people. Select it, and press Change.",
        "O ședință are mai multe persoane. Selecteaz-o și apasă Modifică.";
    day_off: "off", "liber";
    me: "Me", "Eu";
    back_to_team: "‹ Team", "‹ Echipa";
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
    /// As in `54 of 55h`, or `7 of 8.1p`.
    pub fn fullness(self, sprint: &Sprint, load: &Load) -> String {
        let scale = sprint.scale();
        let [planned, free] = [load.planned, load.free].map(|minutes| self.rough_number(scale.work_in(minutes)));
        let unit = match scale.measure {
            Measure::Hours => "h",
            Measure::Points => "p",
            Measure::Issues => "",
        };
        say!(self, "{planned} of {free}{unit}", "{planned} din {free}{unit}")
    }

    /// All about a bar but its id.
    pub fn bar(self, sprint: &Sprint, bar: &Bar) -> String {
        let [first, last] = [bar.first, bar.last].map(|day| self.short_day(sprint, day));
        let days = if first == last { first } else { format!("{first} – {last}") };
        let what = match (bar.stage, bar.task.map(|task| &sprint.tasks[task])) {
            (Stage::Done, _) => self.is_done().to_owned(),
            (Stage::Planned, Some(task)) => self.size(sprint, task),
            _ => self.is_past().to_owned(),
        };
        format!("{days}, {what}")
    }

    /// Its length and, where that counts, its priority.
    pub fn size(self, sprint: &Sprint, task: &Task) -> String {
        if sprint.is_in_order {
            self.work(sprint.measure(), sprint.size(task))
        } else {
            self.length_and_priority(task.length, task.priority)
        }
    }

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
