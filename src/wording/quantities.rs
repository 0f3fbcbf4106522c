//! Counts, lengths and dates.

use chrono::{Datelike, NaiveDate, Weekday};

use super::Lang;
use crate::formats::text::Clock;
use crate::model::{Day, HOUR, Settings, Slot, Span, Sprint};

#[derive(Clone, Copy)]
pub struct Noun {
    english: Forms,
    romanian: Forms,
}

/// How to say one of something, and its plural.
#[derive(Clone, Copy)]
struct Forms {
    one: &'static str,
    many: &'static str,
}

pub const HOURS: Noun =
    Noun { english: Forms { one: "1 hour", many: "hours" }, romanian: Forms { one: "o oră", many: "ore" } };
pub const MINUTES: Noun =
    Noun { english: Forms { one: "1 minute", many: "minutes" }, romanian: Forms { one: "un minut", many: "minute" } };
pub const DAYS: Noun =
    Noun { english: Forms { one: "1 day", many: "days" }, romanian: Forms { one: "o zi", many: "zile" } };
pub const EVENTS: Noun = Noun {
    english: Forms { one: "1 event", many: "events" },
    romanian: Forms { one: "un eveniment", many: "evenimente" },
};
pub const ISSUES: Noun =
    Noun { english: Forms { one: "1 issue", many: "issues" }, romanian: Forms { one: "o sarcină", many: "sarcini" } };
pub const BREAKS: Noun =
    Noun { english: Forms { one: "1 break", many: "breaks" }, romanian: Forms { one: "o pauză", many: "pauze" } };
pub const RULES: Noun =
    Noun { english: Forms { one: "1 rule", many: "rules" }, romanian: Forms { one: "o regulă", many: "reguli" } };
pub const PEOPLE: Noun = Noun {
    english: Forms { one: "1 person", many: "people" },
    romanian: Forms { one: "o persoană", many: "persoane" },
};
pub const BLOCKS: Noun =
    Noun { english: Forms { one: "1 block", many: "blocks" }, romanian: Forms { one: "un bloc", many: "blocuri" } };
pub const POINTS: Noun =
    Noun { english: Forms { one: "1 point", many: "points" }, romanian: Forms { one: "un punct", many: "puncte" } };
pub const LINES: Noun =
    Noun { english: Forms { one: "1 line", many: "lines" }, romanian: Forms { one: "o linie", many: "linii" } };
pub const RUNS: Noun =
    Noun { english: Forms { one: "1 run", many: "runs" }, romanian: Forms { one: "o rulare", many: "rulări" } };
pub const CHARACTERS: Noun = Noun {
    english: Forms { one: "1 character", many: "characters" },
    romanian: Forms { one: "un caracter", many: "caractere" },
};

impl Lang {
    pub(super) fn count(self, number: u64, noun: Noun) -> String {
        let Forms { one, many } = self.pick(noun.english, noun.romanian);
        // Romanian counts "19 ore" but "20 de ore", and starts over in each hundred.
        let link = if self == Self::Ro && number > 0 && !(1..20).contains(&(number % 100)) { " de" } else { "" };
        if number == 1 { one.to_owned() } else { format!("{}{link} {many}", self.number(number)) }
    }

    pub(super) fn plural(self, noun: Noun) -> &'static str {
        self.pick(noun.english, noun.romanian).many
    }

    pub(super) fn number(self, number: u64) -> String {
        match number {
            ..1000 => number.to_string(),
            _ => format!("{}{}{:03}", self.number(number / 1000), self.pick(',', '.'), number % 1000),
        }
    }

    pub fn events(self, number: usize) -> String {
        self.count(number as u64, EVENTS)
    }

    pub fn duration(self, minutes: impl Into<u64>) -> String {
        let minutes = minutes.into();
        match (minutes / u64::from(HOUR), minutes % u64::from(HOUR)) {
            (hours, 0) => self.count(hours, HOURS),
            (0, minutes) => self.count(minutes, MINUTES),
            (hours, minutes) => [self.count(hours, HOURS), self.count(minutes, MINUTES)].join(self.pick(" ", " și ")),
        }
    }

    pub fn day(self, day: i64) -> String {
        say!(self, "Day {day}", "Ziua {day}")
    }

    pub fn weekday(self, day: Weekday) -> &'static str {
        nth(self.pick("Mon Tue Wed Thu Fri Sat Sun", "lun. mar. mie. joi vin. sâm. dum."), day.num_days_from_monday())
    }

    /// As in `Mon 4 Jan`.
    pub fn date(self, date: NaiveDate) -> String {
        format!("{} {} {}", self.weekday(date.weekday()), date.day(), self.month(date))
    }

    pub fn month(self, date: NaiveDate) -> &'static str {
        let months = self.pick(
            "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
            "ian. feb. mar. apr. mai iun. iul. aug. sept. oct. nov. dec.",
        );
        nth(months, date.month0())
    }

    /// As in `day 2 (Tue 5 Jan)`.
    pub fn dated_day(self, settings: &Settings, day: i64) -> String {
        let date = day.try_into().ok().and_then(|day| settings.date(Day(day)));
        let date = date.map(|date| format!(" ({})", self.date(date))).unwrap_or_default();
        say!(self, "day {day}{date}", "ziua {day}{date}")
    }

    /// A team goes by its dates alone.
    pub fn day_in(self, sprint: &Sprint, day: i64) -> String {
        match day.try_into().ok().and_then(|day| sprint.settings.date(Day(day))) {
            Some(date) if sprint.is_in_order => self.date(date),
            _ => self.dated_day(&sprint.settings, day),
        }
    }

    pub fn slot(self, settings: &Settings, slot: Slot) -> String {
        let day = self.dated_day(settings, slot.day.into());
        let time = Clock(slot.start);
        say!(self, "{day} at {time}", "{day}, ora {time}")
    }

    pub fn line(self, line: u32) -> String {
        say!(self, "Line {line}", "Linia {line}")
    }

    /// A message, after its line if it has one.
    pub fn on_line(self, span: Span, message: &str) -> String {
        if span.line == 0 { message.to_owned() } else { format!("{}: {message}", self.line(span.line)) }
    }

    pub fn and_more(self, more: usize) -> String {
        say!(self, "and {more} more", "și încă {more}")
    }
}

fn nth(names: &str, index: u32) -> &str {
    names.split(' ').nth(index as usize).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn romanian_has_three_plurals() {
        let hours = [0, 1, 2, 19, 20, 100, 101, 119, 120, 1000].map(|number| Lang::Ro.count(number, HOURS));
        let expected = "0 ore|o oră|2 ore|19 ore|20 de ore|100 de ore|101 ore|119 ore|120 de ore|1.000 de ore";
        assert_eq!(hours.join("|"), expected);
        assert_eq!(Lang::Ro.duration(90_u32), "o oră și 30 de minute");
        assert_eq!(Lang::En.duration(61_u32), "1 hour 1 minute");
    }
}
