//! Sentences about programs under test.

use super::Lang;
use crate::checker::Verdict;
use crate::grading::suite::Group;
use crate::grading::{Ending, Grade, Step};

labels! {
    shrinking: "Shrinking the input", "Se micșorează intrarea";
    smallest_input: "Input", "Intrare";
    programs_answer: "The program's answer", "Răspunsul programului";
    programs_errors: "The program's standard error", "Erorile scrise de program";
    the_fault: "Fault", "Greșeală";
    right_answer: "A right answer", "Un răspuns corect";
}

impl Lang {
    pub fn grade(self, grade: Grade) -> &'static str {
        match grade {
            Grade::Optimal => self.verdict(Verdict::Optimal),
            Grade::Accepted => self.verdict(Verdict::Accepted),
            Grade::Wrong => self.verdict(Verdict::Wrong),
            Grade::Unreadable => self.verdict(Verdict::Unreadable),
            Grade::Crashed => self.pick("Crashed", "Eroare la rulare"),
            Grade::OverLimit => self.pick("Over a limit", "Limită depășită"),
            Grade::NotCompiled => self.pick("Not compiled", "Necompilat"),
        }
    }

    pub fn group(self, group: Group) -> &'static str {
        match group {
            Group::Example => self.pick("Example", "Exemplu"),
            Group::Edge => self.pick("Edge cases", "Cazuri limită"),
            Group::Random => self.pick("Random", "Aleatoare"),
            Group::Greedy => self.pick("Against greedy", "Contra greedy"),
            Group::Large => self.pick("Large (not counted)", "Mare (nu contează)"),
        }
    }

    pub fn step_of(self, step: Step, tests: usize) -> String {
        let Step::Test { index, .. } = step else { return self.shrinking().to_owned() };
        let number = index + 1;
        say!(self, "Test {number} of {tests}", "Testul {number} din {tests}")
    }

    pub fn failed_test(self, name: &str, events: usize) -> String {
        let events = self.events(events);
        say!(
            self,
            "Test {name} failed. The smallest failing input found has {events}.",
            "Testul {name} a eșuat. Cea mai mică intrare găsită pe care eșuează are {events}.",
        )
    }

    pub fn prompts(self, prompts: &[String]) -> String {
        let quoted: Vec<String> = prompts.iter().map(|words| say!(self, "“{words}”", "„{words}”")).collect();
        let quoted = quoted.join(", ");
        say!(
            self,
            "These words around its answer were passed over: {quoted}.",
            "Aceste cuvinte din jurul răspunsului au fost trecute cu vederea: {quoted}."
        )
    }

    pub fn ending(self, ending: &Ending) -> String {
        match ending {
            Ending::Crashed(status) => {
                say!(self, "The program crashed ({status}).", "Programul s-a oprit cu eroare ({status}).")
            }
            Ending::Threw => say!(
                self,
                "The program threw an exception, and nothing caught it.",
                "Programul a aruncat o excepție pe care nu a prins-o nimeni.",
            ),
            Ending::WroteToNull => say!(
                self,
                "The program wrote through a null pointer, as into a vector that was never resized.",
                "Programul a scris printr-un pointer nul, de pildă într-un vector care nu a fost redimensionat.",
            ),
            Ending::TooDeep => say!(
                self,
                "The program's calls went deeper than the browser allows.",
                "Apelurile programului au mers mai adânc decât permite browserul.",
            ),
            Ending::OutOfTurn => say!(
                self,
                "The tests together took most of a minute, so the rest were not run.",
                "Testele au durat împreună aproape un minut, deci restul nu au mai fost rulate.",
            ),
            Ending::TimedOut { seconds } => say!(
                self,
                "The program timed out after {seconds} s, and was stopped.",
                "Programul a depășit limita de {seconds} s și a fost oprit."
            ),
            Ending::WroteTooMuch => {
                say!(
                    self,
                    "The program wrote too much, and was stopped.",
                    "Programul a scris prea mult și a fost oprit."
                )
            }
            Ending::OutOfMemory { mebibytes } => say!(
                self,
                "The program needs more than {mebibytes} MiB of memory.",
                "Programul are nevoie de peste {mebibytes} MiB de memorie."
            ),
            Ending::Missing => say!(self, "There is no output for this test.", "Lipsește ieșirea pentru acest test."),
        }
    }
}
