//! Reads backlogs: trackers' exports, sheets and typed lists. `docs/backlogs.md` describes them.
//!
//! ```text
//! bytes -sources-> rows -columns-> Table, with a role for each column -work-> items -> an edit of the input
//! ```
//!
//! `cells` reads one value, such as a date or a length, and serves all three steps.

mod cells;
mod columns;
mod merged;
mod options;
mod progress;
mod report;
mod role;
mod sources;
mod table;
#[cfg(test)]
mod tests;
mod trackers;
mod wishes;
mod words;
mod work;

pub use cells::dates::DateOrder;
pub use cells::lengths::{Unit, length};
pub use cells::statuses::Status;
pub use options::{Content, Direction, File, Layout, Lengths, Options};
pub use report::{Absence, Choice, Guess, Note, Refusal, Remark, Summary, Unestimated};
pub use role::Role;
pub use sources::{encoding, read};
pub use table::Table;
pub use wishes::{SprintChoice, Whose, Wishes};
pub use work::sprints::Sprints;

use super::text::edit::Edit;
use super::text::memos::CHOICES;
use super::text::{Id, Input, Limits, Quoted, Setting, clean_id, read_input};

/// The text of an input with a backlog merged into it, and what was read from that. It must have a start date.
pub fn import(
    text: &str,
    input: &Input,
    table: &Table,
    options: &Options,
    limits: Limits,
) -> Result<(String, Input, Summary), Refusal> {
    let mut summary = Summary { tracker: table.tracker.name, ..Summary::default() };
    columns::report(table, &mut summary)?;
    let sprint = &input.sprint;
    let backlog = work::backlog(table, sprint, options, limits, &mut summary)?;
    let (mut edit, ranked) = work::merge::edit(&backlog, table, input, options, &mut summary);
    if sprint.is_in_order && sprint.settings.name.is_none() {
        let name = Sprints::of(table).name(options.sprint.as_deref());
        edit.settings.extend(name.map(|name| (Setting::Name, vec![Quoted(name).to_string()])));
    }
    if sprint.is_in_order {
        let lines = options.flags().map(|(flag, value)| format!("{flag} {}", Id(&clean_id(&value))));
        edit = edit.and(input.layout.choices.replacement(CHOICES, lines.collect()));
    }
    let edited = |text: &str, input: &Input, edit: &Edit| {
        let text = edit.apply(text, input);
        let input = read_input(&text, limits).result;
        input.map(|input| (text, input)).map_err(|mut problems| Refusal::Result(problems.items.swap_remove(0).trouble))
    };
    let (mut text, mut input) = edited(text, input, &edit)?;
    if sprint.is_in_order {
        (text, input) = edited(&text, &input, &work::ranking::placing(&input.sprint, &ranked))?;
    }
    Ok((text, input, summary))
}
