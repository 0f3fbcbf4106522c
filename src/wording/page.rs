//! Words that only the page has.

use std::ops::Range;

use super::Lang;
use super::quantities::{CHARACTERS, DAYS, LINES};
use crate::formats::document::{BadLink, MOST_BYTES};
use crate::formats::text::{Limit, Trouble};
use crate::model::{Level, Minutes};

labels! {
    code: "en", "ro";
    own_name: "English", "Română";
    tagline: "The provably best plan for your sprint", "Planul demonstrat optim pentru sprintul tău";
    privacy:
        "Your data stays in this browser: nothing is sent anywhere, and a shared link carries its data in itself.",
        "Datele tale rămân în acest browser: nimic nu este trimis nicăieri, iar un link partajat își poartă singur datele.";
    views: "Views", "Vizualizări";
    plan_view: "Plan", "Planifică";
    check_view: "Check", "Verifică";
    share: "Share", "Partajează";
    link_copied: "Link copied.", "Linkul a fost copiat.";
    link_in_address_bar: "The link is in the address bar. Copy it from there.", "Linkul este în bara de adrese. Copiază-l de acolo.";
    close: "Close", "Închide";
    delete: "Delete", "Șterge";
    previous_page: "Previous page", "Pagina anterioară";
    next_page: "Next page", "Pagina următoare";
}

// The texts and their tools.
labels! {
    input: "Input", "Intrare";
    answer: "Answer", "Răspuns";
    input_placeholder: "Paste an input, or drop a file.", "Lipește o intrare sau trage un fișier.";
    answer_placeholder: "Paste an answer, or drop files.", "Lipește un răspuns sau trage fișiere.";
    open: "Open…", "Deschide…";
    undo: "Undo", "Anulează";
    redo: "Redo", "Refă";
    examples: "Examples", "Exemple";
    example_statement: "The test's example", "Exemplul din test";
    example_first_fit: "First fit wastes a long gap", "„First fit” irosește un interval lung";
    example_best_fit: "Best fit falls short", "„Best fit” rămâne în urmă";
    example_make_room: "A higher priority makes room", "O prioritate mare face loc";
    example_hard: "Ten days that defeat greedy methods", "Zece zile care înving metodele greedy";
    example_scrum: "A two-week Scrum sprint", "Un sprint Scrum de două săptămâni";
    fix_input_first: "The input has errors. Fix them to go on.", "Intrarea are erori. Corectează-le ca să continui.";
    has_an_example: "This is no input, but it has one in it, as a problem's statement does.", "Textul nu este o intrare, dar conține una, ca enunțul unei probleme.";
    use_its_example: "Plan its example", "Planifică exemplul din el";
    no_plan_yet: "The plan for this input is not ready yet.", "Planul pentru această intrare nu este încă gata.";
    try_the_command:
        "The command line, “sprintfit plan”, takes far larger inputs.",
        "Linia de comandă, „sprintfit plan”, primește intrări mult mai mari.";
    confirm_discard: "Delete this draft for good?", "Ștergi definitiv această ciornă?";
    not_saved:
        "Your draft is not being saved: the browser's storage is blocked or full. Everything else works.",
        "Ciorna ta nu se salvează: spațiul de stocare al browserului este blocat sau plin. Restul funcționează.";
    unreadable_draft:
        "A saved draft cannot be read. It is damaged, or from a newer version. It stays as it is until you delete it.",
        "O ciornă salvată nu poate fi citită. Este deteriorată sau dintr-o versiune mai nouă. Rămâne neatinsă până o ștergi.";
    download_input: "Download the input", "Descarcă intrarea";
    download_answer: "Download the answer", "Descarcă răspunsul";
}

// The forms.
labels! {
    add_event: "Add event", "Adaugă eveniment";
    change_event: "Change the event", "Modifică evenimentul";
    rules_title: "Deadline, order and splitting", "Termen, ordine și împărțire";
    more_order: "More order rules", "Alte reguli de ordine";
    buffer: "Buffer between events", "Rezervă între evenimente";
    now: "Plan nothing before", "Nu planifica înainte de";
    add: "Add", "Adaugă";
    name: "Name", "Nume";
    length: "Length (2h, 45m)", "Durată (2h, 45m)";
    kind: "Kind", "Tip";
    kind_to_plan: "To plan", "De planificat";
    kind_fixed: "Fixed", "Planificat";
    day_number: "Day", "Ziua";
    start_time: "Start", "Ora";
    dates_and_hours: "Dates and hours", "Date și program";
    apply: "Apply", "Aplică";
    start_date: "Start date", "Data de început";
    days: "Days", "Zile";
    working_hours: "Working hours", "Program de lucru";
    breaks: "Breaks", "Pauze";
    weekdays: "Working days", "Zile lucrătoare";
    zone: "Time zone", "Fus orar";
    import: "Import", "Importă";
    all_day_is_free: "All-day events leave the day free", "Evenimentele de toată ziua lasă ziua liberă";
    declined_by: "Meetings are free if declined by", "Ședințele sunt libere dacă le-a refuzat";
    nobody: "Nobody", "Nimeni";
    importing: "Reading the calendar…", "Se citește calendarul…";
    export_title: "A calendar file needs a start date", "Un fișier de calendar are nevoie de data de început";
    calendar_code_failed:
        "The part that handles calendar files could not be run. It needs a connection the first time; reload and try again.",
        "Partea care se ocupă de calendare nu a putut rula. Prima dată are nevoie de conexiune; reîncarcă și încearcă din nou.";
    random_input: "Random input", "Intrare aleatoare";
    generate: "Generate", "Generează";
    seed: "Seed", "Sămânță";
    difficulty: "Difficulty", "Dificultate";
    ordinary: "Ordinary", "Obișnuită";
    hard: "Hard: greedy methods fail", "Grea: metodele greedy eșuează";
}

// The results.
labels! {
    calendar: "Calendar", "Calendar";
    searching: "Searching…", "Se caută…";
    out_of_date: "Out of date: the input has errors", "Neactualizat: intrarea are erori";
    save_image: "Save image", "Salvează imaginea";
    image_failed: "The browser could not make the image.", "Browserul nu a putut crea imaginea.";
    export: "Export .ics", "Exportă .ics";
    replay: "Replay", "Reluare";
    previous_step: "Previous step", "Pasul anterior";
    next_step: "Next step", "Pasul următor";
    not_working_time: "Not working time", "În afara programului";
    first_slot_key: "First free slot, part (a)", "Primul interval liber, punctul (a)";
    fault_key: "Breaks a rule", "Încalcă o regulă";
    breaks_a_rule: ", breaks a rule", ", încalcă o regulă";
    unknown_id: "unknown id", "id necunoscut";
    improving: "Valid. Looking for a better one…", "Valid. Se caută unul mai bun…";
    search_code_failed:
        "The part that plans with rules could not be run. It needs a connection the first time; reload and try again.",
        "Partea care planifică după reguli nu a putut rula. Prima dată are nevoie de conexiune; reîncarcă și încearcă din nou.";
    why: "Why?", "De ce?";
    see_why: "See what would help", "Vezi ce ar ajuta";
    make_it_fit: "Make it fit…", "Fă-i loc…";
    trying_changes: "Trying changes…", "Se încearcă schimbări…";
    each_is_enough: "Each lets it in, at no cost to equal or higher priorities.", "Fiecare îi face loc, fără a afecta prioritățile egale sau mai mari.";
    no_remedy:
        "No single change to it was found that costs equal or higher priorities nothing.",
        "Nu s-a găsit nicio schimbare a lui care, singură, să nu afecteze prioritățile egale sau mai mari.";
    change: "Change", "Modifică";
    remove: "Remove", "Elimină";
    summary: "Summary", "Rezumat";
    output: "Output", "Ieșire";
    copy: "Copy", "Copiază";
    copied: "Copied.", "Copiat.";
    not_copied: "The browser did not allow copying. Download it instead.", "Browserul nu a permis copierea. Folosește descărcarea.";
    download: "Download", "Descarcă";
    verdict_title: "Verdict", "Verdict";
    no_answer_yet:
        "Paste an answer to grade it. Drop several files to grade them all at once.",
        "Lipește un răspuns ca să fie notat. Trage mai multe fișiere ca să fie notate toate odată.";
    strict: "Strict grading", "Notare strictă";
    strictness:
        "Strict grading passes only the best score; otherwise an answer also passes if each priority is as full as it can be around the higher ones.",
        "Notarea strictă trece doar cel mai bun scor; altfel trece și un răspuns în care fiecare prioritate are tot ce încape pe lângă cele mai mari.";
    the_answer: "The answer", "Răspunsul";
    best_plan: "Sprintfit's plan", "Planul Sprintfit";
    per_priority: "Events per priority", "Evenimente pe priorități";
    asked: "Asked", "Cerute";
    falls_short: " (too few)", " (prea puține)";
    file: "File", "Fișier";
    first_fault_title: "First fault", "Prima greșeală";
}

// The format.
labels! {
    help_title: "The format", "Formatul";
    help_input_sample:
        "3          days\n1          fixed events\nE1 1 10 2  id, day, start, hours\n1          events to plan\nE2 4 3     id, hours, priority",
        "3          zile\n1          evenimente planificate\nE1 1 10 2  id, zi, oră, durată\n1          evenimente de planificat\nE2 4 3     id, durată, prioritate";
    help_input:
        "Days run from 9 to 17, and an event stays whole unless a rule lets it be split. A larger priority is more important: one event of priority 5 outweighs any number of priority 4.",
        "Ziua ține de la 9 la 17, iar un eveniment se împarte doar dacă o regulă permite. O prioritate mai mare contează mai mult: un eveniment cu prioritatea 5 bate oricâte cu prioritatea 4.";
    help_output_sample:
        "1 12       (a) day, start\n1          (b) events planned\nE2 1 12    id, day, start",
        "1 12       (a) zi, oră\n1          (b) evenimente în plan\nE2 1 12    id, zi, oră";
    help_output:
        "Part (a) is the first free slot for the first event to plan, or -1 -1. Part (b) is the plan, in order of time.",
        "Punctul (a) este primul interval liber pentru primul eveniment de planificat, sau -1 -1. Punctul (b) este planul, în ordine cronologică.";
    help_rules_sample:
        "days 10\nbuffer 10m\nfixed:\nstandup daily 9:30 15m\nreview 10 14:00 1h\nto plan:\napi 12h 5 split 2h\nform 3h 5 after api due 8\ndemo 45m 4 from 7 before review",
        "days 10\nbuffer 10m\nfixed:\nstandup daily 9:30 15m\nrevizie 10 14:00 1h\nto plan:\napi 12h 5 split 2h\nformular 3h 5 after api due 8\ndemo 45m 4 from 7 before revizie";
    help_rules:
        "With “days”, “fixed:” and “to plan:” there is nothing to count. Rules follow the priority. With a start date, a day may be a date.",
        "Cu „days”, „fixed:” și „to plan:” nu mai ai nimic de numărat. Regulile urmează după prioritate. Cu o dată de început, ziua poate fi o dată.";
    help_extended_title: "Minutes and dates", "Minute și date";
    help_extended_sample:
        "# a comment\nstart 2027-01-04\nweekdays mon-fri\nzone Europe/Bucharest\nhours 9:00-17:30\nbreak 12:00-13:00\n10\n1\nstandup 1 9:30 15m\n1\n\"Design review\" 1h30 5",
        "# un comentariu\nstart 2027-01-04\nweekdays mon-fri\nzone Europe/Bucharest\nhours 9:00-17:30\nbreak 12:00-13:00\n10\n1\nstandup 1 9:30 15m\n1\n\"Revizie de cod\" 1h30 5";
    help_extended:
        "Each setting is optional. Lengths to plan go in steps of 5 minutes. Open or drop .ics files to add their busy time.",
        "Fiecare setare este opțională. Duratele de planificat merg din 5 în 5 minute. Deschide sau trage fișiere .ics ca să adaugi timpul lor ocupat.";
}

impl Lang {
    /// The language of a code such as `ro-RO`.
    pub fn of_code(code: &str) -> Option<Self> {
        [Self::En, Self::Ro].into_iter().find(|lang| code.split('-').next() == Some(lang.code()))
    }

    /// A trouble in words, and where to turn if it is the page's own limit.
    pub fn trouble_on_the_page(self, trouble: &Trouble) -> String {
        match trouble {
            Trouble::PastLimit(Limit::Bytes(_) | Limit::Days(_) | Limit::Events(_)) => {
                format!("{} {}", self.trouble(trouble), self.try_the_command())
            }
            _ => self.trouble(trouble),
        }
    }

    pub fn bad_link(self, error: BadLink) -> String {
        let most = MOST_BYTES >> 20;
        match error {
            BadLink::Damaged => say!(
                self,
                "This link is cut short or damaged, so it was not opened. Ask for it again, or for the file.",
                "Acest link este trunchiat sau deteriorat, așa că nu a fost deschis. Cere-l din nou sau cere fișierul.",
            ),
            BadLink::UnknownVersion => say!(
                self,
                "This link is from a version of Sprintfit that this page does not know. Reload to get the newest.",
                "Acest link provine dintr-o versiune Sprintfit necunoscută acestei pagini. Reîncarcă pentru cea mai nouă.",
            ),
            BadLink::TooLarge => say!(
                self,
                "That is too large for a link, which may hold {most} MiB. Use a file instead.",
                "Este prea mult pentru un link, care poate cuprinde {most} MiB. Folosește un fișier.",
            ),
        }
    }

    pub fn long_link(self, length: usize) -> String {
        let length = self.count(length as u64, CHARACTERS);
        say!(
            self,
            "The link has {length}, and chat programs may cut one so long. A file is safer.",
            "Linkul are {length}, iar programele de chat îl pot trunchia. Un fișier este mai sigur.",
        )
    }

    /// `age` is 0 for the newest.
    pub fn restore_draft(self, age: usize, lines: usize) -> String {
        let lines = self.count(lines as u64, LINES);
        match age {
            0 => say!(self, "Back to my draft ({lines})", "Înapoi la ciorna mea ({lines})"),
            _ => say!(self, "An earlier draft ({lines})", "O ciornă mai veche ({lines})"),
        }
    }

    pub fn fix_count(self, count: usize) -> String {
        say!(self, "Change it to {count}", "Schimbă în {count}")
    }

    pub fn added(self, id: &str) -> String {
        say!(self, "Added {id}.", "Am adăugat {id}.")
    }

    pub fn import_title<'a>(self, names: impl Iterator<Item = &'a str>) -> String {
        let names = names.collect::<Vec<&str>>().join(", ");
        say!(self, "Which dates should be taken from {names}?", "Ce perioadă să fie preluată din {names}?")
    }

    pub fn bad_random(self, most_days: u32) -> String {
        let most = self.count(most_days.into(), DAYS);
        say!(
            self,
            "The seed is a whole number from 0, and the sprint has from 1 day to {most}.",
            "Sămânța este un număr întreg de la 0, iar sprintul are între o zi și {most}.",
        )
    }

    pub fn image_cut(self, days: usize) -> String {
        let days = self.count(days as u64, DAYS);
        say!(self, "The image shows the first {days}.", "Imaginea arată primele {days}.")
    }

    pub fn step(self, score: &[Level], step: usize) -> String {
        let Some(level) = step.checked_sub(1).map(|rank| score[rank]) else {
            return say!(self, "The fixed events alone", "Doar evenimentele planificate");
        };
        let priority = level.priority;
        let counts = self.so_many_of(level.planned, level.asked);
        if step == score.len() {
            say!(self, "The whole plan, down to priority {priority}", "Tot planul, până la prioritatea {priority}")
        } else {
            say!(self, "With priority {priority}: {counts}", "Cu prioritatea {priority}: {counts}")
        }
    }

    pub fn so_many_of(self, part: usize, whole: usize) -> String {
        say!(self, "{part} of {whole}", "{part} din {whole}")
    }

    pub fn shown_of(self, shown: &Range<usize>, count: usize) -> String {
        format!("{}–{}", shown.start + 1, self.so_many_of(shown.end, count))
    }

    pub fn time_used(self, used: u64, free: u64) -> String {
        let used = self.duration(used);
        let free = self.duration(free);
        say!(self, "Free time used: {used} of {free}", "Timp liber folosit: {used} din {free}")
    }

    pub fn length_and_fixed(self, length: Minutes) -> String {
        let length = self.duration(length);
        say!(self, "{length}, fixed", "{length}, eveniment planificat")
    }

    pub fn files_passed(self, passed: usize, count: usize) -> String {
        let counts = self.so_many_of(passed, count);
        say!(self, "Files that pass: {counts}", "Fișiere care trec: {counts}")
    }
}
