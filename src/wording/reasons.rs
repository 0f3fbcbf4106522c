//! Why an event is left out, where priorities are counted.

use compact_str::CompactString;

use super::Lang;
use super::quantities::{BLOCKS, POINTS};
use super::teams::listed;
use crate::formats::text::Brief;
use crate::model::{Minutes, Sprint};
use crate::planner::{LeftOut, Reason, Weights};

/// How many other events a reason names.
const NAMED: usize = 4;

impl Lang {
    #[expect(clippy::too_many_lines, reason = "a sentence for each reason, in two languages")]
    pub fn reason(self, sprint: &Sprint, out: &LeftOut) -> String {
        if let Some(lost) = self.lost_pin(sprint, out.task) {
            return lost;
        }
        let peers = self.pick("events of the same or higher priority", "evenimentele cu prioritate egală sau mai mare");
        let misfit = self.pick(
            "There is enough free time, but in gaps of the wrong lengths.",
            "Este destul timp liber, dar în intervale de lungimi nepotrivite.",
        );
        match out.reason {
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
            Reason::Pinned { ref ids, longest } => {
                let ids = self.a_few(ids);
                let gap = longest.map(|longest| self.duration(longest)).map_or(String::new(), |longest| {
                    say!(
                        self,
                        " The longest gap that is left has {longest}.",
                        " Cel mai lung interval rămas are {longest}."
                    )
                });
                say!(
                    self,
                    "The time that is pinned for {ids} is in its way.{gap}",
                    "Timpul fixat pentru {ids} îi stă în cale.{gap}"
                )
            }
            Reason::NoTimeAfter { ref ids } => {
                let ids = self.a_few(ids);
                say!(
                    self,
                    "It would fit by itself, but too little time is left after {ids}, which it waits for.",
                    "Singur ar încăpea, dar rămâne prea puțin timp după {ids}, după care așteaptă.",
                )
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

    fn a_few(self, ids: &[CompactString]) -> String {
        let named = ids.iter().take(NAMED).map(CompactString::as_str);
        match ids.len().saturating_sub(NAMED) {
            0 => listed(named, self.and()),
            more => format!("{} {}", named.collect::<Vec<&str>>().join(", "), self.and_more(more)),
        }
    }
}
