//! The words for a sprint that is under way.

use super::Lang;
use crate::formats::text::Brief;
use crate::model::{Measure, Minutes, Scale, Settings, Size, Slot, Sprint, TaskIndex};

labels! {
    plan_is_agreed: "The plan is now agreed: changes will move as little as they can.", "Planul este acum stabilit: schimbările vor muta cât mai puțin.";
    as_agreed: "As agreed: nothing has moved.", "Cum s-a stabilit: nimic nu s-a mutat.";
    accept: "Accept", "Acceptă";
    plan_afresh: "Plan afresh", "Planifică de la zero";
    today: "Today", "Azi";
    nothing_today: "No more work is planned for today.", "Nu mai este nimic în plan pentru azi.";
    partly_past: "Part of this plan lies in the past.", "O parte din acest plan este în trecut.";
    catch_up: "Catch up", "Adu la zi";
    plan_from_now: "Plan from now", "Planifică de acum";
    all_as_planned: "All went as planned", "Totul a mers după plan";
    remains: "Remains", "Rămâne";
    mark_done: "Done", "Terminat";
    not_done: "Not done", "Neterminat";

    is_done: "done", "terminat";
    is_past: "agreed, and now past", "stabilit, acum în trecut";
    progress_title: "Progress", "Progres";
    review_title: "Sprint review", "Revizia sprintului";
    copy_review: "Copy the summary", "Copiază rezumatul";
    what_remains: "What remains", "Ce rămâne";
    sprint_is_over: "This sprint is over.", "Acest sprint s-a încheiat.";
    next_sprint: "Next sprint", "Sprintul următor";
    next_sprint_started:
        "Unfinished work, people and repeating meetings are carried over. The last sprint stays in the list.",
        "Munca neterminată, persoanele și ședințele repetate sunt preluate. Sprintul trecut rămâne în listă.";
    help_agreed_title: "A sprint under way", "Un sprint în curs";
    help_agreed_sample:
        "name \"Sprint 42\"\nstart 2027-01-04\nnow 3 9:00\ndays 10\nfixed:\ngym tue,thu 16:00 1h\nto plan:\ndesign 3h 5 done\napi 6h 5 after design\nagreed:\ndesign 1 9:00\napi 3 9:00",
        "name \"Sprint 42\"\nstart 2027-01-04\nnow 3 9:00\ndays 10\nfixed:\nsport tue,thu 16:00 1h\nto plan:\nschița 3h 5 done\napi 6h 5 after schița\nagreed:\nschița 1 9:00\napi 3 9:00";
    help_agreed:
        "A length is what remains. The agreed plan never lowers the score: of the best plans, one that moves little is chosen.",
        "Durata este cât a rămas. Planul stabilit nu scade scorul: dintre planurile optime se alege unul care mută puțin.";
}

impl Lang {
    pub fn what_is_done(self, settings: &Settings, clock: Slot) -> String {
        let date = settings.date(clock.day).map(|date| self.date(date)).unwrap_or_default();
        say!(
            self,
            "Agreed work lies in the past. Tick what is done by {date}, and say how much remains of the rest.",
            "O parte din munca stabilită este în trecut. Bifează ce este terminat până {date} și spune cât rămâne din rest.",
        )
    }

    pub fn finish_all(self, length: Size) -> String {
        say!(self, "All {length} done", "Gata toate cele {length}")
    }

    pub fn tick(self, id: &str) -> String {
        say!(self, "{id} is done", "{id} este terminat")
    }

    pub fn planned_so_far(self, past: Size) -> String {
        say!(self, "{past} planned so far", "{past} în plan până acum")
    }

    pub fn agreed_so_far(self, sprint: &Sprint, task: TaskIndex, past: Minutes) -> String {
        let who: String = sprint.crew(task).map(|crew| self.crew(crew) + ", ").unwrap_or_default();
        let past = Brief(past);
        say!(self, "{who}{past} agreed so far", "{who}{past} stabilite până acum")
    }

    /// So many minutes of work, in the team's unit.
    pub fn work_in(self, scale: Scale, minutes: u64) -> String {
        if scale.measure == Measure::Hours {
            self.duration(minutes)
        } else {
            self.rough(scale.measure, scale.work_in(minutes))
        }
    }

    pub fn remaining(self, scale: Scale, planned: u64, agreed: u64) -> String {
        let [planned, agreed] = [planned, agreed].map(|minutes| self.work_in(scale, minutes));
        say!(
            self,
            "Work that remains of the commitment: {planned}. Expected by now: {agreed}.",
            "Muncă rămasă din ce s-a asumat: {planned}. Era de așteptat acum: {agreed}."
        )
    }
}
