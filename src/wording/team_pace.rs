//! The words of the part of the page that shows and corrects what was learned of a team.

use super::Lang;
use crate::model::{Measure, Size};

labels! {
    pace_title: "Goal, pace and skills", "Obiectiv, ritm și competențe";
    pace_button: "Goal, pace and skills…", "Obiectiv, ritm și competențe…";
    set_the_pace: "Set the pace…", "Stabilește ritmul…";
    goal: "Sprint goal", "Obiectivul sprintului";
    limit_label: "Most work in the sprint", "Muncă în sprint, cel mult";
    past_sprints: "What the last sprints finished", "Ce au terminat ultimele sprinturi";
    past_sprints_hint: "Correct a figure, or untick a sprint that was not a usual one.", "Corectează o cifră sau debifează un sprint care nu a fost obișnuit.";
    skills_title: "Who can do what", "Cine ce poate face";
    skills_hint: "An issue with no assignee goes to somebody who is ticked for its component.",
        "O sarcină fără responsabil ajunge la cineva bifat la componenta ei.";
    usual_sprint: "A usual sprint", "Un sprint obișnuit";
    per_issue: "An issue takes", "O sarcină durează";
}

impl Lang {
    pub fn how_much_is_finished(self, measure: Measure) -> &'static str {
        match measure {
            Measure::Hours => self.pick(
                "How many hours of estimates does the team finish in a sprint?",
                "Câte ore estimate termină echipa într-un sprint?",
            ),
            Measure::Points => self.pick(
                "How many points does the team finish in a sprint?",
                "Câte puncte termină echipa într-un sprint?",
            ),
            Measure::Issues => self.pick(
                "How many issues does the team finish in a sprint?",
                "Câte sarcini termină echipa într-un sprint?",
            ),
        }
    }

    /// `only` is what the one sprint of the history finished.
    pub fn until_answered(self, measure: Measure, guess: Size, only: Option<Size>) -> String {
        let guess = self.rough(measure, guess);
        if let Some(only) = only.map(|only| self.rough(measure, only)) {
            return say!(
                self,
                "One sprint finished {only}, and one is too few to tell. Until you say, {guess} is a guess.",
                "Un sprint a terminat {only}, dar unul singur nu ajunge. Până spui tu, {guess} este doar o presupunere."
            );
        }
        say!(
            self,
            "There is too little history to tell. Until you say, {guess} is a guess.",
            "Istoricul este prea scurt. Până spui tu, {guess} este doar o presupunere."
        )
    }

    pub fn counts_sprint(self, name: &str) -> String {
        say!(self, "Count {name}", "Socotește {name}")
    }

    pub fn finished_in(self, name: &str) -> String {
        say!(self, "Finished in {name}", "Terminat în {name}")
    }

    pub fn can_do(self, name: &str, group: &str) -> String {
        say!(self, "{name} can do {group}", "{name} poate lucra la {group}")
    }

    /// Offers the meetings that are in every calendar to those who have none.
    pub fn share_meetings<'a>(self, titles: impl Iterator<Item = &'a str>, people: usize) -> String {
        let (titles, people) = (self.some_of(titles).unwrap_or_default(), self.so_many_people(people));
        say!(
            self,
            "Give the meetings that are in every calendar ({titles}) to those who brought none ({people})",
            "Pune ședințele aflate în toate calendarele ({titles}) și celor fără calendar ({people})"
        )
    }
}
