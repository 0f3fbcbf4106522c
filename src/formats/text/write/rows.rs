//! The words of each kind of line, as Sprintfit spells them. Two lines say the same if these are the same.

use std::fmt::{self, Display, Formatter};

use crate::formats::text::lines::words;
use crate::formats::text::words::{Brief, Clock, Id, Length};
use crate::model::{Condition, Issue, Meeting, Member, Recurrence, When};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The fields that every line of its kind has, the id first.
    pub fields: Vec<String>,
    /// What may follow them, such as `due 4` or `for Ana and Dan`.
    pub clauses: Vec<String>,
}

impl Display for Row {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&[&self.fields[..], &self.clauses].concat().join(" "))
    }
}

impl Row {
    pub fn of_issue(Issue { id, size, priority, rules }: &Issue) -> Self {
        let fields = vec![Id(id).to_string(), size.to_string(), priority.to_string()];
        Self { fields, clauses: rules.iter().map(Condition::to_string).collect() }
    }

    pub fn of_meeting(Meeting { id, days, start, length, crew }: &Meeting) -> Self {
        let fields = vec![Id(id).to_string(), days.to_string(), Clock(*start).to_string(), Brief(*length).to_string()];
        Self { fields, clauses: crew.iter().map(|crew| format!("for {crew}")).collect() }
    }

    /// A calendar's events in the sprint have their hours without a unit, as in the test's own form.
    pub fn of_imported(meeting: &Meeting) -> Self {
        let mut row = Self::of_meeting(meeting);
        if matches!(meeting.days, Recurrence::Once(When::Day(_))) {
            row.fields[3] = Length(meeting.length).to_string();
        }
        row
    }

    /// Each trait is a keyword and a value.
    pub fn of_member(member: &Member) -> Self {
        let mut fields = words_of(&member.to_string());
        let clauses = fields.split_off(1).chunks(2).map(|pair| pair.join(" ")).collect();
        Self { fields, clauses }
    }

    /// A line of so many fields, and one clause with all the rest.
    pub fn of_line(line: &impl Display, count: usize) -> Self {
        let mut fields = words_of(&line.to_string());
        let rest = fields.split_off(count.min(fields.len()));
        Self { fields, clauses: if rest.is_empty() { Vec::new() } else { vec![rest.join(" ")] } }
    }
}

pub fn words_of(text: &str) -> Vec<String> {
    words(text).map(|word| word.raw.to_owned()).collect()
}
