//! What the page asks of workers. Each kind of [`Request`] has one kind of reply, and is served by one WebAssembly module.
//!
//! The page links only the types. The code that answers is reached from the functions below alone, so each module holds
//! just its own.

pub(super) mod backlogs;
pub(super) mod calendars;
pub(super) mod candidates;
pub(super) mod read_rows;
pub(super) mod searches;

pub use super::platform::worker::Call;
use super::platform::worker::Request;

#[must_use]
pub fn search(call: &Call) -> Option<Vec<u8>> {
    use searches::{FindFixes, FindRemedies, Foresee, Grade, Solve, TryPullingIn};
    Solve::serve(call)
        .or_else(|| Grade::serve(call))
        .or_else(|| FindRemedies::serve(call))
        .or_else(|| FindFixes::serve(call))
        .or_else(|| TryPullingIn::serve(call))
        .or_else(|| Foresee::serve(call))
}

#[must_use]
pub fn files(call: &Call) -> Option<Vec<u8>> {
    use candidates::{SortOut, ZipSuite};
    backlogs::ReadBacklogs::serve(call)
        .or_else(|| SortOut::serve(call))
        .or_else(|| ZipSuite::serve(call))
        .or_else(|| backlogs::Unzip::serve(call))
}

#[must_use]
pub fn calendar(call: &Call) -> Option<Vec<u8>> {
    calendars::ImportCalendars::serve(call).or_else(|| calendars::ExportCalendar::serve(call))
}
