//! Sentences that only the command line has.

use std::fmt::Display;

use super::Lang;
use super::quantities::RUNS;

labels! {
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
    shrinking: "Shrinking the input", "Se micșorează intrarea";
    smallest_input: "Input", "Intrare";
    programs_answer: "The program's answer", "Răspunsul programului";
    programs_errors: "The program's standard error", "Erorile scrise de program";
    the_fault: "Fault", "Greșeală";
    right_answer: "A right answer", "Un răspuns corect";
    endless_output: "The program wrote too much, and was stopped.", "Programul a scris prea mult și a fost oprit.";
}

impl Lang {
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

    pub fn crashed(self, status: &dyn Display) -> String {
        say!(self, "The program crashed ({status}).", "Programul s-a oprit cu eroare ({status}).")
    }

    pub fn timed_out(self, seconds: f64) -> String {
        say!(
            self,
            "The program timed out after {seconds} s, and was stopped.",
            "Programul a depășit limita de {seconds} s și a fost oprit."
        )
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

    pub fn seed_used(self, seed: u64) -> String {
        say!(self, "The seed is {seed}.", "Sămânța este {seed}.")
    }
}
