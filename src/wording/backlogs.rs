//! Why a backlog was refused, and the names of its columns' roles.

use super::{Lang, printable};
use crate::formats::backlog::{Refusal, Wanted};
use crate::formats::text::{Limit, Trouble, excerpt};
use crate::model::{DateOrder, Role};

labels! {
    bad_point: "A point needs a length, such as 2h or 90m.", "Un punct are nevoie de o durată, precum 2h sau 90m.";
}

impl Lang {
    pub fn bad_length(self, text: &str) -> String {
        let text = excerpt(text);
        say!(
            self,
            "“{text}” is no length. Write one such as 2h or 90m.",
            "„{text}” nu este o durată. Scrie una precum 2h sau 90m."
        )
    }

    #[expect(clippy::too_many_lines, reason = "a sentence for each refusal, in two languages")]
    pub fn backlog_refusal(self, file: &str, refusal: &Refusal) -> String {
        let why = match refusal {
            Refusal::Foreign(foreign) => self.trouble(&Trouble::Foreign(*foreign)),
            Refusal::PastLimit(limit) | Refusal::Result(Trouble::PastLimit(limit)) => self.export_past_limit(*limit),
            Refusal::Result(trouble) => self.trouble(trouble),
            Refusal::UnusableChoice(line) => {
                let line = printable(&excerpt(line));
                say!(
                    self,
                    "A line under “imported with:” in the sprint cannot be used. Correct or remove it: {line}",
                    "O linie de sub „imported with:” din sprint nu poate fi folosită. Corecteaz-o sau șterge-o: {line}"
                )
            }
            Refusal::BadWorkbook => say!(
                self,
                "This spreadsheet is damaged, or has a password. Save it again as .xlsx or CSV.",
                "Acest fișier de calcul este deteriorat sau are parolă. Salvează-l din nou ca .xlsx sau CSV.",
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
            Refusal::NoSuchHeader(row) => say!(
                self,
                "Row {row} cannot be the header, since it has nothing in it.",
                "Rândul {row} nu poate fi antet, fiindcă nu conține nimic."
            ),
            Refusal::BadJson { row } => say!(
                self,
                "This JSON is damaged or cut short, at line {row}.",
                "Acest JSON este deteriorat sau trunchiat, la linia {row}."
            ),
            Refusal::EmptyTitles(column) => say!(
                self,
                "It has no tasks: the column of titles, “{column}”, is empty.",
                "Nu are sarcini: coloana titlurilor, „{column}”, este goală."
            ),
            Refusal::OtherJson => say!(
                self,
                "This is JSON, but not from Trello's export of a board, “gh issue list --limit 2000 --json” or “gh project item-list --limit 2000 --format json”. Export it as CSV.",
                "Acesta este JSON, dar nu provine din exportul unui panou Trello, din „gh issue list --limit 2000 --json” sau din „gh project item-list --limit 2000 --format json”. Exportă-l ca CSV.",
            ),
            Refusal::BadXml { row } => say!(
                self,
                "This XML is damaged or cut short, at line {row}.",
                "Acest XML este deteriorat sau trunchiat, la linia {row}."
            ),
            Refusal::OtherMarkup => say!(
                self,
                "This is HTML or XML, and of those only Jira's XML export of issues is read. Export it as CSV, or copy the table's cells and paste them.",
                "Acesta este HTML sau XML, iar dintre ele se citește doar exportul XML de sarcini din Jira. Exportă-l ca CSV sau copiază celulele tabelului și lipește-le.",
            ),
            Refusal::NoTitles { likely } => match self.quoted(likely.iter().map(|(_, header)| header)) {
                Some(likely) => say!(
                    self,
                    "This is a table, but no header says which column holds the titles. Choose it. The likeliest: {likely}.",
                    "Acesta este un tabel, dar niciun antet nu spune care coloană conține titlurile. Alege-o. Cele mai probabile: {likely}.",
                ),
                None => say!(
                    self,
                    "No column holds the titles. Choose one, or name one “Task”.",
                    "Nicio coloană nu conține titlurile. Alege una sau numește una „Sarcină”."
                ),
            },
            Refusal::NoSuch { what, wanted, known } => {
                let what = match what {
                    Wanted::Column => self.pick("column", "coloana"),
                    Wanted::Sheet => self.pick("sheet", "foaia"),
                    Wanted::Status => self.pick("status, list or heading", "starea, lista sau titlul"),
                    Wanted::Sprint => self.pick("sprint", "sprintul"),
                };
                let known = self.quoted(known.iter()).unwrap_or_else(|| self.pick("none", "nimic").into());
                say!(self, "It has no {what} “{wanted}”. It has: {known}.", "Nu are {what} „{wanted}”. Are: {known}.")
            }
            Refusal::UnclosedQuote { row } => say!(
                self,
                "A quote on line {row} is never closed, so the file may be cut short.",
                "Ghilimelele de pe linia {row} nu se închid, deci fișierul poate fi trunchiat.",
            ),
            Refusal::AmbiguousDate { row, column, found } => say!(
                self,
                "Line {row}: the date “{found}” could be read two ways, day first or month first, and neither “{column}” nor the rest of the file settles it. Give the date order.",
                "Linia {row}: data „{found}” se poate citi în două feluri, cu ziua sau cu luna întâi, iar nici coloana „{column}”, nici restul fișierului nu lămurește. Indică ordinea.",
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

    /// With the way to narrow an export that brings it within this limit.
    fn export_past_limit(self, limit: Limit) -> String {
        let advice = match limit {
            Limit::Bytes(_) => self.pick(
                "Export fewer columns, without descriptions and comments, or only one team's issues that are open or were finished in the last 90 days.",
                "Exportă mai puține coloane, fără descrieri și comentarii, sau doar sarcinile unei echipe, deschise ori terminate în ultimele 90 de zile.",
            ),
            Limit::Events(_) => self.pick(
                "Export only one team's issues that are open or were finished in the last 90 days.",
                "Exportă doar sarcinile unei echipe, deschise ori terminate în ultimele 90 de zile.",
            ),
            Limit::WithRules { .. } => self.pick(
                "Choose one sprint or one person's work, or export only the top of the backlog. Finished issues do not count.",
                "Alege un singur sprint sau munca unei persoane ori exportă doar începutul backlogului. Sarcinile terminate nu se numără.",
            ),
            Limit::People(_) | Limit::Traits(_) => self.pick(
                "Choose one sprint or one person's work, or export only the issues of your own team.",
                "Alege un singur sprint sau munca unei persoane ori exportă doar sarcinile echipei tale.",
            ),
            Limit::Rules(_) => self.pick(
                "Choose one sprint or one person's work, or set the columns of links to “Not used”. A link between two parents counts for each pair of their children.",
                "Alege un singur sprint sau munca unei persoane ori alege „Nefolosită” pentru coloanele cu legături. O legătură între doi părinți se numără pentru fiecare pereche de subsarcini.",
            ),
            // These are the sprint's own, whatever is imported.
            _ => return self.trouble(&Trouble::PastLimit(limit)),
        };
        format!("{} {advice}", self.trouble(&Trouble::PastLimit(limit)))
    }

    pub(super) fn quoted<'a>(self, names: impl Iterator<Item = &'a String>) -> Option<String> {
        let quoted = |name: String| say!(self, "“{name}”", "„{name}”");
        let names: Vec<String> = names.map(|name| quoted(excerpt(name))).collect();
        self.some_of(names.iter().map(String::as_str))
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
            Role::Component => self.pick("Component", "Componentă"),
            Role::Epic => "Epic",
            Role::Spent => self.pick("Time spent", "Timp lucrat"),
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
            Role::Rank => self.pick("Rank, 1 first", "Rang, 1 primul"),
            Role::Parent => self.pick("Parent", "Părinte"),
            Role::Type => self.pick("Type", "Tip"),
            Role::Sprint => self.pick("Sprint", "Sprint"),
            Role::Story => self.pick("Story", "Poveste"),
            Role::Depth => self.pick("Indent", "Nivel"),
            Role::Resolution => self.pick("Resolution", "Rezoluție"),
            Role::Started => self.pick("Started", "Început"),
            Role::Login => self.pick("Assignee's login", "Contul responsabilului"),
            Role::Relations => self.pick("Links", "Legături"),
            Role::Unit => self.pick("Unit", "Unitate"),
            Role::Order => self.pick("Place in the backlog", "Loc în backlog"),
        }
    }
}
