//! Sentences about a plan.

use super::Lang;
use super::quantities::{BLOCKS, POINTS};
use crate::formats::text::Brief;
use crate::model::{Changes, Fixed, Level, Minutes, Priority, Sprint, TaskIndex, Warning};
use crate::planner::{Doubt, LeftOut, Plan, Proof, Quality, Reason, Weights};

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
        let standing = self.standing(sprint, &sprint.score(&plan.placements), &plan.proof);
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
        let reason = self.reason(sprint, &out.reason);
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

    pub fn reason(self, sprint: &Sprint, reason: &Reason) -> String {
        let peers = self.pick("events of the same or higher priority", "evenimentele cu prioritate egală sau mai mare");
        let misfit = self.pick(
            "There is enough free time, but in gaps of the wrong lengths.",
            "Este destul timp liber, dar în intervale de lungimi nepotrivite.",
        );
        match *reason {
            Reason::LongerThanDay { day } => {
                let day = self.duration(day);
                say!(
                    self,
                    "It is longer than the working day, which has {day}.",
                    "Este mai lung decât ziua de lucru, care are {day}."
                )
            }
            Reason::LongerThanGaps { longest: Minutes::ZERO } => {
                say!(self, "The sprint has no free time.", "Sprintul nu are timp liber.")
            }
            Reason::LongerThanGaps { longest } => {
                let longest = self.duration(longest);
                say!(
                    self,
                    "It is longer than every gap: the longest has {longest}.",
                    "Este mai lung decât orice interval liber: cel mai lung are {longest}.",
                )
            }
            Reason::NoSharedTime => say!(
                self,
                "Its people are never all free for that long, from a quarter hour on.",
                "Participanții nu sunt niciodată liberi cu toții atât de mult, începând de la un sfert de oră.",
            ),
            Reason::TooLittleTime { left: Minutes::ZERO } => {
                say!(self, "The {peers} leave no free time.", "Nu mai rămâne timp liber după {peers}.")
            }
            Reason::TooLittleTime { left } => {
                let left = self.duration(left);
                say!(
                    self,
                    "The {peers} leave only {left} free.",
                    "Timpul liber rămas după {peers} este de numai {left}."
                )
            }
            Reason::TooFewBlocks { block, weights: Weights { held, taken, needed } } => {
                let held = self.count(held as u64, BLOCKS);
                let block = self.duration(block);
                say!(
                    self,
                    "{misfit} They hold only {held} of {block}; {peers} take {taken}, and it needs {needed} more.",
                    "{misfit} Ele cuprind doar {held} de {block}; {peers} ocupă {taken}, iar lui îi mai trebuie {needed}.",
                )
            }
            Reason::TooFewPoints { unit, points, weights: Weights { held, taken, needed } } => {
                let steps = (1..points.len()).filter(|&at| points[at] > points[at - 1]);
                let steps: Vec<String> =
                    steps.map(|at| format!("{} = {}", Brief((at as u32 + 1) * unit), points[at])).collect();
                let steps = steps.join(", ");
                let held = self.count(held as u64, POINTS);
                say!(
                    self,
                    "{misfit} Give each length the points of the highest step it reaches ({steps}): no gap can hold more \
                     than its own points. The gaps have {held}; {peers} take {taken}, and it needs {needed} more.",
                    "{misfit} Dă fiecărei durate punctele celei mai înalte trepte atinse ({steps}): niciun interval nu \
                     cuprinde mai multe puncte decât are. Intervalele au {held}; {peers} ocupă {taken}, iar lui îi mai \
                     trebuie {needed}.",
                )
            }
            Reason::NoArrangement => say!(
                self,
                "{misfit} No arrangement of the {peers} leaves room for it.",
                "{misfit} Oricum ar fi așezate {peers}, nu rămâne loc pentru el.",
            ),
            Reason::NoTimeWithinRules => {
                say!(self, "Its own rules leave it no time.", "Propriile reguli nu îi lasă timp.")
            }
            Reason::WaitsFor { ref id, .. } => {
                say!(self, "It waits for {id}, which is left out.", "Așteaptă după {id}, care a rămas pe dinafară.")
            }
            Reason::NoRoom => {
                say!(self, "There is no room for it beside the {peers}.", "Nu este loc pentru el lângă {peers}.")
            }
            Reason::InOrder(ref cause) => self.cause(sprint, cause),
            Reason::NoneFound => say!(
                self,
                "The search found no room for it beside the {peers}, but has not proven that there is none.",
                "Căutarea nu i-a găsit loc lângă {peers}, dar nu a demonstrat că nu există.",
            ),
        }
    }
}
