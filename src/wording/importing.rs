//! The words of the ways in, and of the Import screen.

use super::Lang;
use super::quantities::ISSUES;
use crate::formats::backlog::Status;
use crate::model::{Condition, Direction, Issue, Keyed, Sprint};

labels! {
    this_is_an_example: "This is an example.", "Acesta este un exemplu.";
    plan_your_own: "Plan your own sprint", "Planifică-ți sprintul";
    start_blank: "Start a blank sprint", "Începe un sprint gol";
    see_example: "See an example of a team", "Vezi exemplul unei echipe";
    how_it_is_read: "Calendars and settings", "Calendare și setări";
    by_rank: "Keep the tracker's rank, whatever the priorities", "Păstrează rangul din tracker, oricare ar fi prioritățile";
    check_a_program: "Check a program", "Verifică un program";
    drop_your_files: "Drop your backlog and your calendar here", "Trage aici lista de sarcini și calendarul";
    choose_files: "Choose files", "Alege fișiere";
    kinds_of_file:
        "An export of Jira, Linear, Azure DevOps, GitLab, GitHub, Trello, Asana, Todoist or ClickUp, any sheet or checklist, and .ics files.",
        "Un export din Jira, Linear, Azure DevOps, GitLab, GitHub, Trello, Asana, Todoist sau ClickUp, orice tabel sau listă și fișiere .ics.";
    or_type_a_list: "Or type a list, or paste cells", "Sau scrie o listă ori lipește celule";
    list_sample: "Write report 2h high\nFix the login page 45m", "Scrie raportul 2h mare\nRepară autentificarea 45m";
    read_list: "Read the list", "Citește lista";
    read_as_list: "Read it as a list of tasks", "Citește-l ca listă de sarcini";
    per_point: "A story point takes", "Un punct durează";
    whose_work: "Whose work", "Sarcinile cui";
    as_a_team: "The whole team’s", "Ale întregii echipe";
    everybody: "Everybody’s, on one calendar", "Ale tuturor, într-un singur calendar";
    everybodys: "Everybody’s", "Al tuturor";
    nothing: "Nothing", "Nimic";
    goes_into_this_sprint: "This goes into the sprint that is open.", "Acestea intră în sprintul deschis.";
    starts_the_next_sprint: "This starts the next sprint, with the unfinished work of the last one.", "Acestea încep sprintul următor, cu munca neterminată din cel trecut.";
    into_the_last_sprint: "Update the last sprint instead", "Actualizează mai bine sprintul trecut";
    as_a_new_sprint: "Start a new sprint instead", "Începe mai bine un sprint nou";
    date_order_title: "Dates are written", "Datele sunt scrise";
    how_to_export: "How to get the export out of your tracker", "Cum scoți exportul din tracker";
    rows_as_read: "The rows, as they were read", "Rândurile, așa cum au fost citite";
    rows_taken: "Issues", "Sarcini";
    rows_remarked: "With a remark", "Cu observații";
    rows_skipped: "Skipped", "Omise";
    how_to_correct: "Untick a row to leave it out. Type over a value to correct it.", "Debifează un rând ca să îl lași deoparte. Scrie peste o valoare ca să o corectezi.";
    all_columns: "All columns", "Toate coloanele";
    row_column: "Line", "Linie";
    find_a_row: "Find a row", "Caută un rând";
    far_larger: "far larger than the others", "mult mai mare decât celelalte";
    read_as_column: "Read as", "Citit ca";
    choose: "Choose…", "Alege…";
    which_is_the_title:
        "No header says which column holds the titles. Set one to Title.",
        "Niciun antet nu spune care coloană conține titlurile. Alege Titlu pentru una.";
    sheet_title: "Sheet", "Foaie";
    which_sprint: "Which sprint", "Care sprint";
    all_open_work: "All open work", "Toată munca deschisă";
    each_takes: "Each of them takes", "Fiecare durează";
    lengths_by_type: "Set lengths by type", "Alege duratele după tip";
    lengths_one_by_one: "Set lengths one by one", "Alege duratele pe rând";
    add_calendar: "Add a calendar", "Adaugă un calendar";
    add_calendar_hint: "Plan around your meetings:", "Planifică în jurul ședințelor:";
    add_backlog_hint: "The work may come now or later:", "Sarcinile pot veni acum sau mai târziu:";
    add_backlog: "Add backlog", "Adaugă backlog";
    import_not_kept:
        "These files are too large for the browser to keep, so a reload would lose this preview.",
        "Aceste fișiere sunt prea mari ca browserul să le păstreze, deci o reîncărcare ar pierde previzualizarea.";
    deselect: "Deselect", "Deselectează";
    import_details: "What was guessed or changed", "Ce a fost dedus sau schimbat";
    backlog_code_failed:
        "The part that reads sheets could not be run. It needs a connection the first time; reload and try again.",
        "Partea care citește tabele nu a putut rula. Prima dată are nevoie de conexiune; reîncarcă și încearcă din nou.";
}

impl Lang {
    pub fn lunch_break(self, hours: &str) -> String {
        say!(self, "Lunch break, {hours}", "Pauză de prânz, {hours}")
    }

    /// For each of the main trackers and calendars: what to find, and how to save it.
    pub fn export_steps(self) -> [(&'static str, [&'static str; 2]); 6] {
        [
            ("Jira", self.pick(
                ["Search for: project = ABC AND (resolved is EMPTY OR resolved >= -90d) ORDER BY Rank", "Under ⋯ or Export, choose CSV with all fields."],
                ["Caută: project = ABC AND (resolved is EMPTY OR resolved >= -90d) ORDER BY Rank", "La ⋯ sau Export, alege CSV cu toate câmpurile."],
            )),
            ("Linear", self.pick(
                ["Open your team's issues, with the completed ones shown.", "Press Ctrl+K or ⌘K, and choose “Export issues as CSV”."],
                ["Deschide sarcinile echipei, cu tot cu cele terminate.", "Apasă Ctrl+K sau ⌘K și alege „Export issues as CSV”."],
            )),
            ("Azure DevOps", self.pick(
                ["Under Boards → Queries, list the work items, with Parent, Story Points, Iteration Path and Closed Date.", "Under ⋯, choose “Export to CSV”."],
                ["La Boards → Queries, listează sarcinile, cu Parent, Story Points, Iteration Path și Closed Date.", "La ⋯, alege „Export to CSV”."],
            )),
            ("GitLab", self.pick(
                ["Under Plan, list the project's issues, both open and closed.", "Under ⋮, choose “Export as CSV”. It comes by email."],
                ["La Plan, listează sarcinile proiectului, deschise și închise.", "La ⋮, alege „Export as CSV”. Vine prin e-mail."],
            )),
            ("GitHub Projects", self.pick(
                ["Open a table view that shows status, assignees, estimate and iteration.", "In the view's menu, choose “Export view data”."],
                ["Deschide un tabel care arată starea, responsabilii, estimarea și iterația.", "În meniul lui, alege „Export view data”."],
            )),
            (self.pick("Calendars", "Calendare"), self.pick(
                ["Google: Settings → Import & export → Export. Drop the zip as it is.", "Outlook: Settings → Calendar → Shared calendars → Publish, and save the ICS link."],
                ["Google: Setări → Importă și exportă → Exportă. Trage arhiva așa cum este.", "Outlook: Setări → Calendar → Calendare partajate → Publică, apoi salvează linkul ICS."],
            )),
        ]
    }

    pub fn take_row(self, row: u32) -> String {
        say!(self, "Take line {row}", "Preia linia {row}")
    }

    pub fn was_before(self, old: &str) -> String {
        say!(self, "was {old}", "era {old}")
    }

    pub fn cell_of(self, column: &str, row: u32) -> String {
        say!(self, "{column}, line {row}", "{column}, linia {row}")
    }

    pub fn rows_not_listed(self, count: usize) -> String {
        say!(
            self,
            "Further rows that were read, and are not listed here: {count}.",
            "Alte rânduri citite, care nu apar aici: {count}."
        )
    }

    /// What a row came to, beyond what its cells show.
    pub fn as_read(self, sprint: &Sprint, issue: &Issue) -> String {
        let rule = |rule: &Condition| match rule {
            Condition::Epic(_) | Condition::Component(_) | Condition::Split(_) => None,
            Condition::After(id) => Some(self.condition(sprint, &Condition::After(Keyed::of(id).short().into()))),
            Condition::Of(id) => Some(self.condition(sprint, &Condition::Of(Keyed::of(id).short().into()))),
            rule => Some(self.condition(sprint, rule)),
        };
        issue.rules.iter().filter_map(rule).fold(issue.size.to_string(), |all, next| all + ", " + &next)
    }

    pub fn calendar_matches_nobody(self, file: &str) -> String {
        say!(
            self,
            "Whose is {file}? Nobody in the team has that name.",
            "Al cui este {file}? Nimeni din echipă nu are acest nume."
        )
    }

    pub fn take_out(self, file: &str) -> String {
        say!(self, "Take out {file}", "Scoate {file}")
    }

    pub fn as_a_new_person(self, name: &str) -> String {
        say!(self, "{name} (new)", "{name} (persoană nouă)")
    }

    /// The news of an import into a sprint in order, by how much it now has.
    pub fn imported(self, issues: usize, people: usize) -> String {
        let (issues, people) = (self.count(issues as u64, ISSUES), self.so_many_people(people));
        say!(
            self,
            "Imported. Sprint and backlog have {issues}, for {people}.",
            "Am importat. Sprintul și backlogul au {issues}, pentru {people}."
        )
    }

    pub fn whose_calendar(self, file: &str) -> String {
        say!(self, "Whose is {file}?", "Al cui este {file}?")
    }

    pub fn replaces_which(self, file: &str) -> String {
        say!(self, "{file} replaces", "{file} înlocuiește")
    }

    pub fn without_estimates(self, rows: usize, is_all: bool) -> String {
        if is_all {
            say!(
                self,
                "No open row has an estimate. The plan is only as good as the lengths that you set here.",
                "Niciun rând deschis nu are estimare. Planul este pe atât de bun pe cât sunt duratele alese aici."
            )
        } else {
            say!(self, "Open rows without an estimate: {rows}.", "Rânduri deschise fără estimare: {rows}.")
        }
    }

    pub fn sprint_with_rows(self, name: &str, open: usize) -> String {
        say!(self, "{name} ({open} open)", "{name} (deschise: {open})")
    }

    pub fn importing_from<'a>(self, backlogs: impl Iterator<Item = &'a str>, calendars: usize) -> String {
        match self.some_of(backlogs.filter(|name| !name.is_empty())) {
            None if calendars > 0 => say!(self, "Start a sprint", "Începe un sprint"),
            Some(names) => say!(self, "Import {names}", "Importă {names}"),
            None => say!(self, "Import your list", "Importă lista"),
        }
    }
}

labels! {
    which_header_row: "Row of the header (0 for none)", "Rândul antetului (0 dacă lipsește)";
    which_direction: "Which priority comes first?", "Ce prioritate vine prima?";
}

impl Lang {
    pub fn which_encoding(self, word: &str) -> String {
        say!(self, "Encoding: is “{word}” right?", "Codificare: „{word}” este corect?")
    }

    pub fn direction(self, direction: Direction) -> &'static str {
        match direction {
            Direction::OneFirst => self.pick("1 comes first", "1 vine primul"),
            Direction::LargestFirst => self.pick("The largest number comes first", "Cel mai mare număr vine primul"),
        }
    }

    pub fn what_status_means(self, status: &str) -> String {
        say!(self, "“{status}” means", "„{status}” înseamnă")
    }

    pub fn meaning_of_status(self, status: Status) -> &'static str {
        match status {
            Status::Waiting => self.pick("Not started", "Neînceput"),
            Status::Started => self.pick("Started", "Început"),
            Status::Finished => self.pick("Finished", "Terminat"),
        }
    }
}
