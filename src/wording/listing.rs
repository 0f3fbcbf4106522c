//! The words of the list of issues: its sections, its filter, selecting, pulling in and splitting.

use compact_str::CompactString;

use super::Lang;
use super::quantities::ISSUES;
use crate::model::{Keyed, Measure};
use crate::operations::{Among, Destination, Trial};

labels! {
    filter: "Filter by text, person, epic or component", "Filtrează după text, persoană, epic sau componentă";
    nothing_in_the_sprint: "Nothing is in the sprint. Pull an issue in from the backlog.", "Nu este nimic în sprint. Include o sarcină din backlog.";
    nothing_in_the_backlog: "Everything is in the sprint. Drag an issue here to keep it for later.", "Totul este în sprint. Trage aici o sarcină ca să o lași pe mai târziu.";
    ends_column: "Ends", "Gata";
    chance_column: "Chance", "Șansă";
    likely_column: "Likely by", "Probabil";
    select_all: "Select all", "Selectează tot";
    select_or_drag: "Click to select, or drag to move. Keys: Space selects, Enter goes to the actions, ↑ and ↓ move it, J and K go to the next row.",
        "Apasă ca să selectezi sau trage ca să muți. Taste: Spațiu selectează, Enter duce la acțiuni, ↑ și ↓ o mută, J și K trec la alt rând.";
    assign_to: "Assign to…", "Atribuie…";
    split: "Split…", "Împarte…";
    tag_does_not_fit: "does not fit", "nu încape";
}

impl Lang {
    pub fn size_column(self, measure: Measure) -> &'static str {
        match measure {
            Measure::Hours => self.pick("Hours", "Ore"),
            Measure::Points => self.pick("Points", "Puncte"),
            Measure::Issues => "",
        }
    }

    pub fn issues_shown(self, shown: usize, all: usize) -> String {
        let issues = self.count(all as u64, ISSUES);
        if shown == all { issues } else { say!(self, "{shown} of {issues}", "{shown} din {issues}") }
    }

    pub fn grip(self, id: &str, place: usize) -> String {
        let place = place + 1;
        say!(
            self,
            "Select {id}. It is number {place}, and the up and down keys move it",
            "Selectează {id}. Este pe locul {place}, iar săgețile sus și jos o mută"
        )
    }

    pub fn selected(self, count: usize) -> String {
        say!(self, "{count} selected", "Selectate: {count}")
    }

    pub fn pulling_in(self, ids: &[CompactString]) -> String {
        let short = || self.some_of(ids.iter().map(|id| Keyed::of(id).short())).unwrap_or_default();
        let ids = if let [only] = ids { only.to_string() } else { short() };
        say!(self, "Pull in {ids}?", "Incluzi {ids}?")
    }

    /// What would come of pulling in so many items.
    pub fn cost_of_pulling(self, trial: &Trial, pulled: usize) -> String {
        if trial.stay_out.len() == pulled {
            return say!(
                self,
                "No place was found where this fits, even at the top. Its row says why.",
                "Nu s-a găsit un loc în care să încapă, nici măcar primul. Rândul său spune de ce."
            );
        }
        let all = |ids: &[CompactString]| self.some_of(ids.iter().map(CompactString::as_str));
        let cost = all(&trial.go_out).map_or_else(
            || say!(self, "Nothing goes out.", "Nu iese nimic din plan."),
            |ids| say!(self, "Goes out: {ids}.", "Ies din plan: {ids}."),
        );
        let more = [
            all(&trial.become_late).map(|ids| say!(self, "Becomes late: {ids}.", "Întârzie: {ids}.")),
            all(&trial.come_too).map(|ids| say!(self, "Comes in too: {ids}.", "Intră și: {ids}.")),
            all(&trial.stay_out).map(|ids| say!(self, "Does not fit even so: {ids}.", "Nu încap nici așa: {ids}.")),
        ];
        let place = match &trial.to {
            Destination::Above(id) => Some(Keyed::of(id).short()),
            _ => None,
        };
        let place = place.map(|id| {
            say!(
                self,
                "The lowest place that fits is above {id}.",
                "Cel mai de jos loc în care încape este deasupra lui {id}."
            )
        });
        more.into_iter().chain([place]).flatten().fold(cost, |all, next| all + " " + &next)
    }

    pub fn is_too_large(self, id: &str) -> String {
        say!(
            self,
            "{id} is more than one person does in a sprint. Split into parts, it stays one issue to the tracker.",
            "{id} este mai mult decât face o persoană într-un sprint. Împărțită, rămâne o singură sarcină în tracker."
        )
    }

    pub fn split_among(self, among: Among, parts: u32) -> String {
        match among {
            Among::People => say!(self, "Split it among {parts} people", "Împarte-o la {parts} persoane"),
            Among::Sprints => say!(self, "Split it over {parts} sprints", "Împarte-o pe {parts} sprinturi"),
        }
    }
}
