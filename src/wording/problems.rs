//! Sentences about a text that cannot be read.

use super::quantities::{BREAKS, DAYS, PEOPLE, RULES};
use super::{Lang, printable};
use crate::capped::Capped;
use crate::formats::decode::Foreign;
use crate::formats::text::{Diagnostic, Flaw, Length, Limit, Remark, Setting, Shape, Trouble, What};

impl Lang {
    pub fn first_problem(self, problems: &Capped<Diagnostic>) -> String {
        let first = problems.items.first();
        first.map(|problem| self.on_line(problem.span, &self.trouble(&problem.trouble))).unwrap_or_default()
    }

    pub fn trouble(self, trouble: &Trouble) -> String {
        match *trouble {
            Trouble::Empty => say!(self, "The text is empty.", "Textul este gol."),
            Trouble::Foreign(foreign) => self.foreign(foreign).to_owned(),
            Trouble::IsAnAnswer => say!(
                self,
                "This looks like an answer, not an input. An input starts with the number of days.",
                "Acesta pare un răspuns, nu o intrare. O intrare începe cu numărul de zile.",
            ),
            Trouble::IsAnInput => say!(
                self,
                "This looks like an input, not an answer. An answer starts with the day and hour of part (a).",
                "Aceasta pare o intrare, nu un răspuns. Un răspuns începe cu ziua și ora de la punctul (a).",
            ),
            Trouble::PastLimit(limit) => self.limit(limit),
            Trouble::NoLine(what) => {
                let what = self.what(what);
                say!(self, "The line with {what} is missing.", "Lipsește linia cu {what}.")
            }
            Trouble::MissingField { shape, what } => {
                let what = self.what(what);
                let shape = self.shape(shape);
                say!(
                    self,
                    "A field is missing: there is nothing for {what}. {shape}",
                    "Lipsește un câmp: nu apare {what}. {shape}"
                )
            }
            Trouble::ExtraField { shape } => {
                let hint = match shape {
                    Shape::Single(_) | Shape::FirstSlot => "",
                    _ => self.pick(
                        " Put an id with spaces in double quotes.",
                        " Pune un id cu spații între ghilimele drepte.",
                    ),
                };
                let shape = self.shape(shape);
                say!(self, "There is an extra field. {shape}{hint}", "Este un câmp în plus. {shape}{hint}")
            }
            Trouble::UnclosedQuote => say!(self, "This quote is never closed.", "Ghilimelele nu sunt închise."),
            Trouble::BadField { what, ref found, flaw } => self.bad_field(what, found, flaw),
            Trouble::WrongCount { what, declared, found } => {
                let what = self.what(what);
                say!(
                    self,
                    "This line gives {what} as {declared}, but the list after it has {found}.",
                    "Pe această linie {what} este {declared}, dar lista care urmează are {found}.",
                )
            }
            Trouble::RepeatedId { ref id, first_line } => say!(
                self,
                "The id {id} is already used on line {first_line}. Each event to plan needs its own.",
                "Id-ul {id} este deja folosit pe linia {first_line}. Fiecare eveniment de planificat are nevoie de unul propriu.",
            ),
            Trouble::RepeatedSetting { setting, first_line } => {
                let name = setting.name();
                say!(
                    self,
                    "“{name}” is already set on line {first_line}.",
                    "„{name}” apare deja pe linia {first_line}."
                )
            }
            Trouble::LateSetting(setting) => {
                let name = setting.name();
                say!(self, "Move “{name}” above the number of days.", "Mută „{name}” deasupra numărului de zile.")
            }
            Trouble::Unwritable => say!(
                self,
                "This change was not made, since the text would not say the same when it is read back. Make it in the text itself.",
                "Schimbarea nu a fost făcută, fiindcă textul nu ar spune același lucru la recitire. Fă-o direct în text.",
            ),
            Trouble::TrailingText => say!(
                self,
                "There is text after the last event. Remove it, or start it with “# ” to make it a comment.",
                "Există text după ultimul eveniment. Șterge-l sau începe-l cu „# ”, ca să devină comentariu.",
            ),
            Trouble::NoDaysLine => self.no_days_line().to_owned(),
            Trouble::NearHeading(heading) => self.near_heading(heading),
            Trouble::NoHeading => self.no_heading().to_owned(),
            Trouble::UnknownRule(ref word) => self.unknown_rule(word),
            Trouble::UnknownId { ref id, ref like } => self.no_such_event(id, like.as_deref()),
            Trouble::Cycle(ref ids) => self.cycle(ids),
            Trouble::Staff(ref trouble) => self.staff_trouble(trouble),
            Trouble::Order(ref trouble) => self.order_trouble(trouble),
        }
    }

    pub fn remark(self, remark: &Remark) -> String {
        match remark {
            Remark::Skipped(text) => {
                let text = printable(text);
                say!(
                    self,
                    "Skipped “{text}”: it is neither a setting nor data.",
                    "Am ignorat „{text}”: nu este nici setare, nici dată de intrare."
                )
            }
            Remark::ReadAsStream => say!(
                self,
                "The fields are not one event to a line, so they were read in order, ignoring line ends.",
                "Câmpurile nu sunt așezate câte un eveniment pe linie, așa că au fost citite la rând, fără a ține cont de linii.",
            ),
            Remark::OnNoWorkingDay(id) => say!(
                self,
                "{id} is on no working day of the sprint, so it takes no time.",
                "{id} nu este într-o zi lucrătoare a sprintului, deci nu ocupă timp.",
            ),
            Remark::BufferInHours(number) => say!(
                self,
                "A bare number is in hours. Did you mean minutes? Then write {number}m.",
                "Un număr fără unitate înseamnă ore. Ai vrut minute? Atunci scrie {number}m.",
            ),
            Remark::LacksUnit(setting, number) => {
                let (name, number) = (setting.name(), printable(number));
                let or_points = if *setting == Setting::Limit { format!(", {name} {number}p") } else { String::new() };
                say!(
                    self,
                    "Skipped “{name} {number}”: it has no unit. To set it, write: {name} {number}h{or_points}",
                    "Am ignorat „{name} {number}”: nu are unitate. Ca setare, scrie: {name} {number}h{or_points}",
                )
            }
            Remark::AssumedCodePage => say!(
                self,
                "The file is not Unicode, so Windows-1250 was assumed.",
                "Fișierul nu este Unicode, așa că a fost citit ca Windows-1250.",
            ),
        }
    }

    pub fn bad_field(self, what: What, found: &str, flaw: Flaw) -> String {
        let name = self.what(what);
        let found = printable(found);
        match flaw {
            Flaw::Malformed => {
                let expected = self.expected(what);
                say!(
                    self,
                    "For {name}, expected {expected}, but found “{found}”.",
                    "Pentru {name} era nevoie de {expected}, dar am găsit „{found}”."
                )
            }
            Flaw::TooLarge => say!(self, "{found} is too large for {name}.", "{found} este prea mult pentru {name}."),
            Flaw::Zero => {
                say!(self, "The length must be more than zero.", "Durata trebuie să fie mai mare decât zero.")
            }
            Flaw::NotInSteps { next } => {
                let next = Length(next);
                say!(
                    self,
                    "A length to plan must be a multiple of 5 minutes, and {found} is not. The next one is {next}.",
                    "O durată de planificat trebuie să fie multiplu de 5 minute, iar {found} nu este. Următoarea este {next}.",
                )
            }
            Flaw::AmbiguousFraction => say!(
                self,
                "“{found}” could mean minutes or a fraction of an hour. Write {name} with a colon, as in 9:30.",
                "„{found}” poate însemna minute sau o fracție de oră. Scrie {name} cu două puncte, ca în 9:30.",
            ),
            Flaw::AmbiguousDate => say!(
                self,
                "“{found}” could be read two ways, day first or month first. Write it as 2027-01-04 or 04.01.2027.",
                "„{found}” se poate citi în două feluri, cu ziua sau cu luna întâi. Scrie 2027-01-04 sau 04.01.2027.",
            ),
            Flaw::NoUnit => say!(
                self,
                "Is that {found} minutes or {found} hours? Write {name} as {found}m or {found}h.",
                "Este vorba de minute sau de ore? Scrie {name} ca {found}m sau {found}h.",
            ),
            Flaw::BadPoints => say!(
                self,
                "Points are a number with at most two decimals, such as 5p or 0.25p, and “{found}” is not.",
                "Punctele sunt un număr cu cel mult două zecimale, precum 5p sau 0.25p, iar „{found}” nu este.",
            ),
            Flaw::NeedsStart => say!(
                self,
                "A date or a weekday needs a start date. Add a line such as “start 2027-01-04” at the top.",
                "O dată sau o zi a săptămânii are nevoie de data de început. Adaugă sus o linie precum „start 2027-01-04”.",
            ),
            Flaw::Backwards => say!(
                self,
                "“{found}” ends before it starts. Put the earlier day first.",
                "„{found}” se termină înainte să înceapă. Pune întâi ziua mai timpurie.",
            ),
            Flaw::ControlCharacter => say!(
                self,
                "The id “{found}” has a control character in it.",
                "Id-ul „{found}” conține un caracter de control."
            ),
        }
    }

    fn what(self, what: What) -> &'static str {
        match what {
            What::Days => self.pick("the number of days", "numărul de zile"),
            What::FixedCount => self.pick("the number of fixed events", "numărul de evenimente planificate"),
            What::TaskCount => self.pick("the number of events to plan", "numărul de evenimente de planificat"),
            What::FirstSlot => self.pick("the day and hour of part (a)", "ziua și ora de la punctul (a)"),
            What::PlannedCount => self.pick("the number of planned events", "numărul de evenimente din plan"),
            What::Id => self.pick("the id", "id-ul"),
            What::Name => self.pick("the name", "numele"),
            What::Setting(Setting::Focus) => self.pick("a day's focus", "munca dintr-o zi"),
            What::Rule("of") => self.pick("the story", "poveste"),
            What::Rule("component") => self.pick("the component", "componentă"),
            What::Rule("epic") => self.pick("the epic", "epic"),
            What::Finished => self.pick("the finished work", "munca terminată"),
            What::TeamTime => self.pick("the team's time", "timpul echipei"),
            What::Setting(Setting::Goal) => self.pick("the goal", "obiectiv"),
            What::Setting(Setting::Point) => self.pick("the length of a point", "durata unui punct"),
            What::Setting(Setting::Limit) => self.pick("the limit", "limită"),
            What::DayOff | What::Setting(Setting::Off) => self.pick("the day off", "ziua liberă"),
            What::Day => self.pick("the day", "ziua"),
            What::Start => self.pick("the start", "ora de început"),
            What::Length => self.pick("the length", "durata"),
            What::Priority => self.pick("the priority", "prioritatea"),
            What::Setting(Setting::Start) => self.pick("the start date", "data de început"),
            What::Setting(Setting::Weekdays) => self.pick("the weekdays", "zilele lucrătoare"),
            What::Setting(Setting::Name) => self.pick("the name of the sprint", "numele sprintului"),
            What::Setting(Setting::Zone) => self.pick("the zone", "fusul orar"),
            What::Setting(Setting::Buffer) => self.pick("the buffer", "rezerva dintre evenimente"),
            What::Setting(Setting::Now) => self.pick("“now”", "„now”"),
            What::Setting(setting @ (Setting::Delivered | Setting::Calendar | Setting::Since)) => setting.name(),
            What::Rule(keyword) => keyword,
            What::Setting(Setting::Hours | Setting::HoursOn) => self.pick("the working hours", "programul de lucru"),
            What::Setting(Setting::Break) => self.pick("the break", "pauză"),
        }
    }

    fn expected(self, what: What) -> &'static str {
        match what {
            What::Days | What::Day => self.pick("a whole number from 1", "un număr întreg de la 1"),
            What::FixedCount | What::TaskCount | What::PlannedCount => {
                self.pick("a whole number from 0", "un număr întreg de la 0")
            }
            What::Priority => self.pick("a whole number", "un număr întreg"),
            What::Finished | What::Setting(Setting::Limit) => {
                self.pick("points or hours, such as 50p or 250h", "puncte sau ore, precum 50p sau 250h")
            }
            What::Id | What::Setting(Setting::Name | Setting::Goal) | What::Rule("of" | "epic" | "component") => {
                self.pick("a name", "un nume")
            }
            What::Name => self.pick("a person or a group", "o persoană sau un grup"),
            What::DayOff | What::Setting(Setting::Off) => self.pick(
                "one day, range or set of weekdays, such as 3, 2027-01-06, 2027-01-11..2027-01-13 or fri",
                "o zi, un interval sau zile ale săptămânii, precum 3, 2027-01-06, 2027-01-11..2027-01-13 sau fri",
            ),
            What::Rule("from" | "due" | "at" | "left") => {
                self.pick("a day's number or a date", "numărul unei zile sau o dată")
            }
            What::Rule("after" | "before") => self.pick("the id of an event", "id-ul unui eveniment"),
            What::Setting(Setting::Now | Setting::Since) => {
                self.pick("a day and a time, such as 2 11:00", "o zi și o oră, precum 2 11:00")
            }
            What::Setting(Setting::HoursOn) => self.pick(
                "weekdays and their hours, such as fri 9:00-13:00",
                "zile și programul lor, precum fri 9:00-13:00",
            ),
            What::Start | What::FirstSlot => self.pick("a time of day such as 9 or 9:30", "o oră precum 9 sau 9:30"),
            What::Length
            | What::TeamTime
            | What::Rule(_)
            | What::Setting(Setting::Buffer | Setting::Focus | Setting::Point) => {
                self.pick("hours or minutes, such as 2, 45m or 1h30", "ore sau minute, precum 2, 45m sau 1h30")
            }
            What::Setting(Setting::Start) => self.pick("a date such as 2027-01-04", "o dată precum 2027-01-04"),
            What::Setting(Setting::Weekdays) => {
                self.pick("days such as mon-fri or mon,wed", "zile precum mon-fri sau mon,wed")
            }
            What::Setting(Setting::Delivered) => {
                self.pick("two lengths, such as 200h of 240h", "două durate, precum 200h of 240h")
            }
            What::Setting(Setting::Calendar) => "unexported",
            What::Setting(Setting::Zone) => {
                self.pick("a name such as Europe/Bucharest", "un nume precum Europe/Bucharest")
            }
            What::Setting(Setting::Hours | Setting::Break) => self.pick(
                "a start and a later end, such as 9:00-17:30",
                "un început și un sfârșit ulterior, precum 9:00-17:30",
            ),
        }
    }

    fn shape(self, shape: Shape) -> String {
        match shape {
            Shape::Single(what) => {
                let what = self.what(what);
                say!(self, "This line should hold only {what}.", "Pe această linie trebuie să fie doar {what}.")
            }
            Shape::Promise => say!(
                self,
                "Committed work is: id, length, first day, last day.",
                "Munca asumată are: id, durată, prima zi, ultima zi."
            ),
            Shape::FirstSlot => say!(self, "Part (a) is: day, start.", "Punctul (a) are: zi, oră."),
            Shape::Fixed => say!(
                self,
                "A fixed event is: id, day, start, length.",
                "Un eveniment planificat are: id, zi, oră, durată."
            ),
            Shape::Task => say!(
                self,
                "An event to plan is: id, length, priority, and any rules (from, due, after, before, split, at, for).",
                "Un eveniment de planificat are: id, durată, prioritate și eventuale reguli (from, due, after, before, split, at, for)."
            ),
            Shape::TeamEntry => say!(
                self,
                "A planned event is: id, day, start, and “for” with its people, joined by “and”.",
                "Un eveniment din plan are: id, zi, oră și „for” cu persoanele lui, legate prin „and”."
            ),
            Shape::Entry => {
                say!(self, "A planned event is: id, day, start.", "Un eveniment din plan are: id, zi, oră.")
            }
        }
    }

    fn limit(self, limit: Limit) -> String {
        let most = match limit {
            Limit::Bytes(bytes) => format!("{} MiB", bytes >> 20),
            Limit::RepeatedIds(bytes) => {
                let mebibytes = bytes >> 20;
                say!(
                    self,
                    "{mebibytes} MiB for the ids of repeated events, counted once for each day",
                    "{mebibytes} MiB pentru id-urile evenimentelor repetate, socotite o dată pentru fiecare zi"
                )
            }
            Limit::Days(days) => self.count(days.into(), DAYS),
            Limit::Events(events) => self.events(events),
            Limit::Rules(rules) => self.count(rules as u64, RULES),
            Limit::WithRules { tasks, days } => {
                let [tasks, days] = [self.events(tasks), self.count(days.into(), DAYS)];
                say!(
                    self,
                    "{tasks} to plan and {days} for a sprint with rules",
                    "{tasks} de planificat și {days} pentru un sprint cu reguli"
                )
            }
            Limit::People(people) => self.count(people as u64, PEOPLE),
            Limit::Traits(most) => {
                say!(
                    self,
                    "{most} groups and days off for one person",
                    "{most} de grupuri și zile libere pentru o persoană"
                )
            }
            Limit::DaysOff(most) => say!(self, "{most} lines with “off”", "{most} de linii cu „off”"),
            Limit::WithPeople { days, fixed } => {
                let [days, fixed] = [self.count(days.into(), DAYS), self.events(fixed)];
                say!(
                    self,
                    "{days} and {fixed} that are fixed for a sprint with people",
                    "{days} și {fixed} planificate pentru un sprint cu persoane"
                )
            }
            Limit::Breaks(breaks) => self.count(breaks as u64, BREAKS),
        };
        say!(self, "This is past the limit of {most}.", "Limita de {most} este depășită.")
    }

    fn foreign(self, foreign: Foreign) -> &'static str {
        match foreign {
            Foreign::Pdf => self
                .pick("This seems to be a PDF. Copy the text out of it.", "Acesta pare un PDF. Copiază textul din el."),
            Foreign::Zip => self.pick(
                "This seems to be a ZIP archive. Unpack it first.",
                "Aceasta pare o arhivă ZIP. Dezarhiveaz-o mai întâi.",
            ),
            Foreign::Spreadsheet => self.pick(
                "This seems to be a spreadsheet file. Save it as CSV, or copy its cells.",
                "Acesta pare un fișier de calcul tabelar. Salvează-l ca CSV sau copiază celulele.",
            ),
            Foreign::Document => self.pick(
                "This seems to be a word processor's file. Save it as plain text.",
                "Acesta pare un document formatat. Salvează-l ca text simplu.",
            ),
            Foreign::Calendar => self.pick(
                "This seems to be a calendar file. Open it as a file on the page, or use “sprintfit import”.",
                "Acesta pare un fișier de calendar. Deschide-l ca fișier în pagină sau folosește „sprintfit import”.",
            ),
            Foreign::Binary => self.pick(
                "This is not text in UTF-8, UTF-16 or Windows-1250.",
                "Acesta nu este text în UTF-8, UTF-16 sau Windows-1250.",
            ),
        }
    }
}
