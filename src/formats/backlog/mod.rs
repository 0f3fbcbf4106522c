//! Reads backlogs: trackers' exports, sheets and typed lists. `docs/backlogs.md` describes them.
//!
//! ```text
//! bytes -> Table, with a role for each column -> Items -> an edit of the input
//! ```

mod columns;
mod dates;
mod items;
mod lengths;
mod list;
mod merge;
mod priorities;
mod table;
#[cfg(test)]
mod tests;
mod trackers;
mod workbook;

use serde::{Deserialize, Serialize};

pub use columns::Role;
pub use dates::DateOrder;
pub use lengths::length;
pub use table::Table;

use super::decode::Foreign;
use super::text::{Input, Limit, Limits, Trouble, read_input};
use crate::capped::Capped;
use crate::model::{HOUR, Minutes};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Content {
    Text(String),
    /// The bytes of an `.xlsx` file.
    Workbook(Vec<u8>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    /// How long a story point takes.
    pub point: Minutes,
    pub assignee: Option<String>,
    /// For the dates that their column does not settle.
    pub date_order: Option<DateOrder>,
}

impl Default for Options {
    fn default() -> Self {
        Self { point: 2 * HOUR, assignee: None, date_order: None }
    }
}

/// Why a file could not be imported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    Foreign(Foreign),
    PastLimit(Limit),
    BadWorkbook,
    IsAnInput,
    NoRows,
    NoTitles,
    UnclosedQuote {
        row: u32,
    },
    AmbiguousDate {
        row: u32,
        column: String,
        found: String,
    },
    /// With those who do have rows.
    NoSuchAssignee {
        wanted: String,
        known: Vec<String>,
    },
    /// The input that it would give cannot be read.
    Result(Trouble),
}

/// What was guessed or passed over in one row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    Overdue(chrono::NaiveDate),
    /// With a column and its cell.
    Unreadable(String, String),
    NoTitle,
    /// With the blocker that would close the circle.
    Cycle(String),
    BlockerDropped(String),
    SameTitle,
    NoLength,
    NoPriority,
    RoundedUp(Minutes),
    Split,
    Finished,
    SomebodyElses,
    NotATask,
}

impl Remark {
    /// Those that may mean a wrong plan come first, so that the others cannot crowd them out.
    fn urgency(&self) -> u32 {
        match self {
            Self::Overdue(_) => 0,
            Self::Unreadable(..) | Self::NoTitle | Self::Cycle(_) => 1,
            Self::Finished | Self::SomebodyElses | Self::NotATask => 3,
            _ => 2,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub row: u32,
    pub title: String,
    pub remark: Remark,
}

/// A guess that holds for a whole column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Guess {
    Points(String, Minutes),
    Hours(String),
    LargerIsHigher(String),
    OneIsHighest(String),
    DateOrder(String, DateOrder),
    NoPriorities,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub tracker: Option<&'static str>,
    pub added: usize,
    pub updated: usize,
    /// Events that the input had, and that are now finished.
    pub removed: usize,
    pub guesses: Vec<Guess>,
    pub notes: Capped<Note>,
}

impl Summary {
    fn note(&mut self, row: u32, title: &str, remark: Remark) {
        self.notes.insert_by_key(Note { row, title: title.to_owned(), remark }, |note| note.remark.urgency());
    }

    fn guess(&mut self, guess: Guess) {
        if !self.guesses.contains(&guess) {
            self.guesses.push(guess);
        }
    }
}

/// The text of an input with a backlog merged into it, and what was read from that. It must have a start date.
pub fn import(
    text: &str,
    input: &Input,
    table: &Table,
    options: &Options,
    limits: Limits,
) -> Result<(String, Input, Summary), Refusal> {
    let mut summary = Summary { tracker: table.tracker.name, ..Summary::default() };
    let items = items::read(table, &input.sprint.settings, options, &mut summary)?;
    let text = merge::edit(&items, table, &input.sprint, &mut summary).apply(text, input);
    let input = read_input(&text, limits)
        .result
        .map_err(|mut problems| Refusal::Result(problems.items.swap_remove(0).trouble))?;
    Ok((text, input, summary))
}

/// In small letters, without Romanian's diacritics, and with one space between words.
fn folded(text: &str) -> String {
    let plain = |c: char| match c {
        'ă' | 'â' => 'a',
        'î' => 'i',
        'ș' | 'ş' => 's',
        'ț' | 'ţ' => 't',
        '_' => ' ',
        '’' => '\'',
        _ => c,
    };
    let letters = text.chars().flat_map(char::to_lowercase).filter(|c| !('\u{300}'..='\u{36F}').contains(c));
    super::text::clean_id(&letters.map(plain).collect::<String>())
}
