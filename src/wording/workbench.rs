//! Words that only the Programs screen has.

use super::Lang;
use super::quantities::LINES;
use crate::formats::text::Trouble;
use crate::grading::allowance::{Allowance, Habit};
use crate::grading::candidates::{MOST_UNPACKED, MOST_ZIPPED, Refusal};
use crate::grading::grouping::PassedOver;
use crate::grading::turn::Entry;

labels! {
    programs_view: "Programs", "Programe";
    choose_programs: "Grade files…", "Notează fișiere…";
    programs_failed:
        "The files could not be read, or the part that unpacks them could not be loaded. It needs a connection the first time; reload and try again.",
        "Fișierele nu au putut fi citite sau partea care le dezarhivează nu s-a putut încărca. Prima dată are nevoie de conexiune; reîncarcă și încearcă din nou.";
    sample_answer: "Try a wrong answer", "Încearcă un răspuns greșit";
    sample_programs: "Or see the bug found in a greedy program:", "Sau vezi greșeala găsită într-un program greedy:";
    source_code: "Code", "Cod";
    code_placeholder: "Paste a solution in C, C++ or Python.", "Lipește o soluție în C, C++ sau Python.";
    run_tests: "Run the tests", "Rulează testele";
    stop: "Stop", "Oprește";
    resume: "Resume", "Reia";
    kept_in_this_tab: "The grades are kept until you close this tab. Download the CSV to keep them for good.",
        "Notele se păstrează până închizi această filă. Descarcă fișierul CSV ca să le păstrezi.";
    trial: "trial", "încercare";
    reason_title: "Reason", "Motiv";
    save_reports: "Save all reports", "Salvează toate rapoartele";
    own_input: "Run it on my own input", "Rulează-l pe intrarea mea";
    run_once: "Run on this input", "Rulează pe această intrare";
    own_input_title: "On your input", "Pe intrarea ta";
    grades: "Grades", "Note";
    candidate: "Candidate", "Candidat";
    no_programs_yet:
        "Paste a solution and run the tests. Or drop source files, folders or zips: one candidate's, or a whole class's.",
        "Lipește o soluție și rulează testele. Sau trage fișiere sursă, dosare ori arhive zip: ale unui candidat sau ale întregii clase.";
    choose_folder: "Open a folder…", "Deschide un dosar…";
    download_csv: "Download CSV", "Descarcă CSV";
    clear: "Clear", "Golește";
    undo_clear: "Undo", "Anulează";
    note_title: "Note", "Observație";
    grades_not_kept:
        "The browser cannot keep this table: it is too large, or storage is blocked. A reload would lose it, so download the CSV.",
        "Browserul nu poate păstra acest tabel: este prea mare sau stocarea este blocată. O reîncărcare l-ar pierde, deci descarcă fișierul CSV.";
    waiting: "Waiting", "În așteptare";
    stopped: "Stopped", "Oprit";
    not_run: "Not run", "Nerulat";
    compiling: "Compiling…", "Se compilează…";
    compile_timed_out: "Compiling took too long, and was stopped.", "Compilarea a durat prea mult și a fost oprită.";
    edit_code: "Edit this code", "Editează acest cod";
    loose_outputs: "outputs", "ieșiri";
    loose_sources: "files", "fișiere";
    total_a: "Total (a)", "Total (a)";
    total_b: "Total (b)", "Total (b)";
    total_tests: "Total max", "Total max";
    save_report: "Save a report", "Salvează un raport";
    regroup: "Grouped wrongly?", "Grupat greșit?";
    maybe_our_limit: "May be this page's limit", "Poate fi o limită a paginii";
    our_limit:
        "This page's compiler or its limits may be the cause, and not the program. To be sure, run it elsewhere and grade its outputs: see “The tests, and other languages”.",
        "Cauza poate fi compilatorul sau limitele acestei pagini, nu programul. Ca să fii sigur, rulează-l în altă parte și notează-i ieșirile: vezi „Testele și alte limbaje”.";
    all_tests_pass: "It passes every test that counts.", "Trece toate testele care contează.";
    only_accepted:
        "It passes, but on some tests other places for its higher priorities give a better score. Strict grading shows one.",
        "Trece, dar la unele teste altă așezare a priorităților mari dă un scor mai bun. Notarea strictă arată unul.";
    suite_title: "The tests, and other languages", "Testele și alte limbaje";
    download_suite: "Download the inputs", "Descarcă intrările";
    other_languages:
        "For any other language, download the inputs. Save each output under its input's name, as in random-07.out, and drop them here, loose or zipped, with the same seed.",
        "Pentru orice alt limbaj, descarcă intrările. Salvează fiecare ieșire sub numele intrării, precum random-07.out, și trage-le aici, separat sau arhivate, cu aceeași sămânță.";
    how_programs_run:
        "A program gets the sprint on standard input and as input.txt. Its answer is the file that it writes, or else what it prints. A run may take 5 seconds, 256 MiB and 1 MiB of output.",
        "Programul primește sprintul la intrarea standard și în input.txt. Răspunsul este fișierul pe care îl scrie sau, altfel, ce afișează. O rulare are cel mult 5 secunde, 256 MiB și 1 MiB de ieșire.";
    which_compilers:
        "C17 and C++20 are compiled by Clang with libc++, whose sort orders ties differently from GCC's. “long” has 32 bits, there are no threads, and a read through a null pointer does not crash. Python is 3.14.",
        "C17 și C++20 se compilează cu Clang și libc++, al cărui sort așază egalitățile altfel decât GCC. „long” are 32 de biți, nu există fire de execuție, iar citirea printr-un pointer nul nu oprește programul. Python are versiunea 3.14.";
    licences: "The compilers' licences", "Licențele compilatoarelor";
}

impl Lang {
    pub fn loading_compiler(self, done: f64, total: f64) -> String {
        let [done, total] = [done, total].map(|bytes| (bytes / 1e6).round());
        say!(self, "Loading the compiler: {done} of {total} MB", "Se încarcă compilatorul: {done} din {total} MB")
    }

    pub fn no_compiler(self, cause: &str) -> String {
        say!(
            self,
            "The compiler could not be loaded ({cause}). It needs a connection the first time, and a site that has it. Outputs can still be graded.",
            "Compilatorul nu s-a putut încărca ({cause}). Prima dată are nevoie de conexiune și de un site care îl are. Ieșirile pot fi notate în continuare.",
        )
    }

    pub fn other_names(self, names: &[String]) -> String {
        let names = names.join(", ");
        say!(
            self,
            "It opened {names}, and was given the input under that name. The statement's name is input.txt.",
            "A deschis {names} și a primit intrarea sub acest nume. Numele din enunț este input.txt.",
        )
    }

    /// The one that counts comes first.
    pub fn verdicts_differ(self, entries: &[Entry]) -> String {
        let each: Vec<String> = entries.iter().map(|it| format!("{}: {}", it.name, self.grade(it.grade))).collect();
        let each = each.join("; ");
        say!(
            self,
            "Its verdicts differ, and the best counts. {each}.",
            "Verdictele lui diferă și contează cel mai bun. {each}."
        )
    }

    pub fn not_graded(self, path: &str, refusal: Refusal) -> String {
        let why = self.no_candidate(path, refusal);
        say!(self, "Not graded: {why}", "Nenotat: {why}")
    }

    pub fn its_files(self, count: usize) -> String {
        say!(self, "Its files ({count})", "Fișierele lui ({count})")
    }

    pub fn passed_over(self, count: usize) -> String {
        say!(self, "Files in no row ({count})", "Fișiere care nu țin de niciun rând ({count})")
    }

    pub fn why_passed_over(self, PassedOver { path, is_clutter }: &PassedOver) -> String {
        if *is_clutter {
            say!(
                self,
                "{path}: an editor or a build left it.",
                "{path}: a rămas de la un editor sau de la o compilare."
            )
        } else {
            say!(
                self,
                "{path}: it is no solution, and its name is no student's.",
                "{path}: nu este o soluție, iar numele nu este al unui student."
            )
        }
    }

    pub fn allowance(self, Allowance { kind, subject }: &Allowance) -> String {
        match kind {
            Habit::Ending => say!(
                self,
                "{subject} has the wrong ending, and was read as the language that it is in.",
                "{subject} are altă extensie și a fost citit în limbajul în care este scris."
            ),
            Habit::OtherSeed => say!(
                self,
                "These outputs are for seed {subject}, and were graded on its tests.",
                "Aceste ieșiri sunt pentru sămânța {subject} și au fost notate pe testele ei."
            ),
            Habit::SetAside => say!(
                self,
                "{subject} does not compile, and was not needed.",
                "{subject} nu se compilează și nu a fost necesar."
            ),
            Habit::Standard => say!(
                self,
                "It does not compile as C++20, so {subject} was used.",
                "Nu se compilează ca C++20, deci am folosit {subject}."
            ),
            Habit::Header => {
                say!(self, "A stand-in was used for {subject}.", "Am folosit un înlocuitor pentru {subject}.")
            }
            Habit::HeaderCase => say!(
                self,
                "{subject} was found as Windows would find it.",
                "{subject} a fost găsit așa cum l-ar găsi Windows."
            ),
            Habit::Function => say!(
                self,
                "{subject} is not in standard C++20, and was supplied.",
                "{subject} nu este în standardul C++20 și a fost furnizată."
            ),
            Habit::MainWithoutInt => {
                say!(
                    self,
                    "Its main is not declared int, which was let through.",
                    "main nu este declarată int, lucru trecut cu vederea."
                )
            }
            Habit::MissingReturn => say!(
                self,
                "A function can end without its return, which was let through.",
                "O funcție se poate termina fără return, lucru trecut cu vederea."
            ),
            Habit::LessWithoutConst => say!(
                self,
                "Its operator< is not const, which was let through.",
                "operator< nu este const, lucru trecut cu vederea."
            ),
            Habit::VariableArray => say!(
                self,
                "An array of variable length was filled with zeros, as g++ does.",
                "Un tablou de lungime variabilă a fost umplut cu zerouri, ca în g++."
            ),
            Habit::Renamed => say!(
                self,
                "Its “{subject}” clashes with a name in the library, and was renamed.",
                "„{subject}” intră în conflict cu un nume din bibliotecă și a fost redenumit."
            ),
            Habit::AsCpp => say!(
                self,
                "It does not compile as C, so it was compiled as C++.",
                "Nu se compilează ca C, deci a fost compilat ca C++."
            ),
            Habit::Threads => say!(
                self,
                "Each thread was run to its end as it was started.",
                "Fiecare fir de execuție a rulat până la capăt când a fost pornit."
            ),
        }
    }

    pub fn split_into(self, programs: usize) -> String {
        say!(self, "Grade its {programs} programs apart", "Notează separat programele lui ({programs})")
    }

    pub fn join_all(self, group: &str, rows: usize) -> String {
        say!(self, "Grade all {rows} from “{group}” as one", "Notează ca unul singur tot din „{group}” ({rows})")
    }

    pub fn restore_code(self, name: &str, lines: usize) -> String {
        let lines = self.count(lines as u64, LINES);
        say!(self, "Back to {name} ({lines})", "Înapoi la {name} ({lines})")
    }

    pub fn no_candidate(self, name: &str, refusal: Refusal) -> String {
        let [unpacked, zipped] = [MOST_UNPACKED >> 20, MOST_ZIPPED >> 20];
        let why = match refusal {
            Refusal::NoSource => say!(
                self,
                "This is no source in C, C++ or Python (.c, .cpp, .py), and holds none. Nor is it an output named after a test.",
                "Nu este și nu conține o sursă C, C++ sau Python (.c, .cpp, .py). Nu este nici o ieșire numită după un test.",
            ),
            Refusal::OtherLanguage => say!(
                self,
                "Only C, C++ and Python run here. Run this on the suite's inputs, and drop its outputs.",
                "Aici rulează doar C, C++ și Python. Rulează-l pe intrările testelor și trage ieșirile.",
            ),
            Refusal::NotText(foreign) => self.trouble(&Trouble::Foreign(foreign)),
            Refusal::BadZip => say!(
                self,
                "This zip is damaged, has a password, or is packed in an unusual way.",
                "Această arhivă zip este deteriorată, are parolă sau este comprimată într-un mod neobișnuit.",
            ),
            Refusal::OtherArchive => say!(
                self,
                "Only zips can be opened here. Unpack this archive, and drop its folder.",
                "Aici se pot deschide doar arhive zip. Dezarhiveaz-o și trage dosarul.",
            ),
            Refusal::TooLarge => say!(
                self,
                "This is past the limit: a zip may have {zipped} MiB, and a candidate's sources {unpacked} MiB when unpacked.",
                "Limita este depășită: o arhivă poate avea {zipped} MiB, iar sursele unui candidat {unpacked} MiB după dezarhivare.",
            ),
            Refusal::Unreadable => {
                say!(self, "The browser could not read this.", "Browserul nu a putut citi acest fișier.")
            }
        };
        format!("{name}: {why}")
    }
}
