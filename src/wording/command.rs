//! Sentences that only the command line has.

use std::fmt::Display;

use super::Lang;
use super::quantities::RUNS;

labels! {
    could_learn: "This export has finished sprints. Add --learn to plan at the team's own pace.", "Acest export are sprinturi încheiate. Adaugă --learn ca să planifici în ritmul echipei.";
    how_to_name_owners: "To say whose a calendar is, use --owner FILE=NAME or --owner FILE=all.", "Ca să spui al cui este un calendar, folosește --owner FIȘIER=NUME sau --owner FIȘIER=all.";
    backlogs_need_a_start:
        "A backlog is merged into an input with dates. Add a line such as “start 2027-01-04” at its top.",
        "Un backlog se îmbină cu o intrare care are date. Adaugă sus o linie precum „start 2027-01-04”.";
    person_needs_format:
        "“--person” goes with “--format ics”, “csv” or “grid”. The other formats give the whole plan.",
        "„--person” se folosește cu „--format ics”, „csv” sau „grid”. Celelalte formate dau tot planul.";
    error: "error", "eroare";
    caution: "warning", "atenție";
    note: "note", "notă";
    standard_input: "standard input", "intrarea standard";
    standard_output: "standard output", "ieșirea standard";
    both_from_standard_input:
        "The input and the answer cannot both come from standard input.",
        "Intrarea și răspunsul nu pot veni amândouă de la intrarea standard.";
    too_many_files: "There are more arguments than this system's checkers take.", "Sunt mai multe argumente decât primesc verificatoarele acestui sistem.";
    interrupted: "Interrupted.", "Întrerupt.";
}

impl Lang {
    pub fn not_among_the_files(self, file: &str) -> String {
        say!(
            self,
            "--owner names {file}, which is not among the files.",
            "--owner numește {file}, care nu este printre fișiere."
        )
    }

    pub fn assumed_assignee(self, name: &str) -> String {
        say!(
            self,
            "The input holds the work of {name}, so only that was taken. (--assignee NAME, --team)",
            "Intrarea conține sarcinile pentru {name}, deci doar acelea au fost preluate. (--assignee NAME, --team)"
        )
    }

    pub fn cannot_read(self, name: &str, cause: &dyn Display) -> String {
        say!(self, "Cannot read {name}: {cause}", "Nu pot citi {name}: {cause}")
    }

    pub fn cannot_write(self, name: &str, cause: &dyn Display) -> String {
        say!(self, "Cannot write {name}: {cause}", "Nu pot scrie {name}: {cause}")
    }

    pub fn cannot_run(self, name: &str, cause: &dyn Display) -> String {
        say!(self, "Cannot run {name}: {cause}", "Nu pot rula {name}: {cause}")
    }

    pub fn bad_input(self, problem: &str) -> String {
        say!(self, "The input file is faulty. {problem}", "Fișierul de intrare este greșit. {problem}")
    }

    pub fn run_of(self, run: u32, runs: u32) -> String {
        say!(self, "Run {run} of {runs}", "Rularea {run} din {runs}")
    }

    pub fn all_passed(self, runs: u32, optimal: u32) -> String {
        let accepted = runs - optimal;
        let runs = self.count(runs.into(), RUNS);
        say!(
            self,
            "Passed {runs}: {optimal} optimal, {accepted} accepted.",
            "Nicio greșeală în {runs}. Optime: {optimal}; acceptate: {accepted}."
        )
    }

    pub fn failed_on(self, run: u32, command: &str, events: usize) -> String {
        let events = self.events(events);
        say!(
            self,
            "Run {run} failed, on the sprint from “{command}”. Shrunk to {events}, it still fails.",
            "Rularea {run} a eșuat, pe sprintul dat de „{command}”. Micșorat la {events}, tot eșuează.",
        )
    }

    pub fn too_many_days_for_rules(self, most: u32) -> String {
        say!(self, "With --rules, --days is at most {most}.", "Cu --rules, --days este cel mult {most}.")
    }

    pub fn seed_used(self, seed: u64) -> String {
        say!(self, "The seed is {seed}.", "Sămânța este {seed}.")
    }
}

impl Lang {
    pub fn calendars_need_dates(self) -> &'static str {
        self.pick(
            "Calendar files alone need --start and --days.",
            "Fișierele de calendar, singure, au nevoie de --start și --days.",
        )
    }

    pub fn assumed_dates(self, start: chrono::NaiveDate, days: u32) -> String {
        let days = self.count(days.into(), super::quantities::DAYS);
        say!(
            self,
            "The sprint has {days} from {start}. Change that with --start and --days.",
            "Sprintul are {days} începând cu {start}. Schimbă asta cu --start și --days."
        )
    }
}

impl Lang {
    pub fn remembered(self, choices: &str) -> String {
        say!(
            self,
            "Where no flag says otherwise, as in the last import: {choices}.",
            "Unde nicio opțiune nu spune altceva, ca la ultimul import: {choices}."
        )
    }
}

labels! {
    now_needs_a_start: "--now is a date, and the sprint has no start. Give a day's number.", "--now este o dată, iar sprintul nu are început. Dă numărul unei zile.";
    now_is_past: "--now is before the sprint's own “now”, and the past is never planned again.", "--now este înainte de „now” din sprint, iar trecutul nu se mai planifică.";
}

impl Lang {
    pub fn is_missing(self, id: &str) -> String {
        say!(
            self,
            "“{id}” was in the last export and is missing from this one. It stays: remove its line if it is gone, or add “done”.",
            "„{id}” era în ultimul export și lipsește din acesta. Rămâne: șterge-i linia dacă nu mai există sau adaugă „done”."
        )
    }
}
