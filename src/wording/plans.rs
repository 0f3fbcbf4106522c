//! Sentences about a plan.

use super::Lang;
use crate::model::{Changes, Fixed, Level, Minutes, Priority, Sprint, TaskIndex, Warning};
use crate::planner::{Doubt, LeftOut, Plan, Proof, Quality};

labels! {
    left_out_title: "Left out", "Rămase pe dinafară";
    fixed_events: "Fixed events", "Evenimente planificate";
    past_or_done: "Past or done", "Trecut sau terminat";
    priority: "Priority", "Prioritate";
}

impl Lang {
    pub fn quality(self, quality: Quality) -> &'static str {
        match quality {
            Quality::Proven => self.pick("Proven best", "Optim demonstrat"),
            Quality::BestFound => self.pick("Best found, not proven", "Cel mai bun găsit, nedemonstrat"),
        }
    }

    /// How far a plan can be trusted. A proof over estimates that are mostly guesses is not worth a word.
    pub fn badge(self, sprint: &Sprint, plan: &Plan) -> Option<String> {
        if !sprint.is_in_order || plan.proof != Proof::Complete {
            return Some(self.standing(sprint, &sprint.score(&plan.placements), &plan.proof));
        }
        let is_mostly_guessed = sprint.volume(&plan.placements).is_mostly_guessed;
        (!is_mostly_guessed).then(|| say!(self, "Best for these estimates", "Optim pentru aceste estimări"))
    }

    /// How far down the score is proven, as in "Best down to ★2".
    pub fn standing(self, sprint: &Sprint, score: &[Level], proof: &Proof) -> String {
        if let Some(standing) = proof.items_proven().and_then(|proven| self.proven_down_to(sprint, proven)) {
            return standing;
        }
        let above = |doubt: &Doubt| score.iter().take_while(|level| level.priority > doubt.priority).last();
        match proof.doubts().first().and_then(above) {
            Some(Level { priority, .. }) => say!(self, "Best down to ★{priority}", "Optim până la ★{priority}"),
            None => self.quality(proof.quality()).to_owned(),
        }
    }

    /// What could still be better, unless the plan is proven.
    pub fn doubt(self, sprint: &Sprint, proof: &Proof) -> Option<String> {
        if let Some(proven) = proof.items_proven() {
            return Some(self.item_in_doubt(sprint, proven));
        }
        let (&Doubt { priority, more }, lower) = proof.doubts().split_first()?;
        let bound = match more {
            1 => say!(self, "At most one more ★{priority} could fit", "Ar mai putea încăpea cel mult un ★{priority}"),
            _ => say!(
                self,
                "At most {more} more ★{priority} could fit",
                "Ar mai putea încăpea cel mult {more} × ★{priority}"
            ),
        };
        let lower = match lower {
            [] => "",
            _ => self.pick(", and perhaps more of lower priority", ", și poate altele cu prioritate mai mică"),
        };
        Some(say!(
            self,
            "{bound}{lower}. The plan is valid, but the search ran out of budget.",
            "{bound}{lower}. Planul este valid, dar căutarea și-a epuizat bugetul.",
        ))
    }

    /// Both in one, as in "Best down to ★2. At most one more ★1 could fit."
    pub fn proof(self, sprint: &Sprint, plan: &Plan) -> String {
        let Some(standing) = self.badge(sprint, plan) else { return String::new() };
        self.doubt(sprint, &plan.proof).map_or_else(|| format!("{standing}."), |doubt| format!("{standing}. {doubt}"))
    }

    pub fn headline(self, sprint: &Sprint, plan: &Plan) -> String {
        let planned = self.number(sprint.planned(&plan.placements).into_iter().map(u64::from).sum());
        let asked = self.events(sprint.tasks.len());
        match sprint.tasks.len() {
            0 => say!(self, "Nothing to plan yet", "Încă nu este nimic de planificat"),
            _ if sprint.is_in_order => self.items_planned(&sprint.outcomes(&plan.placements)),
            _ => say!(self, "{planned} of {asked} planned", "În plan: {planned} din {asked}"),
        }
    }

    /// None if there are none.
    pub fn changes_from_agreed(self, sprint: &Sprint, changes: &Changes) -> Option<String> {
        let ids = |tasks: &[TaskIndex]| self.some_of(tasks.iter().map(|&task| sprint.tasks[task].id.as_str()));
        let moved = ids(&changes.moved).map(|ids| say!(self, "Moved: {ids}.", "Mutate: {ids}."));
        let entered = ids(&changes.entered).map(|ids| say!(self, "Now in the plan: {ids}.", "Acum în plan: {ids}."));
        let left = ids(&changes.left).map(|ids| say!(self, "Now left out: {ids}.", "Acum pe dinafară: {ids}."));
        [moved, entered, left].into_iter().flatten().reduce(|all, next| all + " " + &next)
    }

    /// The answer to part (a).
    pub fn first_slot(self, sprint: &Sprint, plan: &Plan) -> Option<String> {
        let id = &sprint.tasks.first()?.id;
        Some(match plan.first_slot.map(|slot| self.slot(&sprint.settings, slot)) {
            Some(slot) => say!(self, "First free slot for {id}: {slot}", "Primul interval liber pentru {id}: {slot}"),
            None => say!(self, "No free slot is long enough for {id}", "Niciun interval liber nu ajunge pentru {id}"),
        })
    }

    pub fn length_and_priority(self, length: Minutes, priority: Priority) -> String {
        let length = self.duration(length);
        say!(self, "{length}, priority {priority}", "{length}, prioritate {priority}")
    }

    pub fn warning(self, event: &Fixed, warning: Warning) -> String {
        let id = &event.id;
        match warning {
            Warning::Overlaps(Fixed { id: other, span, .. }) => {
                let line = span.line;
                say!(self, "{id} overlaps {other} (line {line}).", "{id} se suprapune cu {other} (linia {line}).")
            }
            Warning::OutsideHours => {
                say!(self, "{id} runs outside working hours.", "{id} iese din programul de lucru.")
            }
            Warning::PastLastDay => say!(self, "{id} lies past the last day.", "{id} este după ultima zi."),
        }
    }

    /// The reason, and then what would help.
    pub fn left_out(self, sprint: &Sprint, out: &LeftOut) -> String {
        let reason = self.reason(sprint, out);
        self.if_shorter(out).map_or_else(|| reason.clone(), |remedy| format!("{reason} {remedy}"))
    }

    /// Whether a shorter length would help, if that is known.
    pub fn if_shorter(self, out: &LeftOut) -> Option<String> {
        let length = self.duration(out.fits_at);
        Some(match (out.fits_at, out.fits_at_quality) {
            (Minutes::ZERO, Quality::Proven) => {
                say!(self, "Making it shorter would not help.", "Nu ar încăpea nici scurtat.")
            }
            (Minutes::ZERO, Quality::BestFound) => return None,
            (_, Quality::Proven) => {
                say!(self, "It would fit if it took {length}.", "Ar încăpea dacă ar dura {length}.")
            }
            (_, Quality::BestFound) => say!(
                self,
                "It would fit if it took {length}, and perhaps if it took longer.",
                "Ar încăpea dacă ar dura {length}, poate și mai mult.",
            ),
        })
    }
}
