//! What every form is made of.

mod fields;
mod form;
mod free_time;
mod pace;

pub use fields::{Choice, Field, menu};
pub use form::{Form, Values, close};
pub use free_time::{FreeTime, Owners, calendar_options, take_kin};
pub use pace::PaceFields;
