//! Reads backlogs: trackers' exports, sheets and typed lists. `docs/backlogs.md` describes them.
//!
//! ```text
//! bytes -sources-> rows -columns-> Table, with a role for each column -work-> Export
//! ```
//!
//! `cells` reads one value, such as a date or a length, and serves all three steps. Nothing is merged here: an
//! `Export` is what the file says, and `operations::export` brings it into a sprint.

mod cells;
mod columns;
mod file;
mod merged;
mod progress;
mod report;
mod repositories;
mod sources;
mod table;
#[cfg(test)]
mod tests;
mod trackers;
mod words;
mod work;

pub use cells::lengths::{Unit, length};
pub use cells::statuses::Status;
pub use file::{Content, File};
pub use report::{Absence, Guess, Note, Refusal, Remark, Summary, Unestimated, Value, Verdict, Wanted};
pub use sources::{encoding, read};
pub use table::Table;
pub use words::{folded, words};
pub use work::row::{Export, Finish, Label, Row, Work};
pub use work::sprints::Sprints;
pub use work::{Learning, export};
