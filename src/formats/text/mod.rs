//! The text of inputs and answers, as `docs/format.md` describes it.
//!
//! Both readers go line by line first, because lines show best where a mistake is. If that fails
//! they read one stream of fields, as C++'s `cin >>` would, and keep that if it works out exactly.

mod agreeing;
mod answer;
mod bookings;
mod counted;
mod cross_check;
mod days_off;
pub mod edit;
mod events;
mod input;
mod lines;
pub mod memos;
mod moves;
mod ordering;
mod people;
mod problem;
mod read;
mod reader;
mod reading;
mod sections;
mod sequel;
mod settings;
mod splices;
mod staffing;
mod stream;
#[cfg(test)]
mod tests;
mod values;
mod words;
mod write;

pub use input::{Input, Source};
pub use lines::{clean_id, is_invisible, near_keyword};
pub use moves::Obstacle;
pub use problem::{Diagnostic, Limit, Note, Order, Remark, Shape, Staff, Trouble, What, excerpt};
pub use read::{read_answer, read_input};
pub use reading::{Limits, Reading};
pub use sections::looks_like_ours;
pub use sequel::sequel;
pub use settings::{Setting, date, focus, interval, weekdays};
pub use values::Flaw;
pub use values::{length_to_plan, time_of_day};
pub use words::{Attendance, Brief, Clock, Id, Length, Name, Quoted};
pub use write::{Output, Sectioned, Written, fixed_row, tasks_heading};
