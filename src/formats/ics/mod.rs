//! Calendar files (iCalendar, RFC 5545), in and out.
//!
//! calcard parses, writes, knows Windows zone names and expands one rule at a time. Its expansion of a whole
//! calendar is not used: that matches moved occurrences by `SEQUENCE`, shares one limit between all
//! series, and ignores the rules of zones that a file defines.

mod event;
mod export;
mod import;
mod latest;
mod lines;
mod moment;
mod options;
mod property;
mod recurrence;
mod refusal;
mod rule_text;
mod series;
#[cfg(test)]
mod tests;
mod uid;
mod version;
mod zipped;
mod zones;

pub use export::export;
pub use import::{Busy, Summary, busy_time, import};
pub use lines::{Offers, address, attendees};
pub use options::{AllDay, File, MOST_DAYS, Options};
pub use refusal::{Refusal, Skip};
pub use zipped::unzip;
pub use zones::{ZONE_DATA, local_date, zone_name, zone_names};
