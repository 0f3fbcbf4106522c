//! The words for a sprint that is under way.

use super::Lang;
use crate::model::{Key, Keyed, Measure, Progress, Size, Sprint};
use crate::operations::export::Whereabouts;

labels! {
    plan_is_agreed: "The plan is now agreed: changes will move as little as they can.", "Planul este acum stabilit: schimbările vor muta cât mai puțin.";
    as_agreed: "As agreed: nothing has moved.", "Cum s-a stabilit: nimic nu s-a mutat.";
    changed_elsewhere: "This sprint has been changed in another tab.", "Acest sprint a fost modificat în altă filă.";
    show_that_version: "Go on from that version", "Continuă de la acea versiune";
    later_leave_from: "Later leave, from", "Concediu ulterior, de la";
    later_leave_until: "Until", "Până la";
    accept: "Accept", "Acceptă";
    plan_afresh: "Plan afresh", "Planifică de la zero";
    today: "Today", "Azi";
    nothing_today: "No more work is planned for today.", "Nu mai este nimic în plan pentru azi.";
    partly_past: "Part of this plan lies in the past.", "O parte din acest plan este în trecut.";
    start_now: "Start it now", "Începe-l acum";
    under_way_title: "Under way", "În lucru";
    whose_day: "Whose day", "Ziua cui";
    review_tab: "Review", "Revizie";
    works_on: "Works on", "Lucrează";
    all_missing: "All of them", "Toate";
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
    next_sprint_opened: "The next sprint was there already, and is now open.", "Sprintul următor exista deja și este acum deschis.";
    help_agreed_title: "A sprint under way", "Un sprint în curs";
    help_agreed_sample:
        "name \"Sprint 42\"\nstart 2027-01-04\nnow 3 9:00\ndays 10\nfixed:\ngym tue,thu 16:00 1h\nto plan:\ndesign 3h 5 done\napi 6h 5 after design\nagreed:\ndesign 1 9:00\napi 3 9:00",
        "name \"Sprint 42\"\nstart 2027-01-04\nnow 3 9:00\ndays 10\nfixed:\nsport tue,thu 16:00 1h\nto plan:\nschița 3h 5 done\napi 6h 5 after schița\nagreed:\nschița 1 9:00\napi 3 9:00";
    help_agreed:
        "A report such as “left 4h 3” says what remained on a day. The agreed plan never lowers the score: of the best plans, one that moves little is chosen.",
        "Un raport precum „left 4h 3” spune cât rămăsese într-o zi. Planul stabilit nu scade scorul: dintre planurile optime se alege unul care mută puțin.";
}

impl Lang {
    pub fn finish_all(self, length: Size) -> String {
        say!(self, "Finish all {length}", "Termină tot: {length}")
    }

    pub fn leave(self, first: chrono::NaiveDate, last: chrono::NaiveDate) -> String {
        let dates =
            if first == last { self.date(first) } else { format!("{} – {}", self.date(first), self.date(last)) };
        say!(self, "Away {dates}", "Lipsește {dates}")
    }

    pub fn tick(self, id: &str) -> String {
        say!(self, "{id} is done", "{id} este terminat")
    }

    /// Beside a figure that is what remains of this estimate.
    pub fn left_of(self, estimate: Size, is_assumed: bool) -> String {
        if is_assumed {
            say!(self, "assumed left of {estimate}", "presupus rămas din {estimate}")
        } else {
            say!(self, "left of {estimate}", "rămas din {estimate}")
        }
    }

    pub fn what_is_left_of(self, id: &str) -> String {
        say!(self, "What is left of {id}", "Cât a rămas din {id}")
    }

    pub fn has_run_out(self, name: Option<&str>, item: &str) -> String {
        match name {
            Some(name) => say!(
                self,
                "{name} has no work after today. Next in the backlog: {item}.",
                "{name} nu mai are de lucru după ziua de azi. Urmează în backlog: {item}."
            ),
            None => say!(
                self,
                "There is no work after today. Next in the backlog: {item}.",
                "Nu mai este de lucru după ziua de azi. Urmează în backlog: {item}."
            ),
        }
    }

    pub fn take_it(self, item: &str) -> String {
        match Keyed::of(item).key {
            Some(Key(key)) => say!(self, "Add {key} to the sprint", "Adaugă {key} în sprint"),
            None => say!(self, "Add it to the sprint", "Adaugă-l în sprint"),
        }
    }

    pub fn are_missing(self, count: usize) -> String {
        say!(
            self,
            "In the last export, and missing from this one: {count}. What has become of them?",
            "În ultimul export, dar lipsă din acesta: {count}. Ce s-a întâmplat cu ele?"
        )
    }

    pub fn whereabouts(self, said: Whereabouts) -> &'static str {
        match said {
            Whereabouts::Stays => self.pick("Still open: keep", "Încă deschis: păstrează"),
            Whereabouts::Done => self.pick("Done", "Terminat"),
            Whereabouts::Gone => self.pick("Gone: remove", "Nu mai există: șterge"),
        }
    }

    /// What an export has told of the sprint that is over.
    pub fn closing(self, sprint: &Sprint, progress: &Progress) -> String {
        format!("{}. {}.", self.plain_title(sprint), self.progress_figures(sprint, progress, true))
    }

    /// So many minutes of work, in the team's unit.
    pub fn work_in(self, progress: &Progress, minutes: u64) -> String {
        let work = progress.grain.round(progress.scale.work_in(minutes));
        if progress.scale.measure == Measure::Hours {
            self.work(Measure::Hours, work)
        } else {
            self.rough(progress.scale.measure, work)
        }
    }

    pub fn remaining(self, progress: &Progress, agreed: u64) -> String {
        let planned = self.about(self.work(progress.scale.measure, progress.remaining()), progress.is_assumed());
        let agreed = self.work_in(progress, agreed);
        say!(
            self,
            "Work that remains of the commitment: {planned}. Expected by this morning: {agreed}.",
            "Muncă rămasă din ce s-a asumat: {planned}. Era de așteptat azi-dimineață: {agreed}."
        )
    }
}
