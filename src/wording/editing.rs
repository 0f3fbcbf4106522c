//! The words for editing on the calendar.

use super::Lang;
use super::quantities::DAYS;
use crate::operations::Obstacle;

labels! {
    calendar_hint: "Point at an event for its details. Click it to go to its line.", "Indică un eveniment pentru detalii. Apasă-l ca să ajungi la linia lui.";
    calendar_edit_hint:
        "Drag an event to move it, or drag on free time to add a meeting. Keys: arrows, Shift to resize, P to pin, D for done, N for a meeting, Delete.",
        "Trage un eveniment ca să-l muți, sau trage pe timp liber ca să adaugi o ședință. Taste: săgeți, Shift pentru durată, P fixează, D terminat, N ședință, Delete.";
    calendar_touch_hint: "Tap an event for its details.", "Atinge un eveniment pentru detalii.";
    calendar_touch_edit_hint:
        "Tap an event to move or change it, or free time to add a meeting.",
        "Atinge un eveniment ca să-l muți ori să-l modifici, sau timp liber ca să adaugi o ședință.";
    meeting: "Meeting", "Ședință";
    add_meeting_here: "Add a meeting here", "Adaugă o ședință aici";
    earlier: "Earlier", "Mai devreme";
    later: "Later", "Mai târziu";
    day_before: "A day earlier", "Cu o zi mai devreme";
    day_after: "A day later", "Cu o zi mai târziu";
    shorter: "Shorter", "Mai scurt";
    longer: "Longer", "Mai lung";
    rename: "Rename…", "Redenumește…";
    pin: "Pin here", "Fixează aici";
    unpin: "Unpin", "Eliberează";
    widen: "Wide editor", "Editor lat";
    save_sheet: "Save CSV", "Salvează CSV";
}

impl Lang {
    pub fn removed_all(self, id: &str, days: usize) -> String {
        let days = self.count(days as u64, DAYS);
        say!(
            self,
            "{id} repeats, and was removed from all {days}. Undo brings it back.",
            "{id} se repetă și a fost eliminat din toate cele {days}. Anulează îl readuce."
        )
    }

    pub fn obstacle(self, obstacle: &Obstacle) -> String {
        match obstacle {
            Obstacle::NotFree => {
                say!(self, "It does not fit in the free time there.", "Nu încape în timpul liber de acolo.")
            }
            Obstacle::OffQuarterHour => {
                say!(self, "A meeting starts on a quarter hour.", "O ședință începe la un sfert de oră.")
            }
            Obstacle::OwnRules => {
                say!(self, "Its rules do not allow it there.", "Regulile lui nu îi permit să fie acolo.")
            }
            Obstacle::Prerequisite(id) => {
                say!(
                    self,
                    "It has to wait for {id}. Move that first.",
                    "Trebuie să aștepte după {id}. Mută-l întâi pe acela."
                )
            }
            Obstacle::Dependant(id) => {
                say!(
                    self,
                    "{id} waits for it, and is pinned earlier.",
                    "{id} așteaptă după el și este fixat mai devreme."
                )
            }
        }
    }

    /// Given the ids that an edit let into the plan, those that it left out, and those that are no longer to be planned.
    pub fn changes(self, [entered, left, gone]: [Option<String>; 3]) -> String {
        let sentences = [
            entered.map(|ids| say!(self, "Now in the plan: {ids}.", "Acum în plan: {ids}.")),
            left.map(|ids| say!(self, "Now left out: {ids}.", "Acum pe dinafară: {ids}.")),
            gone.map(|ids| say!(self, "No longer in the plan: {ids}.", "Nu mai sunt în plan: {ids}.")),
        ];
        let all = sentences.into_iter().flatten().reduce(|all, next| all + " " + &next);
        all.unwrap_or(say!(
            self,
            "Nothing entered or left the plan.",
            "Nimic nu a intrat în plan și nu a ieșit din el."
        ))
    }
}
