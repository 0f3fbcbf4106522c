//! The content lines of a calendar file, and the repairs that let calcard read what real programs write.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::rule_text::is_understood;

/// The properties whose values are times, rules or fixed words, which read in any letter case.
const CASELESS: [&str; 14] = [
    "BEGIN",
    "END",
    "DTSTART",
    "DTEND",
    "DTSTAMP",
    "DURATION",
    "RECURRENCE-ID",
    "RDATE",
    "EXDATE",
    "RRULE",
    "EXRULE",
    "METHOD",
    "STATUS",
    "TRANSP",
];

/// `NAME;PARAMETER;PARAMETER:VALUE`
struct Line<'a> {
    /// In capitals.
    name: String,
    parameters: Vec<&'a str>,
    value: &'a str,
}

impl<'a> Line<'a> {
    fn read(text: &'a str) -> Option<Self> {
        let head = split_outside_quotes(text, ':').next()?;
        let mut parts = split_outside_quotes(head, ';');
        let name = parts.next()?.trim().to_ascii_uppercase();
        Some(Self { name, parameters: parts.collect(), value: text.get(head.len() + 1..)?.trim() })
    }

    fn repaired(mut self) -> String {
        let mut value = self.value.to_ascii_uppercase();
        // A value shows its own type, and programs often declare another.
        self.parameters.retain(|parameter| !parameter.to_ascii_uppercase().starts_with("VALUE="));
        let has = |wanted: &str| self.parameters.iter().any(|parameter| parameter.eq_ignore_ascii_case(wanted));
        match self.name.as_str() {
            "RDATE" if value.contains('/') => self.parameters.push("VALUE=PERIOD"),
            // calcard would pass over what it does not know. It keeps a "?" as text, which is then reported.
            "RECURRENCE-ID" if has("RANGE=THISANDPRIOR") => "?".clone_into(&mut value),
            "RRULE" | "EXRULE" if !value.is_empty() && !is_understood(&value) => "?".clone_into(&mut value),
            _ => {}
        }
        format!("{}:{value}", [&[self.name.as_str()], &self.parameters[..]].concat().join(";"))
    }
}

fn split_outside_quotes(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    text.split(move |c| {
        quoted ^= c == '"';
        c == separator && !quoted
    })
}

fn unfolded(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n").replace("\n ", "").replace("\n\t", "")
}

/// The text with one property to a line, each in the form that RFC 5545 gives it.
pub fn repaired(text: &str) -> String {
    let text = unfolded(text);
    let lines = text.lines().map(|text| match Line::read(text) {
        Some(line) if CASELESS.contains(&line.name.as_str()) => Cow::Owned(line.repaired()),
        _ => Cow::Borrowed(text.trim_end()),
    });
    lines.collect::<Vec<_>>().join("\n") + "\n"
}

/// A calendar address in the form in which addresses are compared.
pub fn address(text: &str) -> String {
    let text = text.trim().to_lowercase();
    text.strip_prefix("mailto:").unwrap_or(&text).to_owned()
}

/// Each address that is invited to something, with the name that is shown for it.
pub fn attendees(text: &str) -> BTreeSet<(String, Option<String>)> {
    let attendee = |line: Line| {
        let name =
            line.parameters.iter().filter_map(|it| it.split_once('=')).find(|(key, _)| key.eq_ignore_ascii_case("CN"));
        (address(line.value), name.map(|(_, name)| name.trim_matches('"').to_owned()))
    };
    unfolded(text).lines().filter_map(Line::read).filter(|line| line.name == "ATTENDEE").map(attendee).collect()
}

/// What some files give their user to decide. It needs no parser, so the page can ask before it loads one.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Offers {
    pub has_all_day: bool,
    /// The addresses that have declined something.
    pub decliners: BTreeSet<String>,
}

impl Offers {
    pub fn of<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        let mut choices = Self::default();
        let declines = |parameter: &&str| parameter.replace('"', "").eq_ignore_ascii_case("PARTSTAT=DECLINED");
        for text in texts {
            for line in unfolded(text).lines().filter_map(Line::read) {
                match line.name.as_str() {
                    "DTSTART" => choices.has_all_day |= !line.value.contains(['T', 't']),
                    "X-MICROSOFT-CDO-ALLDAYEVENT" => choices.has_all_day |= line.value.eq_ignore_ascii_case("TRUE"),
                    "ATTENDEE" if line.parameters.iter().any(declines) => {
                        choices.decliners.insert(address(line.value));
                    }
                    _ => {}
                }
            }
        }
        choices
    }
}
