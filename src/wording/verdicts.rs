//! Sentences about somebody's answer.

use super::Lang;
use crate::checker::{Report, Shortfall, Verdict};
use crate::model::Sprint;

/// How many ids a sentence lists.
const LISTED: usize = 8;

impl Lang {
    pub fn verdict(self, verdict: Verdict) -> &'static str {
        match verdict {
            Verdict::Optimal => self.pick("Optimal", "Optim"),
            Verdict::Accepted => self.pick("Accepted", "Acceptat"),
            Verdict::Wrong => self.pick("Wrong", "Greșit"),
            Verdict::Unreadable => self.pick("Unreadable", "Ilizibil"),
            Verdict::Unproven => self.pick("Unproven", "Nedemonstrat"),
            Verdict::BeatsProof => self.pick("Beats the proof", "Infirmă demonstrația"),
        }
    }

    pub fn unreadable(self) -> &'static str {
        self.pick("The answer is not in the output format.", "Răspunsul nu este în formatul de ieșire.")
    }

    /// What the verdict means for this answer.
    pub fn meaning(self, report: &Report, strict: bool) -> &'static str {
        match report.verdict {
            Verdict::Optimal => self.pick("It breaks no rule and has the best score.", "Respectă toate regulile și are cel mai bun scor."),
            Verdict::Accepted if strict => self.pick(
                "It fails strict grading: it breaks no rule, but other places for its higher priorities give a better score.",
                "Nu trece notarea strictă: respectă regulile, dar altă așezare a priorităților mari dă un scor mai bun.",
            ),
            Verdict::Accepted => self.pick(
                "It breaks no rule and wastes no room, but other places for its higher priorities give a better score.",
                "Respectă regulile și nu irosește loc, dar altă așezare a priorităților mari dă un scor mai bun.",
            ),
            Verdict::Wrong if report.faults.is_empty() && report.shortfall.as_ref().is_some_and(|it| it.item.is_some()) => self.pick(
                "It breaks no rule, but an item could fare better.",
                "Respectă regulile, dar un element ar putea sta mai bine.",
            ),
            Verdict::Wrong if report.faults.is_empty() => self.pick(
                "It breaks no rule, but leaves out events that fit.",
                "Respectă regulile, dar lasă pe dinafară evenimente care încap.",
            ),
            Verdict::Wrong => self.pick("It breaks the rules.", "Încalcă regulile."),
            Verdict::Unreadable => self.unreadable(),
            Verdict::BeatsProof => self.pick(
                "It passes: it breaks no rule, and beats what Sprintfit had proven. Sprintfit is at fault; please report this input.",
                "Trece: respectă regulile și întrece ce demonstrase Sprintfit. Greșeala este a lui Sprintfit; te rugăm să raportezi această intrare.",
            ),
            Verdict::Unproven => self.pick(
                "It breaks no rule, but the search ran out of budget: its score is compared with the best found, not proven.",
                "Respectă regulile, dar căutarea și-a epuizat bugetul: scorul este comparat cu cel mai bun găsit, nedemonstrat.",
            ),
        }
    }

    pub fn better_plan(self, report: &Report) -> &'static str {
        match report.shortfall {
            Some(_) => self.pick("A better plan", "Un plan mai bun"),
            None => self.pick("A right answer", "Un răspuns corect"),
        }
    }

    /// The first thing that is wrong with an answer.
    pub fn first_fault(self, sprint: &Sprint, report: &Report) -> Option<String> {
        let fault = report.faults.items.first().map(|fault| self.on_line(fault.span, &self.fault(sprint, fault)));
        fault.or_else(|| self.shortfall(sprint, report))
    }

    /// Where the answer falls short, and what the better plan does about it.
    pub fn shortfall(self, sprint: &Sprint, report: &Report) -> Option<String> {
        let Shortfall { priority, has, could_have, changed, item } = report.shortfall.as_ref()?;
        if let Some(item) = *item {
            return Some(self.item_shortfall(sprint, item));
        }
        let has = self.events(*has);
        let counts = say!(
            self,
            "Priority {priority} falls short: the answer plans {has}, and could plan {could_have}.",
            "Prioritatea {priority} rămâne în urmă: răspunsul are {has} și ar putea avea {could_have}.",
        );
        let mut ids: Vec<String> =
            changed.items.iter().take(LISTED).map(|&task| sprint.tasks[task].id.to_string()).collect();
        let more = changed.items.len() + changed.more - ids.len();
        ids.extend((more > 0).then(|| self.and_more(more)));
        let ids = ids.join(", ");
        Some(match changed.items.len() {
            0 if sprint.tasks.iter().all(|task| task.priority <= *priority) => counts,
            0 => say!(
                self,
                "{counts} The higher priorities can stay where they are.",
                "{counts} Prioritățile mai mari pot rămâne pe loc."
            ),
            _ => say!(
                self,
                "{counts} For that, the better plan changes these of higher priority: {ids}.",
                "{counts} Pentru asta, planul mai bun schimbă, dintre cele cu prioritate mai mare: {ids}.",
            ),
        })
    }
}
