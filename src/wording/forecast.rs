//! Chances, likely dates and epics.

use chrono::Datelike;

use super::Lang;
use super::quantities::ISSUES;
use super::summary::Figure;
use crate::forecast::{Epic, Forecast};
use crate::model::{Day, Measure, Sprint};

labels! {
    epics_title: "Epics", "Epicuri";
    epic_column: "Epic", "Epic";
    left_column: "Left", "Rămas";
    likely_by: "Likely by", "Probabil până pe";
    sure_by: "85% sure by", "85% sigur până pe";
    chances_title: "Chance of being done in time", "Șansa de a fi gata la timp";
    doubtful_title: "Under two chances in three of being done in time", "Sub două șanse din trei de a fi gata la timp";
    forecast_assumes:
        "A likely date has an even chance. It assumes the same team, and no new work above.",
        "O dată probabilă are șanse de 50%. Presupune aceeași echipă și nicio muncă nouă deasupra.";
    no_dates:
        "The pace is a guess, so there are no dates. They need the team's finished sprints.",
        "Ritmul este ghicit, deci nu există date. Pentru ele sunt necesare sprinturile încheiate ale echipei.";
    no_chances:
        "The pace is a guess, so there are no chances and no dates. They need the team's finished sprints.",
        "Ritmul este ghicit, deci nu există șanse sau date. Pentru ele sunt necesare sprinturile încheiate ale echipei.";
    why_so_little:
        "Only this sprint's issues count, each once it is wholly done. Teams also vary more than their last few sprints show.",
        "Contează doar sarcinile acestui sprint, fiecare când este gata cu totul. În plus, echipele variază mai mult decât arată ultimele sprinturi.";
    tag_likely_late: "likely late", "probabil întârzie";
    forecast_needs_order:
        "A forecast needs a sprint in order: write “to plan in order:”, or import with --learn.",
        "O prognoză cere un sprint în ordine: scrie „to plan in order:” sau importă cu --learn.";
    forecasting: "Playing the backlog forward…", "Se simulează backlogul…";
    do_this_first: "Do this first…", "Fă-l primul…";
    move_it_up: "Move it up", "Mută-l sus";
    as_soon_as_can_be: "It would be no sooner.", "Nu ar fi gata mai devreme.";
    trim: "Trim to what is likely…", "Redu la ce este probabil…";
    trim_keeps_the_rest_out:
        "These have under two chances in three of being done. They go to the backlog, and nothing takes their place.",
        "Acestea au sub două șanse din trei de a fi gata. Trec în backlog și nimic nu le ia locul.";
}

impl Lang {
    /// To the nearest 5%. Nothing is certain, either way.
    pub fn chance(chance: f64) -> String {
        match (chance * 20.0).round() as u32 * 5 {
            0 => "<5%".to_owned(),
            percent => format!("{}%", percent.min(95)),
        }
    }

    pub fn likely(self, chance: f64) -> String {
        let chance = Self::chance(chance);
        say!(self, "{chance} likely", "șanse {chance}")
    }

    /// None if the sprint has no work, or nothing to go by.
    pub fn surely_done(self, sprint: &Sprint, forecast: &Forecast) -> Option<String> {
        self.sure_figure(sprint, forecast).map(|Figure { value, caption }| format!("{value} {caption}"))
    }

    pub fn sure_figure(self, sprint: &Sprint, forecast: &Forecast) -> Option<Figure> {
        if forecast.lacks_chances || forecast.sure.amount() == 0 && !forecast.items.iter().any(|it| it.is_in_sprint) {
            return None;
        }
        let work = self.rough(sprint.measure(), forecast.sure);
        if forecast.sure.amount() == 0 {
            return Some(Figure {
                value: say!(self, "nothing", "nimic"),
                caption: say!(self, "is sure to be done", "nu este sigur că va fi gata"),
            });
        }
        let caption = if sprint.under_way.values().any(|it| it.is_assumed) {
            say!(
                self,
                "done, 85 times in 100, if what is assumed to be left is right",
                "gata, în 85 de cazuri din 100, dacă resturile presupuse sunt corecte"
            )
        } else {
            say!(self, "done, 85 times in 100", "gata, în 85 de cazuri din 100")
        };
        Some(Figure { value: say!(self, "{work} or more", "cel puțin {work}"), caption })
    }

    /// As in `5 Mar`. No forecast knows the weekday.
    pub fn far_day(self, sprint: &Sprint, day: Option<Day>) -> String {
        match day.map(|day| (day, sprint.settings.date(day))) {
            Some((_, Some(date))) => format!("{} {}", date.day(), self.month(date)),
            Some((day, None)) => self.short_day(sprint, day),
            None => say!(self, "1 year+", "1 an+"),
        }
    }

    /// As in `94 points, 12 guessed`.
    pub fn left_of_epic(self, sprint: &Sprint, epic: &Epic) -> String {
        let (measure, grain) = (sprint.measure(), sprint.grain());
        let (left, guessed) =
            (self.rough(measure, grain.round(epic.left)), self.rough_number(grain.round(epic.guessed)));
        match measure {
            Measure::Issues => say!(self, "{left}, with no estimates", "{left}, fără estimări"),
            _ if epic.guessed.amount() == 0 => left,
            _ => say!(self, "{left}, {guessed} of them guessed", "{left}, ghicit: {guessed}"),
        }
    }

    /// What is left of it and, unless the pace is a guess, its dates.
    pub fn epic_facts(self, sprint: &Sprint, forecast: &Forecast, epic: &Epic) -> String {
        let left = self.left_of_epic(sprint, epic);
        let [likely, sure] = [epic.dates.likely, epic.dates.sure].map(|day| self.far_day(sprint, day));
        let facts = match (epic.dates.likely, epic.dates.sure) {
            _ if forecast.is_guess => return left,
            (None, _) => say!(self, "{left} · likely to take over a year", "{left} · probabil durează peste un an"),
            (_, None) => {
                say!(
                    self,
                    "{left} · likely by {likely}, may take over a year",
                    "{left} · probabil până pe {likely}, poate dura peste un an"
                )
            }
            _ => say!(
                self,
                "{left} · likely by {likely}, 85% sure by {sure}",
                "{left} · probabil până pe {likely}, 85% sigur până pe {sure}"
            ),
        };
        [facts].into_iter().chain(self.likely_late(epic)).collect::<Vec<String>>().join(" · ")
    }

    pub fn likely_late(self, epic: &Epic) -> Option<String> {
        let issues = self.count(epic.likely_late as u64, ISSUES);
        (epic.likely_late > 0).then(|| say!(self, "{issues} likely late", "probabil întârzie: {issues}"))
    }

    pub fn hold_up(self, sprint: &Sprint, epic: &Epic) -> Option<String> {
        let (group, day) = epic.held_up_by.as_ref()?;
        let day = self.far_day(sprint, Some(*day));
        let day = day.trim_end_matches('.');
        Some(say!(
            self,
            "{group} holds it up: the rest is likely by {day}.",
            "{group} îl ține pe loc: restul este probabil gata până pe {day}."
        ))
    }

    pub fn forecast_grounds(self, forecast: &Forecast) -> &'static str {
        match forecast {
            Forecast { lacks_chances: true, .. } => self.no_chances(),
            Forecast { is_guess: true, .. } => self.no_dates(),
            _ => self.forecast_assumes(),
        }
    }

    pub fn trim_away(self, count: usize) -> String {
        let issues = self.count(count as u64, ISSUES);
        say!(self, "Take out {issues}", "Scoate {issues}")
    }

    pub fn would_leave(self, ids: &str) -> String {
        say!(self, "Leaves this sprint: {ids}.", "Ies din acest sprint: {ids}.")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chance_is_never_a_certainty() {
        assert_eq!([0.0, 0.03, 0.624, 0.626, 1.0].map(Lang::chance), ["<5%", "5%", "60%", "65%", "95%"]);
    }
}
