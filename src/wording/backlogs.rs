//! Sentences about backlogs.

use super::Lang;
use crate::formats::backlog::{DateOrder, Guess, Note, Refusal, Remark, Role, Summary, Table};
use crate::formats::text::{Trouble, excerpt};

labels! {
    bad_point: "A point needs a length, such as 2h or 90m.", "Un punct are nevoie de o durată, precum 2h sau 90m.";
}

impl Lang {
    pub fn backlog_refusal(self, file: &str, refusal: &Refusal) -> String {
        let why = match refusal {
            Refusal::Foreign(foreign) => self.trouble(&Trouble::Foreign(*foreign)),
            Refusal::PastLimit(limit) => self.trouble(&Trouble::PastLimit(*limit)),
            Refusal::Result(trouble) => self.trouble(trouble),
            Refusal::BadWorkbook => say!(
                self,
                "This spreadsheet is damaged, has a password, or is not .xlsx. Save it as .xlsx or CSV.",
                "Acest fișier de calcul este deteriorat, are parolă sau nu este .xlsx. Salvează-l ca .xlsx sau CSV.",
            ),
            Refusal::IsAnInput => say!(
                self,
                "This is an input already, so it can be planned as it is.",
                "Aceasta este deja o intrare, deci poate fi planificată direct."
            ),
            Refusal::NoRows => say!(
                self,
                "It has no tasks: it is empty, or has only a header.",
                "Nu are sarcini: este gol sau are doar antet."
            ),
            Refusal::NoTitles => say!(
                self,
                "No column holds the titles. Name one “Task”.",
                "Nicio coloană nu conține titlurile. Numește una „Sarcină”."
            ),
            Refusal::UnclosedQuote { row } => say!(
                self,
                "A quote on line {row} is never closed, so the file may be cut short.",
                "Ghilimelele de pe linia {row} nu se închid, deci fișierul poate fi trunchiat.",
            ),
            Refusal::AmbiguousDate { row, column, found } => say!(
                self,
                "Line {row}: the date “{found}” could be read two ways, day first or month first, and the rest of “{column}” does not settle it. Give the date order.",
                "Linia {row}: data „{found}” se poate citi în două feluri, cu ziua sau cu luna întâi, iar restul coloanei „{column}” nu lămurește. Indică ordinea.",
            ),
            Refusal::NoSuchAssignee { wanted, known } => match self.some_of(known.iter().map(String::as_str)) {
                Some(known) => say!(
                    self,
                    "No row is assigned to “{wanted}”. It has: {known}.",
                    "Niciun rând nu este atribuit lui „{wanted}”. Apar: {known}."
                ),
                None => say!(
                    self,
                    "No row is assigned to “{wanted}”, or to anybody.",
                    "Niciun rând nu este atribuit lui „{wanted}” sau altcuiva."
                ),
            },
        };
        format!("{file}: {why}")
    }

    /// The report on an import, a sentence to a line, the most pressing first.
    pub fn backlog_report(self, file: &str, table: &Table, summary: &Summary) -> Vec<String> {
        let Summary { tracker, added, updated, removed, guesses, notes } = summary;
        let source = tracker.map_or(file.to_owned(), |tracker| format!("{file} ({tracker})"));
        let added = self.events(*added);
        let mut headline = say!(self, "{source}: added {added}.", "{source}: am adăugat {added}.");
        if updated + removed > 0 {
            headline += &say!(
                self,
                " Updated: {updated}. Removed as finished: {removed}.",
                " Actualizate: {updated}. Șterse ca terminate: {removed}.",
            );
        }
        let mut lines = vec![headline];
        let (overdue, others) =
            notes.items.split_at(notes.items.partition_point(|note| matches!(note.remark, Remark::Overdue(_))));
        lines.extend(overdue.iter().map(|note| self.backlog_note(note)));
        let used = table.headers.iter().zip(&table.roles).filter(|&(_, &role)| role != Role::Ignored);
        let columns = used
            .map(|(header, &role)| format!("{header} → {}", self.role(role).to_lowercase()))
            .collect::<Vec<String>>()
            .join("; ");
        lines.extend(table.has_header.then(|| say!(self, "Columns: {columns}.", "Coloane: {columns}.")));
        lines.extend(guesses.iter().map(|guess| self.guess(guess)));
        lines.extend(others.iter().map(|note| self.backlog_note(note)));
        lines.extend((notes.more > 0).then(|| self.and_more(notes.more)));
        lines
    }

    fn guess(self, guess: &Guess) -> String {
        match guess {
            Guess::Points(column, point) => {
                let point = self.duration(*point);
                say!(
                    self,
                    "“{column}” is in points, and each was taken as {point}.",
                    "„{column}” este în puncte, iar fiecare a fost socotit {point}."
                )
            }
            Guess::Hours(column) => say!(
                self,
                "Bare numbers in “{column}” were taken as hours.",
                "Numerele din „{column}” au fost socotite ore."
            ),
            Guess::LargerIsHigher(column) => {
                say!(
                    self,
                    "In “{column}”, a larger number was taken as more important.",
                    "În „{column}”, un număr mai mare a fost socotit mai important."
                )
            }
            Guess::OneIsHighest(column) => {
                say!(self, "In “{column}”, 1 is the most important.", "În „{column}”, 1 este cel mai important.")
            }
            Guess::DateOrder(column, order) => {
                let order = self.date_order(*order).to_lowercase();
                say!(self, "Dates in “{column}” were read {order}.", "Datele din „{column}” au fost citite cu {order}.")
            }
            Guess::NoPriorities => say!(
                self,
                "No row has a priority, so the new events are all equal.",
                "Niciun rând nu are prioritate, deci evenimentele noi sunt egale."
            ),
        }
    }

    fn backlog_note(self, Note { row, title, remark }: &Note) -> String {
        let what = match remark {
            Remark::Overdue(date) => say!(
                self,
                "overdue since {date}, so it is planned without a deadline",
                "întârziat din {date}, deci se planifică fără termen"
            ),
            Remark::Unreadable(column, cell) => {
                let cell = excerpt(cell);
                say!(
                    self,
                    "“{cell}” under “{column}” was not understood, and is left out",
                    "„{cell}” din „{column}” nu a fost înțeles și este omis"
                )
            }
            Remark::NoTitle => say!(self, "skipped, since it has no title", "omis, fiindcă nu are titlu"),
            Remark::Cycle(other) => say!(
                self,
                "it does not wait for {other}, since that would make a circle",
                "nu așteaptă după {other}, fiindcă s-ar forma un cerc"
            ),
            Remark::BlockerDropped(other) => say!(
                self,
                "it does not wait for {other}, which is finished or absent",
                "nu așteaptă după {other}, care este terminat sau lipsește"
            ),
            Remark::SameTitle => {
                say!(self, "numbered, since another has the same title", "numerotat, fiindcă altul are același titlu")
            }
            Remark::NoLength => {
                say!(self, "no estimate, so one hour was assumed", "fără estimare, deci am presupus o oră")
            }
            Remark::NoPriority => say!(self, "no priority, so it comes last", "fără prioritate, deci vine ultimul"),
            Remark::RoundedUp(length) => {
                let length = self.duration(*length);
                say!(self, "rounded up to {length}", "rotunjit la {length}")
            }
            Remark::Split => say!(
                self,
                "over 4 hours, so it may be cut into pieces of 2 hours or more",
                "peste 4 ore, deci poate fi împărțit în bucăți de cel puțin 2 ore"
            ),
            Remark::Finished => say!(self, "skipped, since it is finished", "omis, fiindcă este terminat"),
            Remark::SomebodyElses => {
                say!(self, "skipped, since it is not that person's", "omis, fiindcă nu este al acelei persoane")
            }
            Remark::NotATask => say!(self, "skipped, since it is no task", "omis, fiindcă nu este o sarcină"),
        };
        let line = self.line(*row);
        if title.is_empty() { format!("{line}: {what}.") } else { format!("{line}, {}: {what}.", excerpt(title)) }
    }

    pub fn date_order(self, order: DateOrder) -> &'static str {
        match order {
            DateOrder::DayFirst => self.pick("Day first", "Ziua întâi"),
            DateOrder::MonthFirst => self.pick("Month first", "Luna întâi"),
        }
    }

    pub fn role(self, role: Role) -> &'static str {
        match role {
            Role::Ignored => self.pick("Not used", "Nefolosită"),
            Role::Title => self.pick("Title", "Titlu"),
            Role::Key => self.pick("Key", "Cheie"),
            Role::Remaining => self.pick("Time left", "Timp rămas"),
            Role::Estimate => self.pick("Estimate", "Estimare"),
            Role::Points => self.pick("Points", "Puncte"),
            Role::Priority => self.priority(),
            Role::Start => self.pick("Starts from", "Începe din"),
            Role::Due => self.pick("Due date", "Termen"),
            Role::BlockedBy => self.pick("Blocked by", "Blocat de"),
            Role::Blocks => self.pick("Blocks", "Blochează"),
            Role::Status => self.pick("Status", "Stare"),
            Role::Finished => self.pick("Finished", "Terminat"),
            Role::Assignee => self.pick("Assignee", "Responsabil"),
            Role::OtherKey => self.pick("Key for links", "Cheie pentru legături"),
            Role::Labels => self.pick("Priority label", "Etichetă de prioritate"),
            Role::Kind => self.pick("Kind of row", "Tipul rândului"),
            Role::Unit => self.pick("Unit", "Unitate"),
        }
    }
}
